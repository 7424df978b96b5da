from collections.abc import Iterable
from statistics import median
from typing import NamedTuple


class Result(NamedTuple):
    work: str
    value: float
    unit: str
    at_least: float | None = None
    at_most: float | None = None

    @property
    def missed(self) -> bool:
        too_low = self.at_least is not None and self.value < self.at_least
        return too_low or (self.at_most is not None and self.value > self.at_most)

    def __str__(self) -> str:
        target = f"≥ {self.at_least:,}" if self.at_least else ""
        target += f"≤ {self.at_most:,}" if self.at_most is not None else ""
        verdict = "MISSED" if self.missed else "ok" if target else ""
        return f"{self.work:<58}{self.value:>10,.2f} {self.unit:<18}{target:<9}{verdict}".rstrip()


def median_ratio(pairs: Iterable[tuple[float, float]]) -> float:
    """Each pair is measured back to back, so that a slow moment of the machine falls on both."""
    return median(one / other for one, other in pairs)
