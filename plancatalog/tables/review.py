"""The figures that a worker stores for the approver. No answer uses them."""

import heapq
import re
from collections.abc import Iterator, Sequence
from typing import Any, NotRequired, TypedDict, cast

import numpy as np
from numpy.typing import NDArray

from compute import (
    Criterion,
    Curves,
    Prior,
    Progress,
    Row,
    TableCheck,
    least_lot_size,
    limits,
    plan_curves,
    prior_margin,
    prior_risk,
)
from compute.progress import stage
from compute.rows import usable_sizes
from plancatalog.documents.charts import Points, thinned
from plancatalog.tables.models import PlanTable, Review

MAX_LISTED_RANGES = 200
MAX_ROWS_WITH_MARGINS = 50

Ranges = Sequence[tuple[int, int]]

_LABEL_OF_RELEASE_1 = re.compile(r"(?P<plan>.+) (?:at|from) (?P<lot_size>[\d,]+)")
_NOT_IN_RELEASE_1 = {
    "max_stages": 1,
    "worst_stage": None,
    "worst_whole_lot_risk": None,
    "worst_whole_lot_size": None,
}


class CheckSummary(TypedDict):
    """What the check of every lot size found, for the table as a whole."""

    lot_sizes: int
    acceptance_numbers: list[int]
    """Those of the last stage."""
    max_stages: int
    violations: int
    violation_ranges: Ranges
    worst_risk: float | None
    worst_lot_size: int | None
    worst_stage: int | None
    worst_whole_lot_risk: float | None
    worst_whole_lot_size: int | None
    max_excess: int
    total_excess: int


class StoredCheck(CheckSummary):
    gaps: Ranges


class PlanPoints(Points):
    plan: str
    lot_size: int


class Breach(TypedDict):
    """A range that breaks the limit, with its peak among the lot sizes that have a risk."""

    first: int
    last: int
    unusable: NotRequired[int]
    risk: NotRequired[float]
    at: NotRequired[int]


class MostlyTested(TypedDict):
    """How many lot sizes have more than half tested, and the one with the greatest share."""

    lot_sizes: int
    lot_size: int
    sample_size: int


class PriorRisk(TypedDict):
    risk: float
    lot_size: int


class Margin(TypedDict):
    first: int
    last: int
    greatest_a: str
    least_b: str


class ReviewFigures(TypedDict, total=False):
    """Empty if the worker could not compute them."""

    sample_sizes: list[Points]
    """The table's, the minimal plan's, and for plans in stages that of all stages."""
    risks: list[Points]
    acceptance: list[PlanPoints]
    sensitivity: list[PlanPoints]
    breaches: list[Breach]
    mostly_tested: MostlyTested | None
    least_prior_risk: PriorRisk
    margins: list[Margin]


def summary_of(check: TableCheck) -> CheckSummary:
    plans = {each.row.plan for each in check.rows}
    return CheckSummary(
        lot_sizes=check.lot_sizes,
        acceptance_numbers=sorted({plan.acceptance_number for plan in plans}),
        max_stages=max(len(plan.stages) for plan in plans),
        violations=check.violations,
        violation_ranges=check.violation_ranges[:MAX_LISTED_RANGES],
        worst_risk=check.worst_risk,
        worst_lot_size=check.worst_lot_size,
        worst_stage=check.worst_stage,
        worst_whole_lot_risk=check.worst_whole_lot_risk,
        worst_whole_lot_size=check.worst_whole_lot_size,
        max_excess=check.max_excess,
        total_excess=check.total_excess,
    )


def stored_check(table: PlanTable) -> StoredCheck:
    """The table must have been checked."""
    assert table.check_result is not None
    return cast(StoredCheck, _NOT_IN_RELEASE_1 | table.check_result)


def review_of(check: TableCheck, curves: Curves, progress: Progress) -> ReviewFigures:
    rows = [result.row for result in check.rows]
    usable = [row for row in rows if row.usable_lot_sizes]
    has_minimal = curves.minimal_sample_sizes > 0
    sample_sizes = [
        thinned(curves.lot_sizes, curves.sample_sizes),
        thinned(curves.lot_sizes[has_minimal], curves.minimal_sample_sizes[has_minimal]),
    ]
    most_tested = curves.sample_sizes
    if any(len(row.plan.stages) > 1 for row in usable):
        most_tested = np.concatenate([_samples_of_all_stages(row) for row in usable])
        sample_sizes.append(thinned(curves.lot_sizes, most_tested))
    return ReviewFigures(
        sample_sizes=sample_sizes,
        risks=[thinned(curves.lot_sizes, curves.risks)],
        acceptance=list(_acceptance(usable, stage(progress, 0, 0.1))),
        breaches=list(_breaches(check, curves)),
        mostly_tested=_mostly_tested(curves.lot_sizes, most_tested),
        least_prior_risk=_least_prior_risk(check.criterion, rows),
        sensitivity=list(_sensitivity(check.criterion, rows, stage(progress, 0.1, 0.2))),
        margins=list(_margins(check, stage(progress, 0.2, 1))),
    )


