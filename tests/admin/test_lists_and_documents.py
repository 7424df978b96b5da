"""Finding lots among many, and taking them to paper and to a spreadsheet."""

import io
import re
import zipfile
from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from plancatalog.campaigns.models import Campaign
from plancatalog.documents.grids import xlsx_chunks
from plancatalog.lots.models import Lot
from tests.admin.pages import open_lot, visit
from tests.client import content, meters, ok, problem


def listed(page):
    return [row[0] for row in page.rows[1:]]


def references(api, **query):
    return [lot["reference"] for lot in api.all("lots/", **query)]


def sheet(file):
    return CalamineWorkbook.from_filelike(io.BytesIO(file)).get_sheet_by_index(0).to_python()


def text_of(pdf):
    return " ".join(" ".join(p.extract_text() for p in PdfReader(io.BytesIO(pdf)).pages).split())


@pytest.fixture
def three(inspector, colleague, published_lq20):
    scheme = ok(inspector.post("schemes/", name="water", table="published-lq20"), 201)
    ok(colleague.post(f"schemes/{scheme['id']}/approve/", reason="Compared."))
    a = inspector.register(reference="a", owner="Süd", instrument="gas meter", lot_size=100)
    b = inspector.register(reference="b", owner="Nord", lot_size=17)
    c = inspector.register(meters(20, first=100), reference="c", owner="SÜD")
    ok(b.post("plan/", scheme="water"), 201)
    return a, b, c


@pytest.fixture
def accepted(inspector, published_lq20):
    lot = inspector.register(meters(19), reference="first", owner="Nord").planned(20, spares=2)
    ok(lot.drawn().report(lot.sample, valid_until="2100-12-31"), 201)
    return lot


def test_page_and_interface_filter_alike(three, inspector):
    now = datetime.now(UTC)
    Lot.objects.filter(reference="a").update(registered_at=now.replace(2020, 6, 1))
    campaign = Campaign.objects.create(
        authority=inspector.user.authority,
        sequence=1,
        name="Spring",
        started_at=now,
        heartbeat_at=now,
    )
    campaign.members.create(reference="c", lot_id=three[2].id)
    for query, expected in [
        ({"owner": "süd"}, "ac"),
        ({"instrument": "gas meter"}, "a"),
        ({"year": 2020}, "a"),
        ({"scheme": "water"}, "b"),
        ({"scheme": "none such"}, ""),
        ({"campaign": campaign.pk, "owner": "Süd"}, "c"),
    ]:
        assert references(inspector, **query) == list(expected), query
        assert listed(visit(inspector, "lots/", **query)) == list(reversed(expected)), query
    assert listed(visit(inspector, "lots/", owner="", year="", q="")) == list("cba")
    assert listed(visit(inspector, "lots/", q="SÜD GAS")) == ["a"]
    for query in ({"year": "soon"}, {"year": 10**20}, {"campaign": "x"}, {"concern": "x"}):
        assert visit(inspector, "lots/export.csv", **query).status == 400


def test_a_sorted_list_misses_and_repeats_nothing(three, accepted, inspector):
    for ordering, expected in [
        ("lot_size", ["b", "first", "c", "a"]),
        ("-instrument", ["a", "first", "c", "b"]),
        ("valid_until", ["first", "a", "b", "c"]),
    ]:
        assert references(inspector, ordering=ordering, page_size=1) == expected
    assert listed(visit(inspector, "lots/").click("Size")) == ["b", "first", "c", "a"]
    onward = ok(inspector.get("lots/", ordering="owner", page_size=1))["next"]
    assert problem(inspector.get(onward.replace("owner", "lot_size")), 400)["attr"] == "cursor"


def test_a_meter_is_found_without_its_leading_zeros(accepted, inspector, outsider):
    def found(number):
        return [meter["identifier"] for meter in inspector.all("meters/", identifier=number)]

    outsider.register(["17", "X"])
    assert (found("17"), found("1-7")) == (["00000017"], [])
    assert references(inspector, identifier="17") == ["first"]
    inspector.register(["17", "X"], reference="short", model="other")
    assert found("17") == ["17"]
    page = visit(inspector, "lots/", q="17")
    assert listed(page) == ["short", "first"]
    assert "Meter 00000017 " in page.text


