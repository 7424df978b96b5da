"""The lots that someone should look at, for the home page and the list's filter."""

from collections.abc import Callable
from datetime import timedelta
from typing import NamedTuple

from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from plancatalog.lots.models import OPEN, CorrectionState, Lot, LotState
from plancatalog.tables.models import TableState

NOTICE_DAYS = 180


class Concern(NamedTuple):
    label: str
    among: Callable[[QuerySet[Lot]], QuerySet[Lot]]


def _expiring(lots: QuerySet[Lot]) -> QuerySet[Lot]:
    """Unless the next period's lot is under way or decided."""
    today = timezone.localdate()
    successors = Lot.objects.filter(previous_lot=OuterRef("pk")).exclude(
        state__in=(LotState.CANCELLED, LotState.INCOMPLETE)
    )
    soon = (today, today + timedelta(days=NOTICE_DAYS))
    return lots.filter(~Exists(successors), valid_until__range=soon)


def _under_withdrawn_table(lots: QuerySet[Lot]) -> QuerySet[Lot]:
    relying = (*OPEN, LotState.ACCEPTED)
    return lots.filter(state__in=relying, applied_plan__table__state=TableState.WITHDRAWN)


CONCERNS = {
    "open": Concern("Open lots", lambda lots: lots.filter(state__in=OPEN)),
    "correction": Concern(
        "Lots with a correction to settle",
        lambda lots: lots.filter(corrections__state=CorrectionState.PENDING),
    ),
    "withdrawn": Concern("Lots under a withdrawn table", _under_withdrawn_table),
    "expiring": Concern(f"Lots that expire within {NOTICE_DAYS} days", _expiring),
}
