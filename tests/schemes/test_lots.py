import io
import json

import pytest
from django.db import transaction
from django.utils import timezone
from pypdf import PdfReader

from compute import Criterion, assess
from tests.admin.pages import open_lot
from tests.client import content, meters, ok, problem
from tests.evidence.conftest import signed_by_a_forger
from tests.evidence.test_dossier import entry, relink
from tests.schemes.conftest import BEYOND, FAR_BEYOND, GOOD, measure, readings

YEAR = timezone.localdate().year


def report(lot):
    pages = PdfReader(io.BytesIO(content(lot.get("report/")))).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def replace(lot, item, reason="damaged"):
    return lot.post("replacements/", identifier=item, reason=reason, note="See photo.")


def test_the_laws_plan_is_given_with_its_real_risk_everywhere(lot, inspector, save, verify):
    plan = lot.plan
    assert (plan["notation"], plan["spares"], plan["within_limit"]) == ("(80, 3)", 16, False)
    assert plan["consumer_risk"] == pytest.approx(0.108277, abs=5e-7)
    assert plan["nearest_safe_plan"] == "(82, 3)"
    holding = [
        assess(Criterion(8), f"({n}, 3)", lot_size=1679, spares=16).holds for n in range(78, 83)
    ]
    assert holding == [False, False, False, False, True]

    for text in (open_lot(lot).text, report(lot), verify(save(lot.dossier()), status=0)):
        assert "0.108277" in text
        assert "(82, 3)" in text
    query = {"scheme": "austria-cold-water", "lot_size": 1679}
    answer = ok(inspector.get("plan/", **query))
    assert answer.items() <= plan.items()
    assert ok(inspector.post("plan/batch/", lots=[query]))["results"] == [answer]


def test_the_row_is_chosen_by_the_whole_lot_as_the_law_does(austria, inspector):
    def plan(size):
        return inspector.get("plan/", scheme=austria["name"], lot_size=size)

    assert (ok(plan(1201))["notation"], ok(plan(1200))["notation"]) == ("(80, 3)", "(50, 1)")
    assert problem(plan(60), 404)["code"] == problem(plan(50), 404)["code"] == "not_covered"


def test_under_a_scheme_the_inspector_chooses_nothing(austria, inspector):
    lot = inspector.register(meters(1679))
    for choice in ({"spares": 0}, {"prior_b": 50}, {"lq_percent": 8}, {"max_stages": 2}):
        assert problem(lot.post("plan/", scheme=austria["name"], **choice), 400)["attr"] in choice
    ok(lot.post("plan/", scheme=austria["name"]), 201)

    assert problem(lot.post("results/", tested=80, nonconforming=0), 409)["code"] == "draw_needed"
    assert (
        problem(lot.post("close/", reason="No.", tested=1, nonconforming=0), 409)["code"]
        == "draw_needed"
    )
    forever = lot.drawn().post("results/", items=readings(lot.sample), valid_until="9999-12-31")
    assert problem(forever, 400)["attr"] == "valid_until"


@pytest.mark.parametrize(
    ("errors", "verdict", "years", "nonconforming"),
    [
        ([BEYOND] * 3, "accepted", 5, 3),
        ([BEYOND] * 3 + [FAR_BEYOND] * 2, "accepted", 3, 2),
        ([FAR_BEYOND] * 4, "rejected", None, 4),
    ],
)
def test_the_longest_extension_that_is_not_rejected_is_granted(
    lot, save, verify, errors, verdict, years, nonconforming
):
    outcome = measure(lot, *errors)

    assert (outcome["verdict"], outcome["extension_years"]) == (verdict, years)
    assert outcome["nonconforming"] == nonconforming
    assert outcome["valid_until"] == (years and f"{YEAR + years}-12-31")
    assert ("extension by 5 years is granted" in report(lot)) == (years == 5)
    assert "80 items follow from their measurements" in verify(save(lot.dossier()), status=0)


def test_a_lot_is_rejected_early_only_when_every_extension_is(lot):
    assert measure(lot, *[BEYOND] * 4, sample=lot.sample[:4])["verdict"] is None
    assert measure(lot, *[FAR_BEYOND] * 4, sample=lot.sample[4:8])["verdict"] == "rejected"


