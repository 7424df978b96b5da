"""Concise tables: few rows that hold at every lot size and test or lose few items.

Bernburg and Klauenberg, arXiv 2508.05131, section 4, choose the ranges by eye. Here they are
optimised.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice, pairwise

import numpy as np

from compute import limits
from compute.candidates import Candidates
from compute.criterion import Criterion, Number
from compute.frontier import largest_remaining
from compute.least_loss import Demands, name_the_demand_to_relax
from compute.limits import InvalidArgument
from compute.loss_tables import least_loss_rows
from compute.partition import least_excess, longest_rows, polish
from compute.progress import Progress, stage
from compute.ranges import RangePlans
from compute.row_outcomes import expected_losses
from compute.rows import Row
from compute.table_request import TableRequest

ROWS_ON_A_PAGE = 20


@dataclass(frozen=True)
class Table:
    criterion: Criterion
    rows: tuple[Row, ...]
    gaps: tuple[tuple[int, int], ...]
    """The (first, last) of the lot sizes asked for that have no plan."""
    total_excess: int
    max_excess: int
    mean_loss: float | None = None
    """The expected loss at `quality_percent`, if that was given, over the rows' lot sizes."""


def tabulate(
    criterion: Criterion,
    *,
    first: int,
    last: int,
    max_rows: int | None = None,
    max_excess: int | None = None,
    row_starts: Sequence[int] | None = None,
    min_remaining: int = 1,
    acceptance_number: int = 0,
    quality_percent: Number | None = None,
    max_stages: int = 1,
    test_cost: Number = 1,
    acceptance_percent: Number | None = None,
    whole_lot_risk_percent: Number | None = None,
    progress: Progress | None = None,
) -> Table:
    """A table for the lot sizes from `first` to `last`.

    `max_rows` gives the least total excess in so many rows. `max_excess` bounds the excess at each
    lot size; alone, it gives the fewest rows and then the least total excess. `row_starts` fixes
    the ranges. With none of them, `max_rows` is 20.

    With `quality_percent`, plans and ranges are chosen for the least expected loss instead, and
    every lot size meets the demands of `best_plan`.

    >>> table = tabulate(Criterion(lq_percent=2), first=160, last=266, row_starts=[160, 216])
    >>> [str(row.plan) for row in table.rows]
    ['[51, 0]', '[101, 0]']
    """
    request = TableRequest(
        first,
        last,
        max_rows,
        max_excess,
        row_starts,
        min_remaining,
        acceptance_number,
        quality_percent,
        max_stages,
        test_cost,
        acceptance_percent,
        whole_lot_risk_percent,
    )
    if quality_percent is None:
        return _least_excess_table(criterion, request, stage(progress))
    demands = Demands.parse(
        criterion,
        quality_percent,
        max_stages,
        test_cost,
        acceptance_percent,
        whole_lot_risk_percent,
    )
    return _least_loss_table(demands, request, stage(progress))


def common_sample_size(
    criterion: Criterion,
    *,
    first: int,
    last: int,
    acceptance_number: int = 0,
    progress: Progress | None = None,
) -> int | None:
    """The least one sample size that holds at every lot size of a range, or None.

    >>> common_sample_size(Criterion(lq_percent=2), first=281, last=500)
    172
    """
    request = TableRequest(first, last, acceptance_number=acceptance_number)
    plans = _range_plans(criterion, request, request.last, stage(progress))
    return plans.common_sample(request.first, request.last, least_remaining=1)


def _least_loss_table(demands: Demands, request: TableRequest, progress: Progress) -> Table:
    first, last, done = request.first, request.last, 0.0

    def advance(fraction: float) -> None:
        nonlocal done
        done = 0.9 * fraction
        progress(done)

    def candidates_for(demands: Demands) -> Candidates:
        # A search cannot know how far it has come, so it repeats the last report.
        return Candidates(demands, last, request.min_remaining, lambda _: progress(done))

    candidates, max_rows = candidates_for(demands), request.max_rows or ROWS_ON_A_PAGE
    rows = least_loss_rows(candidates, first, last, max_rows, request.row_starts, advance)
    if not rows:
        name_the_demand_to_relax(
            demands,
            lambda relaxed: candidates_for(relaxed).cover(last, last),
            limit_is_given=request.whole_lot_risk_percent is not None,
        )
        raise InvalidArgument(
            "last",
            "No lot size up to last={last:d} has a plan that keeps both limits with "
            "min_remaining={remaining:d}. Raise last.",
            last=last,
            remaining=request.min_remaining,
        )

    loss, excess = 0.0, []
    for index, row in enumerate(rows):
        share = stage(stage(progress, 0.9, 1), index / len(rows), (index + 1) / len(rows))
        sizes, look = np.arange(row.first, row.last + 1), row.plan.first_to_accept
        loss += expected_losses(
            row.plan, sizes, demands.quality_percent, demands.test_cost, share
        ).sum()
        largest = largest_remaining(candidates.frontiers[look.least_sample - 1])
        excess.append(look.sample_size(sizes) - (sizes - largest[sizes]))
    progress(1)
    return Table(
        demands.criterion,
        tuple(rows),
        gaps=((first, rows[0].first - 1),) if rows[0].first > first else (),
        total_excess=sum(int(each.sum()) for each in excess),
        max_excess=max(int(each.max()) for each in excess),
        mean_loss=float(loss) / (last - rows[0].first + 1),
    )


