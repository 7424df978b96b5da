import pytest

from compute import Plan, Row
from plancatalog.documents.reading import read_table_rows
from tests.reading.files import found, refused, text, warned
from tests.reading.workbooks import (
    xlsx,
)

ROWS = [Row(160, 215, Plan.parse("[51, 0]")), Row(501, 1200, Plan.parse("(132, 1)"))]


@pytest.mark.parametrize(
    "lines",
    [
        ["first,last,plan", '160,215,"[51, 0]"', '501,1200,"(132, 1)"'],
        ["Losgröße;Prüfplan", '160 bis 215;"[51; 0]"', "501–1 200;(132,1)"],
        ["von;bis;Plan;Risiko", "160,0;215,00;[51,0];9,9", "501;1.200;(132, 1);9,7"],
        ["N\tn\tm\tAc", "160-215\t\t51\t0", "501 to 1,200\t132\t–\t1"],
        [
            "name,published-lq2",
            "first,160",
            "last,1200",
            "",
            "first,last,plan,sample_size,acceptance_number,consumer_risk",
            '160,215,"[51, 0]",109 to 164,0,0.099',
            '501,1200,"(132, 1)",132,1,0.097',
        ],
    ],
)
def test_a_table_is_the_same_however_it_is_typed(lines):
    table = read_table_rows(text(*lines))
    assert (table.rows, warned(table)) == (ROWS, [])


@pytest.mark.parametrize("header", [["first", "last", "n", "Ac"], ["FIRST", "LAST", "N", "AC"]])
def test_separate_n_and_ac_columns_fix_the_sample(header):
    assert read_table_rows(xlsx({"LQ 2": [header, [501, 1200, 132, 1]]})).rows == ROWS[1:]


def test_a_row_without_a_plan_is_skipped_with_a_warning():
    table = read_table_rows(text("lot size;plan", "2–159;no plan", "160–215;[51, 0]"))
    assert (table.rows, warned(table)) == (ROWS[:1], ["Row 2: Skipped, as it gives no plan."])


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("501–1,2;(132, 0)", "invalid_number"),
        ("about 500;(132, 0)", "invalid_number"),
        ("501–;(132, 0)", "invalid_number"),
        ("501–600;(132,5, 0)", "invalid_number"),
        ("501–600;(132, 0]", "invalid_plan"),
        ("501–600;-132", "invalid_plan"),
        ("501–600;", "invalid_plan"),
        ("600–501;(132, 0)", "invalid_row"),
    ],
)
def test_a_doubtful_row_is_refused_by_its_number(line, code):
    error = refused(read_table_rows, text("lot size;plan", "160–215;[51, 0]", line))
    assert found(error) == [(code, 3)]


def test_a_plan_cannot_fix_both_the_sample_and_the_remaining_lot():
    error = refused(read_table_rows, text("first,last,n,m,Ac", "160,215,109,51,0"))
    assert found(error) == [("invalid_plan", 2)]


def test_a_sample_size_needs_its_acceptance_number():
    error = refused(read_table_rows, text("first,last,n", "501,1200,132"))
    assert found(error) == [("column_not_found", None)]


def test_of_two_plans_side_by_side_neither_is_picked():
    error = refused(read_table_rows, text("first,last,n,Ac,n,Ac", "501,1200,132,0,200,1"))
    assert found(error) == [("ambiguous_column", None)]


@pytest.mark.parametrize(
    "ranges",
    [
        ["up to 1,200", "1,201 to 3,200", "over 3,200"],
        ["bis 1.200", "bis 3.200", "ab 3.201"],
        ["≤ 1200", "> 1200 ≤ 3200", "3201+"],
        ["< 1201", "über 1 200 bis 3 200", "3 201 und mehr"],
        ["1200 or less", "from 1201 to 3200", "3201 and over"],
    ],
)
def test_an_open_range_reaches_as_far_as_its_plan_and_a_table_can(ranges):
    rows = map(";".join, zip(ranges, ["50;1", "80;3", "125;5"], strict=True))
    table = read_table_rows(text("Lot size;n;Ac", *rows))
    assert [(row.first, row.last) for row in table.rows] == [
        (51, 1200),
        (1201, 3200),
        (3201, 2_000_000),
    ]
    assert warned(table)[0] == "Row 2: The open range was read as 51 to 1,200."


@pytest.mark.parametrize(
    ("header", "single", "staged"),
    [
        ("n;Ac;Re", "132;1;2", "132;1;4"),
        ("Stichprobenumfang;Annahmezahl;Rückweisezahl", "132;1;2", "132;1;3"),
        ("n;Ac/Re", "132;1/2", "132;1/4"),
        ("plan;Re", "(132, 1);2", "(132, 1);4"),
    ],
)
def test_a_single_plan_rejects_at_one_more_than_it_accepts(header, single, staged):
    assert read_table_rows(text(f"N;{header}", f"501-1200;{single}")).rows == ROWS[1:]
    error = refused(read_table_rows, text(f"N;{header}", f"501-1200;{staged}"))
    assert found(error) == [("not_a_single_plan", 2)]


def test_the_first_stage_of_a_double_plan_is_not_taken_alone():
    error = refused(read_table_rows, text("N;n;Ac;n2;Ac2", "501-1200;32;0;32;1"))
    assert found(error) == [("ambiguous_column", None)]


def test_a_plan_given_twice_must_be_the_same():
    error = refused(read_table_rows, text("N;plan;n;Ac", "501-1200;(132, 1);125;1"))
    assert found(error) == [("ambiguous_column", 2)]


def test_a_tables_header_may_have_two_rows():
    content = text("Lot size;;Sampling plan;", "from;to;n;Ac", "501;1200;132;1")
    assert read_table_rows(content).rows == ROWS[1:]
