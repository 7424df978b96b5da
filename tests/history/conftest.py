import pytest

from plancatalog.management.record_check import RecordCheck, unflagged_second_chances
from tests.client import ok
from tests.evidence.conftest import save, verify  # noqa: F401


@pytest.fixture(autouse=True)
def table_in_force_and_records_sound(approved):
    """The plan (12, 1) at LQ 31.5 %."""
    approved("lenient", lq_percent=31.5, rows=[{"first": 35, "last": 120, "plan": "(12, 1)"}])
    yield
    assert list(map(str, RecordCheck().problems())) == []
    assert list(map(str, unflagged_second_chances())) == []


@pytest.fixture
def correct(colleague):
    def correct(lot, **change):
        correction = ok(lot.post("corrections/", reason="Misread.", **change), 201)
        return ok(lot.by(colleague).post(f"corrections/{correction['id']}/confirm/"))

    return correct
