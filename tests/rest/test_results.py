from datetime import date

import pytest
from scipy.stats import betabinom

from plancatalog.evidence.sampling_rules import what_is_due
from plancatalog.values.plans import SamplingPlan
from plancatalog.values.results import Counts
from tests.client import item_results, meters, ok, problem


def test_a_lot_is_accepted_only_when_its_last_result_is_in(lot):
    partial = ok(lot.report(passed=lot.sample[:23], failed=lot.sample[23:24]), 201)
    assert (partial["verdict"], partial["outstanding"], partial["state"]) == (None, 1, "drawn")

    outcome = ok(lot.report(passed=lot.sample[24:], valid_until="2199-12-31"), 201)

    assert (outcome["verdict"], outcome["valid_until"]) == ("accepted", "2199-12-31")
    # 72 remain, and 20 % of them is 15 rounded up.
    assert outcome["consumer_risk"] == pytest.approx(betabinom.sf(14, 72, 2, 25), rel=1e-9)
    assert outcome["receipt"] == lot.show()["receipt"]
    assert problem(lot.report(passed=lot.sample), 409)["code"] == "wrong_state"


def test_the_recorded_risk_is_that_of_the_actual_result(lot):
    outcome = ok(lot.report(passed=lot.sample), 201)

    assert outcome["consumer_risk"] == pytest.approx(betabinom.sf(14, 72, 1, 26), rel=1e-9)


def test_a_lot_is_rejected_as_soon_as_failures_exceed_ac(lot):
    outcome = ok(lot.report(failed=lot.sample[:2], valid_until="2199-12-31"), 201)

    assert (outcome["verdict"], outcome["tested"], outcome["valid_until"]) == ("rejected", 2, None)


def test_counts_reject_early_too(inspector, published):
    lot = inspector.register(lot_size=160).planned()

    assert problem(lot.post("results/", tested=1, nonconforming=2), 400)["attr"] == "nonconforming"
    assert problem(lot.post("results/", tested=110, nonconforming=2), 400)["attr"] == "tested"
    assert ok(lot.post("results/", tested=20, nonconforming=1), 201)["verdict"] == "rejected"


def test_more_items_than_the_plan_asks_for_give_no_acceptance(inspector, published):
    plan = ok(inspector.get("plan/", lq_percent=2, lot_size=160))

    assert SamplingPlan.from_json(plan).decide([Counts(110, 0)]).verdict is None
    assert what_is_due(plan, [{"tested": 110, "nonconforming": 0}]).verdict is None


def test_a_result_outside_the_sample_spoils_the_whole_request(lot):
    error = problem(lot.report(passed=[*lot.sample[:5], lot.spares[0]]), 400)

    assert error["code"] == "not_in_sample"
    assert lot.show()["tested"] == 0


def test_a_replaced_item_gives_way_to_its_spare(lot):
    ok(lot.post("replacements/", identifier=lot.sample[0], reason="not_found", note="Gone."), 201)

    assert problem(lot.report(passed=lot.sample), 400)["code"] == "not_in_sample"
    assert ok(lot.report(passed=[*lot.sample[1:], lot.spares[0]]), 201)["verdict"] == "accepted"


def test_a_result_may_be_repeated_among_new_ones_but_not_contradicted(lot):
    ok(lot.report(failed=lot.sample[:1]), 201)

    assert problem(lot.report(failed=lot.sample[:1]), 409)["code"] == "already_recorded"
    assert problem(lot.report(passed=lot.sample), 409)["code"] == "contradicts_record"
    outcome = ok(lot.report(failed=lot.sample[:1], passed=lot.sample[1:3]), 201)
    assert (outcome["tested"], outcome["nonconforming"], len(outcome["warnings"])) == (3, 1, 1)


@pytest.mark.parametrize("result", [0, 1, "pass", "false", "", None])
def test_a_result_in_json_is_true_or_false(lot, result):
    response = lot.post("results/", items=[{"identifier": lot.sample[0], "conforming": result}])

    assert problem(response, 400)["attr"] == "items.0.conforming"


