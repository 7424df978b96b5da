"""Reads the list of a lot's items."""

import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from statistics import median_low

from plancatalog.language import Message

from . import words
from .header import Header
from .identifiers import (
    USUAL_CHARACTERS,
    identifier_from_cell,
    identifier_from_value,
    plain_identifiers,
    spaced_shapes,
)
from .item_columns import IdentifierColumn, open_item_file, wanted_identifier_column
from .limits import MAX_ITEMS
from .problems import BadCell, Choice, Remarks, RemarksOnValues, quoted, quoted_list, refusal
from .rows import DataRows, ReadOrSkip, Record
from .shapes import Oddity, Shape, ShapeJudge, Surroundings
from .sheets import Cells
from .summary import Summary, summarize

_WIDE_GAP = re.compile(r"\S {2,}\S")
# A whole number and something more, as in "00052101 2019", or "1 00052101".
_TWO_VALUES = re.compile(r"\d{6} +\S|^\d+ +\S*\d{6}$|\S {2,}\S")
_UNUSUAL_CHARACTERS = Message(
    "The identifier holds characters other than A–Z, 0–9, -, _ and /. "
    "Check that it is written as on the item."
)
_ODD_ROWS = Choice(
    "odd_rows",
    [
        ("skip", Message("None of these rows is a meter")),
        ("read", Message("All of these rows are meters")),
    ],
)


@dataclass(frozen=True)
class ItemList:
    identifiers: list[str]
    warnings: list[Message]
    summary: Summary | None  # None for a list that came as values.


def read_items(
    content: bytes,
    *,
    column: str | int | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    hidden_rows: ReadOrSkip | None = None,
    odd_rows: ReadOrSkip | None = None,
) -> ItemList:
    """The normalized identifiers in a file, in its order. Raises UnreadableFile.

    `column` is a header, or a position counted from 1.
    """
    remarks, wanted = Remarks(), wanted_identifier_column(column)
    opened = open_item_file(content, [wanted], sheet=sheet, encoding=encoding, remarks=remarks)
    header, chosen = opened.header, IdentifierColumn(opened, wanted, remarks)
    rows = DataRows(
        header, [chosen.index], remarks, list_columns=chosen.indexes, hidden_rows=hidden_rows
    )
    items = ItemsOfFile(header, remarks)
    for first_row, batch, is_last in with_last(rows.batches()):
        items.add_batch(rows, chosen, first_row, batch, is_last=is_last)
    shapes = items.judge_shapes(odd_rows)
    items.finish()
    columns = [("identifier", chosen.index)]
    summary = summarize(header, columns, items.identifiers, remarks, shapes=shapes)
    return ItemList(items.identifiers, remarks.warnings, summary)


def items_from_values(values: Sequence[str]) -> ItemList:
    """The same for identifiers sent as a list. A problem's row is its position from 1."""
    _require_within_limit(len(values))
    remarks = RemarksOnValues()
    items = _Items(remarks)
    if identifiers := plain_identifiers(list(values)):
        items.extend(identifiers, range(1, len(values) + 1))
    else:
        for position, text in enumerate(values, 1):
            try:
                items.append(identifier_from_value(text), position)
            except BadCell as bad:
                remarks.bad_cell(bad, position)
    items.finish()
    return ItemList(items.identifiers, remarks.warnings, None)


class _Items:
    """The identifiers read so far, with their rows."""

    def __init__(self, remarks: Remarks) -> None:
        self.identifiers: list[str] = []
        self.rows = array("L")
        self._remarks = remarks

    def append(self, identifier: str, row: int) -> None:
        if not USUAL_CHARACTERS.fullmatch(identifier):
            self._remarks.warn(_UNUSUAL_CHARACTERS, row)
        self.extend([identifier], [row])

    def extend(self, identifiers: list[str], rows: Iterable[int]) -> None:
        self.identifiers += identifiers
        self.rows.extend(rows)
        _require_within_limit(len(self.identifiers))

    def finish(self) -> None:
        if len(set(self.identifiers)) < len(self.identifiers):
            first_rows: dict[str, int] = {}
            for identifier, row in zip(self.identifiers, self.rows, strict=True):
                if (first_row := first_rows.setdefault(identifier, row)) != row:
                    message = self._duplicate(quoted(identifier), first_row)
                    self._remarks.problem("duplicate_identifier", message, row)
        self._remarks.raise_problems()
        if not self.identifiers:
            raise refusal("no_rows", Message("The list holds no items."))

    def _duplicate(self, identifier: str, first: int) -> Message:
        return Message(
            "{identifier} is the same meter as in item {first:d}. List each meter once.",
            identifier=identifier,
            first=first,
        )


