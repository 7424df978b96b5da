"""A service with one rule broken writes evidence that is consistent. `verify` must still see it."""

from contextlib import contextmanager
from dataclasses import replace

import pytest
from django.db import transaction

from plancatalog.schemes.models import Scheme
from plancatalog.values.plans import Decision, SamplingPlan
from tests.client import ok
from tests.evidence.conftest import signed_by_a_forger
from tests.evidence.test_dossier import entry, relink
from tests.schemes.conftest import FAR_BEYOND, TRIPLE, measure


@pytest.fixture
def scheme(small_scheme):
    return small_scheme()


@pytest.fixture
def broken(monkeypatch):
    @contextmanager
    def broken(target, value):
        with transaction.atomic(), monkeypatch.context() as faulty:
            faulty.setattr(target, value, raising=False)
            yield
            transaction.set_rollback(True)

    return broken


@pytest.fixture
def dossier_with_other_rules(broken, under):
    def dossier_with_other_rules(scheme, **changes):
        rules = replace(Scheme.objects.get(pk=scheme["id"]).rules, **changes)
        with broken("plancatalog.schemes.models.Scheme.rules", rules):
            return under(scheme, size=70).dossier()

    return dossier_with_other_rules


def test_the_spares_must_be_the_schemes(scheme, dossier_with_other_rules, save, verify):
    assert "plan.spares" in verify(save(dossier_with_other_rules(scheme, spares=0)), status=1)


def test_the_table_must_be_the_schemes(scheme, approved, dossier_with_other_rules, save, verify):
    approved("other", lq_percent=35, rows=[{"first": 68, "last": 70, "plan": TRIPLE}])

    assert "table.name" in verify(save(dossier_with_other_rules(scheme, table="other")), status=1)


def test_the_stages_must_be_no_more_than_the_scheme_allows(
    scheme, put_in_force, dossier_with_other_rules, save, verify
):
    double = put_in_force("least-loss-water", lq_percent=35, spares=2, max_stages=2)

    dossier = dossier_with_other_rules(double, max_stages=3)

    assert "not of a kind that the scheme allows" in verify(save(dossier), status=1)


def test_the_scheme_must_have_been_in_force(scheme, inspector, broken, under, save, verify):
    ok(inspector.post(f"schemes/{scheme['id']}/withdraw/", reason="Repealed."))

    with broken("plancatalog.lots.planning.scheme_in_force", lambda *_: Scheme.objects.get()):
        dossier = under(scheme, size=70).dossier()

    assert "a scheme that was not in force" in verify(save(dossier), status=1)


def test_a_listed_lot_must_have_been_drawn(scheme, broken, under, save, verify):
    with broken("plancatalog.lots.steps.scheme_draw_refusal", lambda lot: None):
        lot = under(scheme, size=70)
        ok(lot.post("results/", tested=8, nonconforming=0), 201)
        dossier = lot.dossier()

    assert "the scheme asks for a draw" in verify(save(dossier), status=1)


def test_a_rejection_must_come_as_soon_as_it_is_due(scheme, broken, under, save, verify):
    decide = SamplingPlan.decide

    def late(plan, found):
        return decide(plan, found) if found and found[0].tested == 8 else Decision(1, outstanding=8)

    with broken("plancatalog.values.plans.SamplingPlan.decide", late):
        lot = under(scheme, size=70).drawn()
        measure(lot, *[FAR_BEYOND] * 3, sample=lot.sample[:3])
        measure(lot, sample=lot.sample[3:])
        dossier = lot.dossier()

    assert "after a rejection was due" in verify(save(dossier), status=1)


def test_a_second_person_must_have_approved_the_scheme(scheme, under, save, verify):
    dossier = under(scheme, size=70).dossier()
    record = dossier["scheme"]

    record["reviewer_id"] = record["proposer_id"]
    entry(record["entries"], "scheme.approved")["actor_id"] = record["proposer_id"]
    relink(sorted(record["entries"] + dossier["entries"], key=lambda each: each["sequence"]))

    assert "proposer approved it" in verify(save(signed_by_a_forger(dossier)), status=1)
