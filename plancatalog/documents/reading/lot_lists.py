"""Reads one export that lists the items of many lots, with each lot's description."""

import re
import unicodedata
from array import array
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby
from operator import itemgetter
from typing import Any

from plancatalog.language import Message

from . import words
from .header import Header, WantedColumn
from .item_columns import IdentifierColumn, open_item_file, wanted_identifier_column
from .items import ItemsOfFile, with_last
from .limits import MAX_LOTS
from .lot_matching import lot_key, several_lot_columns, wanted_lot_column
from .problems import BadCell, Problem, Remarks, UnreadableFile, quoted, refusal
from .rows import DataRows, ReadOrSkip
from .sheets import Cells, cell_text
from .summary import Summary, summarize

_DESCRIPTIONS = {
    "owner": words.OWNER_HEADERS,
    "manufacturer": words.DESCRIPTION_HEADERS["manufacturer"],
    "model": words.DESCRIPTION_HEADERS["model"],
    "year": words.YEAR_HEADERS,
}
_LONGEST = {"lot": 100, "official_number": 100}
_YEAR = re.compile(r"(?<!\d)(?:19|20|21)\d\d(?!\d)")
_GROUPED_YEAR = re.compile(r"^([12])[.,' ](\d{3})$")
_SPREADSHEET_ERROR = re.compile(r"#[A-Z/0]+[!?]?")
_NO_COLUMN = "none"


@dataclass
class ListedLot:
    """With problems, the lot cannot be registered."""

    reference: str
    identifiers: list[str] = field(default_factory=list)
    description: dict[str, Any] = field(default_factory=dict)
    warnings: list[Message] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


@dataclass(frozen=True)
class LotLists:
    lots: list[ListedLot]
    warnings: list[Message]
    summary: Summary


def read_lot_lists(
    content: bytes,
    *,
    column: str | int | None = None,
    lot_column: str | int | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    hidden_rows: ReadOrSkip | None = None,
    odd_rows: ReadOrSkip | None = None,
    **description_columns: str | int | None,
) -> LotLists:
    """Raises UnreadableFile if a row cannot be read, or its lot is in doubt."""
    remarks, wanted = Remarks(), [wanted_identifier_column(column), wanted_lot_column(lot_column)]
    opened = open_item_file(content, wanted, sheet=sheet, encoding=encoding, remarks=remarks)
    header, chosen = opened.header, IdentifierColumn(opened, wanted[0], remarks, one_lot=False)
    columns = _lot_columns(header, wanted[1], chosen.index)
    columns += _description_columns(header, description_columns, {i for _, i in columns})
    indexes = [index for _, index in columns]
    rows = DataRows(
        header,
        [chosen.index],
        remarks,
        list_columns=[*chosen.indexes, *indexes],
        hidden_rows=hidden_rows,
    )
    items, labels = ItemsOfFile(header, remarks), _Labels(indexes, header.last_row)
    for first_row, batch, is_last in with_last(rows.batches()):
        items.add_batch(rows, chosen, first_row, batch, is_last=is_last)
        labels.add(batch)
    shapes = items.judge_shapes(odd_rows)
    groups = _groups(items, labels, rows, columns, remarks)
    remarks.raise_problems()
    if not groups:
        raise refusal("no_rows", Message("The list holds no items."))
    lots = [group.finished(header) for group in groups]
    if header.sheet.encoding_is_guessed:
        _warn_of_spelling(lots, header, remarks)
    used = [("identifier", chosen.index), *columns]
    summary = summarize(header, used, items.identifiers, remarks, shapes=shapes)
    return LotLists(lots, remarks.warnings, summary)


def _warn_of_spelling(lots: list[ListedLot], header: Header, remarks: Remarks) -> None:
    """These names go into the log and onto reports."""
    names = (str(name) for lot in lots for name in (lot.reference, *lot.description.values()))
    if doubtful := next((name for name in names if not name.isascii()), None):
        message = Message(
            "The file does not state its encoding, and was read as {encoding}. If {name} is "
            "spelt wrongly, give the right one as `encoding`.",
            encoding=header.sheet.encoding,
            name=quoted(doubtful),
        )
        remarks.warn(message)


def _lot_columns(header: Header, wanted: WantedColumn, taken: int) -> list[tuple[str, int]]:
    official = header.indexes(words.OFFICIAL_NUMBER_HEADERS)[:1]
    headed = [index for index in header.indexes(words.LOT_HEADERS) if index not in official]
    found = wanted.chosen(header) or headed or official
    others = [index for index in range(header.width) if index != taken]
    if not found or taken in found:
        message = Message(
            "No column has a header that is known to mean the lot. The columns are {columns}. Give "
            "the right one as `lot_column`, by its header or its position from 1.",
            columns=header.names(range(header.width)),
        )
        raise wanted.refusal("column_not_found", message, header, others)
    if len(found) > 1:
        raise wanted.refusal("ambiguous_column", several_lot_columns(header, found), header, found)
    return [("lot", found[0]), *(("official_number", index) for index in official)]


def _description_columns(
    header: Header, choices: dict[str, str | int | None], taken: set[int]
) -> list[tuple[str, int]]:
    columns = []
    for role, headers in _DESCRIPTIONS.items():
        wanted = WantedColumn(headers, f"{role}_column", choices.get(f"{role}_column"))
        if wanted.choice == _NO_COLUMN:
            continue
        found = wanted.chosen(header) or [i for i in header.indexes(headers) if i not in taken]
        if len(found) > 1 and role != "year":
            message = Message(
                "The columns {columns} could each describe the lot in the same way. Give the "
                "right one as `{option}`, by its header or its position from 1.",
                columns=header.names(found),
                option=wanted.option,
            )
            raise wanted.refusal("ambiguous_column", message, header, found)
        columns += [(role, index) for index in found]
    return columns


