"""PostgreSQL has analysed the tables while they were small. Work is counted in rows, not timed."""

import pytest

from tests.harness.processes import wait_for
from tests.operations.steps import ROOT, finished, propose, register, start_web

pytestmark = pytest.mark.services

ROWS_READ = """
    SELECT seq_tup_read + coalesce(idx_tup_fetch, 0) FROM pg_stat_user_tables WHERE relname = '{}'
"""
COUNT = 1000  # Enough to outgrow the few pages that PostgreSQL rightly scans.


def rows_read_by(work, table, deployment, database):
    database.run(f"ALTER TABLE {table} SET (autovacuum_enabled = off)")
    database.run("ANALYZE")
    [before] = database.run(ROWS_READ.format(table))
    script = f"from tests.operations import growth; growth.{work}({COUNT})"
    deployment.run("shell", "--no-imports", "-c", script, cwd=ROOT)
    wait_for(lambda: not database.sessions(), "the session to end, which reports its figures")
    [after] = database.run(ROWS_READ.format(table))
    return after - before


@pytest.mark.parametrize(
    ("work", "table"),
    [
        ("store_a_table", "tables_planrow"),
        ("store_a_table", "tables_plantable"),
        ("append_entries", "audit_entry"),
    ],
)
def test_writing_a_row_does_not_read_all_earlier_ones(on_postgresql, database, work, table):
    assert COUNT / 2 < rows_read_by(work, table, on_postgresql, database) < 20 * COUNT


def test_a_new_list_does_not_read_those_of_all_other_lots(on_postgresql, database):
    script = "from tests.operations import growth; growth.register_lots(40)"
    on_postgresql.run("shell", "--no-imports", "-c", script, cwd=ROOT)
    wait_for(lambda: not database.sessions(), "the session to end, which reports its figures")

    assert rows_read_by("list_a_lot", "lots_item", on_postgresql, database) < 10 * COUNT


def test_a_list_after_an_aborted_import_is_not_read_once_for_each_item(on_postgresql, database):
    """The statistics then say that the table has pages but no rows, however it grows."""
    lines = "SELECT gen_random_uuid(), n FROM generate_series(1, 2000) n"
    database.run(f"BEGIN; INSERT INTO lots_item (lot_id, identifier) {lines}; ROLLBACK")
    database.run("VACUUM (TRUNCATE false) lots_item")
    assert database.run("SELECT reltuples FROM pg_class WHERE relname = 'lots_item'") == [0]

    assert rows_read_by("list_a_lot", "lots_item", on_postgresql, database) < 10 * COUNT


def test_the_catalogue_is_free_while_a_tables_rows_are_stored(on_postgresql, database):
    start_web(on_postgresql)
    client = on_postgresql.client("inspector")
    lot = register(client, "2026-017", lot_size=160).json()["id"]

    with database.halting_writes_to("tables_planrow"):
        table_id = propose(on_postgresql)
        database.wait_for_halted()

        assert (
            client.post(f"lots/{lot}/plan/", json={"lq_percent": 2}, timeout=30).status_code == 201
        )

    assert finished(on_postgresql, table_id)["state"] == "ready"
