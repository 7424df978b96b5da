"""Finished lots in figures."""

from collections.abc import Iterable
from typing import Any

from django.db.models import Count, Q, QuerySet, Sum
from django.db.models.functions import ExtractYear

from plancatalog.lots.models import DECIDED, Lot, LotState
from plancatalog.lots.queries import GROUPINGS

_OUTCOMES = (*DECIDED, LotState.INCOMPLETE)
FIGURES = {
    **{f"lots_{state}": Count("pk", filter=Q(state=state)) for state in _OUTCOMES},
    "items_tested": Sum("tested"),
    "items_nonconforming": Sum("nonconforming"),
    "lots_beyond_first_stage": Count("pk", filter=Q(drawn_stages__gt=1) | Q(tested_stages__gt=1)),
}


def statistics(lots: QuerySet[Lot], group_by: Iterable[str] = GROUPINGS) -> list[dict[str, Any]]:
    """Outcomes of the finished lots. The year is that of the outcome, in the service's zone."""
    groups = [group for group in GROUPINGS if group in group_by]
    return list(
        lots.filter(state__in=_OUTCOMES)
        .annotate(year=ExtractYear("closing_entry__at"))
        .values(*groups)
        .annotate(**FIGURES)
        .order_by(*groups)
    )
