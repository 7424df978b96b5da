"""Entries, checkpoints and dossiers each have their own format numbers."""

import json

import pytest

from plancatalog.audit.events import event_of
from plancatalog.audit.models import Entry
from plancatalog.lots.models import Lot
from tests.client import content, ok
from tests.evidence.conftest import signed_by_a_forger
from tests.evidence.test_dossier import relink


@pytest.fixture
def flagged(inspector, lot):
    ok(inspector.register(previous_lot=lot.id).planned(20).drawn().post("cancel/", reason="No."))
    return inspector.register(previous_lot=lot.id)


def test_one_chain_holds_entries_of_both_formats(flagged, auditor, save, verify):
    log = content(auditor.get("audit/export/"))
    checkpoint = ok(auditor.get("audit/checkpoint/"))

    assert {json.loads(line)["format"] for line in log.splitlines()} == {1, 2}
    assert checkpoint["format"] == 1
    verify(save(log), "--checkpoint", save(checkpoint), status=0)


def test_a_dossier_has_the_lowest_format_that_holds_it(inspector, flagged, save, verify):
    assert inspector.register(lot_size=60).dossier()["format"] == 1
    dossier = flagged.dossier()
    assert dossier["format"] == 2

    understated = signed_by_a_forger(dossier | {"format": 1})

    assert "more than its format allows" in verify(save(understated), status=1)


def test_a_later_format_is_refused_by_its_number(lot, auditor, save, verify):
    dossier, checkpoint = lot.dossier(), ok(auditor.get("audit/checkpoint/"))
    log = auditor.all("audit/", log="authority")
    log[-1]["format"] = 3
    relink(log)

    for later in (signed_by_a_forger(dossier | {"format": 3}), log):
        assert "has format 3, but this program reads formats up to 2" in verify(
            save(later), status=1
        )
    assert "has format 2" in verify(save(signed_by_a_forger(checkpoint | {"format": 2})), status=1)


def test_a_flag_with_no_entry_under_the_lot_still_reaches_its_dossier(inspector, lot, save, verify):
    """Release 1.0.0 left such flags when a correction rejected the previous period."""
    Lot.objects.get(pk=lot.id).redraw_of.add(inspector.register().id)

    assert "the lot is flagged" in verify(save(lot.dossier()), status=0)


def test_every_entry_reads_back_as_the_event_that_wrote_it(flagged):
    for entry in Entry.objects.all():
        event = event_of(entry)

        assert (event.action, event.format, event.as_data()) == (
            entry.action,
            entry.format,
            entry.data,
        )
