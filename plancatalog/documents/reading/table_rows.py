"""Reads the rows of a plan table that an author supplies."""

import contextlib
import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from compute import InvalidArgument, Plan, Row
from compute.limits import TABLE_LOT_SIZE, table_range
from plancatalog.language import Message
from plancatalog.values.tables import single_plan

from . import words
from .header import open_file, warn_of_sheet
from .problems import BadCell, Remarks, quoted, refusal
from .rows import DataRows
from .sheets import cell_text
from .summary import Layout, Summary, summarize
from .table_columns import TABLE_HEADERS, table_columns, table_header_score

# Every number here is whole, so three digits after a point or comma are thousands.
_GROUPED = re.compile(r"[1-9]\d{0,2}([ .,'’])\d{3}(?:\1\d{3})?", re.ASCII)
_UNGROUPED = re.compile(r"\d{1,9}", re.ASCII)
_ZERO_DECIMALS = re.compile(r"[.,]00?$")
_NOTATION = re.compile(r"(?P<opening>[(\[])(?P<size>.+)[,;](?P<acceptance>[^,;]+)[)\]]")
_MAX_CELL_LENGTH = 100
_NUMBER = r"\d(?:[\d.,'’ ]*\d)?"
_OVER = r"over|above|more than|greater than|über|ueber|mehr als|größer als|größer|>"
_FROM = r"from|von|ab|at least|mindestens|≥|>="
_UP_TO = r"up to and including|up to|to|at most|bis einschließlich|bis zu|bis|max\.?|≤|<="
_UNDER = r"under|below|less than|unter|weniger als|<"
_NO_END = r"and over|and above|and more|or more|und mehr|und darüber|oder mehr|\+|∞"
_RANGE = re.compile(
    rf"(?:(?:(?P<over>{_OVER})|(?P<from>{_FROM}))? ?(?P<first>{_NUMBER}))? ?"
    rf"(?:(?:{_UP_TO}|(?P<under>{_UNDER})|(?<=[\d ])(?:-|\.{{2,3}})) ?(?P<last>{_NUMBER})"
    rf"|(?P<or_less>or less|oder weniger)|(?:- ?)?(?P<no_end>{_NO_END}))?",
    re.IGNORECASE,
)

_Texts = dict[str, str]  # A row's cells, by the role of their columns.


@dataclass(frozen=True)
class RowList:
    rows: list[Row]
    warnings: list[Message]
    summary: Summary

    @property
    def layout(self) -> Layout:
        return self.summary.layout


def read_table_rows(
    content: bytes, *, sheet: str | None = None, encoding: str | None = None
) -> RowList:
    """The rows of a table in a file, in its order. Raises UnreadableFile."""
    remarks = Remarks()
    opened = open_file(
        content,
        sheet=sheet,
        encoding=encoding,
        score=table_header_score,
        known_headers=TABLE_HEADERS,
        remarks=remarks,
    )
    used, others = table_columns(opened.header)
    for other in opened.other_sheets:
        if any(sum(any(map(str.isdigit, cell)) for cell in cells) > 1 for cells in other.head):
            warn_of_sheet(other, remarks)
    columns = used | others
    rows, previous_last = [], None
    for record in DataRows(opened.header, list(columns.values()), remarks):
        texts = {role: _plain(cell_text(record.cells, index)) for role, index in columns.items()}
        own = {role: texts[role] for role in used}
        try:
            first, last = _lot_sizes(own)
            plan = _plan(own)
            if plan:
                _check_agreement({role: texts[role] for role in others}, first, last, plan)
                start = previous_last + 1 if previous_last else plan.size + 1
                ends = (
                    start if first is None else first,
                    TABLE_LOT_SIZE.most if last is None else last,
                )
                rows.append(Row(*table_range(*ends), plan))
                if first is None or last is None:
                    message = Message(
                        "The open range was read as {first} to {last}.", first=ends[0], last=ends[1]
                    )
                    remarks.warn(message, record.row)
            else:
                remarks.skip("no_plan", record.row)
            previous_last = last
        except BadCell as bad:
            remarks.bad_cell(bad, record.row)
        except InvalidArgument as invalid:
            remarks.problem("invalid_row", Message(invalid.template, **invalid.values), record.row)
    remarks.raise_problems()
    if not rows:
        raise refusal("no_rows", Message("The table has no row with a plan."))
    entries = [f"{row.first}–{row.last}: {row.plan}" for row in rows]
    summary = summarize(opened.header, used.items(), entries, remarks)
    return RowList(rows, remarks.warnings, summary)


def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).translate(words.HYPHENS).split())


