"""A row's plan over its lot sizes: where it accepts most or least often, and what it loses.

Put one more item into a lot, at a random place in the order of testing. If it conforms, a fixed
sample finds no more failures than before. If the remaining lot is fixed, the sample finds no
fewer, whether it conforms or not. So the extremes lie at few of a row's lot sizes.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal

import numpy as np

from compute.plans import Plan
from compute.procedure import TOLERANCE, Procedure, as_chance, limiting_count, nonconforming_at
from compute.progress import Progress
from compute.rows import Row, usable_sizes
from compute.walk import Flags, Floats, Ints, Size

_TERMS_AT_ONCE = 200_000


def whole_lot_risks(
    row: Row,
    lq_percent: Decimal,
    limit_percent: Decimal,
    progress: Progress,
    cuts: Sequence[int] = (),
) -> tuple[Ints, Floats]:
    """Lot sizes, and their risks, each on its true side of the limit.

    They include the worst of the row, and of each part that begins at one of the `cuts`.
    """
    sizes = usable_sizes(row)
    counts = limiting_count(lq_percent, sizes)
    extreme = _extremes(row.plan, sizes, np.diff(counts, append=-1) != 0, cuts)
    sizes, counts = sizes[extreme], counts[extreme]
    return sizes, _acceptances(row.plan, sizes, counts, limit_percent, progress)


def least_acceptances(
    row: Row,
    quality_percent: Decimal,
    floor_percent: Decimal,
    progress: Progress,
    cuts: Sequence[int] = (),
) -> tuple[Ints, Floats]:
    """The same for the chance of accepting a good lot, which is worst where it is lowest."""
    sizes = usable_sizes(row)
    counts = nonconforming_at(quality_percent, sizes)
    extreme = _extremes(row.plan, sizes, np.diff(counts, prepend=-1) != 0, cuts)
    sizes, counts = sizes[extreme], counts[extreme]
    return sizes, _acceptances(row.plan, sizes, counts, floor_percent, progress)


def expected_losses(
    plan: Plan, sizes: Ints, quality_percent: Decimal, test_cost: Decimal, progress: Progress
) -> Floats:
    losses = np.empty(len(sizes))
    for batch, procedure in _batches(plan, sizes, progress):
        lots = sizes[batch]
        remaining = [lots - sample for sample in procedure.samples]
        bad = nonconforming_at(quality_percent, lots)
        _, _, removed, rejected = procedure.outcome(lots, bad, remaining)
        losses[batch] = float(test_cost) * removed + rejected
    return losses


def _extremes(plan: Plan, sizes: Ints, by_count: Flags, cuts: Sequence[int]) -> Flags:
    """`by_count` marks the extreme for fixed samples, among the sizes with one count."""
    kinds = {stage.fixes for stage in plan.stages}
    if len(kinds) > 1 or not len(sizes):
        return np.ones(len(sizes), dtype=bool)
    extreme = by_count if kinds == {"sample"} else np.zeros(len(sizes), dtype=bool)
    starts = np.array([0, *(cut - sizes[0] for cut in cuts if sizes[0] < cut <= sizes[-1])])
    extreme[starts] = extreme[starts - 1] = True
    return extreme


def _acceptances(
    plan: Plan, sizes: Ints, counts: Ints, percent: Decimal, progress: Progress
) -> Floats:
    values = np.empty(len(sizes))
    for batch, procedure in _batches(plan, sizes, progress):
        values[batch] = procedure.acceptance(sizes[batch], counts[batch])
    for index in np.flatnonzero(np.abs(values - as_chance(percent)) <= TOLERANCE):
        progress(1)
        size, count = int(sizes[index]), int(counts[index])
        values[index] = _procedure(plan, size).settled_acceptance(size, count, percent)
    return values.clip(0, 1)


def _batches(plan: Plan, sizes: Ints, progress: Progress) -> Iterator[tuple[slice, Procedure]]:
    terms = sum(stage.rejection_number for stage in plan.stages)
    # With fixed samples, one procedure serves every lot size.
    is_shared = all(stage.fixes == "sample" for stage in plan.stages)
    shared = _procedure(plan, 0) if is_shared else None
    at_once = max(1, _TERMS_AT_ONCE // (terms if shared else terms * (plan.acceptance_number + 1)))
    for start in range(0, len(sizes), at_once):
        progress(start / len(sizes))
        batch = slice(start, start + at_once)
        yield batch, shared or _procedure(plan, sizes[batch])


def _procedure(plan: Plan, lot_sizes: Size) -> Procedure:
    stages = plan.stages
    return Procedure(stages, [stage.sample_size(lot_sizes) for stage in stages])
