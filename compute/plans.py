"""Plans of one or more stages, and their notation."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

from compute import limits
from compute.limits import InvalidArgument, WholeRange, shown
from compute.walk import Size

Fixes = Literal["sample", "remaining"]

_SIZE = WholeRange("plan", 1, limits.LOT_SIZE.most - 1)
_MOST_FAILURES = limits.ACCEPTANCE_NUMBER.most
_AFTER_A_STAGE = re.compile(r"(?<=[)\]])")
_STAGE = re.compile(
    r"(?P<opening>[(\[])\s*(?P<size>\d{1,9})\s*,\s*(?P<accept>\d{1,9}|#)\s*"
    r"(?:/\s*(?P<reject>\d{1,9})\s*)?(?P<closing>[)\]])",
    re.ASCII,
)


@dataclass(frozen=True)
class Stage:
    """One look at the sample. Its size and both numbers count the earlier stages too."""

    fixes: Fixes
    size: int
    acceptance_number: int | None
    """None if the stage cannot accept."""
    rejection_number: int

    @property
    def undecided(self) -> range:
        """The numbers of failures that lead to the next stage."""
        least = 0 if self.acceptance_number is None else self.acceptance_number + 1
        return range(least, self.rejection_number)

    @property
    def least_sample(self) -> int:
        """A smaller sample would be accepted even if all of it failed."""
        return (self.acceptance_number or 0) + 1

    def sample_size(self, lot_size: Size) -> Size | int:
        """The items tested when this stage ends. Take any spares off the lot size first."""
        return self.size if self.fixes == "sample" else lot_size - self.size

    def __str__(self) -> str:
        accept = "#" if self.acceptance_number is None else self.acceptance_number
        return _bracketed(self.fixes, f"{self.size}, {accept}/{self.rejection_number}")


@dataclass(frozen=True)
class Plan:
    """`(n, Ac)` fixes the sample at n items; `[m, Ac]` fixes the remaining lot at m items.

    Every plan has `stages`. If it has several, its own fields are those of the last.

    >>> Plan.parse("[51, 0]").sample_size(160)
    109
    >>> [stage.size for stage in Plan.parse("(31, 0/5) (113, 4/5)").stages]
    [31, 113]
    """

    fixes: Fixes
    size: int
    acceptance_number: int

    def __post_init__(self) -> None:
        if self.fixes not in ("sample", "remaining"):
            raise InvalidArgument(
                "fixes",
                'fixes must be "sample" or "remaining", not {given}.',
                given=shown(self.fixes),
            )
        acceptance_number = limits.ACCEPTANCE_NUMBER.parse(self.acceptance_number)
        object.__setattr__(self, "size", _SIZE.parse(self.size))
        object.__setattr__(self, "acceptance_number", acceptance_number)

    @classmethod
    def parse(cls, notation: str) -> "Plan":
        pieces = _AFTER_A_STAGE.split(notation.strip()) if isinstance(notation, str) else []
        texts = [piece.strip() for piece in pieces if piece]
        if len(texts) > 1 or (texts and "/" in texts[0]):
            return cls.of(_parse_stage(number, text) for number, text in enumerate(texts, start=1))
        match = _match(texts[0]) if texts else None
        if match and match["accept"] != "#":
            size, acceptance_number = int(match["size"]), int(match["accept"])
            if 1 <= size <= _SIZE.most and acceptance_number <= _MOST_FAILURES:
                return cls(_fixes(match), size, acceptance_number)
        raise InvalidArgument(
            "plan",
            'plan must be "(sample size, Ac)" or "[remaining size, Ac]" with a size from 1 to '
            "{most_size:,} and Ac from 0 to {most}, not {given}.",
            most_size=_SIZE.most,
            most=_MOST_FAILURES,
            given=shown(notation),
        )

    @classmethod
    def of(cls, stages: Iterable[Stage]) -> "Plan":
        """The plan with these stages. One stage gives the same value as `Plan(...)`."""
        *earlier, last = _validated(tuple(stages))
        fields = last.fixes, last.size, last.rejection_number - 1
        return StagedPlan(*fields, tuple(earlier)) if earlier else cls(*fields)

    @property
    def stages(self) -> tuple[Stage, ...]:
        return (Stage(self.fixes, self.size, self.acceptance_number, self.acceptance_number + 1),)

    @property
    def first_to_accept(self) -> Stage:
        """The stage at which a perfect lot passes."""
        return next(stage for stage in self.stages if stage.acceptance_number is not None)

    def sample_size(self, lot_size: int) -> int:
        """The most that the plan tests. A plan of either kind needs a lot larger than its size."""
        if lot_size <= self.size:
            raise InvalidArgument(
                "lot_size",
                "lot_size must be above {size:d} for the plan {plan}, not {given}.",
                size=self.size,
                plan=str(self),
                given=shown(lot_size),
            )
        return self.size if self.fixes == "sample" else lot_size - self.size

    def __str__(self) -> str:
        return _bracketed(self.fixes, f"{self.size}, {self.acceptance_number}")


@dataclass(frozen=True)
class StagedPlan(Plan):
    """Made by `Plan.parse` and `Plan.of`, which validate the stages."""

    earlier_stages: tuple[Stage, ...]

    @property
    def stages(self) -> tuple[Stage, ...]:
        return self.earlier_stages + super().stages

    def __str__(self) -> str:
        return " ".join(map(str, self.stages))


def _bracketed(fixes: Fixes, text: str) -> str:
    return f"({text})" if fixes == "sample" else f"[{text}]"


def _match(text: str) -> re.Match[str] | None:
    match = _STAGE.fullmatch(text)
    return match if match and match["opening"] + match["closing"] in ("()", "[]") else None


def _fixes(match: re.Match[str]) -> Fixes:
    return "sample" if match["opening"] == "(" else "remaining"


def _parse_stage(number: int, text: str) -> Stage:
    match = _match(text)
    if not match or not match["reject"]:
        raise InvalidArgument(
            "plan",
            'Stage {stage} of the plan must be "(sample size, Ac/Re)" or '
            '"[remaining size, Ac/Re]", not {given}.',
            stage=number,
            given=shown(text),
        )
    accept = None if match["accept"] == "#" else int(match["accept"])
    return Stage(_fixes(match), int(match["size"]), accept, int(match["reject"]))


def _validated(stages: tuple[Stage, ...]) -> tuple[Stage, ...]:
    if not limits.STAGES.least <= len(stages) <= limits.STAGES.most:
        raise InvalidArgument(
            "plan",
            "A plan must have from 1 to {most} stages, not {count:,}.",
            most=limits.STAGES.most,
            count=len(stages),
        )
    for number, stage in enumerate(stages, start=1):
        _require_in_range(number, stage)
        _require_decision(number, stage, is_last=number == len(stages))
    for (before, earlier), (number, later) in combinations(enumerate(stages, start=1), 2):
        _require_order(earlier, later, stage=number, before=before)
    return stages


def _require_in_range(number: int, stage: Stage) -> None:
    def is_whole(value: object, least: int, most: int) -> bool:
        return type(value) is int and least <= value <= most

    if not (
        isinstance(stage, Stage)
        and stage.fixes in ("sample", "remaining")
        and is_whole(stage.size, 1, _SIZE.most)
        and (
            stage.acceptance_number is None or is_whole(stage.acceptance_number, 0, _MOST_FAILURES)
        )
        and is_whole(stage.rejection_number, 1, _MOST_FAILURES + 1)
    ):
        raise InvalidArgument(
            "plan",
            "Stage {stage} must have a size from 1 to {most_size:,}, an Ac of # or from 0 to "
            "{most_accepted}, and an Re from 1 to {most_rejected}.",
            stage=number,
            most_size=_SIZE.most,
            most_accepted=_MOST_FAILURES,
            most_rejected=_MOST_FAILURES + 1,
        )


def _require_decision(number: int, stage: Stage, *, is_last: bool) -> None:
    if is_last and stage.undecided.start != stage.rejection_number:
        raise InvalidArgument(
            "plan",
            "Stage {stage} is the last, so it must decide: give it an Ac, and Re = Ac + 1.",
            stage=number,
        )
    if not is_last and not stage.undecided:
        raise InvalidArgument(
            "plan",
            "Stage {stage} must have an Re above Ac + 1, or the next stage is never reached.",
            stage=number,
        )
    if stage.fixes == "sample" and stage.size < stage.least_sample:
        raise InvalidArgument(
            "plan", "Stage {stage} must test more items than its Ac.", stage=number
        )


def _require_order(earlier: Stage, later: Stage, *, stage: int, before: int) -> None:
    if earlier.fixes == later.fixes == "sample" and later.size <= earlier.size:
        raise InvalidArgument(
            "plan",
            "Stage {stage} must have a larger sample than stage {before}. "
            "Its size counts the items of the earlier stages too.",
            stage=stage,
            before=before,
        )
    if earlier.fixes == later.fixes == "remaining" and later.size >= earlier.size:
        raise InvalidArgument(
            "plan",
            "Stage {stage} must leave fewer items than stage {before}.",
            stage=stage,
            before=before,
        )
    if (
        later.undecided.start < earlier.undecided.start
        or later.rejection_number < earlier.rejection_number
    ):
        raise InvalidArgument(
            "plan",
            "Stage {stage} must not have a lower Ac or Re than stage {before}. "
            "Both count the failures of the earlier stages too.",
            stage=stage,
            before=before,
        )
