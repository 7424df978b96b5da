"""Writing rows as JSON Lines, CSV or XLSX in constant memory. Text always stays text."""

import csv
import io
import json
import math
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from itertools import chain, islice
from typing import Any

from xlsxwriter import Workbook

from plancatalog.language import Message, current_language

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "json": "application/json",
    "jsonl": "application/jsonl",
    "pdf": "application/pdf",
    "pem": "application/x-pem-file",
    "tex": "application/x-tex",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "zip": "application/zip",
}

Cells = Sequence[str | int | float | Decimal | bool | date | None]

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")
_ROWS_A_CHUNK = 500
_ROWS_A_SHEET = 1_048_576
_CELL_LENGTH = 32_767
_PAGE_HEADER_LENGTH = 250
_TIME = "yyyy-mm-dd hh:mm"
_A4 = 9  # Excel's number for the paper.
# In characters. A page on its side is shrunk to hold that many, and can still be read.
_UPRIGHT_PAGE, _SIDEWAYS_PAGE = 100, 200
_NARROWEST_COLUMN, _WIDEST_COLUMN = 10, 76  # The widest shows a whole meter number or digest.
_CUT = Message("[cut short; the JSON Lines export has all of it]")


def json_lines(objects: Iterable[Any]) -> Iterator[bytes]:
    # ASCII, so that no character of a user's text can pass for the end of a line.
    for batch in _batches(objects):
        yield "".join(json.dumps(each, separators=(",", ":")) + "\n" for each in batch).encode()


def csv_chunks(
    header: Cells, rows: Iterable[Cells], above: Iterable[Cells] = ()
) -> Iterator[bytes]:
    """With the separator and the decimal mark that the reader's spreadsheet expects."""
    language = current_language()
    yield "\ufeff".encode()  # Without this mark, Excel misreads umlauts.
    for batch in _batches(chain(above, [header], rows)):
        text = io.StringIO()
        writer = csv.writer(text, delimiter=language.csv_separator)
        writer.writerows([_csv_cell(cell, language.decimal_mark) for cell in row] for row in batch)
        yield text.getvalue().encode()


def xlsx_chunks(
    header: Cells,
    rows: Iterable[Cells],
    above: Sequence[Cells] = (),
    page_header: str = "",
    *,
    one_page_wide: bool = False,
    choices: Mapping[int, Sequence[str]] | None = None,
) -> Iterator[bytes]:
    """Rows beyond a sheet's limit go on in further sheets.

    `page_header` prints on each page. `choices` are offered in the columns with these indexes.
    """
    with tempfile.TemporaryFile() as file:
        with Workbook(file, {"constant_memory": True}) as book:
            bold = book.add_format({"bold": True})
            style = cache(lambda pattern: book.add_format({"num_format": pattern}))
            waiting = iter(rows)
            upcoming = list(islice(waiting, 1))
            while upcoming or not book.worksheets():
                sheet = book.add_worksheet()
                lengths = _least_lengths(header, above, choices or {})
                sheet.freeze_panes(0 if above else 1, 0)
                sheet.repeat_rows(len(above))
                body = islice(chain(upcoming, waiting), _ROWS_A_SHEET - len(above) - 1)
                for index, row in enumerate(chain(above, [header], body)):
                    text_look = bold if index == len(above) else style("@")
                    _write_row(sheet, index, row, text_look, style)
                    if index > len(above):
                        _widen(lengths, row)
                _lay_out(sheet, lengths, page_header, one_page_wide)
                sheet.autofilter(len(above), 0, index, len(header) - 1)
                for column, words in (choices or {}).items():
                    # Other words are read too, so the list only offers.
                    offer = {"validate": "list", "source": list(words), "show_error": False}
                    sheet.data_validation(len(above) + 1, column, index, column, offer)
                upcoming = list(islice(waiting, 1))
        file.seek(0)
        yield from iter(lambda: file.read(2**16), b"")


def _write_row(
    sheet: Any, index: int, row: Cells, text_look: Any, style: Callable[[str], Any]
) -> None:
    for column, cell in enumerate(row):
        if isinstance(cell, str):
            sheet.write_string(index, column, _fitted(cell), text_look)
        elif isinstance(cell, datetime):
            look = style(f'{_TIME} "{cell.tzname()}"')
            sheet.write_datetime(index, column, cell.replace(tzinfo=None), look)
        elif isinstance(cell, date):
            sheet.write_datetime(index, column, cell, style("yyyy-mm-dd"))
        elif cell is not None:
            sheet.write(index, column, cell)


def _lay_out(sheet: Any, lengths: Sequence[int], page_header: str, one_page_wide: bool) -> None:
    widths = [min(max(length + 2, _NARROWEST_COLUMN), _WIDEST_COLUMN) for length in lengths]
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1 if one_page_wide else math.ceil(sum(widths) / _SIDEWAYS_PAGE), 0)
    sheet.repeat_columns(0)
    sheet.hide_gridlines(0)
    if sum(widths) > _UPRIGHT_PAGE:
        sheet.set_landscape()
    sheet.set_footer("&C&P / &N")
    if page_header:
        while len(escaped := page_header.replace("&", "&&")) > _PAGE_HEADER_LENGTH:
            page_header = page_header[:-2] + "…"
        sheet.set_header(f"&C{escaped}")


def _least_lengths(
    header: Cells, above: Sequence[Cells], choices: Mapping[int, Sequence[str]]
) -> list[int]:
    """The characters that each column needs, whatever its rows hold."""
    lengths = [_length(title) + 2 for title in header]  # The filter's button takes room too.
    for row in above:
        _widen(lengths, row[:-1])  # The last runs on into the empty cells.
    for column, words in choices.items():
        lengths[column] = max(lengths[column], *map(len, words))
    return lengths


def _widen(lengths: list[int], row: Cells) -> None:
    for column, cell in enumerate(row):
        lengths[column] = max(lengths[column], _length(cell))


def _length(cell: object) -> int:
    if isinstance(cell, datetime):
        return len(f"{_TIME} {cell.tzname()}")
    # Capitals and digits are wider than the average character, and a cut number would mislead.
    return 0 if cell is None else math.ceil(len(str(cell)) * 1.15)


def _csv_cell(cell: Any, decimal_mark: str) -> Any:
    if isinstance(cell, float | Decimal):
        return str(cell).replace(".", decimal_mark)
    # A spreadsheet runs a cell that starts like a formula, unless an apostrophe leads.
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell


def _fitted(text: str) -> str:
    if text.startswith("<r>") and text.endswith("</r>"):
        text += " "  # XlsxWriter would copy this into the file as markup.
    if len(text) <= _CELL_LENGTH:
        return text
    end = f" {_CUT}"
    return text[: _CELL_LENGTH - len(end)] + end


def _batches(things: Iterable[Any]) -> Iterator[list[Any]]:
    waiting = iter(things)
    while batch := list(islice(waiting, _ROWS_A_CHUNK)):
        yield batch
