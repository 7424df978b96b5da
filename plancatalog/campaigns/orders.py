"""What an inspector can order for a campaign. Each order queues one job for each lot concerned.

The jobs are stored first. The authority's lock is taken last, and only for the audit entry.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from functools import partial
from typing import Any
from uuid import UUID

from django.db import IntegrityError, transaction
from django.utils import timezone

from plancatalog.accounts.models import Role, User
from plancatalog.campaigns import events, notes
from plancatalog.campaigns.access import get_campaign, lots_of, visible_campaigns
from plancatalog.campaigns.intake import Intake
from plancatalog.campaigns.models import Campaign, Job, Member
from plancatalog.campaigns.notes import Note, notes_of
from plancatalog.campaigns.tasks import dispatcher
from plancatalog.documents.reading import ResultsByLot, Sample, read_results_by_lot
from plancatalog.language import Message
from plancatalog.lots.items import identifiers_of
from plancatalog.lots.models import DrawnItem, ItemRole
from plancatalog.lots.steps import Step, next_step
from plancatalog.runtime.bulk_insert import bulk_insert
from plancatalog.schemes.models import Scheme
from plancatalog.values.json import Json, day_json
from plancatalog.values.refusals import Refused, required_text

_Order = tuple[int, str, Json]  # The member's id, the step and its values.


def require_free_name(name: str, inspector: User) -> None:
    if visible_campaigns(inspector).filter(name=name.strip()).exists():
        raise _name_taken(name)


def _name_taken(name: str) -> Refused:
    message = Message("Your authority already has a campaign {name}.", name=name)
    return Refused("name_taken", message)


@transaction.atomic
def start_campaign(*, name: str, scheme: Scheme, intake: Intake, inspector: User) -> Campaign:
    inspector.require_role(Role.INSPECTOR)
    now = timezone.now()
    try:
        with transaction.atomic():
            campaign = Campaign.objects.create(
                authority=scheme.authority,
                name=required_text("name", name),
                scheme=scheme.name,
                sequence=0,
                started_at=now,
                heartbeat_at=now,
            )
    except IntegrityError:
        raise _name_taken(name) from None
    count = _queue(campaign, _admissions(campaign, intake), inspector)
    entry = events.CampaignStarted.record(campaign, inspector, scheme=scheme.name)
    campaign.sequence, campaign.started_at = entry.sequence, entry.at
    campaign.save(update_fields=["sequence", "started_at"])
    _record(campaign, "lots", count, inspector)
    return campaign


@transaction.atomic
def add_lots(*, campaign_id: UUID, intake: Intake, inspector: User) -> int:
    """A lot that was refused is tried again, and one that has joined stays as it is."""
    campaign = _locked(campaign_id, inspector)
    return _order(campaign, "lots", _admissions(campaign, intake), inspector)


@transaction.atomic
def plan_all(*, campaign_id: UUID, inspector: User) -> int:
    return _order_if_due(campaign_id, Step.PLAN, {}, inspector)


@transaction.atomic
def draw_all(*, campaign_id: UUID, witness_seed: str = "", inspector: User) -> int:
    """Each lot still has a server seed of its own, so one witness seed serves them all."""
    return _order_if_due(campaign_id, Step.DRAW, {"witness_seed": witness_seed}, inspector)


def read_result_file(
    campaign: Campaign, user: User, content: bytes, **options: Any
) -> ResultsByLot:
    lots = list(lots_of(campaign, user).filter(drawn_stages__gt=0))
    if not lots:
        message = Message("No lot of this campaign has a sample yet. Draw them first.")
        raise Refused("draw_needed", message)
    drawn: dict[tuple[UUID, bool], list[str]] = defaultdict(list)
    items = DrawnItem.objects.filter(lot__campaigns=campaign).order_by()
    for lot_id, role, identifier in items.values_list("lot", "role", "identifier"):
        drawn[lot_id, role == ItemRole.SAMPLE].append(identifier)
    samples = {
        lot.reference: Sample(
            drawn[lot.pk, True], partial(identifiers_of, lot), lot.rules, drawn[lot.pk, False]
        )
        for lot in lots
    }
    return read_results_by_lot(content, samples=samples, **options)


@transaction.atomic
def record_all(
    *, campaign_id: UUID, read: ResultsByLot, tested_on: date | None = None, inspector: User
) -> int:
    campaign = _locked(campaign_id, inspector)
    day = day_json(tested_on)  # Without one, each lot says whether today may be assumed.
    members, orders = _member_ids(campaign), []
    for lot in read.lots:
        results = {item.identifier: item.measurement_json() for item in lot.items}
        order = (members[lot.reference], "results", {"results": results, "tested_on": day})
        orders.append(_with_notes(order, notes_of(lot.problems), lot.warnings))
    return _order(campaign, "results", orders, inspector)


def _locked(campaign_id: UUID, inspector: User) -> Campaign:
    """Its row's lock puts the orders in turn. No worker holds it while it has the authority's."""
    inspector.require_role(Role.INSPECTOR)
    list(
        visible_campaigns(inspector)
        .filter(pk=campaign_id)
        .select_for_update(of=["self"], no_key=True)
    )
    return get_campaign(campaign_id, inspector)


def _member_ids(campaign: Campaign) -> dict[str, int]:
    """By reference. A lot's may have been corrected since it joined."""
    members = list(campaign.members.values_list("pk", "reference", "lot__reference"))
    first = {reference: pk for pk, reference, _ in members}
    return first | {present: pk for pk, _, present in members if present}


