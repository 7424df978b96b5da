import json
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from tests.client import item_results, meters, ok
from tests.conftest import table_rows
from tests.harness.processes import wait_for

pytestmark = [pytest.mark.services, pytest.mark.xdist_group("real services")]

CLIENTS = 20


def built(service, name, **content):
    author = service.client("author")
    table = ok(author.post("tables/", json={"name": name, "lq_percent": 2, **content}), 202)

    def finished():
        now = ok(author.get(f"tables/{table['id']}/"))
        return now if now["state"] not in ("queued", "computing") else None

    return wait_for(finished, "the worker")


def actions(client, lot):
    entries = ok(client.get("audit/", params={"lot": lot["id"]}))["results"]
    return Counter(entry["action"] for entry in entries)


def at_once(service, request):
    start = Barrier(CLIENTS)

    def send(number):
        with service.client("inspector") as client:
            ok(client.get("me/"))
            start.wait(60)
            return request(client, number)

    with ThreadPoolExecutor(CLIENTS) as pool:
        return list(pool.map(send, range(CLIENTS)))


def the_one_success(responses, status=201):
    assert Counter(r.status_code for r in responses) == {status: 1, 409: CLIENTS - 1}
    return next(response.json() for response in responses if response.ok)


def test_the_main_job_runs_through_a_celery_worker(service):
    approver, inspector = service.client("approver"), service.client("inspector")
    starts = [row["first"] for row in table_rows("published-lq2")]
    table = built(service, "by-worker", first=50, last=1200, row_starts=starts)
    iso = built(service, "iso", rows=table_rows("iso-2859-2-lq2"))
    assert "tasks.build_table" in service.worker.output
    assert (iso["check"]["violations"], iso["check"]["worst_lot_size"]) == (491, 90)
    ok(approver.post(f"tables/{iso['id']}/approve/", json={"reason": "Standard."}), 409)
    ok(approver.post(f"tables/{table['id']}/approve/", json={"reason": "Reviewed."}))

    for nonconforming, verdict in enumerate(["accepted", "rejected"]):
        lot = ok(inspector.post("lots/", json={"reference": verdict, "lot_size": 170}), 201)
        route = f"lots/{lot['id']}/"
        choice = {"lq_percent": 2, "spares": 10, "table": "by-worker"}
        plan = ok(inspector.post(route + "plan/", json=choice), 201)
        ok(inspector.post(route + "results/", json={"tested": 110, "nonconforming": 0}), 400)
        counts = {"tested": 109, "nonconforming": nonconforming}

        assert (plan["notation"], plan["sample_size"]) == ("[51, 0]", 109)
        assert round(plan["consumer_risk"], 6) == 0.098991
        assert ok(inspector.post(route + "results/", json=counts), 201)["verdict"] == verdict
        query = {"lot": lot["id"], "action": "lot.planned"}
        [entry] = ok(service.client("auditor").get("audit/", params=query))["results"]
        assert (entry["actor"], entry["data"]["table"]["digest"]) == ("inspector", table["digest"])
        assert service.client("other_inspector").get(route).status_code == 404
        assert not actions(service.client("other_inspector"), lot)


def test_twenty_clients_plan_draw_and_decide_one_lot_once(service):
    inspector = service.client("inspector")
    lot = ok(inspector.post("lots/", json={"reference": "race", "model": "race"}), 201)
    route = f"lots/{lot['id']}/"
    ok(inspector.put(route + "items/", json={"identifiers": meters(500)}))

    def race(step, body):
        return the_one_success(at_once(service, lambda c, _: c.post(route + step, json=body)))

    race("plan/", {"lq_percent": 8})
    sample = race("draw/", {})["sample"]
    assert race("results/", {"items": item_results(sample)})["verdict"] == "accepted"
    assert set(actions(inspector, lot).values()) == {1}


def test_twenty_retries_with_one_key_all_get_the_one_answer(service):
    request = {"json": {"reference": "retried"}, "headers": {"Idempotency-Key": "retried"}}

    responses = at_once(service, lambda client, _: client.post("lots/", **request))

    assert len({json.dumps(ok(response, 201)) for response in responses}) == 1
    assert Counter(r.headers["Idempotent-Replayed"] for r in responses)["false"] == 1


def test_of_twenty_lots_that_claim_one_meter_one_gets_it(service):
    inspector = service.client("inspector")
    lots = [
        ok(inspector.post("lots/", json={"reference": f"claim-{n}", "model": "claim"}), 201)
        for n in range(CLIENTS)
    ]

    def claim(client, n):
        return client.put(f"lots/{lots[n]['id']}/items/", json={"identifiers": ["1", f"own{n}"]})

    the_one_success(at_once(service, claim), 200)


APPENDER = """
import os, sys, django
os.environ["DJANGO_SETTINGS_MODULE"] = "plancatalog.settings"
django.setup()
from django.db import transaction
from plancatalog.accounts.events import PasswordSet
from plancatalog.audit import log
print("ready", flush=True)
sys.stdin.read()
for number in range(100):
    with transaction.atomic():
        event = PasswordSet(user_id="appender", username=f"{os.getpid()}-{number}")
        log.record(event, log="authority:demo" if number % 4 else "catalog", actor=log.SERVICE)
"""


def test_eight_appenders_leave_one_chain_and_a_reader_misses_nothing(service, tmp_path):
    auditor = service.client("auditor")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    command = [sys.executable, "-c", APPENDER]
    appenders = [subprocess.Popen(command, env=service.environment, **pipes) for _ in range(8)]
    for appender in appenders:
        assert appender.stdout.readline() == b"ready\n"
    for appender in appenders:
        appender.stdin.close()

    # The last page is asked for again until it has a successor, so the reader stays at the head.
    read, pages_meanwhile, address = [], 0, "audit/?page_size=5"
    while True:
        writing = any(appender.poll() is None for appender in appenders)
        page = ok(auditor.get(address))
        if page["next"] or not writing:
            read += page["results"]
            pages_meanwhile += writing
            if not (address := page["next"]):
                break

    assert [appender.wait() for appender in appenders] == [0] * 8
    assert pages_meanwhile > 0
    assert sum(entry["data"].get("user_id") == "appender" for entry in read) == 800
    for choice, name in [("authority", "authority:demo"), ("catalog", "catalog")]:
        export = tmp_path / f"{choice}.jsonl"
        export.write_bytes(auditor.get("audit/export/", params={"log": choice}).content)
        service.run("verify", export)
        exported = [json.loads(line) for line in export.read_bytes().splitlines()]
        assert [entry for entry in read if entry["log"] == name] == exported
