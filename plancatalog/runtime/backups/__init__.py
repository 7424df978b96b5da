"""Backing up and restoring: the database, and the signing keys that live outside it."""
