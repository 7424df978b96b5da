from collections.abc import Sequence

from django.db.models import QuerySet
from django.http import HttpResponseBase

from plancatalog.exports.responses import records
from plancatalog.lots.models import Lot
from plancatalog.lots.queries import GROUPINGS
from plancatalog.lots.statistics import FIGURES, statistics


def export_statistics(
    lots: QuerySet[Lot], group_by: Sequence[str], file_format: str
) -> HttpResponseBase:
    columns = [group for group in GROUPINGS if group in group_by] + list(FIGURES)
    return records(columns, statistics(lots, group_by), "statistics", file_format)
