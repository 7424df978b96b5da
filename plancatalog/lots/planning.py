"""Applying an approved plan to a lot. From then on, list and plan are frozen."""

from uuid import UUID

from django.db import transaction

from compute import ENGINE_VERSION, Criterion, within_limit
from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.audit.models import Entry
from plancatalog.evidence.formats import CATALOG_LOG, timestamp
from plancatalog.lots import events
from plancatalog.lots.access import locked_lot
from plancatalog.lots.models import Application, LotState
from plancatalog.refusals import Refused
from plancatalog.tables.events import TableApproved
from plancatalog.tables.lookup import Answer, Catalog, PlanQuery
from plancatalog.tables.models import PlanTable


@transaction.atomic
def apply_plan(
    *,
    lot_id: UUID,
    criterion: Criterion,
    spares: int = 0,
    acceptance_number: int | None = None,
    table: str | None = None,
    inspector: User,
) -> tuple[Answer, Entry]:
    lot = locked_lot(lot_id, inspector)
    if hasattr(lot, "application"):
        raise Refused("wrong_state", f"Lot {lot} has its plan, and a plan is never changed.")
    lot.require_state(LotState.REGISTERED, to="take a plan")
    if lot.lot_size is None:
        raise Refused("size_unknown", f"Lot {lot} has no size yet. Upload its list first.")

    log.lock(CATALOG_LOG, shared=True)  # A withdrawal comes wholly before or wholly after.
    answer = Catalog().find_plan(
        PlanQuery(
            criterion=criterion,
            lot_size=lot.lot_size,
            spares=spares,
            acceptance_number=acceptance_number,
            table=table,
        )
    )
    offer = answer.best
    application = Application(
        lot=lot,
        table=PlanTable.objects.get(pk=offer.table["id"]),
        notation=str(offer.row.plan),
        sample_size=offer.sample_size,
        acceptance_number=offer.row.plan.acceptance_number,
        spares=spares,
        remaining_size=offer.remaining_size,
        consumer_risk=offer.consumer_risk,
    )
    _require_within_limit(application)
    approval = Entry.objects.get(
        log=CATALOG_LOG, table=application.table_id, action=TableApproved.action
    )
    application.entry = events.PlanApplied(
        reference=lot.reference,
        **application.as_json(),
        approval={"by": approval.actor, "at": timestamp(approval.at), **approval.receipt},
        items_digest=lot.items_digest,
        engine_version=ENGINE_VERSION,
        catalog_length=log.length(CATALOG_LOG),
    ).record(lot, inspector)
    application.save(force_insert=True)
    lot.state = LotState.PLANNED
    lot.save(update_fields=["state"])
    return answer, application.entry


def _require_within_limit(application: Application) -> None:
    """A second opinion at the point of use: the table may date from another engine version."""
    if not within_limit(
        application.table.criterion,
        lot_size=application.lot_size,
        sample_size=application.sample_size,
        nonconforming=application.acceptance_number,
        spares=application.spares,
    ):
        raise Refused(
            "limit_broken",
            f"Plan {application} breaks the risk limit for this lot. Tell an approver.",
        )
