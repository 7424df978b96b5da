"""Plans in both notations, and the rows of a table."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, Self

from compute import limits
from compute.limits import InvalidArgument, WholeRange, not_allowed

_SIZE = WholeRange("plan", 1, limits.LOT_SIZE.most - 1)
_NOTATION = re.compile(r"([(\[])\s*(\d{1,9})\s*,\s*(\d{1,9})\s*([)\]])", re.ASCII)


@dataclass(frozen=True)
class Plan:
    """`(n, Ac)` fixes the sample at n items; `[m, Ac]` fixes the remaining lot at m items.

    >>> Plan.parse("[51, 0]").sample_size(160)
    109
    """

    fixes: Literal["sample", "remaining"]
    size: int
    acceptance_number: int

    def __post_init__(self) -> None:
        if self.fixes not in ("sample", "remaining"):
            raise not_allowed("fixes", self.fixes, '"sample" or "remaining"')
        acceptance_number = limits.ACCEPTANCE_NUMBER.parse(self.acceptance_number)
        object.__setattr__(self, "size", _SIZE.parse(self.size))
        object.__setattr__(self, "acceptance_number", acceptance_number)

    @classmethod
    def parse(cls, notation: str) -> Self:
        match = _NOTATION.fullmatch(notation.strip()) if isinstance(notation, str) else None
        if match and match[1] + match[4] in ("()", "[]"):
            size, acceptance_number = int(match[2]), int(match[3])
            if 1 <= size <= _SIZE.most and acceptance_number <= limits.ACCEPTANCE_NUMBER.most:
                return cls("sample" if match[1] == "(" else "remaining", size, acceptance_number)
        raise not_allowed(
            "plan",
            notation,
            f'"(sample size, Ac)" or "[remaining size, Ac]" with a size from 1 to {_SIZE.most:,} '
            f"and Ac from 0 to {limits.ACCEPTANCE_NUMBER.most}",
        )

    def sample_size(self, lot_size: int) -> int:
        """A plan of either kind needs a lot larger than its size."""
        if lot_size <= self.size:
            raise not_allowed("lot_size", lot_size, f"above {self.size} for the plan {self}")
        return self.size if self.fixes == "sample" else lot_size - self.size

    def __str__(self) -> str:
        pair = f"{self.size}, {self.acceptance_number}"
        return f"({pair})" if self.fixes == "sample" else f"[{pair}]"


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
        """Where the plan leaves an item and tests enough items to be able to reject."""
        plan = self.plan
        if plan.fixes == "remaining":
            return range(max(self.first, plan.size + plan.acceptance_number + 1), self.last + 1)
        if plan.size > plan.acceptance_number:
            return range(max(self.first, plan.size + 1), self.last + 1)
        return range(0)


def validate_rows(rows: Iterable[Row]) -> tuple[Row, ...]:
    """The rows in order of lot size. There may be gaps between them, but no overlaps."""
    valid = []
    for number, row in enumerate(rows, start=1):
        if not isinstance(row, Row) or not isinstance(row.plan, Plan):
            raise not_allowed("rows", row, "made of Row(first, last, Plan)")
        try:
            valid.append(Row(*limits.table_range(row.first, row.last), row.plan))
        except InvalidArgument as error:
            raise InvalidArgument("rows", f"In row {number} of rows, {error}") from None
    if not valid:
        raise not_allowed("rows", [], "at least one row")
    valid.sort(key=lambda row: row.first)
    for lower, upper in pairwise(valid):
        if upper.first <= lower.last:
            raise InvalidArgument(
                "rows",
                f"rows must not overlap, but {lower.first}–{lower.last} and "
                f"{upper.first}–{upper.last} both cover lot size {upper.first}.",
            )
    return tuple(valid)
