import io
import json
import zipfile
from gettext import NullTranslations

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from plancatalog.audit.models import Entry
from plancatalog.campaigns import notes
from plancatalog.campaigns.models import Campaign as Stored
from plancatalog.campaigns.models import Member
from plancatalog.demo.campaigns import add_campaign
from plancatalog.language import Language, speaking
from plancatalog.management.record_check import RecordCheck
from tests.campaigns.conftest import Campaign
from tests.campaigns.made_up import CUSTOMER, as_csv, export, measured, rows_of
from tests.campaigns.records import put_scheme_in_force
from tests.client import content, meters, ok, problem

YEAR = timezone.localdate().year
LABORATORY = ["identifier", "Q1", "Q2"]


def test_an_export_becomes_lots_with_their_descriptions(campaign, inspector):
    lot = ok(inspector.get(f"lots/{campaign.lots()['L-2']['id']}/"))

    assert campaign.column("next_step") == ["plan"] * 3
    facts = ("lot_size", "owner", "manufacturer", "model", "first_year", "last_year", "instrument")
    assert [lot[name] for name in facts] == [
        *(13, "Stadtwerke Süd", "Aquameter", "AM 4", 2018, 2019, "water meter")
    ]


def test_a_preview_stores_nothing_and_foresees_refusals(inspector, scheme):
    inspector.register(reference="L-2")
    entries = Entry.objects.count()

    shown = ok(
        inspector.upload(
            "POST", "campaigns/", export([12, 12, 41, 1]), name="A", scheme=scheme, dry_run="true"
        )
    )

    assert [lot["lot_size"] for lot in shown["lots"]] == [12, 12, 41, 1]
    codes = [[error["code"] for error in lot["errors"]] for lot in shown["lots"]]
    assert codes == [[], ["reference_taken"], [], ["too_few_items"]]
    assert "no plan for lot size 41" in shown["lots"][2]["warnings"][0]
    assert (Entry.objects.count(), Stored.objects.count()) == (entries, 0)


def test_lots_go_from_export_to_verified_dossiers(campaign, verify, save):
    campaign.drawn().report(measured(campaign.pick_list(), {"L-2": 1, "L-3": 2}))
    assert campaign.column("state") == ["accepted", "drawn", "rejected"]
    assert campaign.column("next_step") == [None, "draw", None]

    assert campaign.order("draw", witness_seed="6 6 1") == 1
    second = campaign.pick_list()
    assert {(row["lot"], row["stage"]) for row in rows_of(second)} == {("L-2", "2")}
    campaign.report(measured(second), LABORATORY)

    assert campaign.column("state") == ["accepted", "accepted", "rejected"]
    archive = zipfile.ZipFile(io.BytesIO(content(campaign.api.get(f"{campaign.route}documents/"))))
    assert len(archive.namelist()) == 6
    assert archive.read("reports/report-L-3.pdf").startswith(b"%PDF")
    dossier = json.loads(archive.read("dossiers/dossier-L-2.json"))
    assert dossier["outcome"]["valid_until"] == f"{YEAR + 5}-12-31"
    assert dossier["later_draws"][0]["witness_seed"] == "6 6 1"
    assert "L-1" not in json.dumps(dossier)
    verify(save(dossier), "--key", save(ok(campaign.api.get("audit/keys/"))), status=0)


def test_one_lots_refusal_stops_no_other_and_leaves_nothing_behind(inspector, start):
    other = inspector.register(["000020003", "000020004"], manufacturer="Aquameter", model="AM 4")
    file = export([12, 12, 41, 12]) + b"\r\nL-4;000040001;;;;;"
    campaign = start(file)
    campaign.order("plan")

    assert campaign.column("state") == ["planned", "refused", "registered", "refused"]
    assert campaign.codes() == [[], ["item_in_open_lot"], ["not_covered"], ["duplicate_identifier"]]
    assert inspector.all("lots/", reference="L-2") == []

    ok(other.post("cancel/", reason="Twice."))
    ok(campaign.upload("lots", export([12, 12, 41, 12])), 202)
    assert campaign.column("state") == ["planned", "registered", "registered", "registered"]


def test_a_refusal_is_past_once_its_lot_has_moved_on(start, inspector):
    campaign = start(export([41]))
    campaign.order("plan")
    assert campaign.codes() == [["not_covered"]]

    ok(inspector.put(f"lots/{campaign.column('id')[0]}/items/", identifiers=meters(12)))

    assert campaign.codes() == [[]]


def test_a_stored_refusal_can_be_told_in_another_language(start):
    class Shouting(NullTranslations):
        def gettext(self, message):
            return message.replace("has no plan for", "HAT KEINEN PLAN FÜR")

    start(export([1200])).order("plan")
    [error] = notes.restored_errors(Member.objects.get().errors)

    with speaking(Language(Shouting(), decimal_mark=",", group_mark=".")):
        assert "HAT KEINEN PLAN FÜR lot size 1.200" in str(error.message)


