"""Many lots from export to drawn, against one lot of as many meters. Over HTTP, with a worker."""

import random
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event
from uuid import uuid4

from benchmarks.result import Result
from benchmarks.service import answer, connect, elapsed, megabytes
from tests.campaigns.made_up import SCHEME, seed_with_scheme
from tests.harness.deployment import Deployment
from tests.harness.servers import PostgreSQL, Redis

LOTS, LOT_SIZE = 500, 2000
METERS = LOTS * LOT_SIZE
# The Austrian plan for such lots, and its largest for the one lot.
ROWS = [
    {"first": LOT_SIZE, "last": LOT_SIZE, "plan": "(80, 3)"},
    {"first": METERS, "last": METERS, "plan": "(200, 10)"},
]


def export(lots: int, make: int) -> bytes:
    numbers = random.Random(make).sample(range(10**8), lots * LOT_SIZE)
    lines = (
        f"{make}-{index // LOT_SIZE};1EBZ{make:02}{number:08};Stadtwerke;Aquameter;AM 4;2019\n"
        for index, number in enumerate(numbers)
    )
    return ("lot;identifier;owner;manufacturer;model;year\n" + "".join(lines)).encode()


def one_lot(service: Deployment, file: bytes) -> None:
    client = service.client("inspector")
    route = f"lots/{answer(client.post('lots/', json={'reference': str(uuid4())}))['id']}/"
    answer(client.put(f"{route}items/", files={"file": file}))
    answer(client.post(f"{route}plan/", json={"scheme": SCHEME}))
    answer(client.post(f"{route}draw/", json={}))


def campaign(service: Deployment, file: bytes, *, one_by_one: bool = False) -> None:
    """`one_by_one` waits for each step before it orders the next, as a person would."""
    client, names = service.client("inspector"), {"name": str(uuid4()), "scheme": SCHEME}
    route = f"campaigns/{answer(client.post('campaigns/', names, files={'file': file}))['id']}/"
    for step in ("plan/", "draw/"):
        if one_by_one:
            wait_for_jobs(service)
        answer(client.post(route + step, json={}))
    wait_for_jobs(service)
    if {lot["state"] for lot in answer(client.get(route))["lots"]} != {"drawn"}:
        raise AssertionError("A lot of the campaign is not drawn.")


def wait_for_jobs(service: Deployment) -> None:
    with connect(service) as database:  # Asking over HTTP this often would be a load of its own.
        while database.execute("SELECT 1 FROM campaigns_job LIMIT 1").fetchone():
            time.sleep(0.05)


def timed(work: partial[None], service: Deployment) -> float:
    with connect(service) as database:
        database.execute("CHECKPOINT")  # So that no run pays for the writes of the one before.
    return elapsed(work)


def lots_waited_for(service: Deployment, file: bytes) -> int:
    """The most lots that the worker finished while one of a colleague's writes was kept waiting.

    A wait begins when PostgreSQL shows it, and ends at the place of the write's entry in the log.
    """
    client, done, waits = service.client("inspector"), Event(), []
    last_entry = "SELECT max(id) FROM audit_entry"
    # A waiter that has written is the campaign's own order, which stores its jobs first.
    waiting_at = f"""
        SELECT ({last_entry}) FROM pg_locks JOIN pg_stat_activity USING (pid)
        WHERE locktype = 'advisory' AND NOT granted AND backend_xid IS NULL"""
    passed = """
        SELECT count(DISTINCT lot) FROM audit_entry
        WHERE id > %s AND id < (SELECT min(id) FROM audit_entry WHERE lot = %s)"""
    with ThreadPoolExecutor(2) as pool, connect(service) as database:
        run = pool.submit(campaign, service, file)
        run.add_done_callback(lambda _: done.set())
        while not done.wait(0.1):
            write, seen = pool.submit(client.post, "lots/", json={"reference": str(uuid4())}), None
            while not (seen or write.done()):
                seen = database.execute(waiting_at).fetchone()
                if seen != database.execute(last_entry).fetchone():
                    seen = None  # A lot ended during the question, perhaps before the wait began.
            lot_id = answer(write.result())["id"]
            if seen:
                waits += database.execute(passed, [seen[0], lot_id]).fetchone() or ()
        run.result()
    if len(waits) < 5:
        raise AssertionError("Too few writes met the campaign to tell.")
    return max(waits)


def measure() -> Iterator[Result]:
    with (
        Redis() as redis,
        PostgreSQL() as postgresql,
        TemporaryDirectory() as home,
        Deployment(Path(home), DATABASE_URL=postgresql.new_database()) as service,
    ):
        seed_with_scheme(service, f"{ROWS}, spares=16")
        service.environment["CELERY_BROKER_URL"] = redis.url()
        worker = service.start("worker", "--processes", 1)
        server = service.start_web("serve", "--processes", 1)
        campaign(service, export(2, 0))  # The worker is then ready.
        # The machine's speed drifts, so what is compared is timed on both sides of the campaign.
        before = timed(partial(one_lot, service, export(LOTS, 3)), service)
        few_before = timed(partial(campaign, service, export(LOTS // 10, 1)), service)
        many = timed(partial(campaign, service, export(LOTS, 2)), service)
        few_after = timed(partial(campaign, service, export(LOTS // 10, 7)), service)
        after = timed(partial(one_lot, service, export(LOTS, 5)), service)
        slow = timed(partial(campaign, service, export(LOTS, 6), one_by_one=True), service)
        single, few = (before + after) / 2, (few_before + few_after) / 2
        memory = megabytes(server) + megabytes(worker)
        yield Result("One lot of 1,000,000 meters, from export to drawn", single, "s")
        yield Result("500 lots of 2,000 against it", many / single, "× the time", at_most=3)
        yield Result("The same, waiting for each step", slow / single, "× the time")
        yield Result("500 lots against 50", many / few, "× the time", at_most=12)
        yield Result("Peak memory of web process and worker together", memory, "MB", at_most=1000)
        waited = lots_waited_for(service, export(LOTS // 10, 4))
        yield Result("A colleague's write waits for at most", waited, "lots", at_most=1)
