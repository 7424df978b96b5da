import io
from decimal import Decimal

import pytest
import xlsxwriter

from plancatalog.documents.reading import read_results
from plancatalog.values.schemes import Extension, SchemeRules
from plancatalog.values.schemes import TestPoint as Point
from tests.reading.files import found, refused, saved, skipped, text, warned
from tests.reading.workbooks import Cell, spreadsheetml, xls, xlsb

RULES = SchemeRules(
    test_points=(Point("Q1", Decimal(5)), Point("Q2", Decimal(2)), Point("Q3", Decimal(2))),
    extensions=(Extension(5), Extension(3, Decimal("1.5"))),
)
SAMPLE = ["00041207", "00041215", "00041299", "00041300", "00041311"]
A, B = SAMPLE[:2]
WIDE = "identifier;Q1;Q2;Q3"


def read(content, **options):
    return read_results(content, sample=SAMPLE, lot_identifiers=list, rules=RULES, **options)


def errors(content, **options):
    first = read(content, **options).items[0]
    return [" ".join(runs) for runs in first.errors_percent.values()]


@pytest.mark.parametrize(("name", "defect"), [("wide", "steht"), ("long", "blocked")])
def test_each_layout_gives_the_same_outcomes(name, defect):
    items = read(saved(f"measurements-{name}.csv")).items

    outcomes = [[RULES.conforms(item, each) for each in RULES.extensions] for item in items]
    assert outcomes == [[True] * 2, [True] * 2, [False, True], [False] * 2, [False] * 2]
    assert (items[1].errors_percent["Q2"], items[2].errors_percent["Q1"]) == (("-2.00",), ("-7.5",))
    assert [item.defect for item in items] == ["", "", "", "", defect]


def test_gaps_and_placeholders_are_refused_with_their_rows():
    error = refused(read, saved("measurements-gap.csv"))

    assert found(error) == [("missing_test_point", 3), ("placeholder_value", 4)]
    assert "00041215 lacks its error at Q2" in str(error)


@pytest.mark.parametrize(
    ("file", "converted"),
    [
        (saved("measurements-registration.csv"), ["-4.1", "0.8", "1.2"]),
        (text(WIDE, f"{A};0,959;1,0080;1,012"), ["-4.1", "0.80", "1.2"]),
        (text(WIDE, f"{A};0,95;1,02;1"), ["-5", "2", "0"]),
        (
            text("identifier;Point;Registration %", *(f"{A};Q{n};99,70" for n in (1, 2, 3))),
            ["-0.30"] * 3,
        ),
    ],
)
def test_registration_is_read_only_when_the_caller_says_so(file, converted):
    [problem] = refused(read, file).problems

    assert (problem.code, problem.choice.option) == ("registration_value", "values")
    assert errors(file, values="registration") == converted


def test_registration_is_seen_where_every_cell_holds_several_runs():
    file = text("identifier\tQ1\tQ2\tQ3", f"{A}\t0,92; 0,93\t1,05; 1,06\t1,01; 1,02")

    assert errors(file, values="registration") == ["-8 -7", "5 6", "1 2"]
    assert found(refused(read, file)) == [("registration_value", 2)]


def test_errors_are_not_taken_for_registration_on_the_callers_word():
    error = refused(read, saved("measurements-wide.csv"), values="registration")

    assert found(error) == [("not_registration", None)]


def test_errors_near_one_are_read_when_header_or_caller_says_so():
    row = f"{A};0,98;1,02;1,01"

    assert errors(text(WIDE, row), values="error") == ["0.98", "1.02", "1.01"]
    assert errors(text("identifier;Error Q1;Error Q2;Error Q3", row))[0] == "0.98"


@pytest.mark.parametrize(
    "lines",
    [
        ["identifier;q 3;Q_1;Q₂", f"{A};3;1;2"],
        ["identifier;Q1;Limit;Q2;Limit;Q3;Limit", f"{A};1;5;2;2;3;2"],
        ["identifier;Fehlergrenze Q1;Fehler Q1;Q2 MPE;Q2 %;Q3", f"{A};5;1;2;2;3"],
        ["identifier;Q1 l/h;Error at Q1 (25 l/h) [%];Q2;Q3;Uncertainty Q3 %", f"{A};25;1;2;3;0,2"],
        ["identifier;Abweichung [%];;", ";Q1;Q2;Q3", f"{A};1;2;3"],
        ["identifier;Q1;;Q2;;Q3;", ";Limit;Error;Limit;Error;Limit;Error", f"{A};5;1;2;2;2;3"],
        ["identifier;Result Q1;Result Q2;Result Q3", f"{A};1;2;3", f"{B};0,5;0,5;0,5"],
        ["identifier;Flow;Step;Limit %;Error %", *(f"{A};25;Q{n};2;{n} %" for n in (1, 2, 3))],
    ],
)
def test_only_the_error_is_read_whatever_stands_beside_it(lines):
    assert errors(text(*lines)) == ["1", "2", "3"]


