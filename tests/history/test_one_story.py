"""REST, page, report, dossier and `verify` tell the same story of a meter and its lots."""

import io

import pytest
from django.test import Client
from pypdf import PdfReader

from tests.client import content, item_results, meters, ok, problem

LQ = 31.5
FLAGGED = "lot is flagged"


@pytest.fixture
def tellings(inspector, save, verify):
    """What each place says of a lot."""
    browser = Client()
    browser.force_login(inspector.user, "django.contrib.auth.backends.ModelBackend")

    def tellings(lot):
        report = PdfReader(io.BytesIO(content(lot.get("report/"))))
        texts = [
            " ".join(caution["detail"] for caution in lot.show().get("cautions", ())),
            content(browser.get(f"/admin/lots/{lot.id}/")).decode().replace("&#x27;", "'"),
            " ".join(page.extract_text() for page in report.pages),
            verify(save(lot.dossier()), status=0),
        ]
        return [" ".join(text.split()) for text in texts]

    return tellings


@pytest.fixture
def says(tellings):
    def says(lot, words):
        [answer] = {words in text for text in tellings(lot)}
        return answer

    return says


def accept(lot, **body):
    assert ok(lot.report(passed=lot.sample, **body), 201)["verdict"] == "accepted"
    return lot


def reject(lot):
    assert ok(lot.report(failed=lot.sample[:2]), 201)["verdict"] == "rejected"
    return lot


def remainder(lot, items):
    return sorted(set(items) - {*lot.sample, *lot.spares})


def meter(api, identifier):
    [found] = api.all("meters/", identifier=identifier)
    return found


def test_a_meters_lots_are_in_the_order_in_which_they_listed_it(inspector):
    second = inspector.register()
    first = accept(inspector.register(meters(60)).planned(LQ).drawn(), valid_until="2199-12-31")
    ok(second.put("items/", identifiers=remainder(first, meters(60))))
    reject(second.planned(LQ).drawn())

    failed = meter(inspector, second.sample[0])
    left = meter(inspector, remainder(second, remainder(first, meters(60)))[0])

    assert (failed["status"], failed["valid_until"]) == ("tested_nonconforming", None)
    assert (left["status"], left["valid_until"]) == ("rejected", None)
    assert [part["lot"]["id"] for part in left["history"]] == [second.id, first.id]


def test_a_failed_test_that_comes_to_light_late_outweighs_a_later_acceptance(inspector, correct):
    first = inspector.register(meters(60)).planned(LQ).drawn()
    ok(first.report(passed=first.sample[:1]), 201)
    ok(first.post("close/", reason="No access."))
    second = inspector.register(sorted(set(meters(60)) - {first.sample[0]})).planned(LQ).drawn()
    accept(second, valid_until="2199-12-31")
    late = remainder(second, first.sample[1:])[0]

    correct(first, items=item_results(failed=[late]))

    found = meter(inspector, late)
    assert (found["status"], found["valid_until"]) == ("tested_nonconforming", None)


@pytest.mark.parametrize("order", ["reject first", "accept first", "never record"])
def test_two_open_lots_of_the_same_meters_give_no_second_chance_unseen(inspector, says, order):
    unlucky = inspector.register(meters(60), model="WZ Q3").planned(LQ).drawn()
    lucky = inspector.register(model="WZ Q3 R80")
    [warning] = ok(lucky.put("items/", identifiers=meters(60)))["warnings"]
    assert "cancel one of the two lots" in warning
    lucky.planned(LQ).drawn()

    if order == "reject first":
        reject(unlucky)
    accept(lucky)
    if order == "accept first":
        reject(unlucky)

    assert lucky.show()["redraw_of"] == [unlucky.id]
    assert says(lucky, FLAGGED)


def test_an_acceptance_is_not_flagged_by_what_the_next_period_finds(inspector, says, correct):
    first = accept(inspector.register(meters(60)).planned(LQ).drawn())
    respelt = inspector.register(remainder(first, meters(60)), model="respelt").planned(LQ).drawn()
    correct(first, valid_until="2199-12-31")

    reject(respelt)

    assert not says(first, FLAGGED)


def test_a_lot_given_up_with_counts_flags_its_meters(inspector, says):
    first = inspector.register(meters(60)).planned(LQ)
    ok(first.post("close/", reason="Looks bad.", tested=3, nonconforming=1))

    assert says(inspector.register(meters(60)), FLAGGED)


@pytest.mark.parametrize(
    "respell", [lambda item: item.lstrip("0"), lambda item: f"0{item[:4]}-{item[4:]}"]
)
def test_a_rejected_list_is_recognised_in_another_spelling(inspector, says, respell):
    first = reject(inspector.register(meters(60)).planned(LQ).drawn())

    again = inspector.register([*map(respell, meters(3)), *meters(60, first=500)])

    assert again.show()["redraw_of"] == [first.id]
    assert says(again, FLAGGED)


@pytest.mark.parametrize(("number", "flagged"), [("at 2026-017", True), ("AT 202/617", False)])
def test_a_rejected_lot_is_recognised_by_its_official_number(
    inspector, outsider, says, number, flagged
):
    reject(inspector.register(meters(60), official_number="AT 2026/17").planned(LQ).drawn())

    by_size = inspector.register(lot_size=60, official_number=number)

    assert says(by_size, FLAGGED) == flagged
    assert outsider.register(lot_size=60, official_number=number).show()["redraw_of"] == []


