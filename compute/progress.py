"""Reporting how far long work has come."""

from collections.abc import Callable

Progress = Callable[[float], object]
"""Called often with the fraction done, from 0 to 1. It may raise to abandon the work."""


def stage(progress: Progress | None, start: float = 0, end: float = 1) -> Progress:
    """The callback for the part of the work that lies between `start` and `end`."""
    if progress is None:
        return lambda _: None
    return lambda done: progress(min(start + (end - start) * done, end))
