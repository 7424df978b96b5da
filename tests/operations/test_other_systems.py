"""What macOS, Windows and Python 3.14 do differently, brought about on Linux."""

import pytest

from tests.client import ok
from tests.operations.steps import (
    LOOKUP,
    assert_ready_once,
    decide_a_lot,
    log_lines,
    propose,
    start_web,
)

pytestmark = pytest.mark.services

WITHOUT_UNIX_CALLS = """
import os, select, signal, sys
del signal.pthread_sigmask, select.poll, os.fork
sys.modules["resource"] = None
"""


@pytest.mark.parametrize("method", ["spawn", "forkserver"])
def test_the_service_runs_where_python_does_not_fork(on_sqlite, method):
    on_sqlite.start_processes_by(method)

    web = on_sqlite.start_web("serve", "--processes", 2)

    assert_ready_once(on_sqlite, propose(on_sqlite))
    web.wait_until(lambda: web.output.count("Started worker") == 2, "both had started")
    assert web.stop() == 0
    assert {line["level"] for line in log_lines(web)} == {"INFO"}


def test_a_worker_runs_where_python_does_not_fork(with_broker):
    with_broker.start_processes_by("spawn")
    with_broker.environment["PLANCATALOG_JOB_LEASE_SECONDS"] = "20"
    worker = with_broker.start("worker", "--processes", 1)
    start_web(with_broker)

    assert_ready_once(with_broker, propose(with_broker))
    worker.wait_until(lambda: "requeue_stalled" in worker.output, "the scheduler had sent a task")


def test_the_service_needs_no_call_that_only_unix_has(on_postgresql):
    on_postgresql.start_processes_by("spawn")
    on_postgresql.run_first_in_each_python(WITHOUT_UNIX_CALLS)

    start_web(on_postgresql)

    ok(on_postgresql.client("inspector").get(LOOKUP))
    decide_a_lot(on_postgresql.client("inspector"))


def test_a_dossier_is_sound_even_if_the_output_lacks_its_letters(on_sqlite, tmp_path):
    start_web(on_sqlite)
    client = on_sqlite.client("inspector")
    lot = ok(client.post("lots/", json={"reference": "Łódź 3"}), 201)
    (tmp_path / "dossier.json").write_bytes(client.get(f"lots/{lot['id']}/dossier/").content)
    on_sqlite.environment["PYTHONIOENCODING"] = "cp1252"

    printed = on_sqlite.run("verify", tmp_path / "dossier.json", encoding="cp1252").stdout

    assert printed.startswith("SOUND")
    assert r"\u0141ód\u017a 3" in printed
