import datetime
import re
import struct

import pytest

from plancatalog.documents.reading import Layout, read_items, read_results, read_table_rows
from tests.reading.files import THE_SIX, found, refused, saved, skipped, text, warned
from tests.reading.workbooks import (
    Cell,
    Hidden,
    html,
    ods,
    spreadsheetml,
    unzipped,
    xls,
    xlsb,
    xlsx,
    zipped,
)

each_format = pytest.mark.parametrize("workbook", [xlsx, xls, ods, xlsb])
each_look = pytest.mark.parametrize("workbook", [xlsx, xls, ods, xlsb, spreadsheetml, html])
LIST = [["Zählernummer"], *([meter] for meter in THE_SIX)]


@each_format
def test_the_list_is_found_wherever_it_stands_in_a_workbook(workbook):
    rows = [[""], ["", "Los 17"], *(["", "", *cells] for cells in LIST)]
    items = read_items(workbook({"Notes": [["Export"]], "Empty": [[""]], "Lot": rows}))
    assert (items.identifiers, warned(items)) == (THE_SIX, [])
    assert items.summary.layout == Layout(
        workbook.__name__, None, None, "Lot", 3, {"identifier": 3}
    )


def test_numeric_cells_give_identifiers_without_decimals():
    identifiers = read_items(saved("items-number-cells.xlsx")).identifiers
    assert identifiers == [str(number) for number in range(70041207, 70041213)]


@each_format
def test_a_number_of_sixteen_digits_has_been_rounded(workbook):
    content = workbook({"Lot": [["Serial"], [123456789012345], [1234567890123456]]})
    assert found(refused(read_items, content)) == [("rounded_number", 3)]


def test_a_padded_postcode_does_not_concern_the_identifiers():
    content = xlsx({"Lot": [["Serial", "PLZ"], [70041207, 1067]]}, number_format="00000")
    assert read_items(content).identifiers == ["70041207"]


def test_a_number_that_became_a_date_is_no_meter():
    content = xlsx({"Lot": [["Serial"], [datetime.date(2026, 1, 2)]]}, number_format="yyyy-mm-dd")
    assert found(refused(read_items, content)) == [("not_an_identifier", 2)]


def test_of_two_lists_the_caller_must_name_the_sheet():
    content = xlsx({"North": LIST[:3], "South": [LIST[0], *LIST[3:]]})
    error = refused(read_items, content)
    assert found(error) == [("ambiguous_sheet", None)]
    assert '"North", "South"' in str(error)
    assert read_items(content, sheet="south").identifiers == THE_SIX[2:]
    assert found(refused(read_items, content, sheet="West")) == [("sheet_not_found", None)]


def test_a_list_that_goes_on_in_another_sheet_is_pointed_out():
    items = read_items(xlsx({"One": LIST[:3], "Two": LIST[3:]}))
    assert warned(items) == ['The sheet "Two" holds numbers too, but was not read.']


def test_a_hidden_sheet_is_not_the_list():
    content = xlsx({"Lot": LIST, "Last year": LIST[:2]}, hidden=["Last year"])
    items = read_items(content)
    assert items.identifiers == THE_SIX
    assert '"Last year"' in warned(items)[0]


