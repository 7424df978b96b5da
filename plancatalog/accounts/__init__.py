"""Authorities, their users and roles, and bearer tokens."""
