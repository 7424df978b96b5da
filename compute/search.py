"""The plan of one or two stages with the least expected loss, by branch and bound."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from compute import limits
from compute.boxes import (
    ACCEPT_2,
    HIGH_1,
    HIGH_2,
    LOW_1,
    LOW_2,
    Bound,
    Boxes,
    Goal,
    HoldingSamples,
    appraise,
    split,
)
from compute.holding import Holding
from compute.hypergeometric import masses
from compute.plans import Plan, Stage
from compute.procedure import Procedure
from compute.progress import Progress
from compute.walk import Floats, Ints

CLOSE = 0.001
"""Losses within this share of the least count as equal, and the smaller plan is preferred."""

_SEARCHED = 0.0001  # The search for the least loss ignores gains below this share.
_TERMS_AT_ONCE = 20_000
_FEW_BOXES = 24  # So few cost no less than many, so they are split further at once.


class _Found(NamedTuple):
    plan: Plan
    loss: float
    size: int
    """Orders plans by their number of stages, then their last sample, then their first."""


def least_loss_plan(
    goal: Goal, holding: Holding, max_stages: int, progress: Progress
) -> Plan | None:
    """Its stages all fix the sample. None if no plan holds within the goal's bounds."""
    search = _Search(goal, holding, progress)
    search.lower_the_loss(stages=1)
    if max_stages > 1:
        search.lower_the_loss(stages=2)
    return search.smallest_close_plan()


