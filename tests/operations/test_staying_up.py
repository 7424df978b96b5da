"""Slow clients, broken downloads, busy writers and full disks."""

import json
import socket
import sqlite3
import sys
from contextlib import ExitStack, closing
from pathlib import Path

import pytest
import requests

from tests.client import meters, ok, problem
from tests.harness.nginx import Nginx
from tests.operations.steps import LOOKUP, decide_a_lot, everything, log_lines, register, start_web

pytestmark = pytest.mark.services


@pytest.fixture
def service(deploy, seeded_sqlite):
    return deploy(seeded_sqlite)


def database_of(service):
    return closing(sqlite3.connect(service.home / "plancatalog.sqlite3", isolation_level=None))


def begin_request(service, line, body_bytes=0):
    """A connection that has sent a request's head, and neither sends nor reads any more."""
    connection = socket.create_connection(("127.0.0.1", service.port), timeout=60)
    connection.sendall(
        f"{line} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: {body_bytes}\r\n"
        f"Authorization: Bearer {service.credentials['inspector']['token']}\r\n"
        "Content-Type: application/json\r\n\r\n".encode()
    )
    return connection


def lengthen_log(service, *contents):
    """Appends copies of the authority's first entry, with these texts as their data."""
    with database_of(service) as database:
        database.execute("BEGIN")
        database.executemany(
            "INSERT INTO audit_entry"
            " (format, log, sequence, at, actor, action, canonical_data, previous_hash, hash)"
            " SELECT format, log, ?, at, actor, action, ?, previous_hash, hash FROM audit_entry"
            " WHERE log = 'authority:north' AND sequence = 1",
            enumerate(contents, start=100),
        )
        database.execute("COMMIT")


def assert_answering(service):
    assert ok(service.client("inspector").get(LOOKUP, timeout=30))["sample_size"] == 109
    for probe in ("healthz", "readyz"):
        ok(requests.get(f"{service.url}/{probe}", timeout=30))


@pytest.mark.parametrize("body_bytes", [1000, 100_000_000])
def test_stalled_uploads_hold_up_nobody_else(service, body_bytes):
    start_web(service)
    lot = ok(register(service.client("inspector"), "stalled"), 201)["id"]

    with ExitStack() as stack:
        for _ in range(16):
            stack.enter_context(
                begin_request(service, f"PUT /api/v1/lots/{lot}/items/", body_bytes)
            )

        assert_answering(service)
        ok(service.client("inspector").post("lots/", json={"reference": "B"}, timeout=30), 201)


def test_a_client_that_stalls_is_given_up(service):
    service.environment["PLANCATALOG_STALL_SECONDS"] = "1"
    lengthen_log(service, *[json.dumps({"name": "x" * 10_000})] * 3000)
    start_web(service, "--threads", 1)
    client = service.client("inspector")
    items = f"lots/{ok(register(client, 'stalled'), 201)['id']}/items/"

    for body_bytes in (1000, 100_000_000):
        with begin_request(service, f"PUT /api/v1/{items}", body_bytes) as upload:
            upload.sendall(b'{"identifiers": ["1", "2"]}')
            assert upload.recv(12) == b"HTTP/1.1 400"
    with begin_request(service, "GET /api/v1/audit/export/") as download:
        assert download.recv(12) == b"HTTP/1.1 200"
        assert everything(client, items) == []  # It needs the thread that the download had.

    assert ok(client.put(items, json={"identifiers": meters(150_000)}))["count"] == 150_000


def test_an_export_that_nobody_reads_is_not_made_to_its_end(service):
    lengthen_log(service, *[json.dumps({"name": "x" * 5000})] * 6000, "not JSON")
    web = start_web(service, "--threads", 1)
    client = service.client("inspector")

    with begin_request(service, "GET /api/v1/audit/export/") as download:
        assert download.recv(12) == b"HTTP/1.1 200"
    assert client.head("audit/export/").status_code == 200

    ok(client.get("me/"))  # The one thread is done with both.
    assert "JSONDecodeError" not in web.output


def test_an_export_that_breaks_off_never_looks_whole_and_logs_no_text(service):
    lengthen_log(service, *["{}"] * 3000, "not JSON")
    with Nginx(service) as nginx:
        web = start_web(service)
        client = service.client("auditor")
        client.verify, client.headers["X-Forwarded-Proto"] = str(nginx.certificate), "https"

        for url in (service.url, nginx.url):
            with pytest.raises(requests.exceptions.ChunkedEncodingError):
                client.get(f"{url}/api/v1/audit/export/")

    crashes = [line for line in log_lines(web) if line["level"] == "ERROR"]
    assert [line["error"]["type"] for line in crashes] == ["json.decoder.JSONDecodeError"] * 2
    assert all(line["request_id"] for line in crashes)
    assert "Expecting value" not in web.output


def test_on_sqlite_a_download_does_not_wait_for_a_writer(service):
    start_web(service)
    client = service.client("inspector")
    lot = decide_a_lot(client)
    table = f"tables/{ok(client.get(LOOKUP))['table']['id']}/"

    with database_of(service) as writer:
        writer.execute("BEGIN IMMEDIATE")

        for route in (f"{lot}dossier/", f"{lot}report/", f"{table}export/", "audit/checkpoint/"):
            assert client.get(route, timeout=30).status_code == 200
        service.run("check_records", timeout=60)


def on_small_disk(service, folder):
    """The next process gets 8 MB of its own for `folder`, which no other process sees."""
    mount = 'cd "$0" && mount -t tmpfs -o size=8m small "$0" && cp -R . "$0" && cd / && exec "$@"'
    own_mounts = ["unshare", "--map-root-user", "--mount", "sh", "-c", mount, folder]
    service.program = [*own_mounts, sys.executable, "-m", "plancatalog"]


def fill(process, folder):
    filler = Path(f"/proc/{process.popen.pid}/root{folder}/filler")
    with pytest.raises(OSError, match="No space left"):
        filler.write_bytes(bytes(9 * 2**20))
    return filler


def test_a_full_temporary_folder_stops_only_what_needs_it(service):
    on_small_disk(service, service.environment["TMPDIR"])
    web = start_web(service)
    client = service.client("inspector")
    filler = fill(web, service.environment["TMPDIR"])

    decide_a_lot(client)
    items = f"lots/{ok(register(client, 'large'), 201)['id']}/items/"
    listing = "\n".join(["meter_number", *meters(300_000, first=1000)])
    assert ok(client.put(items, files={"file": listing}))["count"] == 300_000  # Kept in memory.
    refused = client.get("lots/export/?format=xlsx")
    assert "disk of the service is full" in problem(refused, 503)["detail"]
    assert_answering(service)
    assert 'route="/api/v1/plan/"' in client.get(f"{service.url}/metrics").text

    filler.unlink()
    assert client.get("lots/export/?format=xlsx").content.startswith(b"PK")


@pytest.mark.parametrize("kind", ["on_postgresql", "on_sqlite"])
def test_evidence_is_signed_though_the_home_folder_is_full(kind, request):
    service = request.getfixturevalue(kind)
    program = service.program
    on_small_disk(service, service.home)
    web = start_web(service)
    service.program = program
    client = service.client("inspector")
    lot = decide_a_lot(client)

    fill(web, service.home)

    for route in (f"{lot}dossier/", "audit/checkpoint/"):
        assert ok(client.get(route))["signature"]
    written = register(client, "2026-018", owner="x" * 200)
    assert written.status_code == (503 if kind == "on_sqlite" else 201)
    assert_answering(service)
