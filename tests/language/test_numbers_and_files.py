"""German numbers and dates, in forms and in files."""

import csv
import io
from datetime import date
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from pypdf import PdfReader

from plancatalog.admin.fields import Day, field
from plancatalog.documents import pdf
from plancatalog.language import Message
from plancatalog.runtime.languages import in_language
from plancatalog.values import inputs
from tests.admin.pages import open_lot, visit
from tests.client import content, meters, ok, problem
from tests.conftest import table_rows


def rows_of(response, separator=";"):
    text = content(response).decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text), delimiter=separator))


@pytest.mark.parametrize(
    ("language", "spec", "typed", "value"),
    [
        ("de", inputs.LOT_SIZE, "1.679", 1679),
        ("de", inputs.LOT_SIZE, "150.000", 150_000),
        ("de", inputs.LQ_PERCENT, "2,5", Decimal("2.5")),
        ("de", inputs.LQ_PERCENT, "3.125", Decimal("3.125")),  # No percentage is in the thousands.
        ("de", inputs.PRIOR_B, "1,125", Decimal("1.125")),
        ("de", inputs.PRIOR_B, "1.5", Decimal("1.5")),
        ("en", inputs.PRIOR_B, "1.125", Decimal("1.125")),
    ],
)
def test_a_number_is_read_as_its_writer_means_it(language, spec, typed, value):
    with in_language(language):
        assert field(spec).clean(typed) == value


@pytest.mark.parametrize(
    ("language", "typed", "advice"),
    [("de", "1.125", "1125 oder 1,125"), ("en", "1,125", "1125 or 1.125")],
)
def test_a_number_that_could_be_read_in_two_ways_is_refused(language, typed, advice):
    with in_language(language), pytest.raises(ValidationError, match=advice):
        field(inputs.PRIOR_B).clean(typed)


def test_rest_does_not_read_a_german_150_000_as_150(inspector, published, in_german):
    assert ok(inspector.get("plan/", lot_size="150.000", lq_percent=2))["lot_size"] == 150
    refused = in_german(inspector).get("plan/", lot_size="150.000", lq_percent=2)
    assert problem(refused, 400)["attr"] == "lot_size"


def test_a_german_date_is_read_only_with_its_whole_year():
    with in_language("de"):
        assert Day().clean("31.12.2031") == Day().clean("2031-12-31") == date(2031, 12, 31)
        for typed in "31.12.31", "01/02/2031":
            with pytest.raises(ValidationError):
                Day().clean(typed)
    with pytest.raises(ValidationError):
        Day().clean("01.02.2031")


def test_numbers_with_decimal_commas_are_kept_apart_by_semicolons():
    message = Message("{value}", value=[Decimal("1.5"), 2])
    with in_language("de"):
        assert str(message) == "1,5; 2"
    assert str(message) == "1.5, 2"


@pytest.fixture
def lot(inspector, approved, in_german):
    approved("fine", lq_percent="12.5", first=20, last=60)
    return in_german(inspector).register(meters(50), owner="Stadt; Land").planned("12.5").drawn()


def test_a_german_csv_has_semicolons_and_decimal_commas(lot):
    ok(lot.report(lot.sample), 201)
    english, machine = rows_of(lot.api.get("lots/export/", format="csv"), ",")
    risk = machine[english.index("consumer_risk")]
    assert risk.startswith("0.0")
    header, row = rows_of(visit(lot.api, "lots/export.csv").response)
    cells = dict(zip(header, row, strict=True))
    assert (cells["lq_percent"], cells["owner"]) == ("12,5", "Stadt; Land")
    assert cells["consumer_risk"] == risk.replace(".", ",")


def test_a_long_export_is_german_to_its_end(lot, monkeypatch):
    monkeypatch.setattr("plancatalog.documents.grids._ROWS_A_CHUNK", 1)
    rows = rows_of(visit(lot.api, "audit/export.csv").response)
    assert "hat die Stichprobe von Los" in rows[-1][rows[0].index("description")]


