"""How a cell is shown, beyond its value, and how that is written into its text."""

import datetime
import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cache
from itertools import chain, groupby, repeat
from operator import attrgetter
from typing import Any, NamedTuple

# Marks stand before a cell's text. Unicode keeps these code points for a program's own use.
HIDDEN = "\ufdd0"
STRUCK = "\ufdd1"
PARTLY_STRUCK = "\ufdd2"
UNCALCULATED = "\ufdd3"
MAYBE_STALE = "\ufdd4"
UNCLEAR_FORMAT = "\ufdd5"
MERGED_FROM_ABOVE = "\ufdd6"
MARKS = "\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4\ufdd5\ufdd6"

MAX_COLUMNS = 16_384  # As in Excel.
PERCENT_FORMATS = {9: "0%", 10: "0.00%"}  # Excel's own, which no workbook spells out.

_RAISED_SIGN = "⁽"  # Stands for a superscript that Unicode lacks.
_RAISED = dict(zip("0123456789 ", "⁰¹²³⁴⁵⁶⁷⁸⁹ ", strict=True))
_EXACT_BELOW = 1e15  # Spreadsheets keep 15 digits.
_FORMAT_PART = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|.', re.IGNORECASE)


class Refused(Exception):
    """Carries the code of the problem."""


class Style(NamedTuple):
    number_format: str = ""
    struck: bool = False
    raised: bool = False

    @property
    def matters(self) -> bool:
        adds_to_number = _template(self.number_format) != () or _is_percent(self.number_format)
        return self.struck or self.raised or adds_to_number


PLAIN = Style()
Runs = list[tuple[str, Style]]


class Look(NamedTuple):
    """What is special about one cell. Rows and columns count from 0."""

    row: int
    column: int
    style: Style = PLAIN
    runs: Runs | None = None  # Takes the place of the value.
    mark: str = ""  # HIDDEN applies to the whole row.
    span: tuple[int, int] = (1, 1)  # Rows and columns.


def merged(first_row: int, first_column: int, last_row: int, last_column: int) -> Look:
    span = (last_row - first_row + 1, last_column - first_column + 1)
    return Look(first_row, first_column, span=span)


def shown_rows(rows: Iterable[list[Any]], looks: Iterable[Look]) -> Iterator[list[str]]:
    """Rows of values as rows of text. `looks` come in the order of their rows."""
    groups = groupby(looks, attrgetter("row"))
    next_row, group = next(groups, (None, iter(())))
    merges: list[tuple[Look, str]] = []
    # A formula without a value may stand below the last value.
    for number, values in enumerate(chain(rows, repeat(None))):
        if values is None and next_row is None:
            return
        cells = [v if type(v) is str else as_text(v) for v in values or ()]
        if merges:
            merges = [merge for merge in merges if number < merge[0].row + merge[0].span[0]]
            for look, text in merges:
                _cover(cells, look, text and MERGED_FROM_ABOVE + text)
        if number == next_row:
            merges += _apply(list(group), values or [], cells)
            next_row, group = next(groups, (None, iter(())))
            if next_row is not None and next_row < number:
                raise Refused("unreadable_workbook")
        yield cells


def _apply(looks: list[Look], values: list[Any], cells: list[str]) -> list[tuple[Look, str]]:
    """Changes `cells`, and gives the merged ones with their text."""
    merges = []
    is_hidden = False
    for look in looks:
        column = look.column
        if look.mark == HIDDEN:
            is_hidden = True
        elif column < len(cells) or look.mark or look.runs:
            cells += [""] * (column + 1 - len(cells))
            value = values[column] if column < len(values) else ""
            if look.runs is not None:
                cells[column] = _text_of_runs(look.runs)
            elif look.style != PLAIN:
                text = _formatted(value, cells[column], look.style.number_format)
                is_plain = not (look.style.struck or look.style.raised)
                cells[column] = text if is_plain else _text_of_runs([(text, look.style)])
            cells[column] = look.mark + cells[column]
            if look.span != (1, 1):
                merges.append(look)
    found = [(look, cells[look.column]) for look in merges]
    for look, text in found:
        _cover(cells, look, text)
    if is_hidden:
        cells[:] = [cell and HIDDEN + cell for cell in cells]
    return found


def _cover(cells: list[str], look: Look, text: str) -> None:
    """Values that lie under a merged cell are not shown."""
    cells += [""] * (look.column + 1 - len(cells))
    covered = len(cells[look.column + 1 : look.column + look.span[1]])
    cells[look.column : look.column + 1 + covered] = [text] + [""] * covered


def _text_of_runs(runs: Runs) -> str:
    text = "".join(
        "".join(_RAISED.get(c, _RAISED_SIGN) for c in part) if style.raised else part
        for part, style in runs
    )
    struck = {style.struck for part, style in runs if part.strip()}
    if True not in struck:
        return text
    return (PARTLY_STRUCK if False in struck else STRUCK) + text


def as_text(value: object) -> str:
    if type(value) is float or type(value) is int:
        if abs(value) >= _EXACT_BELOW:
            return f"{value:.5E}"
        return str(int(value)) if value % 1 == 0 else str(value)
    if isinstance(value, datetime.date):
        return f"{value:%d.%m.%Y}"  # The form that no identifier has.
    return str(value)


def _formatted(value: object, text: str, number_format: str) -> str:
    """A number with the zeros, letters or percent sign that its format adds. None is rounded."""
    if _is_percent(number_format) and type(value) in (int, float):
        return f"{Decimal(f'{value:.15g}').scaleb(2):f}%"
    template = _template(number_format)
    if template == () or not text:
        return text
    if template and "@" in template:
        return "".join(text if part == "@" else part.removeprefix("\\") for part in template)
    if isinstance(value, str) or not text.isdecimal():
        return text
    if template is None:
        return UNCLEAR_FORMAT + text
    if set(template) == {"0"}:
        return text.zfill(len(template))
    places = [index for index, part in enumerate(template) if part in ("0", "#")]
    shown = [part.removeprefix("\\") for part in template]
    for index in reversed(places):
        digits = text if index == places[0] else text[-1:]
        shown[index], text = digits or template[index].strip("#"), text[:-1]
    return "".join(shown)


@cache
def _is_percent(number_format: str) -> bool:
    """Such a cell shows a hundred times its value. A sign in quotation marks is only a label."""
    return "%" in _FORMAT_PART.findall(number_format)


@cache
def _template(number_format: str) -> tuple[str, ...] | None:
    """A format's places, and its literals after a backslash.

    Empty if the format adds nothing to a whole number's digits, and None if we cannot tell what.
    """
    parts: list[str] = []
    for part in _FORMAT_PART.findall(number_format):
        if part == ";":
            break
        if part[0] in '"\\':
            parts.append("\\" + (part[1:-1] if part[0] == '"' else part[1:]))
        elif part.lower() == "general":
            parts.append("#")
        elif part[0] not in "[_*":
            parts.append(part if part in "0#?@.,%" or part.isalpha() else "\\" + part)
    signs = "".join(part for part in parts if part[0] != "\\")
    pads = signs.partition(".")[0].count("0") > 1
    if not re.fullmatch(r"[0#]+|@", signs) or re.search(r"\[[<>=]", number_format):
        return None if pads else ()
    literals = "".join(part[1:] for part in parts if part[0] == "\\")
    is_unit = re.fullmatch(r"[0#]+ \D*", "".join(part.removeprefix("\\") for part in parts))
    return tuple(parts) if pads or (literals.strip() and not is_unit) else ()
