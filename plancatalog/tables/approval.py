"""The legal acts on a table: approving, rejecting and withdrawing it.

Each takes an optional `digest`, which ties the act to the content that the person saw.
"""

from uuid import UUID

from django.db import transaction

from plancatalog.accounts.models import Role, User
from plancatalog.audit import log
from plancatalog.evidence.formats import CATALOG_LOG, timestamp
from plancatalog.refusals import Forbidden, Refused, required_text
from plancatalog.tables import events
from plancatalog.tables.access import get_table, require_intact
from plancatalog.tables.models import PlanTable, TableState


@transaction.atomic
def approve_table(
    *, table_id: UUID, approver: User, reason: str, digest: str | None = None
) -> PlanTable:
    approver.require_role(Role.APPROVER)
    table = get_table(table_id)
    if table.digest:  # Before the lock: checked rows never change, and reading many takes seconds.
        require_intact(str(table), table.criterion, table.plan_rows(), table.digest)
    table = _locked(table_id, approver, digest)
    if approver.pk == table.author_id:
        raise Forbidden("own_table", "A table must be approved by someone other than its author.")
    table.require_state(TableState.READY, to="approved")
    if table.violations:
        raise Refused(
            "limit_broken",
            f"Table {table} breaks the risk limit at {table.violations:,} of its lot sizes, "
            "so it cannot be approved.",
        )
    in_force = PlanTable.objects.filter(name=table.name, state=TableState.APPROVED).first()
    if in_force and in_force.criterion != table.criterion:
        raise Refused(
            "other_criterion",
            f"This would supersede {in_force}, which is for {in_force.criterion}. "
            "Withdraw that version first, or propose this table under another name.",
        )

    table.review_reason = required_text("reason", reason)
    entry = events.TableApproved(table=table.identity, reason=table.review_reason).record(approver)
    if in_force:
        # It ends at the very moment of the approval, so that `as_of` finds no gap or overlap.
        events.TableSuperseded(
            table=in_force.identity, successor=table.identity, ended_at=timestamp(entry.at)
        ).record(approver)
        in_force.state, in_force.ended_at = TableState.SUPERSEDED, entry.at
        in_force.save(update_fields=["state", "ended_at"])
    table.state, table.reviewer, table.approved_at = TableState.APPROVED, approver, entry.at
    table.save(update_fields=["state", "reviewer", "review_reason", "approved_at"])
    return table


@transaction.atomic
def reject_table(
    *, table_id: UUID, approver: User, reason: str, digest: str | None = None
) -> PlanTable:
    table = _locked(table_id, approver, digest)
    table.require_state(TableState.READY, to="rejected")
    table.review_reason = required_text("reason", reason)
    events.TableRejected(table=table.identity, reason=table.review_reason).record(approver)
    table.state, table.reviewer = TableState.REJECTED, approver
    table.save(update_fields=["state", "reviewer", "review_reason"])
    return table


@transaction.atomic
def withdraw_table(
    *, table_id: UUID, approver: User, reason: str, digest: str | None = None
) -> PlanTable:
    """A superseded table can be withdrawn too, since open lots may still depend on it."""
    table = _locked(table_id, approver, digest)
    table.require_state(TableState.APPROVED, TableState.SUPERSEDED, to="withdrawn")
    table.withdrawal_reason = required_text("reason", reason)
    event = events.TableWithdrawn(table=table.identity, reason=table.withdrawal_reason)
    entry = event.record(approver)
    table.state, table.ended_at = TableState.WITHDRAWN, table.ended_at or entry.at
    table.save(update_fields=["state", "ended_at", "withdrawal_reason"])
    return table


def _locked(table_id: UUID, approver: User, digest: str | None) -> PlanTable:
    approver.require_role(Role.APPROVER)
    log.lock(CATALOG_LOG)
    table = get_table(table_id)
    if digest is not None and digest != table.digest:
        raise Refused("digest_mismatch", f"That is not the digest of table {table}.")
    return table
