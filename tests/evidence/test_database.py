"""What the database itself refuses, after all migrations, and what `check_records` finds."""

from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.db import IntegrityError, connection, transaction
from django.db.models import F

from plancatalog.accounts.models import Authority, Token, User
from plancatalog.audit.models import Entry
from plancatalog.lots.models import AppliedPlan, Correction, DrawnItem, Item, Lot
from plancatalog.tables import row_storage
from plancatalog.tables.models import PlanTable
from tests.client import ok, problem

REFUSED_EVERYWHERE = [
    "UPDATE audit_entry SET actor = 'someone'",
    "DELETE FROM audit_entry WHERE sequence = 2",
    "UPDATE tables_planrow SET plan = '(1, 0)'",
    "DELETE FROM tables_planrow",
    "INSERT INTO tables_planrow (table_id, first, last, plan)"
    " SELECT id, 2, 3, '(1, 0)' FROM tables_plantable",
    "DELETE FROM tables_plantable",
    *(
        f"UPDATE tables_plantable SET {change}"
        for change in (
            *("lq_percent = 3", "risk_limit_percent = 11", "prior_a = 2", "prior_b = 2"),
            *("digest = ''", "violations = NULL", "name = 'other'", "version = 2"),
            *("first = 2", "last = 9999", "engine_version = 'other'", "author_id = reviewer_id"),
        )
    ),
]
REFUSED_BY_VENDOR = {
    "postgresql": [
        f"TRUNCATE {table} CASCADE"
        for table in ("audit_entry", "tables_planrow", "tables_plantable")
    ],
    "sqlite": [
        f"INSERT OR REPLACE INTO {table} SELECT * FROM {table}"
        for table in ("audit_entry", "tables_planrow", "tables_plantable")
    ],
}


def execute(statement):
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(statement)


def drop_trigger(name, table):
    connection.check_constraints()
    execute(f"DROP TRIGGER {name}" + f" ON {table}" * (connection.vendor == "postgresql"))


def check_records(*arguments):
    output = StringIO()
    with pytest.raises(CommandError, match="NOT SOUND"):
        call_command("check_records", *arguments, stdout=output)
    return output.getvalue()


def test_triggers_refuse_to_change_entries_and_checked_tables(published):
    connection.check_constraints()  # PostgreSQL does not truncate with checks outstanding.

    for statement in REFUSED_EVERYWHERE + REFUSED_BY_VENDOR[connection.vendor]:
        with pytest.raises(IntegrityError, match=r"append-only|never changes"):
            execute(statement)


def test_a_fork_is_an_error_even_without_the_triggers(published):
    if connection.vendor == "sqlite":
        drop_trigger("entry_no_replace", "audit_entry")
    twin = Entry.objects.last()
    twin.pk = None

    with pytest.raises(IntegrityError, match=r"(?i)unique"), transaction.atomic():
        twin.save()


def test_the_database_refuses_an_approval_by_the_author(published, author):
    with pytest.raises(IntegrityError, match="second_person"), transaction.atomic():
        PlanTable.objects.update(reviewer=author.user)


def test_a_sound_database_passes(lot, capsys):
    call_command("check_records")

    assert capsys.readouterr().out.startswith("SOUND")


def allow_more_failures():
    [stage] = AppliedPlan.objects.get().stages
    AppliedPlan.objects.update(stages=[stage | {"acceptance_number": 2}])


@pytest.mark.parametrize(
    ("tamper", "finding"),
    [
        (lambda: Lot.objects.update(state="rejected"), "outcome.verdict"),
        (lambda: Lot.objects.update(valid_until="2299-01-01"), "valid_until"),
        (lambda: Item.objects.filter(identifier="00000001").delete(), "digest"),
        (lambda: DrawnItem.objects.filter(conforming=False).update(conforming=True), "outcome"),
        (allow_more_failures, "acceptance_number"),
        (lambda: Lot.objects.update(meter_type="other"), "lot.meter_type"),
        (lambda: Lot.objects.update(official_key="other"), "lot.official_key"),
        (lambda: Lot.objects.update(list_sequence=1), "lot.list_sequence"),
        (lambda: Lot.objects.update(replaced_elsewhere=1), "lot.cautions"),
        (lambda: Lot.objects.update(previous_lot=F("pk")), "link (next_period)"),
        (lambda: Correction.objects.all().delete(), "corrections"),
        (lambda: Authority.objects.update(name="Other"), "authorities.north"),
        (lambda: PlanTable.objects.update(state="withdrawn"), "table.state"),
        (lambda: User.objects.update(roles=["approver"]), "roles"),
        (lambda: Token.objects.update(expires_at="2299-01-01T00:00Z"), "tokens"),
    ],
)
def test_records_that_left_their_entries_behind_are_found(lot, tamper, finding):
    tamper()

    assert finding in check_records()


def test_a_flag_that_was_wiped_is_found(inspector, lot):
    ok(inspector.register(previous_lot=lot.id).planned(20).drawn().post("cancel/", reason="No."))
    Lot.objects.get(pk=inspector.register(previous_lot=lot.id).id).redraw_of.clear()

    assert "link (redraw)" in check_records()


def test_a_deleted_lot_is_found(inspector):
    Lot.objects.filter(pk=inspector.register().id).delete()

    assert "no longer stored" in check_records()


def test_an_entry_edited_past_the_trigger_is_found(inspector):
    drop_trigger("entry_no_update", "audit_entry")
    execute("UPDATE audit_entry SET actor = 'someone' WHERE sequence = 2")

    assert "Log authority:north: Entry 2 was changed" in check_records()


def test_a_log_cut_past_the_trigger_is_found_with_a_checkpoint(auditor, save):
    checkpoint = save(ok(auditor.get("audit/checkpoint/")))
    drop_trigger("entry_no_delete", "audit_entry")
    execute("DELETE FROM audit_entry WHERE sequence = 3")

    assert "cut off" in check_records("--checkpoint", checkpoint)


def test_rows_edited_past_the_trigger_are_neither_served_nor_approved(author, approver, published):
    waiting = author.propose(rows=[{"first": 160, "last": 215, "plan": "[51, 0]"}])
    drop_trigger("planrow_no_update", "tables_planrow")
    execute("UPDATE tables_planrow SET plan = '(50, 0)'")
    row_storage._rows_by_digest.clear()

    lookup = author.get("plan/", lq_percent=2, lot_size=160)
    approval = approver.post(f"tables/{waiting['id']}/approve/", reason="Fine.")

    assert problem(lookup, 409)["code"] == problem(approval, 409)["code"] == "table_altered"
    assert "do not have its digest" in check_records()