def test_a_workbook_for_people_has_real_dates_and_one_for_programs_stays(accepted, inspector):
    file = visit(inspector, "lots/").click("Export xlsx").response.getvalue()
    line = dict(zip(*sheet(file), strict=True))
    assert (line["Valid until"], line["Limiting quality (%)"]) == (date(2100, 12, 31), 20)
    assert isinstance(line["Registered at"], datetime)
    assert b"<autoFilter" in zipfile.ZipFile(io.BytesIO(file)).read("xl/worksheets/sheet1.xml")
    assert sheet(content(inspector.get("lots/export/", format="xlsx", readable=True))) == sheet(
        file
    )

    line = dict(zip(*sheet(content(inspector.get("lots/export/", format="xlsx"))), strict=True))
    assert (line["valid_until"], line["lq_percent"]) == ("2100-12-31", "20")
    header, first, *_ = sheet(visit(inspector, "audit/export.xlsx").response.getvalue())
    assert isinstance(first[header.index("Time")], datetime)


def test_a_report_has_the_letterhead_full_names_and_a_place_to_sign(sign_up, published_lq20):
    inspector = sign_up("jk", "inspector", full_name="Jo Keller", is_superuser=True)
    lot = inspector.register(lot_size=17).planned(20)
    form = visit(inspector, "authorities/").click("Address and time zone")
    stale = form.get(form.path)
    form.submit(address="Main Street 1\r\n\r\n3000 Town", time_zone="Asia/Tokyo")
    assert "was changed after you opened" in stale.submit(address="Old Street").text
    assert (
        "address (Main Street 1, 3000 Town) and time zone (Asia/Tokyo)"
        in visit(inspector, "audit/").text
    )

    report = text_of(content(lot.get("report/")))
    applied = datetime.fromisoformat(lot.show()["plan"]["applied_at"])
    moment = f"{applied.astimezone(ZoneInfo('Asia/Tokyo')):%Y-%m-%d %H:%M} JST"
    assert "North Office Main Street 1 3000 Town" in report
    assert f"Applied to the lot by Jo Keller (jk), {moment}" in report
    assert "Signature and seal" in report
    assert not re.search(r"\d UTC", report + open_lot(lot).text)


def test_a_pick_list_names_its_lot_and_still_uploads_as_results(inspector, published_lq20):
    about = {"reference": "26 & 17", "owner": "Nord", "manufacturer": "Maker", "model": "WZ Q3"}
    lot = inspector.register(meters(19), **about).planned(20, spares=2).drawn()
    page = open_lot(lot)
    assert page.text.index("Pick list (XLSX)") < page.text.index("Record results")
    as_csv = page.click("Pick list (CSV)").response.getvalue().decode("utf-8-sig")
    assert as_csv.splitlines()[0] == "position,identifier,role,result"
    paper = text_of(page.click("Pick list (PDF)").response.getvalue())
    assert all(text in paper for text in (*about.values(), *lot.sample, "Test the 11 meters"))

    file = page.click("Pick list (XLSX)").response.getvalue()
    header, *rows = sheet(file)
    assert header[:4] == ["position", "identifier", "role", "result"]
    assert rows[0] == [1, lot.sample[0], "sample", "", *about.values()]
    markup = zipfile.ZipFile(io.BytesIO(file)).read("xl/worksheets/sheet1.xml").decode()
    for part in ('"conforming,nonconforming"', 'fitToPage="1"', "lot 26 &amp;&amp; 17"):
        assert part in markup
    filled = [[*row[:3], "conforming" * (row[2] == "sample"), *row[4:]] for row in rows]
    outcome = ok(lot.upload("results/", b"".join(xlsx_chunks(header, filled))), 201)
    assert (outcome["verdict"], outcome["warnings"]) == ("accepted", [])
