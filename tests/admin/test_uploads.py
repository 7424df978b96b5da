"""A file's reading is shown before anything is stored, over REST and in the admin."""

import tempfile

import pytest
from django.apps import apps

from plancatalog.tables.models import PlanTable
from tests.admin.pages import open_lot, visit
from tests.client import content, meters, ok, problem
from tests.reading.files import text
from tests.reading.workbooks import Hidden, xlsx

EXPORT = text(
    "Export 03.11.2026",
    "Kunde;Zählernummer",
    *(f"Erika Muster;{meter}" for meter in meters(12)),
    "Summe;12",
)


def candidates(page, option):
    return [
        values["value"]
        for _, values in page.tags
        if values.get("type") == "radio" and values["name"] == option
    ]


def test_a_dry_run_shows_how_a_list_was_read(inspector):
    lot = inspector.register()
    answer = ok(lot.upload("items/", EXPORT, dry_run=True))
    assert answer["reading"] == {
        "header_rows": [2],
        "columns": [{"role": "identifier", "position": 2, "header": "Zählernummer"}],
        "count": 12,
        "nonconforming": None,
        "shapes": [{"pattern": "99999999", "count": 12, "example": "00000001"}],
        "first": meters(5),
        "last": meters(5, first=8),
        "skipped": [
            {
                "reason": "above_header",
                "message": "Row 1: Skipped, as it stands above the header.",
                "count": 1,
                "first_rows": [1],
            },
            {
                "reason": "total",
                "message": "Row 15: Skipped as a total row.",
                "count": 1,
                "first_rows": [15],
            },
        ],
    }
    assert lot.show()["lot_size"] is None


def test_a_dry_run_shows_how_a_table_was_read(author):
    file = text("Lot size;n;Ac", "bis 1200;50;1")
    answer = ok(author.upload("POST", "tables/", file, name="a", lq_percent=8, dry_run=True))
    assert answer["reading"]["first"] == ["51–1200: (50, 1)"]


def test_hidden_rows_are_settled_in_the_query_or_beside_the_file(inspector):
    lot = inspector.register()
    file = xlsx({"Lot": [["Serial"], ["007"], Hidden(["008"]), ["009"]]})
    assert problem(lot.upload("items/", file), 400)["code"] == "hidden_rows"
    assert ok(lot.upload("items/?hidden_rows=skip", file))["count"] == 2
    assert ok(lot.upload("items/", file, hidden_rows="read"))["count"] == 3


def test_a_list_is_stored_only_as_it_was_shown(inspector):
    lot = inspector.register()
    shown = open_lot(lot).submit(file=EXPORT)
    for fact in ('Column 2: "Zählernummer"', "12 × 99999999", "00000012", "Row 15: Skipped"):
        assert fact in shown.text
    changed = shown.submit(file=EXPORT.replace(b"00000006", b"00000066"))
    assert "Nothing is stored yet" in changed.text
    assert lot.show()["lot_size"] is None
    assert "The list has 12 items" in shown.submit(file=EXPORT).text
    assert lot.show()["lot_size"] == 12


def test_a_table_is_proposed_only_once_its_reading_is_confirmed(author):
    file = text("first;last;plan", "50;90;(45, 0)")
    shown = visit(author, "tables/upload/").submit(name="a", lq_percent=8, file=file)
    assert "50–90: (45, 0)" in shown.text
    assert not PlanTable.objects.exists()


def test_the_admin_offers_the_candidates(inspector):
    file = xlsx(
        {
            name: [["Serial", "Meter ID"], ["007", "108"], ["009", "110"]]
            for name in ("North", "South")
        }
    )
    page = open_lot(inspector.register()).submit(file=file)
    assert candidates(page, "sheet") == ["North", "South"]
    page = page.submit(file=file, sheet="South")
    assert candidates(page, "column") == ["1", "2"]
    assert "starting with" not in page.text
    assert "The list has 2 items, starting with 108, 110." in page.upload(file, column="2").text


@pytest.fixture
def drawn(inspector, published_lq20):
    return inspector.register(meters(19)).planned(20, spares=2).drawn()


def test_results_are_recorded_only_once_their_reading_is_confirmed(drawn):
    file = text("serial;result", *(f"{meter};0" for meter in drawn.sample))
    page = open_lot(drawn).submit(file=file)
    assert candidates(page, "conforming_value") == ["0", "1"]
    shown = page.submit(file=file, conforming_value="0")
    assert "The lot is accepted." in shown.text
    assert "Nothing is stored yet" in shown.submit(file=file, preview="Check").text
    assert drawn.show()["tested"] == 0
    shown.submit(file=file)
    assert drawn.show()["verdict"] == "accepted"


def test_a_partly_filled_pick_list_is_taken_as_far_as_it_is_filled(drawn):
    header, first, *others = content(drawn.get("pick-list/", format="csv")).decode().splitlines()
    answer = ok(drawn.upload("results/", text(header, f"{first}pass", *others)), 201)
    assert (answer["tested"], answer["outstanding"], answer["verdict"]) == (1, 10, None)
    assert "10 rows of the pick list are blank." in " ".join(answer["warnings"])


def test_values_of_other_columns_are_kept_nowhere(inspector, settings, monkeypatch):
    settings.FILE_UPLOAD_MAX_MEMORY_SIZE = 10  # Beyond it, Django would write to disk.
    monkeypatch.setattr(tempfile, "_mkstemp_inner", lambda *_: pytest.fail("A file was written."))
    lot = inspector.register()
    shown = open_lot(lot).submit(file=EXPORT)
    stored = shown.submit(file=EXPORT)
    answer = lot.upload("items/", EXPORT, headers={"Idempotency-Key": "once"})
    assert ok(answer)["count"] == 12
    records = [list(model.objects.values()) for model in apps.get_models()]
    session = dict(stored.client.session)
    for place in (shown.response.text, stored.response.text, answer.text, records, session):
        assert "muster" not in str(place).lower()
