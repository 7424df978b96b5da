import json

import pytest

from tests.admin.pages import open_lot, visit
from tests.client import Lot, meters, ok


def lines(*texts):
    return "\n".join(texts)


@pytest.fixture
def drawn(inspector, published_lq20):
    """11 to test, 2 spares, and 6 that remain."""
    return inspector.register(meters(19), reference="first").planned(20, spares=2).drawn()


def test_a_lot_goes_from_a_file_to_its_dossier_by_the_next_step_alone(inspector, published):
    page = visit(inspector).click("Register a lot").submit(reference="2030-1", owner="Waterworks")
    lot = Lot(inspector, page.path.split("/")[-2])
    page = page.upload(lines("Zählernummer", *meters(170)).encode())
    assert "The list has 170 items" in page.text
    page = page.submit(lq_percent="2 %", spares=10)
    assert "Test exactly 109 of the 170" in page.text
    assert lot.show()["plan"] is None
    page = page.submit().submit(witness_seed="4 1 6")
    draw = ok(lot.get("draw/"))
    assert draw["witness_seed"] == "4 1 6"

    page = page.click("Replace an item")
    page = page.submit(identifier=f" {draw['sample'][0]}", reason="damaged", note="Frost.")
    assert f"replaced with {draw['spares'][0]}" in page.text
    tested = [*draw["sample"][1:], draw["spares"][0]]
    results = lines("serial;result", *(f"{item};pass" for item in tested)).encode()
    page = page.upload(results, valid_until="2100-12-31")
    assert (
        "✓ Accepted, valid until 2100-12-31. 0 of 109 tested items failed. 51 remain" in page.text
    )
    assert page.click("Report (PDF)").response.content.startswith(b"%PDF")
    dossier = json.loads(page.click("Signed dossier (JSON)").response.content)
    assert dossier["results"] == dict.fromkeys(tested, True)


def test_a_plan_is_applied_only_as_it_was_shown(inspector, published, approved):
    lot = inspector.register(lot_size=100)
    shown = open_lot(lot).submit(lq_percent=2)
    assert "Test exactly 90 of the 100." in shown.text
    approved("published-lq2", rows=[{"first": 50, "last": 159, "plan": "[5, 0]"}])
    shown_again = shown.submit()
    assert "Test exactly 95 of the 100." in shown_again.text
    assert lot.show()["plan"] is None
    shown_again.submit()
    assert lot.show()["plan"]["sample_size"] == 95


def test_one_extra_item_tested_is_refused(inspector, published):
    lot = inspector.register(lot_size=160).planned()
    form = open_lot(lot)
    assert "holds for exactly 109 tested items" in form.submit(tested=110, nonconforming=0).text
    assert "Give both counts" in form.submit(tested=109).text
    assert "Give the results" in form.submit().text
    assert lot.show()["tested"] == 0
    assert "✗ Rejected" in form.submit(tested=109, nonconforming=1).text


def test_checking_results_stores_nothing(drawn):
    before = drawn.dossier()["entries"]
    page = open_lot(drawn).submit(failed=drawn.sample[0], preview="Check")
    assert "1 tested, 1 nonconforming. The lot is rejected." in page.text
    assert drawn.dossier()["entries"] == before


def test_doubtful_results_are_refused(drawn):
    form, item = open_lot(drawn), drawn.sample[0]
    for change, complaint in [
        ({"passed": item, "failed": item}, "is given twice"),
        ({"passed": item, "file": b"serial;result"}, "either a file or meter numbers"),
        ({"passed": drawn.spares[0]}, "A spare counts only once it has replaced an item"),
        ({"passed": item, "valid_until": "01/02/2100"}, "Enter a valid date"),
    ]:
        assert complaint in form.submit(**change).text
    assert drawn.show()["tested"] == 0


def test_a_correction_needs_a_second_inspector(drawn, colleague):
    ok(drawn.report(drawn.sample[1:], drawn.sample[:1]), 201)
    page = open_lot(drawn).click("Propose a correction")
    page = page.submit(passed=drawn.sample[0], reason="Misread.")
    assert ["nonconforming", "conforming"] in [row[1:] for row in page.rows]
    assert "by a second person" in page.click("Confirm the correction").submit().text
    assert "correction to settle (1) first" in visit(colleague).text
    warned = open_lot(drawn.by(colleague)).submit()
    assert "accepted with no date of validity" in warned.text
    assert "The lot is accepted." in warned.submit().text


def test_a_correction_that_undoes_the_verdict_says_so_first(drawn, colleague):
    ok(drawn.report(drawn.sample), 201)
    open_lot(drawn, "correct/").submit(untested=drawn.sample[0], reason="Never tested.")
    page = open_lot(drawn.by(colleague))
    assert "The lot is accepted now, and would be open again, with no verdict." in page.text
    assert drawn.show()["state"] == "accepted"


