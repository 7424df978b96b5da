"""Commands that need no database, no network and no Django."""
