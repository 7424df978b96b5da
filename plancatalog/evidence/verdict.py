"""The verdict that follows from a plan and the results so far."""

from typing import Literal

Verdict = Literal["accepted", "rejected"]


def verdict_of(
    *, sample_size: int, acceptance_number: int, tested: int, nonconforming: int
) -> Verdict | None:
    if nonconforming > acceptance_number:
        return "rejected"
    # Not "at least": one more item tested leaves a smaller lot, which can triple the risk.
    return "accepted" if tested == sample_size else None
