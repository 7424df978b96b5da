"""Tells a file's format by its content, and picks the sheet to read."""

import re
from collections.abc import Callable

from .delimited import open_delimited
from .limits import MAX_FILE_BYTES, MIB
from .problems import Findings, quoted, quoted_list, refusal
from .sheets import Cells, Sheet, is_blank
from .workbooks import WORKBOOK_SIGNATURES, open_workbook

# Some ERP systems save HTML, MHTML or XML under the name ".xls".
_OTHER_FORMATS = re.compile(
    rb"%PDF|\x89PNG|\xff\xd8\xff|\x1f\x8b|7z\xbc\xaf|Rar!|\{\\rtf|MIME-Version"
    rb"|(?:\xef\xbb\xbf)?\s{0,99}<(?:\?xml|!doctype|html|table)",
    re.IGNORECASE,
)
_LIKE_AN_IDENTIFIER = re.compile(r"[A-Z\d]{0,20}\d{5}")


def open_sheet(
    content: bytes,
    *,
    sheet: str | None,
    encoding: str | None,
    score: Callable[[Cells], int],
    findings: Findings,
) -> Sheet:
    """The sheet that holds the data. `score` says how much a row looks like its header."""
    if len(content) > MAX_FILE_BYTES:
        raise refusal(
            "file_too_large",
            f"The file is larger than {MAX_FILE_BYTES // MIB} MiB. "
            "Delete the columns that are not needed.",
        )
    if _OTHER_FORMATS.match(content):
        raise refusal(
            "unsupported_format",
            "Whatever its name says, the file is not CSV, TXT, XLSX, XLS or ODS. "
            "Save it in one of these formats.",
        )
    if content.startswith(WORKBOOK_SIGNATURES):
        sheets = open_workbook(content, sheet)
    else:
        sheets = [open_delimited(content, encoding, score)]
    filled = [each for each in sheets if not all(map(is_blank, each.head))]
    if not filled:
        raise refusal("empty_file", "The file is empty, or starts with a long run of empty rows.")
    return _best_sheet(filled, score, findings)


def _best_sheet(sheets: list[Sheet], score: Callable[[Cells], int], findings: Findings) -> Sheet:
    scores = [max(map(score, sheet.head)) for sheet in sheets]
    best = [sheet for sheet, points in zip(sheets, scores, strict=True) if points == max(scores)]
    if len(best) > 1:
        raise refusal(
            "ambiguous_sheet",
            "Several sheets could hold the data. Give one of these as `sheet`: "
            f"{quoted_list(sheet.name or '' for sheet in best)}.",
        )
    for sheet in sheets:
        cells = (cell for row in sheet.head for cell in row)
        if sheet is not best[0] and any(map(_LIKE_AN_IDENTIFIER.fullmatch, cells)):
            findings.warn(
                f"The sheet {quoted(sheet.name or '')} holds numbers too, but was not read."
            )
    return best[0]
