from collections.abc import Sequence

from django.db.models import QuerySet
from django.http import HttpResponseBase

from plancatalog.accounts.models import User
from plancatalog.exports.responses import readable_workbook, records
from plancatalog.language import Message
from plancatalog.lots.models import Lot
from plancatalog.lots.statistics import COLUMNS, CONFIDENCE_PERCENT, in_order, statistics

LABELS = {
    "year": Message("Year"),
    "manufacturer": Message("Manufacturer"),
    "model": Message("Model"),
    "owner": Message("Owner"),
    "instrument": Message("Kind of instrument"),
    "lots_accepted": Message("Lots accepted"),
    "lots_rejected": Message("Lots rejected"),
    "lots_incomplete": Message("Lots incomplete"),
    "items_tested": Message("Meters tested"),
    "items_nonconforming": Message("Meters failed"),
    "lots_beyond_first_stage": Message("Lots beyond the first stage"),
    "lots_stopped_early": Message("Lots stopped early"),
    "lots_at_wider_limits": Message("Lots at wider limits"),
    "rejection_rate": Message("Rejection rate (%)"),
    "rejection_rate_low": Message("Rejection rate, {level} % interval from (%)"),
    "rejection_rate_high": Message("Rejection rate, {level} % interval to (%)"),
    "failure_rate": Message("Failure rate (%)"),
    "failure_rate_low": Message("Failure rate, {level} % interval from (%)"),
    "failure_rate_high": Message("Failure rate, {level} % interval to (%)"),
}


def statistics_workbook(
    lots: QuerySet[Lot], group_by: Sequence[str], reader: User
) -> HttpResponseBase:
    """For people: headers in words, and rates as percentages."""
    columns = [*in_order(group_by), *COLUMNS]
    labels = {name: LABELS[name].with_values(level=CONFIDENCE_PERCENT) for name in columns}
    lines = [
        {
            column: round(100 * value, 4) if isinstance(value, float) else value
            for column, value in group.as_json().items()
        }
        for group in statistics(lots, group_by)
    ]
    return readable_workbook(labels, lines, "statistics", reader)


def export_statistics(
    lots: QuerySet[Lot], group_by: Sequence[str], file_format: str
) -> HttpResponseBase:
    lines = [group.as_json() for group in statistics(lots, group_by)]
    return records([*in_order(group_by), *COLUMNS], lines, "statistics", file_format)
