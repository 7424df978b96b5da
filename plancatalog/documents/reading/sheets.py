"""A grid of text cells: what every file format is turned into."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

Cells = list[str]
HEAD_ROWS = 100


@dataclass(frozen=True)
class Sheet:
    format: str
    # Starts again at row 1 on each call. Batches let a clean list be checked in bulk.
    batches: Callable[[], Iterator[list[Cells]]]
    name: str | None = None
    encoding: str | None = None
    encoding_is_guessed: bool = False
    separator: str | None = None
    # Columns with numbers that the spreadsheet may show with leading zeros.
    padded_columns: frozenset[int] = frozenset()

    @cached_property
    def head(self) -> list[Cells]:
        """The rows among which the header is looked for."""
        return next(self.batches(), [])[:HEAD_ROWS]


def is_blank(cells: Cells) -> bool:
    return not "".join(cells).strip()


def cell_text(cells: Cells, index: int) -> str:
    """A cell without its padding, and without the ="…" or ' that keeps it text in Excel."""
    text = cells[index].strip() if index < len(cells) else ""
    if text.startswith('="') and text[2:].endswith('"'):
        return text[2:-1].replace('""', '"').strip()
    if text.startswith("'"):
        return text[1:].removesuffix("'")
    return text
