import pytest

from plancatalog.management.record_check import RecordCheck
from tests.client import item_results, meters, ok, problem


@pytest.fixture(autouse=True)
def the_log_still_explains_everything(db):
    yield
    assert list(RecordCheck().problems()) == []


def propose(lot, passed=(), failed=(), **body):
    if passed or failed:
        body["items"] = item_results(passed, failed)
    return lot.post("corrections/", reason="Misread protocol.", **body)


def confirm(lot, correction, by):
    return lot.by(by).post(f"corrections/{correction['id']}/confirm/")


def test_a_correction_needs_a_second_person_and_keeps_both_versions(lot, inspector, colleague):
    wrong = lot.sample[0]
    ok(lot.report(failed=lot.sample[:2], passed=lot.sample[2:]), 201)
    correction = ok(propose(lot, passed=[wrong], valid_until="2199-12-31"), 201)
    assert problem(confirm(lot, correction, inspector), 403)["code"] == "own_correction"
    assert lot.show()["state"] == "rejected"

    ok(confirm(lot, correction, colleague))

    shown = lot.show()
    assert (shown["state"], shown["nonconforming"]) == ("accepted", 1)
    assert shown["valid_until"] == "2199-12-31"
    [kept] = ok(lot.get("corrections/"))["results"]
    assert (kept["before"]["items"], kept["after"]["items"]) == ({wrong: False}, {wrong: True})
    assert (kept["proposed_by"], kept["settled_by"]) == ("inspector", "colleague")
    verdicts = [entry["data"]["verdict"] for entry in inspector.all("audit/", action="lot.decided")]
    assert verdicts == ["rejected", "accepted"]
    assert problem(confirm(lot, correction, colleague), 409)["code"] == "wrong_state"


def test_a_correction_is_reached_only_through_its_own_lot(lot, outsider):
    ok(lot.report(failed=lot.sample[:2]), 201)
    correction = ok(propose(lot, passed=lot.sample[:1]), 201)

    refusal = confirm(outsider.register(), correction, outsider)

    assert problem(refusal, 404)["code"] == "not_found"


def test_undoing_an_early_rejection_reopens_the_lot(lot, colleague):
    ok(lot.report(failed=lot.sample[:2]), 201)
    struck_out = [{"identifier": lot.sample[0], "conforming": None}]

    ok(confirm(lot, ok(propose(lot, items=struck_out), 201), colleague))

    shown = lot.show()
    assert (shown["state"], shown["tested"], shown["consumer_risk"]) == ("drawn", 1, None)
    assert ok(lot.report(passed=[lot.sample[0], *lot.sample[2:]]), 201)["verdict"] == "accepted"


def test_corrected_counts_can_take_an_acceptance_back(inspector, colleague, published):
    lot = inspector.register(lot_size=160).planned()
    ok(lot.post("results/", tested=109, nonconforming=0, valid_until="2199-12-31"), 201)
    assert problem(propose(lot, tested=110, nonconforming=0), 400)["code"] == "wrong_sample_size"

    ok(confirm(lot, ok(propose(lot, tested=109, nonconforming=1), 201), colleague))

    assert (lot.show()["state"], lot.show()["valid_until"]) == ("rejected", None)


def test_reopened_counts_can_only_grow(inspector, colleague, published):
    lot = inspector.register(meters(160)).planned()
    ok(lot.post("results/", tested=20, nonconforming=1), 201)
    ok(confirm(lot, ok(propose(lot, tested=20, nonconforming=0), 201), colleague))

    assert problem(lot.post("draw/"), 409)["code"] == "testing_started"
    shrunk = lot.post("results/", tested=5, nonconforming=1)
    assert problem(shrunk, 409)["code"] == "contradicts_record"
    assert ok(lot.post("results/", tested=109, nonconforming=0), 201)["verdict"] == "accepted"


def test_later_counts_cannot_drop_a_recorded_failure(lot, inspector, colleague):
    counted = inspector.register(lot_size=100).planned(20)
    ok(counted.post("results/", tested=10, nonconforming=2), 201)
    ok(confirm(counted, ok(propose(counted, tested=10, nonconforming=1), 201), colleague))

    spotless = counted.post("results/", tested=25, nonconforming=0)

    assert problem(spotless, 409)["code"] == "contradicts_record"


