"""What a laboratory's files have in common, whether they hold verdicts or measurements."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from plancatalog.language import Message
from plancatalog.values.results import ItemResult
from plancatalog.values.schemes import NO_SCHEME, SchemeRules

from . import words
from .header import Header, OpenedFile, several_sheets
from .identifiers import normalize_identifier
from .item_columns import IdentifierColumn, open_item_file, wanted_identifier_column
from .limits import MAX_WORKBOOK_CELLS
from .problems import BadCell, Remarks, refusal
from .result_columns import wanted_result_column
from .rows import DataRows, Record
from .sample_matching import SampleMatcher
from .shapes import shapes_of
from .sheets import cell_text
from .summary import Summary, summarize

_MAX_ROWS_BEYOND_SAMPLE = 100_000
_PICK_LIST_HEADERS = {"position", "identifier", "role", "result"}


class Sample(NamedTuple):
    """What a file's rows are held against."""

    identifiers: Collection[str]
    lot_identifiers: Callable[[], Iterable[str]]  # Called only if leading zeros seem to be lost.
    rules: SchemeRules = NO_SCHEME
    spares: Collection[str] = ()


@dataclass(frozen=True, kw_only=True)
class ResultOptions:
    column: str | int | None = None
    result_column: str | int | None = None
    error_column: str | int | None = None
    lot_column: str | int | None = None
    conforming_value: str | None = None
    values: str | None = None
    sheet: str | None = None
    encoding: str | None = None


class ResultFile:
    """An opened file. A subclass picks its columns, calls `load`, and gives the rows a meaning."""

    def __init__(
        self, content: bytes, samples: Sequence[Sample], options: ResultOptions, *, one_lot: bool
    ) -> None:
        self.remarks, self.options = Remarks(), options
        self._meters = frozenset(chain.from_iterable(each.identifiers for each in samples))
        self._rows_a_meter = max(len(each.rules.test_points) for each in samples) * 3 or 12
        self.wanted_result = wanted_result_column(options.result_column)
        wanted = [wanted_identifier_column(options.column), self.wanted_result]
        opened = open_item_file(
            content, wanted, sheet=options.sheet, encoding=options.encoding, remarks=self.remarks
        )
        self.header = opened.header
        _require_no_failures_elsewhere(opened, self._meters)
        self.identifiers = IdentifierColumn(
            opened, wanted[0], self.remarks, bare_width=2, sample=self._meters, one_lot=one_lot
        )
        self._one_lot = one_lot
        if any(sample.rules != NO_SCHEME for sample in samples):
            _warn_of_test_dates(self.header, self.remarks)

    def load(self, columns: Sequence[tuple[str, int]]) -> None:
        """`columns` are those in use besides the identifier's, each with its role."""
        self.columns = [("identifier", self.identifiers.index), *columns]
        self.used = [index for _, index in self.columns]
        self.rows = DataRows(self.header, self.used, self.remarks)
        most = len(self._meters) * (1 if self._one_lot else self._rows_a_meter)
        self.records = _records(self.rows, most + _MAX_ROWS_BEYOND_SAMPLE)

    def is_unfilled(self, record: Record) -> bool:
        raise NotImplementedError

    def results(self, records: list[Record], sample: Sample, remarks: Remarks) -> list[ItemResult]:
        """Of one lot's rows. What is wrong with them goes to `remarks`."""
        raise NotImplementedError

    def summary(self, meters: Sequence[str], nonconforming: int) -> Summary:
        return summarize(
            self.header,
            self.columns,
            meters,
            self.remarks,
            shapes=shapes_of(list(meters)),
            nonconforming=nonconforming,
        )

    def filled_rows(
        self, records: list[Record], sample: Sample, remarks: Remarks
    ) -> Iterator[tuple[str, Record]]:
        """Each with its meter. A pick list's blank rows are accounted for, and left out."""
        matcher = SampleMatcher(
            (record.values[0] for record in records),
            sample.identifiers,
            sample.lot_identifiers,
            encoding_is_guessed=self.header.sheet.encoding_is_guessed,
        )
        is_pick_list = set(self.header.keys) >= _PICK_LIST_HEADERS
        filled, unfilled = set(), []
        for record in records:
            try:
                identifier = _matched(record, matcher, remarks)
            except BadCell as bad:
                if bad.code == "not_in_sample" and self.is_unfilled(record):
                    is_spare = record.values[0].strip() in sample.spares
                    remarks.skip("not_in_sample", record.row, is_expected=is_spare)
                else:
                    remarks.bad_cell(bad, record.row)
                continue
            self.identifiers.check([record.row], [record.cells])
            if is_pick_list and self.is_unfilled(record):
                unfilled.append((identifier, record.row))
            else:
                filled.add(identifier)
                yield identifier, record
        _skip_unfilled(unfilled, filled, remarks)


def _records(rows: DataRows, most: int) -> list[Record]:
    records, cells = [], 0
    for record in rows:
        records.append(record)
        cells += len(record.cells)
        if len(records) > most:
            message = Message("The file has far more rows than the sample has items.")
            raise refusal("too_many_rows", message)
        if cells > MAX_WORKBOOK_CELLS:  # A small archive can hold a very wide file.
            message = Message("The rows are too long. Delete the columns that are not needed.")
            raise refusal("rows_too_long", message)
    return records


def _require_no_failures_elsewhere(opened: OpenedFile, sample: Collection[str]) -> None:
    numbers = {words.key(identifier).lstrip("0") for identifier in sample}
    for sheet in opened.other_sheets:
        for cells in chain.from_iterable(sheet.batches()):
            keys = [words.key(cell_text([cell], 0)) for cell in cells if cell]
            names_meter = any(key.lstrip("0") in numbers for key in keys if key)
            if names_meter and not words.FAILURES.isdisjoint(keys):
                raise several_sheets([opened.header.sheet, sheet])


def _warn_of_test_dates(header: Header, remarks: Remarks) -> None:
    """A scheme's validity follows from the day of the test, which is today unless it is given."""
    for index in header.indexes(words.TEST_DATE_HEADERS):
        if header.values(index):
            message = Message(
                "The dates in column {column} were not read. The day of the test is given apart "
                "from the file, as `tested_on`. Check that it is right.",
                column=header.names([index]),
            )
            remarks.warn(message)


def _matched(record: Record, matcher: SampleMatcher, remarks: Remarks) -> str:
    identifier, written = matcher.match(record.values[0]), normalize_identifier(record.values[0])
    if identifier != written and identifier.isdecimal():
        message = Message("Leading zeros were missing, and were restored from the lot.")
        remarks.warn(message, record.row)
    elif identifier != written:
        remarks.warn(Message("A typographic hyphen was read as a plain one."), record.row)
    return identifier


def _skip_unfilled(unfilled: list[tuple[str, int]], filled: set[str], remarks: Remarks) -> None:
    for identifier, row in unfilled:
        if identifier in filled:
            message = Message(
                "The item has a result in another row, but none in this one. Fill it in."
            )
            remarks.problem("missing_result", message, row)
        remarks.skip("no_result", row)
    if unfilled:
        remarks.warn(
            Message.plural(
                "{count} row of the pick list is blank. Its item still needs a result.",
                "{count} rows of the pick list are blank. Their items still need results.",
                count=len(unfilled),
            )
        )
