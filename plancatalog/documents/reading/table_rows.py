"""Reads the rows of a plan table that an author supplies."""

import contextlib
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from compute import InvalidArgument, Plan, Row
from compute.limits import TABLE_LOT_SIZE, table_range
from plancatalog.language import Message

from .header import Header, open_file, warn_of_sheet
from .problems import BadCell, Remarks, quoted, refusal
from .rows import DataRows
from .sheets import Cells, cell_text
from .summary import Summary, summarize
from .table_columns import (
    TABLE_HEADERS,
    StageColumns,
    stage_columns,
    stage_number,
    table_columns,
    table_header_score,
)
from .table_plans import (
    Texts,
    plain,
    plan_in,
    plan_of_stages,
    require_single,
    sizes_are_own,
    whole_number,
    without_empty_stages,
)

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


@dataclass(frozen=True)
class RowList:
    rows: list[Row]
    warnings: list[Message]
    summary: Summary


class _Line(NamedTuple):
    """The cells of one row of the table."""

    row: int
    lot_sizes: Texts
    read_plan: Callable[[], Plan | None]
    repeated: Texts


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
    if columns := stage_columns(opened.header):
        used, lines = columns.used, _lines_of_stages(opened.header, columns, remarks)
    else:
        in_use, others = table_columns(opened.header)
        used, lines = list(in_use.items()), _lines(opened.header, in_use, others, remarks)
    for other in opened.other_sheets:
        if any(sum(any(map(str.isdigit, cell)) for cell in cells) > 1 for cells in other.head):
            warn_of_sheet(other, remarks)
    rows = list(_rows(lines, remarks))
    remarks.raise_problems()
    if not rows:
        raise refusal("no_rows", Message("The table has no row with a plan."))
    entries = [f"{row.first}–{row.last}: {row.plan}" for row in rows]
    summary = summarize(opened.header, used, entries, remarks)
    return RowList(rows, remarks.warnings, summary)


def _rows(lines: Iterable[_Line], remarks: Remarks) -> Iterator[Row]:
    previous_last = None
    for line in lines:
        try:
            first, last = _lot_sizes(line.lot_sizes)
            if plan := line.read_plan():
                _check_agreement(line.repeated, first, last, plan)
                open_start = previous_last + 1 if previous_last else plan.size + 1
                start = open_start if first is None else first
                end = TABLE_LOT_SIZE.most if last is None else last
                yield Row(*table_range(start, end), plan)
                if first is None or last is None:
                    message = Message(
                        "The open range was read as {first} to {last}.", first=start, last=end
                    )
                    remarks.warn(message, line.row)
            else:
                remarks.skip("no_plan", line.row)
            previous_last = last
        except BadCell as bad:
            remarks.bad_cell(bad, line.row)
        except InvalidArgument as invalid:
            remarks.problem("invalid_row", Message(invalid.template, **invalid.values), line.row)


def _texts(cells: Cells, columns: dict[str, int]) -> Texts:
    return {role: plain(cell_text(cells, index)) for role, index in columns.items()}


def _lines(
    header: Header, used: dict[str, int], others: dict[str, int], remarks: Remarks
) -> Iterator[_Line]:
    for record in DataRows(header, [*used.values(), *others.values()], remarks):
        texts = _texts(record.cells, used)
        yield _Line(record.row, texts, partial(plan_in, texts), _texts(record.cells, others))


def _lines_of_stages(header: Header, columns: StageColumns, remarks: Remarks) -> Iterator[_Line]:
    found: list[tuple[int, Texts, list[Texts]]] = []
    for record in DataRows(header, [index for _, index in columns.used], remarks):
        lot_sizes = _texts(record.cells, columns.lot_sizes)
        stages = [_texts(record.cells, each) for each in columns.stages]
        number = 1 if columns.stage_number is None else stage_number(record.values[0])
        if number == 1:
            found.append((record.row, lot_sizes, stages))
        elif (
            found
            and number == len(found[-1][2]) + 1
            and (lot_sizes == found[-1][1] or not any(lot_sizes.values()))
        ):
            found[-1][2].extend(stages)
        else:
            message = Message(
                "The stage {stage} does not follow the line above. Number each plan's stages "
                "from 1, and give them the same lot sizes.",
                stage=quoted(record.values[0]),
            )
            remarks.problem("invalid_plan", message, record.row)
    plans = [without_empty_stages(stages) for _, _, stages in found]
    read = partial(plan_of_stages, sizes_are_own=sizes_are_own(plans))
    for (row, lot_sizes, _), plan in zip(found, plans, strict=True):
        yield _Line(row, lot_sizes, partial(read, plan), {})


def _lot_sizes(texts: Texts) -> tuple[int | None, int | None]:
    """None is an open end."""
    if "lot_sizes" in texts:
        return _range(texts["lot_sizes"])
    first, last = texts["first"], texts["last"]
    if not first and re.fullmatch(rf"(?:{_UP_TO}) ?\d.*", last, re.IGNORECASE):
        return _range(last)
    if re.fullmatch(rf"(?:{_OVER}|{_FROM}) ?\d.*", first, re.IGNORECASE):
        return _range(first)[0], whole_number(last) if last else None
    if re.fullmatch(_NO_END, last, re.IGNORECASE):
        return whole_number(first), None
    return whole_number(first), whole_number(last)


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
    first = whole_number(found["first"]) + bool(found["over"]) if found["first"] else None
    if found["last"]:
        return first, whole_number(found["last"]) - bool(found["under"])
    if found["or_less"]:
        return None, first
    return first, None if found["over"] or found["from"] or found["no_end"] else first


def _check_agreement(others: Texts, first: int | None, last: int | None, plan: Plan) -> None:
    """Columns that give a part of the row once more must give the same."""
    if rejection := others.get("rejection_number") or others.get("both_numbers"):
        require_single(plan, rejection.rpartition("/")[2])
    expected = {"acceptance_number": plan.acceptance_number, f"{plan.fixes}_size": plan.size}
    agreements = []
    for role, text in others.items():
        with contextlib.suppress(BadCell):  # What is no number is a remark.
            if role in expected:
                agreements.append(whole_number(text) == expected[role])
            elif role == "lot_sizes":
                agreements.append(_range(text) == (first, last))
    if not all(agreements):
        message = Message(
            "The row gives its plan or its lot sizes twice, and differently. Make them agree."
        )
        raise BadCell("ambiguous_column", message)