def test_the_same_export_cannot_start_the_same_campaign_twice(campaign, inspector, scheme):
    again = inspector.upload("POST", "campaigns/", export([12]), name="Water", scheme=scheme)

    assert problem(again, 409)["code"] == "name_taken"


def test_other_columns_reach_no_statement(start):
    with CaptureQueriesContext(connection) as queries:
        campaign = start(export([12, 12])).drawn()
        campaign.report([row | {"Kunde": CUSTOMER} for row in measured(campaign.pick_list())])

    statements = "".join(query["sql"] for query in queries)
    assert "Aquameter" in statements
    assert "Mustermann" not in statements


def test_a_meter_that_two_lots_drew_needs_the_lot_column(start):
    put_scheme_in_force([{"first": 10, "last": 10, "plan": "(6, 0)"}], "most")
    lines = [f"{make},{make},{number}" for make in "AB" for number in meters(10, 52101)]
    file = "\n".join(["lot,manufacturer,identifier", *lines]).encode()
    campaign = start(file, scheme="most").drawn()
    rows = measured(campaign.pick_list(), {"B": 1})

    refused = campaign.upload("results", as_csv(rows, LABORATORY))

    assert {error["code"] for error in ok(refused, 400)["errors"]} == {"ambiguous_lot"}
    campaign.report(rows)
    assert campaign.column("state") == ["accepted", "rejected"]


def test_a_gap_in_one_lots_rows_refuses_only_that_lot(campaign):
    rows = measured(campaign.drawn().pick_list())
    rows[4]["Q2"] = ""

    campaign.report(rows, LABORATORY)

    assert campaign.column("state") == ["accepted", "drawn", "accepted"]
    assert campaign.lots()["L-2"]["errors"][0]["detail"].startswith("Row 6: ")
    rows[4]["Q2"] = "1"
    campaign.report(rows, LABORATORY)
    assert (campaign.column("state"), campaign.codes()) == (["accepted"] * 3, [[]] * 3)


def test_a_row_of_no_known_lot_refuses_the_whole_file(campaign):
    rows = measured(campaign.drawn().pick_list())
    rows[0] |= {"lot": "L-9", "identifier": "77777777"}

    assert problem(campaign.upload("results", as_csv(rows)), 400)["code"] == "unknown_lot"
    assert (
        problem(campaign.upload("results", as_csv(rows, LABORATORY)), 400)["code"]
        == "not_in_sample"
    )
    assert campaign.column("state") == ["drawn"] * 3


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_a_pick_list_with_recorded_results_contradicts_nothing(campaign, file_format):
    campaign.drawn().report(measured(campaign.pick_list())[:2])

    sent = ok(campaign.upload("results", campaign.pick_list(format=file_format)), 202)

    assert [(lot["reference"], lot["tested"]) for lot in sent["lots"]] == [("L-1", 2)]
    assert campaign.codes() == [[]] * 3


def test_a_scheme_without_test_points_takes_words(start):
    put_scheme_in_force(name="plain", test_points=[])
    campaign = start(export([12, 12]), scheme="plain").drawn()
    rows = [row for row in rows_of(campaign.pick_list()) if row["role"] == "sample"]

    campaign.report([r | {"result": "pass" if r["lot"] == "L-1" else "fail"} for r in rows])

    assert campaign.column("state") == ["accepted", "rejected"]


def test_the_next_period_takes_the_lots_that_expire_in_a_year(start, inspector, scheme):
    campaign = start(export([20, 21, 22]))
    campaign.drawn().report(measured(campaign.pick_list(), {"L-3": 2}))
    existing = inspector.register(meters(12), reference="Own")
    body = {"scheme": scheme, "expiring_in": YEAR + 5}

    started = inspector.post("campaigns/", name="Next", lots=[existing.id], **body)
    later = Campaign(inspector, ok(started, 202)["id"]).drawn()

    assert list(later.lots()) == ["Own", f"L-1/{YEAR + 5}", f"L-2/{YEAR + 5}"]
    assert later.column("state") == ["drawn"] * 3
    sizes = [ok(inspector.get(f"lots/{lot}/"))["lot_size"] for lot in later.column("id")]
    assert sizes == [12, 20 - 4, 21 - 4]
    assert ok(inspector.post("campaigns/", name="Again", dry_run=True, **body))["lots"] == []


