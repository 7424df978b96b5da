"""Sets of double plans, and bounds on what any plan in a set can achieve.

A box has both acceptance numbers fixed, a range for each sample, and every first Re. Testing more
at either stage never turns a rejection into an acceptance, so its corners bound all its plans.
A first Ac of −1 stands for `#`, and a single plan is a double one whose first sample is empty.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from compute.holding import Holding, Runs
from compute.hypergeometric import many_masses, passes_second_stage
from compute.procedure import TOLERANCE, as_chance
from compute.walk import Floats, Ints

Boxes = Ints
"""A column for each box, with these rows."""
ACCEPT_1, ACCEPT_2, LOW_1, LOW_2, HIGH_1, HIGH_2 = range(6)


class Lot(NamedTuple):
    size: int
    nonconforming: int


class Bound(NamedTuple):
    """A bound on the chance of accepting each of some lots."""

    percent: Decimal
    lots: Sequence[Lot]


@dataclass(frozen=True)
class Goal:
    """The least mean loss over the `weighed` lots, within both bounds."""

    weighed: Sequence[Lot]
    spares: int
    test_cost: float
    ceiling: Bound | None
    floor: Bound | None


class Appraisal(NamedTuple):
    least_loss: Floats
    """For each box; infinite if no plan in it can be within the bounds."""
    corner_loss: Floats
    """Of the plans with a box's largest samples, with a row for each Re − 1; likewise."""


class _Chances(NamedTuple):
    """For one corner and lot, with a row for each first Re − 1."""

    accepted_first: Floats
    not_rejected_first: Floats
    accepted: Floats


def appraise(goal: Goal, boxes: Boxes) -> Appraisal:
    ceiling, floor = goal.ceiling, goal.floor
    good = [*goal.weighed, *(floor.lots if floor else ())]
    low, high = _corners(boxes, good, [*good, *(ceiling.lots if ceiling else ())])

    failures = np.arange(boxes[ACCEPT_2].max() + 1)[:, None]
    possible = (boxes[ACCEPT_1] < failures) & (failures <= boxes[ACCEPT_2])
    if ceiling:
        for lot in ceiling.lots:
            possible &= high[lot].accepted <= as_chance(ceiling.percent) + TOLERANCE
    at_corner = possible.copy()
    if floor:
        for lot in floor.lots:
            possible &= low[lot].accepted >= as_chance(floor.percent) - TOLERANCE
            at_corner &= high[lot].accepted >= as_chance(floor.percent) - TOLERANCE

    corner = boxes[[ACCEPT_1, ACCEPT_2, HIGH_1, HIGH_2, HIGH_1, HIGH_2]]
    least = sum(_least_loss(goal, lot, boxes, low[lot], high[lot]) for lot in goal.weighed)
    exact = sum(_least_loss(goal, lot, corner, high[lot], high[lot]) for lot in goal.weighed)
    return Appraisal(
        np.where(possible, least, np.inf).min(axis=0) / len(goal.weighed),
        np.where(at_corner, exact, np.inf) / len(goal.weighed),
    )


def _corners(boxes: Boxes, low: list[Lot], high: list[Lot]) -> list[dict[Lot, _Chances]]:
    """The chances of some lots with the smallest samples, and of others with the largest."""
    cases = [
        (corner, lot) for corner, lots in enumerate((low, high)) for lot in dict.fromkeys(lots)
    ]
    # All in one pass, because NumPy's cost for each call outweighs that of a few boxes.
    size, bad = np.array([lot for _, lot in cases]).T.repeat(boxes.shape[1], axis=1)
    plans = boxes[:HIGH_1], boxes[[ACCEPT_1, ACCEPT_2, HIGH_1, HIGH_2]]
    accept_1, accept_2, first, second = np.hstack([plans[corner] for corner, _ in cases])
    count = int(accept_2.max()) + 1
    found = many_masses(size, bad, first, count)
    passes = passes_second_stage(size, bad, first, second, accept_2, count)
    at_once = np.arange(count)[:, None] <= accept_1
    chances = (
        (found * at_once).sum(axis=0, keepdims=True),
        found.cumsum(axis=0),
        (found * np.maximum(passes, at_once)).cumsum(axis=0),
    )
    by_case = [each.reshape(len(each), len(cases), -1) for each in chances]
    corners: list[dict[Lot, _Chances]] = [{}, {}]
    for index, (corner, lot) in enumerate(cases):
        corners[corner][lot] = _Chances(*(each[:, index] for each in by_case))
    return corners