class _Search:
    def __init__(self, goal: Goal, holding: Holding, progress: Progress) -> None:
        self.goal, self.samples = goal, HoldingSamples(holding)
        self.progress = progress
        self.best: _Found | None = None
        self.least_loss = math.inf
        self.close_boxes: list[tuple[Boxes, Floats]] = []
        """Those that cannot lower the loss, but may have a smaller plan, with their least loss."""
        # To allow more failures than a good lot has gains nothing, and passes more bad lots.
        good = [*goal.weighed, *(goal.floor.lots if goal.floor else ())]
        self.most_accepted = min(
            limits.ACCEPTANCE_NUMBER.most, max(lot.nonconforming for lot in good)
        )

    def lower_the_loss(self, stages: int) -> None:
        """Take ever higher last acceptance numbers, until their samples are too large to gain."""
        start, stop = 0, 8 + (self.best.plan.acceptance_number * 3 // 2 if self.best else 0)
        while start <= self.most_accepted and self._can_gain_from(start, stages):
            numbers = range(start, min(stop, self.most_accepted + 1))
            self._explore(self._boxes(filter(self.samples.reach, numbers), stages), by_size=False)
            start, stop = stop, stop + stop // 2

    def smallest_close_plan(self) -> Plan | None:
        if self.best:
            close = [boxes[:, least <= self._close_loss] for boxes, least in self.close_boxes]
            self._explore(np.concatenate(close, axis=1), by_size=True)
        return self.best.plan if self.best else None

    @property
    def _close_loss(self) -> float:
        """Within `CLOSE` of the true least, though that may be a little below the least found."""
        return self.least_loss * (1 - _SEARCHED) * (1 + CLOSE)

    def _can_gain_from(self, number: int, stages: int) -> bool:
        """Whether a plan whose last Ac is this or higher can come close to the best."""
        if not self.samples.reach(number):
            return False
        least, cost = self.samples.least[: number + 1], self.goal.test_cost
        if stages == 1:
            return cost * (least[-1] + self.goal.spares) <= self._close_loss
        # At best, a lot that the first stage does not accept is accepted with the least sample.
        for accept, first in enumerate(least):
            goes_on = 1 - max(sum(masses(*lot, first, accept + 1)) for lot in self.goal.weighed)
            loss = cost * (first + self.goal.spares) + min(cost, 1) * goes_on * (least[-1] - first)
            if loss <= self._close_loss:
                return True
        return min(cost, 1) * least[-1] <= self._close_loss  # If the first stage cannot accept.

    def _boxes(self, numbers: Iterable[int], stages: int) -> Boxes:
        most = min(lot.size for lot in self.goal.weighed)
        most_first = int(min(most, self._close_loss / self.goal.test_cost))
        if stages == 1:
            boxes = [(-1, last, 0, 1, 0, most_first) for last in numbers]
        else:
            boxes = [
                (first, last, 1, 2, most_first, most)
                for last in numbers
                for first in range(-1, last)
            ]
        return self.samples.tighten(np.array(boxes, dtype=np.int64).reshape(-1, 6).T)

    def _explore(self, waiting: Boxes, *, by_size: bool) -> None:
        """Split the most promising boxes, until none can have a better plan than the best."""
        promise = np.zeros(waiting.shape[1])
        while waiting.size:
            self.progress(0)
            at_once = _TERMS_AT_ONCE // (int(waiting[ACCEPT_2].max()) + 1)
            order = promise.argpartition(min(at_once, len(promise) - 1))
            boxes, later = waiting[:, order[:at_once]], order[at_once:]
            least, corner = appraise(self.goal, boxes)
            self._try_corners(boxes, corner, by_size=by_size)

            is_close = np.isfinite(least) & (least <= self._close_loss)
            if by_size and self.best:
                is_open = is_close & (_size(boxes[LOW_1], boxes[LOW_2]) <= self.best.size)
            else:
                is_open = least < self.least_loss * (1 - _SEARCHED)
            is_open &= (boxes[LOW_1] < boxes[HIGH_1]) | (boxes[LOW_2] < boxes[HIGH_2])
            if not by_size:
                self.close_boxes.append((boxes[:, is_close & ~is_open], least[is_close & ~is_open]))
            rank = _size(boxes[LOW_1], boxes[LOW_2]) if by_size else least
            parts = np.vstack((boxes, np.arange(len(rank))))[:, is_open]
            parts = self.samples.tighten(split(parts))
            if parts.shape[1] < _FEW_BOXES:
                parts = self.samples.tighten(split(split(parts)))
            waiting = np.concatenate((waiting[:, later], parts[:-1]), axis=1)
            promise = np.concatenate((promise[later], rank[parts[-1]]))

    def _try_corners(self, boxes: Boxes, losses: Floats, *, by_size: bool) -> None:
        sizes = _size(boxes[HIGH_1], boxes[HIGH_2])
        if by_size and self.best:
            is_smaller = (sizes < self.best.size) | (
                (sizes == self.best.size) & (losses < self.best.loss)
            )
            failures, columns = np.nonzero(is_smaller & (losses <= self._close_loss))
            order = np.lexsort((losses[failures, columns], sizes[columns]))
        else:
            failures, columns = np.nonzero(losses < self.least_loss)
            order = losses[failures, columns].argsort(kind="stable")
        for index in order:
            reject, column = int(failures[index]) + 1, columns[index]
            plan = _corner_plan(boxes[:, column].tolist(), reject)
            if self._is_within_bounds(plan):
                self.best = _Found(plan, float(losses[reject - 1, column]), int(sizes[column]))
                if not by_size:
                    self.least_loss = self.best.loss
                return

    def _is_within_bounds(self, plan: Plan) -> bool:
        """Decided exactly. The boxes give a plan the benefit of the doubt."""
        procedure = Procedure(plan.stages, [stage.size for stage in plan.stages])

        def sides(bound: Bound | None) -> list[int]:
            if bound is None:
                return []
            return [
                procedure.side(*lot, bound.percent, procedure.acceptance(*lot))
                for lot in bound.lots
            ]

        return 1 not in sides(self.goal.ceiling) and -1 not in sides(self.goal.floor)


def _size(first: Ints, second: Ints) -> Ints:
    """Samples have fewer than 24 bits."""
    return np.sign(first) << 48 | second << 24 | first


def _corner_plan(box: list[int], first_reject: int) -> Plan:
    first_accept, accept, _, _, first, second = box
    last_stage = Stage("sample", second, accept, accept + 1)
    if not first:
        return Plan.of([last_stage])
    first_stage = Stage("sample", first, None if first_accept < 0 else first_accept, first_reject)
    return Plan.of([first_stage, last_stage])
