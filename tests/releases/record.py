"""Records this version's database, evidence and interface for later versions to keep.

Run once for each release: python -m tests.releases.record
"""

import json
import os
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
        downloads = {
            "dossier.json": f"{lot}dossier/",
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
    statements = [line for line in dump.splitlines() if line and not line.startswith(("--", "\\"))]
    (folder / "postgresql.sql").write_text("\n".join(statements) + "\n")


def record_interface(folder):
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    (folder / "interface.json").write_text(json.dumps(interface(), indent=1) + "\n")
    shutil.copy(ROOT / "docs" / "openapi.yaml", folder)


if __name__ == "__main__":
    target = RELEASES / version("plancatalog")
    target.mkdir(parents=True)  # A recorded release is never recorded again.
    with tempfile.TemporaryDirectory() as temporary:
        record(target, Path(temporary))
    record_interface(target)