def test_validity_counts_from_the_year_of_the_last_test(lot, correct):
    measure(lot, sample=lot.sample[:1], tested_on=f"{YEAR - 1}-01-02")
    early = lot.post("results/", items=readings(lot.sample[1:]), tested_on=f"{YEAR + 1}-01-01")
    assert problem(early, 400)["attr"] == "tested_on"

    outcome = measure(lot, sample=lot.sample[1:], tested_on=f"{YEAR - 2}-12-31")

    assert outcome["valid_until"] == f"{YEAR + 4}-12-31"
    assert correct(lot, tested_on=f"{YEAR - 2}-12-31")["valid_until"] == f"{YEAR + 3}-12-31"


def test_a_sixth_replacement_is_refused_unless_its_reason_is_exempt(lot):
    for item in lot.sample[:5]:
        ok(replace(lot, item), 201)

    assert problem(replace(lot, lot.sample[5]), 409)["code"] == "too_many_replacements"
    ok(replace(lot, lot.sample[5], "inaccessible"), 201)


def test_each_stage_of_a_prescribed_plan_has_its_own_spares(put_in_force, under, save, verify):
    lot = under(put_in_force("austria-cold-water-double")).drawn()
    assert [stage["remaining_size"] for stage in lot.plan["stages"]] == [1619, 1559]
    assert measure(lot, BEYOND, BEYOND)["next_step"] == "draw"

    lot.drawn()
    assert ok(replace(lot, lot.sample[0]), 201)["replacement"] == lot.spares[0]
    outcome = measure(lot, *[BEYOND] * 3, sample=[lot.spares[0], *lot.sample[1:]])

    # Five failures end the longer extension. The shorter one had none, and accepts at stage 1.
    assert (outcome["verdict"], outcome["extension_years"], outcome["tested"]) == (
        "accepted",
        3,
        100,
    )
    verify(save(lot.dossier()), status=0)


@pytest.mark.parametrize(("worse", "cautioned"), [(BEYOND, False), (FAR_BEYOND, True)])
def test_a_bad_second_stage_shows_when_the_law_accepts_by_the_first(
    put_in_force, under, worse, cautioned
):
    lot = under(put_in_force("austria-cold-water-double")).drawn()
    measure(lot, BEYOND, BEYOND)

    assert measure(lot.drawn(), *[worse] * 10)["extension_years"] == 3

    codes = [caution["code"] for caution in lot.show()["cautions"]]
    assert ("outcome_above_limit" in codes) == cautioned


@pytest.mark.parametrize(
    ("item", "conforms"),
    [
        ({"errors_percent": {"Q1": "+6", "Q2": "+2.5", "Q3": "+2.5"}}, False),
        ({"errors_percent": {"Q1": "-5", "Q2": "-2", "Q3": "-2"}}, False),
        ({"errors_percent": {"Q1": "4.9999", "Q2": "2.5", "Q3": "2.5"}}, True),
        ({"errors_percent": {"Q1": "-6", "Q2": "2.5", "Q3": "2.5"}}, True),
        ({"errors_percent": {"Q1": "0", "Q2": "4", "Q3": "4.000"}}, True),
        ({"errors_percent": {"Q1": "0", "Q2": "4.0000000000000000001", "Q3": "0"}}, False),
        ({"errors_percent": {"Q1": "0", "Q2": ["3.9", "4.2", "3.9"], "Q3": "0"}}, True),
        ({"errors_percent": GOOD, "conforming": False}, False),
        ({"errors_percent": GOOD, "defect": "Runs with no load."}, False),
        ({"defect": "Blocked."}, False),
    ],
)
def test_the_spanish_rules_judge_a_meter_exactly(put_in_force, under, item, conforms):
    lot = under(put_in_force("spain-water"), size=100).drawn()

    outcome = ok(lot.post("results/", items=[{"identifier": lot.sample[0], **item}]), 201)

    assert outcome["nonconforming"] == (not conforms)


def test_readings_that_cannot_be_judged_are_refused(lot):
    faults = {
        "missing_test_point": [{"errors_percent": {"Q1": 1, "Q3": 1}}, {"conforming": True}],
        "unknown_test_point": [{"errors_percent": GOOD | {"Q4": 1}}],
        "registration_value": [{"errors_percent": GOOD | {"Q1": "99.7"}}],
        "placeholder_value": [
            {"errors_percent": GOOD | {"Q1": v}} for v in ("−999.99", 9999, -99.9)
        ],
        "invalid": [{"errors_percent": GOOD | {"Q1": v}} for v in ("NaN", None, True, [], "1,5")],
    }

    for code, items in faults.items():
        for item in items:
            refusal = lot.post("results/", items=[{"identifier": lot.sample[0], **item}])
            assert problem(refusal, 400)["code"] == code
    assert lot.show()["tested"] == 0


