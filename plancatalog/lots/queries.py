"""Questions about many lots. All start from the lots that a user may see."""

from dataclasses import dataclass
from datetime import date, datetime
from uuid import UUID

from django.db.models import Q, QuerySet

from plancatalog.lots.history.meters import items_numbered
from plancatalog.lots.models import DECIDED, Lot

GROUPINGS = ("year", "instrument", "manufacturer", "owner")

_IN_ANY_CASE = ("owner", "instrument", "manufacturer")
_LOOKUPS = {
    "state": "state",
    "reference": "reference",
    "official_number": "official_number",
    "table": "applied_plan__table",
    "table_state": "applied_plan__table__state",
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
            lots = lots.filter(pk__in=items_numbered(self.identifier).values("lot"))
        if self.decided is not None:
            lots = lots.filter(Q(state__in=DECIDED) if self.decided else ~Q(state__in=DECIDED))
        return lots
