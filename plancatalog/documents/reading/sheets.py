"""A grid of text cells: what every file format is turned into."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice

from .conversion.appearance import MARKS

Cells = list[str]
Score = Callable[[Cells], int]  # How much a row looks like the header that is wanted.
HEAD_ROWS = 100
_RULING = re.compile(r"[+|:\s┌├└]*+[-=_─═]{3}[-=_+|:\s\u2500-\u257f]*+")


@dataclass(frozen=True)
class Sheet:
    format: str
    # Starts again at row 1 on each call. Batches let a clean list be checked in bulk.
    batches: Callable[[], Iterator[list[Cells]]]
    name: str | None = None
    encoding: str | None = None
    encoding_is_guessed: bool = False
    separator: str | None = None
    looks_are_unknown: bool = False
    # To save time, a long sheet's columns that are formatted throughout are at first looked at
    # only in their first rows. `in_full` opens the sheet again without that saving.
    skimmed_columns: Sequence[int] = ()
    in_full: Callable[[], "Sheet"] | None = None

    def with_looks_of(self, columns: Sequence[int] | None) -> "Sheet":
        """The sheet with the looks of these columns down to its end, or of all."""
        needed = [each for each in self.skimmed_columns if columns is None or each in columns]
        return self.in_full() if needed and self.in_full else self

    @cached_property
    def head(self) -> list[Cells]:
        """The rows among which the header is looked for, and as many again to judge it by."""
        return list(islice(chain.from_iterable(self.batches()), 2 * HEAD_ROWS))


def is_blank(cells: Cells) -> bool:
    return not "".join(cells).strip()


def is_ruling(cells: Cells) -> bool:
    return _RULING.fullmatch("".join(cells)) is not None


def cell_text(cells: Cells, index: int) -> str:
    """A cell without its marks and padding, and without the ="…" or ' that keeps it text."""
    text = cells[index].lstrip(MARKS).strip() if index < len(cells) else ""
    if text.startswith('="') and text[2:].endswith('"'):
        return text[2:-1].replace('""', '"').strip()
    if text.startswith("'"):
        return text[1:].removesuffix("'")
    return text


def cell_marks(cells: Cells, index: int) -> str:
    """What the workbook shows about a cell besides its text."""
    cell = cells[index] if index < len(cells) else ""
    return cell[: len(cell) - len(cell.lstrip(MARKS))]
