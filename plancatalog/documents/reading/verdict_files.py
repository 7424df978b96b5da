"""A laboratory's file that says in words whether each meter passed."""

from collections import defaultdict
from collections.abc import Sequence

from plancatalog.language import Message
from plancatalog.values.results import ItemResult

from . import words
from .conversion.appearance import MERGED_FROM_ABOVE
from .header import Header
from .problems import BadCell, Choice, Remarks, quoted
from .result_columns import OtherResults, result_indexes
from .result_files import ResultFile, ResultOptions, Sample
from .rows import Record
from .sheets import cell_marks, cell_text
from .verdicts import NO_RESULT, conforming_choice, conforms, meanings

_Tests = list[tuple[Record, bool]]  # The rows of one meter, each with its result.


class VerdictFile(ResultFile):
    def __init__(
        self, content: bytes, samples: Sequence[Sample], options: ResultOptions, *, one_lot: bool
    ) -> None:
        super().__init__(content, samples, options, one_lot=one_lot)
        indexes = result_indexes(self.header, self.wanted_result, self.identifiers.index)
        self.load([("result", index) for index in indexes])
        texts = [text for record in self.records for text in record.values[1:]]
        self._meanings = meanings(texts, options.conforming_value, self.remarks)
        self._choice = conforming_choice(texts)
        self._others = OtherResults(self.header, self.used, self.records, self._meanings)

    def is_unfilled(self, record: Record) -> bool:
        return not any(record.values[1:]) and not self._others.has_result(record.cells)

    def results(self, records: list[Record], sample: Sample, remarks: Remarks) -> list[ItemResult]:
        tests: dict[str, _Tests] = defaultdict(list)
        for meter, record in self.filled_rows(records, sample, remarks):
            try:
                result = _conforms(record.values[1:], self._meanings, self._choice)
            except BadCell as bad:
                remarks.bad_cell(bad, record.row)
            else:
                tests[meter].append((record, result))
        read = [test for each in tests.values() for test in each]
        chosen = bool(self.wanted_result.chosen(self.header))
        self._others.check(read, self.rows, remarks, chosen=chosen)
        _check_test_points(self.header, self.used, tests, remarks)
        return [ItemResult(meter, all(ok for _, ok in each)) for meter, each in tests.items()]


def _conforms(texts: list[str], meaning_by_key: dict[str, bool], choice: Choice | None) -> bool:
    """Testing often stops at the first failure, so only a pass needs every column filled."""
    given = [conforms(text, meaning_by_key, choice) for text in texts if text]
    if False in given:
        return False
    if "" in texts:
        raise BadCell("missing_result", NO_RESULT)
    return True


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