@each_format
def test_half_a_workbook_is_refused(workbook):
    content = workbook({"Lot": LIST})
    assert found(refused(read_items, content[: len(content) // 2])) == [
        ("unreadable_workbook", None)
    ]


def results_of(content, **options):
    return read_results(content, sample=THE_SIX, lot_identifiers=lambda: THE_SIX, **options)


@each_look
def test_a_list_is_read_as_it_is_shown(workbook):
    rows = [
        ["Serial", "Customer"],
        [Cell(41207, number_format="00000000"), Cell(17, number_format="0000000000")],
        [Cell("00041208", struck=True), "removed"],
        [Cell("00041215", rows=2), "Main Street"],
        ["", "Second floor"],
        ["00041230", Cell("Old name", struck=True)],
        ["00041231", Cell(uncalculated=True)],
    ]
    items = read_items(workbook({"Lot": rows}))
    assert items.identifiers == ["00041207", "00041215", "00041230", "00041231"]
    assert skipped(items) == {"struck_out": [3], "merged": [5]}
    assert warned(items) == ["Row 3: Skipped, as its identifier is struck out."]


@pytest.mark.parametrize(
    ("number_format", "shown"),
    [
        ('"WM-"000000', "WM-041207"),
        (r"0000\-0000", "0004-1207"),
        ("[Blue]0000000;-0", "0041207"),
        ("00 000 000", "00041207"),
        ('"A"General', "A41207"),
        ("#,##0", "41207"),
        ("0.00", "41207"),
        ('0" pcs"', "41207"),
        ("@", "41207"),
    ],
)
def test_a_number_format_may_add_zeros_and_letters(number_format, shown):
    content = xlsx({"Lot": [["Serial"], [Cell(41207, number_format=number_format)]]})
    assert read_items(content).identifiers == [shown]


def test_zeros_that_depend_on_a_condition_are_not_guessed():
    cell = Cell(41207, number_format="[<100000]00000000;0")
    error = refused(read_items, xlsx({"Lot": [["Serial"], [cell]]}))
    assert found(error) == [("padded_numbers", 2)]


@each_look
def test_the_caller_says_whether_hidden_rows_belong_to_the_lot(workbook):
    content = workbook({"Lot": [*LIST[:2], Hidden(LIST[2]), *LIST[3:]]})
    assert found(refused(read_items, content)) == [("hidden_rows", 3)]
    assert read_items(content, hidden_rows="read").identifiers == THE_SIX
    assert read_items(content, hidden_rows="skip").identifiers == [THE_SIX[0], *THE_SIX[2:]]


def test_a_filter_hides_no_failure():
    rows = [["Serial", "Result"], [THE_SIX[0], "pass"], Hidden([THE_SIX[1], "fail"])]
    read = results_of(xlsx({"Tests": rows}))
    assert read.results == {THE_SIX[0]: True, THE_SIX[1]: False}
    assert warned(read) == ["Row 3: The row is hidden or filtered out, but was read."]


@each_look
def test_what_is_raised_or_struck_out_is_no_part_of_a_plan(workbook):
    rows = [
        ["Lot size", "n", "Ac"],
        ["501-1200", Cell("80", raised="1"), 1],
        ["1201-3200", 125, Cell(3, struck=True)],
    ]
    error = refused(read_table_rows, workbook({"Plans": rows}))
    assert found(error) == [("footnote_mark", 2), ("struck_out", 3)]


@pytest.mark.parametrize("workbook", [xlsx, xls, ods, spreadsheetml])
def test_a_formula_without_a_value_is_neither_a_pass_nor_an_empty_row(workbook):
    rows = [["Serial", "Result"], [THE_SIX[0], Cell(uncalculated=True)], [Cell(uncalculated=True)]]
    error = refused(results_of, workbook({"Tests": rows}), conforming_value="0")
    assert found(error) == [("uncalculated_formula", 2), ("uncalculated_formula", 3)]


def rewritten(content, change):
    return zipped({name: change(xml) for name, xml in unzipped(content).items()})


def test_a_formula_that_excel_has_calculated_is_read():
    library_made = xlsx({"Tests": [["Serial", "Result"], [THE_SIX[0], Cell(uncalculated=True)]]})
    saved_by_excel = rewritten(library_made, lambda xml: xml.replace(b' fullCalcOnLoad="1"', b""))
    assert results_of(saved_by_excel, conforming_value="0").results == {THE_SIX[0]: True}


def test_an_error_value_is_no_empty_row():
    content = rewritten(
        xlsx({"Lot": [*LIST, [5]]}),
        lambda xml: xml.replace(
            b"><v>5</v></c></row></sheetData", b' t="e"><v>#N/A</v></c></row></sheetData'
        ),
    )
    assert found(refused(read_items, content)) == [("not_an_identifier", 8)]


@each_look
def test_a_meter_merged_over_its_test_points_fails_with_any_of_them(workbook):
    rows = [
        [Cell("Serial", rows=2), "Test", Cell("Result", rows=2)],
        ["", "point", ""],
        *([Cell(THE_SIX[0], rows=2), "Q1", "pass"], ["", "Q3", "fail"]),
        *([Cell(THE_SIX[1], rows=2), "Q1", Cell("pass", rows=2)], ["", "Q3", ""]),
    ]
    read = results_of(workbook({"Tests": rows}))
    assert read.results == {THE_SIX[0]: False, THE_SIX[1]: True}
    assert read.summary.header_rows == [1, 2]


def test_a_failure_on_another_sheet_is_not_left_out():
    sheets = {"Q1": [["Serial", "Result"], [THE_SIX[0], "pass"]], "Q2": [[THE_SIX[0], "fail"]]}
    assert found(refused(results_of, xlsx(sheets))) == [("ambiguous_sheet", None)]


def prefixed(xml):
    if b"spreadsheetml/2006/main" not in xml:
        return xml
    return re.sub(rb"<(/?)(?=[a-z])", rb"<\1x:", xml).replace(b' xmlns="', b' xmlns:x="')


@pytest.mark.parametrize(
    "dialect",
    [
        lambda xml: xml,
        prefixed,
        lambda xml: re.sub(rb' r="[A-Z]*\d+"', b"", xml),
        lambda xml: xml.replace(b'"', b"'") if b"<sheetData" in xml else xml,
    ],
    ids=["plain", "prefixed", "without references", "single quotes"],
)
def test_looks_are_seen_far_down_a_sheet_however_its_xml_is_written(dialect):
    rows = [["Serial"], *([f"{number:08}"] for number in range(9000))]
    rows[8000] = [Cell(rows[8000][0], struck=True)]
    items = read_items(rewritten(xlsx({"Lot": rows}), dialect))
    assert (skipped(items), len(items.identifiers)) == ({"struck_out": [8001]}, 8999)


def test_a_column_that_is_formatted_throughout_is_read_as_shown_to_its_end():
    rows = [[Cell(n, number_format="00000000"), Cell(n, "00000")] for n in range(10, 9000)]
    items = read_items(xlsx({"Lot": [["Serial", "Customer"], *rows]}))
    assert items.identifiers == [f"{number:08}" for number in range(10, 9000)]


@pytest.mark.parametrize(
    "moves",
    [
        [("xl/", "book/")],
        [("workbook.xml", "workbook2.xml")],
        [("sharedStrings.xml", "SharedStrings.xml"), ("styles.xml", "formats.xml")],
        [("worksheets/sheet1.xml", "list.xml")],
    ],
)
def test_the_parts_of_a_workbook_may_lie_anywhere(moves):
    members = unzipped(xlsx({"Lot": [*LIST[:6], [Cell(41299, number_format="00000000")]]}))
    for old, new in moves:
        members = {
            name.replace(old, new): xml.replace(old.encode(), new.encode())
            for name, xml in members.items()
        }
    assert read_items(zipped(members)).identifiers == THE_SIX


@pytest.mark.parametrize("name", ["items-clean.csv", "items-text-cells.xlsx"])
def test_an_archive_of_one_file_is_that_file(name):
    members = {"export/": b"", f"export/{name}": saved(name), f"__MACOSX/._{name}": b"x"}
    assert read_items(zipped(members)).identifiers == THE_SIX
    error = refused(read_items, zipped(members | {"second.csv": text("007")}))
    assert found(error) == [("unsupported_format", None)]


def test_a_page_saved_as_a_web_archive_is_read():
    head = b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\n'
    page = b"Content-Type: text/html\n\n" + html({"Lot": LIST})
    assert read_items(head + page + b"\n--b--\n").identifiers == THE_SIX


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_a_page_is_read_in_its_encoding(encoding):
    assert read_items(html({"Lot": LIST}).decode().encode(encoding)).summary.layout.header_row == 1


def encrypted_xls():
    content = xls({"Lot": LIST})
    # FILEPASS, in place of the two records that follow the stream's first.
    records = re.search(rb"\xe1\x00\x02\x00..\xc1\x00\x02\x00..", content, re.DOTALL)[0]
    return content.replace(records, struct.pack("<HH", 0x2F, 8) + bytes(8))


def encrypted_ods():
    manifest = "<manifest><file-entry><encryption-data/></file-entry></manifest>"
    return zipped(unzipped(ods({"Lot": LIST})) | {"META-INF/manifest.xml": manifest})


def encrypted_archive():
    content = bytearray(zipped({"list.csv": text("007")}))
    content[content.index(b"PK\x01\x02") + 8] |= 1
    return bytes(content)


@pytest.mark.parametrize("make", [encrypted_xls, encrypted_ods, encrypted_archive])
def test_an_encrypted_file_is_not_called_damaged(make):
    assert found(refused(read_items, make())) == [("password_protected", None)]


def test_formatting_that_cannot_be_read_is_pointed_out():
    content = rewritten(xlsx({"Lot": LIST}), lambda xml: xml.replace(b'fontId="0"', b'fontId="x"'))
    assert "formatting could not be read" in warned(read_items(content))[0]
