"""Recognises the header of a plan table."""

import re

from plancatalog.language import Message

from . import words
from .header import Header, header_keys
from .problems import refusal
from .sheets import Cells, cell_text

_HEADERS = {
    "first": words.FIRST_HEADERS,
    "last": words.LAST_HEADERS,
    "lot_sizes": words.LOT_SIZES_HEADERS,
    "plan": words.PLAN_HEADERS,
    "sample_size": words.SAMPLE_HEADERS,
    "remaining_size": words.REMAINING_HEADERS,
    "acceptance_number": words.ACCEPTANCE_HEADERS,
    "rejection_number": words.REJECTION_HEADERS,
    "both_numbers": words.BOTH_NUMBERS_HEADERS,
}
TABLE_HEADERS = frozenset[str]().union(*_HEADERS.values())
# The ways to give each half of a row. The first that a header offers is used.
_RANGE_FORMS = [("first", "last"), ("lot_sizes",)]
_PLAN_FORMS = [
    ("plan",),
    ("sample_size", "remaining_size", "acceptance_number"),
    ("sample_size", "acceptance_number"),
    ("remaining_size", "acceptance_number"),
    ("sample_size", "both_numbers"),
]
_OF_A_STAGE = words.SAMPLE_HEADERS | words.ACCEPTANCE_HEADERS | words.REJECTION_HEADERS
_STAGE_WORDS = re.compile(r"\d(?:st|nd|rd|th)?|second|zweite|cumulative|kumuliert|stage|stufe")


def table_header_score(cells: Cells) -> int:
    return sum(map(bool, _forms(_roles(cells))))


def table_columns(header: Header) -> tuple[dict[str, int], dict[str, int]]:
    """The index of each column in use, by its role; and of those that must agree with them."""
    roles = _roles(list(header.cells))
    # Beside n and Ac, a column "Plan" may only name the plans: A, B, C.
    if "plan" in roles and _forms({r: i for r, i in roles.items() if r != "plan"})[1]:
        values = header.values(roles["plan"][0])
        if not any(value.startswith(("(", "[")) for value in values):
            del roles["plan"]
    range_form, plan_form = _forms(roles)
    if not (range_form and plan_form):
        message = Message(
            'No header names both the lot sizes ("first" and "last", or "lot size") '
            'and the plan ("plan", or "n" and "Ac"). Add such a header.'
        )
        raise refusal("column_not_found", message)
    further = [
        index
        for index, key in enumerate(header.keys)
        if key not in TABLE_HEADERS and _STAGE_WORDS.sub("", key) in _OF_A_STAGE
    ]
    twice = [roles[role] for role in range_form + plan_form if len(roles[role]) > 1]
    for indexes in [*twice, further]:
        if any(header.values(index) for index in indexes):
            message = Message(
                "The columns {columns} give a further plan or stage. A table has one single plan "
                "for each range of lot sizes, and one stage of a double plan is not such a plan.",
                columns=header.names(indexes),
            )
            raise refusal("ambiguous_column", message)
    used = {role: roles[role][0] for role in range_form + plan_form}
    return used, {role: indexes[0] for role, indexes in roles.items() if role not in used}


def _roles(cells: Cells) -> dict[str, list[int]]:
    """The roles that a header names, with their columns."""
    trimmed = [cell_text(cells, index) for index in range(len(cells))]
    # N is the lot size, unless it is the sample's n in a header written in capitals.
    if "n" in trimmed or words.FIRST_HEADERS.isdisjoint(header_keys(cells)):
        cells = ["lot size" if cell == "N" else cell for cell in trimmed]
    keys = header_keys(cells)
    return {
        role: indexes
        for role, headers in _HEADERS.items()
        if (indexes := [index for index, key in enumerate(keys) if key in headers])
    }


def _forms(roles: dict[str, list[int]]) -> list[tuple[str, ...]]:
    return [
        next((form for form in forms if set(form) <= roles.keys()), ())
        for forms in (_RANGE_FORMS, _PLAN_FORMS)
    ]
