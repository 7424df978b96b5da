"""Where a campaign and each of its lots stand."""

from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Max

from plancatalog.accounts.models import User
from plancatalog.audit.models import Entry
from plancatalog.campaigns import notes
from plancatalog.campaigns.access import lots_of
from plancatalog.campaigns.models import Campaign, Member
from plancatalog.campaigns.notes import Note
from plancatalog.language import Message
from plancatalog.lots.models import OPEN, Lot
from plancatalog.lots.steps import Step, next_step


class Progress(NamedTuple):
    done: int
    total: int

    @property
    def is_working(self) -> bool:
        return self.done < self.total

    @property
    def fraction(self) -> float:
        return self.done / self.total if self.total else 1


def progress_of(campaign: Campaign) -> Progress:
    """Ask before reading the lots, or the last of them could look unfinished when all is done."""
    left = campaign.jobs.count()
    total = max(campaign.job_count, left)
    return Progress(total - left, total)


@dataclass(frozen=True)
class Standing:
    reference: str
    lot: Lot | None
    next_step: Step | None
    errors: list[Note]
    warnings: list[Message]

    @property
    def state(self) -> str:
        if self.lot:
            return self.lot.state
        return "refused" if self.errors else "queued"

    @property
    def waits_for(self) -> Message | None:
        lot = self.lot
        if lot is None:
            return Message("A mended list") if self.errors else Message("Its registration")
        if lot.has_pending_correction:
            return Message("A second inspector, to settle a correction")
        match self.next_step:
            case Step.LIST:
                return Message("Its list")
            case Step.PLAN:
                return Message("Its plan")
            case Step.DRAW if lot.is_drawn:
                return Message("The draw of stage {stage}", stage=lot.decision.stage)
            case Step.DRAW:
                return Message("The draw")
            case Step.RESULTS:
                return Message.plural(
                    "{count} result", "{count} results", count=lot.decision.outstanding
                )
        return Message("An inspector's decision on its page") if lot.state in OPEN else None


def standings_of(campaign: Campaign, user: User) -> list[Standing]:
    members = list(campaign.members.all())
    lots = {lot.pk: lot for lot in lots_of(campaign, user)}
    outdated = _with_outdated_errors(campaign, members)
    standings = []
    for member in members:
        lot = lots.get(member.lot_id) if member.lot_id else None
        standings.append(
            Standing(
                lot.reference if lot else member.reference,
                lot,
                next_step(lot) if lot else None,
                [] if member.pk in outdated else notes.restored_errors(member.errors),
                [notes.restored(each["message"]) for each in member.warnings],
            )
        )
    return standings


def _with_outdated_errors(campaign: Campaign, members: list[Member]) -> set[int]:
    """A refusal is past once the lot has moved on, perhaps on its own page."""
    refused = {member.lot_id: member for member in members if member.errors and member.lot_id}
    entries = Entry.objects.filter(log=campaign.authority.log, lot__in=refused).order_by()
    last = entries.values_list("lot").annotate(Max("sequence"))
    return {refused[lot].pk for lot, sequence in last if sequence > refused[lot].noted_after}