def test_errors_need_a_scheme_with_limits(inspector, published_lq20):
    lot = inspector.register(meters(60)).planned(20).drawn()

    assert (
        problem(lot.post("results/", items=readings(lot.sample)), 400)["code"] == "no_test_points"
    )


def test_values_are_kept_as_given_and_overrule_the_laboratory(lot):
    item = {"identifier": lot.sample[0], "conforming": True, "errors_percent": {}}
    body = json.dumps({"items": [item]}).replace("{}", '{"Q1": 5.10, "Q2": "+0.80", "Q3": -0}')

    outcome = ok(lot.api.send("POST", f"{lot.route}results/", body), 201)

    assert outcome["nonconforming"] == 1
    assert "The laboratory passed" in outcome["warnings"][0]
    kept = lot.dossier()["measurements"][lot.sample[0]]["errors_percent"]
    assert (kept["Q1"], kept["Q2"]) == ("5.10", "+0.80")


def test_a_corrected_reading_changes_the_extension_and_the_date(lot, correct):
    measure(lot, *[BEYOND] * 4)
    other = lot.post("results/", items=readings(lot.sample[:1]))
    assert problem(other, 409)["code"] == "wrong_state"

    shown = correct(lot, items=readings(lot.sample[:1]))

    assert (shown["extension_years"], shown["valid_until"]) == (5, f"{YEAR + 5}-12-31")
    assert "Q1: -7.5 %" in report(lot)
    struck = correct(lot, items=[{"identifier": lot.sample[0], "conforming": None}])
    assert (struck["verdict"], struck["tested"], struck["extension_years"]) == (None, 79, None)


def test_counts_under_a_scheme_with_limits_are_cautioned(austria, inspector):
    lot = inspector.register(lot_size=1679, instrument="gas meter")
    ok(lot.post("plan/", scheme=austria["name"]), 201)

    assert ok(lot.post("results/", tested=80, nonconforming=3), 201)["extension_years"] == 5

    codes = {caution["code"] for caution in lot.show()["cautions"]}
    assert codes == {"above_limit", "not_measured", "other_instrument"}


def test_no_measurement_rule_or_date_can_be_forged(lot, save, verify):
    ok(replace(lot, lot.sample[-1]), 201)
    measure(lot, *[BEYOND] * 3, *[FAR_BEYOND] * 2, sample=[*lot.sample[:-1], lot.spares[0]])
    genuine, item = json.dumps(lot.dossier()), lot.sample[0]

    def data(dossier, action):
        return entry(dossier["entries"], action)["data"]

    def change_reading(dossier, value, *, in_entry=False):
        dossier["measurements"][item]["errors_percent"]["Q1"] = value
        if in_entry:
            data(dossier, "lot.results_recorded")["measurements"] = dossier["measurements"]

    def grant(dossier, **change):
        dossier["outcome"].update(change)
        data(dossier, "lot.decided").update(change)

    forgeries = [
        (lambda d: change_reading(d, "-7.4"), "the lot's entries say"),
        (lambda d: change_reading(d, "-7.6", in_entry=True), "the readings give"),
        (lambda d: d["measurements"].pop(item), "passed with no measurements"),
        (lambda d: grant(d, extension_years=5), "extension_years"),
        (lambda d: grant(d, valid_until=f"{YEAR + 5}-12-31"), "valid_until"),
        (lambda d: d["outcome"].update(tested_on=f"{YEAR + 1}-01-01"), "tested_on"),
        (lambda d: d["scheme"]["rules"].update(same_sign_rule=True), "do not have its digest"),
        (lambda d: d["scheme"]["entries"].pop(), "its entries say"),
        (lambda d: d["plan"].update(prescribed_by="Nobody"), "plan.prescribed_by"),
        (lambda d: [d.pop("scheme"), d["plan"].pop("scheme")], "without a scheme"),
    ]
    for tamper, words in forgeries:
        dossier = json.loads(genuine)
        tamper(dossier)
        relink(dossier["entries"])

        assert words in verify(save(signed_by_a_forger(dossier)), status=1)


def test_verify_counts_the_replacements_against_the_cap(lot, save, verify, monkeypatch):
    with transaction.atomic(), monkeypatch.context() as faulty:
        faulty.setattr("plancatalog.lots.drawing._require_within_cap", lambda *_: None)
        for item in lot.sample[:6]:
            ok(replace(lot, item), 201)
        dossier = lot.dossier()
        transaction.set_rollback(True)

    assert "more replacements than the scheme allows" in verify(save(dossier), status=1)
