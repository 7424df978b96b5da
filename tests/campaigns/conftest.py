import pytest

from plancatalog.campaigns import tasks
from plancatalog.management.record_check import RecordCheck
from tests.campaigns.made_up import SCHEME, as_csv, export
from tests.campaigns.records import put_scheme_in_force
from tests.client import content, ok
from tests.evidence.conftest import save, verify  # noqa: F401


class Campaign:
    """One campaign's routes. Each step has run by the time that it returns."""

    def __init__(self, api, campaign_id):
        self.api, self.id, self.route = api, campaign_id, f"campaigns/{campaign_id}/"

    def lots(self):
        return {lot["reference"]: lot for lot in ok(self.api.get(self.route))["lots"]}

    def column(self, name):
        return [lot[name] for lot in self.lots().values()]

    def codes(self):
        return [[error["code"] for error in errors] for errors in self.column("errors")]

    def order(self, step, **body):
        return ok(self.api.post(f"{self.route}{step}/", **body), 202)["queued"]

    def drawn(self):
        self.order("plan")
        self.order("draw")
        return self

    def pick_list(self, **query):
        return content(self.api.get(f"{self.route}pick-list/", **query))

    def upload(self, step, file, **fields):
        return self.api.upload("POST", f"{self.route}{step}/", file, **fields)

    def report(self, rows, columns=None, **fields):
        return ok(self.upload("results", as_csv(rows, columns), **fields), 202)


@pytest.fixture
def no_worker(monkeypatch):
    monkeypatch.setattr(tasks.dispatcher, "dispatch", lambda campaign_id: None)


@pytest.fixture
def scheme(author, approver, inspector):
    put_scheme_in_force()
    yield SCHEME
    assert list(map(str, RecordCheck().problems())) == []


@pytest.fixture
def start(inspector, scheme):
    def start(file, name="Water", **fields):
        sent = inspector.upload(
            "POST", "campaigns/", file, **{"name": name, "scheme": scheme} | fields
        )
        return Campaign(inspector, ok(sent, 202)["id"])

    return start


@pytest.fixture
def campaign(start):
    return start(export([12, 13, 14]))
