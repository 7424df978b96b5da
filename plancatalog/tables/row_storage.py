"""Writing and reading a table's rows quickly.

Checked rows are kept in memory by digest. They never change, so they never go stale.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping, Sequence
from uuid import UUID

from compute import Criterion, Plan, Row, RowCheck
from plancatalog.runtime.bulk_insert import bulk_insert
from plancatalog.tables.models import PlanRow
from plancatalog.tables.records import require_intact
from plancatalog.values.json import Json
from plancatalog.values.tables import row_json

ROW_FIGURES = (
    *("violations", "worst_risk", "worst_lot_size", "max_excess", "total_excess"),
    *("worst_stage", "stage_risks", "worst_whole_lot_risk", "worst_whole_lot_size"),
)
_MAX_ROWS = 500_000

_rows_by_digest: dict[str, tuple[Row, ...]] = {}


def checked_row_json(check: RowCheck) -> Json:
    return row_json(check.row) | {figure: getattr(check, figure) for figure in ROW_FIGURES}


def insert_rows(table_id: UUID, rows: Sequence[Json]) -> None:
    bulk_insert(PlanRow, [{"table_id": table_id, **row} for row in rows])


def rows_of(criterion: Criterion, digests: Mapping[str, str]) -> dict[str, tuple[Row, ...]]:
    """The rows of tables given as {id: digest}, by id, in one query at most."""
    found = {
        table_id: rows
        for table_id, digest in digests.items()
        if (rows := _rows_by_digest.get(digest)) is not None
    }
    if missing := digests.keys() - found.keys():
        if sum(map(len, list(_rows_by_digest.values()))) > _MAX_ROWS:
            _rows_by_digest.clear()
        loaded = defaultdict(list)
        stored = PlanRow.objects.filter(table__in=[UUID(table_id) for table_id in missing])
        for owner, first, last, plan in stored.values_list("table", "first", "last", "plan"):
            loaded[str(owner)].append(Row(first, last, Plan.parse(plan)))
        for table_id in missing:
            require_intact(table_id, criterion, loaded[table_id], digests[table_id])
            found[table_id] = _rows_by_digest[digests[table_id]] = tuple(loaded[table_id])
    return found


def row_covering(rows: Sequence[Row], lot_size: int) -> Row | None:
    index = bisect_left(rows, lot_size, key=lambda row: row.last)
    return rows[index] if index < len(rows) and rows[index].first <= lot_size else None
