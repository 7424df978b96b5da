"""One meter's story: its part in each lot, and where that leaves it now."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from uuid import UUID

from django.db.models import QuerySet, Value

from plancatalog.lots.fields import BareNumber
from plancatalog.lots.models import OPEN, DrawnItem, Item, Lot, LotState


@dataclass(frozen=True)
class MeterInLot:
    lot: Lot
    drawn: DrawnItem | None

    @property
    def role(self) -> str | None:
        if self.drawn:
            return self.drawn.role
        return "remaining" if self.lot.is_drawn else None

    @property
    def stage(self) -> int | None:
        return self.drawn.stage if self.drawn else None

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
    history: list[MeterInLot]
    """The lot that listed it last comes first."""

    @property
    def current(self) -> MeterInLot:
        """A test ends its story, even one that a correction brought to light after later lots.

        A cancelled lot changes nothing about it.
        """
        failed = [part for part in self.history if part.conforming is False]
        passed = [part for part in self.history if part.conforming]
        counting = [part for part in self.history if part.lot.state != LotState.CANCELLED]
        return (failed or passed or counting or self.history)[0]

    @property
    def valid_until(self) -> date | None:
        """From the last verdict on it, which holds while the next period's lot is open."""
        decided = next((part for part in self.history if part.lot.verdict), None)
        if decided is None or self.current.conforming is not None or decided.drawn:
            return None
        return decided.lot.valid_until


def items_numbered(identifier: str) -> QuerySet[Item]:
    """In the lists of all lots. Only the bare number has an index."""
    similar = Item.objects.alias(bare=BareNumber("identifier"))
    return similar.filter(bare=BareNumber(Value(identifier)), identifier=identifier)


def spellings_of(identifier: str, lots: QuerySet[Lot]) -> list[str]:
    """The numbers in these lots that are this one, with more or fewer leading zeros."""
    similar = Item.objects.alias(bare=BareNumber("identifier"))
    listed = list(
        similar.filter(bare=BareNumber(Value(identifier))).values_list("lot", "identifier")
    )
    # In two steps, or the database would start from all the lots.
    own = set(lots.filter(pk__in={lot for lot, _ in listed}).values_list("pk", flat=True))
    digits = identifier.lstrip("0")
    return sorted({each for lot, each in listed if lot in own and each.lstrip("0") == digits})


def numbers_meant(identifier: str, lots: QuerySet[Lot]) -> list[str]:
    """Other spellings count only if no lot lists this very one."""
    found = spellings_of(identifier, lots)
    return [identifier] if identifier in found else found


def lots_listing(identifiers: Iterable[str]) -> list[UUID]:
    """Of any authority."""
    return [
        lot for each in identifiers for lot in items_numbered(each).values_list("lot", flat=True)
    ]


def meters(lots: QuerySet[Lot], identifier: str) -> list[Meter]:
    """Usually one; several where types of meter share the number."""
    listing = lots.filter(pk__in=lots_listing([identifier]))
    found = list(listing.order_by("-list_sequence"))
    drawn = {d.lot_id: d for d in DrawnItem.objects.filter(lot__in=found, identifier=identifier)}
    by_type: dict[str, list[MeterInLot]] = {}
    for lot in found:
        by_type.setdefault(lot.meter_type, []).append(MeterInLot(lot, drawn.get(lot.pk)))
    return [Meter(identifier, history) for history in by_type.values()]
