"""Queries, export and verification of a log as it grows from 10,000 entries to 1,000,000."""

import subprocess
import sys
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from functools import partial
from statistics import median
from uuid import UUID

from benchmarks.result import Result
from benchmarks.service import answer, connect, demo_service, elapsed, megabytes
from plancatalog.evidence.digests import canonical, entry_hash
from plancatalog.values.json import timestamp
from tests.harness.deployment import Deployment

LOG = "authority:demo"
SMALL, LARGE = 10_000, 1_000_000
START = datetime(2100, 1, 1, tzinfo=UTC)
PAGE = 10
CONSTANT = 1.2

# Linux counts a parent's memory into a child's peak, so the child reports its own.
_VERIFY = """
import atexit, re
from plancatalog.cli import main
atexit.register(lambda: print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]))
main()
"""


def grow(service: Deployment, length: int) -> None:
    """A lot has ten entries and a table a thousand. The last few have a rare actor and action."""
    with connect(service) as database:
        sequence, previous = database.execute(
            "SELECT sequence, hash FROM audit_entry WHERE log = %s ORDER BY sequence DESC LIMIT 1",
            [LOG],
        ).fetchone()
        columns = 'format, log, sequence, at, actor, actor_id, action, lot, "table", canonical_data'
        statement = f"COPY audit_entry ({columns}, previous_hash, hash) FROM STDIN"
        with database.cursor().copy(statement) as copy:
            for number in range(sequence + 1, length + 1):
                rare = number > length - 2 * PAGE
                entry = {
                    "format": 1,
                    "log": LOG,
                    "sequence": number,
                    "at": timestamp(START + timedelta(minutes=number)),
                    "actor": f"rare-{length}" if rare else f"user-{number % 20}",
                    "actor_id": None,
                    "action": "lot.cancelled" if rare else "lot.closed",
                    "lot": str(UUID(int=number // 10)),
                    "table": str(UUID(int=number // 1000)),
                    "data": {"reference": f"lot {number // 10}", "reason": "No access. " * 10},
                    "previous_hash": previous,
                }
                entry["hash"] = previous = entry_hash(entry)
                copy.write_row(list((entry | {"data": canonical(entry["data"]).decode()}).values()))
        database.execute("VACUUM ANALYZE audit_entry")


def query_times(service: Deployment, length: int) -> dict[str, float]:
    """Each query is for entries near the log's end, the worst place for a scan from its start."""
    late = length - 5000
    day = (START + timedelta(minutes=late)).date().isoformat()
    filters = {
        "lot": {"lot": UUID(int=late // 10)},
        "table": {"table": UUID(int=late // 1000)},
        "actor": {"actor": f"rare-{length}"},
        "action": {"action": "lot.cancelled", "since": day},
        "period": {"since": day, "until": day},
        "actor and period": {"actor": "user-7", "since": day, "until": day},
    }
    client, times = service.client("auditor"), {}
    for name, query in filters.items():
        ask = partial(client.get, "audit/", params=query | {"page_size": PAGE})
        if len(answer(ask())["results"]) != PAGE:
            raise AssertionError(f"The query by {name} does not fill its page.")
        times[name] = median(elapsed(ask) for _ in range(101))
    return times


def stream_and_verify(service: Deployment, length: int) -> tuple[float, float]:
    """Peak megabytes of the web process that exports the log, and of `verify`."""
    server, path = service.start_web("serve", "--processes", 1), service.home / "log.jsonl"
    with service.client("auditor").get("audit/export/", stream=True) as r, path.open("wb") as file:
        file.writelines(r.iter_content(2**20))
    exporting = megabytes(server)
    server.stop()
    command = [sys.executable, "-c", _VERIFY, "verify", path]
    report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    if f"chain of {length} entries" not in report:
        raise AssertionError(report)
    return exporting, int(report.split()[-1]) / 1000


def measure() -> Iterator[Result]:
    times, memory = {}, {}
    with demo_service() as service:
        for username in "user-7", f"rare-{SMALL}", f"rare-{LARGE}":
            service.run("add_user", username)
        for length in SMALL, LARGE:
            grow(service, length)
            server = service.start_web("serve", "--processes", 1, "--threads", 1)
            times[length] = query_times(service, length)
            server.stop()
            memory[length] = stream_and_verify(service, length)
    yield Result("A query by lot at 10,000 entries", 1e3 * times[SMALL]["lot"], "ms")
    for name, small in times[SMALL].items():
        ratio = times[LARGE][name] / small
        yield Result(f"By {name}: 1,000,000 against 10,000", ratio, "× the time", at_most=2)
    for name, small, large in zip(("Export", "verify"), *memory.values(), strict=True):
        yield Result(f"{name} at 10,000 entries", small, "MB")
        yield Result(f"{name} at 1,000,000", large / small, "× the memory", at_most=CONSTANT)
