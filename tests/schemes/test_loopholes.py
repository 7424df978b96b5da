"""Ways to a better verdict or a longer validity than a scheme allows, which must not go unseen."""

from datetime import timedelta

import pytest
from django.utils import timezone

from tests.admin.pages import open_lot
from tests.campaigns.conftest import Campaign
from tests.client import meters, ok, problem
from tests.evidence.conftest import signed_by_a_forger
from tests.evidence.test_dossier import entry, relink
from tests.schemes.conftest import BEYOND, GOOD, measure, readings

TODAY = timezone.localdate()


@pytest.fixture
def next_year(monkeypatch):
    """Only the calendar moves on, so that tokens stay valid."""
    day, localdate = TODAY.replace(year=TODAY.year + 1, month=1, day=5), timezone.localdate
    return lambda: monkeypatch.setattr(
        timezone, "localdate", lambda moment=None: localdate(moment) if moment else day
    )


def test_after_new_year_the_day_of_the_test_is_not_assumed(lot, austria, inspector, next_year):
    counted = inspector.register(lot_size=1679)
    ok(counted.post("plan/", scheme=austria["name"]), 201)
    next_year()

    for refusal in (
        lot.post("results/", items=readings(lot.sample)),
        counted.post("results/", tested=80, nonconforming=0),
        counted.post("close/", reason="No access.", tested=79, nonconforming=0),
    ):
        assert problem(refusal, 400)["attr"] == "tested_on"

    assert measure(lot, tested_on=str(TODAY))["valid_until"] == f"{TODAY.year + 5}-12-31"
    last = {"tested": 79, "nonconforming": 0, "tested_on": str(TODAY)}
    assert ok(counted.post("close/", reason="No access.", **last))["tested_on"] == str(TODAY)


def test_nor_does_a_campaign_assume_it(austria, inspector, next_year):
    file = "\n".join(["lot;identifier", *(f"A;{item}" for item in meters(100))]).encode()
    sent = inspector.upload("POST", "campaigns/", file, name="Water", scheme=austria["name"])
    campaign = Campaign(inspector, ok(sent, 202)["id"]).drawn()
    item = ok(inspector.get(f"lots/{campaign.lots()['A']['id']}/draw/"))["sample"][0]
    next_year()

    ok(campaign.upload("results", f"identifier;Q1;Q2;Q3\n{item};-1.5;0.5;0.2".encode()), 202)

    assert campaign.codes() == [["required"]]


def test_the_admin_takes_the_day_with_a_lots_last_results(austria, inspector):
    lot, day = inspector.register(lot_size=1679), f"{TODAY.year - 1}-12-30"
    ok(lot.post("plan/", scheme=austria["name"]), 201)

    open_lot(lot, "close/").submit(tested="79", nonconforming="0", tested_on=day, reason="Gone.")

    assert (lot.show()["state"], lot.show()["tested_on"]) == ("incomplete", day)


def test_a_day_that_an_earlier_part_overrules_is_warned_of(lot):
    measure(lot, sample=lot.sample[:1])

    outcome = measure(lot, sample=lot.sample[1:], tested_on=f"{TODAY.year - 1}-12-30")

    assert outcome["valid_until"] == f"{TODAY.year + 5}-12-31"
    assert "validity counts from that year" in outcome["warnings"][0]


@pytest.mark.parametrize("action", ["lot.results_recorded", "lot.correction_confirmed"])
def test_verify_refuses_a_test_that_is_later_than_its_entry(lot, correct, save, verify, action):
    measure(lot)
    if action == "lot.correction_confirmed":
        correct(lot, tested_on=str(TODAY - timedelta(days=1)))
    dossier = lot.dossier()
    day, until = f"{TODAY.year + 2}-01-01", f"{TODAY.year + 7}-12-31"
    if action == "lot.results_recorded":
        entry(dossier["entries"], action)["data"]["tested_on"] = day
    else:
        for step in ("lot.correction_proposed", action):
            entry(dossier["entries"], step)["data"]["after"]["tested_on"] = day
    dossier["entries"][-1]["data"]["valid_until"] = until
    dossier["outcome"].update(tested_on=day, valid_until=until)
    relink(dossier["entries"])

    assert "a test that was still to come" in verify(save(signed_by_a_forger(dossier)), status=1)


def test_no_reading_is_lost_to_a_second_spelling_of_its_point(lot):
    twice = {"Q1 ": "-9"} | GOOD

    assert problem(lot.post("results/", items=readings(lot.sample[:1], twice)), 400)


@pytest.mark.parametrize(("entered", "cautioned"), [(3, True), (50, False)])
def test_an_acceptance_with_part_of_a_later_stage_held_back_is_cautioned(
    put_in_force, under, entered, cautioned
):
    lot = under(put_in_force("austria-cold-water-double")).drawn()
    measure(lot, BEYOND, BEYOND)

    outcome = measure(lot.drawn(), *[BEYOND] * 3, sample=lot.sample[:entered])

    assert outcome["extension_years"] == 3
    assert ("stage_unfinished" in [each["code"] for each in lot.show()["cautions"]]) == cautioned


def test_a_lot_too_small_for_a_schemes_spares_is_not_covered(
    published_lq20, put_in_force, inspector
):
    scheme = put_in_force("austria-cold-water", table="published-lq20")

    refusal = inspector.get("plan/", scheme=scheme["name"], lot_size=11)

    assert problem(refusal, 404)["code"] == "not_covered"


@pytest.mark.parametrize(
    "change", [{"tested_on": str(TODAY)}, {"items": [{"defect": "Blocked."}]}], ids=str
)
def test_a_correction_that_the_first_format_cannot_hold_has_the_second(
    inspector, published_lq20, change
):
    lot = inspector.register(meters(60)).planned(20).drawn()
    ok(lot.report(passed=lot.sample[:1]), 201)
    items = [{"identifier": lot.sample[0], **item} for item in change.get("items", ())]

    ok(lot.post("corrections/", reason="Misread.", **({"items": items} if items else change)), 201)

    assert lot.dossier()["entries"][-1]["format"] == 2
