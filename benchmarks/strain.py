"""What one user's long table, bad body or calculations cost the others."""

import json
import socket
import time
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from statistics import median
from typing import Any

from benchmarks.result import Result
from benchmarks.service import answer, connect, demo_service, elapsed, megabytes
from tests.harness.deployment import Deployment

BODY_BYTES = 4 * 2**20 - 100
LOOKUP = "plan/?lq_percent=2&lot_size=160"
LOCK_HELD = "SELECT FROM pg_locks WHERE locktype = 'advisory' AND mode = 'ExclusiveLock'"


def store_table(row_count: int) -> tuple[float, float]:
    """Seconds to store it, and the longest that a step held the catalogue's lock."""
    script = f"from benchmarks import long_table; long_table.print_storing_seconds({row_count})"
    with demo_service() as service, connect(service) as database, ThreadPoolExecutor() as pool:
        database.execute("ALTER TABLE tables_planrow SET (autovacuum_enabled = off); ANALYZE")
        run = pool.submit(service.run, "shell", "--no-imports", "-c", script)
        last_free, longest = time.perf_counter(), 0.0
        while not run.done():
            if database.execute(LOCK_HELD).rowcount:
                longest = max(longest, time.perf_counter() - last_free)
            else:
                last_free = time.perf_counter()
            time.sleep(0.01)
        return float(run.result().stdout), longest


def long_tables() -> Iterator[Result]:
    (short, _), (long, locked) = store_table(10_000), store_table(100_000)
    yield Result("Storing 100,000 rows after ANALYZE", long, "s")
    yield Result("That against 10,000 rows", long / short, "× the time", at_most=12)
    yield Result("Their longest hold of the catalogue's lock", locked, "s", at_most=1)


def filled(field: str, entries: Iterable[Any], **others: Any) -> bytes:
    """A body with as many of the entries as fit."""
    room, taken = BODY_BYTES, []
    for entry in entries:
        room -= len(json.dumps(entry, separators=(",", ":"))) + 1
        if room < 0:
            break
        taken.append(entry)
    return json.dumps({**others, field: taken}, separators=(",", ":")).encode()


def cost(service: Deployment, route: str, body: bytes, status: int) -> tuple[float, float]:
    """Seconds, and the peak memory in megabytes of a new web process."""
    server = service.start_web("serve", "--processes", 1)
    client = service.client("author" if route.startswith("tables") else "inspector")
    client.headers["Content-Type"] = "application/json"

    def send() -> None:
        response = client.request("PUT" if "items/" in route else "POST", route, data=body)
        if response.status_code != status:
            raise AssertionError(f"{route}: {response.status_code} {response.text[:500]}")

    figures = min(elapsed(send) for _ in range(3)), megabytes(server)
    server.stop()
    return figures


def refusals(service: Deployment) -> Iterator[Result]:
    """Each refused body is held against an accepted one of 4 MiB on the same route."""
    server = service.start_web("serve", "--processes", 1)
    lot = answer(service.client("inspector").post("lots/", json={"reference": "refusals"}))
    server.stop()
    many = range(2_100_000)
    table = {"name": "refusals", "lq_percent": 2, "dry_run": True}
    wordy_lot = {"lq_percent": "8", "table": "computed-lq8", "time_zone": "UTC" + " " * 330}
    routes = {
        "tables/": (
            filled("rows", ({"first": n, "last": n, "plan": "(9,0)"} for n in many[99:]), **table),
            {
                "empty rows": filled("rows", ({} for _ in many), **table),
                "rows that are numbers": filled("rows", (n + 0.5 for n in many), **table),
                "bad row starts": filled("row_starts", (0 for _ in many), **table),
            },
        ),
        f"lots/{lot['id']}/items/?dry_run=true": (
            filled("identifiers", (f"{n:08}" for n in many)),
            {"one identifier, repeated": filled("identifiers", ("1" for _ in many))},
        ),
        "plan/batch/": (
            filled("lots", (wordy_lot | {"lot_size": 100 + n} for n in many[:10_000])),
            {"too many lots": filled("lots", (0 for _ in many))},
        ),
    }
    for route, (good, bad_bodies) in routes.items():
        accepted = cost(service, route, good, 200)
        refused = {name: cost(service, route, body, 400) for name, body in bad_bodies.items()}
        if route == "plan/batch/":
            misspelt = ({f"lq_percent_{n}_{k}": 1 for k in range(18)} for n in many[:10_000])
            refused["misspelt lots"] = cost(service, route, filled("lots", misspelt), 200)
            wrong = ({"lq_percent": f"x{n}", "table": "x" * 380} for n in many[:10_000])
            refused["lots with bad values"] = cost(service, route, filled("lots", wrong), 200)
        for name, (seconds, memory) in refused.items():
            yield Result(f"Refusing {name}", seconds / accepted[0], "× the time", at_most=2)
            yield Result("", memory / accepted[1], "× the memory", at_most=2)


def lookups_under_strain(service: Deployment) -> Iterator[Result]:
    service.start_web("serve")
    client = service.client("inspector")

    def lookup() -> float:
        return elapsed(lambda: answer(client.get(LOOKUP)))

    def calculation() -> float:
        heavy = {"lq_percent": "0.5", "first": 300, "last": 200_000, "max_rows": 1000}
        return elapsed(lambda: service.client("auditor").post("calculator/table/", json=heavy))

    def usual_lookup() -> float:
        return median(lookup() for _ in range(200))

    alone = usual_lookup()
    head = (
        "POST /api/v1/tables/ HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\n"
        f"Authorization: Bearer {service.credentials['author']['token']}\r\n"
    )
    with ExitStack() as stack:
        for length in [1000, BODY_BYTES] * 32:
            upload = stack.enter_context(socket.create_connection(("127.0.0.1", service.port)))
            upload.sendall(f"{head}Content-Length: {length}\r\n\r\n".encode())
        stalled = usual_lookup()
    yield Result("A lookup beside 64 stalled uploads", stalled / alone, "× the time", at_most=2)

    one_calculation, waits = calculation(), []
    with ThreadPoolExecutor(8) as pool:
        running = [pool.submit(calculation) for _ in range(8)]
        while not all(each.done() for each in running):
            waits.append(lookup())
    yield Result("A lookup beside 8 calculations", median(waits) / alone, "× the time")
    share = 100 * max(waits) / one_calculation
    yield Result("The slowest of them", share, "% of one of those", at_most=20)


def measure() -> Iterator[Result]:
    yield from long_tables()
    with demo_service() as service:
        yield from refusals(service)
        yield from lookups_under_strain(service)
