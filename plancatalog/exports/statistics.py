from collections.abc import Sequence

from django.db.models import QuerySet
from django.http import HttpResponseBase

from plancatalog.exports.responses import records
from plancatalog.lots.models import Lot
from plancatalog.lots.statistics import COLUMNS, in_order, statistics


def export_statistics(
    lots: QuerySet[Lot], group_by: Sequence[str], file_format: str
) -> HttpResponseBase:
    lines = [group.as_json() for group in statistics(lots, group_by)]
    return records([*in_order(group_by), *COLUMNS], lines, "statistics", file_format)
