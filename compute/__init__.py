"""Sampling plans for the remaining lot."""
