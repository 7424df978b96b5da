"""A lot's list of items. It can be replaced until a plan is applied."""

from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from django.db import connection, transaction

from plancatalog.accounts.models import User
from plancatalog.evidence.formats import items_digest
from plancatalog.lots import events, links, overlaps
from plancatalog.lots.access import locked_lot
from plancatalog.lots.models import Item, Lot, LotState
from plancatalog.refusals import Refused

_BATCH = 20_000


@dataclass(frozen=True)
class Listing:
    count: int
    digest: str
    warnings: list[str]


@transaction.atomic
def list_items(
    *, lot_id: UUID, identifiers: Sequence[str], inspector: User, dry_run: bool = False
) -> Listing:
    """`identifiers` are normalized and distinct, as the file reader returns them."""
    lot = locked_lot(lot_id, inspector)
    lot.require_state(LotState.REGISTERED, to="take a list: applying a plan freezes it")
    listing = store_items(lot, identifiers, inspector)
    transaction.set_rollback(dry_run)
    return listing


def store_items(lot: Lot, identifiers: Sequence[str], inspector: User) -> Listing:
    count = len(identifiers)
    if count < 2:
        raise Refused("too_few_items", "A lot needs at least 2 items: one to test, one to remain.")
    if lot.stated_size not in (None, count):
        raise Refused(
            "size_mismatch",
            f"Lot {lot} was registered with {lot.stated_size:,} items, but the list has "
            f"{count:,}. Mend the list, or cancel the lot and register it with the right size.",
        )
    ordered = sorted(identifiers)  # The indexes fill fastest in order.
    Item.objects.filter(lot=lot).delete()
    _insert(lot, ordered)
    lot.item_count, lot.items_digest = count, items_digest(ordered)
    lot.save(update_fields=["item_count", "items_digest"])
    if lot.previous_lot:
        overlaps.require_within_remainder(lot, lot.previous_lot)
    found = overlaps.overlaps_of(lot)
    overlaps.require_free_items(lot, found.same_meters)
    for earlier in found.sampled_before:
        links.flag_as_redraw(lot, earlier, inspector)

    warnings = [links.redraw_notice(earlier) for earlier in lot.redraw_of.order_by("sequence")]
    events.ItemsListed(
        reference=lot.reference, count=count, digest=lot.items_digest, redraw=bool(warnings)
    ).record(lot, inspector)
    return Listing(count, lot.items_digest, warnings)


def identifiers_of(lot: Lot) -> list[str]:
    return list(lot.items.order_by("identifier").values_list("identifier", flat=True))


def _insert(lot: Lot, identifiers: Sequence[str]) -> None:
    """Past the ORM, which would make an object of each of up to two million lines."""
    key = lot.pk.hex
    batches = (identifiers[start : start + _BATCH] for start in range(0, len(identifiers), _BATCH))
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.copy("COPY lots_item (lot_id, identifier) FROM STDIN") as copy:
                for batch in batches:
                    # Identifiers hold no white space, so only a backslash needs escaping.
                    lines = f"\n{key}\t".join(batch).replace("\\", "\\\\")
                    copy.write(f"{key}\t{lines}\n")
        else:
            for batch in batches:
                cursor.executemany(
                    "INSERT INTO lots_item (lot_id, identifier) VALUES (%s, %s)",
                    [(key, identifier) for identifier in batch],
                )
