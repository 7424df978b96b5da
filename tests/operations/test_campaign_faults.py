"""Whatever befalls the worker, each of a campaign's steps is taken once for each lot."""

import pytest
from redis import Redis

from tests.campaigns.made_up import SCHEME, export, put_scheme_into
from tests.client import ok
from tests.harness.processes import wait_for
from tests.operations.steps import start_web

pytestmark = pytest.mark.services

LOTS = 12


def test_a_killed_worker_and_repeated_messages_have_one_effect(with_broker, database, redis):
    put_scheme_into(with_broker)
    with_broker.environment["PLANCATALOG_JOB_LEASE_SECONDS"] = "2"
    start_web(with_broker)
    client = with_broker.client("inspector")
    form = {"data": {"name": "Water", "scheme": SCHEME}, "files": {"file": export([12] * LOTS)}}
    route = f"campaigns/{ok(client.post('campaigns/', **form), 202)['id']}/"
    for step in ("plan", "draw", "plan", "draw"):
        ok(client.post(f"{route}{step}/", json={}), 202)
    with Redis.from_url(redis.url()) as broker:
        messages = broker.lrange("celery", 0, -1)
    assert sum(b"work_on_campaign" in message for message in messages) == 5

    # The first draw has stored its items and its entry by the time that it waits here.
    with database.halting_writes_to("lots_stagedraw"):
        worker = with_broker.start("worker", "--processes", 2)
        wait_for(
            lambda: database.sessions("wait_event = 'relation'"), "a draw to wait for its table"
        )
        worker.kill()
        halted = ok(client.get(route))
    assert halted["working"]
    # The lot's plan was in the same transaction. After a stall, its registration went alone.
    assert {lot["state"] for lot in halted["lots"]} <= {"queued", "registered"}
    with Redis.from_url(redis.url()) as broker:
        broker.flushall()  # Only the scheduler can now bring the jobs back.

    with_broker.start("worker", "--processes", 2)
    wait_for(lambda: not ok(client.get(route))["working"], "the campaign's jobs to be done")

    lots = ok(client.get(route))["lots"]
    assert [(lot["state"], lot["errors"]) for lot in lots] == [("drawn", [])] * LOTS
    for action in ("lot.registered", "lot.planned", "lot.drawn"):
        assert database.run(f"SELECT count(*) FROM audit_entry WHERE action = '{action}'") == [LOTS]
    assert database.run("SELECT count(*) FROM lots_drawnitem") == [LOTS * 4]
