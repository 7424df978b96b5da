"""Where to cut a range of lot sizes into rows.

A partition is a list of cuts: the first lot size of each row, then one past the last lot size.
"""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from compute.progress import Progress, stage
from compute.ranges import RangePlans
from compute.walk import Floats, Ints

EXACT_UP_TO = 2_000
"""With no more lot sizes than this, every cut is tried and the result is the true optimum."""

_SEEDS = 320  # Candidate cuts of each kind in the first pass over a longer range.
_NEIGHBOURS = 1_200  # Candidate cuts around the best ones in each later pass.
_PASSES = 5
_ROWS_AT_ONCE = 100


def longest_rows(
    plans: RangePlans, first: int, last: int, max_excess: int, progress: Progress
) -> Iterator[int]:
    """The first lot size of each row, when each is as long as `max_excess` allows.

    No table has fewer rows, because any part of an allowed row is allowed too.
    """
    start = first
    while start <= last:
        progress((start - first) / (last - first + 1))
        yield start
        start = _next_start(plans, start, last, max_excess)


def polish(plans: RangePlans, cuts: list[int], max_excess: int, progress: Progress) -> list[int]:
    """Move the cuts, keeping their number, to lower the total excess."""
    rows = len(cuts) - 1
    at_once = rows if cuts[-1] - cuts[0] <= EXACT_UP_TO else _ROWS_AT_ONCE
    polished = cuts[:1]
    for start in range(0, rows, at_once):
        part = cuts[start : start + at_once + 1]
        share = stage(progress, start / rows, (start + len(part) - 1) / rows)
        polished += least_excess(plans, part, len(part) - 1, max_excess, share)[1:]
    return polished


def least_excess(
    plans: RangePlans, cuts: list[int], max_rows: int, max_excess: int, progress: Progress
) -> list[int]:
    """The partition with the least total excess, starting from the allowed partition `cuts`."""
    first, stop = cuts[0], cuts[-1]
    if stop - first <= EXACT_UP_TO:
        return optimum(plans, first, stop - 1, max_rows, max_excess, progress)
    seeds = _seeds(plans, first, stop)
    candidates = np.union1d(seeds, cuts)
    for done in range(_PASSES):
        costs = _with_true_costs(plans, candidates, cuts, max_excess)
        share = stage(progress, done / _PASSES, (done + 1) / _PASSES)
        cuts = cheapest(candidates, costs, max_rows, share)
        candidates = np.union1d(seeds[done % 2 :: 2], _neighbours(cuts, done))
    return cuts


def optimum(
    plans: RangePlans, first: int, last: int, max_rows: int, max_excess: int, progress: Progress
) -> list[int]:
    """The best of all partitions. Its time grows with the square of the number of lot sizes."""
    candidates = np.arange(first, last + 2)
    return cheapest(candidates, plans.costs(candidates, max_excess, exact=True), max_rows, progress)


def cheapest(
    candidates: Ints, row_costs: Iterator[Floats], max_rows: int, progress: Progress
) -> list[int]:
    """The best partition that cuts only at `candidates`, by dynamic programming."""
    count = len(candidates)
    max_rows = min(max_rows, count - 1)
    excess = np.full((max_rows + 1, count), np.inf)  # Of so many rows that end at a candidate.
    excess[0, 0] = 0
    previous = np.zeros((max_rows + 1, count), dtype=np.int32)
    for end, costs in enumerate(row_costs, start=1):
        progress(end / count)
        earliest, rows = int(np.isfinite(costs).argmax()), min(max_rows, end)
        totals = excess[:rows, earliest:end] + costs[earliest:]
        best = totals.argmin(axis=1)
        excess[1 : rows + 1, end] = totals[np.arange(rows), best]
        previous[1 : rows + 1, end] = earliest + best

    path = [count - 1]
    for rows in range(excess[:, -1].argmin(), 0, -1):  # Of equal totals, the fewest rows.
        path.append(previous[rows, path[-1]])
    return [int(candidates[index]) for index in reversed(path)]


def _with_true_costs(
    plans: RangePlans, candidates: Ints, cuts: list[int], max_excess: int
) -> Iterator[Floats]:
    """Estimated costs, but true ones for the rows of `cuts`, so that no pass can do worse."""
    first_before = {stop: first for first, stop in pairwise(cuts)}
    estimates = plans.costs(candidates, max_excess, exact=False)
    for stop, costs in zip(candidates[1:].tolist(), estimates, strict=True):
        if first := first_before.get(stop):
            choice = plans.best(first, stop - 1, max_excess)
            costs[candidates.searchsorted(first)] = choice.total_excess
        yield costs


def _next_start(plans: RangePlans, first: int, last: int, max_excess: int) -> int:
    def too_long(end: int) -> bool:
        return plans.least_max_excess(first, end) > max_excess

    allowed = plans.last_with_fixed_remaining(first, max_excess)
    while allowed < last:
        end = min(2 * allowed - first + 1, last)
        if too_long(end):
            return bisect_left(range(end), True, lo=allowed + 1, key=too_long)
        allowed = end
    return last + 1


def _seeds(plans: RangePlans, first: int, stop: int) -> Ints:
    """Likely cuts: where a better plan of either kind begins to hold, and a grid between them."""
    sizes = np.arange(first + 1, stop)
    minimal = plans.minimal[first:stop]
    highest_from = np.maximum.accumulate(minimal[::-1])[::-1]
    kinds = (
        sizes,
        sizes[np.diff(minimal) < 0],
        sizes[np.diff(highest_from) < 0],
        sizes[np.diff(plans.largest[first:stop]) > 0],
    )
    return np.unique(np.concatenate([_thinned(kind) for kind in kinds]))


def _thinned(sizes: Ints) -> Ints:
    """Ever sparser towards the end, because plans change fastest among the smallest lots."""
    if len(sizes) <= _SEEDS:
        return sizes
    lead = _SEEDS // 8
    ranks = np.geomspace(lead, len(sizes) + lead, _SEEDS, endpoint=False).astype(np.int64)
    return sizes[ranks - lead]


def _neighbours(cuts: list[int], done: int) -> Ints:
    """The cuts, and points on both sides of each that lie closer with each pass."""
    centres = np.array(cuts)
    lengths = np.diff(centres)[:, None]
    fractions = np.linspace(0, 1, max(2, _NEIGHBOURS // (2 * len(cuts)))) ** 2 / 4**done
    offsets = np.ceil(lengths * fractions).astype(np.int64)
    return np.union1d(centres[:-1, None] + offsets, centres[1:, None] - offsets)
