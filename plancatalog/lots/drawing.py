"""Drawing each stage's sample, and replacing a sampled item with the next spare."""

import secrets
from itertools import filterfalse
from uuid import UUID

from django.db import transaction
from django.db.models import Q, QuerySet

from compute.draw import draw
from plancatalog.accounts.models import User
from plancatalog.language import Message
from plancatalog.lots import events
from plancatalog.lots.access import locked_lot
from plancatalog.lots.history import rules
from plancatalog.lots.items import stream_identifiers
from plancatalog.lots.models import DrawnItem, ItemRole, Lot, LotState, ReplacementReason, StageDraw
from plancatalog.lots.steps import Step
from plancatalog.runtime.bulk_insert import bulk_insert
from plancatalog.values.refusals import Invalid, NotFound, Refused, required_text
from plancatalog.values.results import Counts


def new_seed() -> str:
    return secrets.token_hex(32)


def draw_of(lot: Lot, stage: int | None = None) -> StageDraw:
    """By default that of the last stage drawn."""
    if not lot.is_drawn:
        raise NotFound("not_drawn", Message("No sample has been drawn for lot {lot}.", lot=lot))
    if stage and stage > lot.drawn_stages:
        raise NotFound(
            "not_drawn", Message("Stage {stage} of lot {lot} is not drawn.", stage=stage, lot=lot)
        )
    return lot.draws.get(stage=stage or lot.drawn_stages)


def identifiers_drawn(lot: Lot) -> list[str]:
    """Of all stages, in the order in which they were drawn."""
    return list(lot.drawn_items.values_list("identifier", flat=True))


def items_to_pick(lot: Lot, stage: int) -> QuerySet[DrawnItem]:
    """A stage's own items, and the unused spares that may serve it."""
    spares = Q(role=ItemRole.SPARE, stage=lot.plan.stage_with_spares_for(stage))
    return lot.drawn_items.filter(Q(stage=stage) | spares)


@transaction.atomic
def draw_sample(*, lot_id: UUID, witness_seed: str = "", inspector: User) -> StageDraw:
    """Draws the stage that is due, from the items that no earlier stage took."""
    lot = locked_lot(lot_id, inspector, for_step=Step.DRAW)
    plan, stage, seeds = lot.plan, lot.drawn_stages + 1, lot.applied_plan.server_seeds
    # Release 1.0.0 committed to no seed when it applied a plan.
    server_seed = seeds[stage - 1] if seeds else new_seed()
    made = StageDraw(lot=lot, stage=stage, server_seed=server_seed, witness_seed=witness_seed)
    earlier = identifiers_drawn(lot) if lot.is_drawn else []
    order = draw(
        filterfalse(set(earlier).__contains__, stream_identifiers(lot)),
        seed=made.seed,
        count=plan.removed_by(stage) - len(earlier),
    )
    sample_size = plan.own_sample_size(stage)
    items = [
        {
            "lot_id": lot.pk,
            "position": len(earlier) + number,
            "identifier": identifier,
            "stage": stage,
            "role": (ItemRole.SAMPLE if number <= sample_size else ItemRole.SPARE).value,
        }
        for number, identifier in enumerate(order, start=1)
    ]
    bulk_insert(DrawnItem, items)
    event = events.SampleDrawn(
        reference=lot.reference, stage=stage, **made.as_json(earlier + order)
    )
    made.entry = event.record(lot, inspector)
    made.save(force_insert=True)
    lot.state, lot.drawn_stages = LotState.DRAWN, stage
    lot.set_stage_counts(stage, Counts())
    lot.save(update_fields=["state", "drawn_stages", "stage_figures"])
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
    if item.stage != lot.stage:
        raise Refused(
            "testing_started",
            Message(
                "{item} belongs to stage {stage}, which has results and can no longer change.",
                item=item,
                stage=item.stage,
            ),
        )
    _require_within_cap(lot, reason)
    spare = items_to_pick(lot, lot.stage).filter(role=ItemRole.SPARE)[0]
    item.role, item.replaced_by = ItemRole.REPLACED, spare.identifier
    item.replacement_reason = ReplacementReason(reason).value
    item.replacement_note = required_text("note", note)
    item.save()
    spare.role, spare.stage = ItemRole.SAMPLE, item.stage
    spare.save()
    lot.stage_figures[item.stage - 1]["replaced"] += 1
    lot.save(update_fields=["stage_figures"])
    events.ItemReplaced(reference=lot.reference, **item.replacement_json()).record(lot, inspector)
    return item


def _require_within_cap(lot: Lot, reason: str) -> None:
    most, uncapped = lot.most_replacements, lot.rules.uncapped_reasons
    if most is None or reason in uncapped:
        return
    replaced = lot.drawn_items.filter(stage=lot.stage, role=ItemRole.REPLACED)
    if replaced.exclude(replacement_reason__in=uncapped).count() >= most:
        raise Refused(
            "too_many_replacements",
            Message.plural(
                "Scheme {scheme} allows {count} replacement in this sample, and it is made. If "
                "the sample cannot be tested, close the lot as incomplete.",
                "Scheme {scheme} allows {count} replacements in this sample, and they are made. "
                "If the sample cannot be tested, close the lot as incomplete.",
                count=most,
                scheme=lot.scheme,
            ),
        )
