"""Lookups under wrk, precompute on more workers, and a minute of mixed load."""

import random
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from statistics import median
from typing import Any

from benchmarks.result import Result, median_ratio
from benchmarks.service import answer, demo_service, elapsed, megabytes, requests_a_second
from tests.harness.deployment import Deployment
from tests.harness.processes import Process, wait_for
from tests.harness.servers import Redis

TABLES = 500
CLIENTS, LOAD_SECONDS = 32, 60
FLAT = 1.1
PRIORS = (("1", "1"), ("0.85", "1"), ("0.5", "0.5"), ("3.7", "120"), ("2000", "100000"))


def approve_all(service: Deployment, proposals: list[dict[str, Any]]) -> None:
    author, approver = service.client("author"), service.client("approver")
    routes = [f"tables/{answer(author.post('tables/', json=p))['id']}/" for p in proposals]
    for route in routes:
        wait_for(lambda route=route: answer(author.get(route))["digest"], "a table")
        answer(approver.post(f"{route}approve/", json={"reason": "Benchmark."}))


def lookups(service: Deployment) -> Iterator[Result]:
    grid = [
        {"name": f"grid-{n}", "lq_percent": f"{10 + n // 2 / 10:.1f}", "first": 50, "last": 1200}
        | {"max_rows": 7, "acceptance_number": n % 2}
        for n in range(TABLES)
    ]
    spans = [
        {"name": f"span-{a}-{last}", "lq_percent": "2.5", "prior_a": a, "prior_b": b, "last": last}
        for a, b in PRIORS
        for last in (1200, 1_000_000)
    ]
    rivals = [
        {"name": f"rival-{quality}-{stages}", "lq_percent": 7, "first": 1600, "last": 1700}
        | {"quality_percent": quality, "max_stages": stages, "max_rows": 2}
        for quality in ("0.5", "1", "1.5", "2")
        for stages in (1, 2)
    ]
    approve_all(service, grid + rivals + [span | {"first": 1000} for span in spans])
    root, token = f"{service.url}/api/v1/", f"Bearer {service.credentials['inspector']['token']}"
    bare_token = service.run("drf_create_token", "inspector").stdout.split()[2]

    def bare() -> float:
        return requests_a_second(f"{service.url}/bare/", f"Token {bare_token}")

    def rate(route: str) -> float:
        return requests_a_second(root + route, token)

    plain = "plan/?lq_percent=20.1&lot_size=160"
    rounds = [(bare(), rate("me/"), rate(plain)) for _ in range(21)]
    yield Result("A bare DRF view with token sign-in", median(r[0] for r in rounds), "a second")
    share = 100 * median_ratio((me, bare) for bare, me, _ in rounds)
    yield Result("GET me/", share, "% of that", at_least=70)
    share = 100 * median_ratio((plan, me) for _, me, plan in rounds)
    yield Result("GET plan/ with one alternative, 500 tables", share, "% of me/", at_least=80)

    eight = "plan/?lq_percent=7&lot_size=1663&max_stages=2"
    pairs = ((rate(f"{eight}&quality_percent=1"), rate(plain)) for _ in range(9))
    share = 100 * median_ratio(pairs)
    yield Result("A weighed lookup among 8 tables", share, "% of a plain one", at_least=50)

    query = "plan/?lq_percent=2.5&prior_a={prior_a}&prior_b={prior_b}&table={name}&lot_size={last}"
    for short, long in zip(spans[::2], spans[1::2], strict=True):
        rates = ((rate(query.format(**short)), rate(query.format(**long))) for _ in range(7))
        work = "Table to 1,000,000 against 1,200; a = {prior_a}, b = {prior_b}".format(**long)
        yield Result(work, median_ratio(rates), "× the time", at_most=1.3)


def mixed_load(service: Deployment, server: Process) -> Iterator[Result]:
    end = time.monotonic() + LOAD_SECONDS

    def client(number: int) -> list[bool]:
        chance, outcomes = random.Random(number), []
        api = service.client("inspector" if number % 2 else "other_inspector")

        def call(method: str, route: str, **options: Any) -> Any:
            response = api.request(method, route, **options)
            outcomes.append(response.ok)
            return response.json()

        while time.monotonic() < end and all(outcomes):
            for size in chance.sample(range(70, 150_000), 20):
                call("GET", "plan/", params={"lq_percent": 8, "lot_size": size})
            name = f"{number}-{len(outcomes)}"
            route = f"lots/{call('POST', 'lots/', json={'reference': name})['id']}/"
            call("PUT", f"{route}items/", json={"identifiers": [f"{name}-{n}" for n in range(200)]})
            call("POST", f"{route}plan/", json={"lq_percent": 8})
            sample = call("POST", f"{route}draw/")["sample"]
            results = [{"identifier": i, "conforming": chance.random() > 0.02} for i in sample]
            call("POST", f"{route}results/", json={"items": results})
        return outcomes

    with ThreadPoolExecutor(CLIENTS) as pool:
        running = pool.map(client, range(CLIENTS))
        time.sleep(LOAD_SECONDS / 4)
        warm = megabytes(server, "VmRSS")
        outcomes = [outcome for each in running for outcome in each]
    growth = megabytes(server, "VmRSS") / warm
    yield Result("32 clients for 60 s, lookups and lots", len(outcomes) / LOAD_SECONDS, "a second")
    yield Result("Errors", outcomes.count(False), "", at_most=0)
    yield Result("Memory at 60 s against 15 s", growth, "× as much", at_most=FLAT)
    unsound = service.run("check_records", check=False).returncode
    yield Result("Exit status of check_records", unsound, "", at_most=0)


def precompute_seconds(processes: int) -> float:
    with Redis() as redis, demo_service(CELERY_BROKER_URL=redis.url()) as service:
        worker = service.start("worker", "--processes", processes)
        worker.wait_until(lambda: "ready" in worker.output, "the worker was ready")
        return elapsed(lambda: service.run("precompute", "--author=author"))


def measure() -> Iterator[Result]:
    with demo_service(
        DJANGO_SETTINGS_MODULE="benchmarks.bare.settings", PLANCATALOG_READS_PER_MINUTE="1000000"
    ) as service:
        server = service.start_web("serve")
        yield from lookups(service)
        yield from mixed_load(service, server)
    one, two = precompute_seconds(1), precompute_seconds(2)
    yield Result("precompute's default grid, one worker process", one, "s")
    yield Result("With two", one / two, "× as fast", at_least=1.6)
