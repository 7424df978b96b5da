"""The rows of data below a header, without the blank, repeated and total rows among them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter

from .limits import MAX_ROWS
from .problems import Findings, refusal
from .sheets import Cells, Sheet, cell_text, is_blank
from .words import TOTAL_LABEL


@dataclass(frozen=True)
class Layout:
    """How a file was read. Rows and columns count from 1."""

    format: str
    encoding: str | None
    separator: str | None
    sheet: str | None
    header_row: int | None
    columns: dict[str, int]


@dataclass(frozen=True)
class Listing:
    sheet: Sheet
    header_row: int | None
    columns: dict[str, int]  # Each role's index. The first is the one that every row needs.
    findings: Findings

    @property
    def layout(self) -> Layout:
        return Layout(
            format=self.sheet.format,
            encoding=self.sheet.encoding,
            separator=self.sheet.separator if self._width > 1 else None,
            sheet=self.sheet.name,
            header_row=self.header_row,
            columns={role: index + 1 for role, index in self.columns.items()},
        )

    def __iter__(self) -> Iterator[tuple[int, Cells]]:
        for first_row, batch in self.batches():
            yield from self.records(first_row, batch)

    def batches(self) -> Iterator[tuple[int, list[Cells]]]:
        """All rows below the header, each batch with the number of its first row."""
        rows_read = 0
        for batch in self.sheet.batches():
            skipped = 0 if rows_read else self.header_row or 0
            if rows_read + len(batch) > MAX_ROWS:
                raise refusal(
                    "too_many_rows", f"The file has more than {MAX_ROWS:,} rows. Split the lot."
                )
            if len(batch) > skipped:
                yield rows_read + skipped + 1, batch[skipped:]
            rows_read += len(batch)

    def records(self, first_row: int, batch: list[Cells]) -> Iterator[tuple[int, Cells]]:
        """Each row of data in a batch: its number, and the text of the columns in use."""
        for row, cells in enumerate(batch, first_row):
            if is_blank(cells):
                if self.sheet.format != "csv":  # calamine gives an error value as an empty cell.
                    self.findings.warn("Skipped as empty, or as only an error such as #N/A.", row)
                continue
            values = [cell_text(cells, index) for index in self.columns.values()]
            if self._repeats_header(values) or self._is_total(row, cells, values[0]):
                continue
            if not is_blank(cells[self._width :]):
                self.findings.problem(
                    "extra_cells",
                    "The row has more cells than the header, so its columns may have shifted. "
                    f"Put quotation marks around values that hold {self.sheet.separator!r}.",
                    row,
                )
                continue
            if len(cells) < self._width:
                self.findings.warn("The row has fewer cells than the header. Check it.", row)
            if self._may_hide_rows(cells):
                self.findings.warn(
                    "A cell in quotation marks runs over several lines, which were read as one "
                    "row. Check that no stray quotation mark hides rows.",
                    row,
                )
            yield row, values

    def leading_values(self, batch: list[Cells]) -> list[str] | None:
        """The first column in use, unless some row needs the closer look of `records`."""
        if set(map(len, batch)) != {self._width}:
            return None
        if self._width > 1 and "\n" in "".join(map("".join, batch)):
            return None
        for index in range(self._leading_index):
            if TOTAL_LABEL.search("\n" + "\n".join(map(itemgetter(index), batch))):
                return None
        values = list(map(itemgetter(self._leading_index), batch))
        if values[0].startswith(("=", "'")):
            values = [cell_text(cells, self._leading_index) for cells in batch]
        if self._header and self._header[0] in "\n".join(values).casefold():
            return None
        return values

    @cached_property
    def _leading_index(self) -> int:
        return next(iter(self.columns.values()))

    @cached_property
    def _width(self) -> int:
        from_header = self.sheet.head[(self.header_row or 1) - 1 :]
        return next(len(cells) for cells in from_header if not is_blank(cells))

    @cached_property
    def _header(self) -> Cells | None:
        if self.header_row is None:
            return None
        cells = self.sheet.head[self.header_row - 1]
        return [cell_text(cells, index).casefold() for index in self.columns.values()]

    def _repeats_header(self, values: Cells) -> bool:
        # Files that were joined keep their byte-order marks.
        return any(values) and self._header == [v.lstrip("\ufeff").casefold() for v in values]

    def _is_total(self, row: int, cells: Cells, leading: str) -> bool:
        first_filled = next(filter(str.strip, cells[: self._leading_index]), "")
        is_label = _is_total_label(leading)
        if not (is_label or _is_total_label(first_filled)):
            return False
        if is_label or not leading or _is_count(leading, row):
            self.findings.warn("Skipped as a total row.", row)
        else:
            self.findings.problem(
                "ambiguous_total",
                "The row is labelled as a total, but seems to hold data. "
                "Delete the row, or its label.",
                row,
            )
        return True

    def _may_hide_rows(self, cells: Cells) -> bool:
        separator = self.sheet.separator
        return separator is not None and any(
            "\n" in cell and cell.count(separator) >= self._width - 1 for cell in cells
        )


def _is_total_label(text: str) -> bool:
    return TOTAL_LABEL.fullmatch("\n" + text) is not None


def _is_count(text: str, row: int) -> bool:
    digits = text.replace(".", "").replace(",", "")
    return digits.isdecimal() and digits[0] != "0" and len(digits) < 10 and int(digits) < row