def test_a_flag_from_a_correction_reaches_the_later_lots_dossier(inspector, says, correct):
    first = accept(inspector.register(meters(60), reference="earlier one").planned(LQ).drawn())
    second = accept(inspector.register(previous_lot=first.id).planned(LQ).drawn())
    assert not says(second, FLAGGED)

    correct(first, items=item_results(failed=first.sample[:2]))

    assert says(second, FLAGGED)
    assert "earlier one" not in str(second.dossier())


def test_the_next_period_can_start_again_without_the_meters_tested_since(inspector, says):
    first = accept(inspector.register(meters(60)).planned(LQ).drawn())
    given_up = inspector.register(previous_lot=first.id).planned(LQ).drawn()
    ok(given_up.report(passed=given_up.sample[:1]), 201)
    ok(given_up.post("close/", reason="No access."))

    answer = ok(inspector.post("lots/", reference="again", previous_lot=first.id), 201)

    listed = [item["identifier"] for item in inspector.all(f"lots/{answer['id']}/items/")]
    assert set(listed) == set(remainder(first, meters(60))) - {given_up.sample[0]}
    assert "has been tested since" in answer["warnings"][0]
    assert answer["redraw_of"] == [given_up.id]


def test_a_period_cannot_be_skipped(inspector):
    first = accept(inspector.register(meters(60)).planned(LQ).drawn())
    accept(inspector.register(reference="B", previous_lot=first.id).planned(LQ).drawn())

    error = problem(inspector.post("lots/", reference="C", previous_lot=first.id), 409)

    assert error["code"] == "item_tested"
    assert "Start the next period from lot B." in error["detail"]


def test_no_correction_puts_a_tested_meter_into_an_open_lot(inspector):
    first = inspector.register(meters(60)).planned(LQ).drawn()
    struck, added = first.sample[:2]
    ok(first.report(passed=[struck]), 201)
    ok(first.post("close/", reason="No access."))
    inspector.register(sorted(set(meters(60)) - {struck}))

    swap = [{"identifier": struck, "conforming": None}, {"identifier": added, "conforming": False}]
    refusal = first.post("corrections/", reason="Mixed up.", items=swap)

    assert problem(refusal, 409)["code"] == "item_in_open_lot"


def test_no_list_takes_meters_whose_results_are_in_doubt(inspector, colleague):
    first = accept(inspector.register(meters(60)).planned(LQ).drawn())
    doubt = item_results(failed=first.sample[:2])
    correction = ok(first.post("corrections/", reason="They failed.", items=doubt), 201)

    by_hand = inspector.register().put("items/", identifiers=remainder(first, meters(60)))

    assert problem(by_hand, 409)["code"] == "correction_pending"
    ok(first.by(colleague).post(f"corrections/{correction['id']}/confirm/"))


def test_a_meter_replaced_as_damaged_is_pointed_out_while_it_is_listed(inspector, says):
    first = inspector.register(meters(60)).planned(LQ, spares=1).drawn()
    damaged, *first.sample = *first.sample, first.spares[0]
    ok(first.post("replacements/", identifier=damaged, reason="damaged", note="Frost."), 201)
    sound = sorted(set(remainder(accept(first), meters(60))) - {damaged})
    second = inspector.register()

    [warning] = ok(second.put("items/", identifiers=[damaged, *sound]))["warnings"]

    assert damaged in warning
    assert says(second, "replaced in an earlier lot")
    assert ok(second.put("items/", identifiers=sound))["warnings"] == []
    assert not says(second, "replaced in an earlier lot")


@pytest.mark.parametrize(
    ("description", "cautioned"), [({"items": meters(60)}, True), ({"lot_size": 60}, False)]
)
def test_a_listed_lot_decided_by_counts_has_no_proof_of_its_sample(
    inspector, says, description, cautioned
):
    lot = inspector.register(**description).planned(LQ)
    ok(lot.post("results/", tested=12, nonconforming=0), 201)

    assert says(lot, "by counts with no draw") == cautioned


@pytest.mark.parametrize(("replaced", "cautioned"), [(3, False), (4, True)])
def test_replacing_more_than_a_fifth_of_the_sample_is_cautioned(
    inspector, approved, says, replaced, cautioned
):
    approved("fifteen", lq_percent=LQ, rows=[{"first": 40, "last": 120, "plan": "(15, 1)"}])
    lot = inspector.register(meters(60)).planned(LQ, spares=5, table="fifteen").drawn()
    for item in lot.sample[:replaced]:
        ok(lot.post("replacements/", identifier=item, reason="not_found", note="Gone."), 201)

    assert says(lot, "More than a fifth") == cautioned


@pytest.mark.parametrize(("spares", "cautioned"), [(12, False), (13, True)])
def test_more_spares_than_sample_is_cautioned(inspector, says, spares, cautioned):
    lot = accept(inspector.register(meters(60)).planned(LQ, spares=spares).drawn())

    assert says(lot, "more spares than") == cautioned


def test_the_service_stores_a_code_when_it_closes_a_lot_itself(inspector, tellings, correct):
    first = accept(inspector.register(meters(60)).planned(LQ).drawn())
    accept(inspector.register(previous_lot=first.id).planned(LQ).drawn())

    correct(first, items=[{"identifier": first.sample[0], "conforming": None}])

    _, page, report, _ = tellings(first)
    for text in (page, report, first.show()["closing_reason"]):
        assert "A correction undid the verdict" in text
    assert "undid" not in str(first.dossier())
