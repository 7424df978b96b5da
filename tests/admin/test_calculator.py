from plancatalog.audit.models import Entry
from plancatalog.runtime import time_limit
from tests.admin.pages import visit
from tests.client import ok

DEFAULTS = {"risk_limit_percent": "10", "prior_a": "1", "prior_b": "1"}


def calculate(api, **question):
    return visit(
        api, "calculator/", **DEFAULTS | {"lq_percent": "8", "lot_size": "1663"} | question
    )


def test_the_best_double_plan_loses_a_seventh_of_what_the_smallest_does(auditor, monkeypatch):
    """The figures are those of a search through all plans, in exact arithmetic."""
    monkeypatch.setattr(time_limit, "MAX_SECONDS", 600)
    entries = Entry.objects.count()

    page = calculate(auditor, plans="(27, 0/3) (82, 3/4)")

    assert "Not approved." in page.text
    assert page.row("Your plan 1")[2] == "15.6 %above the limit"
    for label, figures in {
        "Smallest sample": ["(27, 0)", "27.0", "405.5"],
        "Best single plan": ["(82, 3)", "82.0", "92.0"],
        "Best double plan": ["(31, 0/5) (113, 4/5)", "52.4", "56.4"],
    }.items():
        plan, *_risks, tested, lost = page.row(label)
        assert [plan, tested, lost] == figures
    accepted, lost = (row[2:] for row in page.rows if row[0] == "1 %")
    assert (accepted, lost) == (["76.9 %", "99.4 %", "99.7 %"], ["405.5", "92.0", "56.4"])
    assert len(page.images) == 2
    assert "/api/docs/" in page.links.values()
    assert not any(label.startswith("Propose") for label in page.links)
    assert Entry.objects.count() == entries


def test_work_beyond_the_time_limit_is_given_up(auditor, monkeypatch):
    monkeypatch.setattr(time_limit, "MAX_SECONDS", -1)

    assert calculate(auditor, plans="(80, 3)").text.count("This takes too long") == 4


def test_a_question_without_an_answer_says_why(auditor, monkeypatch):
    monkeypatch.setattr(time_limit, "MAX_SECONDS", 600)

    tiny = calculate(auditor, lq_percent="2", lot_size="8", plans="(80, 3)")
    assert "Your plan 1: Stage 1 of (80, 3) leaves no item" in tiny.text
    assert "Smallest sample: No such plan" in tiny.text
    for field, value in ("plans", "eighty"), ("plans", "(9, 0)\n" * 4), ("spares", "1662"):
        page = calculate(auditor, **{field: value})
        assert f"id_{field}_error" in [values.get("id") for _tag, values in page.tags]


def test_a_calculated_plan_is_proposed_with_its_criterion(author, monkeypatch):
    monkeypatch.setattr(time_limit, "MAX_SECONDS", 600)
    page = calculate(author, lot_size="1679", spares="16", prior_b="1.5", plans="(82, 3)")

    one = page.click("Propose (82, 3)").submit(name="one")
    many = page.click("Compute such plans for more lot sizes").submit(name="many", last="1700")

    table, computed = (f"tables/{each.path.split('/')[-2]}/" for each in (one, many))
    [row] = author.all(f"{table}rows/")
    assert (row["first"], row["last"], row["plan"]) == (1663, 1663, "(82, 3)")
    assert "least loss in lots with 1 % nonconforming" in many.text
    assert all("/" in row["plan"] for row in author.all(f"{computed}rows/"))
    for route in table, computed:
        stored = ok(author.get(route))
        assert (stored["state"], stored["prior_b"]) == ("ready", "1.5")
