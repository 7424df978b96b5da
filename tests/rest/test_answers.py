"""Questions about meters, lots and outcomes."""

import csv
import io
import json
from datetime import UTC, datetime

import pytest
from django.utils import timezone
from python_calamine import CalamineWorkbook

from plancatalog.lots.results import record_results
from plancatalog.values.results import Counts
from tests.client import content, meters, ok, problem


def meter(api, identifier):
    [found] = api.all("meters/", identifier=identifier)
    return found


def test_each_meter_of_an_accepted_lot_has_its_own_fate(lot, auditor):
    remaining = min(set(meters(100)) - {*lot.sample, *lot.spares})
    assert meter(auditor, remaining)["status"] == "in_open_lot"

    ok(lot.report(lot.sample[1:], lot.sample[:1], valid_until="2199-12-31"), 201)

    fates = [meter(auditor, i) for i in (remaining, lot.spares[0], lot.sample[0], lot.sample[1])]
    assert [(fate["status"], fate["valid_until"]) for fate in fates] == [
        ("accepted", "2199-12-31"),
        ("removed", None),
        ("tested_nonconforming", None),
        ("tested_conforming", None),
    ]
    plan = fates[0]["history"][0]["lot"]["plan"]
    assert (plan["notation"], plan["approved_by"]) == ("(25, 1)", "approver")


def test_a_meter_keeps_its_validity_until_the_next_verdict(lot, inspector):
    ok(lot.report(lot.sample, valid_until="2199-12-31"), 201)
    following = inspector.register(previous_lot=lot.id).planned(20).drawn()
    identifier = following.sample[-1]

    found = meter(inspector, f" {identifier[:4]} {identifier[4:]}")
    assert (found["status"], found["valid_until"]) == ("in_open_lot", "2199-12-31")
    assert [stay["lot"]["id"] for stay in found["history"]] == [following.id, lot.id]

    ok(following.report(failed=following.sample[:2]), 201)
    found = meter(inspector, identifier)
    assert (found["status"], found["valid_until"]) == ("rejected", None)


def test_one_number_can_be_two_meters_and_none_of_another_authority(inspector, outsider):
    for model in "AB":
        inspector.register(meters(3), model=model)

    assert [m["model"] for m in inspector.all("meters/", identifier="00000001")] == ["B", "A"]
    assert outsider.all("meters/", identifier="00000001") == []


@pytest.fixture
def lots(inspector, published, published_lq20):
    def decided(reference, owner, lq, size, tested, nonconforming, **more):
        lot = inspector.register(reference=reference, owner=owner, lot_size=size, instrument="gas")
        ok(
            lot.planned(lq).post("results/", tested=tested, nonconforming=nonconforming, **more),
            201,
        )

    decided("soon", "Town", 2, 160, 109, 0, valid_until="2198-12-31")
    decided("late", "Town", 20, 60, 12, 0, valid_until="2199-12-31")
    decided("bad", "=Village", 2, 160, 40, 2)
    stuck = inspector.register(reference="stuck", owner="Town", lot_size=160, instrument="gas")
    ok(stuck.planned().post("close/", reason="Flood.", tested=7, nonconforming=0))
    inspector.register(reference="open", lot_size=160).planned()


def test_lots_are_found_by_state_owner_table_and_date(auditor, approver, published, lots):
    def found(**query):
        return [lot["reference"] for lot in auditor.all("lots/", page_size=2, **query)]

    assert found(state="accepted") == ["soon", "late"]
    assert found(owner="town") == ["soon", "late", "stuck"]
    assert found(table=published["id"], decided=True) == ["soon", "bad"]
    assert found(expires_before="2199-12-31") == ["soon"]
    assert found(until="2020-01-01") == found(since="2199-01-01") == []
    assert found(closed_since="2020-01-01") == ["soon", "late", "bad", "stuck"]
    ok(approver.post(f"tables/{published['id']}/withdraw/", reason="Repealed."))
    assert found(table_state="withdrawn", decided=False) == ["stuck", "open"]


def test_an_owner_is_found_in_any_case_of_any_letter(inspector):
    lot = inspector.register(owner="Stadtwerke Münster")

    assert [found["id"] for found in inspector.all("lots/", owner="STADTWERKE MÜNSTER")] == [lot.id]


def test_a_list_of_lots_takes_a_fixed_number_of_queries(auditor, lots, django_assert_num_queries):
    with django_assert_num_queries(3):
        assert len(ok(auditor.get("lots/"))["results"]) == 5


def test_outcomes_are_counted_by_owner(auditor, outsider, lots):
    figures = auditor.all("statistics/", group_by="owner,instrument")

    assert {row["owner"]: list(row.values())[2:8] for row in figures} == {
        "=Village": [0, 1, 0, 40, 2, 0],
        "Town": [2, 0, 1, 128, 0, 0],
    }
    assert outsider.all("statistics/") == []
    assert problem(auditor.get("statistics/", group_by="colour"), 400)["attr"] == "group_by"


def test_a_year_is_that_of_the_services_time_zone(inspector, published, settings, monkeypatch):
    settings.TIME_ZONE = "Europe/Berlin"
    lot = inspector.register(lot_size=160).planned()
    with monkeypatch.context() as patch:
        patch.setattr(timezone, "now", lambda: datetime(2198, 12, 31, 23, 30, tzinfo=UTC))
        record_results(lot_id=lot.id, results=Counts(109, 0), inspector=inspector.user)

    assert [row["year"] for row in inspector.all("statistics/")] == [2199]


@pytest.mark.parametrize("route", ["lots/export/", "statistics/export/"])
def test_exports_hold_the_same_lines_and_text_stays_text(auditor, lots, route):
    def export(file_format):
        return content(auditor.get(route, format=file_format, state="rejected"))

    [line] = map(json.loads, export("jsonl").splitlines())
    [row] = csv.DictReader(io.StringIO(export("csv").decode("utf-8-sig")))
    book = CalamineWorkbook.from_filelike(io.BytesIO(export("xlsx")))
    header, cells = book.get_sheet_by_index(0).to_python()

    assert list(line) == list(row) == header
    assert line["owner"] == cells[header.index("owner")] == "=Village"
    assert row["owner"] == "'=Village"
