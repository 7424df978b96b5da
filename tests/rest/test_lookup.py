from datetime import datetime, timedelta

import pytest
from scipy.stats import betabinom

from tests.client import ok, problem


def rows(plan):
    return [{"first": 2000, "last": 3000, "plan": plan}]


@pytest.mark.parametrize("spelling", ["2", "2.0", "2.00", "2e0"])
def test_an_lq_is_one_lq_however_it_is_written(inspector, published, spelling):
    assert ok(inspector.get("plan/", lq_percent=spelling, lot_size=160))["lq_percent"] == "2"


@pytest.mark.parametrize(
    "difference",
    [{"lq_percent": "2.0001"}, {"risk_limit_percent": 11}, {"prior_a": "0.9"}, {"prior_b": 2}],
)
def test_there_is_no_nearest_match(inspector, published, difference):
    error = problem(inspector.get("plan/", **{"lq_percent": 2, "lot_size": 160, **difference}), 404)

    assert error["code"] == "no_table"
    assert "The catalogue has LQ 2 %" in error["detail"]


def test_decimals_that_floats_cannot_hold_are_matched_exactly(inspector, approved):
    criterion = {"lq_percent": "4.17", "prior_a": "0.8501", "prior_b": "999999.9999"}
    approved(**criterion, rows=rows("(100, 0)"))

    plan = ok(inspector.get("plan/", lot_size=2500, **criterion))

    assert {key: plan[key] for key in criterion} == criterion


def test_an_unknown_table_name_is_told_the_known_ones(inspector, published):
    error = problem(inspector.get("plan/", lq_percent=2, lot_size=160, table="paper"), 404)

    assert "published-lq2" in error["detail"]


def test_the_smallest_sample_wins_then_the_highest_ac_then_the_latest(inspector, approved):
    for name, plan in [("older", "(300, 1)"), ("newer", "(300, 1)"), ("strict", "(300, 0)")]:
        approved(name, rows=rows(plan))
    approved("large", rows=rows("(400, 2)"))

    def ranking(**query):
        plan = ok(inspector.get("plan/", lq_percent=2, lot_size=2500, **query))
        return [offer["table"]["name"] for offer in [plan, *plan["alternatives"]]]

    assert ranking() == ["newer", "older", "strict", "large"]
    assert ranking(acceptance_number=0) == ["strict"]
    assert ranking(table="large") == ["large"]


def test_the_risk_is_that_of_the_worst_accepted_result(inspector, approved):
    approved(lq_percent=8, rows=[{"first": 3201, "last": 20000, "plan": "(125, 5)"}])

    plan = ok(inspector.get("plan/", lq_percent=8, lot_size=5000))

    assert plan["consumer_risk"] == pytest.approx(betabinom.sf(389, 4875, 6, 121), rel=1e-8)


def test_a_gap_between_rows_has_no_plan(inspector, approved):
    approved(rows=[{"first": 160, "last": 170, "plan": "[51, 0]"}, *rows("(300, 0)")])

    error = problem(inspector.get("plan/", lq_percent=2, lot_size=181, spares=10), 404)

    assert "171 (181 less 10 spares)" in error["detail"]
    assert "160 to 170 (Ac 0), 2000 to 3000 (Ac 0)" in error["detail"]


def test_spares_may_leave_one_item_to_test_and_one_to_remain(inspector, approved):
    # After one good item, the other is bad with probability 1/3.
    criterion = {"lq_percent": 50, "risk_limit_percent": 40}
    approved(**criterion, rows=[{"first": 2, "last": 2, "plan": "(1, 0)"}])

    plan = ok(inspector.get("plan/", **criterion, lot_size=5, spares=3))

    assert plan["consumer_risk"] == pytest.approx(1 / 3)
    assert (
        problem(inspector.get("plan/", **criterion, lot_size=5, spares=4), 400)["attr"] == "spares"
    )


