"""The least sample that keeps the risk within the limit, for one lot size or for all."""

from dataclasses import dataclass

import numpy as np

from compute import limits
from compute.criterion import Criterion
from compute.frontier import BATCH, frontier, largest_remaining
from compute.limits import WholeRange
from compute.plans import Plan
from compute.progress import Progress, stage
from compute.risk import Posterior
from compute.walk import Ints


@dataclass(frozen=True)
class LotPlan:
    """A plan for one lot. It holds for exactly this sample size: a larger one may not."""

    criterion: Criterion
    lot_size: int
    spares: int
    sample_size: int
    acceptance_number: int
    consumer_risk: float

    @property
    def remaining_size(self) -> int:
        return self.lot_size - self.sample_size - self.spares

    @property
    def plan(self) -> Plan:
        return Plan("sample", self.sample_size, self.acceptance_number)


def minimal_plan(
    criterion: Criterion,
    *,
    lot_size: int,
    acceptance_number: int = 0,
    spares: int = 0,
    progress: Progress | None = None,
) -> LotPlan | None:
    """The plan with the least sample above `acceptance_number`, or None if no plan holds.

    >>> minimal_plan(Criterion(lq_percent=2), lot_size=160).sample_size
    109
    """
    lot_size = limits.LOT_SIZE.parse(lot_size)
    acceptance_number = limits.ACCEPTANCE_NUMBER.parse(acceptance_number)
    spares = WholeRange("spares", 0, lot_size - 2).parse(spares)
    posterior = Posterior(criterion, acceptance_number)
    sample = _first_holding(posterior, lot_size - spares, stage(progress))
    if sample is None:
        return None
    risk = posterior.risk(lot_size - spares - sample, sample)
    return LotPlan(criterion, lot_size, spares, sample, acceptance_number, risk)


def minimal_sample_sizes(
    criterion: Criterion, *, last: int, acceptance_number: int = 0, progress: Progress | None = None
) -> Ints:
    """The minimal sample size, indexed by lot size from 0 to `last`; 0 where there is no plan.

    >>> minimal_sample_sizes(Criterion(lq_percent=2), last=160)[[8, 9, 159, 160]].tolist()
    [0, 8, 143, 109]
    """
    last = WholeRange("last", limits.LOT_SIZE.least, limits.LOT_SIZE.most).parse(last)
    posterior = Posterior(criterion, limits.ACCEPTANCE_NUMBER.parse(acceptance_number))
    remaining = largest_remaining(frontier(posterior, last, stage(progress)))
    samples = np.arange(last + 1) - remaining
    samples[remaining == 0] = 0
    return samples


def _first_holding(posterior: Posterior, lot_size: int, progress: Progress) -> int | None:
    # Not bisectable: at a fixed lot size the risk jumps up as the sample grows. So go through
    # the samples from the left, and skip only the ranges in which all are sure to fail.
    ranges = [range(posterior.nonconforming + 1, lot_size)]
    while ranges:
        samples = ranges.pop()
        if not samples or posterior.all_fail(lot_size, samples):
            continue
        progress(samples.start / lot_size)
        if len(samples) > BATCH // 4:
            ranges += samples[len(samples) // 2 :], samples[: len(samples) // 2]
            continue
        sizes = np.arange(samples.start, samples.stop)
        holding = sizes[posterior.risks(lot_size - sizes, sizes) <= posterior.limit]
        if len(holding):
            return int(holding[0])
    return None
