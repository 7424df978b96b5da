"""Mending a wrong entry. One inspector proposes, another confirms, and both versions stay."""

from datetime import date
from typing import Literal
from uuid import UUID

from django.db import transaction

from plancatalog.accounts.models import User
from plancatalog.audit.models import Entry
from plancatalog.audit.snapshot import rehearsal
from plancatalog.language import Message
from plancatalog.lots import dates, events, outcomes
from plancatalog.lots.access import locked_lot
from plancatalog.lots.history import rules
from plancatalog.lots.models import DECIDED, OPEN, Correction, CorrectionState, Lot, LotState
from plancatalog.lots.results import (
    counts_through,
    enter_counts,
    enter_item_results,
    recorded_results,
)
from plancatalog.lots.steps import Step
from plancatalog.values.refusals import Forbidden, Invalid, NotFound, Refused, required_text
from plancatalog.values.results import CorrectedValues, Counts, Results


@transaction.atomic
def propose_correction(
    *,
    lot_id: UUID,
    results: Results | None = None,
    valid_until: date | Literal["unchanged"] | None = "unchanged",
    stage: int | None = None,
    tested_on: date | None = None,
    reason: str,
    inspector: User,
) -> Correction:
    """Nothing changes until a second inspector confirms."""
    lot = locked_lot(lot_id, inspector, for_step=Step.CORRECT)
    if valid_until != "unchanged":
        dates.require_usable_validity(lot, valid_until)
    if tested_on:
        dates.require_usable_test_day(lot, tested_on)
    after = CorrectedValues(
        results or None, valid_until, _stage_of(lot, results, stage), tested_on or "unchanged"
    )
    before = _present_values(lot, like=after)
    if before == after:
        raise Refused("nothing_to_correct", Message("The record already says this."))

    with rehearsal():  # So that what cannot be confirmed is refused now.
        _carry_out(locked_lot(lot_id, inspector), after, inspector)

    reason = required_text("reason", reason)
    correction = Correction(
        lot=lot, reason=reason, before=before.as_json(), after=after.as_json(), proposer=inspector
    )
    correction.proposed_entry = _record(events.CorrectionProposed, correction, reason, inspector)
    correction.save(force_insert=True)
    return correction


@transaction.atomic
def confirm_correction(*, lot_id: UUID, correction_id: UUID, inspector: User) -> Correction:
    correction = _pending(locked_lot(lot_id, inspector), correction_id)
    if inspector.pk == correction.proposer_id:
        raise Forbidden(
            "own_correction", Message("A correction must be confirmed by a second person.")
        )
    after = _values_to_enter(correction)
    correction.state = CorrectionState.CONFIRMED
    correction.settled_entry = _record(
        events.CorrectionConfirmed, correction, correction.reason, inspector
    )
    correction.save()
    _carry_out(correction.lot, after, inspector)
    return correction


def lot_if_confirmed(*, lot_id: UUID, correction_id: UUID, inspector: User) -> Lot:
    """Stores nothing, so only the lot's own fields are corrected, and not its related rows."""
    with rehearsal():
        correction = _pending(locked_lot(lot_id, inspector), correction_id)
        _carry_out(correction.lot, _values_to_enter(correction), inspector)
    return correction.lot


@transaction.atomic
def decline_correction(
    *, lot_id: UUID, correction_id: UUID, reason: str, inspector: User
) -> Correction:
    correction = _pending(locked_lot(lot_id, inspector), correction_id)
    correction.state = CorrectionState.DECLINED
    correction.settled_entry = _record(
        events.CorrectionDeclined, correction, required_text("reason", reason), inspector
    )
    correction.save()
    return correction


def _stage_of(lot: Lot, results: Results | None, stage: int | None) -> int | None:
    """Counts are for the last stage that has any, unless another is named."""
    if stage and not isinstance(results, Counts):
        raise Invalid("stage", Message("A stage is given only with counts."))
    if stage and stage > lot.stage:
        raise Invalid("stage", Message("Stage {stage} has no counts to correct.", stage=stage))
    return (stage or lot.stage) if isinstance(results, Counts) and lot.plan.has_stages else None


def _pending(lot: Lot, correction_id: UUID) -> Correction:
    correction = lot.corrections.filter(pk=correction_id).first()
    if correction is None:
        raise NotFound("not_found", Message("Lot {lot} has no correction with this id.", lot=lot))
    if correction.state == CorrectionState.CONFIRMED:
        raise Refused("wrong_state", Message("This correction is already confirmed."))
    if correction.state == CorrectionState.DECLINED:
        raise Refused("wrong_state", Message("This correction is already declined."))
    return correction


def _values_to_enter(correction: Correction) -> CorrectedValues:
    after = CorrectedValues.from_json(correction.after)
    if _present_values(correction.lot, like=after).as_json() != correction.before:
        raise Refused(
            "correction_outdated",
            Message(
                "The record has changed since this was proposed. Decline it, and propose another."
            ),
        )
    return after


def _present_values(lot: Lot, *, like: CorrectedValues) -> CorrectedValues:
    results: Results | None = None
    if isinstance(like.results, Counts):
        results = counts_through(lot, like.stage or 1)
    elif like.results:
        results = recorded_results(lot, [result.identifier for result in like.results])
    return CorrectedValues(
        results,
        "unchanged" if like.valid_until == "unchanged" else lot.valid_until,
        like.stage,
        "unchanged" if like.tested_on == "unchanged" else lot.tested_on,
    )


def _carry_out(lot: Lot, after: CorrectedValues, inspector: User) -> None:
    """Enter the new values, and let the verdict follow from them afresh."""
    state_before, tests_more = lot.state, _tests_more(lot, after)
    if isinstance(after.results, Counts):
        enter_counts(lot, after.results, after.stage or 1)
    elif after.results:
        enter_item_results(lot, after.results)
    if after.tested_on != "unchanged":
        lot.tested_on = after.tested_on
    verdict = lot.decision.verdict
    newly_accepted = verdict == "accepted" and state_before != LotState.ACCEPTED
    if newly_accepted and outcomes.table_is_withdrawn(lot):
        verdict = None
    if after.valid_until != "unchanged":
        if verdict != "accepted":
            raise Invalid("valid_until", Message("Only an accepted lot has a valid-until date."))
        lot.valid_until = after.valid_until

    if verdict:
        outcomes.decide(lot, verdict, lot.valid_until, inspector)
    elif state_before in DECIDED:
        lot.state = LotState.DRAWN if lot.is_drawn else LotState.PLANNED
        lot.closing_entry = lot.consumer_risk = lot.valid_until = None
    lot.save()

    if state_before not in OPEN and (lot.state != state_before or tests_more):
        has_later_lots = rules.require_correctable(lot)
        if has_later_lots and lot.state in OPEN:
            outcomes.close_as_incomplete(lot, inspector, cause="verdict_undone")
    rules.flag_second_chances(lot, inspector)


def _tests_more(lot: Lot, after: CorrectedValues) -> bool:
    """Whether a meter is now said to have been tested that the record took to be in service."""
    if isinstance(after.results, Counts):
        return after.results.tested > counts_through(lot, after.stage or 1).tested
    with_result = [new.identifier for new in after.results or () if new.is_given]
    return bool(with_result) and any(not old.is_given for old in recorded_results(lot, with_result))


def _record(
    event: type[events.CorrectionEvent], correction: Correction, reason: str, inspector: User
) -> Entry:
    return event(
        reference=correction.lot.reference,
        correction_id=str(correction.pk),
        reason=reason,
        before=correction.before,
        after=correction.after,
    ).record(correction.lot, inspector)
