"""A table as evidence: its content, its state, and its entries in the catalogue's log."""

from plancatalog.audit.models import Entry
from plancatalog.evidence.formats import CATALOG_LOG, Json, criterion_json, row_json, timestamp
from plancatalog.tables.models import PlanTable


def table_record(table: PlanTable) -> Json:
    entries = Entry.objects.filter(log=CATALOG_LOG, table=table.pk).order_by("sequence")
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
        "entries": [entry.as_json() for entry in entries],
    }
    if table.prescribed_by:
        record["prescribed_by"] = table.prescribed_by
    return record
