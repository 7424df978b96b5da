import pytest

from tests.admin.pages import visit
from tests.client import ok, problem
from tests.conftest import table_rows

ROW = [{"first": 160, "last": 215, "plan": "[51, 0]"}]


def decide(approver, table, act, **body):
    return approver.post(f"tables/{table['id']}/{act}/", **{"reason": "As decided.", **body})


def test_a_proposal_is_answered_before_its_job_runs(author):
    table = ok(author.post("tables/", name="water", lq_percent="2.50", rows=ROW), 202)

    assert (table["state"], table["digest"], table["lq_percent"]) == ("queued", None, "2.5")


def test_a_table_answers_only_once_it_is_approved(author, approver):
    table = author.propose(rows=ROW)
    assert table["state"] == "ready"
    assert problem(author.get("plan/", lq_percent=2, lot_size=160), 404)["code"] == "no_table"

    table = ok(decide(approver, table, "approve"))

    assert (table["state"], table["proposed_by"], table["reviewed_by"]) == (
        "approved",
        "author",
        "approver",
    )
    assert ok(author.get("plan/", lq_percent=2, lot_size=160))["sample_size"] == 109


def test_approving_a_version_supersedes_the_one_in_force(author, approved):
    old = approved(rows=ROW)
    new = approved(rows=table_rows("published-lq2"))

    old = ok(author.get(f"tables/{old['id']}/"))
    assert (old["state"], old["ended_at"], new["version"]) == ("superseded", new["approved_at"], 2)
    plan = ok(author.get("plan/", lq_percent=2, lot_size=160))
    assert (plan["table"]["version"], plan["alternatives"]) == (2, [])


def test_a_version_for_another_criterion_cannot_push_one_out(author, approver, approved):
    approved(rows=ROW)
    other = author.propose(lq_percent=20, rows=table_rows("published-lq20"))

    assert problem(decide(approver, other, "approve"), 409)["code"] == "other_criterion"


def test_a_withdrawn_table_stops_answering(approver, published):
    ok(approver.get("plan/", lq_percent=2, lot_size=160))

    assert ok(decide(approver, published, "withdraw"))["withdrawal_reason"] == "As decided."

    assert approver.get("plan/", lq_percent=2, lot_size=160).status_code == 404


@pytest.mark.parametrize(
    ("done", "then"),
    [
        ([], "withdraw"),
        (["approve"], "approve"),
        (["approve"], "reject"),
        (["reject"], "approve"),
        (["approve", "withdraw"], "approve"),
        (["approve", "withdraw"], "withdraw"),
    ],
)
def test_a_table_only_moves_forward(author, approver, done, then):
    table = author.propose(rows=ROW)
    for act in done:
        ok(decide(approver, table, act))

    assert problem(decide(approver, table, then), 409)["code"] == "wrong_state"


def test_an_approval_can_be_tied_to_the_digest_that_was_reviewed(author, approver):
    table = author.propose(rows=ROW)

    refusal = decide(approver, table, "approve", digest="0" * 64)

    assert problem(refusal, 409)["code"] == "digest_mismatch"
    ok(decide(approver, table, "approve", digest=table["digest"]))


def test_an_impossible_request_fails_with_the_nearest_possible(author, approver):
    table = author.propose(first=50, last=1200, max_rows=2, max_excess=1)

    assert table["state"] == "failed"
    assert "nearest possible" in table["failure"]
    assert decide(approver, table, "approve").status_code == 409


def test_the_log_says_why_a_table_failed(author):
    failed = author.propose(first=50, last=1200, max_rows=2, max_excess=1)

    [failure] = author.all("audit/", action="table.failed", table=failed["id"])

    assert (failure["format"], failure["data"]["reason"]) == (2, "rows_and_excess_conflict")
    assert {"max_rows": 2, "max_excess": 1}.items() <= failure["data"]["values"].items()
    assert failed["failure"] in visit(author, "audit/").text


def test_lot_sizes_without_a_plan_are_stated(author):
    assert author.propose(first=2, last=100)["check"]["gaps"] == [[2, 8]]


def test_a_plan_that_leaves_nothing_is_a_violation(author):
    table = author.propose(rows=[{"first": 130, "last": 132, "plan": "(132, 0)"}])

    assert table["check"]["violation_ranges"] == [[130, 132]]


def test_rows_can_come_as_a_german_spreadsheet_export(author):
    file = "Losgröße;n;Ac\r\n317–500;154;0\r\n501–1 200;132;0\r\n".encode("cp1252")
    fields = {"name": "water", "lq_percent": "2"}

    preview = ok(author.upload("POST", "tables/?dry_run=true", file, **fields))
    assert preview["rows"] == table_rows("published-lq2")[-2:]
    assert author.all("tables/") == []

    ok(author.upload("POST", "tables/", file, **fields), 202)
    assert [table["check"]["violations"] for table in author.all("tables/")] == [0]


def test_tables_are_filtered_and_paged(author, published, published_lq20):
    author.propose(rows=ROW)

    def names(**query):
        return [table["name"] for table in author.all("tables/", page_size=1, **query)]

    assert names() == ["published-lq2", "published-lq20", "water"]
    assert names(lq_percent="2.0", state="approved") == ["published-lq2"]
