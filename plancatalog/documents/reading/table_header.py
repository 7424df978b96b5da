"""Recognises the header of a plan table."""

from . import words
from .columns import header_keys
from .problems import quoted_list, refusal
from .sheets import Cells

_HEADERS = {
    "first": words.FIRST_HEADERS,
    "last": words.LAST_HEADERS,
    "lot_sizes": words.LOT_SIZES_HEADERS,
    "plan": words.PLAN_HEADERS,
    "sample_size": words.SAMPLE_HEADERS,
    "remaining_size": words.REMAINING_HEADERS,
    "acceptance_number": words.ACCEPTANCE_HEADERS,
}
# The ways to give each half of a row. The first that a header offers is used.
_RANGE_FORMS = [("first", "last"), ("lot_sizes",)]
_PLAN_FORMS = [
    ("plan",),
    ("sample_size", "remaining_size", "acceptance_number"),
    ("sample_size", "acceptance_number"),
    ("remaining_size", "acceptance_number"),
]


def table_header_score(cells: Cells) -> int:
    return sum(map(bool, _forms(_roles(cells))))


def table_columns(header: Cells) -> dict[str, int]:
    """The index of each column in use, by its role."""
    roles = _roles(header)
    range_form, plan_form = _forms(roles)
    if not (range_form and plan_form):
        raise refusal(
            "column_not_found",
            'No header names both the lot sizes ("first" and "last", or "lot size") '
            'and the plan ("plan", or "n" and "Ac"). Add such a header.',
        )
    for role in range_form + plan_form:
        if len(roles[role]) > 1:
            raise refusal(
                "ambiguous_column",
                f"The columns {quoted_list(header[index] for index in roles[role])} "
                "mean the same. Keep one plan for each range of lot sizes.",
            )
    return {role: roles[role][0] for role in range_form + plan_form}


def _roles(cells: Cells) -> dict[str, list[int]]:
    """The roles that a header names, with their columns."""
    trimmed = [cell.strip() for cell in cells]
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
