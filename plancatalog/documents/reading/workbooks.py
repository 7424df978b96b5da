"""Opens XLSX, XLS and ODS files, in a process of their own with limited time and memory."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path

from . import limits
from .problems import UnreadableFile, quoted, quoted_list, refusal
from .sheets import Sheet

WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_PROGRAM = Path(__file__).with_name("workbook_process.py")
_MAX_SHEET_NAME_LENGTH = 255
_SAVE_AS_CSV = "Save the sheet with the list as CSV."
_MESSAGES = {
    "unsupported_format": "The file is an archive or document, but no XLSX, XLS or ODS workbook. "
    "Send the list in one of these formats, or as CSV.",
    "password_protected": "The workbook is protected by a password. Save it without one.",
    "unpacked_too_large": "The workbook unpacks to more than "
    f"{limits.MAX_UNPACKED_BYTES // limits.MIB} MiB. {_SAVE_AS_CSV}",
    "workbook_too_large": f"The workbook has more than {limits.MAX_WORKBOOK_SHEETS} sheets or "
    f"{limits.MAX_WORKBOOK_CELLS:,} cells, empty ones included, or too much text. {_SAVE_AS_CSV}",
    "unreadable_workbook": "The workbook is damaged, or takes too much memory or time to open, "
    f"as when a stray cell lies far from the rest. {_SAVE_AS_CSV}",
}


def open_workbook(content: bytes, sheet_name: str | None) -> list[Sheet]:
    """The sheet of that name, or else all that are visible."""
    *lines, last_line = _convert(content, sheet_name).splitlines()
    ending = json.loads(last_line)
    if "refused" in ending:
        raise _refusal(ending["refused"])
    sheets = []
    batches: list[bytes] = []
    for line in lines:
        if line.startswith(b"["):
            batches.append(line)
            continue
        about = json.loads(line)
        sheets.append(
            Sheet(
                format=about["format"],
                batches=partial(map, json.loads, batches),
                name=about["name"],
                padded_columns=frozenset(about["padded_columns"]),
            )
        )
        batches = []
    if sheet_name and not sheets:
        raise refusal(
            "sheet_not_found",
            f"The workbook has no sheet {quoted(sheet_name)}. "
            f"Give one of these as `sheet`: {quoted_list(ending['sheet_names'])}.",
        )
    return sheets


def _convert(content: bytes, sheet_name: str | None) -> bytes:
    request = {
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
            # -P keeps the program's neighbours from hiding modules of the standard library.
            [sys.executable, "-P", _PROGRAM, json.dumps(request)],
            input=content,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,  # calamine's errors can quote cells.
            timeout=limits.MAX_WORKBOOK_SECONDS,
            check=True,
        ).stdout
    except subprocess.SubprocessError:
        raise _refusal("unreadable_workbook") from None


def _refusal(code: str) -> UnreadableFile:
    return refusal(code, _MESSAGES[code])
