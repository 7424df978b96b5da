"""Reads the list of a lot's items."""

import re
from array import array
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby

from .columns import identifier_column
from .identifiers import identifier_from_cell, identifier_from_value, plain_identifiers, shape
from .item_listing import open_item_listing
from .limits import MAX_ITEMS
from .listing import Layout, Listing
from .problems import BadCell, Findings, quoted, refusal

_USUAL_CHARACTERS = re.compile(r"[0-9A-Z/_-]+")
_ROWS_COMPARED = 100
_STRIKINGLY_SHORTER = 4


@dataclass(frozen=True)
class ItemList:
    identifiers: list[str]
    warnings: list[str]
    layout: Layout | None


def read_items(
    content: bytes,
    *,
    column: str | int | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> ItemList:
    """The normalized identifiers in a file, in its order. Raises UnreadableFile.

    `column` is a header, or a position counted from 1.
    """
    listing = open_item_listing(
        content, [identifier_column(column)], sheet=sheet, encoding=encoding
    )
    _require_unpadded_numbers(listing)
    parse = partial(identifier_from_cell, encoding_is_guessed=listing.sheet.encoding_is_guessed)
    items = _Items(parse, listing.findings)
    for first_row, batch in listing.batches():
        texts = listing.leading_values(batch)
        if texts and (identifiers := plain_identifiers(texts)):
            items.extend(identifiers, range(first_row, first_row + len(batch)))
        else:
            for row, (text,) in listing.records(first_row, batch):
                items.add(text, row)
    if listing.header_row is None:
        items.check_first_is_no_title()
    items.check_last_is_no_count()
    return items.finish(listing.layout)


def items_from_values(values: Sequence[str]) -> ItemList:
    """The same for identifiers sent as a list. A problem's row is its position from 1."""
    _require_within_limit(len(values))
    items = _Items(identifier_from_value, Findings(row_word="Item"))
    if identifiers := plain_identifiers(list(values)):
        items.extend(identifiers, range(1, len(values) + 1))
    else:
        for position, text in enumerate(values, 1):
            items.add(text, position)
    return items.finish(layout=None)


class _Items:
    """The identifiers read so far, with their rows."""

    def __init__(self, parse: Callable[[str], str], findings: Findings) -> None:
        self._parse = parse
        self._findings = findings
        self._identifiers: list[str] = []
        self._rows = array("L")

    def add(self, text: str, row: int) -> None:
        try:
            identifier = self._parse(text)
        except BadCell as bad:
            self._findings.problem(bad.code, str(bad), row)
            return
        if not _USUAL_CHARACTERS.fullmatch(identifier):
            self._findings.warn(
                "The identifier holds characters other than A–Z, 0–9, -, _ and /. "
                "Check that it is written as on the item.",
                row,
            )
        self.extend([identifier], [row])

    def extend(self, identifiers: list[str], rows: Iterable[int]) -> None:
        self._identifiers += identifiers
        self._rows.extend(rows)
        _require_within_limit(len(self._identifiers))

    def check_first_is_no_title(self) -> None:
        """Without a header, "Lot 17" or "2026" would pass for an identifier."""
        if len(self._identifiers) < 2:
            return
        first, *others = self._identifiers[:_ROWS_COMPARED]
        is_foreign = not first.isdecimal() and _pattern(first) not in map(_pattern, others)
        if is_foreign or len(first) + _STRIKINGLY_SHORTER <= min(map(len, others)):
            self._findings.problem(
                "header_needed",
                "The row is unlike those below it, and may be a title. "
                'Put the header "identifier" above the first item.',
                self._rows[0],
            )

    def check_last_is_no_count(self) -> None:
        """A count below the list need not have a label."""
        last_ones = self._identifiers[-_ROWS_COMPARED:]
        count = str(len(self._identifiers) - 1)
        if last_ones[-1:] == [count] and all(len(each) > len(count) for each in last_ones[:-1]):
            self._findings.problem(
                "ambiguous_total",
                f"{quoted(count)} seems to count the items above it. Delete the row.",
                self._rows[-1],
            )

    def finish(self, layout: Layout | None) -> ItemList:
        if len(set(self._identifiers)) < len(self._identifiers):
            self._report_duplicates()
        self._findings.raise_problems()
        if not self._identifiers:
            raise refusal("no_rows", "The list holds no items.")
        return ItemList(self._identifiers, self._findings.warnings, layout)

    def _report_duplicates(self) -> None:
        first_rows: dict[str, int] = {}
        for identifier, row in zip(self._identifiers, self._rows, strict=True):
            if (first_row := first_rows.setdefault(identifier, row)) != row:
                self._findings.problem(
                    "duplicate_identifier",
                    f'"{identifier}" is the same meter as in '
                    f"{self._findings.row_word.lower()} {first_row}. List each meter once.",
                    row,
                )


def _pattern(identifier: str) -> str:
    """The shape regardless of length: "9A9" for "1EBZ01"."""
    return "".join(kind for kind, _ in groupby(shape(identifier)))


def _require_within_limit(count: int) -> None:
    if count > MAX_ITEMS:
        raise refusal("too_many_items", f"The list has over {MAX_ITEMS:,} items. Split the lot.")


def _require_unpadded_numbers(listing: Listing) -> None:
    if listing.columns["identifier"] in listing.sheet.padded_columns:
        raise refusal(
            "padded_numbers",
            "The identifiers are stored as numbers, and the workbook has a number format that "
            "would show them with leading zeros. Save the sheet as CSV, which keeps what is shown.",
        )
