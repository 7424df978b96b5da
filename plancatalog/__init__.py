"""The plan catalogue service."""
