"""Questions about many lots. All start from the lots that a user may see."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Any
from uuid import UUID

from django.db.models import F, Q, QuerySet, TextField, Value
from django.db.models.functions import Cast, Coalesce

from plancatalog.lots.history.meters import lots_listing, numbers_meant
from plancatalog.lots.models import DECIDED, SIZE, Lot

SORT_KEYS: dict[str, Any] = {
    "registered_at": F("sequence"),
    **{
        name: F(name)
        for name in ("reference", "state", "owner", "instrument", "manufacturer", "model")
    },
    "lot_size": SIZE,
    "valid_until": Cast(Coalesce("valid_until", Value(date.max)), TextField()),
}

_IN_ANY_CASE = ("owner", "instrument", "manufacturer")
_LOOKUPS = {
    "state": "state",
    "reference": "reference",
    "official_number": "official_number",
    "table": "applied_plan__table",
    "table_state": "applied_plan__table__state",
    "year": "registered_at__year",
    "scheme": "applied_plan__scheme__name",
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
    year: int | None = None
    scheme: str | None = None
    campaign: UUID | None = None
    decided: bool | None = None
    since: datetime | None = None
    until: datetime | None = None
    closed_since: datetime | None = None
    closed_until: datetime | None = None
    expires_before: date | None = None

    def apply(self, lots: QuerySet[Lot]) -> QuerySet[Lot]:
        everything = lots
        if self.identifier is not None:
            lots = lots.filter(pk__in=lots_listing(numbers_meant(self.identifier, everything)))
        given = {name: value for name, value in vars(self).items() if value is not None}
        lots = lots.filter(**{_LOOKUPS[name]: given[name] for name in given.keys() & _LOOKUPS})
        for name in given.keys() & _IN_ANY_CASE:
            # Not `iexact`, which on SQLite knows the case of ASCII letters only.
            spellings = values_in_use(everything, name)
            wanted = [each for each in spellings if each.casefold() == given[name].casefold()]
            lots = lots.filter(**{f"{name}__in": wanted})
        if self.campaign is not None:
            # Asked first, or the database would walk through all later lots to reach these.
            members = Lot.campaigns.through.objects.filter(campaign=self.campaign)
            lots = lots.filter(pk__in=list(members.values_list("lot", flat=True)))
        if self.decided is not None:
            lots = lots.filter(Q(state__in=DECIDED) if self.decided else ~Q(state__in=DECIDED))
        return lots


def search_text_of(lot: Lot) -> str:
    texts = (
        lot.reference,
        lot.official_number,
        lot.owner,
        lot.instrument,
        lot.manufacturer,
        lot.model,
    )
    return "\n".join(texts).casefold()


def values_in_use(lots: QuerySet[Lot], field: str) -> list[str]:
    return list(lots.order_by().values_list(field, flat=True).distinct())


def sort_keys(
    lots: QuerySet[Lot], ordering: str, *, after: list[Any] | None = None
) -> QuerySet[Any, tuple[UUID, Any, int]]:
    """Each lot's id, key and sequence, by one of `SORT_KEYS`; downwards after a "-"."""
    sign, beyond = ("-", "lt") if ordering.startswith("-") else ("", "gt")
    lots = lots.annotate(sort_key=SORT_KEYS[ordering.removeprefix("-")])
    if after:
        key, sequence = after
        tie = Q(sort_key=key, **{f"sequence__{beyond}": sequence})
        lots = lots.filter(Q(**{f"sort_key__{beyond}": key}) | tie)
    ordered = lots.order_by(f"{sign}sort_key", f"{sign}sequence")
    return ordered.values_list("pk", "sort_key", "sequence")
