"""The rows of a table that loses the fewest items: find good plans, then cut where they change."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from compute.candidates import Candidates
from compute.limits import InvalidArgument
from compute.partition import cheapest
from compute.plans import Plan
from compute.progress import Progress, stage
from compute.rows import Row
from compute.walk import Floats, Ints

_POSSIBLE_CUTS = 300
_FIRST_RANGES = 10, 60  # The fewest and the most for which plans are sought before any cut.
_ROUNDS = 4
_WORTH_ANOTHER_ROUND = 0.99
_ROW_PENALTY = 1e-6  # Keeps rounding errors from cutting a row in two.


def least_loss_rows(
    candidates: Candidates,
    first: int,
    last: int,
    max_rows: int,
    row_starts: Sequence[int] | None,
    progress: Progress,
) -> list[Row]:
    """They begin above the last lot size that has no plan, so there are none if `last` has none."""
    ranges = 1 if row_starts else int(np.clip(max_rows // 2, *_FIRST_RANGES))
    covered = _cover_from_the_top(candidates, first, last, ranges, stage(progress, 0, 0.4))
    start = covered[-1]
    if start > last:
        return []
    fixed = [start, *(cut for cut in row_starts if cut > start), last + 1] if row_starts else []
    grid = _geometric(start, last + 1, _POSSIBLE_CUTS)
    losses = _Losses(candidates, np.union1d(grid, [*covered, *fixed]))
    if fixed:
        _cover_each(candidates, list(pairwise(fixed)), stage(progress, 0.4, 1))
        return losses.best_rows(fixed)

    if max_rows < len(covered) - 1:  # So few rows need plans that reach further.
        marks = _geometric(start, last + 1, 2 * min(max_rows, ranges))
        wide = [(start, last + 1), *zip(marks, marks[2:], strict=False)]
        _cover_each(candidates, wide, stage(progress, 0.4, 0.5))
    return losses.best_rows(_refined_cuts(candidates, losses, max_rows, stage(progress, 0.5, 1)))


def _refined_cuts(
    candidates: Candidates, losses: "_Losses", max_rows: int, progress: Progress
) -> list[int]:
    """Cut, add the plans that are made for exactly those rows, and cut again."""
    cuts = losses.best_cuts(max_rows, stage(progress, 0, 0))
    for done in range(_ROUNDS):
        before, share = losses.total(cuts), stage(progress, done / _ROUNDS, (done + 1) / _ROUNDS)
        _cover_each(candidates, list(pairwise(cuts)), share)
        cuts = losses.best_cuts(max_rows, stage(share, 1, 1))
        if losses.total(cuts) > _WORTH_ANOTHER_ROUND * before:
            break
    return cuts


def _cover_each(candidates: Candidates, ranges: list[tuple[int, int]], progress: Progress) -> None:
    for done, (first, stop) in enumerate(ranges):
        progress(done / len(ranges))
        if first < stop:
            candidates.cover(first, stop - 1)


def _cover_from_the_top(
    candidates: Candidates, first: int, last: int, ranges: int, progress: Progress
) -> list[int]:
    """Falling cuts, between which some plan meets the demands. They end where none does."""
    cuts = [last + 1]
    for done, mark in enumerate(_geometric(last + 1, first, ranges)[1:]):
        progress(done / ranges)
        while (stop := cuts[-1]) > mark:
            start = mark
            while not candidates.cover(start, stop - 1):
                if start == stop - 1:
                    return cuts
                start = (start + stop) // 2
            cuts.append(start)
    return cuts


def _geometric(start: int, end: int, steps: int) -> list[int]:
    return [round(size) for size in np.geomspace(start, end, steps + 1).tolist()]


class _Losses:
    """What each candidate loses between neighbouring cuts."""

    def __init__(self, candidates: Candidates, cuts: Ints) -> None:
        self._candidates, self._cuts = candidates, cuts
        self._known: dict[tuple[Plan, tuple[int, int]], Floats] = {}

    def best_cuts(self, max_rows: int, progress: Progress) -> list[int]:
        cuts = cheapest(self._cuts, self._row_costs(), max_rows, progress)
        if len(cuts) == 1:
            raise InvalidArgument(
                "max_rows",
                "No table with max_rows={max_rows:d} was found that meets the demands from lot "
                "size {start:d} on. Raise max_rows or first, or lower acceptance_percent.",
                max_rows=max_rows,
                start=int(self._cuts[0]),
            )
        return cuts

    def best_rows(self, cuts: list[int]) -> list[Row]:
        return [Row(first, stop - 1, self._best(first, stop)[0]) for first, stop in pairwise(cuts)]

    def total(self, cuts: list[int]) -> float:
        return sum(self._best(first, stop)[1] for first, stop in pairwise(cuts))

    def _best(self, first: int, stop: int) -> tuple[Plan, float]:
        stretches = slice(*self._cuts.searchsorted([first, stop]))
        totals = {plan: each[stretches].sum() for plan, each in self._by_plan().items()}
        plan = min(totals, key=totals.__getitem__)
        if np.isinf(totals[plan]):
            raise InvalidArgument(
                "row_starts",
                "No one plan was found that meets the demands from lot size {first:d} to {last:d}. "
                "Divide that range in row_starts, or lower acceptance_percent.",
                first=first,
                last=stop - 1,
            )
        return plan, totals[plan]

    def _by_plan(self) -> dict[Plan, Floats]:
        reaches = self._candidates.reaches
        for plan, reach in reaches.items():
            if (plan, reach) not in self._known:
                self._known[plan, reach] = self._candidates.losses(plan, self._cuts)
        return {plan: self._known[plan, reach] for plan, reach in reaches.items()}

    def _row_costs(self) -> Iterator[Floats]:
        """For each cut but the first, the least loss of a row from each earlier cut up to it."""
        stretches = np.array(list(self._by_plan().values())).T
        totals = np.zeros_like(stretches)
        for end, losses in enumerate(stretches, start=1):
            totals[:end] += losses
            yield totals[:end].min(axis=1) + _ROW_PENALTY
