"""Run inside a deployment: takes a long table from proposal to approval."""

from unittest.mock import patch

from benchmarks.service import elapsed
from compute import Criterion, Plan, Row
from plancatalog.accounts.models import User
from plancatalog.tables import approval, building, proposals


def print_storing_seconds(row_count: int) -> None:
    rows = [Row(size, size, Plan.parse("(200, 0)")) for size in range(1000, 1000 + row_count)]
    author, approver = (User.objects.get(username=name) for name in ("author", "approver"))
    store = building._store
    with patch.object(building, "_store", lambda *given: print(elapsed(lambda: store(*given)))):
        table = proposals.propose_table(
            name="long", criterion=Criterion(8), content=rows, author=author
        )
    approval.approve_table(table_id=table.pk, approver=approver, reason="Benchmark.")
