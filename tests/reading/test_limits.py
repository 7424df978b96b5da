import pytest

from plancatalog.documents.reading import (
    MAX_FILE_BYTES,
    MAX_ITEMS,
    items_from_values,
    limits,
    read_items,
    read_results,
)
from tests.reading.files import found, refused, saved, text
from tests.reading.workbooks import (
    ods_cell,
    ods_of_tables,
    ods_row,
    unzipped,
    xlsx,
    zipped,
)

TOO_LARGE = [[("unreadable_workbook", None)], [("workbook_too_large", None)]]


def test_a_list_holds_two_million_items_and_no_more():
    values = list(map(str, range(10**7, 10**7 + MAX_ITEMS + 1)))
    content = "\n".join(values).encode()
    assert found(refused(items_from_values, values)) == [("too_many_items", None)]
    assert found(refused(read_items, content)) == [("too_many_items", None)]
    assert read_items(content.rpartition(b"\n")[0]).identifiers == values[:-1]


def test_an_oversized_file_is_not_opened():
    assert found(refused(read_items, bytes(MAX_FILE_BYTES + 1))) == [("file_too_large", None)]


def test_blank_rows_count_towards_the_limit_on_rows(monkeypatch):
    monkeypatch.setattr("plancatalog.documents.reading.rows.MAX_ROWS", 1000)
    assert found(refused(read_items, text("007", *[""] * 1000))) == [("too_many_rows", None)]


def test_a_list_that_is_wrong_throughout_is_not_read_to_its_end():
    error = refused(read_items, text("serial", *["1E+13"] * 20_000))
    assert str(error.problems[-1].message).startswith("At least 9,900 more")


@pytest.mark.parametrize("filler", [b",", b'"\n",'])
def test_an_endless_row_is_refused(filler):
    content = b"serial,name\n" + filler * (5 * limits.MIB // len(filler))
    assert found(refused(read_items, content)) == [("rows_too_long", None)]


def test_a_workbook_that_unpacks_too_far_is_not_unpacked(monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", limits.MIB)
    members = unzipped(saved("items-text-cells.xlsx")) | {"filler": bytes(limits.MIB)}
    assert found(refused(read_items, zipped(members))) == [("unpacked_too_large", None)]


def test_one_cell_in_the_far_corner_does_not_fill_the_memory():
    members = unzipped(xlsx({"Lot": [["Serial"], ["007", "x"]]}))
    sheet = "xl/worksheets/sheet1.xml"
    members[sheet] = members[sheet].replace(b'r="B2"', b'r="XFD1048576"')
    assert found(refused(read_items, zipped(members))) in TOO_LARGE


def test_repeated_rows_and_columns_do_not_fill_the_memory():
    row = ods_row(ods_cell("007", repeated=16_000), repeated=1_000_000)
    content = ods_of_tables(f'<table:table table:name="Lot">{row}</table:table>')
    assert found(refused(read_items, content)) in TOO_LARGE


def test_the_empty_rest_of_a_formatted_sheet_does_not_count():
    rest = ods_cell("", repeated=16_383)
    rows = ods_row(ods_cell("007") + rest) + ods_row(rest, repeated=1_048_575)
    content = ods_of_tables(f'<table:table table:name="Lot">{rows}</table:table>')
    assert read_items(content).identifiers == ["007"]


@pytest.mark.parametrize(
    ("limit", "value", "code"),
    [
        ("MAX_WORKBOOK_CELLS", 5, "workbook_too_large"),
        ("MAX_WORKBOOK_SHEETS", 1, "workbook_too_large"),
        ("MAX_FILE_BYTES", 50, "workbook_too_large"),
        ("MAX_WORKBOOK_SECONDS", 0, "unreadable_workbook"),
    ],
)
def test_a_workbook_beyond_a_limit_is_refused(monkeypatch, limit, value, code):
    monkeypatch.setattr(limits, limit, value)
    assert found(refused(read_items, saved("items-text-cells.xlsx"))) == [(code, None)]


def test_results_that_unpack_to_endless_columns_are_refused(monkeypatch):
    monkeypatch.setattr("plancatalog.documents.reading.result_files.MAX_WORKBOOK_CELLS", 100)
    content = zipped({"results.csv": text("serial,result", "007,pass" + "," * 100)})
    error = refused(read_results, content, sample=["007"], lot_identifiers=list)
    assert found(error) == [("rows_too_long", None)]
