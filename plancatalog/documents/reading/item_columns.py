"""Chooses the column of identifiers, and watches the other columns that say which meter it is."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise
from operator import itemgetter

from plancatalog.language import Message

from . import words
from .header import Header, OpenedFile, WantedColumn, header_keys, open_file, warn_of_sheet
from .identifiers import is_long_number, is_prose, shape
from .problems import Choice, Remarks, quoted, refusal
from .sheets import Cells, cell_text, is_blank

_COUNTING_NUMBER = re.compile(r"(0|[1-9][0-9]{0,6})\.?")


def wanted_identifier_column(choice: str | int | None) -> WantedColumn:
    return WantedColumn(words.IDENTIFIER_HEADERS, "column", choice)


def open_item_file(
    content: bytes,
    wanted: Sequence[WantedColumn],
    *,
    sheet: str | None,
    encoding: str | None,
    remarks: Remarks,
) -> OpenedFile:
    """A file whose rows are about items. The first of `wanted` holds the identifier."""

    def score(cells: Cells) -> int:
        keys = header_keys(cells)
        if not wanted[0].score(keys):  # "Passed" heads a column, but is a result as well.
            keys = [key for key in keys if key not in words.CONFORMING]
        return sum(column.score(keys) for column in wanted)

    known = {key for column in wanted for key in (*column.usual_headers, column.chosen_key) if key}
    opened = open_file(
        content, sheet=sheet, encoding=encoding, score=score, known_headers=known, remarks=remarks
    )
    if opened.header.rows:
        return opened
    return OpenedFile(_unknown_header(opened.header, wanted[0], remarks), opened.other_sheets)


def _numbers_in(header: Header, index: int) -> list[str]:
    """A column's first values, without those that read like words."""
    return [text for text in header.values(index) if not is_prose(text)]


def _unknown_header(no_header: Header, wanted: WantedColumn, remarks: Remarks) -> Header:
    """The last filled row above the first identifier, if there is one."""
    with_numbers = [index for index in no_header.filled_columns if _numbers_in(no_header, index)]
    if candidates := wanted.chosen(no_header) or with_numbers:
        header, sheet = no_header, no_header.sheet
        for row, cells in enumerate(sheet.head, 1):
            text = cell_text(cells, candidates[0])
            if not is_prose(text):
                if header.rows:
                    message = Message("Taken as the header, though its words are not known.")
                    remarks.warn(message, header.last_row)
                return header
            if any(map(str.isalpha, text)) and not any(map(is_long_number, cells)):
                header = Header(sheet, range(row, row + 1), tuple(cells))
    message = Message('No identifiers were found. Head their column "identifier".')
    raise wanted.refusal("column_not_found", message, no_header)


