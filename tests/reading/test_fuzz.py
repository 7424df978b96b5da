"""However a file is damaged, it is read or refused in words that can be stored and shown."""

import random

import pytest

from plancatalog.documents.reading import (
    UnreadableFile,
    normalize_identifier,
    read_items,
    read_results,
    read_table_rows,
)
from tests.reading.files import INPUTS, THE_SIX, text
from tests.reading.workbooks import (
    ods,
    unzipped,
    xls,
    xlsx,
    zipped,
)

SPLINTERS = [
    *(bytes([byte]) for byte in b"\0\t\n\r \"',-.09;=[(|\x81\xff"),
    *(word.encode() for word in ["\ufeff", "sep=", "Total", "²", "٣", "identifier", "9" * 5000]),
]
TEXT_FILES = [
    *(path.read_bytes() for path in sorted(INPUTS.iterdir()) if path.suffix in (".csv", ".txt")),
    text("first,last,plan", '160,215,"[51, 0]"', '501,1200,"(132, 0)"'),
    text("N;n;m;Ac", "2–159;no plan;;", "160–215;;51;0", "501–1 200;132;;0"),
]


def damaged(content, chance):
    content = bytearray(content)
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(content) + 1)
        content[start : start + chance.choice([0, 1, 1, 9])] = chance.choice([b"", *SPLINTERS])
    return bytes(content)


def items(content, chance):
    identifiers = read_items(content, column=chance.choice([None, None, 1, 2])).identifiers
    assert identifiers == list(dict.fromkeys(map(normalize_identifier, identifiers)))


def results(content, chance):
    read_back = read_results(
        content,
        sample=THE_SIX,
        lot_identifiers=lambda: THE_SIX,
        result_column=chance.choice([None, None, 2]),
        conforming_value=chance.choice([None, "0", "A"]),
    )
    assert read_back.results.keys() <= set(THE_SIX)


def table_rows(content, chance):
    assert read_table_rows(content).rows


def is_read(reader, content, chance):
    try:
        reader(content, chance)
    except UnreadableFile as error:
        messages = [str(problem.message) for problem in error.problems]
    else:
        return True
    assert messages
    assert all(message.isprintable() and len(message) < 2000 for message in messages)
    return False


@pytest.mark.parametrize("reader", [items, results, table_rows])
def test_a_damaged_text_file_is_read_or_clearly_refused(reader):
    chance = random.Random(1)
    contents = (damaged(chance.choice(TEXT_FILES), chance) for _ in range(1000))
    assert {is_read(reader, content, chance) for content in contents} == {True, False}


@pytest.mark.parametrize("workbook", [xlsx, xls, ods])
def test_a_damaged_workbook_is_read_or_clearly_refused(workbook):
    chance = random.Random(1)
    sound = workbook({"Lot": [["Serial"], ["007"], [70041207]]})

    def damaged_inside():
        if workbook is xls:
            return damaged(sound, chance)
        members = unzipped(sound)
        name = "content.xml" if workbook is ods else "xl/worksheets/sheet1.xml"
        return zipped(members | {name: damaged(members[name], chance)})

    assert False in {is_read(items, damaged_inside(), chance) for _ in range(6)}
