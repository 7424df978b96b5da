"""What a lot's items have been through in the authority's other lots."""

from typing import Any, NamedTuple
from uuid import UUID

from django.db import connection
from django.db.models import Q, QuerySet

from plancatalog.lots.models import OPEN, Lot, LotState
from plancatalog.refusals import Refused

_SHOWN = 5

# The ORM cannot join a table to itself on a column that is no key. SQLite keeps the order of a
# CROSS JOIN, and so starts from the lot's own items.
_SHARED_COUNTS = """
    SELECT other.lot_id, COUNT(*)
    FROM lots_item own CROSS JOIN lots_item other
    WHERE own.lot_id = %s AND other.identifier = own.identifier AND other.lot_id <> own.lot_id
    GROUP BY other.lot_id
"""

_SAMPLED_IN_VAIN = Q(state=LotState.REJECTED) | Q(
    state__in=[LotState.CANCELLED, LotState.INCOMPLETE], draw__isnull=False
)


class Overlaps(NamedTuple):
    """Both oldest first."""

    same_meters: list[Lot]
    """Lots of the same series that list any of the same items."""
    sampled_before: list[Lot]
    """Lots with these items that were rejected, or given up after their draw. In another series
    it takes more than half of the shorter list: respelling the model must not hide a redraw."""


def overlaps_of(lot: Lot) -> Overlaps:
    listed = Lot.objects.filter(authority=lot.authority).exclude(pk=lot.pk).exclude(items_digest="")
    candidates = listed.filter(Q(series=lot.series) | _SAMPLED_IN_VAIN).order_by("sequence")
    if not candidates.exists():
        return Overlaps([], [])
    with connection.cursor() as cursor:
        cursor.execute(_SHARED_COUNTS, [lot.pk.hex])
        shared = {UUID(str(lot_id)): count for lot_id, count in cursor.fetchall()}
    sharing = candidates.filter(pk__in=shared)

    def is_alike(other: Lot) -> bool:
        shorter = min(lot.item_count or 0, other.item_count or 0)
        return other.series == lot.series or 2 * shared[other.pk] > shorter

    return Overlaps(
        list(sharing.filter(series=lot.series)),
        list(filter(is_alike, sharing.filter(_SAMPLED_IN_VAIN))),
    )


def later_lots(lot: Lot) -> list[Lot]:
    """Those that took up items of this planned lot after it was closed, unless cancelled."""
    planned = lot.application.entry.sequence
    return [
        other
        for other in overlaps_of(lot).same_meters
        if other.state != LotState.CANCELLED
        and (other.closing_entry is None or other.closing_entry.sequence > planned)
    ]


def require_free_items(lot: Lot, overlapping: list[Lot]) -> None:
    """An item is in one open lot at most, and in none once tested or in a rejected lot."""
    own = lot.items.values_list("identifier", flat=True)
    for other in overlapping:
        shared = other.items.values_list("identifier", flat=True).intersection(own)
        if other.state in OPEN:
            raise Refused(
                "item_in_open_lot",
                f"The open lot {other} already holds {_some_of(shared)}. "
                "An item can be in only one open lot.",
            )
        if other.state == LotState.REJECTED:
            raise Refused(
                "item_rejected",
                f"The rejected lot {other} held {_some_of(shared)}. "
                "Its items may not be sampled again.",
            )
        tested = other.drawn_items.filter(conforming__isnull=False, identifier__in=own)
        if names := _some_of(tested.values_list("identifier", flat=True)):
            raise Refused(
                "item_tested", f"Lot {other} already tested {names}. Take them off the list."
            )


def require_within_remainder(lot: Lot, previous: Lot) -> None:
    strangers = lot.items.values_list("identifier", flat=True).difference(remainder_of(previous))
    if names := _some_of(strangers):
        raise Refused(
            "not_in_remainder",
            f"This lot continues lot {previous}, among whose remaining items is no {names}.",
        )


def remainder_of(lot: Lot) -> QuerySet[Any, str]:
    remaining = lot.items.exclude(identifier__in=lot.drawn_items.values("identifier"))
    return remaining.values_list("identifier", flat=True)


def _some_of(identifiers: QuerySet[Any, str]) -> str:
    first = list(identifiers.order_by("identifier")[: _SHOWN + 1])
    return ", ".join(first[:_SHOWN]) + (" and more" if len(first) > _SHOWN else "")