def test_a_correction_that_cannot_be_confirmed_says_why_first(drawn, colleague):
    ok(drawn.report(drawn.sample[:1]), 201)
    open_lot(drawn, "correct/").submit(failed=drawn.sample[1], reason="Left out.")
    ok(drawn.report(drawn.sample[1:2]), 201)
    page = open_lot(drawn.by(colleague))
    assert "This correction cannot be confirmed now. The record has changed" in page.text


def test_an_acceptance_with_no_date_of_validity_is_warned_of_first(drawn):
    file = lines("serial;result", *(f"{item};pass" for item in drawn.sample)).encode()
    assert "no date of validity" in open_lot(drawn).submit(file=file).text
    warned = open_lot(drawn).submit(passed=lines(*drawn.sample))
    assert "no date of validity" in warned.text
    assert drawn.show()["tested"] == 0
    assert "✓ Accepted." in warned.submit(passed=lines(*drawn.sample)).text


def test_a_correction_removes_a_date_of_validity(drawn, colleague):
    open_lot(drawn).submit(passed=lines(*drawn.sample), valid_until="2100-12-31")
    form = open_lot(drawn, "correct/")
    assert (
        "not both" in form.submit(remove_validity="on", valid_until="2099-12-31", reason="x").text
    )
    assert form.submit(remove_validity="on", reason="None is granted.").row("Valid until") == [
        "2100-12-31",
        "none",
    ]
    open_lot(drawn.by(colleague)).submit()
    assert (drawn.show()["state"], drawn.show()["valid_until"]) == ("accepted", None)


def test_a_rejection_is_no_success(drawn):
    page = open_lot(drawn).submit(failed=drawn.sample[0])
    assert [message.tags for message in page.response.context["messages"]] == ["error"]


def test_a_lots_page_says_who_approved_its_plan(drawn):
    assert "Table approved by approver, " in open_lot(drawn).text


def test_a_confirmation_is_for_the_correction_that_was_shown(drawn, colleague):
    ok(drawn.report(failed=drawn.sample[:1]), 201)
    open_lot(drawn, "correct/").submit(passed=drawn.sample[0], reason="Misread.")
    stale = open_lot(drawn.by(colleague))
    open_lot(drawn, "decline/").submit(reason="It was another meter.")
    open_lot(drawn, "correct/").submit(untested=drawn.sample[0], reason="Never tested.")
    assert "This correction is already declined." in stale.submit().text
    assert drawn.show()["state"] == "rejected"


def test_a_lot_under_a_withdrawn_table_is_closed_with_its_results(drawn, approver, published_lq20):
    form = open_lot(drawn)
    ok(approver.post(f"tables/{published_lq20['id']}/withdraw/", reason="A new rule."))
    refused = form.submit(passed=lines(*drawn.sample))
    assert "cannot be accepted under it" in refused.text
    refused.click("Close as incomplete").submit(passed=lines(*drawn.sample), reason="Withdrawn.")
    assert (drawn.show()["state"], drawn.show()["tested"]) == ("incomplete", 11)


def test_drawing_again_after_a_cancellation_is_flagged(drawn, inspector):
    open_lot(drawn).click("Cancel the lot").submit(reason="Wrong list.")
    again = open_lot(inspector.register(meters(19)))
    assert "Redraw: This lot is flagged: it shares items with lot first" in again.text


def test_the_next_period_starts_with_the_remaining_items(drawn):
    ok(drawn.report(drawn.sample), 201)
    page = open_lot(drawn).click("Start the next period's lot").submit(reference="second")
    assert "Lot size 6" in page.text
    assert "second" in page.click("first").links


def test_a_meter_is_found_by_its_number_however_it_is_spaced(drawn, inspector):
    ok(drawn.report(drawn.sample), 201)
    inspector.register(meters(5, first=100), reference="other")
    item = drawn.spares[0]
    page = visit(inspector, "lots/", q=f"{item[:4]} {item[4:]}")
    assert f"Meter {item} was drawn but not tested" in page.text
    assert [row[0] for row in page.rows[1:]] == ["first"]
    assert page.click("Export csv").response.getvalue().decode().count("\n") == 2


def test_a_form_sent_twice_acts_once(drawn, author):
    replacement = open_lot(drawn, "replace/")
    answers = [
        replacement.submit(identifier=drawn.sample[0], reason="damaged", note="Frost.").text
        for _ in range(2)
    ]
    assert answers[0] == answers[1]
    changed = replacement.submit(identifier=drawn.sample[1], reason="damaged", note="Frost.")
    assert "already sent, with other values" in changed.text
    assert len(ok(drawn.get("draw/"))["replacements"]) == 1

    proposal = visit(author, "tables/compute/")
    for _ in range(2):
        proposal.submit(name="gas", lq_percent=2, last=90)
    assert len(author.all("tables/", name="gas")) == 1
