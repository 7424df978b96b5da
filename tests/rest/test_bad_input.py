"""Bad input is a 400 that names the field and what is allowed, and it stores nothing."""

import pytest

from plancatalog.audit.models import Entry
from tests.client import ok, problem


@pytest.fixture(autouse=True)
def nothing_is_stored(author, inspector):
    before = Entry.objects.count()
    yield
    assert Entry.objects.count() == before


@pytest.mark.parametrize(
    ("query", "field", "allowed"),
    [
        ("lot_size=160", "lq_percent", "0.01 to 50"),
        ("lq_percent=2", "lot_size", "2 to 10,000,000"),
        ("lq_percent=NaN&lot_size=160", "lq_percent", "0.01 to 50"),
        ("lq_percent=1e400&lot_size=160", "lq_percent", "0.01 to 50"),
        ("lq_percent=2.00001&lot_size=160", "lq_percent", "4 decimals"),
        ("lq_percent=2%00&lot_size=160", "lq_percent", "0.01 to 50"),
        ("lq_percent=2&lot_size=0", "lot_size", "2 to 10,000,000"),
        ("lq_percent=2&lot_size=160.5", "lot_size", "whole number"),
        ("lq_percent=2&lot_size=1_60", "lot_size", "whole number"),
        ("lq_percent=2&lot_size=160&lot_size=170", "lot_size", "more than once"),
        ("lq_percent=2&lot_size=160&spares=", "spares", "whole number"),
        ("lq_percent=2&lot_size=160&spares=159", "spares", "0 to 158"),
        ("lq_percent=2&lot_size=160&spare=10", "spare", "Did you mean spares?"),
        ("lq_percent=2&lot_size=160&prior_a=0", "prior_a", "0.001 to 1,000,000"),
        ("lq_percent=2&lot_size=160&table=a%00", "table", "Null characters"),
        ("lq_percent=2&lot_size=160&as_of=yesterday", "as_of", "2026-12-31"),
        ("lq_percent=2&lot_size=160&time_zone=../x", "time_zone", "Europe/Berlin"),
    ],
)
def test_a_bad_lookup_names_its_field(inspector, query, field, allowed):
    error = problem(inspector.get(f"plan/?{query}"), 400)

    assert error["attr"] == field
    assert allowed in error["detail"]


def test_a_fraction_named_lq_is_told_about_percentages(inspector):
    unknown, missing = ok(inspector.get("plan/", lq="0.02", lot_size=160), 400)["errors"]

    assert (unknown["attr"], missing["attr"]) == ("lq", "lq_percent")
    assert "Did you mean lq_percent? It is a percentage" in unknown["detail"]


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ('{"reference": "A", "lot_size": NaN}', "lot_size"),
        ('{"reference": "A", "lot_size": 1e400}', "lot_size"),
        ('{"reference": "A", "lot_size": true}', "lot_size"),
        ('{"reference": "A", "lot_size": null}', "lot_size"),
        ('{"reference": "A", "lot_size": 160.00000000000000000001}', "lot_size"),
        ('{"reference": "A\\u0000"}', "reference"),
        ('{"reference": "A\\ud800"}', "reference"),
        ('{"reference": " "}', "reference"),
        ('{"reference": 17}', "reference"),
        ('{"reference": "A", "size": 160}', "size"),
        ('{"reference": "A", "\\ud800": 1}', "\\ud800"),
        ('{"reference": "A", "previous_lot": 7}', "previous_lot"),
        ('{"reference": "A", "first_year": 2021, "last_year": 2020}', "last_year"),
        ("{}", "reference"),
    ],
)
def test_a_bad_body_names_its_field(inspector, body, field):
    assert problem(inspector.send("POST", "lots/", body), 400)["attr"] == field


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ('{"reference": "A"', "not valid JSON"),
        (b'{"reference": "\xff"}', "not valid JSON"),
        ('["A"]', "JSON object"),
        ('{"reference": "A", "reference": "B"}', "given twice"),
        pytest.param("[" * 100_000, "nested too deeply", id="deep"),
        pytest.param('{"lot_size": ' + "9" * 5000 + "}", "too many digits", id="long"),
    ],
)
def test_malformed_json_says_why(inspector, body, cause):
    assert cause in problem(inspector.send("POST", "lots/", body), 400)["detail"]


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "first"),
        ({"first": 50}, "last"),
        ({"first": 500, "last": 50}, "last"),
        ({"first": 50, "last": 2_000_001}, "last"),
        ({"first": 50, "last": 500, "row_starts": [50, 600]}, "row_starts"),
        ({"first": 50, "last": 500, "rows": []}, "rows"),
        ({"first": 50, "last": 500, "sheet": "A"}, "sheet"),
        ({"first": 50, "last": 500, "name": "<b>"}, "name"),
        ({"rows": []}, "rows"),
        ({"rows": [{"first": 50, "last": 60, "plan": "[5, 0)"}]}, "rows.0.plan"),
        ({"rows": [{"first": 50, "last": 60, "plan": "[5, 0]", "n": 1}]}, "rows.0.n"),
        ({"rows": [{"first": 50, "last": 60, "plan": "[5, 0]"}] * 2}, "rows"),
        ({"rows": [{"first": 50, "last": 60, "plan": "[5, 0]"}], "max_rows": 3}, "max_rows"),
    ],
)
def test_a_bad_proposal_is_not_queued(author, body, field):
    response = author.post("tables/", **{"name": "water", "lq_percent": 2, **body})

    assert problem(response, 400)["attr"] == field


def test_a_form_is_told_which_content_type_to_use(inspector):
    response = inspector.send("POST", "lots/", "reference=A", "application/x-www-form-urlencoded")

    assert "application/json" in problem(response, 415)["detail"]


def test_an_empty_form_is_no_body(inspector):
    response = inspector.client.post(
        "/api/v1/lots/", CONTENT_TYPE="multipart/form-data; boundary=x", CONTENT_LENGTH="0"
    )

    assert problem(response, 400)["attr"] == "reference"


def test_query_and_body_cannot_disagree_about_a_dry_run(author):
    rows = [{"first": 160, "last": 215, "plan": "[51, 0]"}]

    response = author.post("tables/?dry_run=true", name="a", lq_percent=2, rows=rows, dry_run=False)

    assert problem(response, 400)["code"] == "repeated"


def test_an_oversized_body_is_refused_by_its_length(inspector):
    assert problem(inspector.post("lots/", reference="A" * 5_000_000), 413)["code"] == "too_large"


def test_a_chunked_body_is_not_taken_for_an_empty_one(inspector):
    response = inspector.send("POST", "lots/", "", headers={"Transfer-Encoding": "chunked"})

    assert problem(response, 411)["code"] == "length_required"


def test_a_post_without_its_slash_is_not_redirected(inspector):
    assert "end with a slash" in problem(inspector.post("lots", reference="A"), 404)["detail"]


def test_a_made_up_cursor_is_refused(inspector):
    assert problem(inspector.get("lots/", cursor="abc"), 400)["attr"] == "cursor"
