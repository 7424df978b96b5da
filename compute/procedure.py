"""Where a plan's stages end, in a lot with a known number of nonconforming items.

Given the failures up to a stage, all their orders are equally likely. So the share of the orders
that get as far as that stage depends on the sample sizes alone, and is worked out once.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from operator import mul
from typing import Any

import numpy as np

from compute.exact import MILLION
from compute.hypergeometric import Sizes, exact_masses, many_masses, masses, precise_masses
from compute.limits import scaled
from compute.plans import Stage
from compute.walk import Size

TOLERANCE = 1e-9
"""No chance in floats is further than this from the truth. Nearer a limit, they do not decide."""

_DIGITS = 50
_RESOLUTION = Decimal("1e-40")
_Masses = Callable[[Any, Any, Any, int], Any]


def nonconforming_at(quality_percent: Decimal, lot_size: Size) -> Size:
    """⌊q·N⌋: the lot is of this quality or better."""
    return scaled(quality_percent) * lot_size // MILLION


def limiting_count(lq_percent: Decimal, lot_size: Size) -> Size:
    """⌈LQ·N⌉: the fewest nonconforming items of a bad lot."""
    return -(-scaled(lq_percent) * lot_size // MILLION)


def as_chance(percent: Decimal) -> float:
    return scaled(percent) / MILLION


class Procedure:
    """Stages with their cumulative sample sizes. Any size may be an array, with one per lot."""

    def __init__(
        self, stages: Sequence[Stage], samples: Sequence[Sizes], arithmetic: _Masses | None = None
    ) -> None:
        self.stages, self.samples = stages, samples
        self._masses = arithmetic or _float_masses
        self._shares: list[list[Any]] = [[1] * stages[0].rejection_number]
        for index in range(1, len(stages)):
            self._shares.append(self._shares_reaching(index))

    def chances(self, lot: Sizes, bad: Sizes) -> Iterator[tuple[Any, Any]]:
        """For each stage, the chances that the lot is accepted there, and that it goes on."""
        for stage, sample, shares in zip(self.stages, self.samples, self._shares, strict=True):
            reached = list(map(mul, shares, self._masses(lot, bad, sample, len(shares))))
            yield sum(reached[: stage.undecided.start]), sum(reached[stage.undecided.start :])

    def acceptance(self, lot: Sizes, bad: Sizes) -> Any:
        return sum(accepted for accepted, _ in self.chances(lot, bad))

    def outcome(self, lot: Sizes, bad: Sizes, remaining: Sequence[Sizes]) -> tuple[Any, ...]:
        """The chance of acceptance, and the mean numbers of items tested, removed and rejected."""
        acceptance = tested = removed = rejected = 0.0
        reached: Any = 1.0
        stages = zip(self.chances(lot, bad), self.samples, remaining, strict=True)
        for (accepted, goes_on), sample, left in stages:
            ends = reached - goes_on
            acceptance = acceptance + accepted
            tested, removed = tested + ends * sample, removed + ends * (lot - left)
            rejected = rejected + (ends - accepted) * left
            reached = goes_on
        return acceptance, tested, removed, rejected

    def side(self, lot: int, bad: int, percent: Decimal, estimate: float) -> int:
        """The true sign of the chance of acceptance less `percent`, by the cheapest arithmetic."""
        distance: Any = estimate - as_chance(percent)
        if abs(distance) <= TOLERANCE:
            with localcontext(Context(prec=_DIGITS)):
                precise = Procedure(self.stages, self.samples, precise_masses).acceptance(lot, bad)
                distance = precise - percent / 100
            if distance.copy_abs() <= _RESOLUTION:
                exact = Procedure(self.stages, self.samples, exact_masses).acceptance(lot, bad)
                distance = exact - Fraction(percent) / 100
        return int(distance > 0) - int(distance < 0)

    def settled_acceptance(self, lot: int, bad: int, percent: Decimal) -> float:
        """The chance of acceptance, on its true side of `percent`, and equal to it in a tie."""
        value, limit = min(float(self.acceptance(lot, bad)), 1.0), as_chance(percent)
        side = self.side(lot, bad, percent, value)
        if side > 0:
            return max(value, math.nextafter(limit, 1))
        return min(value, math.nextafter(limit, 0)) if side < 0 else limit

    def _shares_reaching(self, index: int) -> list[Any]:
        undecided = self.stages[index - 1].undecided
        earlier, sample = self.samples[index - 1 : index + 1]
        before = self._shares[index - 1][undecided.start :]
        shares: list[Any] = [0] * undecided.start
        for failures in range(undecided.start, self.stages[index].rejection_number):
            splits = self._masses(sample, failures, earlier, undecided.stop)
            shares.append(sum(map(mul, before, splits[undecided.start :])))
        return shares


def _float_masses(lot: Any, bad: Any, sample: Any, count: int) -> Any:
    many = np.ndarray in (type(lot), type(bad), type(sample))
    return (many_masses if many else masses)(lot, bad, sample, count)
