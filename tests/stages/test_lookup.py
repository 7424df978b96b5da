"""The figures are those of the method page's example: LQ 8 %, 1,663 items, 1 % nonconforming."""

import pytest

from tests.client import ok, problem
from tests.stages.conftest import DOUBLE, one_row

LOT = {"lq_percent": 8, "lot_size": 1663}


@pytest.fixture
def three_tables(approved, double):
    approved("smallest", lq_percent=8, rows=one_row("(27, 0)"))
    approved("best-single", lq_percent=8, rows=one_row("(82, 3)"))


def notations(answer):
    return [answer["notation"], *(other["notation"] for other in answer["alternatives"])]


def test_a_request_that_uses_nothing_new_never_sees_a_plan_in_stages(inspector, three_tables):
    answer = ok(inspector.get("plan/", **LOT))

    assert notations(answer) == ["(27, 0)", "(82, 3)"]
    assert "expected_loss" not in answer
    refusal = problem(inspector.get("plan/", table="double", **LOT), 404)
    assert refusal["code"] == "not_covered"
    assert "max_stages" in refusal["detail"]


def test_with_a_quality_the_least_loss_wins(inspector, three_tables):
    answer = ok(inspector.get("plan/", quality_percent=1, max_stages=2, **LOT))

    assert notations(answer) == [DOUBLE, "(82, 3)", "(27, 0)"]
    losses = [offer["expected_loss"] for offer in (answer, *answer["alternatives"])]
    assert losses == pytest.approx([56.4, 92.0, 405.5], abs=0.05)
    assert answer["acceptance_probability"] == pytest.approx(0.997, abs=0.0005)
    assert answer["expected_sample_size"] == pytest.approx(52.4, abs=0.05)
    assert notations(ok(inspector.get("plan/", quality_percent=1, **LOT)))[0] == "(82, 3)"


def test_where_tests_are_dear_the_smallest_sample_wins(inspector, three_tables):
    answer = ok(inspector.get("plan/", quality_percent=1, test_cost=50, max_stages=2, **LOT))

    assert answer["notation"] == "(27, 0)"
    assert problem(inspector.get("plan/", test_cost=50, **LOT), 400)["attr"] == "test_cost"


def test_the_old_fields_describe_the_first_stage_and_the_worst_risk(inspector, double):
    query = {"lq_percent": 8, "lot_size": 1679, "spares": 16, "max_stages": 2}

    answer = ok(inspector.get("plan/", **query))

    first, second = answer["stages"]
    assert (answer["sample_size"], answer["acceptance_number"]) == (31, 0)
    assert (first["spares"], first["rejection_number"], first["remaining_size"]) == (16, 5, 1632)
    assert (second["spares"], second["sample_size"], second["remaining_size"]) == (0, 113, 1550)
    assert second["consumer_risk"] == pytest.approx(0.050335, abs=5e-7)
    assert answer["consumer_risk"] == first["consumer_risk"] > second["consumer_risk"]
    assert answer["within_limit"] is True
    assert ok(inspector.post("plan/batch/", lots=[query]))["results"] == [answer]
