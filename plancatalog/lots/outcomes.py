"""How a lot ends: with a verdict, as incomplete, or cancelled."""

from datetime import date
from uuid import UUID

from django.db import transaction

from compute import ENGINE_VERSION
from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.audit.models import Entry
from plancatalog.evidence.chain import CATALOG_LOG
from plancatalog.language import Message
from plancatalog.lots import events
from plancatalog.lots.access import locked_lot
from plancatalog.lots.history import rules
from plancatalog.lots.models import Lot, LotState
from plancatalog.lots.steps import Step
from plancatalog.tables.models import PlanTable, TableState
from plancatalog.values.json import day_json
from plancatalog.values.plans import Verdict
from plancatalog.values.refusals import Refused, required_text


def decide(lot: Lot, verdict: Verdict, valid_until: date | None, inspector: User) -> Entry:
    lot.state, lot.closing_reason = verdict, ""
    if lot.scheme and lot.tested_on:
        valid_until = lot.rules.extension_of(lot.extension_years).valid_until(lot.tested_on)
    lot.valid_until = valid_until if verdict == "accepted" else None
    lot.consumer_risk = lot.plan.risk_after(lot.stage_counts, verdict)
    lot.closing_entry = events.LotDecided(
        reference=lot.reference,
        verdict=verdict,
        tested=lot.tested,
        nonconforming=lot.nonconforming,
        consumer_risk=lot.consumer_risk,
        valid_until=day_json(lot.valid_until),
        notation=lot.plan.notation,
        table=lot.plan.table,
        engine_version=ENGINE_VERSION,
        catalog_length=log.length(CATALOG_LOG),
        stage=lot.decision.stage,
        extension_years=lot.granted_years,
    ).record(lot, inspector)
    lot.save()
    return lot.closing_entry


def close_as_incomplete(lot: Lot, inspector: User, *, reason: str = "", cause: str = "") -> None:
    event = events.LotClosed(reference=lot.reference, reason=reason, cause=cause)
    _end(lot, LotState.INCOMPLETE, event, inspector)


@transaction.atomic
def cancel_lot(*, lot_id: UUID, reason: str, inspector: User) -> Lot:
    lot = locked_lot(lot_id, inspector, for_step=Step.CANCEL)
    event = events.LotCancelled(reference=lot.reference, reason=required_text("reason", reason))
    _end(lot, LotState.CANCELLED, event, inspector)
    rules.flag_second_chances(lot, inspector)
    return lot


def _end(
    lot: Lot, state: LotState, event: events.LotClosed | events.LotCancelled, inspector: User
) -> None:
    lot.state, lot.closing_reason = state, event.reason
    lot.closing_entry = event.record(lot, inspector)
    lot.save(update_fields=["state", "closing_reason", "closing_entry"])


def table_is_withdrawn(lot: Lot, *, locking: bool = True) -> bool:
    if locking:  # The answer holds until this transaction ends.
        log.lock(CATALOG_LOG, shared=True)
    tables = PlanTable.objects.filter(pk=lot.applied_plan.table_id)
    return tables.filter(state=TableState.WITHDRAWN).exists()


def require_table_stands(lot: Lot, *, locking: bool = True) -> None:
    if table_is_withdrawn(lot, locking=locking):
        raise Refused(
            "table_withdrawn",
            Message(
                "Table {table} was withdrawn, so lot {lot} cannot be accepted under it. Nothing "
                "was stored. Close the lot as incomplete, with these results.",
                table=lot.applied_plan.table,
                lot=lot,
            ),
        )
