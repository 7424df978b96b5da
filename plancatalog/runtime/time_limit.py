"""How long a calculation may take within a web request."""

import time

from compute import Progress

MAX_SECONDS = 1.5


class OutOfTime(Exception):
    pass


def deadline() -> Progress:
    """For the engine's `progress`. It raises `OutOfTime` once the limit has passed."""
    end = time.monotonic() + MAX_SECONDS

    def check(_done: float) -> None:
        if time.monotonic() > end:
            raise OutOfTime

    return check
