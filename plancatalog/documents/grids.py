"""Writing rows as JSON Lines, CSV or XLSX in constant memory. Text always stays text."""

import csv
import io
import json
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any

from xlsxwriter import Workbook

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "json": "application/json",
    "jsonl": "application/jsonl",
    "pdf": "application/pdf",
    "pem": "application/x-pem-file",
    "tex": "application/x-tex",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

Cells = Sequence[str | int | float | bool | None]

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")
_ROWS_A_CHUNK = 500
_ROWS_A_SHEET = 1_048_576
_CELL_LENGTH = 32_767
_CUT = " [cut short; the JSON Lines export has all of it]"


def json_lines(objects: Iterable[Any]) -> Iterator[bytes]:
    # ASCII, so that no character of a user's text can pass for the end of a line.
    for batch in _batches(objects):
        yield "".join(json.dumps(each, separators=(",", ":")) + "\n" for each in batch).encode()


def csv_chunks(
    header: Cells, rows: Iterable[Cells], above: Iterable[Cells] = ()
) -> Iterator[bytes]:
    yield "\ufeff".encode()  # Without this mark, Excel misreads umlauts.
    for batch in _batches(chain(above, [header], rows)):
        text = io.StringIO()
        csv.writer(text).writerows([_inert(cell) for cell in row] for row in batch)
        yield text.getvalue().encode()


def xlsx_chunks(
    header: Cells, rows: Iterable[Cells], above: Sequence[Cells] = (), page_header: str = ""
) -> Iterator[bytes]:
    """Rows beyond a sheet's limit go on in further sheets. `page_header` prints on each page."""
    with tempfile.TemporaryFile() as file:
        with Workbook(file, {"constant_memory": True}) as book:
            text, bold = book.add_format({"num_format": "@"}), book.add_format({"bold": True})
            waiting = iter(rows)
            upcoming = list(islice(waiting, 1))
            while upcoming or not book.worksheets():
                sheet = book.add_worksheet()
                sheet.set_column(0, len(header) - 1, 22)
                if page_header:
                    sheet.set_header("&C" + page_header.replace("&", "&&"))
                sheet.freeze_panes(0 if above else 1, 0)
                body = islice(chain(upcoming, waiting), _ROWS_A_SHEET - len(above) - 1)
                for index, row in enumerate(chain(above, [header], body)):
                    for column, cell in enumerate(row):
                        if isinstance(cell, str):
                            style = bold if index == len(above) else text
                            sheet.write_string(index, column, _fitted(cell), style)
                        elif cell is not None:
                            sheet.write(index, column, cell)
                upcoming = list(islice(waiting, 1))
        file.seek(0)
        yield from iter(lambda: file.read(2**16), b"")


def _inert(cell: Any) -> Any:
    """A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe leads."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell


def _fitted(text: str) -> str:
    if text.startswith("<r>") and text.endswith("</r>"):
        text += " "  # XlsxWriter would copy this into the file as markup.
    return text if len(text) <= _CELL_LENGTH else text[: _CELL_LENGTH - len(_CUT)] + _CUT


def _batches(things: Iterable[Any]) -> Iterator[list[Any]]:
    waiting = iter(things)
    while batch := list(islice(waiting, _ROWS_A_CHUNK)):
        yield batch