def _lot_sizes(texts: _Texts) -> tuple[int | None, int | None]:
    """None is an open end."""
    if "lot_sizes" in texts:
        return _range(texts["lot_sizes"])
    first, last = texts["first"], texts["last"]
    if not first and re.fullmatch(rf"(?:{_UP_TO}) ?\d.*", last, re.IGNORECASE):
        return _range(last)
    if re.fullmatch(rf"(?:{_OVER}|{_FROM}) ?\d.*", first, re.IGNORECASE):
        return _range(first)[0], _whole(last) if last else None
    return _whole(first), None if re.fullmatch(_NO_END, last, re.IGNORECASE) else _whole(last)


def _range(text: str) -> tuple[int | None, int | None]:
    found = _RANGE.fullmatch(text) if len(text) <= _MAX_CELL_LENGTH else None
    if not found or not (found["first"] or found["last"]):
        raise BadCell(
            "invalid_number",
            Message(
                "{value} is no range of lot sizes. Write one such as 501–1200, or up to 1200.",
                value=quoted(text),
            ),
        )
    first = _whole(found["first"]) + bool(found["over"]) if found["first"] else None
    if found["last"]:
        return first, _whole(found["last"]) - bool(found["under"])
    if found["or_less"]:
        return None, first
    return first, None if found["over"] or found["from"] or found["no_end"] else first


def _plan(texts: _Texts) -> Plan | None:
    roles = ("plan", "sample_size", "remaining_size")
    offered = {role: texts[role] for role in roles if texts.get(role)}
    if not offered:
        message = Message('The plan is missing. Fill it in, or write "no plan".')
        raise BadCell("invalid_plan", message)
    given = {role: text for role, text in offered.items() if words.key(text) not in words.NO_PLAN}
    if not given:
        return None
    if len(given) > 1:
        message = Message("A plan fixes either n or m. Leave the other one empty.")
        raise BadCell("invalid_plan", message)
    if "plan" in given:
        return _plan_from_notation(given["plan"])
    [(role, size)] = given.items()
    fixes: Literal["sample", "remaining"] = "sample" if role == "sample_size" else "remaining"
    return _plan_from_numbers(
        fixes, size, texts.get("both_numbers") or texts.get("acceptance_number", "")
    )


def _plan_from_notation(text: str) -> Plan:
    if "/" in text:
        return single_plan(Plan.parse(text))
    notation = _NOTATION.fullmatch(text) if len(text) <= _MAX_CELL_LENGTH else None
    if notation is None or text[0] + text[-1] not in ("()", "[]"):
        raise BadCell(
            "invalid_plan",
            Message(
                '{value} is not a plan. Write "(n, Ac)" for a fixed sample, '
                'or "[m, Ac]" for a fixed remaining lot.',
                value=quoted(text),
            ),
        )
    return _plan_from_numbers(
        "sample" if notation["opening"] == "(" else "remaining",
        notation["size"],
        notation["acceptance"],
    )


def _plan_from_numbers(fixes: Literal["sample", "remaining"], size: str, numbers: str) -> Plan:
    acceptance, slash, rejection = numbers.partition("/")
    plan = Plan(fixes=fixes, size=_whole(size), acceptance_number=_whole(acceptance))
    if slash:
        _require_single(plan, rejection)
    return plan


def _require_single(plan: Plan, rejection: str) -> None:
    if _whole(rejection) != plan.acceptance_number + 1:
        raise BadCell(
            "not_a_single_plan",
            Message(
                "Re is {rejection} and Ac is {acceptance}, but a single plan has Re = Ac + 1. "
                "Check the source: one stage of a double plan cannot be used on its own.",
                rejection=_whole(rejection),
                acceptance=plan.acceptance_number,
            ),
        )


def _check_agreement(others: _Texts, first: int | None, last: int | None, plan: Plan) -> None:
    """Columns that give a part of the row once more must give the same."""
    if rejection := others.get("rejection_number") or others.get("both_numbers"):
        _require_single(plan, rejection.rpartition("/")[2])
    expected = {"acceptance_number": plan.acceptance_number, f"{plan.fixes}_size": plan.size}
    agreements = []
    for role, text in others.items():
        with contextlib.suppress(BadCell):  # What is no number is a remark.
            if role in expected:
                agreements.append(_whole(text) == expected[role])
            elif role == "lot_sizes":
                agreements.append(_range(text) == (first, last))
    if not all(agreements):
        message = Message(
            "The row gives its plan or its lot sizes twice, and differently. Make them agree."
        )
        raise BadCell("ambiguous_column", message)


def _whole(text: str) -> int:
    if not text.strip():
        message = Message("A number is missing. Fill in the row's lot sizes and its whole plan.")
        raise BadCell("invalid_number", message)
    number = _ZERO_DECIMALS.sub("", text.strip())
    if not (_UNGROUPED.fullmatch(number) or _GROUPED.fullmatch(number)):
        raise BadCell(
            "invalid_number",
            Message(
                "{value} is no whole number. Write one such as 1200.", value=quoted(text.strip())
            ),
        )
    return int(re.sub(r"\D", "", number))
