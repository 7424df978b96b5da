"""The main job, end to end. Figures are the paper's, or exact fractions."""

from fractions import Fraction

import pytest

from tests.client import ok, problem
from tests.conftest import table_rows

# With none failing in n, under the uniform prior, 0 or 1 of the 51 remaining are bad with
# probability 110/161 * (1 + 51/160).
RISK_OF_51_0 = float(1 - Fraction(110, 161) * (1 + Fraction(51, 160)))


def test_a_lot_of_160_tests_109_and_leaves_51(inspector, published):
    plan = ok(inspector.get("plan/", lq_percent=2, lot_size=160, table="published-lq2"))

    assert (plan["notation"], plan["sample_size"], plan["remaining_size"]) == ("[51, 0]", 109, 51)
    assert plan["consumer_risk"] == pytest.approx(RISK_OF_51_0, rel=1e-9)
    assert plan["table"] == {key: published[key] for key in ("id", "name", "version", "digest")}


@pytest.mark.parametrize("lq", [2, 20])
def test_every_published_row_answers_at_both_ends(inspector, published, published_lq20, lq):
    for row in table_rows(f"published-lq{lq}"):
        fixed = int(row["plan"][1:].partition(",")[0])
        for size in (row["first"], row["last"]):
            plan = ok(inspector.get("plan/", lq_percent=lq, lot_size=size))

            assert plan["notation"] == row["plan"]
            assert plan["sample_size"] == (size - fixed if "[" in row["plan"] else fixed)
            assert plan["consumer_risk"] <= 0.1


def test_a_size_outside_the_table_is_told_what_it_covers(inspector, published):
    error = problem(inspector.get("plan/", lq_percent=2, lot_size=49, table="published-lq2"), 404)

    assert error["code"] == "not_covered"
    assert "50 to 1200" in error["detail"]


def test_spares_leave_the_lot(inspector, published):
    plan = inspector.register(lot_size=170).planned(spares=10).plan

    assert (plan["sample_size"], plan["remaining_size"]) == (109, 51)


@pytest.mark.parametrize(("nonconforming", "verdict"), [(0, "accepted"), (1, "rejected")])
def test_the_verdict_follows_from_the_counts(inspector, published, nonconforming, verdict):
    lot = inspector.register(lot_size=170).planned(spares=10)

    outcome = ok(lot.post("results/", tested=109, nonconforming=nonconforming), 201)

    assert outcome["verdict"] == lot.show()["state"] == verdict
    assert (outcome["consumer_risk"] == pytest.approx(RISK_OF_51_0)) == (verdict == "accepted")


@pytest.mark.parametrize("tested", [108, 110])
def test_the_risk_holds_for_exactly_the_planned_sample(inspector, published, tested):
    lot = inspector.register(lot_size=170).planned(spares=10)

    error = problem(lot.post("results/", tested=tested, nonconforming=0), 400)

    assert "exactly 109" in error["detail"]
    assert (lot.show()["state"], lot.show()["tested"]) == ("planned", 0)


def test_the_log_shows_who_applied_which_table_to_which_lot(inspector, auditor, published):
    lot = inspector.register(lot_size=160, reference="2026-017").planned()

    [entry] = auditor.all("audit/", lot=lot.id, action="lot.planned")

    assert (entry["actor"], entry["data"]["reference"]) == ("inspector", "2026-017")
    assert entry["data"]["table"]["digest"] == published["digest"]
    assert entry["data"]["table"]["version"] == 1
    assert entry["data"]["approval"]["by"] == "approver"
    assert entry["at"] == lot.show()["plan"]["applied_at"]
    assert lot.plan["receipt"] == {key: entry[key] for key in ("log", "sequence", "hash")}


def test_another_authority_sees_nothing_of_the_lot(inspector, outsider, published):
    lot = inspector.register(lot_size=160).planned()

    assert lot.by(outsider).get().status_code == 404
    assert outsider.all("lots/") == outsider.all("audit/", lot=lot.id) == []
    assert {entry["log"] for entry in outsider.all("audit/")} == {"catalog", "authority:south"}


def test_the_iso_table_breaks_the_limit_and_cannot_be_approved(author, approver):
    table = author.propose("iso", rows=table_rows("iso-2859-2-lq2"))

    check = table["check"]
    assert (check["violations"], check["lot_sizes"], check["worst_lot_size"]) == (491, 1150, 90)
    assert check["worst_risk"] == pytest.approx(40 / 91, rel=1e-9)
    refusal = approver.post(f"tables/{table['id']}/approve/", reason="It is the standard.")
    assert problem(refusal, 409)["code"] == "limit_broken"


def test_no_author_approves_their_own_table_even_as_administrator(sign_up):
    both = sign_up("both", "author", "approver", is_superuser=True)
    table = both.propose(rows=table_rows("published-lq2"))

    refusal = both.post(f"tables/{table['id']}/approve/", reason="Mine is fine.")

    assert problem(refusal, 403)["code"] == "own_table"


def test_a_computed_table_with_the_papers_ranges_has_the_papers_plans(author):
    paper = table_rows("published-lq2")

    table = author.propose(first=50, last=1200, row_starts=[row["first"] for row in paper])

    rows = author.all(f"tables/{table['id']}/rows/")
    assert [{key: row[key] for key in paper[0]} for row in rows] == paper
    assert table["digest"] == author.propose("supplied", rows=paper)["digest"]
