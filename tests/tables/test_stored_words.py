"""A table's review and its failure are stored without words, and those of 1.0.0 still show."""

import json
import re
import sqlite3
from contextlib import closing
from gettext import NullTranslations

import pytest
from django.db import transaction

from compute import Criterion, InvalidArgument, tabulate
from plancatalog.admin.tables.charts import charts_of
from plancatalog.audit import log
from plancatalog.language import Language, speaking
from plancatalog.tables.events import TableFailed
from plancatalog.tables.failures import failure_in_words, failure_of
from plancatalog.tables.models import PlanTable, Review
from plancatalog.tables.review import stored_review
from tests.admin.pages import visit
from tests.admin.test_table_exports import export, pages
from tests.client import ok
from tests.conftest import DATA
from tests.harness.deployment import Deployment

RELEASE_1 = (DATA / "releases" / "1.0.0" / "sqlite.sql").read_text()
OLD_FAILURE = "The worker stopped in mid-job 3 times. It may lack memory."


class Marked(NullTranslations):
    def gettext(self, message):
        return f"«{message}»"


OTHER = Language(Marked(), decimal_mark=",", group_mark=".")


def legend(table, name):
    review = stored_review(table)
    chart = charts_of(review)[name]
    figure = chart.draw(table, chart.lines(table, review))
    return [label.get_text() for label in figure.legends[0].get_texts()]


def test_a_charts_labels_are_worded_when_it_is_drawn(published):
    stored = json.dumps(Review.objects.get().data)
    assert not re.search(r"[A-Za-z] | [A-Za-z]", re.sub(r"[,:] ", "", stored))

    with speaking(OTHER):
        assert "«(132, 0) at 1.200»" in legend(PlanTable.objects.get(), "acceptance")


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"first": 2, "last": 5}, "plans_begin_later"),
        ({"first": 2, "last": 5, "quality_percent": 1}, "no_plan_within_both_limits"),
        ({"max_rows": 2, "max_excess": 1}, "rows_and_excess_conflict"),
        ({"row_starts": [50], "max_excess": 1}, "excess_too_small"),
        (
            {
                "first": 5000,
                "last": 5000,
                "quality_percent": "1.9",
                "acceptance_percent": 99,
                "min_remaining": 4000,
            },
            "acceptance_too_high",
        ),
    ],
)
def test_each_impossible_request_has_a_code_and_a_sentence(options, code):
    with pytest.raises(InvalidArgument) as raised:
        tabulate(Criterion(2), **{"first": 50, "last": 300} | options)

    failure = failure_of(raised.value)

    assert failure.code == code
    with speaking(OTHER):
        assert str(failure_in_words(*json.loads(json.dumps(failure)))).startswith("«")


def test_a_review_of_release_1_still_shows(author):
    with closing(sqlite3.connect(":memory:")) as old:
        old.executescript(RELEASE_1)
        digest, check, review = old.execute(
            "SELECT digest, check_result, data FROM tables_plantable"
            " JOIN tables_review ON table_id = id WHERE version = 1"
        ).fetchone()
    table = author.propose(lq_percent=20, rows=[{"first": 60, "last": 100, "plan": "(26, 1)"}])
    assert table["digest"] == digest
    PlanTable.objects.update(check_result=json.loads(check))
    Review.objects.update(data=json.loads(review))

    page = visit(author, f"tables/{table['id']}/")

    assert "The worst is 6.1 %, at lot size 61." in page.text
    assert [page.get(source).status for source in page.images] == [200] * 5
    with speaking(OTHER):
        assert "«(26, 1) at 100»" in legend(PlanTable.objects.get(), "acceptance")
    assert ok(author.get(f"tables/{table['id']}/"))["check"]["worst_whole_lot_risk"] is None
    assert "Worst risk 6.1 %" in pages(export(author, table, "pdf"))[0]
    assert "✓ holds" in visit(author, "tables/").text


@pytest.mark.slow
def test_a_failure_of_release_1_survives_the_migration(tmp_path):
    with closing(sqlite3.connect(tmp_path / "plancatalog.sqlite3")) as old:
        old.executescript(RELEASE_1)
        with old:  # The recorded database has no table that failed.
            old.execute("UPDATE tables_plantable SET failure = ? WHERE version = 1", [OLD_FAILURE])

    with Deployment(tmp_path) as service:
        service.run("migrate")
        shown = service.run("shell", "-c", "print(PlanTable.objects.get(version=1).failure)")

    assert OLD_FAILURE in shown.stdout


def test_a_failure_of_release_1_still_shows(author):
    table = author.propose(first=2, last=5)
    PlanTable.objects.update(failure_reason=OLD_FAILURE, failure_values=None)
    failed = TableFailed(table=PlanTable.objects.get().identity, reason=OLD_FAILURE)
    with transaction.atomic():
        entry = failed.record(log.WORKER)

    assert (entry.format, entry.data.keys()) == (1, {"table", "reason"})
    assert ok(author.get(f"tables/{table['id']}/"))["failure"] == OLD_FAILURE
    assert visit(author, f"tables/{table['id']}/").text.count(OLD_FAILURE) == 2
