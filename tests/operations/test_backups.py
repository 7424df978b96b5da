import json
import shutil

import pytest

from tests.client import ok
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
    on_sqlite.run("backup", tmp_path / "backup")
    moved = deploy(DATABASE_URL=postgresql.new_database())

    assert "SOUND" in moved.run("restore", tmp_path / "backup").stdout

    rows = every_row(moved)
    assert len(rows["lots.Item"]) == 170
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
