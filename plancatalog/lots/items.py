"""A lot's list of items. It can be replaced until a plan is applied."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from uuid import UUID

from django.db import connection, transaction

from plancatalog.accounts.models import User
from plancatalog.evidence.digests import items_digest
from plancatalog.language import Message
from plancatalog.lots import events
from plancatalog.lots.access import locked_lot
from plancatalog.lots.history import rules
from plancatalog.lots.history.overlaps import add_overlaps, forget_overlaps
from plancatalog.lots.models import Item, Lot
from plancatalog.lots.steps import Step
from plancatalog.values.refusals import Refused

_BATCH = 20_000


@dataclass(frozen=True)
class StoredList:
    count: int
    digest: str
    warnings: list[Message]


@transaction.atomic
def list_items(*, lot_id: UUID, identifiers: Sequence[str], inspector: User) -> StoredList:
    """`identifiers` are normalized and distinct, as the file reader returns them."""
    lot = locked_lot(lot_id, inspector, for_step=Step.LIST)
    return store_items(lot, identifiers, inspector)


def store_items(lot: Lot, identifiers: Sequence[str], inspector: User) -> StoredList:
    count = len(identifiers)
    _require_size(lot, count)
    ordered = sorted(identifiers)  # The indexes fill fastest in order.
    if lot.item_count:
        Item.objects.filter(lot=lot).delete()
        forget_overlaps(lot)
    _insert(lot, ordered)
    lot.item_count, lot.items_digest = count, items_digest(ordered)
    replaced = []
    if has_history := bool(add_overlaps(lot) or lot.official_key or lot.previous_lot_id):
        rules.require_free_meters(lot)
        rules.require_settled_past(lot)
        rules.flag_second_chances(lot, inspector)
        replaced = rules.replaced_elsewhere(lot)
    is_flagged = lot.redraw_of.exists()

    entry = events.ItemsListed(
        reference=lot.reference,
        count=count,
        digest=lot.items_digest,
        redraw=is_flagged,
        replaced_elsewhere=len(replaced),
    ).record(lot, inspector)
    lot.list_sequence, lot.replaced_elsewhere = entry.sequence, len(replaced)
    lot.save(update_fields=["item_count", "items_digest", "list_sequence", "replaced_elsewhere"])
    warnings = list(rules.warnings_about_list(lot, replaced)) if has_history or is_flagged else []
    return StoredList(count, lot.items_digest, warnings)


def _require_size(lot: Lot, count: int) -> None:
    if count < 2:
        raise Refused(
            "too_few_items", Message("A lot needs at least 2 items: one to test, one to remain.")
        )
    if lot.stated_size not in (None, count):
        raise Refused(
            "size_mismatch",
            Message(
                "Lot {lot} was registered with {stated} items, but the list has {count}. Mend the "
                "list, or cancel the lot and register it with the right size.",
                lot=lot,
                stated=lot.stated_size,
                count=count,
            ),
        )


def identifiers_of(lot: Lot) -> list[str]:
    return list(lot.items.order_by("identifier").values_list("identifier", flat=True))


def stream_identifiers(lot: Lot) -> Iterable[str]:
    """In any order, and in little memory. For a short list, a cursor is not worth its cost."""
    listed = lot.items.values_list("identifier", flat=True)
    return listed.iterator(chunk_size=_BATCH) if (lot.item_count or 0) > _BATCH else listed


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
