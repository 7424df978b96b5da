import pytest

from plancatalog.tables import building, tasks
from plancatalog.tables.models import PlanTable
from tests.admin.pages import visit
from tests.client import ok
from tests.conftest import DATA, table_rows


def review(user, table, step="", **query):
    return visit(user, f"tables/{table['id']}/{step}", **query)


def rows(*triples):
    return [{"first": first, "last": last, "plan": plan} for first, last, plan in triples]


@pytest.fixture
def waiting(author):
    return author.propose(rows=table_rows("published-lq2"))


@pytest.mark.parametrize("written", ["2,5", "2.5 %", " 2,50% "])
def test_a_percentage_may_have_a_comma_and_a_sign(author, written):
    page = visit(author).click("Compute a table").submit(name="gas", lq_percent=written, last=90)
    assert "LQ 2.5 %, risk limit 10 %, uniform prior" in page.text


def test_given_row_starts_give_the_papers_plans(author):
    form = visit(author, "tables/compute/")
    page = form.submit(name="gas", lq_percent=2, first=160, last=266, row_starts="160, 216")
    assert [page.row(sizes)[0] for sizes in ("160 to 215", "216 to 266")] == ["[51, 0]", "[101, 0]"]


def test_a_bad_proposal_says_why_and_stores_nothing(author):
    form = visit(author, "tables/compute/")
    for change, complaint in [
        ({"last": 49}, "last must be a whole number from 50"),
        ({"name": "a/b"}, "starts with a letter or a digit"),
        ({"name": "a\0"}, "Null characters"),
        ({"row_starts": "100,200"}, "with spaces between"),
    ]:
        assert complaint in form.submit(**{"name": "gas", "lq_percent": 2} | change).text
    upload = visit(author, "tables/upload/")
    page = upload.submit(name="gas", lq_percent=2, file=b"first;last;plan\n50;90;five\n")
    assert 'Row 2: "five" is not a plan' in page.text
    assert not PlanTable.objects.exists()


def test_a_job_shows_its_progress_and_then_why_it_failed(author, monkeypatch):
    monkeypatch.setattr(tasks, "dispatch", lambda table_id: None)
    page = visit(author, "tables/compute/").submit(name="gas", lq_percent=2, first=2, last=5)
    assert "Waiting for a worker" in page.text
    PlanTable.objects.update(state="computing", progress=0.4)
    assert "Computing and checking: 40 %" in page.get(page.path).text
    PlanTable.objects.update(state="queued")
    building.build_table(PlanTable.objects.get().pk)
    assert "Plans begin at 9." in page.get(page.path).text


def test_the_papers_table_holds_but_tests_most_of_a_small_lot(approver, waiting):
    page = review(approver, waiting)
    assert "The risk is within 10 % at all 1,151 lot sizes." in page.text
    assert page.row("160 to 215")[:4] == ["[51, 0]", "✓ holds", "9.9 %", "160"]
    # Ten remain of 99, so the risk is 10 / 100 exactly.
    assert page.row("99 to 159")[:4] == ["[10, 0]", "✓ holds, with no margin", "10.0 %", "99"]
    assert "no margin: 99 to 159" in page.text
    assert "tests most of the lot: up to 93 of 98 items" in page.text
    assert "The prior alone" not in page.text


def test_every_chart_is_an_image(approver, waiting):
    page = review(approver, waiting)
    images = {page.get(source).response.content for source in page.images}
    assert len(images) == 6
    assert all(image.startswith(b"\x89PNG") for image in images)


def test_a_prior_that_does_the_tests_work_is_warned_of(author):
    # With one bad item the limit, the prior's risk is N / (N + b): 50 / 300.
    table = author.propose(prior_b=250, rows=rows((50, 50, "(25, 0)")))
    text = review(author, table).text
    assert "The prior alone nearly meets the limit" in text
    assert "for a lot of 50 at 16.7 %" in text


def test_the_iso_table_shows_where_it_fails_and_cannot_be_approved(author, approver):
    iso = (DATA / "tables" / "iso-2859-2-lq2.csv").read_bytes()
    path = visit(author, "tables/upload/").upload(iso, name="iso", lq_percent=2).path
    page = visit(approver).get(path)
    assert "at 491 of its 1,150 lot sizes. The worst is 44.0 %, at lot size 90." in page.text
    # 50 tested of N leave the risk (N - 50) / (N + 1), which passes 10 % at 56.
    assert page.row("51 to 90")[1] == "✗ breaks the limit at 35 lot sizes"
    assert any(row[0].startswith("56 to") and row[1] == "44.0 % at 90" for row in page.rows)
    assert "Approve…" not in page.links
    refused = page.get(f"{path}approve/").submit(reason="It is a standard.", confirmed=True)
    assert "so it cannot be approved" in refused.text


