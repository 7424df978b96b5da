"""A lot's description is corrected until it is planned, and its meters' history follows."""

import io
import json

import pytest
from pypdf import PdfReader

from plancatalog.evidence.digests import entry_hash
from plancatalog.evidence.dossier_check import check_dossier
from plancatalog.evidence.unsound import Unsound
from plancatalog.management.record_check import RecordCheck
from tests.admin.pages import open_lot
from tests.client import content, meters, ok, problem
from tests.evidence.conftest import save, verify  # noqa: F401


def patch(lot, **body):
    return lot.api.send("PATCH", lot.route, json.dumps(body))


def cautions(answer):
    return [caution["code"] for caution in answer["cautions"]]


@pytest.fixture(autouse=True)
def the_records_stay_sound(published_lq20):
    yield
    assert list(map(str, RecordCheck().problems())) == []


@pytest.fixture
def first(inspector):
    lot = inspector.register(meters(19), model="WZ", official_number="26/17")
    return lot.planned(20, spares=2).drawn()


def test_a_typo_does_not_burn_the_reference(inspector, save, verify):  # noqa: F811
    lot = inspector.register(meters(17), reference="2026-71", owner="Nord", first_year=2019)
    answer = ok(patch(lot, reference="2026-17", first_year=None, owner="Nord"))
    assert (answer["reference"], answer["owner"], answer["first_year"]) == ("2026-17", "Nord", None)
    inspector.register(reference="2026-71")
    ok(lot.planned(20).drawn().report(lot.sample), 201)

    change = "Reference: “2026-71” → “2026-17”; Made from: “2019” → empty."
    assert change in verify(save(lot.dossier()), status=0)
    assert change in open_lot(lot).text
    page = PdfReader(io.BytesIO(content(lot.get("report/")))).pages[0]
    assert change in " ".join(page.extract_text().split())
    assert problem(patch(lot, owner="Süd"), 409)["code"] == "wrong_state"


def test_a_refused_or_empty_correction_leaves_no_entry(inspector):
    inspector.register(reference="taken")
    lot = inspector.register(first_year=2019)
    assert problem(patch(lot, reference="taken"), 409)["code"] == "reference_taken"
    assert problem(patch(lot, last_year=2018), 400)["attr"] == "last_year"
    assert problem(patch(lot, lot_size=20), 400)["code"] == "unknown"
    assert problem(patch(lot, reference=" "), 400)["attr"] == "reference"
    ok(patch(lot, first_year=2019))
    assert len(lot.dossier()["entries"]) == 1


def test_a_stale_form_undoes_no_change(inspector):
    lot = inspector.register(owner="Nord")
    stale = open_lot(lot).click("Correct the description")
    open_lot(lot, "description/").submit(owner="Süd")
    assert "was changed after you opened this page" in stale.submit(model="WZ").text
    assert (lot.show()["owner"], lot.show()["model"]) == ("Süd", "")


def test_a_corrected_model_lets_no_meter_into_a_second_lot(first, inspector):
    second = inspector.register(meters(19), model="XZ")
    assert problem(patch(second, model="wz"), 409)["code"] == "item_in_open_lot"
    ok(first.report(failed=first.sample[:1]), 201)
    assert problem(patch(second, model="wz"), 409)["code"] == "item_rejected"
    assert second.show()["model"] == "XZ"


def test_a_flag_comes_with_a_correction_and_outlasts_the_next(first, inspector):
    ok(first.post("cancel/", reason="Wrong list."))
    second = inspector.register(lot_size=19)
    assert ok(patch(second, reference="new", official_number="26-017"))["redraw_of"] == [first.id]
    answer = ok(patch(second, official_number="26/18"))
    assert (answer["redraw_of"], cautions(answer)) == ([first.id], ["flagged"])
    assert "until its list or description was changed" in answer["warnings"][0]


def test_under_its_right_model_a_list_joins_its_meters_history_anew(inspector):
    early = inspector.register(meters(19), model="typo")
    first = inspector.register(meters(19), model="WZ").planned(20, spares=2).drawn()
    damaged = first.sample[0]
    ok(first.post("replacements/", identifier=damaged, reason="damaged", note="Frost."), 201)
    ok(first.post("cancel/", reason="Wrong list."))

    assert "replaced_elsewhere" in cautions(ok(patch(early, model="WZ")))
    [meter] = inspector.all("meters/", identifier=damaged)
    assert [part["lot"]["id"] for part in meter["history"]] == [early.id, first.id]
    assert cautions(ok(patch(early, model="XZ"))) == ["flagged"]


def test_a_next_periods_lot_keeps_its_type(first, inspector):
    ok(first.report(first.sample), 201)
    second = inspector.register(previous_lot=first.id)
    assert problem(patch(second, model="XZ"), 400)["attr"] == "model"
    assert ok(patch(second, model="W-Z"))["model"] == "W-Z"


@pytest.mark.parametrize(
    ("before", "after", "complaint"),
    [
        ({"owner": "West"}, {"owner": "Süd"}, "but earlier entries give"),
        ({"lot_size": 17}, {"lot_size": 18}, "holds more than its format allows"),
    ],
)
def test_a_forged_correction_is_found(inspector, before, after, complaint):
    lot = inspector.register(owner="Nord", lot_size=17)
    ok(patch(lot, owner="Süd"))
    dossier = lot.dossier()
    entry = dossier["entries"][-1]
    entry["data"] |= {"before": before, "after": after}
    entry["hash"] = entry_hash({key: value for key, value in entry.items() if key != "hash"})
    with pytest.raises(Unsound, match=complaint):
        check_dossier(dossier)
