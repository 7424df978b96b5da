"""Importing lists, and looking plans up in batches. Over HTTP, with the median of several."""

import csv
import io
import random
from collections.abc import Iterator
from functools import partial
from statistics import median
from uuid import uuid4

from benchmarks.result import Result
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
        return elapsed(load)


def upload(service: Deployment, file: bytes) -> float:
    """All lots are of one model, so each list is also held against the lists before it."""
    client = service.client("inspector")
    lot = answer(client.post("lots/", json={"reference": str(uuid4())}))
    return elapsed(lambda: answer(client.put(f"lots/{lot['id']}/items/", files={"file": file})))


def batch_rate(service: Deployment) -> float:
    sizes = random.Random(1).sample(range(70, 150_000), BATCH)
    lots = [{"lq_percent": "8", "lot_size": size} for size in sizes]
    send = partial(service.client("inspector").post, "plan/batch/", json={"lots": lots})
    if any("sample_size" not in plan for plan in answer(send())["results"]):
        raise AssertionError("A lot in the batch has no plan.")
    return BATCH / median(elapsed(send) for _ in range(7))


def measure() -> Iterator[Result]:
    with demo_service() as service:
        server = service.start_web("serve", "--processes", 1, "--threads", 1)
        url = f"{service.url}/api/v1/plan/?lq_percent=8&lot_size=5000"
        token = f"Bearer {service.credentials['inspector']['token']}"
        single = median(requests_a_second(url, token, clients=2) for _ in range(3))
        batch = batch_rate(service)
        yield Result("Single lookups, one busy thread", single, "a second")
        yield Result("Lookups in a batch of 10,000", batch / single, "× as many", at_least=20)

        files = [meter_list(ITEMS, make) for make in range(5)]
        pairs = [(bare_copy(service, file), upload(service, file)) for file in files]
        bare, ours = map(median, zip(*pairs, strict=True))
        yield Result("150,000 items by csv and a bare COPY", bare, "s")
        yield Result("The same by PUT items/", ours / bare, "× the time", at_most=5)
        large = median(upload(service, meter_list(10 * ITEMS, make)) for make in range(5, 8))
        yield Result("1,500,000 items against 150,000", large / ours, "× the time", at_most=12)
        yield Result("The web process's peak memory", megabytes(server), "MB", at_most=1000)
