"""What a check found, as plain values."""

from compute import RowCheck, TableCheck
from plancatalog.evidence.formats import Json, row_json

MAX_LISTED_RANGES = 200

_FIGURES = ("violations", "worst_risk", "worst_lot_size", "max_excess", "total_excess")


def table_findings(check: TableCheck) -> Json:
    return {
        "lot_sizes": check.lot_sizes,
        "acceptance_numbers": sorted({each.row.plan.acceptance_number for each in check.rows}),
        **{figure: getattr(check, figure) for figure in _FIGURES},
        "violation_ranges": check.violation_ranges[:MAX_LISTED_RANGES],
    }


def row_findings(check: RowCheck) -> Json:
    return row_json(check.row) | {figure: getattr(check, figure) for figure in _FIGURES}
