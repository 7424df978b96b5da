"""What a lot's items have been through in the authority's other lots of the same series."""

from typing import Any

from django.db import connection
from django.db.models import QuerySet

from plancatalog.lots.models import OPEN, Lot, LotState
from plancatalog.refusals import Refused

_SHOWN = 5

# One index probe for each of the lot's own items, however many lots came before. SQLite keeps the
# order of a CROSS JOIN; PostgreSQL chooses its own.
_LOTS_SHARING_ITEMS = """
    SELECT DISTINCT other.lot_id
    FROM lots_item own CROSS JOIN lots_item other
    WHERE own.lot_id = %s AND other.identifier = own.identifier AND other.lot_id <> own.lot_id
"""


def overlapping_lots(lot: Lot) -> list[Lot]:
    """The other lots that list any of the same meters, oldest first."""
    series = Lot.objects.filter(authority=lot.authority, series=lot.series)
    siblings = series.exclude(pk=lot.pk).exclude(items_digest="")
    if not siblings.exists():
        return []
    with connection.cursor() as cursor:
        cursor.execute(_LOTS_SHARING_ITEMS, [lot.pk.hex])
        sharing = [lot_id for (lot_id,) in cursor.fetchall()]
    return list(siblings.filter(pk__in=sharing).select_related("draw").order_by("sequence"))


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


def given_up_draws(overlapping: list[Lot]) -> list[Lot]:
    """Those whose sample was drawn but never led to a verdict."""
    given_up = (LotState.CANCELLED, LotState.INCOMPLETE)
    return [other for other in overlapping if other.state in given_up and other.is_drawn]


def redraw_notice(earlier: Lot) -> str:
    return (
        f"This lot is flagged: it shares items with lot {earlier}, which was given up "
        f"({earlier.state}) after its sample was drawn."
    )


def _some_of(identifiers: QuerySet[Any, str]) -> str:
    first = list(identifiers.order_by("identifier")[: _SHOWN + 1])
    return ", ".join(first[:_SHOWN]) + (" and more" if len(first) > _SHOWN else "")