class ItemsOfFile(_Items):
    def __init__(self, header: Header, remarks: Remarks) -> None:
        super().__init__(remarks)
        self._header = header
        self._judge = ShapeJudge(self.identifiers)
        self._usually_filled = median_low(map(_filled, header.first_data or [[]]))

    def add_batch(
        self,
        rows: DataRows,
        chosen: IdentifierColumn,
        first_row: int,
        batch: list[Cells],
        *,
        is_last: bool,
    ) -> None:
        texts = None if is_last else rows.plain_keys(batch)
        if texts and self.add_plain(texts, first_row):
            chosen.check(range(first_row, first_row + len(batch)), batch)
            return
        records = [r for r in rows.records(first_row, batch) if self.add(r, near_end=is_last)]
        chosen.check([record.row for record in records], [record.cells for record in records])

    def add_plain(self, texts: list[str], first_row: int) -> bool:
        """Adds a whole batch, or nothing if one of it needs a closer look."""
        identifiers = plain_identifiers(texts)
        if not identifiers:
            return False
        if identifiers is not texts and any(map(_TWO_VALUES.search, spaced_shapes(texts))):
            return False
        if not self._judge.takes_in_bulk(identifiers):
            return False
        self.extend(identifiers, range(first_row, first_row + len(texts)))
        return True

    def add(self, record: Record, *, near_end: bool) -> bool:
        """Whether the row was added as one that is surely no total."""
        [text], row = record.values, record.row
        try:
            identifier = self._identifier(text, row)
        except BadCell as bad:
            self._remarks.bad_cell(bad, row)
            return False
        self.append(identifier, row)
        is_marked = record.has_total_label or record.follows_gap or near_end
        if not is_marked and self._judge.takes(identifier):
            return True
        surroundings = Surroundings(
            has_total_label=record.has_total_label,
            has_total_word=words.TOTAL_WORD.search(" ".join(record.cells)) is not None,
            stands_apart=record.follows_gap or 2 * _filled(record.cells) <= self._usually_filled,
            has_spaces=" " in text,
        )
        self._judge.add(identifier, surroundings)
        return not surroundings.speak_of_total

    def judge_shapes(self, odd_rows: ReadOrSkip | None) -> list[Shape]:
        """Takes out what is no item, and gives the shapes of the rest."""
        left_out = set()
        for oddity in self._judge.oddities(first_may_be_title=not self._header.rows):
            row = self.rows[oddity.position]
            if oddity.kind == "total" or odd_rows == "skip":
                self._remarks.skip("total" if oddity.kind == "total" else "odd", row)
            elif odd_rows == "read":
                message = Message("Read as an item, though it is unlike the others.")
                self._remarks.warn(message, row)
                continue
            else:
                self._remarks.problem(*_problem_of(oddity), row, _ODD_ROWS)
            left_out.add(oddity.position)
        shapes = self._judge.shapes(without=left_out)
        if len(shapes) > 1:
            self._remarks.warn(
                Message(
                    "The identifiers have several shapes, as in {examples}. Check that all are "
                    "meters, and that none has lost leading zeros.",
                    examples=quoted_list(shape.example for shape in shapes),
                )
            )
        if left_out:
            self.rows = array("L", (r for at, r in enumerate(self.rows) if at not in left_out))
            self.identifiers[:] = (i for at, i in enumerate(self.identifiers) if at not in left_out)
        return shapes

    def _identifier(self, text: str, row: int) -> str:
        guessed = self._header.sheet.encoding_is_guessed
        identifier = identifier_from_cell(text, encoding_is_guessed=guessed)
        is_joined = " " in text and _TWO_VALUES.search(text)
        if (
            is_joined
            and self._usually_filled == 1
            and (_WIDE_GAP.search(text) or words.IDENTIFIER_HEADERS.isdisjoint(self._header.keys))
        ):
            raise BadCell(
                "not_an_identifier",
                Message(
                    "The row holds several values that only spaces keep apart. Export the list "
                    "with tabs or semicolons between its columns, and with a header."
                ),
            )
        if is_joined:
            message = Message(
                "The identifier was joined from parts with spaces between them. "
                "Check that they are not the values of several columns."
            )
            self._remarks.warn(message, row)
        if not text.isascii() and text.translate(words.HYPHENS) != text:
            self._remarks.warn(Message("A typographic hyphen was read as a plain one."), row)
        return identifier

    def _duplicate(self, identifier: str, first: int) -> Message:
        return Message(
            "{identifier} is the same meter as in row {first:d}. List each meter once.",
            identifier=identifier,
            first=first,
        )


def _problem_of(oddity: Oddity) -> tuple[str, Message]:
    """None of these quotes the cell, which may hold anything."""
    match oddity.kind:
        case "title":
            return "header_needed", Message(
                "The row is unlike those below it, and may be a title. "
                'Put the header "identifier" above the first item.'
            )
        case "date":
            return "not_an_identifier", Message(
                "The cell holds a date, not an identifier. Delete the row if it is no item."
            )
        case "unlike":
            return "odd_identifier", Message(
                "The cell is unlike the other identifiers, and may be a heading, a date or a "
                'note. Mend it, or give `odd_rows` as "read" if all such rows are meters, and as '
                '"skip" if none is.'
            )
    return "ambiguous_total", Message(
        "The row may be a total, a count or a meter. Delete it if it is no meter, or else give "
        '`odd_rows` as "read".'
    )


def with_last(
    batches: Iterator[tuple[int, list[Cells]]],
) -> Iterator[tuple[int, list[Cells], bool]]:
    """Footers stand in the last batch, so it always gets a close look."""
    current = next(batches, None)
    while current:
        following = next(batches, None)
        yield *current, following is None
        current = following


def _filled(cells: Cells) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def _require_within_limit(count: int) -> None:
    if count > MAX_ITEMS:
        message = Message("The list has over {most} items. Split the lot.", most=MAX_ITEMS)
        raise refusal("too_many_items", message)
