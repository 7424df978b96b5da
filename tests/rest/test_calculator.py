from math import comb

import pytest

from api.views import calculator
from tests.client import ok, problem
from tests.conftest import table_rows


@pytest.fixture
def calculate(sign_up):
    anyone = sign_up("anyone")

    def calculate(question, status=200, **body):
        answer = ok(anyone.post(f"calculator/{question}/", **body), status)
        assert status != 200 or answer["approved"] is False
        return answer

    return calculate


def test_iso_plan_meets_its_own_risk_and_breaks_ours(calculate):
    answer = calculate("risk", lq_percent=2, lot_size=90, sample_size=50)

    assert answer["consumer_risk"] == pytest.approx(40 / 91, rel=1e-9)
    assert answer["whole_lot_risk"] == pytest.approx(comb(88, 50) / comb(90, 50), rel=1e-9)
    assert (answer["within_limit"], answer["remaining_size"]) == (False, 40)


def test_a_risk_equal_to_the_limit_is_within_it(calculate):
    answer = calculate("risk", lq_percent=2, lot_size=49, sample_size=44)

    assert (answer["consumer_risk"], answer["within_limit"]) == (0.1, True)


def test_a_sample_that_all_failed_has_a_risk_but_is_no_plan(calculate):
    answer = calculate("risk", lq_percent=2, lot_size=4, sample_size=3, nonconforming=3)

    assert (answer["consumer_risk"], answer["whole_lot_risk"]) == (pytest.approx(4 / 5), None)


@pytest.mark.parametrize(
    ("question", "notation"),
    [
        ({"lq_percent": 2, "lot_size": 170, "spares": 10}, "(109, 0)"),
        ({"lq_percent": 2, "lot_size": 8}, None),
        ({"lq_percent": 8, "lot_size": 5000, "quality_percent": 2}, "(98, 4)"),
    ],
)
def test_design_gives_the_least_plan(calculate, question, notation):
    assert calculate("design", **question)["notation"] == notation


def test_a_free_table_beats_the_papers(calculate):
    table = calculate("table", lq_percent=20, first=17, last=90, max_rows=7, max_excess=2)

    assert table["total_excess"] == 47


def test_the_statutory_table_breaks_the_limit_in_two_rows(calculate):
    check = calculate("check", lq_percent=8, rows=table_rows("statutory-lq8"))

    assert [row["violations"] for row in check["rows"]] == [145, 2000, 0, 0]
    assert (round(check["worst_risk"], 6), check["worst_lot_size"]) == (0.347158, 62)


def test_the_curve_agrees_with_jasp(calculate):
    plan = {"lot_size": 1000, "sample_size": 67, "acceptance_number": 6}

    curve = calculate("curve", **plan, quality_percent=15)

    assert round(curve["acceptance_probability"], 4) == 0.0994
    assert curve["points"][0] == {
        "nonconforming": 0,
        "quality_percent": 0,
        "acceptance_probability": 1,
    }


def test_sensitivity_agrees_with_the_least_lot_sizes(calculate):
    harsher = calculate("sensitivity", lq_percent=2, prior_a="1.1", remaining_size=51)
    rows = [{"first": 100, "last": 159, "plan": "[51, 0]"}]
    rows.append({"first": 170, "last": 215, "plan": "[51, 0]"})
    broken, sound = calculate("sensitivity", lq_percent=2, rows=rows)["rows"]

    assert harsher["least_lot_size"] == 170
    assert broken["greatest_a"] is None
    assert 1.1 <= float(sound["greatest_a"]) < 1.12


def test_a_large_table_is_sent_to_the_workers_at_once(calculate):
    [error] = calculate("table", 400, lq_percent=2, first=50, last=2_000_000)["errors"]

    assert (error["code"], error["attr"]) == ("too_much_work", "last")
    assert "POST tables/" in error["detail"]


def test_work_that_runs_out_of_time_is_abandoned(inspector, monkeypatch):
    monkeypatch.setattr(calculator, "MAX_SECONDS", -1)

    response = inspector.post("calculator/table/", lq_percent=2, first=50, last=1200)

    assert problem(response, 400)["code"] == "too_much_work"
