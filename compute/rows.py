"""The rows of a table."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from compute import limits
from compute.limits import InvalidArgument, WholeRange, shown
from compute.plans import Plan
from compute.walk import Ints


@dataclass(frozen=True)
class Row:
    """One plan for the lot sizes from `first` to `last`, both included."""

    first: int
    last: int
    plan: Plan

    def sample_size(self, lot_size: int) -> int:
        return self.plan.sample_size(WholeRange("lot_size", self.first, self.last).parse(lot_size))

    @property
    def usable_lot_sizes(self) -> range:
        """Where each stage adds to the sample, leaves an item, and tests more items than its Ac."""
        first, last, stages = self.first, self.last, self.plan.stages
        for stage in stages:
            if stage.fixes == "remaining":
                first = max(first, stage.size + stage.least_sample)
            elif stage.size >= stage.least_sample:
                first = max(first, stage.size + 1)
            else:
                return range(0)
        for earlier, later in pairwise(stages):
            if (earlier.fixes, later.fixes) == ("sample", "remaining"):
                first = max(first, earlier.size + later.size + 1)
            elif (earlier.fixes, later.fixes) == ("remaining", "sample"):
                last = min(last, earlier.size + later.size - 1)
        return range(first, last + 1)


def usable_sizes(row: Row) -> Ints:
    usable = row.usable_lot_sizes
    return np.arange(usable.start, usable.stop)


def validate_rows(rows: Iterable[Row]) -> tuple[Row, ...]:
    """The rows in order of lot size. There may be gaps between them, but no overlaps."""
    valid = [_valid_row(number, row) for number, row in enumerate(rows, start=1)]
    if not valid:
        raise InvalidArgument("rows", "rows must have at least one row.")
    valid.sort(key=lambda row: row.first)
    for lower, upper in pairwise(valid):
        if upper.first <= lower.last:
            raise InvalidArgument(
                "rows",
                "rows must not overlap, but {lower} and {upper} both cover lot size {lot_size:d}.",
                lower=f"{lower.first}–{lower.last}",
                upper=f"{upper.first}–{upper.last}",
                lot_size=upper.first,
            )
    return tuple(valid)


def _valid_row(number: int, row: object) -> Row:
    if not isinstance(row, Row) or not isinstance(row.plan, Plan):
        raise InvalidArgument(
            "rows", "rows must be made of Row(first, last, Plan), not {given}.", given=shown(row)
        )
    try:
        return Row(*limits.table_range(row.first, row.last), row.plan)
    except InvalidArgument as error:
        raise InvalidArgument(
            "rows",
            "In row {row:d} of rows, {name} must be a whole number from {least:,} to {most:,}, "
            "not {given}.",
            row=number,
            **error.values,
        ) from None
