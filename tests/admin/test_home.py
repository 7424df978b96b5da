from datetime import timedelta

import pytest
from django.utils import timezone

from plancatalog.tables import tasks
from tests.admin.pages import visit
from tests.client import meters, ok
from tests.conftest import table_rows

DEFAULTS = {"lq_percent": 2, "risk_limit_percent": 10, "prior_a": 1, "prior_b": 1, "spares": 0}


def find(user, **query):
    return visit(user, **DEFAULTS | query).text


def test_a_plan_is_answered_in_words(auditor, published):
    assert (
        "Test exactly 109 of the 160. Accept if none fails. 51 remain, and the risk that 2 % or "
        "more of them are nonconforming is 9.9 %." in find(auditor, lot_size=160)
    )
    assert "109 of the 170, and set 10 more aside" in find(auditor, lot_size=170, spares=10)
    assert "published-lq2 covers 50 to 1200" in find(auditor, lot_size=49)


@pytest.mark.parametrize("written", ["1200", "1,200", "1.200", "1 200"])
def test_three_digits_after_a_separator_in_a_lot_size_are_thousands(auditor, published, written):
    assert "Test exactly 132 of the 1,200." in find(auditor, lot_size=written)


def test_a_doubtful_number_gets_no_plan(auditor, published):
    for query, complaint in [
        ({"lot_size": "160.5"}, "Give a whole number from 2 to 10,000,000."),
        ({"lot_size": "160.0"}, "Give a whole number"),
        ({"lq_percent": "NaN"}, "Give a number from 0.01 to 50"),
        ({"lq_percent": "2.00001"}, "with at most 4 decimals"),
        ({"prior_b": "1,000"}, "Write 1000 or 1.000"),
        ({"spares": 159}, "allows 0 to 158 spares"),
    ]:
        text = find(auditor, **{"lot_size": 160} | query)
        assert complaint in text
        assert "Test exactly" not in text


def test_each_role_sees_its_own_work(author, approver, inspector, monkeypatch):
    author.propose("waiting", rows=table_rows("published-lq2"))
    author.propose("impossible", first=2, last=5)
    inspector.register(reference="open-lot")
    monkeypatch.setattr(tasks, "dispatch", lambda table_id: None)
    author.propose("running", first=50, last=100)

    assert "Tables to review (1) waiting v1" in visit(approver).text
    assert "My jobs running (1) running v1" in visit(author).text
    assert "My jobs that failed (1) impossible v1" in visit(author).text
    assert "Open lots (1) open-lot" in visit(inspector).text
    assert "waiting v1" not in visit(inspector).text
    assert "open-lot" not in visit(approver).text


def test_a_withdrawal_brings_up_the_lots_that_rely_on_the_table(approver, inspector, published):
    inspector.register(reference="relying", lot_size=160).planned()
    ok(inspector.register(lot_size=160).planned().post("results/", tested=9, nonconforming=1), 201)
    assert "under a withdrawn table (0)" in visit(inspector).text
    ok(approver.post(f"tables/{published['id']}/withdraw/", reason="A new rule."))
    assert "under a withdrawn table (1) relying" in visit(inspector).text


def test_a_lot_is_soon_to_expire_until_its_next_period_has_begun(inspector, published_lq20):
    def accepted(reference, days):
        lot = inspector.register(meters(17), reference=reference, model=reference)
        until = timezone.localdate() + timedelta(days=days)
        ok(lot.planned(20).drawn().report(lot.sample, valid_until=str(until)), 201)
        return lot

    soon = accepted("soon", 180)
    accepted("later", 181)
    assert "within 180 days (1) soon" in visit(inspector).text
    inspector.register(previous_lot=soon.id)
    assert "within 180 days (0)" in visit(inspector).text
