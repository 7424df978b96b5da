"""Drawing the sample, and replacing a sampled item with the next spare."""

import secrets
from uuid import UUID

from django.db import transaction

from compute.draw import draw
from plancatalog.accounts.models import User
from plancatalog.lots import events
from plancatalog.lots.access import locked_lot
from plancatalog.lots.models import Draw, DrawnItem, ItemRole, Lot, LotState, ReplacementReason
from plancatalog.refusals import Invalid, NotFound, Refused, required_text


def draw_of(lot: Lot) -> Draw:
    if not lot.is_drawn:
        raise NotFound("not_drawn", f"No sample has been drawn for lot {lot}.")
    return lot.draw


@transaction.atomic
def draw_sample(*, lot_id: UUID, witness_seed: str = "", inspector: User) -> Draw:
    lot = locked_lot(lot_id, inspector)
    if lot.is_drawn:
        raise Refused("wrong_state", f"The sample of lot {lot} is drawn, and that happens once.")
    lot.require_state(LotState.PLANNED, to="be drawn")
    if not lot.items_digest:
        raise Refused(
            "no_items",
            f"Lot {lot} was planned by its size alone, so there is no list to draw from.",
        )
    if lot.testing_started:
        raise Refused("testing_started", f"Lot {lot} already has results as counts.")
    plan = lot.application
    made = Draw(lot=lot, server_seed=secrets.token_hex(32), witness_seed=witness_seed)
    identifiers = lot.items.values_list("identifier", flat=True).iterator(chunk_size=50_000)
    order = draw(identifiers, seed=made.seed, count=plan.sample_size + plan.spares)
    DrawnItem.objects.bulk_create(
        (
            DrawnItem(
                lot=lot,
                position=position,
                identifier=identifier,
                role=ItemRole.SAMPLE if position <= plan.sample_size else ItemRole.SPARE,
            )
            for position, identifier in enumerate(order, start=1)
        ),
        batch_size=1000,
    )
    made.entry = events.SampleDrawn(reference=lot.reference, **made.as_json()).record(
        lot, inspector
    )
    made.save(force_insert=True)
    lot.state = LotState.DRAWN
    lot.save(update_fields=["state"])
    return made


@transaction.atomic
def replace_item(
    *, lot_id: UUID, identifier: str, reason: str, note: str, inspector: User
) -> DrawnItem:
    """Nobody chooses the spare: one meter can decide a lot."""
    lot = locked_lot(lot_id, inspector)
    lot.require_state(LotState.DRAWN, to="replace an item")
    if lot.testing_started:
        raise Refused(
            "testing_started", f"Lot {lot} has results, so its sample can no longer change."
        )
    item = lot.drawn_items.filter(identifier=identifier).first()
    if item and item.role == ItemRole.REPLACED:
        raise Refused("already_replaced", f"{item} was already replaced with {item.replaced_by}.")
    if item is None or item.role != ItemRole.SAMPLE:
        raise Invalid(
            "identifier",
            f"{identifier} is not in the sample. Leading zeros count.",
            "not_in_sample",
        )
    spare = lot.drawn_items.filter(role=ItemRole.SPARE).first()
    if spare is None:
        raise Refused(
            "no_spare_left",
            f"Lot {lot} has no spare left. If the sample cannot be tested, close it as incomplete.",
        )
    item.role, item.replaced_by = ItemRole.REPLACED, spare.identifier
    item.replacement_reason = ReplacementReason(reason).value
    item.replacement_note = required_text("note", note)
    item.save()
    spare.role = ItemRole.SAMPLE
    spare.save()
    events.ItemReplaced(reference=lot.reference, **item.replacement_json()).record(lot, inspector)
    return item
