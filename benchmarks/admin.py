"""The review page of a table up to 1,000,000. Its target is a time that a person waits."""

import re
from collections.abc import Iterator
from statistics import median

from requests import Session

from benchmarks.result import Result
from benchmarks.service import answer, demo_service, elapsed
from tests.harness.deployment import Deployment
from tests.harness.processes import wait_for


def signed_in(service: Deployment, user: str) -> Session:
    browser, login = Session(), f"{service.url}/admin/login/"
    browser.trust_env = False
    token = browser.get(login).cookies["csrftoken"]
    browser.post(login, service.credentials[user] | {"csrfmiddlewaretoken": token})
    return browser


def first_opening(service: Deployment, browser: Session, lq_percent: int) -> tuple[float, float]:
    """Seconds for the page, and then for its charts one after another. None is cached yet."""
    author = service.client("author")
    proposal = {"name": f"large-{lq_percent}", "lq_percent": lq_percent}
    table = answer(author.post("tables/", json=proposal | {"first": 50, "last": 1_000_000}))["id"]
    wait_for(lambda: answer(author.get(f"tables/{table}/"))["digest"], "the table")
    response = browser.get(f"{service.url}/admin/tables/{table}/")
    charts = re.findall(r'src="(/admin/tables/[^"]+\.png)', response.text)
    if not charts:
        raise AssertionError("The review page has no charts.")
    drawing = elapsed(lambda: [browser.get(service.url + c).raise_for_status() for c in charts])
    return response.elapsed.total_seconds(), drawing


def measure() -> Iterator[Result]:
    with demo_service() as service:
        service.start_web("serve", "--processes", 1)
        browser = signed_in(service, "approver")
        pages, charts = zip(
            *(first_opening(service, browser, lq) for lq in range(1, 6)), strict=True
        )
    yield Result("The review page of a table to 1,000,000", median(pages), "s", at_most=1)
    yield Result("Drawing all its charts, the first time", median(charts), "s")
