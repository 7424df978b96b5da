"""Records this version's database, evidence and interface for later versions to keep.

Run once for each release: python -m tests.releases.record
"""

import json
import os
import re
import shutil
import sqlite3
import subprocess
import tempfile
from contextlib import closing
from importlib.metadata import version
from pathlib import Path
from uuid import uuid4

import django
import pytest

from tests.harness.deployment import Deployment, HttpClient
from tests.harness.processes import wait_for
from tests.harness.servers import PostgreSQL, postgresql_program
from tests.releases.interface import ROOT, interface

RELEASES = Path(__file__).parents[1] / "data" / "releases"
ROLES = {"author": "author", "approver": "approver", "first": "inspector", "second": "inspector"}

each_release = pytest.mark.parametrize(
    "release", sorted(RELEASES.iterdir()), ids=lambda folder: folder.name
)


def post(client, route, **body):
    response = client.post(route, json=body, headers={"Idempotency-Key": str(uuid4())})
    response.raise_for_status()
    return response.json()


def work(author, approver, inspector, colleague):
    """One of each kind of record. Returns the route of the lot with the longest history."""
    for plan in "(26, 1)", "(25, 1)":
        rows = [{"first": 60, "last": 100, "plan": plan}]
        table = f"tables/{post(author, 'tables/', name='water', lq_percent=20, rows=rows)['id']}/"
        wait_for(lambda table=table: author.get(table).json()["digest"], "the table")
        post(approver, f"{table}approve/", reason="Reviewed.")

    lot = post(inspector, "lots/", reference="Łódź 1", owner="Stadtwerke Süd")["id"]
    route = f"lots/{lot}/"
    inspector.put(f"{route}items/", json={"identifiers": [f"{n:08}" for n in range(1, 101)]})
    post(inspector, f"{route}plan/", lq_percent=20, spares=3)
    draw = post(inspector, f"{route}draw/", witness_seed="4 1 6")
    broken, failed, misread, *others = *draw["sample"], draw["spares"][0]
    post(inspector, f"{route}replacements/", identifier=broken, reason="damaged", note="Frost.")
    results = [{"identifier": i, "conforming": i in others} for i in (failed, misread, *others)]
    post(inspector, f"{route}results/", items=results)
    mended = {"items": [{"identifier": misread, "conforming": True}], "valid_until": "2199-12-31"}
    correction = post(inspector, f"{route}corrections/", reason="Misread.", **mended)["id"]
    post(colleague, f"{route}corrections/{correction}/confirm/")

    for reference, end in ("next", "cancel"), ("again", "close"):
        later = f"lots/{post(inspector, 'lots/', reference=reference, previous_lot=lot)['id']}/"
        post(inspector, f"{later}plan/", lq_percent=20)
        post(inspector, f"{later}draw/")
        post(inspector, f"{later}{end}/", reason="No access.")
    counted = f"lots/{post(inspector, 'lots/', reference='counted', lot_size=60)['id']}/"
    post(inspector, f"{counted}plan/", lq_percent=20)
    post(inspector, f"{counted}results/", tested=10, nonconforming=2)
    post(approver, f"{table}withdraw/", reason="Repealed.")
    return route


def work_under_a_scheme(approver, inspector, colleague):
    """A campaign that leaves one lot accepted at its second stage, and one between its stages."""
    [scheme] = inspector.get("schemes/").json()["results"]
    table = f"tables/{approver.get('tables/').json()['results'][-1]['id']}/"
    wait_for(lambda: approver.get(table).json()["digest"], "the table")
    post(approver, f"{table}approve/", reason="The law.", accept_violations=True)
    post(colleague, f"schemes/{scheme['id']}/approve/", reason="The law.")

    export = "lot,identifier\n" + "".join(f"W{n // 200},W{n:07}\n" for n in range(400))
    started = inspector.post(
        "campaigns/",
        data={"name": "Water", "scheme": scheme["name"]},
        files={"file": ("export.csv", export)},
    )
    campaign = f"campaigns/{started.json()['id']}/"
    post(inspector, f"{campaign}plan/")
    post(inspector, f"{campaign}draw/", witness_seed="2 5")
    wait_for(lambda: not inspector.get(campaign).json()["working"], "the campaign")
    routes = [f"lots/{lot['id']}/" for lot in inspector.get(campaign).json()["lots"]]

    def measure(route, sample, failures):
        items = [
            {"identifier": i, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": last}}
            for n, i in enumerate(sample)
            for last in ["-2.4" if n < failures else "0"]
        ]
        post(inspector, f"{route}results/", items=items)

    for route in routes:
        measure(route, inspector.get(f"{route}draw/").json()["sample"], failures=1)
    measure(routes[0], post(inspector, f"{routes[0]}draw/")["sample"], failures=0)
    return routes[0]


def record(folder, scratch):
    with Deployment(scratch / "sqlite") as service:
        service.run("migrate")
        service.run("add_authority", "north", "North Office")
        clients = []
        for name, role in ROLES.items():
            service.run("add_user", name, "--authority=north", f"--role={role}")
            clients.append(HttpClient(service.url, service.run("issue_token", name).stdout.strip()))
        service.start_web()
        lot = work(*clients)
        example = ["austria-cold-water-double", "--author=author", "--inspector=first"]
        service.run("load_example", *example)
        lot_under_a_scheme = work_under_a_scheme(*clients[1:])
        downloads = {
            "dossier.json": f"{lot}dossier/",
            "dossier-scheme.json": f"{lot_under_a_scheme}dossier/",
            "keys.json": "audit/keys/",
            "checkpoint.json": "audit/checkpoint/",
            "log.jsonl": "audit/export/",
            "catalog.jsonl": "audit/export/?log=catalog",
        }
        for name, route in downloads.items():
            (folder / name).write_bytes(clients[-1].get(route).content)
        service.run("backup", scratch / "backup")

    with closing(sqlite3.connect(scratch / "backup" / "database.sqlite3")) as database:
        (folder / "sqlite.sql").write_text("\n".join(database.iterdump()) + "\n")
    with PostgreSQL() as server:
        url = server.new_database()
        with Deployment(scratch / "postgresql", DATABASE_URL=url) as service:
            service.run("restore", scratch / "backup")
        command = [postgresql_program("pg_dump"), "--inserts", "--no-owner", url]
        dump = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    # An empty line may be part of a value.
    statements = [line for line in dump.splitlines() if not line.startswith(("--", "\\"))]
    (folder / "postgresql.sql").write_text("\n".join(statements) + "\n")


def record_interface(folder):
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    (folder / "interface.json").write_text(json.dumps(interface(), indent=1) + "\n")
    shutil.copy(ROOT / "docs" / "openapi.yaml", folder)
    shutil.copy(ROOT / "examples" / "water_meters.py", folder)
    commands = re.findall(r"```bash\n.*?```\n", (ROOT / "docs/walkthrough.md").read_text(), re.S)
    (folder / "walkthrough.md").write_text("".join(commands))


if __name__ == "__main__":
    target = RELEASES / version("plancatalog")
    target.mkdir(parents=True)  # A recorded release is never recorded again.
    with tempfile.TemporaryDirectory() as temporary:
        record(target, Path(temporary))
    record_interface(target)
