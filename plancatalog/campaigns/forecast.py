"""What a laboratory's file would do to each lot, worked out without storing anything."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from plancatalog.accounts.models import User
from plancatalog.audit.snapshot import snapshot
from plancatalog.campaigns.access import lots_of
from plancatalog.campaigns.models import Campaign
from plancatalog.campaigns.notes import Note, notes_of
from plancatalog.documents.reading import LotResults, ResultsByLot
from plancatalog.documents.wording import RISK_TOO_HIGH
from plancatalog.language import Message
from plancatalog.lots.models import Lot
from plancatalog.lots.results import foresee_results, unrecorded
from plancatalog.values.refusals import Refused


@dataclass(frozen=True)
class Forecast:
    read: LotResults
    outcome: Message | None = None
    errors: Sequence[Note] = ()
    warnings: Sequence[Message] = ()
    is_new: bool = False


def as_read(read: LotResults) -> Forecast:
    """Only what the file itself shows."""
    return Forecast(read, errors=notes_of(read.problems), warnings=read.warnings)


def forecasts(
    campaign: Campaign, read: ResultsByLot, tested_on: date | None, user: User
) -> list[Forecast]:
    with snapshot():
        lots = {lot.reference: lot for lot in lots_of(campaign, user)}
        return [_forecast(lots[each.reference], each, tested_on) for each in read.lots]


def _forecast(lot: Lot, read: LotResults, tested_on: date | None) -> Forecast:
    if read.problems:
        return as_read(read)
    try:
        if not unrecorded(lot, read.items):
            return Forecast(read, Message("Already recorded"))
        warnings = foresee_results(lot, read.items, tested_on)
    except Refused as refusal:
        return Forecast(read, errors=[Note(refusal.code, refusal.message)])
    warnings = list(dict.fromkeys([*read.warnings, *warnings]))
    return Forecast(read, _outcome(lot), warnings=warnings, is_new=True)


def _outcome(lot: Lot) -> Message:
    decision = lot.decision
    if decision.verdict == "accepted":
        extension = lot.rules.extension_of(lot.extension_years)
        if day := lot.tested_on and extension.valid_until(lot.tested_on):
            return Message("Accepted until {day}", day=day)
        return Message("Accepted")
    if decision.verdict:
        return Message("Rejected")
    if decision.is_held_back:
        return RISK_TOO_HIGH
    if decision.stage > lot.drawn_stages:
        return Message("Stage {stage} is due", stage=decision.stage)
    return Message("Still to test: {count}.", count=decision.outstanding)