def test_striking_out_every_result_does_not_free_the_sample(lot, colleague):
    ok(lot.report(failed=lot.sample[:1]), 201)
    struck_out = [{"identifier": lot.sample[0], "conforming": None}]
    ok(confirm(lot, ok(propose(lot, items=struck_out), 201), colleague))

    swap = lot.post("replacements/", identifier=lot.sample[0], reason="damaged", note="Cracked.")

    assert problem(swap, 409)["code"] == "testing_started"


def test_a_declined_correction_changes_nothing_and_makes_room(lot, colleague):
    ok(lot.report(failed=lot.sample[:2]), 201)
    correction = ok(propose(lot, passed=lot.sample[:1]), 201)
    assert problem(propose(lot, passed=lot.sample[1:2]), 409)["code"] == "correction_pending"

    ok(lot.by(colleague).post(f"corrections/{correction['id']}/decline/", reason="It failed."))

    assert lot.show()["state"] == "rejected"
    ok(propose(lot, passed=lot.sample[1:2]), 201)


def test_a_correction_must_change_a_record_that_exists(lot):
    assert problem(propose(lot, passed=lot.sample[:1]), 409)["code"] == "nothing_to_correct"
    ok(lot.report(passed=lot.sample[:1]), 201)

    assert problem(propose(lot, passed=lot.sample[:1]), 409)["code"] == "nothing_to_correct"
    assert problem(propose(lot, passed=lot.spares[:1]), 400)["code"] == "not_in_sample"
    assert problem(propose(lot, valid_until="2199-12-31"), 400)["attr"] == "valid_until"


def test_a_correction_cannot_end_validity_in_the_past(lot):
    ok(lot.report(passed=lot.sample), 201)

    assert problem(propose(lot, valid_until="2020-12-31"), 400)["attr"] == "valid_until"


def test_a_correction_lapses_if_the_record_moves_on(lot, colleague):
    ok(lot.report(passed=lot.sample[:1]), 201)
    correction = ok(propose(lot, passed=lot.sample[1:2]), 201)
    ok(lot.report(failed=lot.sample[1:2]), 201)

    assert problem(confirm(lot, correction, colleague), 409)["code"] == "correction_outdated"


def test_no_correction_accepts_a_lot_under_a_withdrawn_table(lot, colleague, withdraw):
    ok(lot.report(failed=lot.sample[:2], passed=lot.sample[2:]), 201)
    withdraw(lot)

    ok(confirm(lot, ok(propose(lot, passed=lot.sample[:1]), 201), colleague))

    assert (lot.show()["verdict"], lot.show()["nonconforming"]) == (None, 1)
    assert ok(lot.post("close/", reason="Table withdrawn."))["state"] == "incomplete"


def test_an_acceptance_from_before_the_withdrawal_survives_a_correction(lot, colleague, withdraw):
    ok(lot.report(passed=lot.sample), 201)
    withdraw(lot)

    ok(confirm(lot, ok(propose(lot, valid_until="2199-12-31"), 201), colleague))

    assert (lot.show()["verdict"], lot.show()["valid_until"]) == ("accepted", "2199-12-31")


def test_a_correction_can_show_that_an_incomplete_lot_had_failed(lot, colleague):
    ok(lot.report(passed=lot.sample[:3]), 201)
    ok(lot.post("close/", reason="No access."))

    ok(confirm(lot, ok(propose(lot, failed=lot.sample[:2]), 201), colleague))

    assert (lot.show()["state"], lot.show()["closing_reason"]) == ("rejected", "")


def test_a_lot_is_not_rejected_behind_the_back_of_its_successor(lot, inspector):
    ok(lot.report(passed=lot.sample), 201)
    inspector.register(previous_lot=lot.id)

    assert problem(propose(lot, failed=lot.sample[:2]), 409)["code"] == "item_in_open_lot"