class IdentifierColumn:
    """Every other column that could hold the identifier must agree with this one."""

    def __init__(
        self,
        opened: OpenedFile,
        wanted: WantedColumn,
        remarks: Remarks,
        *,
        bare_width: int = 1,  # How many columns a file has that needs no header.
        sample: Collection[str] | None = None,
        one_lot: bool = True,
    ) -> None:
        self._header, self._remarks, self._sample = opened.header, remarks, sample
        self._wanted = wanted
        if chosen := wanted.chosen(self._header):
            self.index, *self._rivals = chosen
        else:
            self.index, *self._rivals = self._candidates(bare_width)
        differing = [i for i in self._rivals if any(self._differ(c, i) for c in self._first_rows)]
        if differing:
            among = sorted([self.index, *differing])
            raise wanted.refusal("ambiguous_column", self._several(among), self._header, among)
        self._descriptions: dict[int, tuple[str, set[str]]] = {
            index: (role, set())
            for role, headers in words.DESCRIPTION_HEADERS.items()
            for index in self._header.indexes(headers)
            if one_lot and index != self.index
        }
        self._check_lines_above()
        self._name_other_sheets(opened)

    @property
    def indexes(self) -> list[int]:
        return [self.index, *self._rivals]

    def check(self, rows: Sequence[int], batch: list[Cells]) -> None:
        """Looks at the other columns of rows that are items. It keeps none of their values."""
        for index in self._rivals:
            for row, cells in zip(rows, batch, strict=True):
                if self._differ(cells, index):
                    among = sorted([self.index, index])
                    choice = Choice("column", self._header.candidates(among))
                    raise refusal("ambiguous_column", self._several(among), row, choice)
        for index, (role, seen) in list(self._descriptions.items()):
            try:
                texts = set(map(itemgetter(index), batch))
            except IndexError:
                texts = {cell_text(cells, index) for cells in batch}
            seen |= {words.key(cell_text([text], 0)) for text in texts} - {""}
            if len(seen) > 1:
                self._remarks.warn(_varies(role, quoted(self._header.text(index))))
                del self._descriptions[index]

    @property
    def _first_rows(self) -> list[Cells]:
        rows = self._header.first_data
        return [cells for cells in rows if not words.TOTAL_WORD.search(" ".join(cells))]

    def _differ(self, cells: Cells, rival: int) -> bool:
        own, other = cell_text(cells, self.index), cell_text(cells, rival)
        return (
            own != other
            and not (is_prose(own) or is_prose(other))
            and words.key(own) != words.key(other)
        )

    def _several(self, among: list[int]) -> Message:
        return Message(
            "Several columns could hold the identifier: {columns}. Give the right one as "
            "`column`, by its header or its position from 1. If the list goes on in another "
            "column, put it into one.",
            columns=self._header.names(among),
        )

    def _candidates(self, bare_width: int) -> list[int]:
        header = self._header
        filled = header.filled_columns
        named = header.indexes(words.IDENTIFIER_HEADERS)
        if not named and len(filled) == bare_width and (bare_width == 1 or not header.rows):
            named = filled[:1]
        if not named:
            message = Message(
                "No column has a header that is known to mean the identifier. The columns are "
                "{columns}. Give the right one as `column`, by its header or its position from 1.",
                columns=header.names(filled),
            )
            raise self._wanted.refusal("column_not_found", message, header)
        likely = [index for index in named if not self._counts_rows(index)]
        if not likely:
            message = Message(
                "Column {position} counts 1, 2, 3, like row numbers. Give the column with the "
                "meters' numbers as `column`, even if it is this one.",
                position=named[0] + 1,
            )
            if len(filled) > bare_width or header.key(named[0]) != "identifier":
                raise self._wanted.refusal("ambiguous_column", message, header)
            self._remarks.warn(
                Message("The identifiers count 1, 2, 3. Check that they are no row numbers.")
            )
            return named
        likely.sort(key=lambda index: all(map(is_prose, header.values(index)[:3])))
        return likely + [i for i in filled if i not in named and self._is_rival(i, likely[0])]

    def _counts_rows(self, index: int) -> bool:
        texts = _numbers_in(self._header, index)
        if self._sample is not None and set(texts) <= set(self._sample):
            return False
        numbers = [int(found[1]) for text in texts if (found := _COUNTING_NUMBER.fullmatch(text))]
        if len(numbers) < max(2, len(texts)) or numbers[0] > 1:
            return False
        steps = sum(after == before + 1 for before, after in pairwise(numbers))
        return 2 * steps >= len(numbers) - 1

    def _may_be_positions(self, index: int) -> bool:
        """Such as 010, 020, 030 under "Item No."."""
        texts = _numbers_in(self._header, index)[:20]
        if not all(text.isdecimal() and len(text) < 7 for text in texts):
            return False
        steps = {int(after) - int(before) for before, after in pairwise(texts)}
        return self._header.key(index).startswith("item") or (
            len(texts) > 2 and steps in ({1}, {10}) and int(texts[0]) < 1000
        )

    def _is_rival(self, index: int, own_index: int) -> bool:
        values = set(_numbers_in(self._header, index))
        if not values or self._counts_rows(index):
            return False
        if self._sample is not None:
            return any(is_long_number(text) and text in self._sample for text in values)
        own = _numbers_in(self._header, own_index)
        shapes = set(map(shape, values))
        if len(values) == 1 < len(self._header.values(index)):
            return False
        if words.IDENTIFIER_STEM.search(self._header.key(index)):
            return True
        if self._may_be_positions(own_index) and all(map(is_long_number, values)):
            return True
        # Many numbers have eight digits, so that alone does not speak against a header.
        is_telling = not self._header.key(index) or all("A" in each for each in shapes)
        return is_telling and shapes <= set(map(shape, own)) and all(map(is_long_number, values))

    def _check_lines_above(self) -> None:
        """Lines above the header are skipped, so none of them may be an item."""
        header = self._header
        shapes = set(map(shape, _numbers_in(header, self.index)))
        for row, cells in enumerate(header.sheet.head[: header.last_row - len(header.rows)], 1):
            if is_blank(cells) or shape(cell_text(cells, self.index)) not in shapes:
                continue
            # Beside a label it is likelier the lot's number or size.
            has_label = any(cell.strip() and is_prose(cell) for cell in cells[: self.index])
            if has_label and words.RESULT_WORDS.isdisjoint(header_keys(cells)):
                self._remarks.warn(Message("Skipped, as it stands above the header."), row)
            else:
                message = Message(
                    "The row looks like an item, but stands above the header in row {header:d}. "
                    "Move the header to the top, or delete the row if it is no item.",
                    header=header.rows[0],
                )
                self._remarks.problem("item_above_header", message, row)

    def _name_other_sheets(self, opened: OpenedFile) -> None:
        shapes = set(map(shape, _numbers_in(self._header, self.index)))
        for sheet in opened.other_sheets:
            texts = (cell_text([cell], 0) for cells in sheet.head for cell in cells if cell)
            if any(is_long_number(text) or shape(text) in shapes for text in texts):
                warn_of_sheet(sheet, self._remarks)


def _varies(role: str, header: str) -> Message:
    if role == "lot":
        return Message(
            "The lot in column {header} is not the same in all rows, but all rows were read as "
            "one lot. If the file holds several lots, send each on its own.",
            header=header,
        )
    if role == "manufacturer":
        return Message(
            "The manufacturer in column {header} is not the same in all rows. "
            "Check that these meters may form one lot.",
            header=header,
        )
    return Message(
        "The model in column {header} is not the same in all rows. "
        "Check that these meters may form one lot.",
        header=header,
    )
