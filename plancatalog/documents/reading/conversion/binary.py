"""How the cells of Excel's binary formats look: XLS by xlrd, and XLSB by its records."""

import io
import re
import struct
from collections.abc import Iterator, Sequence
from itertools import pairwise

import xlrd

from .appearance import (
    HIDDEN,
    PERCENT_FORMATS,
    PLAIN,
    UNCALCULATED,
    Look,
    Refused,
    Runs,
    Style,
    merged,
)
from .package import Package

# A FORMULA record whose result is empty, which is how libraries write it. xlrd sees only a text.
_EMPTY_FORMULA = re.compile(rb"\x06\x00..(....)..\x03.....\xff\xff", re.DOTALL)
_HIDDEN_ROW = re.compile(rb"\x08\x02\x10\x00.{12}[\x20-\x3f\x60-\x7f\xa0-\xbf\xe0-\xff]", re.DOTALL)
_ERROR_CELL = re.compile(rb"\x05\x02\x08\x00.{7}\x01|\x06\x00.{8}\x02.{5}\xff\xff", re.DOTALL)
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_SUPERSCRIPT = 1

# The numbers of XLSB's records, from Microsoft's specification MS-XLSB.
_ROW, _SHARED_STRING_CELL, _SHARED_STRING, _FONT, _FORMAT, _STYLE = 0, 7, 19, 43, 44, 47
_SHEET, _MERGED, _START_OF_CELL_STYLES = 156, 176, 617
_FILLED_CELLS, _ERROR_CELLS = range(2, 12), (3, 11)


def open_xls(content: bytes) -> xlrd.Book | None:
    """Excel wraps an encrypted XLSX in the container of XLS, and so does Word its documents."""
    if _ENCRYPTED in content:
        raise Refused("password_protected")
    try:
        return xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,
            logfile=io.StringIO(),
        )
    except Exception as error:
        if "encrypted" in str(error):
            raise Refused("password_protected") from None
        if "Can't find workbook" in str(error):
            raise Refused("unsupported_format") from None
        return None  # Whether it is damaged is for calamine to say.


def xls_looks(book: xlrd.Book | None, name: str) -> Iterator[Look]:
    if book is None or book.mem is None:
        raise LookupError
    fonts = [Style("", bool(f.struck_out), f.escapement == _SUPERSCRIPT) for f in book.font_list]
    styles = [
        fonts[xf.font_index]._replace(number_format=book.format_map[xf.format_key].format_str or "")
        for xf in book.xf_list
    ]
    special = {index for index, style in enumerate(styles) if style.matters}
    formulas = {struct.unpack("<HH", place) for place in _EMPTY_FORMULA.findall(book.mem)}
    is_special = special or formulas or any(font.struck or font.raised for font in fonts)
    if not (is_special or _HIDDEN_ROW.search(book.mem) or _ERROR_CELL.search(book.mem)):
        return  # xlrd takes several times as long as calamine.
    sheet = book.sheet_by_name(name)
    for row in range(sheet.nrows):
        if (info := sheet.rowinfo_map.get(row)) and info.hidden:
            yield Look(row, 0, mark=HIDDEN)
        for column, kind in enumerate(sheet.row_types(row)):
            if kind == xlrd.XL_CELL_EMPTY:
                continue
            index = sheet.cell_xf_index(row, column)
            if kind == xlrd.XL_CELL_ERROR:
                yield Look(row, column, runs=[("#N/A", PLAIN)])
            elif (row, column) in formulas and sheet.cell_value(row, column) == "":
                yield Look(row, column, mark=UNCALCULATED)
            elif starts := sheet.rich_text_runlist_map.get((row, column)):
                text = str(sheet.cell_value(row, column))
                yield Look(row, column, runs=_runs(text, starts, styles[index], fonts))
            elif index in special:
                yield Look(row, column, styles[index])


def xlsb_looks(package: Package, name: str) -> list[Look]:
    fonts, styles = _xlsb_styles(package)
    strings = [
        record if record[0] & 1 else None
        for kind, record in _records(package, package.path_of("sharedStrings"))
        if kind == _SHARED_STRING
    ]
    looks, row = [], 0
    for kind, record in _records(package, _xlsb_sheet_path(package, name)):
        if kind == _ROW:
            row = _number(record, 0)
            if record[11] & 0x10:
                looks.append(Look(row, 0, mark=HIDDEN))
        elif kind == _MERGED:
            first_row, last_row, first_column, last_column = struct.unpack("<4I", record)
            looks.append(merged(first_row, first_column, last_row, last_column))
        elif kind in _FILLED_CELLS:
            column, style = _number(record, 0), styles.get(_number(record, 4) & 0xFFFFFF, PLAIN)
            if kind in _ERROR_CELLS:
                looks.append(Look(row, column, runs=[("#N/A", PLAIN)]))
            elif kind == _SHARED_STRING_CELL and (rich := strings[_number(record, 8)]):
                text, end = _string(rich, 1)
                starts = list(struct.iter_unpack("<HH", rich[end + 4 :][: 4 * _number(rich, end)]))
                looks.append(Look(row, column, runs=_runs(text, starts, style, fonts)))
            elif style.matters:
                looks.append(Look(row, column, style))
    return sorted(looks, key=lambda look: look.row)


def _runs(text: str, starts: Sequence[tuple[int, ...]], first: Style, fonts: list[Style]) -> Runs:
    styled = [(0, first), *((start, fonts[font]) for start, font in starts), (len(text), PLAIN)]
    return [(text[start:end], style) for (start, style), (end, _) in pairwise(styled)]


def _xlsb_styles(package: Package) -> tuple[list[Style], dict[int, Style]]:
    fonts: list[Style] = []
    formats = dict(PERCENT_FORMATS)
    styles: dict[int, Style] = {}
    for kind, record in _records(package, package.path_of("styles")):
        if kind == _FONT:
            fonts.append(Style("", bool(record[2] & 0x08), record[6] == _SUPERSCRIPT))
        elif kind == _FORMAT:
            formats[int.from_bytes(record[:2], "little")] = _string(record, 2)[0]
        elif kind == _START_OF_CELL_STYLES:
            styles.clear()  # Those before were named styles.
        elif kind == _STYLE:
            number_format, font = struct.unpack_from("<HH", record, 2)
            styles[len(styles)] = fonts[font]._replace(number_format=formats.get(number_format, ""))
    return fonts, styles


def _xlsb_sheet_path(package: Package, name: str) -> str:
    for kind, record in _records(package, package.workbook):
        if kind == _SHEET:
            relationship, end = _string(record, 8)
            if _string(record, end)[0] == name:
                return package.parts[relationship][1]
    raise LookupError


def _records(package: Package, path: str) -> Iterator[tuple[int, bytes]]:
    data, position = package.open(path).read(), 0

    def varying_number() -> int:
        nonlocal position
        number = shift = 0
        while True:
            byte = data[position]
            position += 1
            number |= (byte & 0x7F) << shift
            shift += 7
            if byte < 0x80:
                return number

    while position < len(data):
        kind, size = varying_number(), varying_number()
        yield kind, data[position : position + size]
        position += size


def _number(record: bytes, start: int) -> int:
    return int.from_bytes(record[start : start + 4], "little")


def _string(record: bytes, start: int) -> tuple[str, int]:
    """A text, and where it ends."""
    end = start + 4 + 2 * _number(record, start)
    return record[start + 4 : end].decode("utf-16-le", "replace"), end
