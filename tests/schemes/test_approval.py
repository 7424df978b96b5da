import hashlib
from io import StringIO

import pytest
import rfc8785
from django.core.management import call_command
from django.db import IntegrityError, transaction
from django.utils import timezone

from plancatalog.schemes import examples
from plancatalog.schemes.models import Scheme
from tests.admin.pages import open_lot, visit
from tests.client import meters, ok, problem
from tests.schemes.conftest import example, measure
from tests.stages.conftest import DOUBLE, one_row

AUSTRIA = "austria-cold-water"


def test_a_scheme_needs_a_second_inspector(austria, inspector, colleague, auditor, outsider):
    proposed = ok(inspector.post("schemes/", **example(AUSTRIA) | {"name": "other"}), 201)
    approve = f"schemes/{proposed['id']}/approve/"

    assert (
        problem(inspector.get("plan/", scheme="other", lot_size=1679), 404)["code"] == "no_scheme"
    )
    assert problem(inspector.post(approve, reason="Mine."), 403)["code"] == "own_scheme"
    assert problem(auditor.post(approve, reason="Fine."), 403)["code"] == "missing_role"
    assert problem(outsider.post(approve, reason="Fine."), 404)["code"] == "not_found"
    assert (
        problem(colleague.post(approve, reason="Ok.", digest="0"), 409)["code"] == "digest_mismatch"
    )
    assert (
        ok(colleague.post(approve, reason="Fine.", digest=proposed["digest"]))["state"]
        == "approved"
    )


def test_a_scheme_belongs_to_one_authority(austria, outsider):
    assert outsider.all("schemes/") == []
    assert problem(outsider.get("plan/", scheme=AUSTRIA, lot_size=1679), 404)["code"] == "no_scheme"
    assert ok(outsider.post("schemes/", **example(AUSTRIA)), 201)["version"] == 1


def test_its_digest_is_that_of_its_canonical_rules(austria, inspector):
    [entry] = inspector.all("audit/", action="scheme.proposed")

    assert austria["digest"] == hashlib.sha256(rfc8785.dumps(entry["data"]["rules"])).hexdigest()
    again = ok(inspector.post("schemes/", name="copy", **entry["data"]["rules"]), 201)
    assert again["digest"] == austria["digest"]


def test_a_lot_keeps_the_version_that_it_was_planned_under(lot, austria, put_in_force, inspector):
    newer = put_in_force(AUSTRIA, spares=3, extensions=[{"years": 9}])

    assert (newer["version"], ok(inspector.get(f"schemes/{austria['id']}/"))["state"]) == (
        2,
        "superseded",
    )
    assert measure(lot)["extension_years"] == 5
    assert ok(inspector.get("plan/", scheme=AUSTRIA, lot_size=1679))["spares"] == 3
    then = ok(inspector.get("plan/", scheme=AUSTRIA, lot_size=1679, as_of=austria["approved_at"]))
    assert then["spares"] == 16


def test_a_withdrawn_scheme_plans_no_more_lots_and_cautions_its_own(lot, austria, inspector):
    ok(inspector.post(f"schemes/{austria['id']}/withdraw/", reason="Repealed."))

    refusal = inspector.register(lot_size=1679).post("plan/", scheme=AUSTRIA)

    assert problem(refusal, 404)["code"] == "no_scheme"
    assert "scheme_withdrawn" in [caution["code"] for caution in lot.show()["cautions"]]


