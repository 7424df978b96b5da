"""`plancatalog table`: a concise table of plans, checked at every lot size."""

import argparse
import sys

from compute import RowCheck, Table, TableCheck, check_table, tabulate
from plancatalog.evidence.formats import criterion_from, criterion_json, row_json
from plancatalog.offline import calculation

HELP = "Print a concise table of plans. With no option on its rows, it has at most 20."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--first", required=True, metavar="N", help="the least lot size")
    add("--last", required=True, metavar="N", help="the greatest lot size")
    calculation.add_common_arguments(parser)
    add("--max-rows", metavar="ROWS", help="test the fewest items that so many rows allow")
    add("--max-excess", metavar="ITEMS", help="never test more than this beyond the minimal plan")
    add("--row-starts", metavar="N,N,…", help="the first lot size of each row")
    add("--min-remaining", default="1", metavar="ITEMS", help="leave at least so many; default: 1")


def run(options: argparse.Namespace) -> int:
    criterion = criterion_from(vars(options))
    table = tabulate(
        criterion,
        first=options.first,
        last=options.last,
        max_rows=options.max_rows,
        max_excess=options.max_excess,
        row_starts=None if options.row_starts is None else options.row_starts.split(","),
        min_remaining=options.min_remaining,
        acceptance_number=options.acceptance_number,
    )
    check = check_table(criterion, table.rows)
    if check.violations:
        raise ArithmeticError(f"The table fails its own check at {check.violation_ranges[0]}.")

    if options.json:
        calculation.print_json(_fields(table, check))
    elif options.csv:
        # Only the columns of a supplied table, so that the file can be proposed as one.
        rows = [(row.first, row.last, row.plan) for row in table.rows]
        calculation.print_csv(("first", "last", "plan"), rows)
        for first, last in table.gaps:
            print(f"Lot sizes {first}–{last} have no plan.", file=sys.stderr)
    else:
        print(_as_text(table, check))
    return 0


def _fields(table: Table, check: TableCheck) -> dict[str, object]:
    rows = [
        {
            **row_json(result.row),
            "worst_risk": result.worst_risk,
            "max_excess": result.max_excess,
        }
        for result in check.rows
    ]
    return {
        **criterion_json(table.criterion),
        "rows": rows,
        "gaps": table.gaps,
        "total_excess": check.total_excess,
        "max_excess": check.max_excess,
    }


def _as_text(table: Table, check: TableCheck) -> str:
    cells = [
        ("Lot size", "Plan", "Worst risk", "Worst excess"),
        *((f"{first}–{last}", "no plan", "", "") for first, last in table.gaps),
        *map(_cells, check.rows),
    ]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    lines = "\n".join("  ".join(map(str.rjust, line, widths)).rstrip() for line in cells)
    return (
        f"{table.criterion}\n\n{lines}\n\n"
        "(n, Ac): test exactly n items. [m, Ac]: test all but exactly m items.\n"
        "Accept if at most Ac fail. Take any spares off the lot size first.\n"
        f"Excess is the items tested beyond the minimal plan: {check.total_excess} in total.\n"
        f"{calculation.NOT_APPROVED}"
    )


def _cells(result: RowCheck) -> tuple[str, str, str, str]:
    row = result.row
    risk = "" if result.worst_risk is None else calculation.percent(result.worst_risk)
    return f"{row.first}–{row.last}", str(row.plan), risk, str(result.max_excess)
