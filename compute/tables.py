"""Concise tables: few rows that hold at every lot size and test as few items as possible.

Bernburg and Klauenberg, arXiv 2508.05131, section 4, choose the ranges by eye. Here they are
optimised.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice, pairwise

from compute import limits
from compute.criterion import Criterion
from compute.limits import InvalidArgument, WholeRange, shown
from compute.partition import least_excess, longest_rows, polish
from compute.progress import Progress, stage
from compute.ranges import RangePlans
from compute.rows import Row

ROWS_ON_A_PAGE = 20


@dataclass(frozen=True)
class TableRequest:
    """The options of `tabulate`, validated without computing anything."""

    first: int
    last: int
    max_rows: int | None = None
    max_excess: int | None = None
    row_starts: Sequence[int] | None = None
    min_remaining: int = 1
    acceptance_number: int = 0

    def __post_init__(self) -> None:
        first, last = limits.table_range(self.first, self.last)
        parsed: dict[str, object] = {
            "first": first,
            "last": last,
            "min_remaining": WholeRange("min_remaining", 1, last - 1).parse(self.min_remaining),
            "acceptance_number": limits.ACCEPTANCE_NUMBER.parse(self.acceptance_number),
        }
        if self.max_rows is not None:
            parsed["max_rows"] = limits.MAX_ROWS.parse(self.max_rows)
        if self.max_excess is not None:
            parsed["max_excess"] = limits.MAX_EXCESS.parse(self.max_excess)
        if self.row_starts is not None:
            parsed["row_starts"] = _row_starts(self.row_starts, first, last)
        for name, value in parsed.items():
            object.__setattr__(self, name, value)
        if self.row_starts and self.max_rows and len(self.row_starts) > self.max_rows:
            raise InvalidArgument(
                "max_rows",
                "max_rows must be at least {least:d} with these row_starts, not {given:d}.",
                least=len(self.row_starts),
                given=self.max_rows,
            )


@dataclass(frozen=True)
class Table:
    criterion: Criterion
    rows: tuple[Row, ...]
    gaps: tuple[tuple[int, int], ...]
    """The (first, last) of the lot sizes asked for that have no plan."""
    total_excess: int
    max_excess: int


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
    progress: Progress | None = None,
) -> Table:
    """A table for the lot sizes from `first` to `last`.

    `max_rows` gives the least total excess in so many rows. `max_excess` bounds the excess at each
    lot size; alone, it gives the fewest rows and then the least total excess. `row_starts` fixes
    the ranges. With none of them, `max_rows` is 20.

    >>> table = tabulate(Criterion(lq_percent=2), first=160, last=266, row_starts=[160, 216])
    >>> [str(row.plan) for row in table.rows]
    ['[51, 0]', '[101, 0]']
    """
    request = TableRequest(
        first, last, max_rows, max_excess, row_starts, min_remaining, acceptance_number
    )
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


def _row_starts(values: object, first: int, last: int) -> tuple[int, ...]:
    """`first` always starts a row, whether or not it is listed."""
    if isinstance(values, Sequence) and not isinstance(values, str | bytes) and values:
        starts = [WholeRange("row_starts", first, last).parse(value) for value in values]
        if all(earlier < later for earlier, later in pairwise(starts)):
            return tuple(starts if starts[0] == first else [first, *starts])
    raise InvalidArgument(
        "row_starts",
        "row_starts must be a list of rising lot sizes from {first:,} to {last:,}, not {given}.",
        first=first,
        last=last,
        given=shown(values),
    )
