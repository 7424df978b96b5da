"""The web service is stopped or killed, or its caller is."""

import os
import signal
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from tests.client import meters, ok
from tests.harness.processes import listens, wait_for
from tests.operations.steps import Writers, everything, log_lines, register, start_web

pytestmark = pytest.mark.services


def test_retries_after_a_kill_during_writes_have_one_effect_each(on_postgresql, database):
    web = start_web(on_postgresql)

    with Writers(on_postgresql) as writers:
        writers.wait_for_more()
        # The entry is written by then, and the lot is not.
        with database.halting_writes_to("lots_lot"):
            database.wait_for_halted(writers.clients)
            web.kill()
            before = dict(writers.acknowledged)
        wait_for(lambda: not listens(on_postgresql.port), "the port to close")
        start_web(on_postgresql)
        writers.wait_for_more()

    assert set(writers.setbacks) == {"no answer"}
    for reference, lot_id in before.items():  # As if the answers had been lost on their way.
        replay = register(on_postgresql.client("inspector"), reference)
        assert (ok(replay, 201)["id"], replay.headers["Idempotent-Replayed"]) == (lot_id, "true")
    writers.assert_one_effect_each()


def test_a_service_told_to_stop_answers_the_request_in_hand(on_postgresql, database):
    web = start_web(on_postgresql)
    web.wait_until(
        lambda: web.output.count("Started worker") == web.output.count("Spawning worker"),
        "all had started",
    )
    idle = on_postgresql.client("auditor")
    ok(idle.get("me/"))

    with ThreadPoolExecutor() as pool, database.halting_writes_to("lots_lot"):
        answer = pool.submit(register, on_postgresql.client("inspector"), "2026-017")
        database.wait_for_halted()
        web.popen.send_signal(signal.SIGTERM)
        wait_for(lambda: not listens(on_postgresql.port), "the port to close")

    ok(answer.result(), 201)
    assert web.popen.wait(60) == 0
    assert web.output.count("answered its last request") == web.output.count("Started worker") > 0


def test_a_process_that_ended_in_time_is_not_reported_as_killed(deploy, seeded_sqlite):
    service = deploy(seeded_sqlite)
    service.run_first_in_each_python(  # What a thread sees while another is reaping the process.
        "from granian.server.mp import WorkerProcess; WorkerProcess.is_alive = lambda _: True"
    )
    web = start_web(service)

    assert web.stop() == 0
    assert {line["level"] for line in log_lines(web)} == {"INFO"}


def test_a_process_that_hangs_is_killed_and_reported(deploy, seeded_sqlite):
    service = deploy(seeded_sqlite)
    service.run_first_in_each_python(
        "from plancatalog.runtime import server; server.STOP_SECONDS = 1"
    )
    web = start_web(service)
    [pid] = {line["process"] for line in log_lines(web) if "Started worker" in line["message"]}
    os.kill(pid, signal.SIGSTOP)

    assert web.stop() == 0
    assert "Killing worker" in web.output


def test_a_killed_parent_leaves_no_process_on_its_port(on_sqlite):
    web = on_sqlite.start_web("serve", "--processes", 2)

    os.kill(web.popen.pid, signal.SIGKILL)

    wait_for(lambda: not listens(on_sqlite.port), "the port to close")


def test_ctrl_c_stops_every_process_by_itself(deploy, seeded_sqlite):
    web = deploy(seeded_sqlite).start_web("serve", "--processes", 6)
    web.wait_until(lambda: web.output.count("Started worker") == 6, "all had started")

    os.killpg(web.popen.pid, signal.SIGINT)

    assert web.popen.wait(60) == 0
    assert web.output.count("Stopping worker") == 6


def test_a_rehearsal_that_breaks_off_before_its_dry_run_field_stores_nothing(on_sqlite):
    web = start_web(on_sqlite)
    client = on_sqlite.client("inspector")
    items = f"lots/{ok(register(client, '2026-017'), 201)['id']}/items/"
    listing = "\n".join(["meter_number", *meters(20_000)]).encode()
    form = {"file": SimpleUploadedFile("list.csv", listing), "dry_run": "true"}
    body = encode_multipart(BOUNDARY, form)
    head = (
        f"PUT /api/v1/{items} HTTP/1.1\r\nHost: 127.0.0.1\r\nX-Request-ID: breaks-off\r\n"
        f"Authorization: {client.headers['Authorization']}\r\n"
        f"Content-Type: {MULTIPART_CONTENT}\r\nContent-Length: {len(body)}\r\n\r\n"
    )

    with socket.create_connection(("127.0.0.1", on_sqlite.port)) as sender:
        sender.sendall(head.encode() + body[: body.index(b"true")])
    web.wait_until(lambda: '"breaks-off", "message": "request"' in web.output, "it had answered")

    assert everything(client, items) == []
    whole = client.put(items, data=body, headers={"Content-Type": MULTIPART_CONTENT})
    assert ok(whole)["count"] == 20_000
