"""No lot gets a second chance unseen, whether by a correction or under another name."""

import pytest

from plancatalog.management.record_check import RecordCheck
from tests.client import item_results, meters, ok, problem


@pytest.fixture(autouse=True)
def the_log_still_explains_everything(db):
    yield
    assert list(RecordCheck().problems()) == []


@pytest.fixture
def correct(colleague):
    def correct(lot, **change):
        correction = ok(lot.post("corrections/", reason="Misread.", **change), 201)
        return ok(lot.by(colleague).post(f"corrections/{correction['id']}/confirm/"))

    return correct


@pytest.fixture
def accepted_twice(lot, inspector):
    ok(lot.report(passed=lot.sample), 201)
    later = inspector.register(previous_lot=lot.id).planned(20).drawn()
    ok(later.report(passed=later.sample), 201)
    return later


def test_a_given_up_lot_is_not_accepted_once_its_items_were_sampled_again(lot, inspector):
    ok(lot.report(passed=lot.sample[:1]), 201)
    ok(lot.post("close/", reason="No access."))
    again = inspector.register(sorted(set(meters(100)) - {lot.sample[0]})).planned(20).drawn()

    def complete(items):
        return problem(lot.post("corrections/", reason="Found.", items=item_results(items)), 409)

    assert complete(lot.sample[1:2])["code"] == "item_in_open_lot"
    ok(again.report(failed=again.sample[:2]), 201)
    assert complete(lot.sample[1:])["code"] == "sampled_since"


def test_an_earlier_lot_does_not_stand_in_the_way_of_a_correction(accepted_twice, correct):
    later = accepted_twice
    correct(later, items=item_results(failed=later.sample[:2]))

    assert correct(later, items=item_results(later.sample[:2]))["lot_state"] == "accepted"


@pytest.mark.parametrize(("result", "state"), [(False, "rejected"), (None, "incomplete")])
def test_taking_an_acceptance_back_flags_the_next_period(
    lot, accepted_twice, correct, result, state
):
    items = [{"identifier": item, "conforming": result} for item in lot.sample[:2]]

    answer = correct(lot, items=items)

    assert (answer["lot_state"], answer["lot_receipt"]) == (state, lot.show()["receipt"])
    assert accepted_twice.show()["redraw_of"] == [lot.id]


def test_nothing_is_built_on_a_lot_while_its_results_are_in_doubt(lot, inspector, colleague):
    ok(lot.report(passed=lot.sample[:2]), 201)
    doubt = {"reason": "These failed.", "items": item_results(failed=lot.sample[:2])}
    correction = ok(lot.by(colleague).post("corrections/", **doubt), 201)

    assert problem(lot.report(passed=lot.sample[2:]), 409)["code"] == "correction_pending"

    ok(lot.post(f"corrections/{correction['id']}/decline/", reason="They passed."))
    ok(lot.report(passed=lot.sample[2:]), 201)
    ok(lot.by(colleague).post("corrections/", **doubt), 201)
    following = inspector.post("lots/", reference="next", previous_lot=lot.id)
    assert problem(following, 409)["code"] == "correction_pending"


@pytest.mark.parametrize(("shared", "flagged"), [(50, False), (51, True)])
def test_a_rejected_list_is_recognised_under_another_model(
    lot, inspector, outsider, shared, flagged
):
    ok(lot.report(failed=lot.sample[:2]), 201)
    items = meters(shared) + meters(200, first=1000)

    assert inspector.register(items, model="respelt").show()["redraw_of"] == [lot.id] * flagged
    assert outsider.register(items, model="respelt").show()["redraw_of"] == []


def test_a_flag_outlives_the_list_that_raised_it(lot, inspector):
    ok(lot.post("cancel/", reason="Unlucky."))
    again = inspector.register(meters(100))

    assert len(ok(again.put("items/", identifiers=meters(100, first=500)))["warnings"]) == 1


def test_a_decimal_mark_tells_models_apart(inspector):
    inspector.register(meters(5), model="Q3 2.5")
    inspector.register(meters(5), model="Q3 25")

    same = inspector.register(model="q3-2,5").put("items/", identifiers=meters(5))

    assert problem(same, 409)["code"] == "item_in_open_lot"


def test_the_next_periods_list_can_shrink_but_not_grow(lot, inspector):
    ok(lot.report(passed=lot.sample), 201)
    following = inspector.register(previous_lot=lot.id)
    remaining = sorted(set(meters(100)) - {*lot.sample, *lot.spares})

    for stranger in ("999", lot.spares[0]):
        refusal = following.put("items/", identifiers=[*remaining, stranger])
        assert problem(refusal, 409)["code"] == "not_in_remainder"
    assert ok(following.put("items/", identifiers=remaining[1:]))["count"] == 71


def test_a_wrong_date_can_be_removed(lot, correct):
    ok(lot.report(passed=lot.sample, valid_until="2199-12-31"), 201)

    correct(lot, valid_until=None)

    assert (lot.show()["verdict"], lot.show()["valid_until"]) == ("accepted", None)


def test_a_superseded_table_that_proves_faulty_can_be_withdrawn(lot, approved, approver, withdraw):
    newer = approved("lenient", lq_percent=20, rows=[{"first": 60, "last": 100, "plan": "(26, 1)"}])

    withdraw(lot)

    assert problem(lot.report(passed=lot.sample), 409)["code"] == "table_withdrawn"
    older = ok(approver.get(f"tables/{lot.plan['table']['id']}/"))
    assert (older["state"], older["ended_at"]) == ("withdrawn", newer["approved_at"])
    assert ok(approver.get("plan/", lq_percent=20, lot_size=60))["sample_size"] == 26
