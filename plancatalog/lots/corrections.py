"""Mending a wrong entry. One inspector proposes, another confirms, and both versions stay."""

from collections.abc import Mapping
from datetime import date
from typing import Literal
from uuid import UUID

from django.db import transaction

from plancatalog.accounts.models import User
from plancatalog.audit.models import Entry
from plancatalog.evidence.formats import Json
from plancatalog.lots import events, links, overlaps, results
from plancatalog.lots.access import locked_lot
from plancatalog.lots.closing import close_lot
from plancatalog.lots.findings import Counts, enter_counts, enter_item_results, recorded_results
from plancatalog.lots.models import (
    DECIDED,
    OPEN,
    Correction,
    CorrectionState,
    Lot,
    LotState,
)
from plancatalog.refusals import Forbidden, Invalid, NotFound, Refused, required_text


@transaction.atomic
def propose_correction(
    *,
    lot_id: UUID,
    findings: Counts | Mapping[str, bool | None] | None = None,
    valid_until: date | Literal["unchanged"] | None = "unchanged",
    reason: str,
    inspector: User,
) -> Correction:
    """Nothing changes until a second inspector confirms."""
    lot = locked_lot(lot_id, inspector)
    lot.require_no_pending_correction()
    if not lot.tested:
        raise Refused("nothing_to_correct", f"Lot {lot} has no results yet.")
    after: Json = {}
    if valid_until != "unchanged":
        results.require_future(valid_until)
        after["valid_until"] = valid_until.isoformat() if valid_until else None
    if isinstance(findings, Counts):
        after |= {"tested": findings.tested, "nonconforming": findings.nonconforming}
    elif findings:
        after["items"] = dict(findings)
    before = _present_values(lot, after)
    if before == after:
        raise Refused("nothing_to_correct", "The record already says this.")

    with transaction.atomic():  # A rehearsal, so that what cannot be confirmed is refused now.
        _carry_out(locked_lot(lot_id, inspector), after, inspector)
        transaction.set_rollback(True)

    reason = required_text("reason", reason)
    correction = Correction(lot=lot, reason=reason, before=before, after=after, proposer=inspector)
    correction.proposed_entry = _record(events.CorrectionProposed, correction, reason, inspector)
    correction.save(force_insert=True)
    return correction


@transaction.atomic
def confirm_correction(*, lot_id: UUID, correction_id: UUID, inspector: User) -> Correction:
    correction = _pending(locked_lot(lot_id, inspector), correction_id)
    if inspector.pk == correction.proposer_id:
        raise Forbidden("own_correction", "A correction must be confirmed by a second person.")
    if _present_values(correction.lot, correction.after) != correction.before:
        raise Refused(
            "correction_outdated",
            "The record has changed since this was proposed. Decline it, and propose another.",
        )
    correction.state = CorrectionState.CONFIRMED
    correction.settled_entry = _record(
        events.CorrectionConfirmed, correction, correction.reason, inspector
    )
    correction.save()
    _carry_out(correction.lot, correction.after, inspector)
    return correction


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


def _pending(lot: Lot, correction_id: UUID) -> Correction:
    correction = lot.corrections.filter(pk=correction_id).first()
    if correction is None:
        raise NotFound("not_found", f"Lot {lot} has no correction with this id.")
    if correction.state != CorrectionState.PENDING:
        raise Refused("wrong_state", f"This correction is already {correction.state}.")
    return correction


def _present_values(lot: Lot, after: Json) -> Json:
    present: Json = {
        "tested": lot.tested,
        "nonconforming": lot.nonconforming,
        "valid_until": lot.valid_until.isoformat() if lot.valid_until else None,
    }
    if "items" in after:
        present["items"] = recorded_results(lot, after["items"])
    return {key: present[key] for key in after}


def _carry_out(lot: Lot, after: Json, inspector: User) -> None:
    """Enter the new values, and let the verdict follow from them afresh."""
    was, was_tested = lot.state, lot.tested
    if "items" in after:
        enter_item_results(lot, after["items"])
    if "tested" in after:
        enter_counts(lot, Counts(after["tested"], after["nonconforming"]))
    verdict = results.due_verdict(lot)
    if verdict == "accepted" and was != LotState.ACCEPTED and results.table_is_withdrawn(lot):
        verdict = None
    if "valid_until" in after:
        if verdict != "accepted":
            raise Invalid("valid_until", "Only an accepted lot has a valid-until date.")
        lot.valid_until = after["valid_until"] and date.fromisoformat(after["valid_until"])

    if verdict:
        results.decide(lot, verdict, lot.valid_until, inspector)
    elif was in DECIDED:
        lot.state = LotState.DRAWN if lot.is_drawn else LotState.PLANNED
        lot.closing_entry = lot.consumer_risk = lot.valid_until = None
    lot.save()
    if was not in OPEN and (lot.state != was or lot.tested > was_tested):
        _reckon_with_later_lots(lot, inspector)


def _reckon_with_later_lots(lot: Lot, inspector: User) -> None:
    """They were built on the outcome that the correction has just changed."""
    later = overlaps.later_lots(lot)
    for other in later:
        if other.state in OPEN:
            raise Refused(
                "item_in_open_lot",
                f"This changes the outcome of lot {lot}, but its items are now in the open lot "
                f"{other}. Cancel or close that lot first.",
            )
        if lot.state == LotState.ACCEPTED:
            raise Refused(
                "sampled_since",
                f"Lot {lot} cannot become accepted: lot {other} has sampled its items since.",
            )
        links.flag_as_redraw(other, lot, inspector)
    if later and lot.state in OPEN:
        reason = "A correction undid the verdict after the items had gone into a later lot."
        close_lot(lot_id=lot.pk, reason=reason, inspector=inspector)
        lot.refresh_from_db()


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