class _Labels:
    """What each row says of its lot. Rows that say the same share one number."""

    def __init__(self, indexes: list[int], rows_above: int) -> None:
        self._indexes = indexes
        self.number_by_cells: dict[tuple[str, ...], int] = {}
        self.number_by_row = array("L", [0] * (rows_above + 1))

    def add(self, batch: list[Cells]) -> None:
        width, numbers = max(self._indexes) + 1, self.number_by_cells
        if min(map(len, batch)) < width:
            batch = [cells + [""] * (width - len(cells)) for cells in batch]
        labels = zip(*(map(itemgetter(index), batch) for index in self._indexes), strict=True)
        self.number_by_row.extend(numbers.setdefault(label, len(numbers)) for label in labels)


class _Group:
    """The rows of one lot."""

    def __init__(self, reference: str) -> None:
        self.lot, self.rows, self.remarks = ListedLot(reference), array("L"), Remarks()
        self._years: set[int] = set()
        # For each column, its first two values that differ, each with its first row.
        self._values: dict[tuple[str, int], dict[str, tuple[str, int]]] = defaultdict(dict)

    def describe(self, role: str, index: int, text: str, row: int) -> None:
        if role != "year":
            if len(seen := self._values[role, index]) < 2:
                seen.setdefault(words.key(text), (text, row))
        elif years := _YEAR.findall(
            _GROUPED_YEAR.sub(r"\1\2", unicodedata.normalize("NFKC", text))
        ):
            self._years.update(map(int, years))
        else:
            message = Message("The year has no four digits, and was left out of the lot's years.")
            self.remarks.warn(message, row)

    def finished(self, header: Header) -> ListedLot:
        lot = self.lot
        for (role, index), seen in self._values.items():
            (text, first), *others = seen.values()
            values = {"column": header.names([index]), "first": first}
            if not others:
                lot.description[role] = text
            elif role == "owner":  # It may name customers, so none of its values is kept.
                message = Message(
                    "Column {column} differs from row {first:d}, so the lot gets no owner.",
                    **values,
                )
                self.remarks.warn(message, others[0][1])
            else:
                message = Message(
                    "Column {column} differs from row {first:d} of the same lot. Mend it, or give "
                    "these meters a lot of their own.",
                    **values,
                )
                self.remarks.problem("mixed_lot", message, others[0][1])
        if self._years:
            lot.description |= {"first_year": min(self._years), "last_year": max(self._years)}
        try:
            self._check_duplicates()
            self.remarks.raise_problems()
        except UnreadableFile as error:
            lot.problems = error.problems
        lot.warnings = self.remarks.warnings
        return lot

    def _check_duplicates(self) -> None:
        """Other lots may have the same numbers, for meters of another make."""
        identifiers, first_rows = self.lot.identifiers, dict[str, int]()
        if len(set(identifiers)) < len(identifiers):
            for identifier, row in zip(identifiers, self.rows, strict=True):
                if (first := first_rows.setdefault(identifier, row)) != row:
                    message = Message(
                        "{identifier} is the same meter as in row {first:d}. List each meter once.",
                        identifier=quoted(identifier),
                        first=first,
                    )
                    self.remarks.problem("duplicate_identifier", message, row)


def _groups(
    items: ItemsOfFile,
    labels: _Labels,
    rows: DataRows,
    columns: list[tuple[str, int]],
    remarks: Remarks,
) -> list[_Group]:
    label_cells = list(labels.number_by_cells)
    by_key: dict[str, _Group] = {}
    by_label: dict[int, _Group] = {}
    start = 0
    for number, run in groupby(map(labels.number_by_row.__getitem__, items.rows)):
        end, row = start + len(list(run)), items.rows[start]
        try:
            if number not in by_label:
                reference, *texts = _texts(label_cells[number], columns, rows, row)
                group = by_key.setdefault(lot_key(reference), _Group(reference))
                for (role, index), text in zip(columns[1:], texts, strict=True):
                    if text:
                        group.describe(role, index, text, row)
                by_label[number] = group
        except BadCell as bad:
            remarks.bad_cell(bad, row)
        else:
            by_label[number].lot.identifiers += items.identifiers[start:end]
            by_label[number].rows += items.rows[start:end]
        if len(by_key) > MAX_LOTS:
            message = Message(
                "The file has over {most} lots. Check `lot_column`, or split the file.",
                most=MAX_LOTS,
            )
            raise refusal("too_many_lots", message)
        start = end
    return list(by_key.values())


def _texts(
    label: Iterable[str], columns: list[tuple[str, int]], rows: DataRows, row: int
) -> list[str]:
    """A row's lot, and then its description. Raises BadCell."""
    texts = []
    for cell, (role, index) in zip(label, columns, strict=True):
        if role != "model":  # "Q3 2,5 m³/h" has no footnote.
            rows.check_looks(row, [""] * index + [cell], index)
        text, most = " ".join(cell_text([cell], 0).split()), _LONGEST.get(role, 200)
        if len(text) > most or not text.isprintable():
            message = Message(
                "Column {position} must hold at most {most} characters, all of them printable.",
                position=index + 1,
                most=most,
            )
            raise BadCell("invalid_description", message)
        texts.append(text)
    if not texts[0] or _SPREADSHEET_ERROR.fullmatch(texts[0]):
        raise BadCell("missing_lot", Message("The row names no lot. Fill in its lot."))
    return texts
