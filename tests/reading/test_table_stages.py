"""Plans in stages, as laws print them. The plans are those of the Austrian water meter rules."""

import pytest

from compute import Plan, Row
from plancatalog.documents.reading import read_table_rows
from tests.reading.files import found, refused, text

ROWS = [
    Row(65, 1200, Plan.parse("(32, 0/2) (64, 1/2)")),
    Row(1201, 3200, Plan.parse("(50, 1/4) (100, 4/5)")),
]
FORMS = {
    "notation": ["lot size;plan", "up to 1200;(32, 0/2) (64, 1/2)", "1201-3200;(50,1/4)(100,4/5)"],
    "side by side": [
        "first;last;n1;Ac1;Re1;n2;Ac2;Re2",
        "65;1200;32;0;2;32;1;2",
        "1201;3200;50;1;4;50;4;5",
    ],
    "side by side, cumulative": [
        "N;n1;Ac/Re 1;cumulative n2;Ac/Re 2",
        "65-1200;32;0/2;64;1/2",
        "1201-3200;50;1/4;100;4/5",
    ],
    "a heading over each stage": [
        "Lot size;First sample;;;Second sample;;",
        ";n;Ac;Re;n;Ac;Re",
        "up to 1,200;32;0;2;32;1;2",
        "1,201 to 3,200;50;1;4;50;4;5",
    ],
    "a line for each stage": [
        "Losumfang;Stichprobe;Stichprobenumfang;kumulierter Stichprobenumfang;"
        "Annahmezahl;Rückweisezahl",
        "bis 1.200;erste;32;32;0;2",
        ";zweite;32;64;1;2",
        "1.201 bis 3.200;erste;50;50;1;4",
        ";zweite;50;100;4;5",
    ],
    "lot sizes on each line": [
        "first;last;stage;n;Ac;Re",
        "65;1200;1;32;0;2",
        "65;1200;2;32;1;2",
        "1201;3200;1.0;50;1;4",
        "1201;3200;2.;50;4;5",
    ],
}


def plans(*lines):
    return [str(row.plan) for row in read_table_rows(text(*lines)).rows]


@pytest.mark.parametrize("form", FORMS)
def test_a_double_plan_is_read_however_a_law_prints_it(form):
    assert read_table_rows(text(*FORMS[form])).rows == ROWS


def test_a_larger_second_sample_must_say_whether_it_includes_the_first():
    line = "1663;31;0;5;82;4;5"
    error = refused(read_table_rows, text("N;n1;Ac1;Re1;n2;Ac2;Re2", line))

    assert found(error) == [("ambiguous_column", 2)]
    assert plans("N;n1;Ac1;Re1;additional n2;Ac2;Re2", line) == ["(31, 0/5) (113, 4/5)"]
    assert plans("N;n1;Ac1;Re1;cumulative n2;Ac2;Re2", line) == ["(31, 0/5) (82, 4/5)"]


def test_a_row_may_have_fewer_stages_no_plan_or_a_stage_that_cannot_accept():
    lines = ["2-50;no plan;;;;;", "51-90;20;0;1;;;", "91-200;20;#;2;20;1;2"]
    assert plans("N;n1;Ac1;Re1;n2;Ac2;Re2", *lines) == ["(20, 0)", "(20, #/2) (40, 1/2)"]


@pytest.mark.parametrize(
    ("lines", "code", "row"),
    [
        (["N;stage;n;Ac;Re", "65-1200;1;32;0;2"], "invalid_row", 2),
        (["N;stage;n;Ac;Re", "65-1200;2;32;1;2"], "invalid_plan", 2),
        (["N;stage;n;Ac;Re", "65-99;1;32;0;1", "100-200;2;32;1;2"], "invalid_plan", 3),
        (["N;stage;n;Ac;Re", "65-99;1;32;0;1", ";3;32;1;2"], "invalid_plan", 3),
        (["N;stage;n;cumulative;Ac;Re", "99;1;32;32;0;2", ";2;32;66;1;2"], "invalid_plan", 2),
        (["N;n1;Ac1;Re1;n2;Ac2;Re2", "65-1200;32;0;2;;;"], "invalid_row", 2),
        (["N;n1;Ac1;Re1;n2;Ac2;Re2", "65-1200;32;0;2;32;;2"], "invalid_number", 2),
        (["N;n1;Ac1;n2;Ac2", "65-1200;32;0;32;1"], "column_not_found", None),
        (["N;n1;Ac1;Re1;n3;Ac3;Re3", "65-1200;32;0;2;32;1;2"], "column_not_found", None),
    ],
)
def test_a_plan_with_a_stage_missing_or_in_doubt_is_refused(lines, code, row):
    assert found(refused(read_table_rows, text(*lines))) == [(code, row)]
