"""A laboratory's file of errors, with a row for each meter or for each meter and test point."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Context, Decimal
from functools import cache
from statistics import median

from plancatalog.language import Message
from plancatalog.values.measurements import faults_of
from plancatalog.values.results import ItemResult
from plancatalog.values.schemes import SchemeRules

from . import words
from .conversion.appearance import MERGED_FROM_ABOVE
from .measurement_columns import Heading, MeasurementColumns, number_in, point_key
from .problems import BadCell, Choice, Remarks, printable, quoted, refusal
from .result_files import ResultFile, ResultOptions, Sample
from .rows import Record
from .sheets import cell_marks, cell_text
from .verdicts import NO_RESULT, conforming_choice, conforms, meanings, mention_of_failure

_MOST_RUNS, _LONGEST_DEFECT = 20, 200
_EXACT = Context(prec=60)
_NO_VALUE = words.NOT_TESTED | {"", "-", "--", "---"}
_NO_DEFECT = words.NO_DEFECT | _NO_VALUE
_REGISTRATION = ("registration", Message("The values are registration, such as 99.7 or 0.997"))
_ERRORS = ("error", Message("The values are errors in percent, such as −0.3"))


@dataclass
class _Meter:
    """What its rows have said so far."""

    records: list[Record] = field(default_factory=list)
    runs: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    defect: str = ""
    verdicts: list[bool] = field(default_factory=list)
    has_bad_cell: bool = False


class MeasurementFile(ResultFile):
    def __init__(
        self, content: bytes, samples: Sequence[Sample], options: ResultOptions, *, one_lot: bool
    ) -> None:
        super().__init__(content, samples, options, one_lot=one_lot)
        points = dict.fromkeys(point.name for each in samples for point in each.rules.test_points)
        self._chosen_results = self.wanted_result.chosen(self.header)
        self._found = found = MeasurementColumns(
            self.header,
            list(points),
            taken=[*self.identifiers.indexes, *self._chosen_results],
            choice=options.error_column,
            remarks=self.remarks,
        )
        self._results = self._chosen_results or found.results
        self.load(
            [
                *([] if found.point_column is None else [("test_point", found.point_column)]),
                *(("error", each.index) for each in found.errors),
                *(("defect", index) for index in found.defects),
                *(("result", index) for index in self._results),
            ]
        )
        about_lot = self.header.indexes(
            words.OWNER_HEADERS.union(*words.DESCRIPTION_HEADERS.values())
        )
        self._unused = sorted(set(range(self.header.width)).difference(self.used, about_lot))
        self._mentions_failure = cache(words.mentions_failure)  # It ends with this file.
        texts = [cell_text(record.cells, i) for record in self.records for i in self._results]
        self._meanings = meanings(texts, options.conforming_value, self.remarks)
        self._choice = conforming_choice(texts)
        self._scale = self._scale_of_registration()

    def is_unfilled(self, record: Record) -> bool:
        labels = 1 if self._found.point_column is None else 2  # The meter, and the test point.
        return not any(record.values[labels:]) and not any(self._failures_beside(record))

    def results(self, records: list[Record], sample: Sample, remarks: Remarks) -> list[ItemResult]:
        meters: dict[str, _Meter] = defaultdict(_Meter)
        for identifier, record in self.filled_rows(records, sample, remarks):
            meter = meters[identifier]
            try:
                self._require_own_row(identifier, meter, record)
                meter.records.append(record)
                self._add_row(identifier, meter, record, sample.rules, remarks)
            except BadCell as bad:
                meter.has_bad_cell = True
                remarks.bad_cell(bad, record.row)
        whole = {name: meter for name, meter in meters.items() if not meter.has_bad_cell}
        return [self._result(name, meter, sample.rules, remarks) for name, meter in whole.items()]

    def _scale_of_registration(self) -> int | None:
        """The power of ten that makes the values percent. None if they are errors."""
        errors, said = self._found.errors, self.options.values
        texts = (cell_text(r.cells, each.index) for r in self.records for each in errors)
        runs = (run for text in texts for run in _runs_in(text))
        numbers = [Decimal(number) for number in map(number_in, runs) if number]
        kinds = {each.kind for each in errors}
        if said == "error" or not numbers:
            return None
        middle = median(numbers)
        are_percent = middle >= 50
        are_near_one = Decimal("0.9") <= middle <= Decimal("1.1") and min(numbers) >= 0
        if said == "registration":
            if are_near_one:
                self.remarks.warn(Message("The values were read as ratios: 0.997 is −0.3 %."))
            elif not are_percent:
                message = Message(
                    "Most values are near neither 100 nor 1, so they are no registration. If they "
                    'are errors in percent, give `values` as "error".'
                )
                raise refusal("not_registration", message, choice=Choice("values", [_ERRORS]))
            return 2 if are_near_one else 0
        are_ratios = are_near_one and "error" not in kinds and _crowd_around_one(numbers)
        if "registration" in kinds or are_ratios or (are_percent and middle <= 200):
            message = Message(
                "The values seem to be registration (99.7 or 0.997) in place of error (−0.3). If "
                'they are, give `values` as "registration". If they are errors in percent, give '
                'it as "error".'
            )
            choice = Choice("values", [_REGISTRATION, _ERRORS])
            raise refusal("registration_value", message, self.records[0].row, choice)
        if len(numbers) > 5 and 0 < max(map(abs, numbers)) < Decimal("0.1"):
            message = Message("All errors are below 0.1 %. Check that they are given in percent.")
            self.remarks.warn(message)
        return None

    def _require_own_row(self, identifier: str, meter: _Meter, record: Record) -> None:
        """Without a column for the point or the run, a second row may be a mistyped meter."""
        if not meter.records or self._found.point_column is not None:
            return
        for index in self.header.indexes(words.RUN_HEADERS):
            earlier_runs = [cell_text(earlier.cells, index) for earlier in meter.records]
            if cell_text(record.cells, index) not in earlier_runs:
                return
        if MERGED_FROM_ABOVE not in cell_marks(record.cells, self.identifiers.index):
            message = Message(
                "{identifier} is the same meter as in row {first:d}. If the number is mistyped, "
                'correct it. If the rows are runs, number them in a column headed "run"; they '
                "are then averaged.",
                identifier=quoted(identifier),
                first=meter.records[0].row,
            )
            raise BadCell("duplicate_identifier", message)

    def _add_row(
        self, identifier: str, meter: _Meter, record: Record, rules: SchemeRules, remarks: Remarks
    ) -> None:
        cells, row_point = record.cells, self._point_of(record)
        for index in self._found.defects:
            if words.key(text := cell_text(cells, index)) not in _NO_DEFECT:
                meter.defect = meter.defect or _defect(text)
                if words.key(text) not in words.FAILURES | words.YES:
                    remarks.warn(
                        Message('The text under "defect" makes the meter fail.'), record.row
                    )
        for text in filter(None, (cell_text(cells, index) for index in self._results)):
            if words.key(text) in words.DEFECTS and words.key(text) not in words.NONCONFORMING:
                meter.defect = meter.defect or _defect(text)
            else:
                meter.verdicts.append(conforms(text, self._meanings, self._choice))
        for column in self._found.errors:
            point, text = column.point or row_point, cell_text(cells, column.index)
            if (key := words.key(text)) in words.DEFECTS:
                meter.defect = meter.defect or _defect(text)
            elif key not in _NO_VALUE:
                for given, error in self._runs(text, column):
                    meter.runs[point].append(error)
                    alone = ItemResult(identifier, False, {point: (error,)})
                    for code, fault in faults_of(alone, rules.test_points):
                        remarks.problem(code, fault.with_values(value=given), record.row)
        self._compare_limits(record, row_point, rules, remarks)

    def _point_of(self, record: Record) -> str:
        """As the scheme spells it. An unknown one is refused once it has a value."""
        if self._found.point_column is None:
            return ""
        text = cell_text(record.cells, self._found.point_column)
        return self._found.point_by_key.get(point_key(text)) or quoted(text)

    def _runs(self, text: str, column: Heading) -> Iterator[tuple[str, str]]:
        """Each as it was given, and as an error."""
        for run in _runs_in(text):
            if (number := number_in(run)) is None:
                message = Message(
                    "The cell in column {column} is neither a number nor a known defect. Give the "
                    'error, such as −0.3, or leave it empty and fill in a column headed "defect".',
                    column=self.header.names([column.index]),
                )
                raise BadCell("invalid_number", message)
            if self._scale is None:
                yield number, number
            else:
                percent = Decimal(number).scaleb(self._scale, _EXACT)
                yield number, f"{_EXACT.subtract(percent, 100):f}"

    def _compare_limits(
        self, record: Record, row_point: str, rules: SchemeRules, remarks: Remarks
    ) -> None:
        limits = dict(rules.test_points)
        for column in self._found.limits:
            point = column.point or row_point
            number = number_in(cell_text(record.cells, column.index).lstrip("±+/- "))
            if number and point in limits and abs(Decimal(number)) != limits[point]:
                message = Message(
                    "The file's limit at {point} is not the scheme's {limit} %, which applies.",
                    point=point,
                    limit=limits[point],
                )
                remarks.warn(message, record.row)

    def _result(
        self, identifier: str, meter: _Meter, rules: SchemeRules, remarks: Remarks
    ) -> ItemResult:
        row, names = meter.records[0].row, [point.name for point in rules.test_points]
        beside = [(r.row, *each) for r in meter.records for each in self._failures_beside(r)]
        errors = {name: tuple(meter.runs[name]) for name in names if name in meter.runs}
        defect, is_whole = meter.defect, len(errors) == len(names)
        if not (defect or is_whole):  # A remark such as "steht" says why values are missing.
            defect = next((_defect(t) for *_, t in beside if words.key(t) in words.DEFECTS), "")
        result = ItemResult(
            identifier, all(meter.verdicts) if meter.verdicts else None, errors, defect
        )
        if not result.is_given:
            remarks.problem("missing_result", NO_RESULT, row)
        for code, fault in faults_of(result, rules.test_points):
            if code == "missing_test_point":  # The other faults were named with their own rows.
                remarks.problem(code, fault, row)
        if (most := max(map(len, errors.values()), default=0)) > _MOST_RUNS:
            message = Message("A test point may have up to {most} runs.", most=_MOST_RUNS)
            remarks.problem("too_many_runs", message, row)
        elif most > 1:
            remarks.warn(Message("Several runs at one test point are averaged."), row)
        by_values = ItemResult(identifier, None, errors, defect)
        if is_whole and rules.conforms(by_values, rules.longest_first[-1]):
            self._weigh_doubts(result, meter, beside, remarks)
        return result

    def _weigh_doubts(
        self,
        result: ItemResult,
        meter: _Meter,
        beside: list[tuple[int, int, str]],
        remarks: Remarks,
    ) -> None:
        """For a meter whose errors alone would let it pass."""
        if result.conforming is False:
            message = Message(
                "The laboratory failed this meter, so it fails although its errors are within "
                "the scheme's widest limits."
            )
            remarks.warn(message, meter.records[0].row)
            return
        for row, index, text in beside:
            column = self.header.names([index])
            if words.key(text) in words.FAILURES and not self._chosen_results:
                message = Message(
                    "The meter's errors pass, but column {column} says that it failed. If it did, "
                    'say so in a column headed "defect" or "result". If not, empty the cell.',
                    column=column,
                )
                remarks.problem("ambiguous_column", message, row)
            else:
                remarks.warn(mention_of_failure(column), row)

    def _failures_beside(self, record: Record) -> Iterator[tuple[int, str]]:
        """The cells outside the columns in use that speak of a failure."""
        for index in self._unused:
            text = cell_text(record.cells, index)
            if text and not text.isdecimal() and self._mentions_failure(text):
                yield index, text


def _runs_in(text: str) -> list[str]:
    """The pick list puts several runs in one cell."""
    return [run.strip() for run in text.split(";")]


def _defect(text: str) -> str:
    plain = " ".join(text.split())[:_LONGEST_DEFECT]
    return plain if plain.isprintable() else printable(plain)


def _crowd_around_one(numbers: list[Decimal]) -> bool:
    """Errors of about 1 % are common too, but seldom so alike and so finely given."""
    near = [number for number in numbers if abs(number - 1) <= Decimal("0.1")]
    return 3 * len(near) >= 2 * len(numbers) and any(each != round(each, 1) for each in near)
