"""The legal acts on a table: approving, rejecting and withdrawing it.

Each takes an optional `digest`, which ties the act to the content that the person saw.
"""

from collections import Counter
from collections.abc import Collection, Mapping
from uuid import UUID

from django.db import transaction

from plancatalog.accounts.models import Role, User
from plancatalog.audit import log
from plancatalog.documents.wording import criterion_in_words
from plancatalog.evidence.chain import CATALOG_LOG
from plancatalog.language import Message
from plancatalog.tables import events
from plancatalog.tables.models import PlanTable, TableState
from plancatalog.tables.records import get_table, require_intact
from plancatalog.values.json import timestamp
from plancatalog.values.refusals import Forbidden, Invalid, Refused, required_text


@transaction.atomic
def approve_table(
    *,
    table_id: UUID,
    approver: User,
    reason: str,
    digest: str | None = None,
    accept_violations: bool = False,
) -> PlanTable:
    approver.require_role(Role.APPROVER)
    _intact(table_id)
    return _approve(table_id, approver, reason, digest, accept_violations)


@transaction.atomic
def approve_tables(
    *,
    digests: Mapping[UUID, str],
    approver: User,
    reason: str,
    accept_violations_of: Collection[UUID] = (),
) -> list[PlanTable]:
    """All or none, each under the rules for one table and with an entry of its own."""
    approver.require_role(Role.APPROVER)
    names = Counter(_intact(table_id).name for table_id in digests)
    if repeated := [name for name, versions in names.items() if versions > 1]:
        message = Message(
            "Only one version of a table can be in force. Choose one for each of these: {names}.",
            names=repeated,
        )
        raise Invalid("digests", message)
    return [
        _approve(table_id, approver, reason, digest, table_id in accept_violations_of)
        for table_id, digest in digests.items()
    ]


def _intact(table_id: UUID) -> PlanTable:
    """Call it before the lock: checked rows never change, and reading many takes seconds."""
    table = get_table(table_id)
    if table.digest:
        require_intact(str(table), table.criterion, table.plan_rows(), table.digest)
    return table


def _approve(
    table_id: UUID, approver: User, reason: str, digest: str | None, accept_violations: bool
) -> PlanTable:
    table = _locked(table_id, approver, digest)
    if approver.pk == table.author_id:
        raise Forbidden(
            "own_table", Message("A table must be approved by someone other than its author.")
        )
    table.require_state(
        TableState.READY,
        otherwise=Message("Table {table} is {state}. Only a table that is ready can be approved."),
    )
    _require_approvable_risk(table, accept_violations)
    in_force = version_in_force(table)
    if in_force and (obstacle := obstacle_to_superseding(in_force, table)):
        raise obstacle

    table.review_reason = required_text("reason", reason)
    entry = events.TableApproved(
        table=table.identity, reason=table.review_reason, accept_violations=bool(table.violations)
    ).record(approver)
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
    table.require_state(
        TableState.READY,
        otherwise=Message("Table {table} is {state}. Only a table that is ready can be rejected."),
    )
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
    table.require_state(
        TableState.APPROVED,
        TableState.SUPERSEDED,
        otherwise=Message(
            "Table {table} is {state}. Only an approved or superseded table can be withdrawn."
        ),
    )
    table.withdrawal_reason = required_text("reason", reason)
    event = events.TableWithdrawn(table=table.identity, reason=table.withdrawal_reason)
    entry = event.record(approver)
    table.state, table.ended_at = TableState.WITHDRAWN, table.ended_at or entry.at
    table.save(update_fields=["state", "ended_at", "withdrawal_reason"])
    return table


def version_in_force(table: PlanTable) -> PlanTable | None:
    """The one that approving `table` would supersede."""
    in_force = PlanTable.objects.filter(name=table.name, state=TableState.APPROVED)
    return in_force.exclude(pk=table.pk).first()


def obstacle_to_superseding(in_force: PlanTable, table: PlanTable) -> Refused | None:
    """Those who rely on a name must get the same kind of table from its next version."""
    if in_force.criterion != table.criterion:
        message = Message(
            "This would supersede {in_force}, which is for {criterion}. "
            "Withdraw that version first, or propose this table under another name.",
            in_force=in_force,
            criterion=criterion_in_words(in_force.criterion),
        )
        return Refused("other_criterion", message)
    if bool(in_force.prescribed_by) != bool(table.prescribed_by):
        message = Message(
            "This would supersede {in_force}, but one of the two is prescribed and the other is "
            "not. Propose this table under another name.",
            in_force=in_force,
        )
        return Refused("other_kind", message)
    return None


def _require_approvable_risk(table: PlanTable, accept_violations: bool) -> None:
    if table.violations and not table.prescribed_by:
        message = Message(
            "Table {table} breaks the risk limit at {count} of its lot sizes, "
            "so it cannot be approved.",
            table=table,
            count=table.violations,
        )
        raise Refused("limit_broken", message)
    if table.violations and not accept_violations:
        message = Message(
            "The prescribed table {table} breaks the risk limit at {count} of its lot sizes. "
            "To approve it all the same, send accept_violations: true.",
            table=table,
            count=table.violations,
        )
        raise Refused("violations_not_accepted", message)


def _locked(table_id: UUID, approver: User, digest: str | None) -> PlanTable:
    approver.require_role(Role.APPROVER)
    log.lock(CATALOG_LOG)
    table = get_table(table_id)
    if digest is not None and digest != table.digest:
        raise Refused(
            "digest_mismatch", Message("That is not the digest of table {table}.", table=table)
        )
    return table
