"""Questions about many lots, and about one meter. All start from the lots that a user may see."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any
from uuid import UUID

from django.db.models import Count, Q, QuerySet, Sum
from django.db.models.functions import ExtractYear

from plancatalog.lots.models import DECIDED, OPEN, DrawnItem, Item, Lot, LotState

GROUPINGS = ("year", "instrument", "manufacturer", "owner")
_OUTCOMES = (*DECIDED, LotState.INCOMPLETE)
FIGURES = {
    **{f"lots_{state}": Count("pk", filter=Q(state=state)) for state in _OUTCOMES},
    "items_tested": Sum("tested"),
    "items_nonconforming": Sum("nonconforming"),
}

_IN_ANY_CASE = ("owner", "instrument", "manufacturer")
_LOOKUPS = {
    "state": "state",
    "reference": "reference",
    "official_number": "official_number",
    "table": "application__table",
    "table_state": "application__table__state",
    "since": "registered_at__gte",
    "until": "registered_at__lte",
    "closed_since": "closing_entry__at__gte",
    "closed_until": "closing_entry__at__lte",
    "expires_before": "valid_until__lt",
}


@dataclass(frozen=True, kw_only=True)
class LotFilter:
    state: str | None = None
    reference: str | None = None
    official_number: str | None = None
    owner: str | None = None
    instrument: str | None = None
    manufacturer: str | None = None
    identifier: str | None = None
    table: UUID | None = None
    table_state: str | None = None
    decided: bool | None = None
    since: datetime | None = None
    until: datetime | None = None
    closed_since: datetime | None = None
    closed_until: datetime | None = None
    expires_before: date | None = None

    def apply(self, lots: QuerySet[Lot]) -> QuerySet[Lot]:
        given = {name: value for name, value in vars(self).items() if value is not None}
        lots = lots.filter(**{_LOOKUPS[name]: given[name] for name in given.keys() & _LOOKUPS})
        for name in given.keys() & _IN_ANY_CASE:
            # Not `iexact`, which on SQLite knows the case of ASCII letters only.
            spellings = lots.order_by().values_list(name, flat=True).distinct()
            wanted = [each for each in spellings if each.casefold() == given[name].casefold()]
            lots = lots.filter(**{f"{name}__in": wanted})
        if self.identifier is not None:
            lots = lots.filter(pk__in=Item.objects.filter(identifier=self.identifier).values("lot"))
        if self.decided is not None:
            lots = lots.filter(Q(state__in=DECIDED) if self.decided else ~Q(state__in=DECIDED))
        return lots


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


@dataclass(frozen=True)
class Stay:
    """One meter's time in one lot."""

    lot: Lot
    drawn: DrawnItem | None

    @property
    def role(self) -> str | None:
        if self.drawn:
            return self.drawn.role
        return "remaining" if self.lot.is_drawn else None

    @property
    def conforming(self) -> bool | None:
        return self.drawn.conforming if self.drawn else None

    @property
    def status(self) -> str:
        if self.conforming is not None:
            return "tested_conforming" if self.conforming else "tested_nonconforming"
        if self.lot.state == LotState.ACCEPTED:
            if not self.lot.is_drawn:
                return "accepted_unless_sampled"  # Its own system drew the sample.
            return "removed" if self.drawn else "accepted"
        return "in_open_lot" if self.lot.state in OPEN else str(self.lot.state)


@dataclass(frozen=True)
class Meter:
    identifier: str
    history: list[Stay]
    """Newest first."""

    @property
    def current(self) -> Stay:
        """A cancelled lot changes nothing about a meter."""
        counting = (stay for stay in self.history if stay.lot.state != LotState.CANCELLED)
        return next(counting, self.history[0])

    @property
    def valid_until(self) -> date | None:
        """From the last verdict on it, which holds while the next period's lot is open."""
        for stay in self.history:
            if stay.conforming is not None or stay.lot.verdict:
                return stay.lot.valid_until if stay.status.startswith("accepted") else None
        return None


def meters(lots: QuerySet[Lot], identifier: str) -> list[Meter]:
    """Usually one; several where manufacturers or models share the number."""
    found = list(LotFilter(identifier=identifier).apply(lots).order_by("-sequence"))
    drawn = {d.lot_id: d for d in DrawnItem.objects.filter(lot__in=found, identifier=identifier)}
    by_series: dict[str, list[Stay]] = {}
    for lot in found:
        by_series.setdefault(lot.series, []).append(Stay(lot, drawn.get(lot.pk)))
    return [Meter(identifier, history) for history in by_series.values()]
