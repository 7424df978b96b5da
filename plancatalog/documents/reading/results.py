"""Reads a laboratory's results for the items of a sample."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from itertools import chain

from plancatalog.language import Message

from . import words
from .conversion.appearance import MERGED_FROM_ABOVE
from .header import Header, OpenedFile, several_sheets
from .identifiers import normalize_identifier
from .item_columns import IdentifierColumn, open_item_file, wanted_identifier_column
from .limits import MAX_WORKBOOK_CELLS
from .problems import BadCell, Choice, Remarks, quoted, refusal
from .result_columns import OtherResults, result_indexes, wanted_result_column
from .rows import DataRows, Record
from .sample_matching import SampleMatcher
from .shapes import shapes_of
from .sheets import cell_marks, cell_text
from .summary import Layout, Summary, summarize
from .verdicts import conforming_choice, conforms, meanings

_MAX_ROWS_BEYOND_SAMPLE = 100_000
_PICK_LIST_HEADERS = {"position", "identifier", "role", "result"}

_Tests = list[tuple[Record, bool]]  # The rows of one meter, each with its result.


@dataclass(frozen=True)
class ResultList:
    results: dict[str, bool]  # Whether each item conforms, by its identifier in the sample.
    warnings: list[Message]
    summary: Summary

    @property
    def layout(self) -> Layout:
        return self.summary.layout


def read_results(
    content: bytes,
    *,
    sample: Collection[str],
    lot_identifiers: Callable[[], Iterable[str]],
    column: str | int | None = None,
    result_column: str | int | None = None,
    conforming_value: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> ResultList:
    """The results in a file, for all or part of the sample. Raises UnreadableFile.

    `lot_identifiers` is called only if the file seems to have lost leading zeros.
    """
    remarks, sample = Remarks(), frozenset(sample)
    wanted = [wanted_identifier_column(column), wanted_result_column(result_column)]
    opened = open_item_file(content, wanted, sheet=sheet, encoding=encoding, remarks=remarks)
    header = opened.header
    _require_no_failures_elsewhere(opened, sample)
    identifiers = IdentifierColumn(opened, wanted[0], remarks, bare_width=2, sample=sample)
    used = [identifiers.index, *result_indexes(header, wanted[1], identifiers.index)]
    rows = DataRows(header, used, remarks)
    records = _records(rows, len(sample))

    texts = [text for record in records for text in record.values[1:]]
    meaning_by_key, choice = meanings(texts, conforming_value, remarks), conforming_choice(texts)
    others = OtherResults(header, used, records, meaning_by_key)
    matcher = SampleMatcher(
        (record.values[0] for record in records),
        sample,
        lot_identifiers,
        encoding_is_guessed=header.sheet.encoding_is_guessed,
    )
    tests: dict[str, _Tests] = defaultdict(list)
    unfilled: list[tuple[str, int]] = []
    for record in records:
        is_unfilled = not any(record.values[1:]) and not others.has_result(record.cells)
        try:
            identifier = _matched(record, matcher, remarks)
            identifiers.check([record.row], [record.cells])
            if is_unfilled and set(header.keys) >= _PICK_LIST_HEADERS:
                unfilled.append((identifier, record.row))
                continue
            result = _conforms(record.values[1:], meaning_by_key, choice)
            tests[identifier].append((record, result))
        except BadCell as bad:
            if bad.code == "not_in_sample" and is_unfilled:  # A pick list's unused spares.
                remarks.skip("not_in_sample", record.row)
            else:
                remarks.bad_cell(bad, record.row)
    _skip_unfilled(unfilled, tests, remarks)
    read = [test for each in tests.values() for test in each]
    others.check(read, rows, remarks, chosen=bool(wanted[1].chosen(header)))
    _check_test_points(header, used, tests, remarks)
    remarks.raise_problems()
    if not tests:
        raise refusal("no_rows", Message("The file holds no results."))

    results = {meter: all(result for _, result in each) for meter, each in tests.items()}
    summary = summarize(
        header,
        [("identifier", used[0]), *(("result", index) for index in used[1:])],
        list(results),
        remarks,
        shapes=shapes_of(list(results)),
        nonconforming=list(results.values()).count(False),
    )
    return ResultList(results, remarks.warnings, summary)


def _records(rows: DataRows, sample_size: int) -> list[Record]:
    records, cells = [], 0
    for record in rows:
        records.append(record)
        cells += len(record.cells)
        if len(records) > sample_size + _MAX_ROWS_BEYOND_SAMPLE:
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
            if names_meter and not words.NONCONFORMING.isdisjoint(keys):
                raise several_sheets([opened.header.sheet, sheet])


def _matched(record: Record, matcher: SampleMatcher, remarks: Remarks) -> str:
    identifier, written = matcher.match(record.values[0]), normalize_identifier(record.values[0])
    if identifier != written and identifier.isdecimal():
        message = Message("Leading zeros were missing, and were restored from the lot.")
        remarks.warn(message, record.row)
    elif identifier != written:
        remarks.warn(Message("A typographic hyphen was read as a plain one."), record.row)
    return identifier


def _conforms(texts: list[str], meaning_by_key: dict[str, bool], choice: Choice | None) -> bool:
    """Testing often stops at the first failure, so only a pass needs every column filled."""
    given = [conforms(text, meaning_by_key, choice) for text in texts if text]
    return False not in given and all(conforms(text, meaning_by_key) for text in texts)


def _skip_unfilled(
    unfilled: list[tuple[str, int]], tests: dict[str, _Tests], remarks: Remarks
) -> None:
    for identifier, row in unfilled:
        if identifier in tests:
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


def _check_test_points(
    header: Header, used: list[int], tests: dict[str, _Tests], remarks: Remarks
) -> None:
    """A meter has several rows only for several test points, and passes only with all of them."""
    repeated = {meter: each for meter, each in tests.items() if len(each) > 1}
    if not repeated:
        return
    index = _test_point_column(header, used, tests)
    if index is None:
        for meter, ((first, _), *later) in repeated.items():
            for record, _ in later:
                if MERGED_FROM_ABOVE in cell_marks(record.cells, used[0]):
                    continue
                message = Message(
                    "{identifier} is the same meter as in row {first:d}. If the number is "
                    "mistyped, correct it. If the rows are tests of one meter, name each in a "
                    'column headed "test point"; the meter then fails if any of them does.',
                    identifier=quoted(meter),
                    first=first.row,
                )
                remarks.problem("duplicate_identifier", message, record.row)
    else:
        points = {meter: _points(each, index) for meter, each in tests.items()}
        # Names such as Q1 are the same for all meters. Measured flows and times are not.
        names = set[str]().union(*points.values())
        are_names = all(name[:1].isalpha() for name in names)
        most = len(names) if are_names else max(map(len, points.values()))
        for meter, each in tests.items():
            if len(points[meter]) < most and all(result for _, result in each):
                message = Message(
                    "{identifier} has results for {count} of {most} test points. Add the others, "
                    "or delete all rows of this item until its test is finished.",
                    identifier=quoted(meter),
                    count=len(points[meter]),
                    most=most,
                )
                remarks.problem("missing_result", message, each[0][0].row)
    remarks.warn(
        Message("Some meters have several rows. Such a meter fails if any of its rows does.")
    )


def _test_point_column(header: Header, used: list[int], tests: dict[str, _Tests]) -> int | None:
    """The column with such a header, or else one that tells most meters' several rows apart."""
    if named := [index for index in header.indexes(words.TEST_POINT_HEADERS) if index not in used]:
        return named[0]
    if 2 * sum(len(each) > 1 for each in tests.values()) <= len(tests):
        return None
    telling = [
        index
        for index in range(header.width)
        if index not in used and all(len(_points(e, index)) == len(e) for e in tests.values())
    ]
    return min(telling, default=None)


def _points(tests: _Tests, index: int) -> set[str]:
    return {words.key(cell_text(record.cells, index)) for record, _ in tests}
