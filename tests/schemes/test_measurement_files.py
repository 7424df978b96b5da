"""A laboratory's file under a scheme, over REST and in the admin."""

import io

import pytest
from python_calamine import CalamineWorkbook

from plancatalog.documents.grids import xlsx_chunks
from plancatalog.lots.models import Correction, DrawnItem
from tests.admin.pages import open_lot
from tests.campaigns.made_up import as_csv, rows_of
from tests.client import content, ok, problem

GOOD = "-1,0;0,50;0,2"


@pytest.fixture
def lot(austria, under):
    """With the plan (50, 1)."""
    return under(austria, 300).drawn()


def protocol(meters, *first, rest=GOOD):
    values = [*first, *[rest] * len(meters)]
    lines = [f"{meter};{each}" for meter, each in zip(meters, values, strict=False)]
    return "\n".join(["Zählernummer;Q1;Q2;Q3", *lines]).encode()


def test_a_file_decides_the_lot_and_keeps_its_digits(lot):
    file = protocol(lot.sample, "−7,50;2,1;0,3", "steht;steht;steht")

    outcome = ok(lot.upload("results/", file), 201)

    assert (outcome["verdict"], outcome["extension_years"]) == ("accepted", 3)
    measurements = lot.dossier()["measurements"]
    assert measurements[lot.sample[0]]["errors_percent"] == {
        "Q1": "-7.50",
        "Q2": "2.1",
        "Q3": "0.3",
    }
    assert measurements[lot.sample[1]]["defect"] == "steht"


def test_registration_needs_the_callers_word(lot):
    file = protocol(lot.sample, rest="95,0;102;100,00")

    assert problem(lot.upload("results/", file), 400)["code"] == "registration_value"
    assert ok(lot.upload("results/", file, values="registration"), 201)["extension_years"] == 5


def test_the_pick_list_can_be_sent_back_bit_by_bit(lot):
    rows = rows_of(content(lot.get("pick-list/")))
    rows[0] |= {"Q1": "-1.0", "Q2": "0.5; 0.6", "Q3": "2.0"}
    rows[1] |= {"defect": "Glass broken"}
    assert ok(lot.upload("results/", as_csv(rows)), 201)["outstanding"] == 48

    rows = rows_of(content(lot.get("pick-list/")))
    assert (rows[0]["Q2"], rows[1]["defect"]) == ("0.5; 0.6", "Glass broken")
    rows[0]["Q3"] = "2"  # As a spreadsheet saves it.
    for row in rows[2:50]:
        row |= {"Q1": "1", "Q2": "0", "Q3": "-1"}

    assert ok(lot.upload("results/", as_csv(rows)), 201)["verdict"] == "accepted"


def test_the_admin_offers_registration_and_shows_the_reading(lot):
    file = protocol(lot.sample, rest="99;100;101")

    asked = open_lot(lot, "results/").submit(file=file)
    shown = asked.submit(file=file, values="registration")

    assert "The values are registration, such as 99.7" in asked.text
    assert 'Error of measurement Column 2: "Q1"' in shown.text
    assert lot.show()["state"] == "drawn"
    shown.submit(file=file, values="registration")
    assert lot.show()["state"] == "accepted"


def test_closing_keeps_the_measurements_of_a_file(lot):
    file, form = protocol(lot.sample[:3]), open_lot(lot, "close/")

    form.submit(file=file, reason="Flood.").submit(file=file, reason="Flood.")

    assert lot.show()["state"] == "incomplete"
    assert DrawnItem.objects.filter(measurement__isnull=False).count() == 3


def test_a_corrected_file_proposes_only_what_differs(lot):
    ok(lot.upload("results/", protocol(lot.sample)), 201)
    file = protocol(lot.sample, "-1;0,5;0,2", "9;0;0")

    shown = open_lot(lot, "correct/").submit(file=file, reason="New protocol.")

    assert f"changes the result of 1 meter: {lot.sample[1]}." in shown.text
    assert not Correction.objects.exists()
    shown.submit(file=file, reason="New protocol.")
    assert list(Correction.objects.get().after["measurements"]) == [lot.sample[1]]


def test_the_pick_list_as_a_workbook_comes_back_with_its_readings(austria, under):
    lot = under(austria, 300, reference="17", owner="Nord", model="Q3 2.5").drawn()
    file = io.BytesIO(content(lot.get("pick-list/", format="xlsx")))
    header, *rows = CalamineWorkbook.from_filelike(file).get_sheet_by_index(0).to_python()
    assert header[3:6] == ["Q1", "Q2", "Q3"]
    for row in rows[:50]:
        row[3:6] = "-1.0", "0.5", "0.2"

    outcome = ok(lot.upload("results/", b"".join(xlsx_chunks(header, rows))), 201)

    assert (outcome["verdict"], outcome["warnings"]) == ("accepted", [])
