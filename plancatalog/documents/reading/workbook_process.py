"""A program that turns the workbook on standard input into lines of JSON.

calamine can abort or fill the memory on a bad file, so it runs apart from the web server.
This file imports nothing of the project, to start fast. For each sheet it prints batches of
rows, then an object with the sheet's name. A last object says how the reading ended.
"""

import datetime
import io
import json
import re
import sys
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

_BATCH_ROWS = 250
_EXACT_BELOW = 1e15  # Spreadsheets keep 15 digits.

# calamine ignores number formats, so 41207 shown as 00041207 would lose its zeros unnoticed.
_XLSX_ZEROS = re.compile(rb'formatCode="((?:0(?:\\?[ -])?){2,})[";]')
_XLS_ZEROS = re.compile(rb"\x1e\x04.\0...\0(?:\0(0{2,})|\x01((?:0\0){2,}))", re.DOTALL)
_ODS_DIGITS = re.compile(rb'min-integer-digits="(\d{1,2})"')


class Refused(Exception):
    """Carries the code of the problem."""


def convert(content: bytes, wanted: str | None, limits: dict[str, int]) -> Iterator[Any]:
    format_name, padded_digits = _inspect(content, limits["unpacked_bytes"])
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    if wanted is None:
        names = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    else:
        names = [sheet.name for sheet in sheets if sheet.name.strip().lower() == wanted]
    if len(names) > limits["sheets"]:
        raise Refused("workbook_too_large")
    cells = 0
    for name in names:
        sheet = workbook.get_sheet_by_name(name)
        last_row, last_column = sheet.end or (0, 0)
        cells += (last_row + 1) * (last_column + 1)
        if cells > limits["cells"]:
            raise Refused("workbook_too_large")
        padded_columns: set[int] = set()
        yield from _batches(sheet, 10 ** (padded_digits - 1), padded_columns)
        yield {"name": name, "format": format_name, "padded_columns": sorted(padded_columns)}
        del sheet  # Frees the grid before the next one is built.
    yield {"sheet_names": [sheet.name for sheet in sheets]}


def _inspect(content: bytes, max_unpacked_bytes: int) -> tuple[str, int]:
    """The format, and the most digits to which one of its number formats pads with zeros."""
    if not content.startswith(b"PK"):
        zeros = (found[0].count(b"0", 9) for found in _XLS_ZEROS.finditer(content))
        return "xls", max(zeros, default=1)
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > max_unpacked_bytes:
        raise Refused("unpacked_too_large")

    def start_of(name: str) -> bytes:
        return archive.open(name).read(2**22) if name in archive.namelist() else b""

    if start_of("xl/workbook.xml"):
        codes = _XLSX_ZEROS.findall(start_of("xl/styles.xml"))
        return "xlsx", max((code.count(b"0") for code in codes), default=1)
    if b"opendocument.spreadsheet" in start_of("mimetype"):
        digits = _ODS_DIGITS.findall(start_of("styles.xml") + start_of("content.xml"))
        return "ods", max(map(int, digits), default=1)
    raise Refused("unsupported_format")


def _batches(
    sheet: CalamineSheet, padded_below: float, padded_columns: set[int]
) -> Iterator[list[list[str]]]:
    # calamine leaves out the empty columns on the left, but not the empty rows on top.
    margin = [""] * (sheet.start[1] if sheet.start else 0)

    def text(column: int, value: object) -> str:
        if isinstance(value, int | float) and 1 <= value < padded_below:
            padded_columns.add(column)
        return _as_text(value)

    rows = (
        margin + [v if isinstance(v, str) else text(i, v) for i, v in enumerate(row, len(margin))]
        for row in sheet.iter_rows()
    )
    while batch := list(islice(rows, _BATCH_ROWS)):
        yield batch


def _as_text(value: object) -> str:
    if isinstance(value, datetime.date):
        return f"{value:%d.%m.%Y}"  # The form that no identifier has.
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if abs(value) >= _EXACT_BELOW:
        return f"{value:.5E}"
    return str(value).removesuffix(".0")


def _confine(memory_bytes: int, seconds: int) -> None:
    if sys.platform == "linux":
        import resource

        for kind, most in [
            (resource.RLIMIT_AS, memory_bytes),
            (resource.RLIMIT_CPU, seconds),  # Holds even if the parent is killed.
            (resource.RLIMIT_CORE, 0),  # A core dump would keep customers' data.
        ]:
            inherited = resource.getrlimit(kind)[1]
            limit = most if inherited == resource.RLIM_INFINITY else min(most, inherited)
            resource.setrlimit(kind, (limit, limit))


def main() -> None:
    request = json.loads(sys.argv[1])
    limits = request["limits"]
    _confine(limits["memory_bytes"], limits["seconds"])
    printed = 0
    try:
        for message in convert(sys.stdin.buffer.read(), request["sheet"], limits):
            line = json.dumps(message, separators=(",", ":"))
            # One long shared string can stand in a million cells.
            printed += len(line)
            if printed > limits["text_bytes"]:
                raise Refused("workbook_too_large")
            print(line)
    except Refused as refused:
        print(json.dumps({"refused": str(refused)}))
    except PasswordError:
        print(json.dumps({"refused": "password_protected"}))


if __name__ == "__main__":
    main()
