"""Writing entries, and finding them again."""

import csv
import io
import json
from datetime import UTC, datetime
from types import SimpleNamespace

import pytest
from python_calamine import CalamineWorkbook

from plancatalog.accounts.people import change_user
from plancatalog.audit import log
from plancatalog.audit.events import describe
from plancatalog.audit.models import Entry
from plancatalog.lots.models import Lot
from tests.client import content, problem


@pytest.fixture
def at(monkeypatch):
    def at(*parts):
        moment = datetime(*parts, tzinfo=UTC)
        monkeypatch.setattr(log, "timezone", SimpleNamespace(now=lambda: moment))

    return at


def references(api, **query):
    return [entry["data"]["reference"] for entry in api.all("audit/", **query)]


def test_each_step_of_a_lot_is_an_entry_that_reads_as_a_sentence(lot, auditor):
    actions = [entry["action"].removeprefix("lot.") for entry in auditor.all("audit/", lot=lot.id)]

    assert actions == [
        *("registered", "items_listed", "planned", "drawn", "item_replaced"),
        *("results_recorded", "decided", "correction_proposed", "correction_confirmed"),
        *("results_recorded", "decided"),
    ]
    sentences = [str(describe(entry)) for entry in Entry.objects.all()]
    assert "approver approved table lenient v1: Reviewed." in sentences
    assert "inspector decided lot Łódź 1: accepted, with 1 of 25 nonconforming." in sentences


def test_a_change_whose_entry_fails_is_undone(inspector, published, monkeypatch):
    lot = inspector.register(lot_size=160).planned()
    save = Entry.save

    def fail_on_the_verdict(entry, **options):
        if entry.action == "lot.decided":
            raise RuntimeError("disk full")
        save(entry, **options)

    monkeypatch.setattr(Entry, "save", fail_on_the_verdict)

    with pytest.raises(RuntimeError):
        lot.post("results/", tested=109, nonconforming=0)
    assert Lot.objects.values_list("state", "tested").get() == ("planned", 0)
    assert not Entry.objects.filter(action="lot.results_recorded").exists()


def test_entries_read_the_same_after_a_user_is_renamed(inspector, auditor, sign_up):
    inspector.register(reference="before")
    change_user(user=inspector.user, username="renamed", by=log.COMMAND_LINE)
    inspector.register(reference="after")

    actors = [entry["actor"] for entry in auditor.all("audit/", actor="renamed")]

    assert actors == ["inspector", "renamed"]
    assert references(auditor, actor="inspector") == ["before"]
    sign_up("inspector", authority="south")
    assert references(auditor, actor="inspector") == ["before"]


def test_a_bare_date_is_that_whole_day_in_the_stated_zone(inspector, auditor, at):
    moments = {
        "eve": (2198, 6, 30, 21, 59, 59, 999_999),
        "start": (2198, 6, 30, 22),
        "end": (2198, 7, 1, 21, 59, 59, 999_999),
        "morrow": (2198, 7, 1, 22),
    }
    for reference, moment in moments.items():
        at(*moment)
        inspector.register(reference=reference)
    day = {"actor": "inspector", "since": "2198-07-01", "until": "2198-07-01"}

    assert references(auditor, **day, time_zone="Europe/Berlin") == ["start", "end"]
    assert references(auditor, **day) == ["end", "morrow"]
    assert len(auditor.get("audit/?since=2198-07-02T00:00:00+02:00").json()["results"]) == 1


def test_time_never_runs_backwards_in_a_log(inspector, at):
    for year in (2198, 2197):
        at(year, 1, 1)
        inspector.register(reference=str(year))

    assert references(inspector, since="2198-01-01") == ["2198", "2197"]


def test_paging_through_both_logs_gives_each_entry_once_in_order(lot, auditor):
    entries = auditor.all("audit/", page_size=3)

    assert sorted(e["hash"] for e in entries) == sorted(
        Entry.objects.values_list("hash", flat=True)
    )
    assert [e["at"] for e in entries] == sorted(e["at"] for e in entries)


def test_a_log_longer_than_one_batch_is_exported_whole(lot, auditor, monkeypatch):
    monkeypatch.setattr("plancatalog.audit.queries._BATCH", 4)

    lines = content(auditor.get("audit/export/")).splitlines()

    length = Entry.objects.filter(log="authority:north").count()
    assert [json.loads(line)["sequence"] for line in lines] == [*range(1, length + 1)]


def test_a_tables_entries_include_the_own_lots_under_it(lot, auditor, author, outsider):
    def logs(api):
        return {entry["log"] for entry in api.all("audit/", table=lot.plan["table"]["id"])}

    assert logs(auditor) == {"catalog", "authority:north"}
    assert logs(author) == logs(outsider) == {"catalog"}
    assert problem(author.get("audit/", log="authority"), 403)["code"] == "missing_role"


def test_a_misspelt_action_is_refused_rather_than_found_nowhere(auditor):
    assert "lot.planned" in problem(auditor.get("audit/", action="lot.planed"), 400)["detail"]


def test_a_filtered_export_holds_what_the_list_shows(lot, auditor):
    query = {"table": lot.plan["table"]["id"]}
    listed = auditor.all("audit/", **query)

    def export(file_format):
        return content(auditor.get("audit/export/", format=file_format, **query))

    as_csv = csv.reader(io.StringIO(export("csv").decode("utf-8-sig")))
    book = CalamineWorkbook.from_filelike(io.BytesIO(export("xlsx")))
    assert list(map(json.loads, export("jsonl").splitlines())) == listed
    for rows in (list(as_csv), book.get_sheet_by_index(0).to_python()):
        assert [row[-1] for row in rows] == ["hash", *(entry["hash"] for entry in listed)]
