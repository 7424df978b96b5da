"""Recognises the header of a plan table."""

import re
from collections.abc import Collection
from typing import NamedTuple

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
    "cumulative_size": words.CUMULATIVE_HEADERS,
    "own_size": words.OWN_SAMPLE_HEADERS,
    "stage": words.STAGE_HEADERS,
}
_SIZE_ROLES = ("sample_size", "cumulative_size", "own_size")
_STAGE_ROLES = (*_SIZE_ROLES, "acceptance_number", "rejection_number", "both_numbers")
# Such as "n2" and "1st sample Ac", each with its stage and role.
_NUMBERED_HEADERS = {
    key: (number, role)
    for number, names in enumerate(words.STAGE_NAMES, start=1)
    for role in _STAGE_ROLES
    for name in names
    for header in _HEADERS[role]
    for key in (name + header, header + name)
}
TABLE_HEADERS = frozenset[str]().union(*_HEADERS.values(), _NUMBERED_HEADERS)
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


class StageColumns(NamedTuple):
    """Columns by their roles. A law gives its stages side by side, or a line to each."""

    lot_sizes: dict[str, int]
    stages: list[dict[str, int]]
    """Only one, if each stage has a line."""
    stage_number: int | None

    @property
    def used(self) -> list[tuple[str, int]]:
        numbers = [] if self.stage_number is None else [("stage", self.stage_number)]
        parts = (self.lot_sizes, *self.stages)
        return numbers + [column for part in parts for column in part.items()]


def table_header_score(cells: Cells) -> int:
    roles = _roles(cells)
    range_form, plan_form = _forms(roles)
    numbered = {_NUMBERED_HEADERS.get(key) for key in header_keys(cells)} - {None}
    has_stages = len(numbered) >= 4 or _is_whole_stage(roles)
    return bool(range_form) + bool(plan_form or has_stages)


def stage_columns(header: Header) -> StageColumns | None:
    """None if the header has no columns for several stages, or the plans are in our notation."""
    roles = _roles(list(header.cells))
    range_form = _forms(roles)[0]
    if not range_form or _has_notation(header, roles):
        return None
    # A column "Sample" may number the samples, as in "first" and "second".
    if "stage" not in roles and sum(len(roles.get(role, ())) for role in _SIZE_ROLES) > 1:
        for index in roles.get("sample_size", [])[:1]:
            if {stage_number(text) for text in header.values(index)[:20]} >= {1, 2}:
                roles["stage"] = [roles["sample_size"].pop(0)]
    numbered: dict[int, dict[str, list[int]]] = {}
    for index, key in enumerate(header.keys):
        if key in _NUMBERED_HEADERS:
            number, role = _NUMBERED_HEADERS[key]
            numbered.setdefault(number, {}).setdefault(role, []).append(index)
    unnumbered = {role: roles[role] for role in _STAGE_ROLES if roles.get(role)}
    lot_sizes = {role: roles[role] for role in range_form}
    if "stage" in roles and not numbered and _is_whole_stage(unnumbered):
        stage_column = _single_columns(header, {"stage": roles["stage"]})["stage"]
        return StageColumns(
            _single_columns(header, lot_sizes), [_whole_stage(header, unnumbered)], stage_column
        )
    if not numbered or unnumbered or "stage" in roles:
        return None
    stages = [_whole_stage(header, numbered.get(n, {})) for n in range(1, max(numbered) + 1)]
    return StageColumns(_single_columns(header, lot_sizes), stages, None)


def stage_number(text: str) -> int | None:
    key = words.key(re.sub(r"[.,]0*$", "", text))
    return next((n for n, names in enumerate(words.STAGE_NAMES, start=1) if key in names), None)


def table_columns(header: Header) -> tuple[dict[str, int], dict[str, int]]:
    """The index of each column in use, by its role; and of those that must agree with them."""
    roles = _roles(list(header.cells))
    # Beside n and Ac, a column "Plan" may only name the plans: A, B, C.
    has_numbers = _forms({role: found for role, found in roles.items() if role != "plan"})[1]
    if "plan" in roles and has_numbers and not _has_notation(header, roles):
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
        if key in _NUMBERED_HEADERS
        or key in _HEADERS["cumulative_size"] | _HEADERS["own_size"]
        or (key not in TABLE_HEADERS and _STAGE_WORDS.sub("", key) in _OF_A_STAGE)
    ]
    twice = [roles[role] for role in range_form + plan_form if len(roles[role]) > 1]
    for indexes in [*twice, further]:
        if any(header.values(index) for index in indexes):
            message = Message(
                "The columns {columns} give a further plan or stage. A table has one plan for each "
                'range of lot sizes. If they are its stages, head them "n1", "Ac1", "Re1", "n2" '
                'and so on, or give each stage a line and add a column "stage".',
                columns=header.names(indexes),
            )
            raise refusal("ambiguous_column", message)
    used = {role: roles[role][0] for role in range_form + plan_form}
    return used, {role: indexes[0] for role, indexes in roles.items() if role not in used}


def _has_notation(header: Header, roles: dict[str, list[int]]) -> bool:
    values = header.values(roles["plan"][0]) if "plan" in roles else []
    return any(value.startswith(("(", "[")) for value in values)


def _is_whole_stage(roles: Collection[str]) -> bool:
    has_numbers = "both_numbers" in roles or {"acceptance_number", "rejection_number"} <= {*roles}
    return has_numbers and any(role in roles for role in _SIZE_ROLES)


def _whole_stage(header: Header, roles: dict[str, list[int]]) -> dict[str, int]:
    if not _is_whole_stage(roles):
        message = Message(
            "Each stage needs a column for its sample size, for Ac and for Re. Add those that "
            "are missing."
        )
        raise refusal("column_not_found", message)
    if "both_numbers" in roles:  # Then other columns for Ac or Re are a second answer.
        apart = [*roles.get("acceptance_number", ()), *roles.get("rejection_number", ())]
        roles = roles | {"both_numbers": roles["both_numbers"] + apart}
    return _single_columns(header, roles)


def _single_columns(header: Header, roles: dict[str, list[int]]) -> dict[str, int]:
    for indexes in roles.values():
        if len(indexes) > 1:
            message = Message(
                "The columns {columns} give the same thing. Keep one of them.",
                columns=header.names(indexes),
            )
            raise refusal("ambiguous_column", message)
    return {role: indexes[0] for role, indexes in roles.items()}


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