@pytest.mark.parametrize(
    ("lines", "problems"),
    [
        ([f"{WIDE};Q4", f"{A};1;2;3;4"], [("unknown_test_point", 1)]),
        (["identifier;Q1;Q2", f"{A};1;2"], [("missing_test_point", 2)]),
        (
            ["identifier;Q1;Q2;Q30", f"{A};1;2;3"],
            [("unknown_test_point", 1), ("missing_test_point", 1)],
        ),
        (["identifier;Q1;Q2;Error Q3 ‰", f"{A};1;2;3"], [("missing_test_point", 1)]),
        ([f"{WIDE};Q1", f"{A};1;2;3;4"], [("ambiguous_column", None)]),
        (["identifier;Result", f"{A};pass"], [("missing_test_point", 2)]),
        ([WIDE, f"{A};1;2;3", f"{A};1;2;3"], [("duplicate_identifier", 3)]),
        (
            [WIDE, f"{A};<0,1;2;3", f"{B};1.234,5;2;3"],
            [("invalid_number", 2), ("invalid_number", 3)],
        ),
        ([WIDE, f"{A};1;2;3", f"{B};;;"], [("missing_result", 3)]),
        ([WIDE, f"{A};1;n/a;3"], [("missing_test_point", 2)]),
        ([WIDE, f"{A};1;2;3", f"{B};99,7;1;2"], [("registration_value", 3)]),
        ([f"{WIDE};Seal", f"{A};1;2;1;broken"], [("ambiguous_column", 2)]),
        (
            ["identifier;Point;Error", *(f"{A};Q{n};1" for n in (1, 2, 3, 4))],
            [("unknown_test_point", 5)],
        ),
    ],
)
def test_what_could_be_misread_is_refused(lines, problems):
    assert found(refused(read, text(*lines))) == problems


def test_the_caller_can_name_the_columns_of_errors():
    file = text("identifier;low;mid;high", f"{A};1;2;3")

    assert "`error_column`" in str(refused(read, file))
    assert errors(file, error_column="4,3,2") == ["3", "2", "1"]


@pytest.mark.parametrize(
    "lines",
    [
        ["identifier;Q1 run 1;Q1 run 2;Q2;Q3", f"{A};1,0;1,5;2;3"],
        ["identifier;Run;Q1;Q2;Q3", f"{A};1;1,0;2;3", f"{A};2;1,5;;"],
        ["identifier,Q1,Q2,Q3", f"{A},1.0; 1.5,2,3"],
    ],
)
def test_runs_are_kept_apart(lines):
    assert errors(text(*lines)) == ["1.0 1.5", "2", "3"]


def test_the_laboratorys_own_word_and_defects_are_kept_and_remarks_are_not():
    file = text(
        f"{WIDE};Ergebnis;Defekt;Bemerkung",
        f"{A};9;1;1;i.O.;nein;Frau Muster",
        f"{B};1;1;1;n.i.O.;;",
        f"{SAMPLE[2]};;;;;Glas gesprungen;",
        f"{SAMPLE[3]};;;;;;steht",
    )

    result = read(file)

    said = [(item.conforming, item.defect) for item in result.items]
    assert said == [(True, ""), (False, ""), (None, "Glas gesprungen"), (None, "steht")]
    assert not any(result.results.values())
    assert "Muster" not in repr(result)


def test_a_limit_that_is_not_the_schemes_brings_a_warning():
    file = text("identifier;Point;Error;Limit", *(f"{A};Q{n};0;±2" for n in (1, 2, 3)))

    assert warned(read(file)) == [
        "Row 2: The file's limit at Q1 is not the scheme's 5 %, which applies."
    ]


def test_a_pick_list_is_taken_as_far_as_it_is_filled():
    header = "position,identifier,role,Q1,Q2,Q3,defect,result"
    result = read(
        text(header, f"1,{A},sample,'-1,2,0,,", f"2,{B},sample,,,,,", "3,52101,spare,,,,,")
    )

    assert (result.results, skipped(result)) == (
        {A: True},
        {"no_result": [3], "not_in_sample": [4]},
    )


def in_excels_own_format(sheets):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet, percent = book.add_worksheet(), book.add_format({"num_format": 10})
        for number, row in enumerate(sheets["Lot"]):
            sheet.write_row(number, 0, [getattr(cell, "value", cell) for cell in row], percent)
    return file.getvalue()


@pytest.mark.parametrize("workbook", [in_excels_own_format, xls, xlsb, spreadsheetml])
def test_a_cell_formatted_as_percent_is_read_as_it_is_shown(workbook):
    cells = [Cell(value, number_format="0.00%") for value in (-0.07, 0.0123, 0)]

    assert errors(workbook({"Lot": [WIDE.split(";"), [A, *cells]]})) == ["-7", "1.23", "0"]


@pytest.mark.parametrize("header", ["Prüfdatum", "Test date", "tested on", "Datum"])
def test_a_column_of_test_dates_is_said_to_be_unread(header):
    [warning] = warned(read(text(f"{WIDE};{header}", f"{A};-1,5;0,2;0,3;30.12.2025")))

    assert warning.startswith(f'The dates in column "{header}" were not read.')
    assert warned(read(text(f"{WIDE};{header}", f"{A};-1,5;0,2;0,3;"))) == []
