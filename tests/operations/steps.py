"""What users do over HTTP, for the tests of real processes."""

import json
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import count
from pathlib import Path

import requests

from tests.client import item_results, meters, ok
from tests.harness.processes import wait_for

ROOT = Path(__file__).parents[2]
LOOKUP = "plan/?lq_percent=2&lot_size=160"


def start_web(deployment, *options):
    return deployment.start_web("serve", "--processes", 1, *options)


def everything(client, route):
    results = []
    while route:
        page = ok(client.get(route))
        results, route = results + page["results"], page["next"]
    return results


def propose(deployment, name="gas"):
    body = {"name": name, "lq_percent": 2, "first": 50, "last": 1200, "max_rows": 7}
    return ok(deployment.client("author").post("tables/", json=body, timeout=30), 202)["id"]


def table(deployment, table_id):
    return ok(deployment.client("author").get(f"tables/{table_id}/"))


def finished(deployment, table_id):
    wait_for(
        lambda: table(deployment, table_id)["state"] not in ("queued", "computing"),
        "the table's job to end",
    )
    return table(deployment, table_id)


def history(deployment, table_id):
    entries = everything(deployment.client("auditor"), f"audit/?table={table_id}")
    return [entry["action"].removeprefix("table.") for entry in entries]


def assert_ready_once(deployment, table_id, attempts=1):
    assert finished(deployment, table_id)["state"] == "ready"
    assert history(deployment, table_id) == ["proposed", *["started"] * attempts, "checked"]
    assert len(everything(deployment.client("author"), f"tables/{table_id}/rows/")) == 7


def register(client, reference, **description):
    body = {"reference": reference, **description}
    return client.post("lots/", json=body, headers={"Idempotency-Key": reference})


def decide_a_lot(client, reference="2026-017"):
    """From registration to the verdict. Returns the lot's route."""
    registered = ok(register(client, reference, owner="Wasserwerk Süd \\N"), 201)
    lot = f"lots/{registered['id']}/"
    ok(client.put(f"{lot}items/", json={"identifiers": meters(170)}))
    ok(client.post(f"{lot}plan/", json={"lq_percent": 2, "spares": 10}), 201)
    sample = ok(client.post(f"{lot}draw/", json={}), 201)["sample"]
    outcome = ok(client.post(f"{lot}results/", json={"items": item_results(sample)}), 201)
    assert outcome["verdict"] == "accepted"
    return lot


def log_lines(process):
    return [json.loads(line) for line in process.output.splitlines()]


class Writers:
    """Clients that register lots until told to stop, and retry with the same key."""

    def __init__(self, deployment, clients=4):
        self.deployment, self.clients = deployment, clients
        self.acknowledged, self.setbacks = {}, []
        self._numbers, self._stop = count(), threading.Event()

    def __enter__(self):
        self._pool = ThreadPoolExecutor(self.clients)
        self._runs = [self._pool.submit(self._write) for _ in range(self.clients)]
        return self

    def __exit__(self, *error):
        self._stop.set()
        self._pool.shutdown()
        for run in self._runs:
            run.result()

    def wait_for_more(self, lots=20):
        goal = len(self.acknowledged) + lots
        wait_for(lambda: len(self.acknowledged) >= goal, "more lots to be registered")

    def assert_one_effect_each(self):
        auditor = self.deployment.client("auditor")
        stored = [(lot["reference"], lot["id"]) for lot in everything(auditor, "lots/")]
        assert sorted(stored) == sorted(self.acknowledged.items())
        logged = everything(auditor, "audit/?action=lot.registered")
        assert Counter(entry["lot"] for entry in logged) == Counter(self.acknowledged.values())

    def _write(self):
        with self.deployment.client("inspector") as client:
            while not self._stop.is_set():
                reference = f"lot-{next(self._numbers)}"
                wait_for(partial(self._attempt, client, reference), f"{reference} to be stored")

    def _attempt(self, client, reference):
        try:
            response = register(client, reference)
        except requests.RequestException:
            self.setbacks.append("no answer")
            return False
        if response.status_code == 201:
            self.acknowledged[reference] = response.json()["id"]
        else:
            self.setbacks.append((response.status_code, response.headers.get("Retry-After")))
        return response.status_code == 201