def test_a_plan_that_leaves_nothing_is_named_as_such(author):
    page = review(author, author.propose(rows=rows((10, 20, "(50, 0)"))))
    assert "At 11 of them the plan leaves no item" in page.text
    assert [page.get(source).status for source in page.images] == [200] * 3


def test_a_version_is_compared_by_lot_size_with_the_one_in_force(author, approved):
    approved("water", rows=rows((50, 98, "[5, 0]"), (99, 159, "[10, 0]"), (160, 215, "[51, 0]")))
    approved("rival", rows=rows((501, 1200, "(132, 0)")))
    approved("other-lq", lq_percent=20, rows=rows((17, 21, "[6, 0]")))
    new = rows((50, 70, "[5, 0]"), (71, 120, "[5, 0]"), (121, 159, "[10, 0]"), (216, 220, "[5, 0]"))
    page = review(author, author.propose("water", rows=new))
    assert "The plans differ in 3 ranges" in page.text
    assert page.row("99 to 120") == ["[10, 0]", "[5, 0]", "+5"]
    assert page.row("160 to 215") == ["[51, 0]", "no plan", "–"]
    assert "no plan for lot sizes 160 to 215" in page.text
    assert "rival v1" in page.links
    assert "other-lq v1" not in page.links


def test_a_long_table_is_paged_and_can_show_only_its_flagged_rows(author):
    safe = [(size, size, "[1, 0]") for size in range(100, 250)]
    table = author.propose(rows=rows(*safe, (300, 300, "(5, 0)")))
    assert "300 to 300 (5, 0)" not in review(author, table).text
    assert "300 to 300 (5, 0)" in review(author, table, page=2).text
    flagged = review(author, table, only="flagged").text
    assert "300 to 300 (5, 0)" in flagged
    assert "[1, 0] ✓" not in flagged


def test_a_table_stands_without_its_charts(author, waiting, monkeypatch):
    monkeypatch.setattr(building, "review_of", lambda check, curves, progress: 1 / 0)
    table = author.propose(rows=table_rows("published-lq2"))
    assert (table["digest"], table["check"]) == (waiting["digest"], waiting["check"])
    page = review(author, table)
    assert "could not be computed" in page.text
    assert not page.images


@pytest.mark.parametrize(
    ("step", "state"), [("approve/", "approved"), ("reject/", "rejected")], ids=str
)
def test_a_decision_needs_a_reason_a_tick_and_the_digest_shown(approver, waiting, step, state):
    form, whole = review(approver, waiting, step), {"reason": "Reviewed.", "confirmed": True}
    assert waiting["digest"] in form.text
    assert "Tick this to confirm" in form.submit(reason="Reviewed.").text
    assert "This field is required" in form.submit(**whole | {"reason": " "}).text
    assert "That is not the digest" in form.submit(**whole, digest="0" * 64).text
    assert "out of date" in form.submit(**whole, digest="").text
    assert PlanTable.objects.get().state == "ready"
    assert f"Table water v1 is {state}." in form.submit(**whole).text
    entry = approver.all("audit/", action=f"table.{state}")[-1]
    assert (entry["actor"], entry["data"]["reason"]) == ("approver", "Reviewed.")


def test_an_author_with_both_roles_cannot_approve_their_own_table(sign_up):
    both = sign_up("both", "author", "approver", is_superuser=True)
    table = both.propose(rows=table_rows("published-lq2"))
    assert "someone else must approve it" in review(both, table).text
    page = review(both, table, "approve/").submit(reason="Mine.", confirmed=True)
    assert "approved by someone other than its author" in page.text
    assert ok(both.get(f"tables/{table['id']}/"))["state"] == "ready"


def test_a_withdrawn_table_answers_no_lookup(approver, published):
    review(approver, published).click("Withdraw…").submit(reason="A new rule.", confirmed=True)
    assert approver.get("plan/", lq_percent=2, lot_size=160).status_code == 404
