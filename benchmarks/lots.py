"""Importing lists, and looking plans up in batches. Over HTTP."""

import csv
import io
import random
from collections.abc import Iterator
from functools import partial
from statistics import median
from uuid import uuid4

from benchmarks.result import Result, median_ratio
from benchmarks.service import answer, connect, demo_service, elapsed, megabytes, requests_a_second
from tests.harness.deployment import Deployment

ITEMS = 150_000
BATCH = 10_000


def meter_list(size: int, make: int) -> bytes:
    numbers = random.Random(make).sample(range(10**8), size)
    return ("identifier\n" + "".join(f"1EBZ{make:02}{n:08}\n" for n in numbers)).encode()


def bare_copy(service: Deployment, file: bytes) -> float:
    def load() -> None:
        rows, lot = csv.reader(io.StringIO(file.decode())), str(uuid4())
        next(rows)
        with database.cursor().copy("COPY bare (lot_id, identifier) FROM STDIN") as copy:
            for row in rows:
                copy.write_row((lot, row[0]))

    with connect(service) as database:
        database.execute("CREATE TABLE IF NOT EXISTS bare (LIKE lots_item INCLUDING ALL)")
        database.execute("CHECKPOINT")  # So that no run pays for the writes of the one before.
        return elapsed(load)


def upload(service: Deployment, file: bytes) -> float:
    """All lots are of one model, so each list is also held against the lists before it."""
    with connect(service) as database:
        database.execute("CHECKPOINT")
    client = service.client("inspector")
    lot = answer(client.post("lots/", json={"reference": str(uuid4())}))
    return elapsed(lambda: answer(client.put(f"lots/{lot['id']}/items/", files={"file": file})))


def batches(service: Deployment) -> Iterator[Result]:
    url = f"{service.url}/api/v1/plan/?lq_percent=8&lot_size=5000"
    token = f"Bearer {service.credentials['inspector']['token']}"
    sizes = random.Random(1).sample(range(70, 150_000), BATCH)
    lots = [{"lq_percent": "8", "lot_size": size} for size in sizes]
    send = partial(service.client("inspector").post, "plan/batch/", json={"lots": lots})
    if any("sample_size" not in plan for plan in answer(send())["results"]):
        raise AssertionError("A lot in the batch has no plan.")
    rounds = [(BATCH / elapsed(send), requests_a_second(url, token, clients=2)) for _ in range(9)]
    yield Result("Single lookups, one busy thread", median(s for _, s in rounds), "a second")
    yield Result("Lookups in a batch of 10,000", median_ratio(rounds), "× as many", at_least=20)


def imports(service: Deployment) -> Iterator[Result]:
    rounds = []
    for make in range(0, 10, 2):
        small, large = meter_list(ITEMS, make), meter_list(10 * ITEMS, make + 1)
        rounds.append((bare_copy(service, small), upload(service, small), upload(service, large)))
    yield Result("150,000 items by csv and a bare COPY", median(r[0] for r in rounds), "s")
    against_bare = median_ratio((small, bare) for bare, small, _ in rounds)
    yield Result("The same by PUT items/", against_bare, "× the time", at_most=5)
    growth = median_ratio((large, small) for _, small, large in rounds)
    yield Result("1,500,000 items against 150,000", growth, "× the time", at_most=12)


def measure() -> Iterator[Result]:
    with demo_service() as service:
        server = service.start_web("serve", "--processes", 1, "--threads", 1)
        yield from batches(service)
        yield from imports(service)
        yield Result("The web process's peak memory", megabytes(server), "MB", at_most=1000)
