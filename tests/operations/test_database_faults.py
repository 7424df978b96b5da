"""When the database fails, callers are told to come back, and it pays when they do."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from tests.client import ok, problem
from tests.harness.processes import wait_for
from tests.operations.steps import (
    LOOKUP,
    Writers,
    assert_ready_once,
    everything,
    propose,
    register,
    start_web,
)

pytestmark = pytest.mark.services


def assert_told_to_retry(response):
    assert (response.status_code, response.headers.get("Retry-After")) == (503, "5"), response.text


def test_a_restart_under_load_gives_503_and_loses_nothing(with_broker, postgresql):
    with_broker.start("worker", "--processes", 1)
    start_web(with_broker)
    assert_ready_once(with_broker, propose(with_broker, "before"))
    client = with_broker.client("inspector")

    with Writers(with_broker) as writers:
        writers.wait_for_more()
        postgresql.process.stop(signal.SIGQUIT)  # As a crash: it recovers from its journal.
        try:
            wait_for(lambda: writers.setbacks, "a writer to notice")
            assert_told_to_retry(client.get(LOOKUP))
            assert_told_to_retry(client.get(f"{with_broker.url}/readyz"))
            session = {"sessionid": "a" * 32}
            assert_told_to_retry(client.get(f"{with_broker.url}/admin/", cookies=session))
            ok(client.get(f"{with_broker.url}/healthz"))
        finally:
            postgresql.start()
        writers.wait_for_more()

    assert set(writers.setbacks) == {(503, "5")}
    writers.assert_one_effect_each()
    assert_ready_once(with_broker, propose(with_broker, "after"))


def test_a_connection_that_ended_or_hangs_is_replaced(on_postgresql, database, redis):
    on_postgresql.environment |= {
        "PLANCATALOG_DATABASE_TIMEOUT_SECONDS": "2",
        "CELERY_BROKER_URL": redis.url(),  # So that the web process is the only client.
    }
    start_web(on_postgresql, "--threads", 1)
    client = on_postgresql.client("inspector")

    [session] = database.sessions()
    assert database.run(f"SELECT pg_terminate_backend({session}, 60000)") == [True]
    ok(client.get(LOOKUP))

    [session] = database.sessions()
    os.kill(session, signal.SIGSTOP)  # A process of the server that this test run started.
    try:
        assert_told_to_retry(client.get(LOOKUP, timeout=60))
        ok(client.get(LOOKUP))
    finally:
        os.kill(session, signal.SIGCONT)


def test_a_process_that_freezes_with_a_logs_lock_loses_it(on_postgresql, database, deploy):
    patient = deploy(on_postgresql.home, DATABASE_URL=database.url)
    on_postgresql.environment["PLANCATALOG_DATABASE_TIMEOUT_SECONDS"] = "5"
    start_web(patient)
    web = start_web(on_postgresql)

    with ThreadPoolExecutor() as pool, ExitStack() as until_thawed:
        with database.halting_writes_to("lots_lot"):
            cut_off = pool.submit(register, on_postgresql.client("inspector"), "cut off")
            database.wait_for_halted()
            until_thawed.enter_context(web.frozen())
        ok(register(patient.client("inspector"), "next in line"), 201)

    assert_told_to_retry(cut_off.result())
    lots = everything(on_postgresql.client("inspector"), "lots/")
    assert [lot["reference"] for lot in lots] == ["next in line"]


def test_a_writer_waits_only_so_long_for_a_lock(on_postgresql, database):
    on_postgresql.environment["PLANCATALOG_LOCK_WAIT_SECONDS"] = "1"
    start_web(on_postgresql)
    client = on_postgresql.client("inspector")

    with database.halting_writes_to("lots_lot"):
        assert problem(register(client, "2026-017"), 503)["code"] == "unavailable"
        ok(client.get(LOOKUP))

    ok(register(client, "2026-017"), 201)


def test_a_transaction_that_pauses_too_long_ends_as_a_lost_connection(on_postgresql):
    script = """
import select
from django.db import connection, transaction

with transaction.atomic(), connection.cursor() as cursor:
    cursor.execute("SET idle_in_transaction_session_timeout = 500")
    select.select([connection.connection], [], [], 60)
    cursor.execute("SELECT 1")
"""
    result = on_postgresql.run("shell", "--no-imports", "-c", script, check=False)

    assert result.stderr.startswith("plancatalog: The database is not available")


def test_on_sqlite_writers_in_two_processes_wait_their_turn(on_sqlite):
    on_sqlite.start_web("serve", "--processes", 2)

    with Writers(on_sqlite, clients=16) as writers:
        tables = [propose(on_sqlite, f"gas {number}") for number in range(3)]
        on_sqlite.run("issue_token", "auditor")
        writers.wait_for_more(50)

    assert writers.setbacks == []
    writers.assert_one_effect_each()
    for table_id in tables:
        assert_ready_once(on_sqlite, table_id)
