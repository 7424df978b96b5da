"""A stored table: fetching it, making sure that it is intact, and giving it as evidence."""

from collections.abc import Iterable
from uuid import UUID

from django.db.models import QuerySet

from compute import Criterion, Row
from plancatalog.audit.models import Entry
from plancatalog.evidence.chain import CATALOG_LOG
from plancatalog.evidence.digests import table_digest
from plancatalog.language import Message
from plancatalog.tables.models import PlanTable
from plancatalog.values.json import Json, timestamp
from plancatalog.values.refusals import NotFound, Refused
from plancatalog.values.tables import criterion_json, row_json
from plancatalog.values.terms import TABLE_STATES


def get_table(table_id: UUID) -> PlanTable:
    try:
        return PlanTable.objects.get(pk=table_id)
    except PlanTable.DoesNotExist:
        raise NotFound("not_found", Message("There is no table with this id.")) from None


def get_checked_table(table_id: UUID) -> PlanTable:
    table = get_table(table_id)
    if not table.digest:
        raise Refused(
            "wrong_state",
            Message(
                "Table {table} has no checked rows. Its state is “{state}”.",
                table=table,
                state=TABLE_STATES[table.state],
            ),
        )
    return table


def require_intact(name: str, criterion: Criterion, rows: Iterable[Row], digest: str) -> None:
    if table_digest(criterion, rows) != digest:
        raise Refused(
            "table_altered",
            Message(
                "The rows of table {table} no longer match its digest. Tell the operator.",
                table=name,
            ),
        )


def entries_of(table: PlanTable) -> QuerySet[Entry]:
    return Entry.objects.filter(log=CATALOG_LOG, table=table.pk).order_by("sequence")


def table_record(table: PlanTable) -> Json:
    """Its content, its state, and its entries in the catalogue's log."""
    record = {
        **table.identity,
        "state": table.state,
        "criterion": criterion_json(table.criterion),
        "rows": [row_json(row) for row in table.plan_rows()],
        "engine_version": table.engine_version,
        "violations": table.violations,
        "author_id": str(table.author_id),
        "reviewer_id": str(table.reviewer_id) if table.reviewer_id else None,
        "approved_at": timestamp(table.approved_at) if table.approved_at else None,
        "ended_at": timestamp(table.ended_at) if table.ended_at else None,
        "entries": [entry.as_json() for entry in entries_of(table)],
    }
    if table.prescribed_by:
        record["prescribed_by"] = table.prescribed_by
    return record