def stored_review(table: PlanTable) -> ReviewFigures:
    data = Review.objects.filter(table=table).values_list("data", flat=True).first() or {}
    for chart in data.keys() & {"sample_sizes", "risks", "acceptance", "sensitivity"}:
        data[chart] = [_without_label(line) for line in data[chart]]
    return cast(ReviewFigures, data)


def _without_label(line: Points | list[Any]) -> Points:
    """Release 1.0.0 stored a line as [label, x, y], with a label such as "(26, 1) at 1,200"."""
    if not isinstance(line, list):
        return line
    label, x, y = line
    if named := _LABEL_OF_RELEASE_1.fullmatch(label):
        lot_size = int(named["lot_size"].replace(",", ""))
        return PlanPoints(x=x, y=y, plan=named["plan"], lot_size=lot_size)
    return Points(x=x, y=y)


def _samples_of_all_stages(row: Row) -> NDArray[np.int64]:
    sizes = usable_sizes(row)
    return np.broadcast_to(row.plan.stages[-1].sample_size(sizes), sizes.shape)


def _acceptance(usable: list[Row], progress: Progress) -> Iterator[PlanPoints]:
    """For the largest lot of the first, the middle and the last row."""
    if not usable:
        return
    chosen = dict.fromkeys([usable[0], usable[len(usable) // 2], usable[-1]])
    for index, row in enumerate(chosen):
        progress(index / len(chosen))
        lot_size = row.usable_lot_sizes[-1]
        curve = plan_curves(row.plan, lot_size=lot_size)
        yield PlanPoints(
            x=[count / lot_size for count in curve.nonconforming],
            y=curve.acceptance_probability,
            plan=str(row.plan),
            lot_size=lot_size,
        )


def _breaches(check: TableCheck, curves: Curves) -> Iterator[Breach]:
    for first, last in check.violation_ranges[:MAX_LISTED_RANGES]:
        start, stop = np.searchsorted(curves.lot_sizes, [first, last + 1])
        breach = Breach(first=first, last=last, unusable=int(last - first + 1 - (stop - start)))
        if start < stop:
            peak = start + curves.risks[start:stop].argmax()
            breach["risk"], breach["at"] = curves.risks[peak].item(), curves.lot_sizes[peak].item()
        yield breach


def _mostly_tested(lot_sizes: NDArray[np.int64], samples: NDArray[np.int64]) -> MostlyTested | None:
    count = int((2 * samples > lot_sizes).sum())
    if not count:
        return None
    most = (samples / lot_sizes).argmax()
    return MostlyTested(
        lot_sizes=count, lot_size=lot_sizes[most].item(), sample_size=samples[most].item()
    )


def _least_prior_risk(criterion: Criterion, rows: list[Row]) -> PriorRisk:
    """Among lot sizes spread over the table."""
    spread = rows[:: len(rows) // 10 + 1] + rows[-1:]
    risk, lot_size = min(
        (prior_risk(criterion, lot_size=size), size)
        for row in spread
        for size in (row.first, row.last)
    )
    return PriorRisk(risk=risk, lot_size=lot_size)


def _sensitivity(criterion: Criterion, rows: list[Row], progress: Progress) -> Iterator[PlanPoints]:
    """The paper's figure: where the first `[m, Ac]` plans start to hold, as a moves by half."""
    prior = criterion.prior
    rows = [row for row in rows if [each.fixes for each in row.plan.stages] == ["remaining"]][:5]
    nearby = (round(prior.a * tenths / 10, limits.PLACES) for tenths in range(5, 16))
    values = [a for a in nearby if limits.PRIOR_A.least <= a <= limits.PRIOR_A.most]
    for index, row in enumerate(rows):
        lot_sizes: list[float | None] = []
        for a in values:
            progress(index / len(rows))
            moved = Criterion(criterion.lq_percent, criterion.risk_limit_percent, Prior(a, prior.b))
            least = least_lot_size(
                moved, remaining_size=row.plan.size, acceptance_number=row.plan.acceptance_number
            )
            lot_sizes.append(least)
        yield PlanPoints(
            x=[float(a) for a in values], y=lot_sizes, plan=str(row.plan), lot_size=row.first
        )


def _margins(check: TableCheck, progress: Progress) -> Iterator[Margin]:
    """A margin takes several checks of its row, so only the riskiest rows that hold get one."""
    holding = (result for result in check.rows if not result.violations)
    riskiest = heapq.nlargest(MAX_ROWS_WITH_MARGINS, holding, key=lambda r: r.worst_risk or 0)
    rows = sorted((result.row for result in riskiest), key=lambda row: row.first)
    for index, row in enumerate(rows):
        share = stage(progress, index / len(rows), (index + 1) / len(rows))
        if margin := prior_margin(check.criterion, row, progress=share):
            yield Margin(
                first=row.first,
                last=row.last,
                greatest_a=str(margin.greatest_a),
                least_b=str(margin.least_b),
            )
