"""Users, authorities, passwords and tokens."""
