"""The worker's part: taking each queued step through the single lot's service.

A lot's jobs are picked, carried out and deleted in one transaction, under its authority's lock. So
each has one effect however many workers try, or die, and a colleague's write waits for one lot.
"""

import logging
import math
import time
from collections.abc import Callable, Sequence
from datetime import timedelta
from typing import NoReturn
from uuid import UUID

from django.conf import settings
from django.db import InterfaceError, OperationalError, transaction
from django.db.models import QuerySet
from django.utils import timezone

from plancatalog.audit import log
from plancatalog.campaigns import events, notes
from plancatalog.campaigns.models import Campaign, Job, Member
from plancatalog.campaigns.notes import Note
from plancatalog.evidence.digests import items_digest
from plancatalog.language import Message
from plancatalog.lots.access import locked_lot
from plancatalog.lots.drawing import draw_sample
from plancatalog.lots.items import store_items
from plancatalog.lots.models import Lot
from plancatalog.lots.planning import apply_plan
from plancatalog.lots.registration import register_lot
from plancatalog.lots.results import record_results, unrecorded
from plancatalog.values.json import day_from
from plancatalog.values.refusals import Refused
from plancatalog.values.results import measured_results

logger = logging.getLogger(__name__)

MAX_RESTARTS = 3

_Warnings = Sequence[Message]
_FAILED = Note(
    "internal_error",
    Message("The step failed, and changed nothing. Try again, and tell your administrator."),
)
_STOPPED = Note(
    "worker_stopped",
    Message(
        "The worker stopped several times during this step, which changed nothing. Try again, and "
        "tell your administrator."
    ),
)


class _NothingToDo(Exception):
    """The step is not due, or has been taken already."""


class _FileRefused(Exception):
    """The lot's rows had problems. They are noted in turn, so that no earlier job erases them."""


def run_jobs(campaign_id: UUID, seconds: float = math.inf) -> bool:
    """Gives whether jobs may be left."""
    campaign = Campaign.objects.select_related("authority").get(pk=campaign_id)
    if _stalled().filter(pk=campaign_id).update(heartbeat_at=timezone.now()):
        _count_restart(campaign)
    end, next_heartbeat = time.monotonic() + seconds, 0.0
    while _run_next(campaign):
        if time.monotonic() >= next_heartbeat:
            Campaign.objects.filter(pk=campaign_id).update(heartbeat_at=timezone.now())
            next_heartbeat = time.monotonic() + settings.JOB_LEASE_SECONDS / 4
        if time.monotonic() >= end:
            return True
    return False


def stalled_campaigns() -> list[UUID]:
    """Those whose message was lost or whose worker died."""
    with_jobs = _stalled().filter(pk__in=Job.objects.values("campaign"))
    return list(with_jobs.values_list("pk", flat=True))


def _stalled() -> QuerySet[Campaign]:
    lease_start = timezone.now() - timedelta(seconds=settings.JOB_LEASE_SECONDS)
    return Campaign.objects.filter(heartbeat_at__lt=lease_start)


def _next_jobs(campaign: Campaign) -> list[Job]:
    """All those of the lot that has waited longest, in the order in which they were queued."""
    log.lock(campaign.authority.log)
    queue = campaign.jobs.order_by("pk")
    of_first_lot = queue.filter(member=queue.values("member")[:1])
    return list(of_first_lot.select_related("member", "inspector__authority"))


@transaction.atomic
def _count_restart(campaign: Campaign) -> None:
    """A step that kills every worker must not hold up the others for good."""
    for job in _next_jobs(campaign)[:1]:
        job.restarts += 1
        job.save(update_fields=["restarts"])


@transaction.atomic
def _run_next(campaign: Campaign) -> bool:
    jobs = _next_jobs(campaign)
    if not jobs:
        return False
    first = jobs[0]
    if first.restarts:  # It goes alone, or it would be blamed for what a later step did.
        jobs = [first]
    for job in jobs:
        job.member = first.member  # So that each sees what the one before has noted.
        _run(job)
    Job.objects.filter(pk__in=[job.pk for job in jobs]).delete()
    return True


def _run(job: Job) -> None:
    """Each step that writes is atomic, so that its refusal leaves only the note."""
    if job.restarts > MAX_RESTARTS:
        _note(job, errors=[_STOPPED])
        return
    try:
        warnings = _STEPS[job.step](job)
    except _NothingToDo:
        pass
    except _FileRefused:
        _note(job, errors=notes.restored_errors(job.values["errors"]))
    except Refused as refusal:
        _note(job, errors=[Note(refusal.code, refusal.message)])
    except (OperationalError, InterfaceError):
        raise  # The database is away. The job stays, and is sent again.
    except Exception:
        logger.exception("Step %s of campaign %s failed for a lot.", job.step, job.campaign_id)
        _note(job, errors=[_FAILED])
    else:
        _note(job, warnings=[*notes.restored(job.values.get("warnings", [])), *warnings])