def test_one_item_cannot_have_two_results_in_one_request(lot):
    response = lot.post("results/", items=item_results(lot.sample[:1]) * 2)

    assert problem(response, 400)["code"] == "duplicate_identifier"


def test_counts_and_item_results_each_have_their_kind_of_lot(inspector, lot):
    undrawn = inspector.register(meters(60, first=500)).planned(20)

    counts = lot.post("results/", tested=25, nonconforming=0)

    assert problem(counts, 409)["code"] == "item_results_needed"
    assert problem(undrawn.report(passed=["00000500"]), 409)["code"] == "draw_needed"


def test_files_arrive_as_the_laboratory_gets_through_them(lot):
    german = "Zählernummer;Ergebnis\r\n" + "".join(f"{int(i)};i.O.\r\n" for i in lot.sample[:20])
    digits = "identifier,result\n" + "".join(f"{item},1\n" for item in lot.sample[20:])

    first = ok(lot.upload("results/", german.encode("cp1252")), 201)
    assert (first["tested"], len(first["warnings"])) == (20, 1)
    assert lot.upload("results/", digits.encode()).status_code == 400
    rehearsal = ok(lot.upload("results/", digits.encode(), conforming_value="0", dry_run="true"))
    assert (rehearsal["verdict"], rehearsal["receipt"]) == ("rejected", None)

    outcome = ok(lot.upload("results/?conforming_value=1", digits.encode()), 201)
    assert (outcome["verdict"], outcome["nonconforming"]) == ("accepted", 0)


def test_validity_cannot_end_in_the_past(lot):
    response = lot.report(passed=lot.sample, valid_until="2020-12-31")

    assert problem(response, 400)["attr"] == "valid_until"


def test_validity_can_end_today(lot, monkeypatch):
    monkeypatch.setattr("django.utils.timezone.localdate", lambda: date(2199, 12, 31))

    assert ok(lot.report(passed=lot.sample, valid_until="2199-12-31"), 201)["verdict"] == "accepted"


def test_a_lot_with_results_is_closed_and_never_cancelled(lot):
    ok(lot.report(failed=lot.sample[:1]), 201)

    assert problem(lot.post("cancel/", reason="Looks bad."), 409)["code"] == "testing_started"
    closed = ok(lot.post("close/", reason="The laboratory burnt down."))
    assert (closed["state"], closed["verdict"], closed["nonconforming"]) == ("incomplete", None, 1)


def test_a_lot_closed_without_results_cannot_be_cancelled_afterwards(lot):
    ok(lot.post("close/", reason="No access."))

    assert problem(lot.post("cancel/", reason="Never mind."), 409)["code"] == "wrong_state"


@pytest.mark.parametrize("failures", [0, 2])
def test_closing_cannot_hide_a_verdict(lot, failures):
    items = item_results(lot.sample[failures:], lot.sample[:failures])

    assert problem(lot.post("close/", reason="No.", items=items), 409)["code"] == "verdict_due"
    assert lot.show()["tested"] == 0


def test_no_lot_is_accepted_under_a_withdrawn_table(lot, withdraw):
    withdraw(lot)

    assert problem(lot.report(passed=lot.sample), 409)["code"] == "table_withdrawn"
    closed = ok(lot.post("close/", reason="Table withdrawn.", items=item_results(lot.sample)))
    assert (closed["state"], closed["tested"]) == ("incomplete", 25)


def test_a_withdrawn_table_can_still_reject(lot, withdraw):
    withdraw(lot)

    assert ok(lot.report(failed=lot.sample[:2]), 201)["verdict"] == "rejected"


def test_a_withdrawal_does_not_let_closing_hide_a_rejection(lot, withdraw):
    withdraw(lot)

    closing = lot.post("close/", reason="Withdrawn.", items=item_results(failed=lot.sample[:2]))

    assert problem(closing, 409)["code"] == "verdict_due"


def test_a_lot_goes_on_under_a_superseded_table(lot, approved):
    approved("lenient", lq_percent=20, rows=[{"first": 60, "last": 100, "plan": "(26, 1)"}])

    assert ok(lot.report(passed=lot.sample), 201)["verdict"] == "accepted"
    assert lot.show()["plan"]["table_state"] == "superseded"