def test_as_of_answers_from_the_catalogue_of_that_moment(inspector, approver, approved):
    first, second = approved(rows=rows("(300, 0)")), approved(rows=rows("(200, 0)"))
    second = ok(approver.post(f"tables/{second['id']}/withdraw/", reason="Repealed."))

    def sample(moment, microseconds=0):
        as_of = datetime.fromisoformat(moment) + timedelta(microseconds=microseconds)
        answer = inspector.get("plan/", lq_percent=2, lot_size=2500, as_of=as_of.isoformat())
        return answer.json().get("sample_size")

    assert [sample(first["approved_at"], -1), sample(first["approved_at"])] == [None, 300]
    assert [sample(second["approved_at"], -1), sample(second["approved_at"])] == [300, 200]
    assert [sample(second["ended_at"], -1), sample(second["ended_at"])] == [200, None]


def test_as_of_keeps_to_the_criterion_and_puts_the_latest_approval_first(inspector, approved):
    for name in ("older", "newer"):
        approved(name, rows=rows("(300, 0)"))
    moment = approved("lenient", lq_percent=20, rows=rows("(30, 0)"))["approved_at"]

    plan = ok(inspector.get("plan/", lq_percent=2, lot_size=2500, as_of=moment))

    assert [offer["table"]["name"] for offer in [plan, *plan["alternatives"]]] == ["newer", "older"]


def test_a_lookup_takes_three_queries_at_most(inspector, approved, django_assert_max_num_queries):
    for size in range(311, 315):
        approved(f"table-{size}", rows=rows(f"({size}, 0)"))

    with django_assert_max_num_queries(3):
        assert len(ok(inspector.get("plan/", lq_percent=2, lot_size=2500))["alternatives"]) == 3


def test_a_repeated_lookup_takes_one_query_until_the_catalogue_changes(
    inspector, approver, approved, django_assert_num_queries
):
    def offered():
        plan = ok(inspector.get("plan/", lq_percent=2, lot_size=2500))
        return [offer["table"]["name"] for offer in [plan, *plan["alternatives"]]]

    older = approved("older", rows=rows("(312, 0)"))
    assert offered() == ["older"]
    with django_assert_num_queries(1):
        assert offered() == ["older"]

    newer = approved("newer", rows=rows("(311, 0)"))
    assert offered() == ["newer", "older"]
    ok(approver.post(f"tables/{newer['id']}/withdraw/", reason="Repealed."))
    assert offered() == ["older"]
    ok(approver.post(f"tables/{older['id']}/withdraw/", reason="Repealed."))
    assert inspector.get("plan/", lq_percent=2, lot_size=2500).status_code == 404


def test_a_batch_answers_each_lot_as_a_single_lookup_would(inspector, published, published_lq20):
    lots = [
        {"lq_percent": 2, "lot_size": 170, "spares": 10},
        {"lq_percent": 2, "lot_size": 49},
        {"lq_percent": "20", "lot_size": 90},
        {"lq_percent": 2, "lot_size": 0},
        {"lq_percent": 3, "lot_size": 160},
        {"lq_percent": 2, "lot_size": 160, "spare": 1},
        {"lq_percent": 2, "lot_size": 160, "acceptance_number": 1},
        {"lq_percent": 2, "lot_size": 160, "spares": 159},
        {"lq_percent": 2, "lot_size": 160.5},
        {"lq_percent": 2, "lot_size": 1200},
    ]

    results = ok(inspector.post("plan/batch/", lots=lots))["results"]

    assert results == [inspector.get("plan/", **lot).json() for lot in lots]
    assert [result.get("sample_size") for result in results[:3]] == [109, None, 12]


@pytest.mark.parametrize("lot", [None, 7, [], {"lq_percent": [2]}, {"lq_percent": True}])
def test_a_malformed_lot_fails_alone(inspector, published, lot):
    good = {"lq_percent": 2, "lot_size": 160}

    first, bad, last = ok(inspector.post("plan/batch/", lots=[good, lot, good]))["results"]

    assert (first["sample_size"], bad["type"], last) == (109, "validation_error", first)


def test_a_batch_holds_ten_thousand_lots(inspector, published, django_assert_max_num_queries):
    lots = [{"lq_percent": 2, "lot_size": 40 + number % 1200} for number in range(10_000)]

    with django_assert_max_num_queries(3):
        assert len(ok(inspector.post("plan/batch/", lots=lots))["results"]) == 10_000
    assert problem(inspector.post("plan/batch/", lots=[*lots, lots[0]]), 400)["attr"] == "lots"