def _note(job: Job, *, errors: Sequence[Note] = (), warnings: _Warnings = ()) -> None:
    """A step that succeeds replaces the warnings that the same step gave before."""
    member = job.member
    kept = [each for each in member.warnings if errors or each["step"] != job.step]
    new = [{"step": job.step, "message": notes.stored(each)} for each in dict.fromkeys(warnings)]
    if errors or member.errors or kept + new != member.warnings:
        member.errors, member.warnings = notes.stored_errors(errors), kept + new
        member.noted_after = log.length(job.campaign.authority.log)
        member.save(update_fields=["errors", "warnings", "noted_after"])


@transaction.atomic
def _register(job: Job) -> _Warnings:
    identifiers, member = job.values["identifiers"].split(), job.member
    if member.lot:
        _keep_lot(job, is_same=member.lot.items_digest == items_digest(sorted(identifiers)))
    lot, warnings = register_lot(
        reference=member.reference, inspector=job.inspector, **job.values["description"]
    )
    stored = store_items(lot, identifiers, job.inspector)
    _admit(job, lot)
    return [*warnings, *stored.warnings]


@transaction.atomic
def _start_next_period(job: Job) -> _Warnings:
    previous = UUID(job.values["previous_lot"])
    if job.member.lot:
        _keep_lot(job, is_same=job.member.lot.previous_lot_id == previous)
    lot, warnings = register_lot(
        reference=job.member.reference, previous_lot=previous, inspector=job.inspector
    )
    _admit(job, lot)
    return warnings


@transaction.atomic
def _join(job: Job) -> _Warnings:
    lot = locked_lot(UUID(job.values["lot"]), job.inspector)
    if job.member.lot_id:
        _keep_lot(job, is_same=job.member.lot_id == lot.pk)
    if refusal := other_scheme_refusal(lot, job.campaign.scheme):
        raise refusal
    _admit(job, lot)
    return []


def _keep_lot(job: Job, *, is_same: bool) -> NoReturn:
    """The member has its lot already, and nothing that is sent later takes that lot's place."""
    if is_same:
        raise _NothingToDo
    message = Message(
        "Lot {lot} is in this campaign with other meters, and was left as it is. Until it is "
        "planned, its list can be changed on its own page.",
        lot=job.member.lot,
    )
    raise Refused("list_differs", message)


def other_scheme_refusal(lot: Lot, scheme: str) -> Refused | None:
    if not lot.is_planned or (lot.scheme and lot.scheme.name == scheme):
        return None
    message = Message(
        "Lot {lot} was not planned under scheme {scheme}, so it cannot join.",
        lot=lot,
        scheme=scheme,
    )
    return Refused("other_scheme", message)


def _admit(job: Job, lot: Lot) -> None:
    """A step's last act: no refusal may follow, since a rollback would not reach the object."""
    events.LotJoined.record(
        job.campaign, job.inspector, lot_id=str(lot.pk), reference=lot.reference
    )
    Member.objects.filter(pk=job.member_id).update(lot=lot)
    job.member.lot = lot


def _plan(job: Job) -> _Warnings:
    return _if_due(apply_plan, job, choice=job.campaign.scheme)


def _draw(job: Job) -> _Warnings:
    return _if_due(draw_sample, job, witness_seed=job.values["witness_seed"])


def _if_due(service: Callable[..., object], job: Job, **values: object) -> _Warnings:
    if job.member.lot_id is None:
        raise _NothingToDo
    try:
        service(lot_id=job.member.lot_id, inspector=job.inspector, **values)
    except Refused as refusal:
        if refusal.code == "wrong_state":
            raise _NothingToDo from None
        raise
    return []


def _record_results(job: Job) -> _Warnings:
    assert job.member.lot_id
    lot, results = (
        locked_lot(job.member.lot_id, job.inspector),
        measured_results(job.values["results"]),
    )
    if not unrecorded(lot, results):
        raise _NothingToDo
    tested_on = day_from(job.values["tested_on"])
    return record_results(
        lot_id=lot.pk, results=results, tested_on=tested_on, inspector=job.inspector
    ).warnings


def _refuse(job: Job) -> _Warnings:
    raise _FileRefused


_STEPS: dict[str, Callable[[Job], _Warnings]] = {
    "register": _register,
    "next_period": _start_next_period,
    "join": _join,
    "plan": _plan,
    "draw": _draw,
    "results": _record_results,
    "refuse": _refuse,
}