def test_a_german_pick_list_uploads_again(lot):
    header, *rows = rows_of(open_lot(lot, "pick-list.csv").response)
    for row in rows:
        row[header.index("result")] = "bestanden"
    filled = "\r\n".join(";".join(row) for row in [header, *rows]).encode("cp1252")
    ok(lot.upload("results/", filled), 201)
    assert lot.show()["state"] == "accepted"


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_a_german_table_export_uploads_again(author, published, in_german, file_format):
    page = visit(in_german(author), f"tables/{published['id']}/export.{file_format}")
    file = content(page.response)
    assert file_format == "xlsx" or b"Status;In Kraft am " in file
    again = ok(author.upload("POST", "tables/", file, name="again", lq_percent=2), 202)
    assert ok(author.get(f"tables/{again['id']}/"))["digest"] == published["digest"]


def test_the_headers_that_german_advice_names_are_read(author):
    rows = table_rows("published-lq20")
    lines = ["von;bis;Anweisung", *(f"{r['first']};{r['last']};{r['plan']}" for r in rows)]
    file = "\n".join([*lines, "900000;900001;keine Anweisung"]).encode()
    table = ok(author.upload("POST", "tables/", file, name="german", lq_percent=20), 202)
    assert len(author.all(f"tables/{table['id']}/rows/")) == len(rows)


def test_the_latex_table_is_german(author, published, in_german):
    tex = content(in_german(author).get(f"tables/{published['id']}/export/", format="tex")).decode()
    assert r"\shortstack{Losumfang \\ von} & \shortstack{Losumfang \\ bis}" in tex
    assert "1.200 & " in tex
    assert "[U+" not in tex


def test_a_schemes_decimals_survive_a_german_revision(inspector, published, in_german):
    rules = {
        "lq_percent": "2",
        "prior_b": "1.125",
        "test_points": [{"name": "Q1", "limit_percent": "2.5"}],
        "extensions": [{"years": 5}, {"years": 3, "limit_factor": "1.125"}],
    }
    first = ok(inspector.post("schemes/", name="water", **rules), 201)
    form = visit(in_german(inspector), f"schemes/{first['id']}/new-version/")
    assert form.fields["prior_b"] == "1,125"
    assert "Q1: 2,5" in form.text
    assert "3: 1,125" in form.text
    form.submit(spares="0", test_points="Q1: 2,5", extensions="5\n3: 1,125")
    [one, other] = inspector.all("schemes/")
    assert one["digest"] == other["digest"]


def test_a_german_pick_list_with_readings_uploads_again(
    inspector, colleague, published_lq20, in_german
):
    rules = {"table": "published-lq20", "test_points": [{"name": "Q1", "limit_percent": 2}]}
    scheme = ok(in_german(inspector).post("schemes/", name="water", **rules), 201)
    ok(colleague.post(f"schemes/{scheme['id']}/approve/", reason="Compared."))
    lot = inspector.register(meters(19))
    ok(lot.post("plan/", scheme="water"), 201)
    first, *rest = lot.drawn().sample
    measured = {"identifier": first, "errors_percent": {"Q1": "-1.125"}, "conforming": True}
    ok(lot.post("results/", items=[measured]), 201)

    header, recorded, *rows = rows_of(open_lot(lot, "pick-list.csv").response)
    assert (recorded[3].lstrip("'"), recorded[-1]) == ("-1,125", "konform")
    filled = [header, recorded, *([*row[:3], "1,5", "", ""] for row in rows)]
    ok(lot.upload("results/", "\r\n".join(map(";".join, filled)).encode()), 201)
    assert (lot.show()["state"], lot.show()["tested"]) == ("accepted", 1 + len(rest))


def test_a_long_german_word_widens_its_column(author, approved, in_german):
    rows = [{"first": 200, "last": 201, "plan": "(32, 0/2) (64, 1/2)"}]
    table = approved(lq_percent=20, rows=rows)
    file = content(in_german(author).get(f"tables/{table['id']}/export/", format="pdf"))
    assert "Zurückweisung ab" in " ".join(
        PdfReader(io.BytesIO(file)).pages[0].extract_text().split()
    )


def test_a_long_label_in_a_report_is_not_split():
    story = [pdf.facts([("Stichprobenanweisungen", "Aus der geltenden Version.")])]

    page = PdfReader(io.BytesIO(pdf.render(story, title="", footer=""))).pages[0]

    assert "Stichprobenanweisungen" in page.extract_text()
