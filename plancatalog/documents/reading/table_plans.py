"""Reads a plan from a table's cells: in our notation, or from a law's columns for each stage."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal

from compute import Plan, Stage
from plancatalog.language import Message

from . import words
from .problems import BadCell, quoted

# Every number here is whole, so three digits after a point or comma are thousands.
_GROUPED = re.compile(r"[1-9]\d{0,2}([ .,'’])\d{3}(?:\1\d{3})?", re.ASCII)
_UNGROUPED = re.compile(r"\d{1,9}", re.ASCII)
_ZERO_DECIMALS = re.compile(r"[.,]00?$")
_NOTATION = re.compile(r"(?P<opening>[(\[])(?P<size>.+)[,;](?P<acceptance>[^,;]+)[)\]]")
_MAX_NOTATION_LENGTH = 100

Texts = dict[str, str]  # Cells by the roles of their columns.


def plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).translate(words.HYPHENS).split())


def whole_number(text: str) -> int:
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


def plan_in(texts: Texts) -> Plan | None:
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
    if "/" in text and text[0] in "([":
        return Plan.parse(text.replace(";", ","))
    notation = _NOTATION.fullmatch(text) if len(text) <= _MAX_NOTATION_LENGTH else None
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
    plan = Plan(fixes=fixes, size=whole_number(size), acceptance_number=whole_number(acceptance))
    if slash:
        require_single(plan, rejection)
    return plan


def require_single(plan: Plan, rejection: str) -> None:
    if whole_number(rejection) != plan.acceptance_number + 1:
        raise BadCell(
            "not_a_single_plan",
            Message(
                "Re is {rejection} and Ac is {acceptance}, but a single plan has Re = Ac + 1. "
                "One stage of a double plan cannot be used on its own. Give each stage a line, "
                'and number them in a column "stage".',
                rejection=whole_number(rejection),
                acceptance=plan.acceptance_number,
            ),
        )


def sizes_are_own(plans: Iterable[Sequence[Texts]]) -> bool:
    """Whether a column "n" has each stage's own size. A running total would always rise."""
    for stages in plans:
        try:
            sizes = [whole_number(each["sample_size"]) for each in stages if "sample_size" in each]
        except BadCell:
            continue
        if any(later <= earlier for earlier, later in pairwise(sizes)):
            return True
    return False


def without_empty_stages(stages: Sequence[Texts]) -> Sequence[Texts]:
    """A row whose plan is shorter than another's leaves its last columns empty."""
    while len(stages) > 1 and all(text in ("", "-") for text in stages[-1].values()):
        stages = stages[:-1]
    return stages


def plan_of_stages(stages: Sequence[Texts], *, sizes_are_own: bool) -> Plan | None:
    """Ac and Re count the earlier stages too, as in every standard."""
    filled = [text for texts in stages for text in texts.values() if text]
    if filled and all(words.key(text) in words.NO_PLAN for text in filled):
        return None
    read: list[Stage] = []
    for texts in stages:
        size = _size_so_far(texts, read[-1].size if read else 0, sizes_are_own)
        accept, _, reject = texts.get("both_numbers", "").partition("/")
        accept = texts.get("acceptance_number", accept).strip()
        allowed = None if accept in words.CANNOT_ACCEPT else whole_number(accept)
        read.append(
            Stage("sample", size, allowed, whole_number(texts.get("rejection_number", reject)))
        )
    return Plan.of(read)


def _size_so_far(texts: Texts, before: int, sizes_are_own: bool) -> int:
    sizes = {
        role: whole_number(texts[role])
        for role in ("sample_size", "own_size", "cumulative_size")
        if role in texts
    }
    if before and sizes.keys() == {"sample_size"} and not sizes_are_own:
        raise BadCell(
            "ambiguous_column",
            Message(
                "A stage of {size} items follows {before}. It may mean {size} more, or {size} in "
                'all. Put "additional" or "cumulative" in front of the header of its column.',
                size=sizes["sample_size"],
                before=before,
            ),
        )
    if sizes.keys() == {"sample_size", "own_size"}:  # Beside the own size, "n" is the total.
        sizes["cumulative_size"] = sizes.pop("sample_size")
    totals = {size if role == "cumulative_size" else before + size for role, size in sizes.items()}
    if len(totals) > 1:
        raise BadCell(
            "invalid_plan",
            Message("The stages' sample sizes do not add up to the cumulative size. Check both."),
        )
    return totals.pop()
