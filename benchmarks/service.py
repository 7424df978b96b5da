"""A throwaway service on PostgreSQL, and ways to measure it."""

import re
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import psycopg
from requests import Response

from tests.harness.deployment import Deployment
from tests.harness.processes import Process
from tests.harness.servers import PostgreSQL


@contextmanager
def demo_service(**variables: str) -> Iterator[Deployment]:
    """With demo data, and no process running yet."""
    with PostgreSQL() as postgresql, tempfile.TemporaryDirectory() as home:
        variables["DATABASE_URL"] = postgresql.new_database()
        with Deployment(Path(home), **variables) as service:
            service.start_web("demo").stop()
            yield service


def connect(service: Deployment) -> psycopg.Connection[Any]:
    return psycopg.connect(service.environment["DATABASE_URL"], autocommit=True)


def answer(response: Response) -> Any:
    if not response.ok:
        raise AssertionError(f"{response.url}: {response.status_code} {response.text[:500]}")
    return response.json()


def elapsed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def megabytes(server: Process, figure: str = "VmHWM") -> float:
    """Of the largest process that the server started. VmHWM is the peak, VmRSS the present."""
    parent = server.popen.pid
    children = Path(f"/proc/{parent}/task/{parent}/children").read_text().split()
    statuses = "".join(Path(f"/proc/{pid}/status").read_text() for pid in [parent, *children])
    return max(map(int, re.findall(rf"{figure}:\s*(\d+) kB", statuses))) / 1000


def requests_a_second(url: str, authorization: str, *, clients: int = 8, seconds: int = 1) -> float:
    command = ["wrk", "-t1", f"-c{clients}", f"-d{seconds}s", f"-HAuthorization: {authorization}"]
    report = subprocess.run([*command, url], capture_output=True, text=True, check=True).stdout
    if "Non-2xx" in report or "Socket errors" in report:
        raise AssertionError(report)
    return float(report.partition("Requests/sec:")[2].split()[0])
