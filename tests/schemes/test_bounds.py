"""Each rule of a scheme, at the point where it begins to bite."""

import pytest
from django.utils import timezone

from plancatalog.accounts.models import Authority
from plancatalog.schemes.approval import require_schemes
from plancatalog.values.refusals import Forbidden
from tests.client import ok, problem
from tests.schemes.conftest import BEYOND, example, measure, readings
from tests.schemes.test_lots import replace

YEAR = timezone.localdate().year


def test_any_share_of_a_replacement_is_rounded_up_to_one(small_scheme, under):
    lot = under(small_scheme(), size=70).drawn()  # 6 % of 8 is 0.48.

    ok(replace(lot, lot.sample[0]), 201)

    assert problem(replace(lot, lot.sample[1]), 409)["code"] == "too_many_replacements"


def test_each_stage_has_its_own_cap_on_replacements(put_in_force, under):
    lot = under(put_in_force("austria-cold-water-double"))  # 6 % of 50 is exactly 3.

    for _stage in (1, 2):
        for item in lot.drawn().sample[:3]:
            ok(replace(lot, item), 201)
        assert problem(replace(lot, lot.sample[3]), 409)["code"] == "too_many_replacements"
        measure(lot, BEYOND, BEYOND, sample=[*lot.sample[3:], *lot.spares[:3]])


def test_a_row_of_spares_includes_its_last_lot_size(austria, inspector):
    plans = [ok(inspector.get("plan/", scheme=austria["name"], lot_size=n)) for n in (1200, 1201)]

    assert [plan["spares"] for plan in plans] == [10, 16]


def test_errors_at_exactly_half_their_limits_lean_one_way(small_scheme, under):
    lot = under(small_scheme(same_sign_rule=True), size=70).drawn()

    outcome = measure(lot, {"Q1": "2.5", "Q2": "1", "Q3": "1"}, sample=lot.sample[:1])

    assert outcome["nonconforming"] == 1


def test_a_shorter_extension_is_granted_where_the_longer_is_too_risky(small_scheme, under, correct):
    lot = under(small_scheme(), size=70).drawn()
    misread = lot.sample[:1]
    measure(lot, BEYOND)
    measure(lot.drawn(), *[BEYOND] * 3)

    # Stage 1 now accepts for five years, but 3 failures in 14 leave a risk above 10 %.
    shown = correct(lot, items=readings(misread))

    assert (shown["verdict"], shown["extension_years"]) == ("accepted", 3)


def test_a_test_so_old_that_validity_could_be_over_is_refused(small_scheme, under):
    lot = under(small_scheme(), size=70).drawn()

    refusal = lot.post("results/", items=readings(lot.sample), tested_on=f"{YEAR - 4}-12-31")

    assert problem(refusal, 400)["attr"] == "tested_on"
    assert measure(lot, tested_on=f"{YEAR - 3}-01-01")["valid_until"] == f"{YEAR + 2}-12-31"


def test_a_scheme_whose_rules_lost_their_digest_gives_no_plan(small_scheme, inspector, monkeypatch):
    name = small_scheme()["name"]
    monkeypatch.setattr("plancatalog.schemes.lookup.digest", lambda content: "another")

    assert (
        problem(inspector.get("plan/", scheme=name, lot_size=70), 409)["code"] == "scheme_altered"
    )


def test_a_scheme_is_not_approved_before_a_table_is(inspector, colleague):
    scheme = ok(inspector.post("schemes/", **example("least-loss-water")), 201)

    refusal = colleague.post(f"schemes/{scheme['id']}/approve/", reason="Compared.")

    assert problem(refusal, 409)["code"] == "no_table"


def test_no_administrator_requires_schemes_of_another_authority(inspector, sign_up):
    chief = sign_up("chief", authority="south", is_superuser=True).user

    with pytest.raises(Forbidden):
        require_schemes(
            authority=Authority.objects.get(code="north"), required=True, administrator=chief
        )
