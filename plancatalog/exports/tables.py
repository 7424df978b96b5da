"""A checked table as a download."""

from collections.abc import Callable, Iterable, Iterator
from uuid import UUID

from django.http import HttpResponseBase
from django.utils import timezone

from plancatalog.audit.snapshot import snapshot
from plancatalog.documents.grids import Cells, csv_chunks, xlsx_chunks
from plancatalog.documents.printed_table import PrintedTable
from plancatalog.documents.table_latex import table_latex
from plancatalog.documents.table_pdf import table_pdf
from plancatalog.exports.responses import download
from plancatalog.language import Message
from plancatalog.tables.models import PlanTable
from plancatalog.tables.records import entries_of, get_checked_table, require_intact
from plancatalog.tables.review import stored_check

# The status stands in each row, because a CSV has no pages and rows get copied on their own.
_COLUMNS = ("first", "last", "plan", "status")


def _lines(table: PrintedTable) -> Iterator[Cells]:
    status = table.status
    return ((row.first, row.last, str(row.plan), status) for row in table.rows)


def _heading(table: PrintedTable) -> list[Cells]:
    return [*((str(label), str(value)) for label, value in table.facts()), ()]


_WRITERS: dict[str, Callable[[PrintedTable], bytes | Iterable[bytes]]] = {
    "pdf": table_pdf,
    "xlsx": lambda table: xlsx_chunks(_COLUMNS, _lines(table), _heading(table), table.status),
    "csv": lambda table: csv_chunks(_COLUMNS, _lines(table), _heading(table)),
    "tex": table_latex,
}
FORMATS = tuple(_WRITERS)


def export_table(table_id: UUID, file_format: str) -> HttpResponseBase:
    with snapshot():
        table = get_checked_table(table_id)
        printed = _printed(table)
    require_intact(str(table), printed.criterion, printed.rows, table.digest)
    name = table if printed.is_in_force else Message("{table} not in force", table=table)
    return download(_WRITERS[file_format](printed), str(name), file_format)


def _printed(table: PlanTable) -> PrintedTable:
    check = stored_check(table)
    risks = table.rows.values_list("first", "stage_risks")
    return PrintedTable(
        identity=table.identity,
        state=table.state,
        criterion=table.criterion,
        prescribed_by=table.prescribed_by,
        rows=table.plan_rows(),
        violations=check["violations"],
        worst_risk=check["worst_risk"],
        worst_whole_lot_risk=check["worst_whole_lot_risk"],
        stage_risks={first: each or () for first, each in risks} if table.prescribed_by else {},
        entries=[entry.as_json() for entry in entries_of(table)],
        issued_at=timezone.now(),
    )
