import pytest

from compute import Plan, Row
from plancatalog.documents.reading import read_table_rows
from tests.reading.files import found, refused, text, xlsx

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
    assert (table.rows, table.warnings) == (ROWS, [])


@pytest.mark.parametrize("header", [["first", "last", "n", "Ac"], ["FIRST", "LAST", "N", "AC"]])
def test_separate_n_and_ac_columns_fix_the_sample(header):
    assert read_table_rows(xlsx({"LQ 2": [header, [501, 1200, 132, 1]]})).rows == ROWS[1:]


def test_a_row_without_a_plan_is_skipped_with_a_warning():
    table = read_table_rows(text("lot size;plan", "2–159;no plan", "160–215;[51, 0]"))
    assert (table.rows, table.warnings) == (ROWS[:1], ["Row 2: Skipped, as it gives no plan."])


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("501–1,2;(132, 0)", "invalid_number"),
        ("> 500;(132, 0)", "invalid_number"),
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
