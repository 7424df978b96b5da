"""Fetching a table, and making sure that its rows are still those that were checked."""

from collections.abc import Iterable
from uuid import UUID

from compute import Criterion, Row
from plancatalog.evidence.formats import table_digest
from plancatalog.refusals import NotFound, Refused
from plancatalog.tables.models import PlanTable


def get_table(table_id: UUID) -> PlanTable:
    try:
        return PlanTable.objects.get(pk=table_id)
    except PlanTable.DoesNotExist:
        raise NotFound("not_found", "There is no table with this id.") from None


def require_intact(name: str, criterion: Criterion, rows: Iterable[Row], digest: str) -> None:
    if table_digest(criterion, rows) != digest:
        raise Refused("table_altered", f"The rows of table {name} no longer match its digest.")
