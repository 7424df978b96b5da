"""Proposing, reviewing and deciding on tables."""
