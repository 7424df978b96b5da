"""Accounts for each row of a sheet: it is a record, is skipped for a reason, or is a problem."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from operator import itemgetter
from typing import Literal, NamedTuple

from plancatalog.language import Message

from . import words
from .conversion import appearance
from .header import Header
from .identifiers import is_prose, shape
from .limits import MAX_ROWS
from .problems import BadCell, Choice, Remarks, refusal
from .sheets import Cells, cell_marks, cell_text, is_blank, is_ruling

ReadOrSkip = Literal["read", "skip"]
_RAISED = re.compile("[¹²³\u2070-\u207f]")
_DIGITS = re.compile(r"\d+")
_LONG_NUMBER = re.compile(r"\d{5}")
_HIDDEN_ROWS = Choice(
    "hidden_rows",
    [
        ("skip", Message("Only the rows that are shown belong to the lot")),
        ("read", Message("The hidden rows belong to the lot too")),
    ],
)


class Record(NamedTuple):
    row: int
    values: list[str]  # The text of the columns in use.
    cells: Cells
    has_total_label: bool
    follows_gap: bool


class DataRows:
    """The rows below a header. The first of `columns` is the one that every record needs.

    In a list, striking out an identifier takes the meter off, and so may hiding its row. Elsewhere
    neither may, for a result would be lost.
    """

    def __init__(
        self,
        header: Header,
        columns: Sequence[int],
        remarks: Remarks,
        *,
        list_columns: Sequence[int] = (),  # Given for a list: all columns whose looks matter.
        hidden_rows: ReadOrSkip | None = None,
    ) -> None:
        self._header, self._sheet = header, header.sheet.with_looks_of(list_columns or None)
        self._columns, self._key = columns, columns[0]
        self._remarks, self._is_list, self._hidden_rows = remarks, bool(list_columns), hidden_rows
        self._asked_about_hidden_rows = False
        self._last_gap = -1
        for row in range(1, header.rows[0] if header.rows else 0):
            remarks.skip("above_header", row)

    def __iter__(self) -> Iterator[Record]:
        for first_row, batch in self.batches():
            yield from self.records(first_row, batch)

    def batches(self) -> Iterator[tuple[int, list[Cells]]]:
        """All rows below the header, each batch with the number of its first row."""
        rows_read = 0
        for batch in self._sheet.batches():
            skipped = max(self._header.last_row - rows_read, 0)
            if rows_read + len(batch) > MAX_ROWS:
                message = Message("The file has more than {most} rows.", most=MAX_ROWS)
                raise refusal("too_many_rows", message)
            if len(batch) > skipped:
                yield rows_read + skipped + 1, batch[skipped:]
            rows_read += len(batch)

    def records(self, first_row: int, batch: list[Cells]) -> Iterator[Record]:
        for row, cells in enumerate(batch, first_row):
            values = [cell_text(cells, index) for index in self._columns]
            try:
                if reason := self._reason_to_skip(row, cells, values):
                    self._remarks.skip(reason, row)
                    if reason in ("blank", "ruling") and row > self._header.last_row + 1:
                        self._last_gap = row
                    continue
                if self._sheet.separator:
                    self._check_separation(row, cells)
                for index in self._columns:
                    self.check_looks(row, cells, index)
            except BadCell as bad:
                self._remarks.bad_cell(bad, row)
            else:
                follows_gap = self._last_gap == row - 1 and not self._is_double_spaced
                yield Record(row, values, cells, self._has_total_label(cells), follows_gap)

    def plain_keys(self, batch: list[Cells]) -> list[str] | None:
        """The first column in use, unless some row needs the closer look of `records`."""
        if set(map(len, batch)) != {self._width} or self._key >= self._width:
            return None
        if self._sheet.separator and self._width > 1 and "\n" in "".join(map("".join, batch)):
            return None
        for index in range(self._key):
            labels = list(map(itemgetter(index), batch))
            if labels.count(labels[0]) == len(labels):
                del labels[1:]
            if not "".join(labels).isdecimal() and words.TOTAL_LABEL.search(
                "\n".join(["", *labels])
            ):
                return None
        values = list(map(itemgetter(self._key), batch))
        if values[0].startswith(("=", "'")):
            if not "".join(values).isascii():  # `cell_text` would drop the marks.
                return None
            values = [cell_text(cells, self._key) for cells in batch]
        key_header = self._header.text(self._key).casefold()
        if key_header and key_header in "\n".join(values).casefold():
            return None
        return values

    def check_looks(self, row: int, cells: Cells, index: int) -> None:
        """Raises BadCell if a cell's text is not what its reader would take from it."""
        if index >= len(cells) or cells[index].isascii():
            return
        marks = cell_marks(cells, index)
        if appearance.UNCALCULATED in marks:
            raise BadCell(
                "uncalculated_formula",
                Message(
                    "Column {position} holds a formula that was never calculated. Open the file "
                    "in a spreadsheet program, recalculate it, and save it again or as CSV.",
                    position=index + 1,
                ),
            )
        if appearance.STRUCK in marks or appearance.PARTLY_STRUCK in marks:
            raise BadCell(
                "struck_out",
                Message(
                    "Text in column {position} is struck out. Write what holds for this row, "
                    "without strike-through.",
                    position=index + 1,
                ),
            )
        if _RAISED.search(cells[index]):
            raise BadCell(
                "footnote_mark",
                Message(
                    "Column {position} holds a raised sign, such as a footnote's mark. Check what "
                    "it says about the row, and write the value without it.",
                    position=index + 1,
                ),
            )
        if appearance.UNCLEAR_FORMAT in marks:
            raise BadCell(
                "padded_numbers",
                Message(
                    "The number in column {position} has a format that may show it with leading "
                    "zeros. Save the sheet as CSV, which keeps what is shown.",
                    position=index + 1,
                ),
            )
        if appearance.MAYBE_STALE in marks:
            message = Message(
                "A formula's stored value was read, but the workbook is not set to keep such "
                "values up to date. Check that it is the one shown."
            )
            self._remarks.warn(message, row)
        if appearance.MERGED_FROM_ABOVE in marks and index != self._key:
            message = Message("A cell that is merged over several rows was read for each of them.")
            self._remarks.warn(message, row)

    def _reason_to_skip(self, row: int, cells: Cells, values: list[str]) -> str | None:
        key, marks = values[0], cell_marks(cells, self._key)
        if not (key.isalnum() and key[-1].isdigit()) and not marks:
            if is_blank(cells):
                return "blank"
            if is_ruling(cells):
                return "ruling"
        if self._repeats_header(cells, values):
            return "repeated_header"
        if self._is_total(row, cells, values):
            return "total"
        if appearance.HIDDEN in marks and self._skips_hidden(row):
            return "hidden"
        if self._is_list and appearance.MERGED_FROM_ABOVE in marks:
            return "merged"
        if self._is_list and appearance.STRUCK in marks:
            return "struck_out"
        return None

    def _skips_hidden(self, row: int) -> bool:
        if not self._is_list or self._hidden_rows == "read":
            self._remarks.warn(Message("The row is hidden or filtered out, but was read."), row)
            return False
        if self._hidden_rows is None and not self._asked_about_hidden_rows:
            self._asked_about_hidden_rows = True
            message = Message(
                "This is the first row that is hidden or filtered out. Give `hidden_rows` as "
                '"read" if such rows belong to the lot, and as "skip" if they do not.'
            )
            self._remarks.problem("hidden_rows", message, row, _HIDDEN_ROWS)
        return True

    def _repeats_header(self, cells: Cells, values: list[str]) -> bool:
        # Files that were joined keep their byte-order marks.
        if values[0].isdecimal() and values[0] not in self._header.cells:
            return False
        texts = [value.lstrip("\ufeff").casefold() for value in values]
        if any(texts) and texts in self._header_texts:
            return True
        return is_prose(values[0]) and _without_numbers(cells) in self._titles

    def _is_total(self, row: int, cells: Cells, values: list[str]) -> bool:
        key = values[0]
        if key and not key.isdecimal() and is_prose(key):
            is_total = _is_total_label(key) or bool(
                words.TOTAL_WORD.search(key) and not _LONG_NUMBER.search(key)
            )
        elif key:
            is_total = self._has_total_label(cells) and _is_count(key, row)
        else:
            labels = (cell_text(cells, index) for index in range(len(cells)))
            is_total = any(map(_is_total_label, labels))
        if _is_starred(cells) and (not key.strip("*") or _is_count(key, row)):
            is_total = True
        if is_total and any(words.key(value) in words.NONCONFORMING for value in values[1:]):
            raise BadCell(
                "ambiguous_total",
                Message(
                    "The row is labelled as a total, but holds a failure. If it is a meter's "
                    "result, give the meter's number. Delete it only if it judges the whole lot."
                ),
            )
        return is_total

    def _has_total_label(self, cells: Cells) -> bool:
        first_filled = next(filter(str.strip, cells[: self._key]), "")
        return bool(first_filled) and _is_total_label(first_filled.lstrip(appearance.MARKS))

    def _check_separation(self, row: int, cells: Cells) -> None:
        separator = self._sheet.separator or ""
        if not is_blank(cells[self._width :]):
            raise BadCell(
                "extra_cells",
                Message(
                    "The row has more cells than the header, so its columns may have shifted. "
                    "Put quotation marks around values that hold {separator}.",
                    separator=repr(separator),
                ),
            )
        if len(cells) < self._width:
            self._remarks.warn(Message("The row has fewer cells than the header. Check it."), row)
        text = separator.join(cells)
        if "\n" in text and 1 < self._width <= text.count(separator):
            lines = (line.split(separator) for line in text.split("\n"))
            keys = [cell_text(line, self._key) for line in lines if len(line) >= self._width]
            if sum(map(self._could_be_key, keys)) > 1:
                raise BadCell(
                    "malformed_csv",
                    Message(
                        "A quotation mark opens a cell that takes in the rows below it. "
                        "Remove the mark, or save the file as XLSX."
                    ),
                )
            if len(keys) > 1:
                message = Message(
                    "A cell in quotation marks runs over several lines, which were read as one "
                    "row. Check that no stray quotation mark hides rows."
                )
                self._remarks.warn(message, row)

    def _could_be_key(self, text: str) -> bool:
        is_like_others = shape(text) in self._key_shapes or _LONG_NUMBER.search(text)
        return bool(is_like_others) and not is_prose(text)

    @cached_property
    def _is_double_spaced(self) -> bool:
        gaps = len(self._sheet.head) - self._header.last_row - len(self._header.first_data)
        return gaps > 2 and gaps + 1 >= len(self._header.first_data)

    @cached_property
    def _key_shapes(self) -> set[str]:
        return set(map(shape, self._header.values(self._key)))

    @cached_property
    def _width(self) -> int:
        return len(self._header.cells) or len(next(iter(self._header.first_data), []))

    @cached_property
    def _header_texts(self) -> list[list[str]]:
        rows = [self._sheet.head[row - 1] for row in self._header.rows]
        return [[cell_text(cells, i).casefold() for i in self._columns] for cells in rows]

    @cached_property
    def _titles(self) -> set[str]:
        """The lines down to the header, which a printed list repeats on each page."""
        lines = map(_without_numbers, self._sheet.head[: self._header.last_row])
        return {line for line in lines if any(map(str.isalpha, line))}


def _without_numbers(cells: Cells) -> str:
    """A line without its page number, unless it has a number that could be a meter's."""
    line = "".join("".join(cells).split()).lstrip("\ufeff")
    return line if _LONG_NUMBER.search(line) else _DIGITS.sub("", line)


def _is_total_label(text: str) -> bool:
    return words.TOTAL_LABEL.fullmatch("\n" + text) is not None


def _is_starred(cells: Cells) -> bool:
    """SAP's ruled lists, whose rows start with a separator, mark their totals with stars."""
    return len(cells) > 2 and not cells[0] and cells[1].strip() in ("*", "**", "***")


def _is_count(text: str, row: int) -> bool:
    digits = text.replace(".", "").replace(",", "")
    return digits.isdecimal() and digits[0] != "0" and len(digits) < 10 and int(digits) < row
