import pytest

from plancatalog.documents.reading import read_lot_lists
from tests.reading.files import found, refused, text, warned
from tests.reading.workbooks import Cell, xlsx

HEADER = "Los;Zählernummer;Eigentümer;Hersteller;Baujahr"


def lists(read):
    return {lot.reference: lot.identifiers for lot in read.lots}


def test_rows_find_their_lots_in_any_order_and_in_any_batch():
    meters = [f"{number:08}" for number in range(52101, 53101)]
    rows = [f"{'AaB'[n % 3]};{meter};Werk;Sensus;2019" for n, meter in enumerate(meters)]
    rows[500:500] = ["", HEADER]

    read = read_lot_lists(text("Export", HEADER, *rows, "Summe;1000;;;"))

    assert lists(read) == {"A": [m for m in meters if m not in meters[2::3]], "B": meters[2::3]}


def test_a_number_may_recur_in_another_lot_but_not_in_its_own():
    rows = ["A;52101;;;", "A;52102;;;", "B;52101;;;", "B;52101;;;"]

    first, second = read_lot_lists(text(HEADER, *rows)).lots

    assert first.problems == []
    assert found(second) == [("duplicate_identifier", 5)]


def test_an_owner_that_varies_may_be_a_customer_and_is_not_kept():
    file = text(HEADER, "A;52101;Muster;Sensus;03.11.2017", "A;52102;Meier;SENSUS;2.019")

    read = read_lot_lists(file)

    [lot] = read.lots
    assert lot.description == {"manufacturer": "Sensus", "first_year": 2017, "last_year": 2019}
    assert "gets no owner" in warned(lot)[0]
    assert "Muster" not in repr(read)


@pytest.mark.parametrize(
    ("file", "problems"),
    [
        (text(HEADER, "A;52101;;;", ";52102;;;"), [("missing_lot", 3)]),
        (text(HEADER, "A;52101;;;", "#N/A;52102;;;"), [("missing_lot", 3)]),
        (text("identifier", "52101"), [("column_not_found", None)]),
        (text("Los;Charge;identifier", "A;7;52101"), [("ambiguous_column", None)]),
        (text("Los;Typ;Bauart;identifier", "A;B;C;52101"), [("ambiguous_column", None)]),
        (text(HEADER, *(f"{n};7{n:07};;;" for n in range(5001))), [("too_many_lots", None)]),
    ],
    ids=["blank", "error", "no column", "two columns", "two models", "too many"],
)
def test_a_row_whose_lot_is_in_doubt_refuses_the_file(file, problems):
    assert found(refused(read_lot_lists, file)) == problems


def test_a_struck_out_lot_is_not_taken():
    file = xlsx(
        {"Lots": [["lot", "identifier"], ["A", "52101"], [Cell("A", struck=True), "52102"]]}
    )

    assert found(refused(read_lot_lists, file)) == [("struck_out", 3)]


@pytest.mark.parametrize(
    ("owner", "options", "warnings"),
    [("Łódź", {}, 1), ("Łódź", {"encoding": "cp1250"}, 0), ("Lodz", {}, 0)],
)
def test_a_name_that_depends_on_a_guessed_encoding_is_warned_of(owner, options, warnings):
    rows = [HEADER, f"A;52101;{owner};Sensus;2019", f"A;52102;{owner};Sensus;2019"]

    read = read_lot_lists("\n".join(rows).encode("cp1250"), **options)

    assert sum("`encoding`" in str(warning) for warning in read.warnings) == warnings
