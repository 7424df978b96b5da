"""Reads a file from standard input, and prints its sheets as lines of JSON.

For each sheet it prints batches of rows, then an object that describes the sheet. A last object
says how the reading ended. calamine reads the values, and a module for each format their looks.
"""

import heapq
import io
import json
import sys
import zipfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import islice
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from .appearance import Look, Refused, merged, shown_rows
from .markup import Grid, html_grid, spreadsheetml_grids
from .ods import OdsLooks
from .package import Package
from .xlsx import XlsxLooks

_BATCH_ROWS = 250
_LooksOfSheet = Callable[[str], Iterable[Look]]


@dataclass
class _Sheet:
    name: str | None
    is_hidden: bool
    rows: Callable[[], Iterator[list[str]]]


def convert(content: bytes, request: dict[str, Any]) -> Iterator[Any]:
    limits, wanted = request["limits"], request["sheet"]
    unseen: list[str] = []
    skimmed: dict[str, list[int]] = {}
    format_name = request["format"]
    if format_name == "html":
        sheets, wanted = [_from_grid(html_grid(content))], None
    elif format_name == "spreadsheetml":
        sheets = list(map(_from_grid, spreadsheetml_grids(content)))
    else:
        format_name, content, looks = _inspect(
            content, limits["unpacked_bytes"], skimmed if request["may_skim"] else None
        )
        sheets = _from_calamine(content, looks, limits["cells"], unseen)
    if wanted is None:
        chosen = [sheet for sheet in sheets if not sheet.is_hidden]
    else:
        chosen = [sheet for sheet in sheets if (sheet.name or "").strip().lower() == wanted]
    if len(chosen) > limits["sheets"]:
        raise Refused("workbook_too_large")
    for sheet in chosen:
        rows = sheet.rows()
        while batch := list(islice(rows, _BATCH_ROWS)):
            yield batch
        yield {
            "name": sheet.name,
            "format": format_name,
            "looks_are_unknown": sheet.name in unseen,
            "skimmed_columns": skimmed.get(sheet.name or "", []),
        }
    yield {"sheet_names": [sheet.name for sheet in sheets if sheet.name]}


def _from_grid(grid: Grid) -> _Sheet:
    return _Sheet(grid.name, grid.is_hidden, partial(shown_rows, grid.rows, grid.looks))


def _inspect(
    content: bytes, max_unpacked_bytes: int, skimmed: dict[str, list[int]] | None
) -> tuple[str, bytes, _LooksOfSheet]:
    """The format, the content for calamine, and what tells the looks."""
    if not content.startswith(b"PK"):
        from . import binary  # xlrd takes time to import.

        return "xls", content, partial(binary.xls_looks, binary.open_xls(content))
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > max_unpacked_bytes:
        raise Refused("unpacked_too_large")

    def start_of(name: str) -> bytes:
        return archive.open(name).read(2**20) if name in archive.namelist() else b""

    if b"opendocument.spreadsheet" in start_of("mimetype"):
        if b"encryption-data" in start_of("META-INF/manifest.xml"):
            raise Refused("password_protected")
        ods_looks = cache(partial(OdsLooks, archive))
        return "ods", content, lambda name: ods_looks()(name)
    package = Package(archive)
    content = package.repacked() or content
    if package.extension == "bin":
        from . import binary

        return "xlsb", content, partial(binary.xlsb_looks, package)
    xlsx_looks = cache(partial(XlsxLooks, package, skimmed))
    return "xlsx", content, lambda name: xlsx_looks()(name)


def _from_calamine(
    content: bytes, looks_of: _LooksOfSheet, most_cells: int, unseen: list[str]
) -> list[_Sheet]:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    cells = 0

    def looks(name: str) -> Iterator[Look]:
        try:
            yield from looks_of(name)
        except Exception:  # The values are sound, so the user is warned and not refused.
            unseen.append(name)

    def rows(name: str) -> Iterator[list[str]]:
        nonlocal cells
        sheet = workbook.get_sheet_by_name(name)
        last_row, last_column = sheet.end or (0, 0)
        cells += (last_row + 1) * (last_column + 1)
        if cells > most_cells:
            raise Refused("workbook_too_large")
        values: Iterator[list[Any]] = sheet.iter_rows()
        # calamine leaves out the empty columns on the left, but not the empty rows on top.
        if margin := [""] * (sheet.start[1] if sheet.start else 0):
            values = (margin + row for row in values)
        merges = [merged(*start, *end) for start, end in sorted(sheet.merged_cell_ranges or ())]
        return shown_rows(values, heapq.merge(looks(name), merges, key=lambda look: look.row))

    return [
        _Sheet(sheet.name, sheet.visible != SheetVisibleEnum.Visible, partial(rows, sheet.name))
        for sheet in workbook.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]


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
        for message in convert(sys.stdin.buffer.read(), request):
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
