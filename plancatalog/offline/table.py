"""`plancatalog table`: a concise table of plans, checked at every lot size."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from typing import Any

from compute import (
    Criterion,
    InvalidArgument,
    Plan,
    Row,
    Table,
    TableCheck,
    check_table,
    limits,
    tabulate,
)
from compute.table_request import LOSS_OPTIONS
from plancatalog.language import Message
from plancatalog.offline import calculation
from plancatalog.offline.calculation import given
from plancatalog.values.tables import criterion_json, row_json

HELP = (
    "Print a concise table of plans. With no option on its rows, it has at most 20. "
    "With --row, check a given table, and exit with 1 if it breaks the limit."
)

_RANGE_OPTIONS = ("first", "last", "max_rows", "max_excess", "row_starts", "min_remaining")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--first", metavar="N", help="the least lot size")
    add("--last", metavar="N", help="the greatest lot size")
    add("--max-rows", metavar="ROWS", help="test or lose the fewest items that so many rows allow")
    add("--max-excess", metavar="ITEMS", help="never test more than this beyond the minimal plan")
    add("--row-starts", metavar="N,N,…", help="the first lot size of each row")
    add("--min-remaining", metavar="ITEMS", help="leave at least so many; default: 1")
    add(
        "--row",
        nargs=3,
        action="append",
        metavar=("FIRST", "LAST", "PLAN"),
        help="check this row, and compute none; give it once for each row",
    )
    calculation.add_common_arguments(parser)


def run(options: argparse.Namespace) -> int:
    criterion = calculation.criterion_of(options)
    table = None if options.row else _computed(criterion, options)
    check = check_table(criterion, table.rows if table else _supplied(options))
    if table and check.violations:
        raise ArithmeticError(f"The table fails its own check at {check.violation_ranges[0]}.")

    gaps = table.gaps if table else ()
    if options.json:
        calculation.print_json(_fields(check, gaps, table.mean_loss if table else None))
    elif options.csv:
        # Only the columns of a supplied table, so that the file can be proposed as one.
        rows = [(each.row.first, each.row.last, each.row.plan) for each in check.rows]
        calculation.print_csv(("first", "last", "plan"), rows)
        for first, last in gaps:
            note = Message("Lot sizes {first:d}–{last:d} have no plan.", first=first, last=last)
            print(note, file=sys.stderr)
        if check.violations:
            print(_verdict(check), file=sys.stderr)
    else:
        print(criterion, "", *_lines(check, table), "", *_notes(check, table), sep="\n")
    return 1 if check.violations else 0


def _computed(criterion: Criterion, options: argparse.Namespace) -> Table:
    request = given(options, *_RANGE_OPTIONS, *LOSS_OPTIONS, "acceptance_number")
    if "first" not in request or "last" not in request:
        raise InvalidArgument("first", "Give --first and --last, or --row to check a table.")
    if "row_starts" in request:
        request["row_starts"] = request["row_starts"].split(",")
    return tabulate(criterion, **request)


def _supplied(options: argparse.Namespace) -> list[Row]:
    calculation.refuse_with(options, (*_RANGE_OPTIONS, *LOSS_OPTIONS), "row")
    if limits.ACCEPTANCE_NUMBER.parse(options.acceptance_number):
        calculation.refuse_with(options, ["acceptance_number"], "row")
    return [Row(first, last, Plan.parse(plan)) for first, last, plan in options.row]


def _fields(
    check: TableCheck, gaps: Sequence[tuple[int, int]], mean_loss: float | None
) -> dict[str, Any]:
    of_both = (
        "violations",
        "worst_risk",
        "worst_lot_size",
        "worst_stage",
        "worst_whole_lot_risk",
        "max_excess",
    )
    rows = [
        row_json(each.row) | {name: getattr(each, name) for name in (*of_both, "stage_risks")}
        for each in check.rows
    ]
    return {
        **criterion_json(check.criterion),
        "rows": rows,
        "gaps": gaps,
        "total_excess": check.total_excess,
        **{name: getattr(check, name) for name in of_both},
        "mean_loss": mean_loss,
    }


def _lines(check: TableCheck, table: Table | None) -> list[str]:
    columns: list[tuple[Message, list[object]]] = [
        (Message("Lot size"), [f"{each.row.first}–{each.row.last}" for each in check.rows]),
        (Message("Plan"), [each.row.plan for each in check.rows]),
        (Message("Worst risk"), [_percent(each.worst_risk) for each in check.rows]),
    ]
    if table and table.mean_loss is None:
        columns.append((Message("Worst excess"), [each.max_excess for each in check.rows]))
    else:
        risks: list[object] = [_percent(each.worst_whole_lot_risk) for each in check.rows]
        columns.append((Message("Worst whole-lot risk"), risks))
    if not table:
        columns.append((Message("Violations"), [each.violations for each in check.rows]))
    header, *rows = zip(*([name, *cells] for name, cells in columns), strict=True)
    gaps = [(f"{a}–{b}", Message("no plan"), "", "") for a, b in (table.gaps if table else ())]
    lines = [[str(cell) for cell in line] for line in (header, *gaps, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return ["  ".join(map(str.rjust, line, widths)).rstrip() for line in lines]


def _percent(risk: float | None) -> Message | str:
    """With as many decimals as a limit can have, so that rounding never lifts a risk above it."""
    return "" if risk is None else Message("{risk:.4f} %", risk=100 * risk)


def _notes(check: TableCheck, table: Table | None) -> Iterator[Message]:
    yield Message("(n, Ac): test exactly n items. [m, Ac]: test all but exactly m items.")
    yield Message("Accept if at most Ac fail. Take any spares off the lot size first.")
    if any(len(each.row.plan.stages) > 1 for each in check.rows):
        yield Message(
            "Ac/Re: reject if Re or more fail, and between the two go on to the next stage. "
            "# cannot accept.\nItems and failures are counted over all stages so far."
        )
    if not table:
        yield _verdict(check)
    elif table.mean_loss is None:
        yield Message(
            "Excess is the items tested beyond the minimal plan: {excess:d} in total.",
            excess=check.total_excess,
        )
    else:
        yield Message(
            "Over these lot sizes, a lot of the given quality loses {loss:.1f} items on average.",
            loss=table.mean_loss,
        )
    yield calculation.NOT_APPROVED


def _verdict(check: TableCheck) -> Message:
    if not check.violations:
        return Message("The risk is within the limit at every lot size.")
    return Message.plural(
        "At {count:d} lot size, the risk is above the limit or the plan cannot be used.",
        "At {count:d} lot sizes, the risk is above the limit or the plan cannot be used.",
        count=check.violations,
    )
