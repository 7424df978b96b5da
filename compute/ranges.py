"""The best plan for a range of lot sizes, and what it costs, read off the frontier."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from compute.criterion import Criterion
from compute.frontier import frontier, largest_remaining
from compute.plans import Plan
from compute.progress import Progress
from compute.risk import Posterior
from compute.walk import Floats, Ints


class Choice(NamedTuple):
    plan: Plan
    total_excess: int
    max_excess: int


class RangePlans:
    """Plans for ranges of lot sizes up to `last` that leave at least `min_remaining` items."""

    def __init__(
        self,
        criterion: Criterion,
        *,
        last: int,
        acceptance_number: int,
        min_remaining: int,
        progress: Progress,
    ) -> None:
        self.acceptance_number = acceptance_number
        self.min_remaining = min_remaining
        self.frontier = frontier(Posterior(criterion, acceptance_number), last, progress)
        self.largest = largest_remaining(self.frontier)
        self.minimal = np.arange(last + 1) - self.largest
        self.first_with_plan = int(self.largest.searchsorted(min_remaining))
        """Every larger lot has a plan too. It is `last` + 1 if none has."""
        self._minimal_below = np.concatenate(([0], self.minimal.cumsum()))

    def common_sample(self, first: int, last: int, least_remaining: int) -> int | None:
        """The least sample that holds throughout, leaving `least_remaining` or more at `first`."""
        remaining = np.arange(least_remaining, self.largest[last] + 2)
        sample = int(_least_samples(remaining, self.frontier[remaining], first, last))
        return sample or None

    def choices(self, first: int, last: int) -> list[Choice]:
        """The best `(n, Ac)`, if it can compete, and the best `[m, Ac]`."""
        length, remaining = last - first + 1, int(self.largest[first])
        minimal_total = int(self._minimal_below[last + 1] - self._minimal_below[first])
        choices = []
        if sample := self.common_sample(first, last, self._least_useful(first, last)):
            plan = Plan("sample", sample, self.acceptance_number)
            worst = sample - int(self.minimal[first : last + 1].min())
            choices.append(Choice(plan, sample * length - minimal_total, worst))
        plan = Plan("remaining", remaining, self.acceptance_number)
        total = (first + last - 2 * remaining) * length // 2 - minimal_total
        return [*choices, Choice(plan, total, int(self.largest[last]) - remaining)]

    def last_with_fixed_remaining(self, first: int, max_excess: int) -> int:
        """How far the `[m, Ac]` that is best at `first` stays within `max_excess`."""
        return int(self.largest.searchsorted(self.largest[first] + max_excess, side="right")) - 1

    def least_max_excess(self, first: int, last: int) -> int:
        return min(choice.max_excess for choice in self.choices(first, last))

    def best(self, first: int, last: int, max_excess: int) -> Choice:
        """The least total excess within `max_excess`. A draw goes to the familiar `(n, Ac)`."""
        allowed = (
            choice for choice in self.choices(first, last) if choice.max_excess <= max_excess
        )
        return min(allowed, key=lambda choice: choice.total_excess)

    def costs(self, cuts: Ints, max_excess: int, *, exact: bool) -> Iterator[Floats]:
        """For each cut but the first, the total excess of the rows from each earlier cut up to it.

        A row beyond `max_excess` costs infinity. Unless `exact`, the frontier is replaced by its
        maximum between cuts, which can only overstate a cost.
        """
        first, last = int(cuts[0]), int(cuts[-1]) - 1
        least, most = self._least_useful(first, last), int(self.largest[last]) + 1
        largest, minimal_below = self.largest[cuts[:-1]], self._minimal_below[cuts]
        if exact:
            remaining = np.arange(least, most + 1)
        else:
            remaining = np.unique(
                np.concatenate(([least], largest, self.largest[cuts[1:] - 1] + 1))
            )
        needed = np.maximum.reduceat(self.frontier[: most + 1], remaining)
        lowest_minimal = np.minimum.reduceat(self.minimal[: last + 1], cuts[:-1])

        for index, stop in enumerate(cuts[1:].tolist(), start=1):
            firsts, leaves, end = cuts[:index], largest[:index], stop - 1
            reach = remaining.searchsorted(self.largest[end] + 1, side="right")
            samples = _least_samples(remaining[:reach], needed[:reach], firsts, end)
            lowest = np.minimum.accumulate(lowest_minimal[index - 1 :: -1])[::-1]
            fixed_sample = np.where(
                (samples > 0) & (samples - lowest <= max_excess), samples, np.inf
            )
            fixed_remaining = np.where(
                self.largest[end] - leaves <= max_excess, (firsts + end) / 2 - leaves, np.inf
            )
            tested = np.minimum(fixed_sample, fixed_remaining) * (stop - firsts)
            yield tested - (minimal_below[index] - minimal_below[:index])

    def _least_useful(self, first: int, last: int) -> int:
        """An `(n, Ac)` that leaves fewer at `first` tests more than `[m, Ac]` at every lot size."""
        return max(self.min_remaining, int(self.largest[first]) - (last - first))


def _least_samples(remaining: Ints, needed: Ints, firsts: Ints | int, last: int) -> Ints:
    """The least sample that holds from each of `firsts` to `last`, or 0.

    Each remaining size m rules out the samples that are below its frontier and small enough to
    leave m of `last` items. A row must clear this for every m from what it leaves at its start.
    """
    clears = np.maximum.accumulate(np.minimum(needed, last + 1 - remaining)[::-1])
    earliest_start = np.minimum.accumulate(remaining[::-1] + clears)[::-1]
    return np.concatenate(([0], clears[::-1]))[earliest_start.searchsorted(firsts, side="right")]
