from collections.abc import Callable, Iterable, Iterator
from uuid import UUID

from django.http import HttpResponseBase
from django.utils import timezone

from plancatalog.audit.snapshot import snapshot
from plancatalog.documents.grids import Cells, csv_chunks, xlsx_chunks
from plancatalog.documents.printed_table import PrintedTable
from plancatalog.documents.table_latex import table_latex
from plancatalog.documents.table_pdf import table_pdf
from plancatalog.evidence.formats import timestamp
from plancatalog.exports.responses import download
from plancatalog.refusals import Refused
from plancatalog.tables.access import get_table, require_intact
from plancatalog.tables.records import table_record

# The status stands in each row, because a CSV has no pages and rows get copied on their own.
_COLUMNS = ("first", "last", "plan", "status")


def _lines(table: PrintedTable) -> Iterator[Cells]:
    status = table.status
    return ((row.first, row.last, str(row.plan), status) for row in table.rows)


def _heading(table: PrintedTable) -> list[Cells]:
    return [*table.facts(), ()]


_WRITERS: dict[str, Callable[[PrintedTable], bytes | Iterable[bytes]]] = {
    "pdf": table_pdf,
    "xlsx": lambda table: xlsx_chunks(_COLUMNS, _lines(table), _heading(table), table.status),
    "csv": lambda table: csv_chunks(_COLUMNS, _lines(table), _heading(table)),
    "tex": table_latex,
}
FORMATS = tuple(_WRITERS)


def export_table(table_id: UUID, file_format: str) -> HttpResponseBase:
    with snapshot():
        table = get_table(table_id)
        if not table.digest:
            raise Refused("wrong_state", f"Table {table} is {table.state}. It has no checked rows.")
        printed = PrintedTable(table_record(table), timestamp(timezone.now()))
    require_intact(str(table), printed.criterion, printed.rows, table.digest)
    name = f"{table} not in force" if printed.banner else str(table)
    return download(_WRITERS[file_format](printed), name, file_format)
