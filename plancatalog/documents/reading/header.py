"""Finds the sheet that holds the data, its header, and the columns that the header names."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property

from plancatalog.language import Message

from . import words
from .conversion.appearance import MERGED_FROM_ABOVE
from .formats import open_sheets
from .identifiers import is_long_number, is_prose, shape
from .problems import Choice, Remarks, UnreadableFile, printable, quoted, quoted_list, refusal
from .sheets import HEAD_ROWS, Cells, Score, Sheet, cell_marks, cell_text, is_blank, is_ruling

_MAX_HEADER_LENGTH = 200
_COLUMNS_SEARCHED = 500
_MAX_CANDIDATES = 30
_LETTER = re.compile(r"[^\W\d]")
_NUMBER = re.compile(r"[-+−]?\d[\d.,]*")
_SUBHEADING = re.compile(r"\D*|[^\W\d]{1,9} ?\d\d?\W*|[(\[].*[)\]]")  # "Q1", "Ac", "[m³/h]"
_FOOTNOTE_MARKS = "*⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾) "


def header_keys(cells: Cells) -> list[str]:
    return [
        words.key(cell_text(cells, index).rstrip(_FOOTNOTE_MARKS))
        if len(cell) <= _MAX_HEADER_LENGTH and _LETTER.search(cell)
        else ""
        for index, cell in enumerate(cells[:_COLUMNS_SEARCHED])
    ]


@dataclass(frozen=True)
class Header:
    """The header of a sheet. Without one, `rows` and `cells` are empty."""

    sheet: Sheet
    rows: range = range(0)  # Counted from 1.
    cells: tuple[str, ...] = ()

    @cached_property
    def keys(self) -> list[str]:
        return header_keys(list(self.cells))

    @property
    def last_row(self) -> int:
        return self.rows[-1] if self.rows else 0

    @cached_property
    def first_data(self) -> list[Cells]:
        """The first rows below, by which the columns are judged."""
        below = self.sheet.head[self.last_row :]
        return [cells for cells in below if not (is_blank(cells) or is_ruling(cells))]

    @cached_property
    def width(self) -> int:
        return min(max(map(len, [self.cells, *self.first_data])), _COLUMNS_SEARCHED)

    @property
    def filled_columns(self) -> list[int]:
        return [index for index in range(self.width) if self.values(index)]

    def key(self, index: int) -> str:
        return self.keys[index] if index < len(self.keys) else ""

    def text(self, index: int) -> str:
        return cell_text(list(self.cells), index)

    def values(self, index: int) -> list[str]:
        return [text for cells in self.first_data if (text := cell_text(cells, index))]

    def indexes(self, keys: Collection[str]) -> list[int]:
        return [index for index, key in enumerate(self.keys) if key in keys]

    def names(self, indexes: Iterable[int]) -> str:
        """Columns by their headers, or by their positions where those tell nothing."""
        shown = list(indexes)[:_MAX_CANDIDATES]
        texts = [self.text(index) for index in shown]
        if all(texts) and len(set(texts)) == len(texts):
            return quoted_list(texts)
        return ", ".join(str(index + 1) for index in shown)

    def candidates(self, indexes: Iterable[int]) -> list[tuple[str, Message]]:
        """Columns to choose from. They are told by header and shape, and never by a value."""
        return [(str(index + 1), self._label(index)) for index in indexes][:_MAX_CANDIDATES]

    def _label(self, index: int) -> Message:
        if text := self.text(index):
            return Message("Column {position}: {header}", position=index + 1, header=quoted(text))
        return Message(
            "Column {position}, with values shaped like {shape}",
            position=index + 1,
            shape=printable(shape("".join(self.values(index)[-1:]))),
        )


@dataclass(frozen=True)
class WantedColumn:
    usual_headers: frozenset[str]
    option: str  # The argument by which a caller chooses this column.
    choice: str | int | None  # A header, or a position counted from 1.

    @property
    def chosen_key(self) -> str:
        is_header = isinstance(self.choice, str) and self._positions is None
        return words.key(str(self.choice)) if is_header else ""

    def score(self, keys: list[str]) -> int:
        """How surely a row with these keys is the header: a name given beats a usual one."""
        if self.chosen_key and self.chosen_key in keys:
            return 2
        return int(not self.usual_headers.isdisjoint(keys))

    def chosen(self, header: Header) -> list[int]:
        """The columns that the caller has named, if any."""
        if self._positions is not None:
            for position in self._positions:
                if not 1 <= position <= header.width:
                    message = Message(
                        "`{option}` is {position}, but the columns are numbered 1 to {width}.",
                        option=self.option,
                        position=position,
                        width=header.width,
                    )
                    raise self.refusal("column_not_found", message, header)
            return [position - 1 for position in dict.fromkeys(self._positions)]
        if not self.chosen_key:
            return []
        if not (found := header.indexes({self.chosen_key})):
            message = Message(
                "No column is headed {header}. Give the right one as `{option}`, by its header "
                "or its position from 1.",
                header=quoted(str(self.choice)),
                option=self.option,
            )
            raise self.refusal("column_not_found", message, header)
        return found

    def refusal(
        self, code: str, message: Message, header: Header, among: Iterable[int] = ()
    ) -> UnreadableFile:
        indexes = list(among) or header.filled_columns
        return refusal(code, message, choice=Choice(self.option, header.candidates(indexes)))

    @property
    def _positions(self) -> list[int] | None:
        text = str(self.choice)
        if not re.fullmatch(r"\s*-?[0-9]{1,6}(?:\s*,\s*[0-9]{1,6})*\s*", text):
            return None
        return [int(position) for position in text.split(",")]


@dataclass(frozen=True)
class OpenedFile:
    header: Header
    other_sheets: list[Sheet]  # Those that were looked at.


def open_file(
    content: bytes,
    *,
    sheet: str | None,
    encoding: str | None,
    score: Score,
    known_headers: Collection[str],
    remarks: Remarks,
) -> OpenedFile:
    """The sheet with the best header."""
    sheets, names = open_sheets(content, sheet=sheet, encoding=encoding, score=score)
    if sheet and not sheets:
        message = Message(
            "The workbook has no sheet {sheet}. Give one of these as `sheet`: {sheets}.",
            sheet=quoted(sheet),
            sheets=quoted_list(names),
        )
        raise refusal("sheet_not_found", message, choice=_sheet_choice(names))
    filled = [each for each in sheets if not all(map(is_blank, each.head))]
    if not filled:
        message = Message("The file is empty, or starts with a long run of empty rows.")
        raise refusal("empty_file", message)
    headers = [_find_header(each, score, known_headers) for each in filled]
    scores = [score(list(header.cells)) for header in headers]
    best = [header for header, points in zip(headers, scores, strict=True) if points == max(scores)]
    if len(best) > 1:
        raise several_sheets(header.sheet for header in best)
    if unopened := [name for name in names if name not in {each.name for each in sheets}]:
        remarks.warn(
            Message.plural(
                "The workbook also has the sheet {sheets}, which is hidden or was not chosen. "
                "It was not read.",
                "The workbook also has the sheets {sheets}, which are hidden or were not chosen. "
                "They were not read.",
                count=len(unopened),
                sheets=quoted_list(unopened),
            )
        )
    if best[0].sheet.looks_are_unknown:
        remarks.warn(
            Message(
                "The sheet's formatting could not be read. Hidden rows, strike-through and zeros "
                "that a number format adds may have been missed, so check what was read."
            )
        )
    return OpenedFile(best[0], [each for each in filled if each is not best[0].sheet])


def several_sheets(sheets: Iterable[Sheet]) -> UnreadableFile:
    names = [sheet.name or "" for sheet in sheets]
    message = Message(
        "Several sheets could hold the data: {sheets}. If they belong together, put their rows "
        "on one sheet. If only one counts, give its name as `sheet`.",
        sheets=quoted_list(names),
    )
    return refusal("ambiguous_sheet", message, choice=_sheet_choice(names))


def warn_of_sheet(sheet: Sheet, remarks: Remarks) -> None:
    remarks.warn(
        Message(
            "The sheet {sheet} holds numbers too, but was not read.", sheet=quoted(sheet.name or "")
        )
    )


def _sheet_choice(names: list[str]) -> Choice:
    return Choice("sheet", [(name, printable(name)) for name in names])


def _find_header(sheet: Sheet, score: Score, known: Collection[str]) -> Header:
    head = sheet.head
    best, best_points = Header(sheet), 0
    for row, cells in enumerate(head[:HEAD_ROWS], 1):
        if row <= best.last_row or is_blank(cells) or _is_label_with_value(cells, known):
            continue
        found, points = Header(sheet, range(row, row + 1), tuple(cells)), score(cells)
        if row < len(head) and _could_be_subheadings(below := head[row]):
            joined = _joined(cells, below, known)
            if score(joined) > max(points, score(below)) or (
                points and _continues(found, below, known)
            ):
                found, points = Header(sheet, range(row, row + 2), tuple(joined)), score(joined)
        if points > best_points or (
            points == best_points > 0 and _heads_nothing(best, found, known)
        ):
            best, best_points = found, points
    return best


def _is_label_with_value(cells: Cells, known: Collection[str]) -> bool:
    """As in the selection that a report repeats on top: "Serial number; 52101; to; 52148"."""
    texts = [text for index in range(min(len(cells), 20)) if (text := cell_text(cells, index))]
    return len(texts) > 1 and is_long_number(texts[1]) and words.key(texts[0]) in known


def _heads_nothing(earlier: Header, later: Header, known: Collection[str]) -> bool:
    """Whether what seemed to be the header is only a label above the true one."""
    if not all(_SUBHEADING.fullmatch(cell) or is_prose(cell) for cell in later.cells):
        return False
    between = earlier.sheet.head[earlier.last_row : later.rows[0] - 1]
    first = min(earlier.indexes(known), default=0)
    return earlier.keys != later.keys and all(is_prose(cell_text(c, first)) for c in between)


def _could_be_subheadings(cells: Cells) -> bool:
    texts = [cell_text(cells, index) for index in range(min(len(cells), _COLUMNS_SEARCHED))]
    return (
        not (is_blank(cells) or is_ruling(cells))
        and all(len(text) <= _MAX_HEADER_LENGTH and _SUBHEADING.fullmatch(text) for text in texts)
        and not any(
            words.key(text) in words.RESULT_WORDS and not cell_marks(cells, index)
            for index, text in enumerate(texts)
        )
    )


def _continues(header: Header, below: Cells, known: Collection[str]) -> bool:
    """Whether a row belongs to the header, and is no item that lacks its identifier."""
    first = min(header.indexes(known), default=0)
    if MERGED_FROM_ABOVE in cell_marks(below, first):
        return True
    if cell_text(below, first)[:1] not in ("", "[", "("):
        return False
    data = header.first_data[1] if len(header.first_data) > 1 else []
    return any(
        text[0] in "[(%"
        or not header.text(index)
        or words.key(text) in known
        or _NUMBER.fullmatch(cell_text(data, index))
        for index in range(header.width)
        if (text := cell_text(below, index))
    )


def _joined(upper: Cells, lower: Cells, known: Collection[str]) -> Cells:
    """Two rows as one header. A heading may stand over several subheadings."""
    joined, heading = [], ""
    for index in range(min(max(len(upper), len(lower)), _COLUMNS_SEARCHED)):
        subheading = cell_text(lower, index)
        top = cell_text(upper, index) or (heading if subheading else "")
        heading = top if subheading else ""
        both = top if top == subheading else f"{top} {subheading}".strip()
        joined.append(next((t for t in (both, subheading, top) if words.key(t) in known), both))
    return joined
