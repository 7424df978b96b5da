import json

import pytest

from plancatalog.management.record_check import RecordCheck
from plancatalog.schemes.examples import FOLDER
from tests.client import meters, ok
from tests.evidence.conftest import save, verify  # noqa: F401
from tests.stages.conftest import correct  # noqa: F401

GOOD = {"Q1": "-1.0", "Q2": "0.5", "Q3": "0.2"}
BEYOND = {"Q1": "-7.5", "Q2": "2.1", "Q3": "0.3"}
FAR_BEYOND = {"Q1": "-7.6", "Q2": "1.0", "Q3": "-3.4"}
TRIPLE = "(8, 0/3) (14, 1/4) (20, 3/4)"


def example(name):
    return json.loads((FOLDER / f"{name}.json").read_text())


@pytest.fixture
def put_in_force(author, approver, inspector, colleague):
    """An example, sent as it stands, but with a table that ends at 1,700 to be checked quickly."""

    def put_in_force(name, **changes):
        body = example(name) | changes
        if "table" in body and not inspector.all("tables/", name=body["table"]):
            given = example(f"tables/{body['table']}")
            given["rows"] = [given["rows"][0], given["rows"][1] | {"last": 1700}]
            table = author.propose(**given)
            ok(
                approver.post(
                    f"tables/{table['id']}/approve/", reason="Law.", accept_violations=True
                )
            )
        scheme = ok(inspector.post("schemes/", **body), 201)
        return ok(colleague.post(f"schemes/{scheme['id']}/approve/", reason="Compared."))

    yield put_in_force
    assert list(map(str, RecordCheck().problems())) == []


@pytest.fixture
def austria(put_in_force):
    return put_in_force("austria-cold-water")


@pytest.fixture
def under(inspector):
    def under(scheme, size=1679, **description):
        lot = inspector.register(meters(size), **description)
        lot.plan = ok(lot.post("plan/", scheme=scheme["name"]), 201)
        return lot

    return under


@pytest.fixture
def lot(austria, under):
    return under(austria).drawn()


def readings(sample, *errors):
    """The first items get `errors`, and the rest are good."""
    each = [*errors, *[GOOD] * len(sample)]
    return [{"identifier": i, "errors_percent": e} for i, e in zip(sample, each, strict=False)]


def measure(lot, *errors, sample=None, **body):
    return ok(lot.post("results/", items=readings(sample or lot.sample, *errors), **body), 201)


@pytest.fixture
def small_scheme(approved, put_in_force):
    """The Austrian rules with two spares, on three short stages for 70 items at LQ 35 %."""

    def small_scheme(table=None, **changes):
        rows = [{"first": 68, "last": 70, "plan": TRIPLE}]
        approved("triple", lq_percent=35, rows=rows, **table or {})
        return put_in_force("austria-cold-water", table="triple", spares=2, **changes)

    return small_scheme
