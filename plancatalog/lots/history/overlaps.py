"""Which lots hold the same meters. It is worked out once for each list, and kept."""

import re
import unicodedata
from uuid import UUID

from django.db import connection
from django.db.models import Q

from plancatalog.evidence.digests import digest
from plancatalog.lots.fields import BareNumber
from plancatalog.lots.models import Lot, Overlap

# Letters, digits, and the decimal mark that tells "Q3 2.5" from "Q3 25".
_SIGNIFICANT = re.compile(r"[^\W_]|(?<=\d)[.,](?=\d)")

# The ORM cannot join a table to itself on a column that is no key. Each form makes the database
# look up the lot's own items in the index, whatever its statistics say of the table. Asking for
# `ctid` rules out reading the whole primary key for each item, which they may make look as cheap.
_SAME_NUMBER = f"{BareNumber.sql('other.identifier')} = {BareNumber.sql('own.identifier')}"
_OTHER_ITEMS = {
    "postgresql": f"LATERAL (SELECT * FROM lots_item other WHERE {_SAME_NUMBER}"
    " AND other.ctid <> own.ctid OFFSET 0) other WHERE",
    "sqlite": f"lots_item other INDEXED BY item_by_bare_number WHERE {_SAME_NUMBER} AND",
}
_SHARED_COUNTS = """
    SELECT other.lot_id, COUNT(*), COUNT(*) FILTER (WHERE other.identifier = own.identifier)
    FROM lots_item own CROSS JOIN {other_items} own.lot_id = %s AND other.lot_id <> own.lot_id
    GROUP BY other.lot_id
"""


def meter_type_key(manufacturer: str, model: str) -> str:
    """Blind to case, spaces and punctuation, so that "WZ-Q3" and "wz q3" are the same model."""
    names = (unicodedata.normalize("NFKC", name).casefold() for name in (manufacturer, model))
    return digest(["".join(_SIGNIFICANT.findall(name)).replace(",", ".") for name in names])


def official_number_key(number: str) -> str:
    """Blind to case, separators and leading zeros. "26/17" and "2/617" still differ."""
    parts = re.findall(r"\d+|[^\W\d_]+", unicodedata.normalize("NFKC", number).casefold())
    return digest([part.lstrip("0") for part in parts]) if parts else ""


def find_overlaps(lot: Lot) -> dict[UUID, bool]:
    """The lots whose lists overlap this one's, each with whether that is certain.

    Other types of meter use the same numbers too. So across types it takes more than half of the
    shorter list, which is what a respelt model would leave.
    """
    if not lot.item_count:
        return {}
    with connection.cursor() as cursor:
        query = _SHARED_COUNTS.format(other_items=_OTHER_ITEMS[connection.vendor])
        cursor.execute(query, [lot.pk.hex])
        shared = {UUID(str(other)): counts for other, *counts in cursor.fetchall()}
    if not shared:
        return {}
    overlaps = {}
    sharing = Lot.objects.filter(authority=lot.authority_id, pk__in=shared)
    for other, meter_type, item_count in sharing.values_list("pk", "meter_type", "item_count"):
        similar, identical = shared[other]
        if meter_type == lot.meter_type:
            overlaps[other] = identical > 0
        elif 2 * similar > min(lot.item_count, item_count or 0):
            overlaps[other] = False
    return overlaps


def store_overlaps(lot: Lot) -> None:
    forget_overlaps(lot)
    add_overlaps(lot)


def forget_overlaps(lot: Lot) -> None:
    Overlap.objects.filter(Q(lot=lot) | Q(other=lot)).delete()


def add_overlaps(lot: Lot) -> list[Overlap]:
    return Overlap.objects.bulk_create(
        Overlap(lot_id=one, other_id=two, is_certain=is_certain)
        for other, is_certain in find_overlaps(lot).items()
        for one, two in ((lot.pk, other), (other, lot.pk))
    )


def lots_with_same_meters(lot: Lot) -> list[Lot]:
    """Of the same type, with an identifier in common. In the order in which they were listed."""
    return _in_order(set(lot.overlaps.filter(is_certain=True).values_list("other", flat=True)))


def lots_alike(lot: Lot) -> list[Lot]:
    """Those too that may hold the same meters: in another spelling, or by the official number."""
    alike = set(lot.overlaps.values_list("other", flat=True))
    if lot.official_key:
        same_number = Lot.objects.filter(authority=lot.authority_id, official_key=lot.official_key)
        alike |= set(same_number.values_list("pk", flat=True)) - {lot.pk}
    return _in_order(alike)


def _in_order(ids: set[UUID]) -> list[Lot]:
    """Most lots have no such others, and then the database is not asked again."""
    return list(Lot.objects.filter(pk__in=ids).order_by("list_sequence")) if ids else []
