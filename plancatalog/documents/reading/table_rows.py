"""Reads the rows of a plan table that an author supplies."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from compute import InvalidArgument, Plan, Row
from compute.limits import table_range
from plancatalog.evidence.formats import single_plan

from . import words
from .formats import open_sheet
from .listing import Layout, Listing
from .problems import BadCell, Findings, quoted, refusal
from .table_header import table_columns, table_header_score

# Every number here is whole, so three digits after a point or comma are thousands.
_GROUPED = re.compile(r"[1-9]\d{0,2}([ .,'’])\d{3}(?:\1\d{3})?", re.ASCII)
_UNGROUPED = re.compile(r"\d{1,9}", re.ASCII)
_ZERO_DECIMALS = re.compile(r"[.,]00?$")
_RANGE_SIGN = re.compile(r"[-‐‒–—−]|\.{2,3}|to|bis", re.IGNORECASE)
_NOTATION = re.compile(r"(?P<opening>[(\[])(?P<size>.+)[,;](?P<acceptance>[^,;]+)[)\]]")
_MAX_CELL_LENGTH = 100


@dataclass(frozen=True)
class RowList:
    rows: list[Row]
    warnings: list[str]
    layout: Layout


def read_table_rows(
    content: bytes, *, sheet: str | None = None, encoding: str | None = None
) -> RowList:
    """The rows of a table in a file, in its order. Raises UnreadableFile."""
    findings = Findings()
    opened = open_sheet(
        content, sheet=sheet, encoding=encoding, score=table_header_score, findings=findings
    )
    header = max(opened.head, key=table_header_score)
    listing = Listing(opened, opened.head.index(header) + 1, table_columns(header), findings)
    rows = []
    for row, values in listing:
        cells = {
            role: unicodedata.normalize("NFKC", value)
            for role, value in zip(listing.columns, values, strict=True)
        }
        try:
            first, last = _lot_sizes(cells)
            if plan := _plan(cells):
                rows.append(Row(*table_range(first, last), plan))
            else:
                findings.warn("Skipped, as it gives no plan.", row)
        except BadCell as bad:
            findings.problem(bad.code, str(bad), row)
        except InvalidArgument as invalid:
            findings.problem("invalid_row", str(invalid), row)
    findings.raise_problems()
    if not rows:
        raise refusal("no_rows", "The table has no row with a plan.")
    return RowList(rows, findings.warnings, listing.layout)


def _lot_sizes(cells: dict[str, str]) -> tuple[int, int]:
    if "lot_sizes" not in cells:
        return _whole(cells["first"], "first lot size"), _whole(cells["last"], "last lot size")
    ends = _RANGE_SIGN.split(cells["lot_sizes"], maxsplit=1)
    return _whole(ends[0], "first lot size"), _whole(ends[-1], "last lot size")


def _plan(cells: dict[str, str]) -> Plan | None:
    roles = ("plan", "sample_size", "remaining_size")
    offered = {role: cells[role] for role in roles if cells.get(role)}
    if not offered:
        raise BadCell("invalid_plan", 'The plan is missing. Fill it in, or write "no plan".')
    given = {role: text for role, text in offered.items() if words.key(text) not in words.NO_PLAN}
    if not given:
        return None
    if len(given) > 1:
        raise BadCell("invalid_plan", "A plan fixes either n or m. Leave the other one empty.")
    if "plan" in given:
        return _plan_from_notation(given["plan"])
    [(role, size)] = given.items()
    fixes: Literal["sample", "remaining"] = "sample" if role == "sample_size" else "remaining"
    return _plan_from_numbers(fixes, size, cells["acceptance_number"])


def _plan_from_notation(text: str) -> Plan:
    if "/" in text:
        return single_plan(Plan.parse(text))
    notation = _NOTATION.fullmatch(text) if len(text) <= _MAX_CELL_LENGTH else None
    if notation is None or text[0] + text[-1] not in ("()", "[]"):
        raise BadCell(
            "invalid_plan",
            f'{quoted(text)} is not a plan. Write "(n, Ac)" for a fixed sample, '
            'or "[m, Ac]" for a fixed remaining lot.',
        )
    return _plan_from_numbers(
        "sample" if notation["opening"] == "(" else "remaining",
        notation["size"],
        notation["acceptance"],
    )


def _plan_from_numbers(fixes: Literal["sample", "remaining"], size: str, acceptance: str) -> Plan:
    return Plan(
        fixes=fixes,
        size=_whole(size, f"{fixes} size"),
        acceptance_number=_whole(acceptance, "acceptance number"),
    )


def _whole(text: str, meaning: str) -> int:
    number = _ZERO_DECIMALS.sub("", text.strip())
    if not (_UNGROUPED.fullmatch(number) or _GROUPED.fullmatch(number)):
        raise BadCell(
            "invalid_number",
            f"The {meaning} is {quoted(text.strip())}. Write a whole number, such as 1200.",
        )
    return int(re.sub(r"\D", "", number))
