"""Authorities, their users and roles, and the ways in which they sign in."""
