"""What is no meter is told from the column as a whole, and from the columns beside it."""

import random

import pytest

from plancatalog.documents.reading import read_items
from tests.reading.files import THE_SIX, found, refused, skipped, text, warned

LONG = [str(60310000 + 7 * n) for n in range(1000)]
NO_METERS = [
    *("2026-11-03", "03-11-2026", "3-Nov-26", "2019", "11/2026", "Q3", "DN20", "1)", "*2"),
    *("Los 17", "LOS2026-17", "Box 2", "17", "46329", "60310007*", "603100071", "2026-11-03 10:15"),
]


@pytest.mark.parametrize("cell", NO_METERS)
@pytest.mark.parametrize("place", [2, 600, 1000])
def test_a_cell_that_fits_no_shape_is_not_taken_for_a_meter(cell, place):
    content = text("Serial", *LONG[:place], cell, *LONG[place:])
    [problem] = refused(read_items, content).problems
    assert problem.row == place + 2


def test_the_caller_says_what_odd_rows_are():
    content = text("Serial", *THE_SIX, "812")
    assert refused(read_items, content).problems[0].choice.option == "odd_rows"
    assert read_items(content, odd_rows="read").identifiers == [*THE_SIX, "812"]
    items = read_items(content, odd_rows="skip")
    assert (items.identifiers, skipped(items)) == (THE_SIX, {"odd": [8]})


def test_a_heading_in_the_shape_of_a_number_stands_alone_in_its_row():
    rows = [f"{meter};2019;WZ" for meter in THE_SIX]
    content = text("Serial;Year;Size", *rows[:3], "A-100200;;", *rows[3:])
    assert found(refused(read_items, content)) == [("odd_identifier", 5)]


def test_a_sum_is_no_meter_even_in_the_shape_of_one():
    meters = ["10041207", "10041208", "10041215"]
    rows = ["Place;Serial", *(f"North;{meter}" for meter in meters)]
    assert read_items(text(*rows, "Summe;30123630")).identifiers == meters
    assert found(refused(read_items, text(*rows, ";30123630"))) == [("ambiguous_total", 5)]


def test_the_subtotals_of_a_long_list_never_become_a_series():
    lines = ["District,Serial"]
    for start in range(0, 1000, 2):
        lines += [f"D,{LONG[start]}", f"D,{LONG[start + 1]}", "D Count,2"]
    items = read_items(text(*lines))
    assert items.identifiers == LONG
    assert warned(items) == ["Row 4 and 499 more: Skipped as a total row."]


@pytest.mark.parametrize(
    "meters",
    [
        [*THE_SIX, "1EBZ0100000024"],
        ["1EBZ0100000024", "1EBZ0100000025", "60318822", "WM-730412", "7004120"],
        ["12345678", "ABC1234", "99-1234", "1EBZ0100000024"],
        [*THE_SIX, "00041300A"],
        ["9998", "9999", "10000", "10001"],
        [f"A{number}" for number in range(1, 400)],
        [*LONG, "4471", "4480", "4502"],
        [*LONG[:500], "WM-730412", *LONG[500:]],
    ],
)
def test_a_list_that_truly_mixes_shapes_is_read_with_a_warning(meters):
    items = read_items(text("Serial", *meters))
    assert items.identifiers == meters
    assert "several shapes" in warned(items)[0]
    assert sum(shape.count for shape in items.summary.shapes) == len(meters)


def test_hexadecimal_numbers_have_one_shape():
    chance = random.Random(1)
    meters = [f"{chance.getrandbits(48):012X}1A" for _ in range(600)]
    [shape] = read_items(text("Serial", *meters)).summary.shapes
    assert (shape.pattern, shape.count) == ("XXXXXXXXXXXX9A", 600)


def test_row_numbers_are_no_identifiers_unless_the_caller_says_so():
    content = text("S/N;Barcode", *(f"{n};{meter}" for n, meter in enumerate(THE_SIX, 1)))
    [problem] = refused(read_items, content).problems
    assert [str(label) for _, label in problem.choice.candidates] == [
        'Column 1: "S/N"',
        'Column 2: "Barcode"',
    ]
    assert read_items(content, column=1).identifiers == list("123456")


