from math import comb

import pytest

from plancatalog.runtime import time_limit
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
    monkeypatch.setattr(time_limit, "MAX_SECONDS", -1)

    response = inspector.post("calculator/table/", lq_percent=2, first=50, last=1200)

    assert problem(response, 400)["code"] == "too_much_work"


DOUBLE = "(31, 0/5) (113, 4/5)"
LOT = {"lq_percent": 8, "lot_size": 1663, "quality_percent": 1}


def test_design_gives_the_least_loss_only_when_it_is_asked_for(calculate):
    best = calculate("design", **LOT, max_stages=2)

    assert (best["notation"], round(best["expected_loss"], 4)) == (DOUBLE, 56.3859)
    assert (best["sample_size"], round(best["consumer_risk"], 6)) == (31, 0.07067)
    assert [stage["remaining_size"] for stage in best["stages"]] == [1632, 1550]
    assert calculate("design", **LOT, max_stages=1)["notation"] == "(82, 3)"
    assert calculate("design", **LOT)["notation"] == "(65, 2)"


def test_a_plan_can_hold_at_each_stage_and_pass_too_many_bad_lots(calculate):
    given = calculate("assess", **LOT, plan="(27, 0/3) (82, 3/4)")

    assert (given["within_limit"], round(given["whole_lot_risk"], 6)) == (True, 0.156013)
    assert round(given["expected_sample_size"], 4) == 39.6213


def test_each_stage_can_have_its_own_spares(calculate):
    given = calculate("assess", lq_percent=8, lot_size=1679, plan=DOUBLE, stage_spares=[6, 10])

    assert [stage["remaining_size"] for stage in given["stages"]] == [1642, 1550]
    assert (round(given["stages"][1]["consumer_risk"], 6), given["expected_loss"]) == (
        0.050335,
        None,
    )


def test_a_table_of_double_plans_passes_the_check_of_both_risks(calculate):
    options = {"first": 1600, "last": 1700, "max_rows": 2, "quality_percent": 1, "max_stages": 2}
    table = calculate("table", lq_percent=8, **options)
    check = calculate("check", lq_percent=8, rows=table["rows"])

    assert table["mean_loss"] == pytest.approx(56.4, rel=0.05)
    assert (check["violations"], check["worst_whole_lot_risk"] <= 0.1) == (0, True)


def test_the_statutory_double_table_breaks_the_limit_in_its_second_stage(calculate):
    rows = table_rows("statutory-lq8-double")
    check = calculate("check", lq_percent=8, rows=rows)

    assert (check["violations"], check["worst_lot_size"], check["worst_stage"]) == (40, 76, 2)
    assert round(check["rows"][0]["stage_risks"][1], 6) == 0.289132
    assert round(check["worst_whole_lot_risk"], 6) == 0.128305
    broken, sound = calculate("sensitivity", lq_percent=8, rows=rows[:2])["rows"]
    assert (broken["greatest_a"], float(sound["greatest_a"]) > 1) == (None, True)


def test_the_curve_of_a_plan_in_stages_has_the_expected_sample(calculate):
    curve = calculate("curve", plan="(50, 1/4) (150, 3/4)", lot_size=200, quality_percent=5)

    [point] = (point for point in curve["points"] if point["nonconforming"] == 10)
    for figures in curve, point:
        assert round(figures["acceptance_probability"], 5) == 0.23748
        assert round(figures["expected_sample_size"], 3) == 104.361


def test_a_prior_and_an_lq_come_in_the_form_that_a_criterion_takes(calculate):
    prior = calculate("prior", tested=30, nonconforming=1, weight="0.6")

    assert (prior["prior_a"], prior["prior_b"]) == ("1.6", "18.4")
    assert calculate("lq", initial_years=6, extension_years=2)["lq_percent"] == "3.125"


@pytest.mark.parametrize(
    ("question", "body", "field"),
    [
        ("design", {"lq_percent": 8, "lot_size": 1663, "max_stages": 2}, "quality_percent"),
        ("design", LOT | {"max_stages": 3}, "max_stages"),
        (
            "design",
            LOT | {"quality_percent": 8, "test_cost": 1, "acceptance_percent": 99},
            "acceptance_percent",
        ),
        ("assess", LOT | {"plan": "(50, 1/4) (40, 4/5)"}, "plan"),
        ("assess", LOT | {"plan": DOUBLE, "spares": 1, "stage_spares": [1, 1]}, "stage_spares"),
        ("table", {"lq_percent": 8, "first": 50, "last": 90, "max_stages": 2}, "max_stages"),
        ("curve", {"lot_size": 500}, "sample_size"),
        ("curve", {"lot_size": 500, "plan": DOUBLE, "acceptance_number": 1}, "acceptance_number"),
        ("prior", {"tested": 3, "nonconforming": 4}, "nonconforming"),
        ("lq", {"initial_years": 1, "extension_years": 2}, "years_of_first_use"),
    ],
)
def test_a_refusal_names_the_field_to_change(calculate, question, body, field):
    assert [error["attr"] for error in calculate(question, 400, **body)["errors"]] == [field]


@pytest.mark.parametrize(
    ("question", "sizes"), [("design", {"lot_size": 1663}), ("table", {"first": 50, "last": 1200})]
)
def test_a_search_that_runs_out_of_time_is_abandoned(calculate, monkeypatch, question, sizes):
    monkeypatch.setattr(time_limit, "MAX_SECONDS", -1)

    refusal = calculate(question, 400, lq_percent=8, quality_percent=1, max_stages=2, **sizes)

    assert refusal["errors"][0]["code"] == "too_much_work"
