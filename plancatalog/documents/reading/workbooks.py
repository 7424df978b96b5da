"""Opens workbooks and web pages, in a process of their own with limited time and memory."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path

from plancatalog.language import Message

from . import limits
from .problems import UnreadableFile, refusal
from .sheets import Sheet

# Last on the path, so that the package's neighbours hide no module of the standard library.
_PROGRAM = (
    "import sys; sys.path.append(sys.argv[2]); from conversion import program; program.main()"
)
_MAX_SHEET_NAME_LENGTH = 255


def open_workbook(
    content: bytes, format_name: str, sheet_name: str | None, *, may_skim: bool = True
) -> tuple[list[Sheet], list[str]]:
    """The sheet of that name, or else all that are visible; and the names of all."""
    *lines, last_line = _convert(content, format_name, sheet_name, may_skim).splitlines()
    ending = json.loads(last_line)
    if "refused" in ending:
        raise cannot_open(ending["refused"])

    def in_full(name: str) -> Sheet:
        return open_workbook(content, format_name, name, may_skim=False)[0][0]

    sheets = []
    batches: list[bytes] = []
    for line in lines:
        if line.startswith(b"["):
            batches.append(line)
        else:
            about = json.loads(line)
            rows = partial(map, json.loads, batches)
            sheets.append(Sheet(batches=rows, in_full=partial(in_full, about["name"]), **about))
            batches = []
    return sheets, ending["sheet_names"]


def cannot_open(code: str) -> UnreadableFile:
    messages = {
        "unsupported_format": Message(
            "Whatever its name says, the file is no text file, workbook or table. "
            "Save the list as CSV or XLSX."
        ),
        "password_protected": Message("The file is protected by a password. Save it without one."),
        "unpacked_too_large": Message(
            "The file unpacks to more than can be read. Save the sheet with the list as CSV, "
            "without the columns that are not needed."
        ),
        "workbook_too_large": Message(
            "The workbook has more than {sheets} sheets or {cells} cells, empty ones included, "
            "or too much text. Save the sheet with the list as CSV.",
            sheets=limits.MAX_WORKBOOK_SHEETS,
            cells=limits.MAX_WORKBOOK_CELLS,
        ),
        "unreadable_workbook": Message(
            "The file is damaged or cut off, or takes too much memory or time to open, as when a "
            "stray cell lies far from the rest. Export it again, or save the sheet as CSV."
        ),
    }
    return refusal(code, messages[code])


def _convert(content: bytes, format_name: str, sheet_name: str | None, may_skim: bool) -> bytes:
    request = {
        "format": format_name,
        "may_skim": may_skim,
        "sheet": sheet_name.strip().lower()[:_MAX_SHEET_NAME_LENGTH] if sheet_name else None,
        "limits": {
            "unpacked_bytes": limits.MAX_UNPACKED_BYTES,
            "text_bytes": limits.MAX_FILE_BYTES,
            "sheets": limits.MAX_WORKBOOK_SHEETS,
            "cells": limits.MAX_WORKBOOK_CELLS,
            "memory_bytes": limits.MAX_WORKBOOK_MEMORY_BYTES,
            "seconds": limits.MAX_WORKBOOK_SECONDS,
        },
    }
    try:
        return subprocess.run(
            [sys.executable, "-P", "-c", _PROGRAM, json.dumps(request), Path(__file__).parent],
            input=content,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,  # The parsers' errors can quote cells.
            timeout=limits.MAX_WORKBOOK_SECONDS,
            check=True,
        ).stdout
    except subprocess.SubprocessError:
        raise cannot_open("unreadable_workbook") from None
