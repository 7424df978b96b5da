"""How much a plan depends on the prior.

Bernburg and Klauenberg, arXiv 2508.05131, section 4, "Prior sensitivity analysis". The risk rises
with a and falls with b.
"""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from compute import limits
from compute.check import row_risks, stage_risk
from compute.criterion import Criterion, Prior
from compute.limits import WholeRange, scaled, unscaled
from compute.progress import Progress, stage
from compute.risk import Posterior
from compute.rows import Row, validate_rows


@dataclass(frozen=True)
class PriorMargin:
    """How far one parameter may move, to four decimals, with the row still holding throughout."""

    greatest_a: Decimal
    least_b: Decimal


def least_lot_size(
    criterion: Criterion, *, remaining_size: int, acceptance_number: int = 0
) -> int | None:
    """The lot size from which `[remaining_size, Ac]` holds, or None if above 10,000,000.

    >>> least_lot_size(Criterion(2, prior=Prior(a="1.1")), remaining_size=51)
    170
    """
    most = limits.LOT_SIZE.most
    remaining = WholeRange("remaining_size", 1, most - 1).parse(remaining_size)
    posterior = Posterior(criterion, limits.ACCEPTANCE_NUMBER.parse(acceptance_number))
    lot_sizes = range(remaining + posterior.nonconforming + 1, most + 1)
    index = bisect_left(
        lot_sizes, True, key=lambda size: posterior.holds(remaining, size - remaining)
    )
    return lot_sizes[index] if index < len(lot_sizes) else None


def prior_margin(
    criterion: Criterion, row: Row, *, progress: Progress | None = None
) -> PriorMargin | None:
    """How far a may rise, or b fall, before `row` first breaks. None if it is broken already."""
    (row,) = validate_rows([row])
    if row.usable_lot_sizes != range(row.first, row.last + 1):
        return None
    if all(look.fixes == "remaining" for look in row.plan.stages):
        row = Row(row.first, row.first, row.plan)  # Its first lot size is always the worst.
    if _worst_violation(criterion, row, stage(progress, 0, 0.2)) is not None:
        return None

    def with_prior(a: Decimal, b: Decimal) -> Criterion:
        return Criterion(criterion.lq_percent, criterion.risk_limit_percent, Prior(a, b))

    a, b = criterion.prior.a, criterion.prior.b
    rising = range(scaled(a), scaled(limits.PRIOR_A.most) + 1)
    falling = range(scaled(b), scaled(limits.PRIOR_B.least) - 1, -1)
    return PriorMargin(
        _last_holding(row, rising, lambda value: with_prior(value, b), stage(progress, 0.2, 0.6)),
        _last_holding(row, falling, lambda value: with_prior(a, value), stage(progress, 0.6, 1)),
    )


def _last_holding(
    row: Row, units: range, criterion_at: Callable[[Decimal], Criterion], progress: Progress
) -> Decimal:
    """Bisect for one lot size, then check the whole row, and repeat with the worst that fails."""

    def breaks(value: int) -> bool:
        criterion = criterion_at(unscaled(value))
        risks = (stage_risk(criterion, look, lot_size) or 0 for look in row.plan.stages)
        return max(risks) > criterion.risk_limit

    lot_size, heartbeat = row.first, stage(progress, 0, 0)
    while True:
        units = units[: bisect_left(units, True, key=breaks)]
        worst = _worst_violation(criterion_at(unscaled(units[-1])), row, heartbeat)
        if worst is None:
            progress(1)
            return unscaled(units[-1])
        lot_size = worst


def _worst_violation(criterion: Criterion, row: Row, progress: Progress) -> int | None:
    lot_sizes, risks, _ = row_risks(criterion, row, progress)
    return int(lot_sizes[risks.argmax()]) if risks.max() > criterion.risk_limit else None
