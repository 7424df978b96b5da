import datetime

import pytest

from plancatalog.documents.reading import Layout, read_items
from tests.reading.files import THE_SIX, found, ods, refused, saved, xls, xlsx, zipped

each_format = pytest.mark.parametrize("workbook", [xlsx, xls, ods])
LIST = [["Zählernummer"], *([meter] for meter in THE_SIX)]


@each_format
def test_the_list_is_found_wherever_it_stands_in_a_workbook(workbook):
    rows = [[""], ["", "Los 17"], *(["", "", *cells] for cells in LIST)]
    items = read_items(workbook({"Notes": [["Export"]], "Empty": [[""]], "Lot": rows}))
    assert (items.identifiers, items.warnings) == (THE_SIX, [])
    assert items.layout == Layout(workbook.__name__, None, None, "Lot", 3, {"identifier": 3})


def test_numeric_cells_give_identifiers_without_decimals():
    identifiers = read_items(saved("items-number-cells.xlsx")).identifiers
    assert identifiers == [str(number) for number in range(70041207, 70041213)]


@each_format
def test_a_number_of_sixteen_digits_has_been_rounded(workbook):
    content = workbook({"Lot": [["Serial"], [123456789012345], [1234567890123456]]})
    assert found(refused(read_items, content)) == [("rounded_number", 3)]


@each_format
def test_zeros_that_only_a_number_format_shows_are_not_dropped(workbook):
    content = workbook({"Lot": [["Serial"], [41207]]}, number_format="00000000")
    assert found(refused(read_items, content)) == [("padded_numbers", None)]


def test_a_padded_postcode_does_not_concern_the_identifiers():
    content = xlsx({"Lot": [["Serial", "PLZ"], [70041207, 1067]]}, number_format="00000")
    assert read_items(content).identifiers == ["70041207"]


def test_a_number_that_became_a_date_is_no_meter():
    content = xlsx({"Lot": [["Serial"], [datetime.date(2026, 1, 2)]]}, number_format="yyyy-mm-dd")
    assert found(refused(read_items, content)) == [("not_an_identifier", 2)]


def test_a_gap_in_a_sheet_is_pointed_out():
    items = read_items(xlsx({"Lot": [["Serial"], ["007"], [""], ["008"]]}))
    assert items.warnings[0].startswith("Row 3: Skipped as empty")


def test_of_two_lists_the_caller_must_name_the_sheet():
    content = xlsx({"North": LIST[:3], "South": [LIST[0], *LIST[3:]]})
    error = refused(read_items, content)
    assert found(error) == [("ambiguous_sheet", None)]
    assert '"North", "South"' in str(error)
    assert read_items(content, sheet="south").identifiers == THE_SIX[2:]
    assert found(refused(read_items, content, sheet="West")) == [("sheet_not_found", None)]


def test_a_list_that_goes_on_in_another_sheet_is_pointed_out():
    items = read_items(xlsx({"One": LIST[:3], "Two": LIST[3:]}))
    assert items.warnings == ['The sheet "Two" holds numbers too, but was not read.']


def test_a_hidden_sheet_is_not_the_list():
    content = xlsx({"Lot": LIST, "Last year": LIST[:2]}, hidden=["Last year"])
    assert read_items(content).identifiers == THE_SIX


@each_format
def test_half_a_workbook_is_refused(workbook):
    content = workbook({"Lot": LIST})
    assert found(refused(read_items, content[: len(content) // 2])) == [
        ("unreadable_workbook", None)
    ]


def test_a_zipped_list_is_no_workbook():
    content = zipped({"list.csv": saved("items-clean.csv")})
    assert found(refused(read_items, content)) == [("unsupported_format", None)]