def _least_loss(goal: Goal, lot: Lot, boxes: Boxes, low: _Chances, high: _Chances) -> Floats:
    """Exact for a box of one pair of samples."""
    low_1, low_2, high_1, high_2 = boxes[LOW_1:]
    cost, items = goal.test_cost, lot.size - goal.spares
    accepted, at_once = low.accepted, low.accepted_first
    if (ceiling := goal.ceiling) and any(
        bad.size == lot.size and bad.nonconforming <= lot.nonconforming for bad in ceiling.lots
    ):
        most = as_chance(ceiling.percent)  # The weighed lot is itself bad.
        accepted, at_once = np.minimum(accepted, most), np.minimum(at_once, most)
    # If a test costs as much as a meter, all is lost but what remains of an accepted lot.
    lost = items - accepted * (items - low_2) - at_once * (low_2 - low_1)
    if cost > 1:
        goes_on = np.maximum(high.not_rejected_first - low.accepted_first, 0)
        lost += (cost - 1) * (low_1 + goes_on * (low_2 - low_1))
    elif cost < 1:
        rejected_early = (1 - low.not_rejected_first) * (high_2 - high_1)
        lost = cost * lost + (1 - cost) * ((1 - accepted) * (items - high_2) + rejected_early)
    return np.asarray(lost + cost * goal.spares)


def split(boxes: Boxes) -> Boxes:
    """Halve both ranges of each box, on a logarithmic scale, since small samples matter most."""
    for low, high in (LOW_1, HIGH_1), (LOW_2, HIGH_2):
        wide = boxes[low] < boxes[high]
        lower, upper = boxes.copy(), boxes[:, wide]
        lower[high, wide] = np.sqrt(upper[low] * upper[high]).astype(np.int64)
        upper[low] = lower[high, wide] + 1
        boxes = np.concatenate((lower, upper), axis=1)
    return boxes


class HoldingSamples:
    """The runs of all acceptance numbers so far, laid end to end so that one search finds any."""

    _SPAN = 1 << 24  # Above every sample size.

    def __init__(self, holding: Holding) -> None:
        self._holding = holding
        self.least: list[int] = []
        """The least sample that holds, by acceptance number."""
        # A stage that cannot accept holds with any sample. The last run stops every search.
        self._runs: list[Runs] = [np.array([[-self._SPAN], [-1]])]
        self._end = np.full((2, 1), np.iinfo(np.int32).max)
        self._firsts, self._lasts = np.concatenate((*self._runs, self._end), axis=1)
        self._has_more = True

    def reach(self, acceptance_number: int) -> bool:
        """Whether any sample holds with this number. If none does, none does with a higher one."""
        while self._has_more and len(self.least) <= acceptance_number:
            runs = self._holding(len(self.least))
            self._has_more = bool(runs.size)
            if self._has_more:
                self._runs.append(runs + len(self.least) * self._SPAN)
                self.least.append(int(runs[0, 0]))
                self._firsts, self._lasts = np.concatenate((*self._runs, self._end), axis=1)
        return acceptance_number < len(self.least)

    def tighten(self, boxes: Boxes) -> Boxes:
        """Shrink each box until its corners are plans that hold, and drop those with none."""
        boxes[LOW_1] = self._next(boxes[ACCEPT_1], boxes[LOW_1])
        boxes[HIGH_2] = self._previous(boxes[ACCEPT_2], boxes[HIGH_2])
        boxes = boxes[:, (boxes[LOW_1] <= boxes[HIGH_1]) & (boxes[LOW_1] < boxes[HIGH_2])]
        boxes[LOW_2] = self._next(boxes[ACCEPT_2], np.maximum(boxes[LOW_2], boxes[LOW_1] + 1))
        boxes[HIGH_1] = self._previous(
            boxes[ACCEPT_1], np.minimum(boxes[HIGH_1], boxes[HIGH_2] - 1)
        )
        return boxes[:, boxes[LOW_2] <= boxes[HIGH_2]]

    def _next(self, numbers: Ints, samples: Ints) -> Ints:
        keys = numbers * self._SPAN + samples
        found: Ints = np.maximum(keys, self._firsts[self._lasts.searchsorted(keys)])
        return found - numbers * self._SPAN

    def _previous(self, numbers: Ints, samples: Ints) -> Ints:
        keys = numbers * self._SPAN + samples
        found: Ints = np.minimum(keys, self._lasts[self._firsts.searchsorted(keys, "right") - 1])
        return found - numbers * self._SPAN
