"""Recording results, and the verdict as soon as one follows from them."""

from dataclasses import dataclass
from datetime import date
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from compute import ENGINE_VERSION, consumer_risk
from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.audit.models import Entry
from plancatalog.documents.reading import ResultList, read_results
from plancatalog.evidence.formats import CATALOG_LOG
from plancatalog.evidence.verdict import Verdict, verdict_of
from plancatalog.lots import events
from plancatalog.lots.access import locked_lot
from plancatalog.lots.findings import (
    Counts,
    Findings,
    enter_counts,
    enter_item_results,
    recorded_results,
    sample_of,
    wrong_sample_size,
)
from plancatalog.lots.items import identifiers_of
from plancatalog.lots.models import Lot, LotState
from plancatalog.refusals import Invalid, Refused
from plancatalog.tables.models import PlanTable, TableState


@dataclass(frozen=True)
class Recorded:
    lot: Lot
    entry: Entry
    warnings: list[str]


@transaction.atomic
def record_results(
    *,
    lot_id: UUID,
    findings: Findings,
    valid_until: date | None = None,
    inspector: User,
    dry_run: bool = False,
) -> Recorded:
    lot = locked_lot(lot_id, inspector)
    require_testing(lot)
    require_future(valid_until)
    recorded = add_findings(lot, findings, inspector)
    verdict = due_verdict(lot)
    if verdict is None and isinstance(findings, Counts):
        raise wrong_sample_size(lot, findings.tested)
    if verdict == "accepted":
        lot.require_no_pending_correction()
        require_table_stands(lot)
    elif valid_until:
        recorded.warnings.append("valid_until was not recorded, because the lot is not accepted.")
    if verdict:
        entry = decide(lot, verdict, valid_until, inspector)
        recorded = Recorded(lot, entry, recorded.warnings)
    transaction.set_rollback(dry_run)
    return recorded


def read_result_file(lot: Lot, content: bytes, **options: Any) -> ResultList:
    require_testing(lot)
    return read_results(
        content, sample=sample_of(lot), lot_identifiers=lambda: identifiers_of(lot), **options
    )


def require_testing(lot: Lot) -> None:
    if lot.verdict:
        raise Refused(
            "wrong_state", f"Lot {lot} is {lot.verdict}. Only a correction can add to its results."
        )
    lot.require_state(LotState.PLANNED, LotState.DRAWN, to="take results")


def require_future(valid_until: date | None) -> None:
    if valid_until and valid_until < timezone.localdate():
        raise Invalid("valid_until", f"{valid_until} is in the past. Give today or a later date.")


def add_findings(lot: Lot, findings: Findings, inspector: User) -> Recorded:
    """Add to what is recorded. Only a correction may contradict it."""
    new, warnings = {}, []
    if isinstance(findings, Counts):
        if findings.tested < lot.tested or findings.nonconforming < lot.nonconforming:
            raise _contradiction(f"{lot.tested} tested and {lot.nonconforming} nonconforming")
        enter_counts(lot, findings)
    else:
        known = recorded_results(lot, findings)
        if differing := [i for i, was in known.items() if was not in (None, findings[i])]:
            raise _contradiction(f"another result for {', '.join(differing[:10])}")
        new = {i: findings[i] for i, was in known.items() if was is None}
        if not new:
            raise Refused("already_recorded", "All of these results are already recorded.")
        if repeated := len(findings) - len(new):
            warnings.append(f"{repeated} of these results were already recorded.")
        enter_item_results(lot, new)
    lot.save(update_fields=["tested", "nonconforming"])
    entry = events.ResultsRecorded(
        reference=lot.reference, tested=lot.tested, nonconforming=lot.nonconforming, items=new
    ).record(lot, inspector)
    return Recorded(lot, entry, warnings)


def due_verdict(lot: Lot) -> Verdict | None:
    return verdict_of(
        sample_size=lot.application.sample_size,
        acceptance_number=lot.application.acceptance_number,
        tested=lot.tested,
        nonconforming=lot.nonconforming,
    )


def table_is_withdrawn(lot: Lot) -> bool:
    log.lock(CATALOG_LOG, shared=True)  # The answer holds until this transaction ends.
    tables = PlanTable.objects.filter(pk=lot.application.table_id)
    return tables.filter(state=TableState.WITHDRAWN).exists()


def require_table_stands(lot: Lot) -> None:
    if table_is_withdrawn(lot):
        raise Refused(
            "table_withdrawn",
            f"Table {lot.application.table} was withdrawn, so lot {lot} cannot be accepted under "
            "it. Nothing was stored. Close the lot as incomplete, with these results.",
        )


def decide(lot: Lot, verdict: Verdict, valid_until: date | None, inspector: User) -> Entry:
    plan = lot.application
    lot.state, lot.closing_reason = verdict, ""
    lot.valid_until = valid_until if verdict == "accepted" else None
    lot.consumer_risk = consumer_risk(
        plan.table.criterion,
        lot_size=plan.lot_size,
        sample_size=lot.tested,
        nonconforming=lot.nonconforming,
        spares=plan.spares,
    )
    lot.closing_entry = events.LotDecided(
        reference=lot.reference,
        verdict=verdict,
        tested=lot.tested,
        nonconforming=lot.nonconforming,
        consumer_risk=lot.consumer_risk,
        valid_until=lot.valid_until.isoformat() if lot.valid_until else None,
        notation=plan.notation,
        table=plan.table.identity,
        engine_version=ENGINE_VERSION,
        catalog_length=log.length(CATALOG_LOG),
    ).record(lot, inspector)
    lot.save()
    return lot.closing_entry


def _contradiction(what: str) -> Refused:
    return Refused(
        "contradicts_record", f"The record has {what}. To change it, propose a correction."
    )
