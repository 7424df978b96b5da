import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from datetime import date, datetime
from decimal import Decimal
from itertools import chain
from typing import Any

from django.http import HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header

from plancatalog.accounts.languages import report_language
from plancatalog.accounts.letterhead import Letterhead, letterhead_of
from plancatalog.accounts.models import Authority, User
from plancatalog.documents.grids import CONTENT_TYPES, csv_chunks, json_lines, xlsx_chunks
from plancatalog.language import Message
from plancatalog.language.catalog import SOURCE_CODE, language_codes
from plancatalog.runtime.languages import in_language, keeping_language
from plancatalog.values.json import Json


def download(
    content: bytes | Iterable[bytes], name: Message | str, file_format: str
) -> HttpResponseBase:
    """`name` may hold a user's text. Only its letters and digits reach the file name."""
    stem = "-".join(re.findall(r"\w+", str(name)))[:120]
    headers = {
        "Content-Type": CONTENT_TYPES[file_format],
        "Content-Disposition": content_disposition_header(True, f"{stem}.{file_format}"),
    }
    if isinstance(content, bytes):
        return HttpResponse(content, headers=headers)
    # A workbook is made whole before its first byte. If that fails, the status can still say so.
    chunks = keeping_language(content)
    first = next(chunks, b"")
    return StreamingHttpResponse(chain([first], chunks), headers=headers)


def records(
    columns: Sequence[str], lines: Iterable[Json], name: str, file_format: str
) -> HttpResponseBase:
    if file_format == "jsonl":
        with in_language(SOURCE_CODE):  # It is for programs, wherever it is asked for.
            return download(json_lines(lines), name, file_format)
    rows = ([line.get(column) for column in columns] for line in lines)
    if file_format == "xlsx":
        return download(xlsx_chunks(columns, rows), name, file_format)
    decimals = [_holds_decimals(column) for column in columns]
    return download(csv_chunks(columns, (_typed(row, decimals) for row in rows)), name, file_format)


def in_report_language(authority: Authority) -> AbstractContextManager[None]:
    code = report_language(authority)
    return in_language(code) if code in language_codes() else nullcontext()


def _holds_decimals(column: str) -> bool:
    """Their JSON is text, so that they stay exact."""
    return column.endswith("_percent") or column.startswith("prior_")


def _typed(row: list[Any], decimals: list[bool]) -> list[Any]:
    return [
        Decimal(cell) if is_decimal and cell and isinstance(cell, str) else cell
        for cell, is_decimal in zip(row, decimals, strict=True)
    ]


def readable_workbook(
    labels: Mapping[str, Message], lines: Iterable[Json], name: str, reader: User
) -> HttpResponseBase:
    """The records for people: headers in words, and dates and numbers as such.

    What a column holds is known from its name. Times are those of the reader's authority.
    """
    zone = (letterhead_of(reader.authority) if reader.authority else Letterhead()).zone

    def cell(column: str, value: Any) -> Any:
        if isinstance(value, Message):
            return str(value)
        if not (value and isinstance(value, str)):
            return value
        if column == "at" or column.endswith("_at"):
            return datetime.fromisoformat(value).astimezone(zone)
        if column.endswith(("_on", "_until")):
            return date.fromisoformat(value)
        return float(value) if _holds_decimals(column) else value

    rows = ([cell(column, line.get(column)) for column in labels] for line in lines)
    return download(xlsx_chunks(list(map(str, labels.values())), rows), name, "xlsx")
