import pytest

from plancatalog.audit.models import Entry
from plancatalog.tables.approval import approve_tables
from plancatalog.tables.models import PlanTable
from plancatalog.values.refusals import Refused
from tests.admin.pages import visit
from tests.client import ok
from tests.conftest import table_rows

BREAKS_THE_LIMIT = [{"first": 51, "last": 90, "plan": "(50, 0)"}]
DECISION = {"reason": "Reviewed.", "confirmed": "on"}


def tick(table):
    return f"{table['id']}:{table['digest']}"


def in_force():
    return sorted(map(str, PlanTable.objects.filter(state="approved")))


@pytest.fixture
def grid(author):
    return [author.propose(name, lq_percent=20, first=17, last=40) for name in "ab"]


@pytest.fixture
def law(author):
    return author.propose("law", rows=BREAKS_THE_LIMIT, prescribed_by="Act 1")


def test_one_act_gives_each_table_its_own_entry(author, approver, grid, law):
    uploaded = author.propose("uploaded", rows=table_rows("published-lq2"))
    author.propose("broken", rows=BREAKS_THE_LIMIT)
    page = visit(approver, "tables/").click("Approve several tables")

    assert all(table["digest"] in page.text for table in (*grid, law, uploaded))
    assert "Warning: 1 row has no margin: 99 to 159." in page.text
    assert "broken v1: It breaks the risk limit" in page.text
    assert "2 tables are approved." in page.submit(**DECISION).text
    page.submit(**DECISION)

    assert in_force() == ["a v1", "b v1"]
    entries = Entry.objects.filter(action="table.approved").order_by("sequence")
    assert [each.data["table"]["digest"] for each in entries] == [t["digest"] for t in grid]


def test_a_table_proposed_after_the_page_was_opened_is_not_approved(author, approver, grid):
    page = visit(approver, "tables/approve/")
    author.propose("late", lq_percent=20, first=17, last=40)

    again = page.submit(confirmed="on")  # The reason is missing.
    assert "late v1" in again.text
    again.submit(**DECISION)

    assert in_force() == ["a v1", "b v1"]


def test_one_refusal_leaves_every_table_as_it_was(author, approver, grid):
    a, b = grid
    second = author.propose("a", lq_percent=20, first=17, last=30)
    gone = author.propose("gone", lq_percent=20, first=17, last=30)
    page = visit(approver, "tables/approve/")
    ok(approver.post(f"tables/{gone['id']}/reject/", reason="No."))

    for ticks, refusal in (
        ([tick(a), f"{b['id']}:{'0' * 64}"], "That is not the digest of table b v1."),
        ([tick(a), tick(gone)], "Table gone v1 is rejected."),
        ([tick(a), tick(second)], "Choose one for each of these: a."),
        ([tick(a), b["id"]], "This page is out of date."),
        ([], "Tick the tables that you approve."),
    ):
        assert refusal in page.submit(tables=ticks, **DECISION).text
    assert "Tick this to confirm." in page.submit(reason="Reviewed.").text
    assert in_force() == []


def test_a_prescribed_table_that_breaks_the_limit_needs_its_own_tick(approver, grid, law):
    page, ticks = visit(approver, "tables/approve/"), [tick(grid[0]), tick(law)]

    refused = page.submit(tables=ticks, accepted=[tick(grid[0])], **DECISION)
    assert "Table law v1 breaks the risk limit. Accept that" in refused.text
    digests = dict(each.split(":") for each in ticks)
    with pytest.raises(Refused, match="breaks the risk limit"):
        approve_tables(digests=digests, approver=approver.user, reason="Reviewed.")
    assert in_force() == []

    page.submit(tables=ticks, accepted=[tick(law)], **DECISION)
    assert in_force() == ["a v1", "law v1"]
    assert Entry.objects.get(action="table.approved", table=law["id"]).data["accept_violations"]


def test_nobody_approves_their_own_table_among_others(sign_up, grid):
    both = sign_up("both", "author", "approver")
    own = both.propose("own", lq_percent=20, first=17, last=40)
    page = visit(both, "tables/approve/")

    assert page.fields["tables"] == list(map(tick, grid))
    assert (
        "other than its author" in page.submit(tables=[tick(grid[0]), tick(own)], **DECISION).text
    )
    assert in_force() == []