def test_a_lot_planned_otherwise_or_elsewhere_cannot_join(campaign, published_lq20, outsider):
    planned = campaign.api.register(meters(19)).planned(20)
    foreign = campaign.api.post(f"{campaign.route}lots/", lots=[outsider.register().id])

    campaign.order("lots", lots=[planned.id])

    assert campaign.codes()[-1] == ["other_scheme"]
    assert problem(foreign, 400)["code"] == "not_found"


@pytest.mark.parametrize(
    ("rows", "change"), [(Stored.objects, {"scheme": "other"}), (Member.objects, {"lot": None})]
)
def test_check_records_notices_a_changed_campaign(start, rows, change):
    start(export([12]))
    before = rows.values(*change).get()

    rows.update(**change)
    [found] = map(str, RecordCheck().problems())
    rows.update(**before)

    assert found.startswith("Campaigns: ")


def test_the_demos_campaign_has_lots_at_several_points(scheme, inspector):
    put_scheme_in_force([{"first": 380, "last": 610, "plan": "(50, 1)"}], "larger")

    campaign = Campaign(inspector, add_campaign(inspector.user, "larger").pk)

    assert campaign.column("state") == ["accepted", "accepted", "rejected", "drawn", "drawn"]
    assert add_campaign(inspector.user, "larger").pk == campaign.id


def test_a_lot_is_known_by_its_corrected_reference(campaign):
    first = campaign.column("id")[0]
    ok(campaign.api.send("PATCH", f"lots/{first}/", json.dumps({"reference": "North"})))

    campaign.order("lots", lots=[first])
    campaign.drawn().report(measured(campaign.pick_list()))

    assert list(campaign.lots()) == ["North", "L-2", "L-3"]
    assert campaign.column("state") == ["accepted"] * 3


def test_a_later_export_changes_no_list_that_has_joined(campaign):
    ok(campaign.upload("lots", export([12, 20])), 202)

    assert campaign.codes() == [[], ["list_differs"], []]


def test_a_warning_of_blank_rows_goes_once_they_are_filled(campaign):
    rows = measured(campaign.drawn().pick_list())

    campaign.report([*rows[:2], rows[2] | {"Q1": "", "Q2": ""}])
    assert "1 row of the pick list is blank" in campaign.column("warnings")[0][0]
    campaign.report(rows[2:3])

    assert campaign.column("warnings")[0] == []


def test_a_dry_run_foresees_each_lots_outcome_or_refusal(campaign):
    pick_list = campaign.drawn().pick_list()
    campaign.report(measured(pick_list, {"L-3": 2})[6:])

    file = as_csv(measured(pick_list, {"L-2": 1}))
    lots = ok(campaign.upload("results", file, dry_run=True))["lots"]

    assert [(lot["outcome"], lot["nonconforming"]) for lot in lots] == [
        (f"Accepted until {YEAR + 5}-12-31", 0),
        ("Stage 2 is due", 1),
        (None, 0),
    ]
    assert [error["code"] for error in lots[2]["errors"]] == ["wrong_state"]
    assert campaign.column("state") == ["drawn", "drawn", "rejected"]


def test_a_dry_run_takes_no_lock(campaign, monkeypatch):
    file, locked = as_csv(measured(campaign.drawn().pick_list())), []
    monkeypatch.setattr("plancatalog.audit.log.lock", lambda name, **_: locked.append(name))

    lots = ok(campaign.upload("results", file, dry_run=True))["lots"]

    assert {lot["outcome"] for lot in lots} == {f"Accepted until {YEAR + 5}-12-31"}
    assert locked == []


def test_the_next_period_leaves_out_other_years_and_other_schemes(campaign, inspector, scheme):
    campaign.drawn().report(measured(campaign.pick_list()))
    put_scheme_in_force(name="other")

    def preview(scheme, year):
        body = {"scheme": scheme, "expiring_in": year, "dry_run": True}
        return ok(inspector.post("campaigns/", name="Next", **body))

    assert [len(preview(scheme, YEAR + years)["lots"]) for years in (4, 5, 6)] == [0, 3, 0]
    under_another = preview("other", YEAR + 5)
    assert under_another["lots"] == []
    assert "are left out: L-1, L-2" in under_another["warnings"][0]


def test_a_day_in_the_future_refuses_the_whole_file(campaign):
    file = as_csv(measured(campaign.drawn().pick_list()))

    refusal = problem(campaign.upload("results", file, tested_on=f"{YEAR + 1}-01-01"), 400)

    assert (refusal["attr"], campaign.codes()) == ("tested_on", [[]] * 3)


def test_lots_whose_names_differ_only_in_punctuation_each_have_their_documents(start):
    campaign = start(export([12, 12]).replace(b"L-2", b"l/1"))

    documents = zipfile.ZipFile(
        io.BytesIO(content(campaign.api.get(f"{campaign.route}documents/")))
    )

    assert len({name.casefold() for name in documents.namelist()}) == 4
