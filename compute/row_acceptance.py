"""How often a row's plan accepts, at the lot sizes where that is highest or lowest.

Put one more item into a lot, at a random place in the order of testing. If it conforms, a fixed
sample finds no more failures than before. If the remaining lot is fixed, the sample finds no
fewer, whether it conforms or not. So few of a row's lot sizes need to be looked at.
"""

from decimal import Decimal

import numpy as np

from compute.criterion import Criterion
from compute.plans import Plan
from compute.procedure import TOLERANCE, Procedure, as_chance, limiting_count, nonconforming_at
from compute.progress import Progress
from compute.rows import Row
from compute.walk import Floats, Ints, Size

_TERMS_AT_ONCE = 200_000


def procedure_at(plan: Plan, lot_sizes: Size) -> Procedure:
    stages = plan.stages
    return Procedure(stages, [stage.sample_size(lot_sizes) for stage in stages])


def whole_lot_risks(
    criterion: Criterion, row: Row, limit_percent: Decimal, progress: Progress
) -> tuple[Ints, Floats]:
    """Lot sizes among which the risk is highest, and the risks, on their side of the limit."""
    usable = row.usable_lot_sizes
    sizes = np.arange(usable.start, usable.stop)
    if _fixes(row) == {"remaining"}:
        sizes = sizes[:1]
    counts = limiting_count(criterion.lq_percent, sizes)
    if _fixes(row) == {"sample"}:
        ends = np.diff(counts, append=-1) != 0
        sizes, counts = sizes[ends], counts[ends]
    return sizes, _acceptances(row.plan, sizes, counts, limit_percent, progress)


def least_acceptances(
    quality_percent: Decimal, row: Row, floor_percent: Decimal, progress: Progress
) -> tuple[Ints, Floats]:
    """Lot sizes among which acceptance is least likely, and its chances, on their side."""
    usable = row.usable_lot_sizes
    sizes = np.arange(usable.start, usable.stop)
    if _fixes(row) == {"remaining"}:
        sizes = sizes[-1:]
    counts = nonconforming_at(quality_percent, sizes)
    if _fixes(row) == {"sample"}:
        starts = np.diff(counts, prepend=-1) != 0
        sizes, counts = sizes[starts], counts[starts]
    return sizes, _acceptances(row.plan, sizes, counts, floor_percent, progress)


def _fixes(row: Row) -> set[str]:
    return {stage.fixes for stage in row.plan.stages}


def _acceptances(
    plan: Plan, sizes: Ints, counts: Ints, percent: Decimal, progress: Progress
) -> Floats:
    values = np.empty(len(sizes))
    terms = sum(stage.rejection_number for stage in plan.stages)
    # With fixed samples, one procedure serves every lot size.
    is_shared = all(stage.fixes == "sample" for stage in plan.stages)
    shared = procedure_at(plan, 0) if is_shared and len(sizes) else None
    at_once = max(1, _TERMS_AT_ONCE // (terms if shared else terms * (plan.acceptance_number + 1)))
    for start in range(0, len(sizes), at_once):
        progress(start / len(sizes))
        batch = slice(start, start + at_once)
        procedure = shared or procedure_at(plan, sizes[batch])
        values[batch] = procedure.acceptance(sizes[batch], counts[batch])
    for index in np.flatnonzero(np.abs(values - as_chance(percent)) <= TOLERANCE):
        progress(1)
        size, count = int(sizes[index]), int(counts[index])
        values[index] = procedure_at(plan, size).settled_acceptance(size, count, percent)
    return values.clip(0, 1)
