"""What any release stored or exported opens whole in this version."""

import hashlib
import json
import sqlite3
from contextlib import closing

import psycopg
import pytest

from tests.harness.deployment import Deployment, HttpClient
from tests.harness.servers import PostgreSQL
from tests.releases.record import RELEASES, each_release


@each_release
def test_its_evidence_verifies(release, tmp_path):
    kept = ["--checkpoint", release / "checkpoint.json", "--receipt", release / "dossier.json"]

    with Deployment(tmp_path) as offline:
        dossier, log = (
            offline.run("verify", release / name, "--key", release / "keys.json", *more).stdout
            for name, more in [("dossier.json", []), ("log.jsonl", kept)]
        )

    assert "Lot Łódź 1 of North Office was accepted" in dossier
    assert "corrected its results, and second confirmed that: Misread." in dossier
    assert log.startswith("SOUND")
    assert "Caution" not in dossier + log


@pytest.mark.parametrize(
    "dossier", sorted(RELEASES.glob("*/dossier-*.json")), ids=lambda path: path.parent.name
)
def test_its_dossier_under_a_scheme_verifies(dossier, tmp_path):
    with Deployment(tmp_path) as offline:
        said = offline.run("verify", dossier, "--key", dossier.with_name("keys.json")).stdout

    assert "The verdict follows from 1 nonconforming of 64 tested." in said
    assert "The scheme grants 5 years" in said


@pytest.mark.slow
@each_release
def test_its_sqlite_database_migrates_and_opens(release, tmp_path):
    with closing(sqlite3.connect(tmp_path / "plancatalog.sqlite3")) as database:
        database.executescript((release / "sqlite.sql").read_text())

    with Deployment(tmp_path) as service:
        assert_opens_whole(service, release)


@pytest.mark.services
@each_release
def test_its_postgresql_database_migrates_and_opens(release, tmp_path):
    with PostgreSQL() as server:
        url = server.new_database()
        with psycopg.connect(url) as database:
            database.execute((release / "postgresql.sql").read_text())

        with Deployment(tmp_path, DATABASE_URL=url) as service:
            assert_opens_whole(service, release)


def assert_opens_whole(service, release):
    service.run("migrate")
    service.run("check_records", "--checkpoint", release / "checkpoint.json")
    service.run("signing_key", "--rotate")  # The private key was not recorded.
    client = HttpClient(service.url, service.run("issue_token", "first").stdout.strip())
    service.start_web("serve", "--processes", 1)

    for name, log in ("log.jsonl", "authority"), ("catalog.jsonl", "catalog"):
        then = list(map(json.loads, (release / name).read_bytes().splitlines()))
        now = client.get("audit/export/", params={"log": log}).content.splitlines()
        assert list(map(json.loads, now[: len(then)])) == then
    states = [lot["state"] for lot in client.get("lots/").json()["results"]]
    in_a_campaign = [] if release.name == "1.0.0" else ["accepted", "drawn"]
    assert states == ["accepted", "cancelled", "incomplete", "rejected", *in_a_campaign]
    for dossier in release.glob("dossier*.json"):
        then = json.loads(dossier.read_bytes())
        route = f"lots/{then['lot']['id']}/"
        now = client.get(f"{route}dossier/").json()
        for part in then.keys() - {"issued_at", "signature"}:
            assert now[part] == then[part]
        assert client.get(f"{route}report/").content.startswith(b"%PDF")


@pytest.mark.services
@each_release
def test_its_sqlite_backup_restores_straight_to_postgresql(release, tmp_path):
    backup = tmp_path / "backup"
    backup.mkdir()
    with closing(sqlite3.connect(backup / "database.sqlite3")) as database:
        database.executescript((release / "sqlite.sql").read_text())
    checksum = hashlib.sha256((backup / "database.sqlite3").read_bytes()).hexdigest()
    (backup / "SHA256SUMS").write_text(f"{checksum}  database.sqlite3\n")

    with (
        PostgreSQL() as server,
        Deployment(tmp_path / "new", DATABASE_URL=server.new_database()) as service,
    ):
        service.run("restore", backup)
        assert_opens_whole(service, release)
