import pytest

from tests.client import meters


@pytest.fixture
def lot(inspector, approved):
    """A drawn lot of 100 with 3 spares under the plan (25, 1)."""
    approved("lenient", lq_percent=20, rows=[{"first": 60, "last": 100, "plan": "(25, 1)"}])
    return inspector.register(meters(100), reference="L-1").planned(20, spares=3).drawn()


@pytest.fixture
def withdraw(approver):
    def withdraw(lot):
        route = f"tables/{lot.plan['table']['id']}/withdraw/"
        assert approver.post(route, reason="Repealed.").status_code == 200

    return withdraw