def test_a_rejected_scheme_is_never_approved(austria, inspector, colleague):
    route = f"schemes/{ok(inspector.post('schemes/', **example(AUSTRIA)), 201)['id']}/"
    ok(colleague.post(f"{route}reject/", reason="Twice."))

    assert problem(colleague.post(f"{route}approve/", reason="Fine."), 409)["code"] == "wrong_state"


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"table": "unknown"}, "table"),
        ({"lq_percent": 8}, "lq_percent"),
        ({"quality_percent": 1}, "quality_percent"),
        ({"spares": [{"last": 900, "spares": 1}, {"last": 900, "spares": 2}]}, "spares"),
        ({"spares": -1}, "spares"),
        ({"test_points": [{"name": n, "limit_percent": 2} for n in ("Q1", "q1")]}, "test_points"),
        ({"test_points": []}, "extensions"),
        ({"extensions": [{"years": 5, "limit_factor": 2}, {"years": 3}]}, "extensions"),
        ({"extensions": [{"years": 9999}]}, "extensions.0.years"),
    ],
)
def test_rules_that_contradict_themselves_are_refused(inspector, change, field):
    assert problem(inspector.post("schemes/", **example(AUSTRIA) | change), 400)["attr"] == field


def test_the_database_refuses_to_change_a_scheme_or_let_its_proposer_approve(austria, inspector):
    for change in ({"content": {}}, {"digest": "0"}, {"reviewer": inspector.user}):
        with pytest.raises(IntegrityError), transaction.atomic():
            Scheme.objects.update(**change)


def test_a_criterion_takes_the_least_loss_among_ordinary_tables(
    austria, approved, put_in_force, under
):
    approved("smallest", lq_percent=8, rows=one_row("(27, 0)"))
    approved("double", lq_percent=8, rows=one_row(DOUBLE))

    plan = under(put_in_force("least-loss-water", spares=16)).plan

    assert (plan["notation"], plan["within_limit"], plan["alternatives"]) == (DOUBLE, True, [])
    assert [stage["spares"] for stage in plan["stages"]] == [16, 0]


@pytest.mark.parametrize("name", examples.NAMES)
def test_each_example_names_its_source_and_loads(name, author, inspector):
    assert "no legal advice" in example(name)["source"]

    call_command("load_example", name, author="author", inspector="inspector", stdout=StringIO())

    [scheme] = inspector.all("schemes/")
    assert ok(inspector.post("schemes/", **example(name)), 201)["digest"] == scheme["digest"]
    assert len(inspector.all("tables/")) == 1


def test_an_administrator_can_require_schemes(austria, published, inspector, outsider, sign_up):
    form = visit(sign_up("chief", is_superuser=True), "authorities/").click("Optional")
    assert "needs a scheme" in form.submit(required="on").text
    lot = inspector.register(lot_size=1679)

    assert problem(lot.post("plan/", lq_percent=2), 409)["code"] == "scheme_required"
    assert "Apply a plan" not in open_lot(lot).links
    ok(lot.post("plan/", scheme=AUSTRIA), 201)
    outsider.register(lot_size=160).planned()
    assert visit(inspector, "authorities/north/schemes/").status == 403


def test_a_scheme_and_its_lot_go_through_the_admin(austria, inspector, colleague):
    form = visit(inspector, "schemes/").click("Propose a scheme").click(AUSTRIA)
    typed = {
        "spares": "1200: 10\n3.200: 16",
        "test_points": "Q1: 5\nQ2: 2\nQ3: 2,0",
        "extensions": "6\n3: 1,5",
    }
    assert "Line 2" in form.submit(**typed | {"test_points": "Q1: 5\nQ2"}).text
    form.submit(**typed)
    page = visit(colleague).click(f"{AUSTRIA} v2")
    assert "Differs from austria-cold-water v1" in page.text
    assert "is approved" in page.click("Approve").submit(reason="Compared.").text
    lot = inspector.register(meters(1679))

    shown = open_lot(lot).submit()
    assert "0.108277, which is above the limit" in shown.text
    drawn = shown.submit().submit()
    lines = "\n".join(f"{item}; -1,0; 0.5; 0" for item in ok(lot.get("draw/"))["sample"])
    done = drawn.submit(readings=lines)

    assert f"Accepted, valid until {timezone.localdate().year + 6}-12-31" in done.text
    assert "Error at Q1 (%)" in done.text
    assert done.text.count("✓ conforming -1.0 0.5 0") == 80
