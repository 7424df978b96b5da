"""Reads a laboratory's results: for the sample of one lot, or for those of many."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from plancatalog.language import Message
from plancatalog.values.results import ItemResult
from plancatalog.values.schemes import NO_SCHEME, SchemeRules

from .lot_matching import LotMatcher
from .measurement_files import MeasurementFile
from .problems import BadCell, Problem, Remarks, UnreadableFile, refusal
from .result_files import ResultFile, ResultOptions, Sample
from .rows import Record
from .summary import Summary
from .verdict_files import VerdictFile

_NO_RESULTS = Message("The file holds no results.")


@dataclass(frozen=True)
class ResultList:
    items: list[ItemResult]
    results: dict[str, bool]  # Whether each item conforms, by the strictest limits.
    warnings: list[Message]
    summary: Summary


@dataclass(frozen=True)
class LotResults:
    """One lot's part of a file. With problems, it has no items."""

    reference: str
    items: list[ItemResult]
    nonconforming: int  # By the strictest limits.
    warnings: list[Message]
    problems: list[Problem]

    @property
    def tested(self) -> int:
        return len(self.items)


@dataclass(frozen=True)
class ResultsByLot:
    lots: list[LotResults]
    warnings: list[Message]
    summary: Summary


def read_results(
    content: bytes,
    *,
    sample: Collection[str],
    lot_identifiers: Callable[[], Iterable[str]],
    rules: SchemeRules = NO_SCHEME,
    spares: Collection[str] = (),
    **options: Any,
) -> ResultList:
    """The results in a file, for all or part of the sample. Raises UnreadableFile.

    `options` are the fields of `ResultOptions`.
    """
    own = Sample(sample, lot_identifiers, rules, spares)
    file = _open(content, [own], ResultOptions(**options), one_lot=True)
    items = file.results(file.records, own, file.remarks)
    file.remarks.raise_problems()
    if not items:
        raise refusal("no_rows", _NO_RESULTS)
    results = {item.identifier: _conforms(item, rules) for item in items}
    summary = file.summary(list(results), list(results.values()).count(False))
    return ResultList(items, results, file.remarks.warnings, summary)


def read_results_by_lot(
    content: bytes, *, samples: Mapping[str, Sample], **options: Any
) -> ResultsByLot:
    """`samples` go by their lots' references. A problem in one lot's rows refuses only that lot.

    The whole file is refused if a row's lot is in doubt, or if an option would settle a problem.
    """
    file = _open(content, list(samples.values()), ResultOptions(**options), one_lot=False)
    lots = []
    for reference, records in _by_lot(file, samples).items():
        sample, remarks = samples[reference], Remarks()
        try:
            items = file.results(records, sample, remarks)
            remarks.raise_problems()
        except UnreadableFile as error:
            if any(problem.choice for problem in error.problems):
                raise
            lots.append(LotResults(reference, [], 0, [], error.problems))
            continue
        file.remarks.take_skipped(remarks)
        if items:
            failures = sum(not _conforms(item, sample.rules) for item in items)
            lots.append(LotResults(reference, items, failures, remarks.warnings, []))
    if not lots:
        raise refusal("no_rows", _NO_RESULTS)
    meters = [item.identifier for lot in lots for item in lot.items]
    summary = file.summary(meters, sum(lot.nonconforming for lot in lots))
    return ResultsByLot(lots, file.remarks.warnings, summary)


def _open(
    content: bytes, samples: Sequence[Sample], options: ResultOptions, *, one_lot: bool
) -> ResultFile:
    if any(sample.rules.test_points for sample in samples):
        return MeasurementFile(content, samples, options, one_lot=one_lot)
    if options.values or options.error_column:
        message = Message(
            "No scheme gives test points here, so `values` and `error_column` do not apply. The "
            "file must say whether each meter conforms."
        )
        raise refusal("no_test_points", message)
    return VerdictFile(content, samples, options, one_lot=one_lot)


def _by_lot(file: ResultFile, samples: Mapping[str, Sample]) -> dict[str, list[Record]]:
    matcher, found = LotMatcher(file, samples), defaultdict(list)
    if matcher.index is not None:
        file.columns.append(("lot", matcher.index))
    for record in file.records:
        try:
            found[matcher.lot_of(record)].append(record)
        except BadCell as bad:
            if file.is_unfilled(record):
                file.remarks.skip(
                    "not_in_sample" if bad.code == "not_in_sample" else "no_result", record.row
                )
            else:
                file.remarks.bad_cell(bad, record.row)
    file.remarks.raise_problems()
    return found


def _conforms(item: ItemResult, rules: SchemeRules) -> bool:
    return bool(rules.conforms(item, rules.longest_first[0]))
