import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from plancatalog.documents.reading import items_from_values, normalize_identifier
from plancatalog.documents.reading.identifiers import identifier_from_cell, plain_identifiers
from tests.reading.files import found, refused


@pytest.mark.parametrize(
    "spelling",
    ["1 ebz 01 0000 0024", "1\u00a0EBZ\u202f01\t0000\u200b0024\n", "１ＥＢＺ0100000024"],
)
def test_a_meter_has_one_identifier_however_it_is_typed(spelling):
    assert normalize_identifier(spelling) == "1EBZ0100000024"


def test_an_accent_typed_separately_gives_the_same_identifier():
    assert normalize_identifier("a\u03081") == "Ä1"


@pytest.mark.parametrize("value", ["", " \u00a0", "1" * 65, "1\0", "1\x1f2", "1\ud800"])
def test_an_identifier_is_printable_and_of_1_to_64_characters(value):
    with pytest.raises(ValueError, match="identifier"):
        normalize_identifier(value)


def test_spaces_do_not_count_towards_the_length():
    assert normalize_identifier("1 " * 64) == "1" * 64


@settings(derandomize=True, max_examples=300)
@given(st.text("019AEZ-+.,a \n", max_size=6) | st.text("1A", min_size=63, max_size=66))
def test_the_bulk_check_agrees_with_the_careful_one(cell):
    if identifiers := plain_identifiers([cell]):
        assert identifiers == [identifier_from_cell(cell, encoding_is_guessed=True)]


def test_values_are_normalized_and_keep_their_order():
    items = items_from_values(["b 2", "007", "A"])
    assert (items.identifiers, items.summary) == (["B2", "007", "A"], None)


def test_problems_among_values_are_named_by_position():
    error = refused(items_from_values, ["a1", " ", "A 1", "1.23457E+13", "7\0"])
    assert found(error) == [
        ("missing_identifier", 2),
        ("duplicate_identifier", 3),
        ("rounded_number", 4),
        ("control_character", 5),
    ]
    assert 'Item 3: "A1" is the same meter as in item 1.' in str(error)
    assert "\0" not in str(error)


def test_a_list_needs_an_item():
    assert found(refused(items_from_values, [])) == [("no_rows", None)]