@pytest.mark.parametrize("other", ["Zählernummer neu", "Serial.1", "Meter ID", ""])
def test_another_column_that_could_be_the_identifier_must_agree(other):
    rows = [f"{meter};{meter}" for meter in LONG]
    assert read_items(text(f"Zählernummer;{other}", *rows)).identifiers == LONG
    error = refused(read_items, text(f"Zählernummer;{other}", *rows, "70000001;70000002"))
    assert found(error) == [("ambiguous_column", 1002)]


def test_a_second_lot_far_down_an_export_is_pointed_out_without_its_values():
    rows = [f"{'W-02' if n == 700 else 'W-01'};SENSUS;{meter}" for n, meter in enumerate(LONG)]
    rows[3] = rows[3].replace("SENSUS", "Sensus")
    [warning] = warned(read_items(text("Los-Nr.;Hersteller;Serial", *rows)))
    assert '"Los-Nr."' in warning
    assert "W-0" not in warning


@pytest.mark.parametrize(
    "header",
    ["N° compteur", "Nº contador", "Numer licznika", "Meternummer", "Matricola", "Målernummer"],
)
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp850"])
def test_the_header_may_be_in_another_language_and_code_page(header, encoding):
    content = text(f"Pos;{header}", "1;007", "2;008", encoding=encoding)
    assert read_items(content).identifiers == ["007", "008"]


@pytest.mark.parametrize(
    "top",
    [
        ["Meter;Year of", "number;make"],
        ["Meter;", "Serial number;Year"],
        ["Serial number;Year", ";[a]"],
        ["Serial number:;all", "Plant:;1000", "", "Meter ID;Year"],
    ],
)
def test_a_header_may_have_two_rows_or_labels_above_it(top):
    assert read_items(text(*top, "007;2019", "008;2019")).identifiers == ["007", "008"]


def test_a_first_item_without_its_number_is_no_second_row_of_the_header():
    error = refused(read_items, text("Serial;Name", ";Muster", "007;Beispiel"))
    assert found(error) == [("missing_identifier", 2)]


def test_each_row_of_a_printed_list_is_accounted_for():
    def page(number, meters):
        rule = "-" * 24
        lines = [f"|{n:<4}|{meter}    |" for n, meter in enumerate(meters, 1)]
        return [f"03.11.2026  Liste  {number}", rule, "|Pos |Serialnummer|", rule, *lines, rule]

    lines = [*page(1, THE_SIX[:3]), "", *page(2, THE_SIX[3:]), "|*   |6           |"]
    items = read_items(text(*lines))
    assert items.identifiers == THE_SIX
    assert skipped(items) == {
        "above_header": [1, 2],
        "ruling": [4, 8, 11, 13, 17],
        "blank": [9],
        "repeated_header": [10, 12],
        "total": [18],
    }


@pytest.mark.parametrize("encoding", ["ascii", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("end", ["\x1a", "\r\n\x1a\r\n", "\0" * 100, "\r\n\x1a\0\0"])
def test_the_bytes_that_end_a_file_are_no_part_of_a_meter(encoding, end):
    content = ("\r\n".join(["Serial", *THE_SIX]) + end).encode(encoding)
    assert read_items(content).identifiers == THE_SIX


def test_a_list_and_its_results_agree_on_hyphens():
    items = read_items(text("Serial", "WM\u2011730412", "WM–730455", encoding="utf-8"))
    assert items.identifiers == ["WM-730412", "WM-730455"]


@pytest.mark.parametrize(
    "positions", [("10", "20", "30"), ("001", "002", "003"), ("51", "52", "53")]
)
def test_positions_do_not_pass_for_meters_beside_longer_numbers(positions):
    content = text("Item No.;Barcode", *map(";".join, zip(positions, THE_SIX, strict=False)))
    assert found(refused(read_items, content)) == [("ambiguous_column", None)]


def test_a_value_that_reads_like_a_header_does_not_make_its_row_one():
    content = text("Serial;Interface", *(f"{meter};Serial" for meter in THE_SIX))
    assert read_items(content).identifiers == THE_SIX


def test_columns_that_single_spaces_keep_apart_are_not_joined():
    assert found(refused(read_items, text("00041207 2019"))) == [("not_an_identifier", 1)]
