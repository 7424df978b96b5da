from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from plancatalog.campaigns import tasks
from plancatalog.campaigns.models import Campaign
from tests.admin.pages import visit
from tests.campaigns.made_up import as_csv, export, measured, rows_of
from tests.client import meters


def test_the_lots_are_shown_before_they_are_stored(inspector, scheme):
    file = export([12, 13]) + b"\r\nL-2;000029999;;;Hydrotec;AM 4;2018"

    shown = visit(inspector, "campaigns/start/").submit(name="Water", file=file)

    assert shown.row("L-1") == ["12", "Stadtwerke Süd", "Aquameter", "AM 4", "2018–2019", ""]
    assert 'Row 27: Column "Hersteller" differs from row 14' in shown.row("L-2")[-1]
    assert "Mustermann" not in shown.text
    assert not Campaign.objects.exists()
    page = shown.submit(file=file)
    assert page.row("L-1")[:2] == ["registered", "Its plan"]
    assert page.row("L-2")[:2] == ["not registered", "A mended list"]


def test_an_unknown_lot_column_is_offered_as_a_choice(inspector, scheme):
    file = export([12]).replace(b"Losnummer", b"Gruppe")

    asked = visit(inspector, "campaigns/start/").submit(name="Water", file=file)

    assert 'Column 1: "Gruppe"' in asked.text
    assert asked.upload(file, lot_column="1").row("L-1")[0] == "registered"


def test_the_page_says_what_each_lot_waits_for(campaign):
    page = visit(campaign.api, campaign.route).click("Plan 3 lots").submit()
    page = page.click("Draw 3 lots").submit(witness_seed="1 2 3")
    rows = measured(page.click("Pick list (CSV)").response.getvalue(), {"L-2": 1})

    page = page.click("Record results").upload(as_csv(rows[:-1]))

    assert [page.row(f"L-{n}")[:2] for n in (1, 2, 3)] == [
        ["accepted", ""],
        ["drawn", "The draw of stage 2"],
        ["drawn", "1 result"],
    ]
    assert "inspector sent results for 3 lots of campaign Water." in page.text
    assert "L-1" not in page.get("?only=draw").text


def test_lots_join_without_a_file_only_after_a_preview(start):
    campaign = start(export([20])).drawn()
    campaign.report(measured(campaign.pick_list()))
    campaign.api.register(meters(12), reference="Own")
    year = timezone.localdate().year + 5
    form = visit(campaign.api, f"{campaign.route}lots/")

    assert "were not found: Nobody's" in form.submit(references="Nobody's").text
    shown = form.submit(references="Own", expiring_in=year)
    assert (shown.row(f"L-1/{year}")[0], len(campaign.lots())) == ("16", 1)
    shown.submit(references="Own")
    assert list(campaign.lots()) == ["L-1", "Own", f"L-1/{year}"]


def test_a_working_campaign_shows_its_progress(start, monkeypatch):
    monkeypatch.setattr(tasks.dispatcher, "dispatch", lambda campaign_id: None)
    campaign = start(export([12, 12]))

    assert "0 of 2 steps are done" in visit(campaign.api, campaign.route).text


def test_more_lots_take_no_more_queries(start):
    def queries(campaign):
        page = visit(campaign.drawn().api, "campaigns/")
        with CaptureQueriesContext(connection) as made:
            page.get(f"/admin/{campaign.route}")
        return len(made)

    assert queries(start(export([12]))) == queries(start(export([12] * 4, first=2), "More"))


def results_shown(campaign, rows, **fields):
    return visit(campaign.api, f"{campaign.route}results/").submit(file=as_csv(rows), **fields)


def test_each_verdict_and_validity_is_shown_before_results_are_stored(start):
    campaign, today = start(export([12] * 4)).drawn(), timezone.localdate()
    rows = measured(campaign.pick_list(), {"L-2": 1, "L-3": 2})

    shown = results_shown(campaign, rows[:-1])

    assert [shown.row(f"L-{n}")[2] for n in (1, 2, 3, 4)] == [
        f"Accepted until {today.year + 5}-12-31",
        "Stage 2 is due",
        "Rejected",
        "Still to test: 1.",
    ]
    assert f"The day of the test would be recorded as {today}." in shown.text
    assert campaign.column("state") == ["drawn"] * 4


def test_a_file_sent_again_is_shown_to_repeat_or_contradict_the_record(campaign):
    pick_list = campaign.drawn().pick_list()
    campaign.report(measured(pick_list, {"L-2": 2})[:6])

    shown = results_shown(campaign, measured(pick_list))

    assert shown.row("L-1")[2:] == ["Already recorded", ""]
    assert "Only a correction can add to its results" in shown.row("L-2")[-1]
    assert "Results would be recorded for 1 lot." in shown.text
    assert "The rows of 1 lot would be refused." in shown.text


def test_a_test_dated_before_the_draw_is_warned_of(campaign):
    today = timezone.localdate()
    rows, day = measured(campaign.drawn().pick_list()), today.replace(today.year - 1, 6, 1)

    shown = results_shown(campaign, rows, tested_on=day)

    assert shown.row("L-1")[2] == f"Accepted until {today.year + 4}-12-31"
    warning = f"The test on {day} is dated before the sample was drawn, on {today}."
    assert warning in shown.row("L-1")[-1]
    assert warning in shown.submit(file=as_csv(rows)).row("L-1")[-1]


def test_unused_spares_in_the_pick_list_give_no_warning(campaign):
    pick_list = campaign.drawn().pick_list()
    spares = [row for row in rows_of(pick_list) if row["role"] == "spare"]

    campaign.report(measured(pick_list) + spares + [spares[0] | {"identifier": "000019999"}])

    assert campaign.column("state") == ["accepted"] * 3
    assert list(map(len, campaign.column("warnings"))) == [1, 0, 0]


def test_a_lot_leads_back_to_its_campaign(campaign):
    lot = visit(campaign.api, campaign.route).click("L-2")

    assert lot.click("Water").row("L-1")[0] == "registered"