def _admissions(campaign: Campaign, intake: Intake) -> list[_Order]:
    known = _member_ids(campaign)
    new = (each.reference for each in intake.newcomers if each.reference not in known)
    Member.objects.bulk_create(Member(campaign=campaign, reference=each) for each in new)
    members = _member_ids(campaign)
    return [
        _with_notes((members[each.reference], each.step, each.values), each.errors, each.warnings)
        for each in intake.newcomers
    ]


def _with_notes(order: _Order, errors: Sequence[Note], warnings: Sequence[Message]) -> _Order:
    member_id, step, values = order
    if errors:
        return member_id, "refuse", {"errors": notes.stored_errors(errors)}
    return member_id, step, values | {"warnings": notes.stored(warnings)}


def _order_if_due(campaign_id: UUID, step: Step, values: Json, inspector: User) -> int:
    """It may also be due for a lot with earlier jobs, once those are done."""
    campaign = _locked(campaign_id, inspector)
    # In this order: a job that ends between the two questions is then seen by the second.
    waiting = set(campaign.jobs.values_list("member", flat=True))
    due = {lot.pk for lot in lots_of(campaign, inspector) if next_step(lot) == step}
    orders = [
        (member_id, str(step), values)
        for member_id, lot_id in campaign.members.values_list("pk", "lot")
        if member_id in waiting or lot_id in due
    ]
    return _order(campaign, step, orders, inspector)


def _order(campaign: Campaign, step: str, orders: Iterable[_Order], inspector: User) -> int:
    count = _queue(campaign, orders, inspector)
    _record(campaign, step, count, inspector)
    return count


def _queue(campaign: Campaign, orders: Iterable[_Order], inspector: User) -> int:
    ordered_by = {"campaign_id": campaign.pk, "inspector_id": inspector.pk}
    jobs = [
        {"member_id": member_id, "step": step, "values": values, **ordered_by}
        for member_id, step, values in orders
    ]
    if not campaign.jobs.exists():
        campaign.job_count, campaign.heartbeat_at = 0, timezone.now()
    campaign.job_count += len(jobs)
    campaign.save(update_fields=["job_count", "heartbeat_at"])
    bulk_insert(Job, jobs)
    return len(jobs)


def _record(campaign: Campaign, step: str, count: int, inspector: User) -> None:
    if count:
        events.StepOrdered.record(campaign, inspector, step=str(step), count=count)
        transaction.on_commit(partial(dispatcher.dispatch, campaign.pk))
