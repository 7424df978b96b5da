import pickle

import pytest

from plancatalog.documents.reading import Layout, read_items
from tests.reading.files import THE_SIX, found, refused, saved, text, warned


@pytest.mark.parametrize(
    "name",
    [
        "clean.csv",
        "no-header.txt",
        "sep-line.csv",
        "text-cells.xlsx",
        "erp-1252.csv",
        "erp-utf16.txt",
    ],
)
def test_every_export_of_a_list_gives_the_same_meters(name):
    items = read_items(saved(f"items-{name}"))
    assert (items.identifiers, warned(items)) == (THE_SIX, [])


def test_the_layout_tells_how_a_file_was_read():
    layout = read_items(saved("items-erp-1252.csv")).summary.layout
    assert layout == Layout("csv", "cp1252", ";", None, 4, {"identifier": 2})


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize(
    ("separator", "end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\n")]
)
def test_encoding_separator_and_line_ends_make_no_difference(encoding, separator, end):
    rows = [["Straße", "Zähler-Nr."]] + [['"Weg 1, Köln"', meter] for meter in THE_SIX]
    content = end.join(map(separator.join, rows)).encode(encoding)
    assert read_items(content).identifiers == THE_SIX


def test_a_letter_in_an_unmarked_code_page_is_not_guessed():
    content = text("identifier", "Ł1", encoding="cp1250")
    assert found(refused(read_items, content)) == [("encoding_needed", 2)]
    assert read_items(content, encoding="windows-1250").identifiers == ["Ł1"]


@pytest.mark.parametrize("encoding", ["klingon", "zlib", "utf-16", "\0"])
def test_the_stated_encoding_must_be_a_usable_character_set(encoding):
    error = refused(read_items, saved("items-clean.csv"), encoding=encoding)
    assert found(error) == [("unknown_encoding", None)]


def test_a_broken_letter_in_an_address_does_no_harm():
    assert read_items(b"identifier;name\n007;M\x81ller\n").identifiers == ["007"]


@pytest.mark.parametrize("cell", ['="007"', '"=""007"""', "'007", '"007"', " 007\u00a0"])
def test_what_keeps_a_cell_text_is_not_part_of_the_identifier(cell):
    assert read_items(text("identifier", cell)).identifiers == ["007"]


def test_a_total_row_is_skipped_with_a_warning():
    items = read_items(saved("items-total-row.csv"))
    assert (items.identifiers, warned(items)) == (THE_SIX, ["Row 8: Skipped as a total row."])


@pytest.mark.parametrize("total", ["Summe;2", "Gesamt:;", ";Anzahl: 2", "2;Total"])
def test_the_count_in_a_total_row_is_no_meter(total):
    items = read_items(text("Pos;Zählernummer", "1;007", "2;008", total, "3;009"))
    assert items.identifiers == ["007", "008", "009"]
    assert warned(items) == ["Row 4: Skipped as a total row."]


def test_a_customer_called_total_does_not_lose_a_meter():
    assert read_items(text("Name;Serial", "Total Oil;007")).identifiers == ["007"]
    error = refused(read_items, text("Name;Serial", "Total;007"))
    assert found(error) == [("ambiguous_total", 2)]


def test_a_count_without_a_label_is_no_meter():
    assert found(refused(read_items, text("serial", *THE_SIX, 6))) == [("ambiguous_total", 8)]


def test_joined_exports_repeat_their_header():
    parts = [text("Serial", meter, "", encoding="utf-8-sig") for meter in THE_SIX]
    assert read_items(b"".join(parts)).identifiers == THE_SIX


def test_a_repeated_header_is_no_meter_even_if_it_looks_like_one():
    content = text("ID1", "007", "ID1", "008")
    assert read_items(content, column="ID1").identifiers == ["007", "008"]


def test_rounded_numbers_are_refused_by_row():
    error = refused(read_items, saved("items-rounded.csv"))
    assert found(error) == [("rounded_number", 2), ("rounded_number", 3)]
    assert str(error).startswith('Row 2: "1,23457E+13" is a meter number that a spreadsheet has')


def test_a_meter_is_listed_once():
    error = refused(read_items, saved("items-duplicate.csv"))
    assert str(error).startswith('Row 4: "1EBZ0100000024" is the same meter as in row 2.')


@pytest.mark.parametrize(
    "cell",
    ["Seite 1 von 2", "Erika Muster", "(6 rows)", "03.11.2026", "41207.0", "#N/A", "1;2", '"1\n2"'],
)
def test_a_footer_date_or_note_is_no_meter(cell):
    error = refused(read_items, text("identifier", "007", cell))
    assert found(error) == [("not_an_identifier", 3)]


def test_unusual_characters_are_kept_with_a_warning():
    items = read_items(text("identifier", "70.041.207", "70.041.208"))
    assert items.identifiers == ["70.041.207", "70.041.208"]
    assert warned(items)[0].startswith("Row 2 and 1 more: The identifier holds characters")


