"""Tables with plans in stages. Figures are from exact arithmetic on the hypergeometric law."""

import pytest

from compute import check as engine_check
from plancatalog.management.record_check import RecordCheck
from tests.admin.pages import visit
from tests.admin.test_table_exports import export, pages
from tests.client import ok, problem
from tests.conftest import table_rows

LEAKY = "(27, 0/3) (82, 3/4)"
SEVEN = "(10, 0/2) (22, 3/5) (34, 6/8) (49, 9/11) (64, 12/14) (84, 15/17) (134, 18/19)"
LEAST_LOSS = {"first": 1663, "last": 1663, "quality_percent": 1, "max_stages": 2}


def at(lot_size, plan):
    return [{"first": lot_size, "last": lot_size, "plan": plan}]


def proposal_of(author, table):
    [entry] = author.all("audit/", action="table.proposed", table=table["id"])
    return entry


def test_each_stage_is_checked_and_so_is_the_whole_lot(author, approved):
    table = approved(lq_percent=8, rows=at(1663, LEAKY))

    [row] = author.all(f"tables/{table['id']}/rows/")
    assert row["stage_risks"] == pytest.approx([0.098709448716, 0.097461933663])
    assert (row["worst_stage"], table["check"]["max_stages"]) == (1, 2)
    assert table["check"]["worst_whole_lot_risk"] == pytest.approx(0.15601278401)
    assert list(RecordCheck().problems()) == []


def test_a_second_stage_that_breaks_the_limit_bars_the_approval(author, approver):
    table = author.propose(lq_percent=2, rows=at(160, "[101, #/2] [51, 1/2]"))

    [row] = author.all(f"tables/{table['id']}/rows/")
    assert row["stage_risks"] == [None, pytest.approx(0.235958924177)]
    assert "Stage 1 cannot accept Stage 2: 23.6 %" in visit(author, f"tables/{table['id']}/").text
    refusal = approver.post(f"tables/{table['id']}/approve/", reason="Reviewed.")
    assert problem(refusal, 409)["code"] == "limit_broken"


def test_the_review_shows_the_stages_the_whole_lot_risk_and_the_costs(author):
    table = author.propose(lq_percent=8, rows=at(1663, LEAKY))
    page = visit(author, f"tables/{table['id']}/")

    assert "Stage 1: 9.9 % Stage 2: 9.7 %" in page.row("1,663 to 1,663")
    assert "Warning: The whole-lot risk is above 10 %" in page.text
    assert "15.6 %, above the limit" in page.row("1,663 to 1,663")
    assert page.row("1,663") == [LEAKY, "0.63 %", "39.6", "49.7"]
    assert page.get("?quality=0").row("1,663")[2:] == ["27.0", "27.0"]
    assert "Give a number from 0 to 100" in page.get("?quality=many").text
    assert [page.get(source).status for source in page.images] == [200] * 5


def test_a_whole_lot_risk_within_the_limit_is_not_warned_of(author):
    table = author.propose(lq_percent=8, rows=at(1663, "(82, 3)"))
    text = visit(author, f"tables/{table['id']}/").text
    assert "a chance of up to 9.0 %" in text
    assert "above" not in text.partition("Risk by lot size")[0]


def test_the_least_loss_table_has_the_best_double_plan(author):
    table = author.propose(lq_percent=8, **LEAST_LOSS)
    form = visit(author, "tables/compute/")
    page = form.submit(name="again", lq_percent=8, **LEAST_LOSS)

    [row] = author.all(f"tables/{table['id']}/rows/")
    assert row["plan"] == "(31, 0/5) (113, 4/5)"
    assert table["digest"] in page.text
    assert "Computed for the least loss in lots with 1 % nonconforming" in page.text


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"first": 100, "last": 200, "max_stages": 2}, "max_stages"),
        (LEAST_LOSS | {"acceptance_number": 1}, "acceptance_number"),
        ({"rows": at(1663, LEAKY), "quality_percent": 1}, "quality_percent"),
    ],
)
def test_options_that_do_not_go_together_are_refused(author, body, field):
    assert problem(author.post("tables/", name="a", lq_percent=8, **body), 400)["attr"] == field


def test_a_proposal_that_uses_nothing_new_is_logged_as_by_release_1(author):
    entry = proposal_of(author, author.propose(first=50, last=90, max_stages=1))

    assert entry["format"] == 1
    assert entry["data"].keys() == {"table", "criterion", "first", "last", "options"}
    assert entry["data"]["options"] == {
        "max_rows": None,
        "max_excess": None,
        "row_starts": None,
        "min_remaining": 1,
        "acceptance_number": 0,
    }


@pytest.mark.parametrize("body", [LEAST_LOSS | {"max_stages": 1}, {"rows": at(1663, LEAKY)}])
def test_a_proposal_that_uses_something_new_has_format_2(author, body):
    assert proposal_of(author, author.propose(lq_percent=8, **body))["format"] == 2


def test_the_worker_goes_over_a_tables_lot_sizes_once(author, monkeypatch):
    passes, walk = [], engine_check._walk_rows
    monkeypatch.setattr(engine_check, "_walk_rows", lambda *all: passes.append(1) or walk(*all))

    table = author.propose(lq_percent=8, rows=at(1664, LEAKY))

    assert passes == [1]
    assert visit(author, f"tables/{table['id']}/").images


def test_a_printed_table_has_a_line_for_each_stage(author):
    table = author.propose(lq_percent=8, rows=at(1663, LEAKY))
    text = " ".join(pages(export(author, table, "pdf")))

    assert "1,663 1,663 (27, 0/3) 1 27 0 3 1,663 1,663 (82, 3/4) 2 82 3 4" in text
    assert "test 55 more, 82 in all" in text
    assert "Up to 15.6 % of the lots with 8 % nonconforming" in text
    assert r"1,663 & 1,663 & (82, 3/4) & 2 & 82 & 3 & 4 \\" in export(author, table, "tex").decode()


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_an_export_with_stages_uploads_again_to_the_same_rows(author, file_format):
    rows = [*at(40, "[21, #/2] [11, 1/2]"), *at(50, "(12, 0)"), *at(60, "(5, 0/2) [9, 1/2]")]
    rows += [*at(600, SEVEN), *table_rows("statutory-lq8-double")[1:]]
    table = author.propose(lq_percent=20, rows=rows, prescribed_by='Act 1; "first", last, plan')

    file = export(author, table, file_format)

    again = ok(author.upload("POST", "tables/", file, name="again", lq_percent=20), 202)
    assert ok(author.get(f"tables/{again['id']}/"))["digest"] == table["digest"]


def test_a_laws_columns_can_be_uploaded_in_the_admin(author):
    file = b"Lot size;Stage;n;Cumulative;Ac;Re\n1663;1;27;27;0;3\n;2;55;82;3;4\n"
    form = visit(author, "tables/upload/")
    page = form.upload(name="law", lq_percent=8, file=file)
    assert page.row("1,663 to 1,663")[0] == LEAKY
