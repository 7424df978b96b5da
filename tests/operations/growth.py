"""Run inside a deployment: work that makes a table of the database grow."""

from uuid import uuid4

from django.db import transaction

from compute import Criterion, Plan, Row
from plancatalog.accounts.models import User
from plancatalog.accounts.people import add_authority, rename_authority
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.lots.items import list_items
from plancatalog.lots.registration import register_lot
from plancatalog.tables.proposals import propose_table


def store_a_table(row_count):
    rows = [Row(size, size, Plan.parse("(120, 0)")) for size in range(1000, 1000 + row_count)]
    author = User.objects.get(username="author")
    table = propose_table(name="long", criterion=Criterion(2), content=rows, author=author)
    table.refresh_from_db()
    assert table.state == "ready"


@transaction.atomic
def append_entries(count):
    """To a log that the statistics have never seen."""
    authority = add_authority(code="south", name="South", by=COMMAND_LINE)
    for number in range(count):
        rename_authority(authority=authority, name=f"South {number}", by=COMMAND_LINE)


def register_lots(count, size=500):
    for _ in range(count):
        list_a_lot(size)


def list_a_lot(size):
    inspector, prefix = User.objects.get(username="inspector"), uuid4().hex[:8].upper()
    lot, _ = register_lot(reference=prefix, inspector=inspector)
    list_items(
        lot_id=lot.pk, identifiers=[f"A{prefix}{n}" for n in range(size)], inspector=inspector
    )