def test_of_two_likely_columns_the_caller_must_name_one():
    content = saved("items-two-candidates.csv")
    error = refused(read_items, content)
    assert found(error) == [("ambiguous_column", None)]
    assert '"Serial number", "Meter ID"' in str(error)
    for column in ("meter id", 2, "2"):
        assert read_items(content, column=column).identifiers == ["B1", "B2"]


@pytest.mark.parametrize("column", ["Barcode", 0, 3])
def test_a_column_that_is_not_there_is_not_replaced_by_another(column):
    error = refused(read_items, text("identifier,year", "007,2020"), column=column)
    assert found(error) == [("column_not_found", None)]


def test_among_unknown_headers_the_caller_must_choose():
    content = text("Lp.;Numer fabryczny", "1;007", "2;008")
    assert found(refused(read_items, content)) == [("column_not_found", None)]
    for column in ("Numer fabryczny", 2):
        assert read_items(content, column=column).identifiers == ["007", "008"]


def test_the_unknown_header_of_a_lone_column_is_skipped_with_a_warning():
    items = read_items(text("Barcode", *THE_SIX))
    assert items.identifiers == THE_SIX
    assert warned(items)[0].startswith("Row 1: Taken as the header")


@pytest.mark.parametrize("title", ["Los 2026-17", "2026", "0"])
def test_a_title_over_a_bare_list_is_no_meter(title):
    assert found(refused(read_items, text(title, *THE_SIX))) == [("header_needed", 1)]


def test_a_meter_above_the_header_is_not_lost():
    error = refused(read_items, text("00041206", "identifier", *THE_SIX))
    assert found(error) == [("item_above_header", 1)]


def test_a_row_whose_columns_have_shifted_is_refused():
    error = refused(read_items, text("address,serial", "Weg 1,007", "Weg 2, 12b,008"))
    assert found(error) == [("extra_cells", 3)]


def test_a_row_that_lacks_cells_is_pointed_out():
    shifted = text("pos,serial,year", "1,00041207,2020", "00041208,2020")
    assert found(refused(read_items, shifted)) == [("odd_identifier", 3)]
    items = read_items(text("pos,serial,year", "1,007,2020", "2,008"))
    assert warned(items)[0].startswith("Row 3: The row has fewer cells")


def test_a_stray_quotation_mark_cannot_hide_rows():
    rows = ["serial;name", "007;A", '008;"B', "009;C"]
    assert read_items(text(*rows)).identifiers == ["007", "008", "009"]
    assert read_items(text(*rows, '010;"D')).identifiers == ["007", "008", "009", "010"]
    assert found(refused(read_items, text(*rows, '010;3/4"'))) == [("malformed_csv", 3)]
    swallowed = text("name;serial", '"Alte Post;60015799', 'Rohr 3/4";60197717', "A;007")
    assert found(refused(read_items, swallowed)) == [("malformed_csv", 2)]
    assert found(refused(read_items, text("serial;name", '"007;A'))) == [("malformed_csv", 2)]


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    rows = [f"{number:08};x" for number in range(1000)]
    content = text(
        "Title", "", "serial;address", '10000007;"Weg 1\nKöln"', *rows, "00000600;x", ";x"
    )
    error = refused(read_items, content)
    assert found(error) == [("duplicate_identifier", 1005), ("missing_identifier", 1006)]
    assert "row 605" in str(error)


def test_beyond_a_hundred_problems_only_their_number_is_told():
    error = refused(read_items, text("serial", *["1E+13"] * 130))
    assert found(error)[99:] == [("rounded_number", 101), ("more_problems", None)]
    assert str(error.problems[-1].message).startswith("30 more")
    assert pickle.loads(pickle.dumps(error)).problems == error.problems


@pytest.mark.parametrize(
    "lines",
    [
        ["007;Muster;Weg 1", "008;Muster;Weg 2"],
        ["serial;name", "Muster;007", "008;Muster;Weg", ";Muster"],
        ["serial", "007,Muster", "008 Muster"],
    ],
)
def test_a_refusal_never_repeats_a_customers_name(lines):
    assert "muster" not in str(refused(read_items, text(*lines))).lower()


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "empty_file"),
        (b";;\r\n \r\n", "empty_file"),
        (b"identifier\n", "no_rows"),
        (b"%PDF-1.7\n007\n", "unsupported_format"),
        (b"<html><table><tr><td>007", "unreadable_workbook"),
        (b"<html><p>Please sign in</p></html>", "unsupported_format"),
        (b"<?xml version='1.0'?><meters><meter>007</meter></meters>", "unsupported_format"),
    ],
)
def test_a_file_without_a_list_is_refused(content, code):
    assert found(refused(read_items, content)) == [(code, None)]
