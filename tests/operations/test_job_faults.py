"""Whatever befalls worker or broker, a table becomes ready once, with nobody's help."""

import signal

import pytest
from redis import Redis

from tests.client import ok
from tests.harness.processes import listens, wait_for
from tests.operations.steps import (
    LOOKUP,
    assert_ready_once,
    decide_a_lot,
    finished,
    history,
    propose,
    start_web,
    table,
)

pytestmark = pytest.mark.services

QUEUE = "celery"
SHORT_LEASE = {"PLANCATALOG_JOB_LEASE_SECONDS": "1"}


def start_worker(deployment, processes=1):
    return deployment.start("worker", "--processes", processes)


def test_a_table_outlives_a_worker_killed_while_storing_it(with_broker, database):
    with_broker.environment |= SHORT_LEASE
    worker = start_worker(with_broker)
    start_web(with_broker)
    with database.halting_writes_to("tables_planrow"):
        table_id = propose(with_broker)
        database.wait_for_halted()
        worker.kill()
        assert table(with_broker, table_id)["state"] == "computing"

    start_worker(with_broker)

    assert_ready_once(with_broker, table_id, attempts=2)


def test_a_task_delivered_twice_builds_its_table_once(with_broker, redis, database):
    start_web(with_broker)
    table_id = propose(with_broker)
    with Redis.from_url(redis.url()) as broker:
        [message] = broker.lrange(QUEUE, 0, -1)
        broker.lpush(QUEUE, message)

    with database.halting_writes_to("audit_entry"):  # Neither claims it before both have tried.
        worker = start_worker(with_broker, processes=2)
        database.wait_for_halted(2)

    worker.wait_until(
        lambda: (
            sum("build_table[" in x and "succeeded" in x for x in worker.output.split("\n")) == 2
        ),
        "both deliveries had run",
    )
    assert_ready_once(with_broker, table_id)


def test_work_goes_on_without_redis_and_the_table_follows_when_it_is_back(with_broker, redis):
    with_broker.environment |= SHORT_LEASE
    worker = start_worker(with_broker)
    start_web(with_broker)
    worker.wait_until(lambda: "succeeded" in worker.output, "its scheduler had run")
    redis.stop()

    table_id = propose(with_broker)
    inspector = with_broker.client("inspector")
    assert ok(inspector.get(LOOKUP))["sample_size"] == 109
    ok(inspector.get(f"{decide_a_lot(inspector)}dossier/"))
    ok(inspector.get(f"{with_broker.url}/readyz"))
    assert table(with_broker, table_id)["state"] == "queued"

    redis.start()
    assert_ready_once(with_broker, table_id)


def test_tables_outlive_a_redis_that_hangs_and_then_loses_its_queue(with_broker, redis):
    with_broker.environment |= SHORT_LEASE
    web = start_web(with_broker)
    sent = propose(with_broker, "sent")
    with Redis.from_url(redis.url()) as broker:
        assert broker.llen(QUEUE) == 1
    with redis.process.frozen():
        unsent = propose(with_broker, "unsent")
    assert f"{unsent} waits for the scheduler" in web.output
    redis.stop()
    redis.start()
    with Redis.from_url(redis.url()) as broker:
        assert broker.llen(QUEUE) == 0

    start_worker(with_broker)

    assert_ready_once(with_broker, sent)
    assert_ready_once(with_broker, unsent)


def test_a_job_that_always_fails_ends_as_failed_with_its_reason(with_broker, database):
    with_broker.environment |= SHORT_LEASE
    start_worker(with_broker)
    start_web(with_broker)

    def attempt_with(mishap):
        database.run(
            "CREATE OR REPLACE FUNCTION mishap() RETURNS trigger LANGUAGE plpgsql"
            f" AS $$ BEGIN {mishap}; RETURN NEW; END $$;"
            " CREATE OR REPLACE TRIGGER mishap AFTER INSERT ON tables_planrow"
            " FOR EACH ROW EXECUTE FUNCTION mishap()"
        )
        table_id = propose(with_broker)
        return finished(with_broker, table_id)["failure"], history(with_broker, table_id)

    reason, steps = attempt_with("RAISE 'No rows today.'")
    assert "No rows today." in reason
    assert steps == ["proposed", "started", "failed"]

    reason, steps = attempt_with("PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(60)")
    assert "3 times" in reason
    assert steps == ["proposed", "started", "started", "started", "failed"]


def test_a_worker_told_to_stop_finishes_its_table(with_broker, database):
    worker = start_worker(with_broker)
    start_web(with_broker)
    with database.halting_writes_to("tables_planrow"):
        table_id = propose(with_broker)
        database.wait_for_halted()
        worker.popen.send_signal(signal.SIGTERM)
        worker.wait_until(lambda: "Warm shutdown" in worker.output, "it heard the signal")

    assert worker.popen.wait(60) == 0
    assert table(with_broker, table_id)["state"] == "ready"
    assert_ready_once(with_broker, table_id)


def test_a_web_service_without_broker_finishes_its_table_before_it_stops(on_postgresql, database):
    web = start_web(on_postgresql)
    with database.halting_writes_to("tables_planrow"):
        propose(on_postgresql)
        database.wait_for_halted()
        web.popen.send_signal(signal.SIGTERM)
        wait_for(lambda: not listens(on_postgresql.port), "the port to close")

    assert web.popen.wait(60) == 0
    assert database.run("SELECT state FROM tables_plantable WHERE name = 'gas'") == ["ready"]
