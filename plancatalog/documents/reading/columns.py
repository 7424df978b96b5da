"""Finds the columns that a reader needs, by their header or as the caller names them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from . import words
from .problems import quoted, quoted_list, refusal
from .sheets import Cells, cell_text

_MAX_HEADER_LENGTH = 200
_COLUMNS_SEARCHED = 500


def header_keys(cells: Cells) -> list[str]:
    return [
        words.key(cell_text(cells, index)) if 0 < len(cell) <= _MAX_HEADER_LENGTH else ""
        for index, cell in enumerate(cells[:_COLUMNS_SEARCHED])
    ]


@dataclass(frozen=True)
class Column:
    role: str
    usual_headers: frozenset[str]
    option: str  # The argument by which a caller chooses this column.
    choice: str | int | None  # A header, or a position counted from 1.

    @property
    def position(self) -> int | None:
        if isinstance(self.choice, str):
            return int(self.choice) if re.fullmatch(r"\s*[0-9]{1,6}\s*", self.choice) else None
        return self.choice

    def score(self, keys: list[str]) -> int:
        """How surely a row with these keys is the header: a name given beats a usual one."""
        if self._chosen_header in keys:
            return 2
        return int(not self.usual_headers.isdisjoint(keys))

    def index_in(self, header: Cells) -> int:
        if self.position is not None:
            return self.index_among(len(header))
        wanted = {self._chosen_header} if self._chosen_header else self.usual_headers
        matches = [index for index, key in enumerate(header_keys(header)) if key in wanted]
        if len(matches) > 1:
            raise refusal(
                "ambiguous_column",
                f"Several columns could hold the {self.role}: "
                f"{quoted_list(header[index] for index in matches)}. {self._advice}",
            )
        if not matches:
            raise refusal(
                "column_not_found",
                f"{self._missing} The columns are {quoted_list(header)}. {self._advice}",
            )
        return matches[0]

    def index_among(self, width: int) -> int:
        """The index where no header helps."""
        if self.position is None:
            raise refusal("column_not_found", f"{self._missing} {self._advice}")
        if not 1 <= self.position <= width:
            raise refusal(
                "column_not_found",
                f"`{self.option}` is {self.position}, but the columns are numbered 1 to {width}.",
            )
        return self.position - 1

    @property
    def _chosen_header(self) -> str | None:
        if isinstance(self.choice, str) and self.position is None:
            return words.key(self.choice) or None
        return None

    @property
    def _missing(self) -> str:
        if self._chosen_header:
            return f"No column is headed {quoted(str(self.choice))}."
        return f"No column has a header that is known to mean the {self.role}."

    @property
    def _advice(self) -> str:
        return f"Give the right one as `{self.option}`, by its header or its position from 1."


def identifier_column(choice: str | int | None) -> Column:
    return Column("identifier", words.IDENTIFIER_HEADERS, "column", choice)


def header_score(columns: Sequence[Column], cells: Cells) -> int:
    """How surely a row is the header. The first of `columns` holds the identifier."""
    keys = header_keys(cells)
    if not columns[0].score(keys):  # "Passed" heads a column, but is a result as well.
        keys = [key for key in keys if key not in words.CONFORMING]
    return sum(column.score(keys) for column in columns)
