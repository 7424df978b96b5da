"""Drawing the sample, and replacing a sampled item with the next spare."""

import secrets
from uuid import UUID

from django.db import transaction

from compute.draw import draw
from plancatalog.accounts.models import User
from plancatalog.language import Message
from plancatalog.lots import events
from plancatalog.lots.access import locked_lot
from plancatalog.lots.history import rules
from plancatalog.lots.models import Draw, DrawnItem, ItemRole, Lot, LotState, ReplacementReason
from plancatalog.lots.steps import Step
from plancatalog.refusals import Invalid, NotFound, Refused, required_text


def new_seed() -> str:
    return secrets.token_hex(32)


def draw_of(lot: Lot) -> Draw:
    if not lot.is_drawn:
        raise NotFound("not_drawn", Message("No sample has been drawn for lot {lot}.", lot=lot))
    return lot.draw


@transaction.atomic
def draw_sample(*, lot_id: UUID, witness_seed: str = "", inspector: User) -> Draw:
    lot = locked_lot(lot_id, inspector, for_step=Step.DRAW)
    plan = lot.plan.first_stage
    made = Draw(lot=lot, server_seed=new_seed(), witness_seed=witness_seed)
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
    rules.flag_second_chances(lot, inspector)
    return made


@transaction.atomic
def replace_item(
    *, lot_id: UUID, identifier: str, reason: str, note: str, inspector: User
) -> DrawnItem:
    """Nobody chooses the spare: one meter can decide a lot."""
    lot = locked_lot(lot_id, inspector, for_step=Step.REPLACE)
    item = lot.drawn_items.filter(identifier=identifier).first()
    if item and item.role == ItemRole.REPLACED:
        raise Refused(
            "already_replaced",
            Message("{item} was already replaced with {spare}.", item=item, spare=item.replaced_by),
        )
    if item is None or item.role != ItemRole.SAMPLE:
        raise Invalid(
            "identifier",
            Message("{item} is not in the sample. Leading zeros count.", item=identifier),
            "not_in_sample",
        )
    spare = lot.drawn_items.filter(role=ItemRole.SPARE)[0]
    item.role, item.replaced_by = ItemRole.REPLACED, spare.identifier
    item.replacement_reason = ReplacementReason(reason).value
    item.replacement_note = required_text("note", note)
    item.save()
    spare.role = ItemRole.SAMPLE
    spare.save()
    events.ItemReplaced(reference=lot.reference, **item.replacement_json()).record(lot, inspector)
    return item
