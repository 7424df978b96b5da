"""What an approver is shown beyond the check. The worker computes it once; no answer uses it."""

import heapq
from collections.abc import Iterator

import numpy as np

from compute import (
    Criterion,
    Curves,
    Prior,
    Progress,
    TableCheck,
    least_lot_size,
    limits,
    operating_characteristic,
    prior_margin,
    prior_risk,
    table_curves,
)
from compute.progress import stage
from plancatalog.documents.lines import Line, thinned
from plancatalog.evidence.formats import Json
from plancatalog.tables.findings import MAX_LISTED_RANGES

MAX_ROWS_WITH_MARGINS = 50


def review_of(check: TableCheck, progress: Progress) -> Json:
    rows = [result.row for result in check.rows]
    curves = table_curves(check.criterion, rows, progress=stage(progress, 0, 0.2))
    minimal = curves.minimal_sample_sizes > 0
    return {
        "sample_sizes": [
            thinned("This table", curves.lot_sizes, curves.sample_sizes),
            thinned(
                "Minimal plan", curves.lot_sizes[minimal], curves.minimal_sample_sizes[minimal]
            ),
        ],
        "risks": [thinned("This table", curves.lot_sizes, curves.risks)],
        "acceptance": list(_acceptance(check)),
        "breaches": list(_breaches(check, curves)),
        "mostly_tested": _mostly_tested(curves),
        "least_prior_risk": _least_prior_risk(check),
        "sensitivity": list(_sensitivity(check, stage(progress, 0.2, 0.3))),
        "margins": list(_margins(check, stage(progress, 0.3, 1))),
    }


def _acceptance(check: TableCheck) -> Iterator[Line]:
    """For the largest lot of the first, the middle and the last row."""
    usable = [result.row for result in check.rows if result.row.usable_lot_sizes]
    for row in dict.fromkeys(usable[:1] + usable[len(usable) // 2 :][:1] + usable[-1:]):
        curve = operating_characteristic(
            lot_size=row.last,
            sample_size=row.sample_size(row.last),
            acceptance_number=row.plan.acceptance_number,
        )
        shares = [count / row.last for count in curve.nonconforming]
        yield Line(f"{row.plan} at {row.last:,}", shares, curve.acceptance_probability)


def _breaches(check: TableCheck, curves: Curves) -> Iterator[Json]:
    """Each range that breaks the limit, with its peak among the lot sizes that have a risk."""
    for first, last in check.violation_ranges[:MAX_LISTED_RANGES]:
        start, stop = np.searchsorted(curves.lot_sizes, [first, last + 1])
        breach: Json = {
            "first": first,
            "last": last,
            "unusable": int(last - first + 1 - (stop - start)),
        }
        if start < stop:
            peak = start + curves.risks[start:stop].argmax()
            breach |= {"risk": curves.risks[peak].item(), "at": curves.lot_sizes[peak].item()}
        yield breach


def _mostly_tested(curves: Curves) -> Json | None:
    count = int((2 * curves.sample_sizes > curves.lot_sizes).sum())
    if not count:
        return None
    most = (curves.sample_sizes / curves.lot_sizes).argmax()
    return {
        "lot_sizes": count,
        "lot_size": curves.lot_sizes[most].item(),
        "sample_size": curves.sample_sizes[most].item(),
    }


def _least_prior_risk(check: TableCheck) -> Json:
    """Among lot sizes spread over the table."""
    rows = [result.row for result in check.rows]
    spread = rows[:: len(rows) // 10 + 1] + rows[-1:]
    risk, lot_size = min(
        (prior_risk(check.criterion, lot_size=size), size)
        for row in spread
        for size in (row.first, row.last)
    )
    return {"risk": risk, "lot_size": lot_size}


def _sensitivity(check: TableCheck, progress: Progress) -> Iterator[Line]:
    """The paper's figure: where the first `[m, Ac]` plans start to hold, as a moves by half."""
    criterion, prior = check.criterion, check.criterion.prior
    rows = [result.row for result in check.rows if result.row.plan.fixes == "remaining"][:5]
    nearby = (round(prior.a * tenths / 10, limits.PLACES) for tenths in range(5, 16))
    values = [a for a in nearby if limits.PRIOR_A.least <= a <= limits.PRIOR_A.most]
    for index, row in enumerate(rows):
        lot_sizes: list[float | None] = []
        for a in values:
            progress(index / len(rows))
            lot_sizes.append(
                least_lot_size(
                    Criterion(
                        criterion.lq_percent, criterion.risk_limit_percent, Prior(a, prior.b)
                    ),
                    remaining_size=row.plan.size,
                    acceptance_number=row.plan.acceptance_number,
                )
            )
        yield Line(f"{row.plan} from {row.first:,}", [float(a) for a in values], lot_sizes)


def _margins(check: TableCheck, progress: Progress) -> Iterator[Json]:
    """A margin takes several checks of its row, so only the riskiest rows that hold get one."""
    holding = (result for result in check.rows if not result.violations)
    riskiest = heapq.nlargest(MAX_ROWS_WITH_MARGINS, holding, key=lambda r: r.worst_risk or 0)
    rows = sorted((result.row for result in riskiest), key=lambda row: row.first)
    for index, row in enumerate(rows):
        share = stage(progress, index / len(rows), (index + 1) / len(rows))
        if margin := prior_margin(check.criterion, row, progress=share):
            yield {
                "first": row.first,
                "last": row.last,
                "greatest_a": str(margin.greatest_a),
                "least_b": str(margin.least_b),
            }
