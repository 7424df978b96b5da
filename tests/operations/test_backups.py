import json
import shutil
import sqlite3
from contextlib import closing

import pytest

from tests.client import ok
from tests.harness.servers import postgresql_program
from tests.operations.steps import Writers, decide_a_lot, everything, register, start_web

pytestmark = pytest.mark.services

# Prints every stored value, as Django reads it.
EVERY_ROW = """
import json
from django.apps import apps
print(json.dumps({
    model._meta.label: sorted(json.dumps(row, default=repr, sort_keys=True)
                              for row in model._base_manager.values())
    for model in apps.get_models(include_auto_created=True)
}))
"""


WAYS_IN = """
import pyotp
from plancatalog.accounts import identities, models, second_factors, tokens
from plancatalog.audit.log import COMMAND_LINE
user, key = models.User.objects.get(username="inspector"), second_factors.new_key()
second_factors.add_second_factor(user=user, key=key, code=pyotp.TOTP(key).now())
tokens.issue_token(user=user, read_only=True, by=COMMAND_LINE)
from django.test import override_settings
with override_settings(OIDC_ISSUER="https://id.example.org"):
    identities.bind_identity(user=user, subject="248289761001", by=COMMAND_LINE)
"""


def every_row(deployment):
    return json.loads(deployment.run("shell", "--no-imports", "-c", EVERY_ROW).stdout)


def assert_carries_on(restored, original, lot, evidence, tmp_path):
    """The old tokens, keys and idempotency keys work, and the chain goes on from the old one."""
    shutil.copy(original.home / "demo-credentials.json", restored.home)
    start_web(restored)
    inspector = restored.client("inspector")
    dossier = ok(inspector.get(f"{lot}dossier/"))
    assert dossier["entries"] == evidence["entries"]
    assert dossier["signature"]["key_id"] == evidence["signature"]["key_id"]
    ok(register(inspector, "after the restore"), 201)
    export = tmp_path / "log.jsonl"
    export.write_bytes(restored.client("auditor").get("audit/export/").content)
    restored.run("verify", export)


@pytest.mark.parametrize("kind", ["on_postgresql", "on_sqlite"])
def test_a_backup_taken_under_load_restores_sound(kind, request, deploy, postgresql, tmp_path):
    original = request.getfixturevalue(kind)
    start_web(original)
    lot = decide_a_lot(original.client("inspector"))
    evidence = ok(original.client("inspector").get(f"{lot}dossier/"))
    with Writers(original, clients=1) as writers:
        writers.wait_for_more()
        acknowledged = set(writers.acknowledged.values())
        original.run("backup", tmp_path / "backup")
    restored = deploy(DATABASE_URL=postgresql.new_database() if kind == "on_postgresql" else "")

    assert "SOUND" in restored.run("restore", tmp_path / "backup").stdout

    assert (tmp_path / "backup").stat().st_mode & 0o077 == 0
    assert_carries_on(restored, original, lot, evidence, tmp_path)
    assert acknowledged <= {lot["id"] for lot in everything(restored.client("auditor"), "lots/")}


def test_every_value_survives_the_move_to_postgresql(on_sqlite, deploy, postgresql, tmp_path):
    start_web(on_sqlite)
    lot = decide_a_lot(on_sqlite.client("inspector"))
    evidence = ok(on_sqlite.client("inspector").get(f"{lot}dossier/"))
    on_sqlite.run("shell", "--no-imports", "-c", WAYS_IN)
    on_sqlite.run("backup", tmp_path / "backup")
    moved = deploy(DATABASE_URL=postgresql.new_database())

    assert "SOUND" in moved.run("restore", tmp_path / "backup").stdout

    rows = every_row(moved)
    assert len(rows["lots.Item"]) == 170
    assert len(rows["accounts.Identity"]) == len(rows["accounts.SecondFactor"]) == 1
    assert rows == every_row(on_sqlite)
    assert_carries_on(moved, on_sqlite, lot, evidence, tmp_path)


def test_a_restore_overwrites_nothing_and_refuses_a_damaged_backup(on_sqlite, deploy, tmp_path):
    backup = tmp_path / "backup"
    on_sqlite.run("backup", backup)

    def refusal(deployment, command):
        result = deployment.run(command, backup, check=False)
        assert result.returncode == 1
        return result.stderr

    assert "Name a new folder" in refusal(on_sqlite, "backup")
    assert "never overwrites" in refusal(on_sqlite, "restore")
    stored = backup / "database.sqlite3"
    stored.write_bytes(stored.read_bytes()[:-4096])
    assert "do not match" in refusal(deploy(), "restore")


def put_first_on_path(deployment, folder, program, script):
    (folder / program).write_text(f"#!/bin/sh\n{script}\n")
    (folder / program).chmod(0o755)
    deployment.environment["PATH"] = f"{folder}:{deployment.environment['PATH']}"


def test_a_backup_passes_over_programs_of_a_later_version(
    on_postgresql, deploy, postgresql, tmp_path
):
    restored = deploy(DATABASE_URL=postgresql.new_database())
    later = '[ "$1" = --version ] && echo "pg_dump (PostgreSQL) 99.1"'
    put_first_on_path(on_postgresql, tmp_path, "pg_dump", later)
    put_first_on_path(restored, tmp_path, "pg_restore", later)

    on_postgresql.run("backup", tmp_path / "backup")

    assert "SOUND" in restored.run("restore", tmp_path / "backup").stdout


def test_there_is_no_backup_without_programs_of_the_servers_version(on_postgresql, tmp_path):
    script = f"""
from django.db import connection
from django.core.management import call_command
connection.get_database_version = lambda: (98, 0)
call_command("backup", "{tmp_path / "backup"}")
"""
    result = on_postgresql.run("shell", "--no-imports", "-c", script, check=False)

    assert "PostgreSQL 98, and pg_dump of that version was not found" in result.stderr
    assert not (tmp_path / "backup").exists()


def test_a_dump_that_cannot_be_read_back_is_no_backup(on_postgresql, tmp_path):
    cut_short = (
        f'{postgresql_program("pg_dump")} "$@"; [ -z "$4" ] || truncate -s -2000 "${{4#*=}}"'
    )
    put_first_on_path(on_postgresql, tmp_path, "pg_dump", cut_short)

    result = on_postgresql.run("backup", tmp_path / "backup", check=False)

    assert "pg_restore failed" in result.stderr
    assert not (tmp_path / "backup").exists()


def test_a_damaged_sqlite_file_gives_no_backup(deploy, seeded_sqlite, tmp_path):
    service = deploy(seeded_sqlite)
    with closing(sqlite3.connect(service.home / "plancatalog.sqlite3")) as database:
        find = "SELECT rootpage FROM sqlite_schema WHERE name = 'tables_planrow'"
        [(page,)], [(page_size,)] = database.execute(find), database.execute("PRAGMA page_size")
    with (service.home / "plancatalog.sqlite3").open("r+b") as file:
        file.seek((page - 1) * page_size)
        file.write(bytes(page_size))

    result = service.run("backup", tmp_path / "backup", check=False)

    assert result.returncode == 1
    assert "damaged" in result.stderr
    assert not (tmp_path / "backup").exists()
