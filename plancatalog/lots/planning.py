"""Applying an approved plan to a lot. From then on, list and plan are frozen."""

from dataclasses import asdict
from functools import lru_cache
from uuid import UUID

from django.db import transaction

from compute import ENGINE_VERSION, within_limit
from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.audit.models import Entry
from plancatalog.evidence.chain import CATALOG_LOG
from plancatalog.evidence.digests import seed_hash
from plancatalog.language import Message
from plancatalog.lots import drawing, events
from plancatalog.lots.access import locked_lot
from plancatalog.lots.history import rules
from plancatalog.lots.models import AppliedPlan, LotState
from plancatalog.lots.steps import Step
from plancatalog.schemes.access import schemes_are_required
from plancatalog.schemes.lookup import SchemeCatalog, scheme_in_force
from plancatalog.tables.events import TableApproved
from plancatalog.tables.lookup import Answer, Catalog, PlanQuery
from plancatalog.values.json import timestamp
from plancatalog.values.plans import PlanChoice, SamplingPlan
from plancatalog.values.refusals import Refused


@transaction.atomic
def apply_plan(*, lot_id: UUID, choice: PlanChoice | str, inspector: User) -> tuple[Answer, Entry]:
    """`choice` may be the name of a scheme, which then makes all choices."""
    lot = locked_lot(lot_id, inspector, for_step=Step.PLAN)
    assert lot.lot_size is not None
    rules.require_free_meters(lot)
    rules.flag_second_chances(lot, inspector)

    log.lock(CATALOG_LOG, shared=True)  # A withdrawal comes wholly before or wholly after.
    scheme = None
    if isinstance(choice, str):
        scheme = scheme_in_force(choice, inspector)
        answer = SchemeCatalog(scheme).find_plan(lot.lot_size)
    elif schemes_are_required(lot.authority):
        raise Refused(
            "scheme_required",
            Message("Your authority plans every lot under a scheme. Name one, and nothing else."),
        )
    else:
        answer = Catalog().find_plan(PlanQuery(lot_size=lot.lot_size, **vars(choice)))
    plan = answer.best
    if not plan.prescribed_by:
        _require_within_limit(plan)
    applied = AppliedPlan(
        lot=lot,
        table_id=UUID(plan.table["id"]),
        scheme=scheme,
        notation=plan.notation,
        stages=[asdict(stage) for stage in plan.stages],
        server_seeds=[drawing.new_seed() for _ in plan.stages] if lot.items_digest else [],
    )
    lot.state = LotState.PLANNED
    applied.entry = events.PlanApplied(
        reference=lot.reference,
        plan=plan,
        approval=_approval_of(applied.table_id),
        items_digest=lot.items_digest,
        engine_version=ENGINE_VERSION,
        catalog_length=log.length(CATALOG_LOG),
        seed_hashes=list(map(seed_hash, applied.server_seeds)) or None,
    ).record(lot, inspector)
    applied.save(force_insert=True)
    lot.save(update_fields=["state"])
    return answer, applied.entry


@lru_cache(maxsize=1000)
def _approval_of(table_id: UUID) -> events.Approval:
    """A table is approved once, and the entry never changes."""
    entry = Entry.objects.get(log=CATALOG_LOG, table=table_id, action=TableApproved.action)
    return events.Approval(
        by=entry.actor,
        at=timestamp(entry.at),
        log=entry.log,
        sequence=entry.sequence,
        hash=entry.hash,
    )


def _require_within_limit(plan: SamplingPlan) -> None:
    """A second opinion at the point of use: the table may date from another engine version."""
    for stage in plan.stages:
        if stage.acceptance_number is not None and not within_limit(
            plan.criterion,
            lot_size=stage.sample_size + stage.remaining_size,
            sample_size=stage.sample_size,
            nonconforming=stage.acceptance_number,
        ):
            raise Refused(
                "limit_broken",
                Message(
                    "Plan {plan} of table {table} breaks the risk limit for this lot. Tell an "
                    "approver.",
                    plan=plan.notation,
                    table=plan.table["name"],
                ),
            )
