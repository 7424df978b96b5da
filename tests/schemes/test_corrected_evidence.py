"""The report prints what a correction says it replaced, so `verify` holds that against the log."""

from copy import deepcopy

import pytest
from django.utils import timezone

from tests.client import item_results, ok
from tests.evidence.conftest import signed_by_a_forger
from tests.evidence.test_dossier import move, relink
from tests.schemes.conftest import BEYOND, FAR_BEYOND, GOOD, TRIPLE, measure, readings

LAST_YEAR = timezone.localdate().year - 1


@pytest.fixture
def finding(save, verify):
    """What `verify` says once every entry of a sound dossier's correction has another `before`."""

    def finding(dossier, **before):
        verify(save(dossier), status=0)
        forged = deepcopy(dossier)
        for entry in forged["entries"]:
            if entry["action"].startswith("lot.correction_"):
                entry["data"]["before"] |= before
        relink(forged["entries"])
        return verify(save(signed_by_a_forger(forged)), status=1)

    return finding


@pytest.fixture
def counted(inspector, approved):
    """Accepted at the second stage, with no scheme."""
    approved("triple", lq_percent=35, rows=[{"first": 68, "last": 70, "plan": TRIPLE}])
    lot = inspector.register(lot_size=70).planned(35, max_stages=3)
    ok(lot.post("results/", tested=8, nonconforming=1), 201)
    ok(lot.post("results/", tested=14, nonconforming=1, valid_until="2199-12-31"), 201)
    return lot


def test_a_correction_starts_from_the_recorded_counts_and_validity(counted, correct, finding):
    correct(counted, stage=1, tested=8, nonconforming=0, valid_until="2198-12-31")
    dossier = counted.dossier()

    assert "before.tested is 14, but earlier entries give 8" in finding(dossier, tested=14)
    assert "before.nonconforming is 0" in finding(dossier, nonconforming=0)
    assert "before.stage is 2" in finding(dossier, stage=2)
    assert "before.valid_until is None" in finding(dossier, valid_until=None)


def test_a_pending_correction_starts_from_the_record_too(counted, finding):
    ok(counted.post("corrections/", reason="Too long.", valid_until="2198-12-31"), 201)

    assert "before.valid_until" in finding(counted.dossier(), valid_until="2197-12-31")


def test_a_correction_starts_from_the_recorded_readings_and_day(
    small_scheme, under, correct, finding
):
    lot = under(small_scheme(), size=70).drawn()
    measured, failed, untested = lot.sample[:3]
    items = readings([measured], FAR_BEYOND) + item_results(failed=[failed])
    ok(lot.post("results/", items=items, tested_on=f"{LAST_YEAR}-06-01"), 201)
    items = item_results(failed=[measured]) + readings([failed, untested], BEYOND)
    correct(lot, items=items, tested_on=f"{LAST_YEAR}-07-01")
    dossier = lot.dossier()
    milder = {"errors_percent": GOOD, "defect": "", "conforming": None}

    assert f"before.measurements.{measured}" in finding(dossier, measurements={measured: milder})
    assert f"before.items.{failed}" in finding(dossier, items={failed: True, untested: None})
    assert f"before.items.{failed}" in finding(dossier, items={untested: None})
    assert f"before.items.{untested}" in finding(dossier, items={failed: False, untested: True})
    assert "before.tested_on" in finding(dossier, tested_on=f"{LAST_YEAR}-05-01")


def test_a_correction_that_later_results_overtook_cannot_be_confirmed(
    small_scheme, under, correct, save, verify
):
    lot = under(small_scheme(), size=70).drawn()
    measure(lot, sample=lot.sample[:1], tested_on=f"{LAST_YEAR}-06-01")
    correct(lot, tested_on=f"{LAST_YEAR}-05-01")
    measure(lot, sample=lot.sample[1:2], tested_on=f"{LAST_YEAR}-07-01")
    dossier = lot.dossier()

    move("lot.results_recorded", after="lot.correction_proposed")(dossier["entries"])
    relink(dossier["entries"])

    assert "before.tested_on" in verify(save(signed_by_a_forger(dossier)), status=1)


@pytest.mark.parametrize(
    "change", [{"valid_until": "2198-12-31"}, {"stage": 1, "tested": 8, "nonconforming": 0}]
)
def test_a_verdict_after_a_correction_has_the_validity_that_two_people_agreed(
    change, counted, correct, save, verify
):
    correct(counted, **change)
    dossier = counted.dossier()
    verify(save(dossier), status=0)

    dossier["entries"][-1]["data"]["valid_until"] = dossier["outcome"]["valid_until"] = "2200-01-01"
    relink(dossier["entries"])

    assert "valid_until is '2200-01-01'" in verify(save(signed_by_a_forger(dossier)), status=1)
