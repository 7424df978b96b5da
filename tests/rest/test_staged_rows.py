"""Lots know one stage, so no way into the catalogue takes a plan of several."""

import pytest

from compute import Criterion, InvalidArgument, Plan, Row, TableRequest
from plancatalog.evidence.formats import row_from
from plancatalog.refusals import Invalid
from plancatalog.tables.models import PlanTable
from plancatalog.tables.proposals import options_of, propose_table
from tests.admin.pages import visit
from tests.client import problem

PLAN = "(32, 0/2) (64, 1/2)"
ROW = {"first": 200, "last": 1200, "plan": PLAN}
FILE = f"first;last;plan\n200;1200;{PLAN}\n".encode()
REFUSAL = f"{PLAN} is a plan in stages"


@pytest.mark.parametrize("dry_run", [False, True])
def test_staged_rows_are_refused_as_json_and_in_a_file(author, dry_run):
    fields = {"name": "water", "lq_percent": "8", "dry_run": dry_run}

    for response in (
        author.post("tables/", rows=[ROW], **fields),
        author.upload("POST", "tables/", FILE, **fields),
    ):
        assert REFUSAL in problem(response, 400)["detail"]
    assert not PlanTable.objects.exists()


def test_staged_rows_are_refused_in_the_admin(author):
    page = visit(author, "tables/upload/").submit(name="water", lq_percent=8, file=FILE)

    assert REFUSAL in page.text
    assert not PlanTable.objects.exists()


def test_staged_rows_are_refused_by_the_service_and_in_evidence(author):
    rows = [Row(200, 1200, Plan.parse(PLAN))]
    with pytest.raises(InvalidArgument, match="in stages"):
        propose_table(name="water", criterion=Criterion(8), content=rows, author=author.user)
    with pytest.raises(InvalidArgument, match="in stages"):
        row_from(ROW)


def test_no_table_in_stages_is_computed_for_the_catalogue(author):
    request = TableRequest(200, 1200, quality_percent=1, max_stages=2)
    with pytest.raises(Invalid, match="one stage"):
        propose_table(name="water", criterion=Criterion(8), content=request, author=author.user)


def test_options_of_the_least_loss_are_recorded_only_with_a_quality():
    plain = options_of(TableRequest(200, 1200, row_starts=[300]))
    weighed = options_of(TableRequest(200, 1200, quality_percent="0.50"))

    assert plain == {
        "max_rows": None,
        "max_excess": None,
        "row_starts": [200, 300],
        "min_remaining": 1,
        "acceptance_number": 0,
    }
    assert (weighed["quality_percent"], weighed["test_cost"]) == ("0.5", "1")
