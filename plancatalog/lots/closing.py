"""Ending a lot without a verdict."""

from uuid import UUID

from django.db import transaction

from plancatalog.accounts.models import User
from plancatalog.lots import events, results
from plancatalog.lots.access import locked_lot
from plancatalog.lots.findings import Findings
from plancatalog.lots.models import OPEN, Lot, LotState
from plancatalog.refusals import Refused, required_text


@transaction.atomic
def close_lot(
    *, lot_id: UUID, reason: str, findings: Findings | None = None, inspector: User
) -> Lot:
    """Close as incomplete. `findings` keeps last results that cannot lead to a verdict."""
    lot = locked_lot(lot_id, inspector)
    lot.require_state(LotState.PLANNED, LotState.DRAWN, to="be closed as incomplete")
    if findings:
        results.add_findings(lot, findings, inspector)
    verdict = results.due_verdict(lot)
    if verdict == "rejected" or (verdict and not results.table_is_withdrawn(lot)):
        raise Refused(
            "verdict_due", f"With these results lot {lot} is {verdict}. Record them as results."
        )
    return _end(lot, LotState.INCOMPLETE, events.LotClosed, reason, inspector)


@transaction.atomic
def cancel_lot(*, lot_id: UUID, reason: str, inspector: User) -> Lot:
    lot = locked_lot(lot_id, inspector)
    lot.require_state(*OPEN, to="be cancelled")
    if lot.testing_started:
        raise Refused("testing_started", f"Lot {lot} has results. Close it as incomplete instead.")
    return _end(lot, LotState.CANCELLED, events.LotCancelled, reason, inspector)


def _end(
    lot: Lot, state: LotState, event: type[events.LotClosed], reason: str, inspector: User
) -> Lot:
    lot.state, lot.closing_reason = state, required_text("reason", reason)
    closed = event(reference=lot.reference, reason=lot.closing_reason)
    lot.closing_entry = closed.record(lot, inspector)
    lot.save(update_fields=["state", "closing_reason", "closing_entry"])
    return lot
