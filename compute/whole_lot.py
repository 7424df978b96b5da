"""The lot as it is before sampling: the producer's side, and the risk that ISO 2859-2 limits.

Bernburg and Klauenberg, arXiv 2508.05131, section 2. The number of nonconforming items in the
sample is hypergeometric.
"""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple, Self

from compute import exact, limits
from compute.criterion import Criterion, Number
from compute.limits import SCALE, WholeRange, scaled
from compute.minimal import LotPlan, minimal_plan
from compute.procedure import limiting_count, nonconforming_at
from compute.progress import Progress, stage
from compute.series import exceedance

_CURVE_POINTS = 101
_CURVE_ENDS_BELOW = 0.001


@dataclass(frozen=True)
class OperatingCharacteristic:
    """The probability of acceptance by the true quality of the whole lot."""

    nonconforming: tuple[int, ...]
    quality_percent: tuple[float, ...]
    acceptance_probability: tuple[float, ...]


@dataclass(frozen=True)
class LotClasses:
    """Numbers of nonconforming items in the whole lot, by what an accepted sample leaves behind."""

    good: range
    """The lot is good, and so is the remaining lot."""
    depends_on_sample: range
    """The remaining lot is good only if the sample took enough nonconforming items out."""
    turns_bad: range
    """The lot is good, but the remaining lot is bad."""
    bad: range
    """The lot is bad, and so is the remaining lot."""


def acceptance_probability(
    *, lot_size: int, sample_size: int, acceptance_number: int = 0, quality_percent: Number
) -> float:
    """The probability of accepting a lot with ⌊quality · N⌋ nonconforming items.

    >>> plan = {"lot_size": 1000, "sample_size": 67, "acceptance_number": 6}
    >>> round(acceptance_probability(**plan, quality_percent=5), 4)
    0.9564
    """
    test = _Test.parse(lot_size, sample_size, acceptance_number)
    quality = limits.QUALITY_PERCENT.parse(quality_percent)
    return test.acceptance(nonconforming_at(quality, test.lot_size))


def operating_characteristic(
    *, lot_size: int, sample_size: int, acceptance_number: int = 0
) -> OperatingCharacteristic:
    """Up to 101 points, from a perfect lot to the first accepted with less than 0.1 %."""
    test = _Test.parse(lot_size, sample_size, acceptance_number)
    counts = curve_counts(test.lot_size, test.acceptance)
    return OperatingCharacteristic(
        tuple(counts),
        tuple(100 * count / test.lot_size for count in counts),
        tuple(map(test.acceptance, counts)),
    )


def curve_counts(lot_size: int, acceptance: Callable[[int], float]) -> list[int]:
    """The numbers of nonconforming items at which a curve over the quality has its points."""
    end = bisect_left(
        range(lot_size), True, key=lambda count: acceptance(count) < _CURVE_ENDS_BELOW
    )
    return sorted({end * point // (_CURVE_POINTS - 1) for point in range(_CURVE_POINTS)})


def whole_lot_risk(
    criterion: Criterion, *, lot_size: int, sample_size: int, acceptance_number: int = 0
) -> float:
    """The consumer's risk of ISO 2859-2: P(accept) for a lot with ⌈LQ·N⌉ nonconforming items.

    It uses the criterion's LQ alone, and says nothing about the remaining lot.
    """
    test = _Test.parse(lot_size, sample_size, acceptance_number)
    return test.acceptance(limiting_count(criterion.lq_percent, test.lot_size))


def lot_classes(
    criterion: Criterion, *, lot_size: int, sample_size: int, acceptance_number: int = 0
) -> LotClasses:
    """Sort the lots of one size into good and bad, before sampling and after acceptance."""
    lot_size, sample_size, acceptance_number = _Test.parse(lot_size, sample_size, acceptance_number)
    may_be_bad = limiting_count(criterion.lq_percent, lot_size - sample_size)
    surely_bad = may_be_bad + acceptance_number
    bad_throughout = max(surely_bad, limiting_count(criterion.lq_percent, lot_size))
    return LotClasses(
        good=range(may_be_bad),
        depends_on_sample=range(may_be_bad, surely_bad),
        turns_bad=range(surely_bad, bad_throughout),
        bad=range(bad_throughout, lot_size + 1),
    )


def two_sided_plan(
    criterion: Criterion,
    *,
    lot_size: int,
    quality_percent: Number,
    acceptance_percent: Number = 95,
    spares: int = 0,
    progress: Progress | None = None,
) -> LotPlan | None:
    """The least plan that holds and accepts a lot of `quality_percent` often enough, or None.

    >>> print(two_sided_plan(Criterion(lq_percent=8), lot_size=5000, quality_percent=2).plan)
    (98, 4)
    """
    quality = limits.QUALITY_PERCENT.parse(quality_percent)
    wanted = limits.ACCEPTANCE_PERCENT.parse(acceptance_percent)
    # The minimal sample grows with Ac, and for each Ac it is also the one that accepts most often.
    numbers = range(limits.ACCEPTANCE_NUMBER.most + 1)
    for number in numbers:
        share = stage(progress, number / len(numbers), (number + 1) / len(numbers))
        plan = minimal_plan(
            criterion, lot_size=lot_size, acceptance_number=number, spares=spares, progress=share
        )
        if plan is None:
            break
        test = _Test(plan.lot_size, plan.sample_size, number)
        if test.accepts_at_least(nonconforming_at(quality, plan.lot_size), wanted):
            return plan
    return None


class _Test(NamedTuple):
    lot_size: int
    sample_size: int
    acceptance_number: int

    @classmethod
    def parse(cls, lot_size: int, sample_size: int, acceptance_number: int) -> Self:
        lot_size = limits.LOT_SIZE.parse(lot_size)
        number = limits.ACCEPTANCE_NUMBER.parse(acceptance_number)
        sample_size = WholeRange("sample_size", 1, lot_size - 1).parse(sample_size)
        return cls(
            lot_size, sample_size, WholeRange("acceptance_number", 0, sample_size - 1).parse(number)
        )

    def acceptance(self, nonconforming: int) -> float:
        alpha, beta, c, d = self._table(nonconforming)
        return exceedance(alpha, beta, c, d).value if min(c, d) > 0 else float(c <= 0)

    def accepts_at_least(self, nonconforming: int, percent: Decimal) -> bool:
        alpha, beta, c, d = self._table(nonconforming)
        if min(c, d) <= 0:
            return c <= 0
        return exact.compare(alpha * SCALE, beta * SCALE, c, d, scaled(percent)) >= 0

    def _table(self, nonconforming: int) -> tuple[int, int, int, int]:
        """The parameters for which P(θ > U) is the hypergeometric P(Y ≤ Ac)."""
        lot, sample, number = self
        left_behind = nonconforming - number
        return number + 1, sample - number, left_behind, lot - sample - left_behind + 1