def _least_excess_table(criterion: Criterion, request: TableRequest, progress: Progress) -> Table:
    plans = _range_plans(criterion, request, request.last, stage(progress, 0, 0.3))
    if plans.first_with_plan > request.last:
        raise _no_plan(criterion, request, stage(progress, 0.3, 1))
    start = max(request.first, plans.first_with_plan)
    bound = limits.MAX_EXCESS.most if request.max_excess is None else request.max_excess
    cuts = _cuts(plans, request, start, bound, stage(progress, 0.3, 0.95))

    rows, choices, report = [], [], stage(progress, 0.95, 1)
    for row_first, stop in pairwise(cuts):
        choices.append(plans.best(row_first, stop - 1, bound))
        rows.append(Row(row_first, stop - 1, choices[-1].plan))
        report(len(rows) / (len(cuts) - 1))
    return Table(
        criterion,
        tuple(rows),
        gaps=((request.first, start - 1),) if start > request.first else (),
        total_excess=sum(choice.total_excess for choice in choices),
        max_excess=max(choice.max_excess for choice in choices),
    )


def _cuts(
    plans: RangePlans, request: TableRequest, first: int, max_excess: int, progress: Progress
) -> list[int]:
    last = request.last
    if request.row_starts is not None:
        cuts = [first, *(start for start in request.row_starts if start > first), last + 1]
        least = 0
        for start, stop in pairwise(cuts):
            progress(start / last)
            least = max(least, plans.least_max_excess(start, stop - 1))
        if least > max_excess:
            raise InvalidArgument(
                "max_excess",
                "max_excess must be at least {least:d} with these row_starts, not {given:d}.",
                least=least,
                given=max_excess,
            )
        return cuts
    if request.max_excess is None:
        max_rows = request.max_rows or ROWS_ON_A_PAGE
        return least_excess(plans, [first, last + 1], max_rows, max_excess, progress)

    cuts = [*longest_rows(plans, first, last, max_excess, stage(progress, 0, 0.3)), last + 1]
    rows, progress = len(cuts) - 1, stage(progress, 0.3, 1)
    if request.max_rows is not None and rows > request.max_rows:
        least = _least_max_excess(plans, first, last, request.max_rows, stage(progress, 0, 0))
        raise InvalidArgument(
            "max_rows",
            "max_rows={max_rows:d} and max_excess={max_excess:d} cannot both be met. "
            "The nearest possible: {rows:d} rows with max_excess={max_excess:d}, "
            "or max_rows={max_rows:d} with max_excess={least:d}.",
            max_rows=request.max_rows,
            max_excess=max_excess,
            rows=rows,
            least=least,
        )
    if max_excess == 0:
        return cuts
    if request.max_rows is None:
        return polish(plans, cuts, max_excess, progress)
    return least_excess(plans, cuts, request.max_rows, max_excess, progress)


def _least_max_excess(
    plans: RangePlans, first: int, last: int, max_rows: int, progress: Progress
) -> int:
    def is_enough(max_excess: int) -> bool:
        starts = longest_rows(plans, first, last, max_excess, progress)
        return next(islice(starts, max_rows, None), None) is None

    return bisect_left(range(plans.least_max_excess(first, last)), True, key=is_enough)


def _no_plan(criterion: Criterion, request: TableRequest, progress: Progress) -> InvalidArgument:
    most = limits.TABLE_LOT_SIZE.most
    nearest = _range_plans(criterion, request, most, progress).first_with_plan
    asked = {
        "last": request.last,
        "number": request.acceptance_number,
        "remaining": request.min_remaining,
    }
    if nearest <= most:
        return InvalidArgument(
            "last",
            "No lot size up to last={last:d} has a plan with acceptance_number={number} and "
            "min_remaining={remaining:d} for this criterion. Plans begin at {nearest:d}.",
            **asked,
            nearest=nearest,
        )
    return InvalidArgument(
        "last",
        "No lot size up to last={last:d} has a plan with acceptance_number={number} and "
        "min_remaining={remaining:d} for this criterion. Nor has any up to {most:,}.",
        **asked,
        most=most,
    )


def _range_plans(
    criterion: Criterion, request: TableRequest, last: int, progress: Progress
) -> RangePlans:
    return RangePlans(
        criterion,
        last=last,
        acceptance_number=request.acceptance_number,
        min_remaining=request.min_remaining,
        progress=progress,
    )
