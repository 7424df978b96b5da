import pytest

from plancatalog.management.record_check import RecordCheck
from tests.client import meters, ok
from tests.evidence.conftest import save, verify  # noqa: F401

DOUBLE = "(31, 0/5) (113, 4/5)"


def one_row(plan):
    return [{"first": 1660, "last": 1680, "plan": plan}]


@pytest.fixture
def double(approved):
    yield approved("double", lq_percent=8, rows=one_row(DOUBLE))
    assert list(map(str, RecordCheck().problems())) == []


@pytest.fixture
def lot(inspector, double):
    """1,679 items with 16 spares, and the first stage drawn."""
    return inspector.register(meters(1679)).planned(8, spares=16, max_stages=2).drawn()


def results(lot, failures, sample=None, **body):
    sample = sample or lot.sample
    return ok(lot.report(failed=sample[:failures], passed=sample[failures:], **body), 201)


@pytest.fixture
def second_stage(lot):
    """Two failures in the first stage, and the second drawn."""
    results(lot, 2)
    lot.first_sample, lot.first_spares, lot.first_draw = lot.sample, lot.spares, lot.draw
    return lot.drawn(witness_seed="2 5 6")


@pytest.fixture
def correct(colleague):
    def correct(lot, **change):
        correction = ok(lot.post("corrections/", reason="Misread.", **change), 201)
        ok(lot.by(colleague).post(f"corrections/{correction['id']}/confirm/"))
        return lot.show()

    return correct
