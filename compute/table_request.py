"""What a table is asked to be."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from itertools import pairwise

from compute import limits
from compute.criterion import Number
from compute.limits import InvalidArgument, WholeRange, shown

LOSS_OPTIONS = (
    "quality_percent",
    "max_stages",
    "test_cost",
    "acceptance_percent",
    "whole_lot_risk_percent",
)
"""Those of a table that is chosen for the least loss."""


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
    quality_percent: Number | None = None
    max_stages: int = 1
    test_cost: Number = 1
    acceptance_percent: Number | None = None
    whole_lot_risk_percent: Number | None = None

    def __post_init__(self) -> None:
        first, last = limits.table_range(self.first, self.last)
        parsed: dict[str, object] = {
            "first": first,
            "last": last,
            "min_remaining": WholeRange("min_remaining", 1, last - 1).parse(self.min_remaining),
            "acceptance_number": limits.ACCEPTANCE_NUMBER.parse(self.acceptance_number),
            "max_stages": limits.MAX_STAGES.parse(self.max_stages),
            "test_cost": limits.TEST_COST.parse(self.test_cost),
        }
        for allowed in (
            limits.MAX_ROWS,
            limits.MAX_EXCESS,
            limits.QUALITY_PERCENT,
            limits.ACCEPTANCE_PERCENT,
            limits.WHOLE_LOT_RISK_PERCENT,
        ):
            if (given := getattr(self, allowed.argument)) is not None:
                parsed[allowed.argument] = allowed.parse(given)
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
        self._require_one_aim()

    def _require_one_aim(self) -> None:
        """A table has either the least excess or the least loss."""
        given = [each.name for each in fields(self) if getattr(self, each.name) != each.default]
        for name in given:
            if self.quality_percent is None and name in LOSS_OPTIONS:
                raise InvalidArgument(name, "{name} needs quality_percent.", name=name)
            if self.quality_percent is not None and name in ("max_excess", "acceptance_number"):
                raise InvalidArgument(
                    name,
                    "Leave out {name}: with quality_percent, the least loss chooses the plans.",
                    name=name,
                )
        if self.quality_percent is not None and len(self.row_starts or ()) > limits.MAX_ROWS.most:
            raise InvalidArgument(
                "row_starts",
                "With quality_percent, row_starts can have at most {most:,} lot sizes.",
                most=limits.MAX_ROWS.most,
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
