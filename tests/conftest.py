import csv
import gc
import os
from pathlib import Path

import pytest
from django.db import connection

from plancatalog.accounts.models import Authority
from plancatalog.accounts.people import add_authority, add_user
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.tables.review import review_of
from tests.client import Api, ok

DATA = Path(__file__).parent / "data"
PASSWORD = "a long test password"

_REVIEWS = {}


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", "No test may be skipped in CI."
    return report


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for test in items:
        if "_django_db_helper" in test.fixturenames or test.get_closest_marker("django_db"):
            test.add_marker("database")


def pytest_collection_finish():
    """Searching all that was imported for garbage, again and again, would take a tenth of a run."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(autouse=True)
def each_table_is_reviewed_once(monkeypatch):
    """Hundreds of tests propose the same few tables, and the review is most of their work."""

    def review(check, curves, progress):
        content = (check.criterion, *(result.row for result in check.rows))
        if content not in _REVIEWS:
            _REVIEWS[content] = review_of(check, curves, progress)
        return _REVIEWS[content]

    monkeypatch.setattr("plancatalog.tables.building.review_of", review)


class _OutsideTheTestsTransaction:
    def __getattr__(self, name):
        return getattr(connection, name)

    @property
    def in_atomic_block(self):
        return any(not block._from_testcase for block in connection.atomic_blocks)


@pytest.fixture(autouse=True)
def a_lock_needs_a_transaction_of_its_own(monkeypatch):
    """Or the one around each test would stand in for one that the service forgot."""
    monkeypatch.setattr("plancatalog.audit.log.connection", _OutsideTheTestsTransaction())


def table_rows(name):
    with (DATA / "tables" / f"{name}.csv").open() as file:
        return [
            {"first": int(row["first"]), "last": int(row["last"]), "plan": row["plan"]}
            for row in csv.DictReader(file)
        ]


@pytest.fixture
def sign_up(db):
    def sign_up(username, *roles, authority="north", **options):
        home = authority and (
            Authority.objects.filter(code=authority).first()
            or add_authority(code=authority, name=f"{authority.title()} Office", by=COMMAND_LINE)
        )
        user = add_user(
            username=username,
            authority=home,
            roles=roles,
            password=PASSWORD,
            by=COMMAND_LINE,
            **options,
        )
        return Api(user)

    return sign_up


@pytest.fixture
def author(sign_up):
    return sign_up("author", "author")


@pytest.fixture
def approver(sign_up):
    return sign_up("approver", "approver")


@pytest.fixture
def inspector(sign_up):
    return sign_up("inspector", "inspector")


@pytest.fixture
def colleague(sign_up):
    return sign_up("colleague", "inspector")


@pytest.fixture
def auditor(sign_up):
    return sign_up("auditor", "auditor")


@pytest.fixture
def outsider(sign_up):
    return sign_up("outsider", "inspector", authority="south")


@pytest.fixture
def approved(author, approver):
    def approved(name="water", **body):
        table = author.propose(name, **body)
        return ok(approver.post(f"tables/{table['id']}/approve/", reason="Reviewed."))

    return approved


@pytest.fixture
def published(approved):
    """The paper's table for LQ 2 %, in force."""
    return approved("published-lq2", rows=table_rows("published-lq2"))


@pytest.fixture
def published_lq20(approved):
    return approved("published-lq20", lq_percent=20, rows=table_rows("published-lq20"))
