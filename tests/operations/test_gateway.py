"""Which requests can hold up which."""

import asyncio
import threading

import pytest
from django.http import HttpResponse

from plancatalog.runtime.gateway import SMALL_BODY_BYTES, Gateway

LOOKUP, CALCULATOR, LOTS = "/api/v1/plan/", "/api/v1/calculator/table/", "/api/v1/lots/"


class Application:
    def __init__(self):
        self.may_go_on, self.environs = threading.Event(), []

    def __call__(self, environ, start_response):
        self.environs.append(environ)
        if environ["QUERY_STRING"] == "slow":
            self.may_go_on.wait()
        start_response("200 OK", [])
        return HttpResponse()


@pytest.fixture
def application(db):  # Closing a response looks at the database's connections.
    return Application()


async def status_of(gateway, path, query=b"", headers=()):
    sent = []

    async def send(event):
        sent.append(event)

    scope = {"method": "GET", "path": path, "raw_path": path.encode(), "query_string": query}
    scope |= {"http_version": "1.1", "scheme": "http", "headers": headers}
    scope |= {"server": ("127.0.0.1", 8000), "client": ("127.0.0.1", 1)}
    await gateway(scope, asyncio.Queue().get, send)
    return sent[0]["status"]


@pytest.mark.parametrize(
    ("busy", "body_bytes", "answering"),
    [
        (CALCULATOR, 0, [LOOKUP, "/healthz", "/readyz", LOTS]),
        ("/admin/calculator/", 0, [LOOKUP, "/healthz", "/admin/", LOTS]),
        (LOTS, 0, [LOOKUP, "/healthz", "/readyz", "/metrics", CALCULATOR]),
        (LOTS, SMALL_BODY_BYTES + 1, [LOOKUP, "/healthz", "/readyz", LOTS]),
        (LOOKUP, 0, ["/healthz"]),
    ],
)
def test_one_kind_of_work_cannot_take_anothers_threads(application, busy, body_bytes, answering):
    gateway = Gateway(application, threads=4, stall_seconds=60)
    headers = [(b"content-length", b"%d" % body_bytes)]

    async def scenario():
        slow = asyncio.gather(*(status_of(gateway, busy, b"slow", headers) for _ in range(20)))
        try:
            quick = asyncio.gather(*(status_of(gateway, path) for path in answering))
            return await asyncio.wait_for(quick, 60)
        finally:
            application.may_go_on.set()
            assert await slow == [200] * 20

    assert asyncio.run(scenario()) == [200] * len(answering)


def test_a_header_with_underscores_cannot_pass_for_the_proxys(application):
    headers = [(b"x-forwarded-for", b"192.0.2.1"), (b"x_forwarded_for", b"192.0.2.2")]

    asyncio.run(status_of(Gateway(application, threads=1, stall_seconds=60), "/", b"", headers))

    assert application.environs[0]["HTTP_X_FORWARDED_FOR"] == "192.0.2.1"
