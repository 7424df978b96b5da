import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from itertools import chain
from typing import Any

from django.http import HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header

from plancatalog.accounts.letterhead import Letterhead, letterhead_of
from plancatalog.accounts.models import User
from plancatalog.documents.grids import CONTENT_TYPES, csv_chunks, json_lines, xlsx_chunks
from plancatalog.language import Message
from plancatalog.values.json import Json


def download(content: bytes | Iterable[bytes], name: str, file_format: str) -> HttpResponseBase:
    """`name` may hold a user's text. Only its letters and digits reach the file name."""
    stem = "-".join(re.findall(r"\w+", name))[:120]
    headers = {
        "Content-Type": CONTENT_TYPES[file_format],
        "Content-Disposition": content_disposition_header(True, f"{stem}.{file_format}"),
    }
    if isinstance(content, bytes):
        return HttpResponse(content, headers=headers)
    # A workbook is made whole before its first byte. If that fails, the status can still say so.
    chunks = iter(content)
    first = next(chunks, b"")
    return StreamingHttpResponse(chain([first], chunks), headers=headers)


def records(
    columns: Sequence[str], lines: Iterable[Json], name: str, file_format: str
) -> HttpResponseBase:
    if file_format == "jsonl":
        return download(json_lines(lines), name, file_format)
    write = csv_chunks if file_format == "csv" else xlsx_chunks
    rows = ([line.get(column) for column in columns] for line in lines)
    return download(write(columns, rows), name, file_format)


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
        return float(value) if column.endswith("_percent") or column.startswith("prior_") else value

    rows = ([cell(column, line.get(column)) for column in labels] for line in lines)
    return download(xlsx_chunks(list(map(str, labels.values())), rows), name, "xlsx")
