"""Made-up files of the kinds that public bug reports describe, each with its right outcome."""

import json

import pytest

from plancatalog.documents.reading import read_items, read_results, read_table_rows
from tests.reading.files import refused, saved, warned

EXPECTED = json.loads(saved("hard/expected.json"))
# Where the outcome may also be a refusal or a warning: the words that must name the cause.
REFUSED = {
    "filtered-rows.xlsx": "hidden or filtered out",
    "fixed-width.txt": "only spaces keep apart",
    "footer-date-or-heading.csv": "Row 7: The cell holds a date",
    "footnote-digit.csv": "footnote",
    "second-result-column.csv": "give different results",
}
WARNED = {"second-sheet.xlsx": 'sheet "continued"', "several-lots.csv": 'column "Los"'}


def read(name):
    case, content = EXPECTED[name], saved(f"hard/{name}")
    if case["kind"] == "results":
        sample = list(case.get("read", ["00052101", "00052114", "00052127", "00052133"]))
        options = case.get("options", {})
        return read_results(content, sample=sample, lot_identifiers=lambda: sample, **options)
    return {"items": read_items, "table": read_table_rows}[case["kind"]](content)


@pytest.mark.parametrize("name", EXPECTED)
def test_a_hard_file_has_its_right_outcome(name):
    case = EXPECTED[name]
    if "refusal" in case:
        [first, *_] = refused(read, name).problems
        assert case["refusal"] in f"{first.code} {first.message}"
    elif name in REFUSED:
        assert "refusal" in case["or"]
        assert REFUSED[name] in str(refused(read, name))
    elif name in WARNED:
        assert "warning" in case["or"]
        assert WARNED[name] in warned(read(name))[0]
    elif case["kind"] == "items":
        assert read(name).identifiers == case["read"]
    elif case["kind"] == "results":
        assert read(name).results == {i: word == "pass" for i, word in case["read"].items()}
    else:
        # An open range starts where a lot remains after the sample of 50.
        assert [(row.first, row.last, str(row.plan)) for row in read(name).rows] == [
            (row["first"] or 51, row["last"] or 2_000_000, row["plan"]) for row in case["read"]
        ]
