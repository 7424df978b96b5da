"""Plans that are good for some range of lot sizes, and what each loses at the others."""

from dataclasses import replace
from functools import cache, partial

import numpy as np

from compute.holding import Frontiers
from compute.least_loss import Demands
from compute.plans import Plan
from compute.procedure import as_chance, limiting_count
from compute.progress import Progress
from compute.row_outcomes import expected_losses, least_acceptances, whole_lot_risks
from compute.rows import Row, usable_sizes
from compute.search import least_loss_plan
from compute.walk import Flags, Floats, Ints

_REACH = 4  # A plan is tried from a quarter of its range's first lot size to four times its last.
_SMALL_LOT = 4  # Up to so many times the sample, fixing what remains can be the better plan.
_WEIGHED_SIZES = 4  # For each stretch between two cuts.


class Candidates:
    def __init__(self, demands: Demands, last: int, min_remaining: int, progress: Progress) -> None:
        self._demands, self._min_remaining, self._progress = demands, min_remaining, progress
        self.frontiers = Frontiers(demands.criterion, last, progress)
        self.reaches: dict[Plan, tuple[int, int]] = {}
        """Each plan, with the first and last lot size at which it is worth trying."""
        self._covered: dict[tuple[int, int], bool] = {}

    def cover(self, first: int, last: int) -> bool:
        """Add plans made for this range. True if one of them meets the demands throughout."""
        if (first, last) not in self._covered:
            plan = self._best_fixed_samples(first, last)
            plans = [plan] if plan else []
            if not plan or first <= _SMALL_LOT * plan.size:
                plans += self._fixing_what_remains(first)
            for each in plans:
                low, high = self.reaches.get(each, (first, last))
                self.reaches[each] = min(low, first // _REACH), max(high, last * _REACH)
            whole = np.array([first, last + 1])
            self._covered[first, last] = bool(plan) or any(self._meets(p, whole)[0] for p in plans)
        return self._covered[first, last]

    def losses(self, plan: Plan, cuts: Ints) -> Floats:
        """The total from each cut to the next, estimated. Infinite where a demand is not met."""
        totals, (low, high) = np.full(len(cuts) - 1, np.inf), self.reaches[plan]
        tried = np.flatnonzero((cuts[1:] > low) & (cuts[:-1] <= high))
        if len(tried):
            met = tried[self._meets(plan, cuts[tried[0] : tried[-1] + 2])]
            sizes, demands = _spread(cuts[met], cuts[met + 1], _WEIGHED_SIZES), self._demands
            losses = expected_losses(
                plan, sizes.ravel(), demands.quality_percent, demands.test_cost, self._progress
            )
            totals[met] = losses.reshape(sizes.shape).mean(axis=1) * np.diff(cuts)[met]
        return totals

    def _meets(self, plan: Plan, cuts: Ints) -> Flags:
        """Whether the plan meets every demand at all lot sizes from each cut to the next."""
        row = Row(int(cuts[0]), int(cuts[-1]) - 1, plan)
        sizes = usable_sizes(row)
        holds = np.ones(len(sizes), dtype=bool)
        for stage in plan.stages:
            samples = stage.sample_size(sizes)
            holds &= sizes - samples >= self._min_remaining
            if stage.acceptance_number is not None:
                holds &= self.frontiers[stage.acceptance_number][sizes - samples] <= samples
        meets = np.zeros(row.last - row.first + 1, dtype=bool)
        meets[sizes[holds] - row.first] = True
        for breaches in self._breaches(row, cuts.tolist()):
            meets[breaches - row.first] = False
        return np.logical_and.reduceat(meets, cuts[:-1] - row.first)

    def _breaches(self, row: Row, cuts: list[int]) -> tuple[Ints, Ints]:
        """The lot sizes above the whole-lot limit and those below the floor, worst first."""
        demands, progress = self._demands, self._progress
        above = below = np.empty(0, dtype=np.int64)
        if (limit := demands.whole_lot_risk_percent) is not None:
            sizes, risks = whole_lot_risks(row, demands.criterion.lq_percent, limit, progress, cuts)
            above = _worst_first(sizes, risks - as_chance(limit))
        if (floor := demands.acceptance_percent) is not None:
            sizes, chances = least_acceptances(row, demands.quality_percent, floor, progress, cuts)
            below = _worst_first(sizes, as_chance(floor) - chances)
        return above, below

    def _best_fixed_samples(self, first: int, last: int) -> Plan | None:
        """Search with the bounds kept at one lot size, and add any at which the result fails."""
        most = first - self._min_remaining
        if most < 1:
            return None
        holding = cache(partial(self.frontiers.holding_samples, first=first, last=last, most=most))
        weighed = np.unique(_spread(np.array([first]), np.array([last + 1]), 2)).tolist()
        limited, floored = [self._likely_worst(first, last)], [weighed[-1]]
        while True:
            goal = self._demands.goal(weighed, limited, floored)
            plan = least_loss_plan(goal, holding, self._demands.max_stages, self._progress)
            if plan is None:
                return None
            above, below = self._breaches(Row(first, last, plan), [])
            if not len(above) and not len(below):
                return plan
            limited += above[:1].tolist()
            floored += below[:1].tolist()

    def _fixing_what_remains(self, lot_size: int) -> list[Plan]:
        """The best plan for this size, with ever more of its last stages fixing the remaining lot.

        Once all do, it keeps both limits at every larger size.
        """
        plan = self._best_fixed_samples(lot_size, lot_size)
        if plan is None:
            return []
        stages = plan.stages
        turned = tuple(replace(s, fixes="remaining", size=lot_size - s.size) for s in stages)
        return [Plan.of(stages[:kept] + turned[kept:]) for kept in range(len(stages) + 1)]

    def _likely_worst(self, first: int, last: int) -> int:
        """The largest lot size at which rounding up adds the least to the limiting quality."""
        sizes = np.arange(last, max(first, last // 2) - 1, -1)
        shares = limiting_count(self._demands.criterion.lq_percent, sizes) / sizes
        return int(sizes[shares.argmin()])


def _spread(firsts: Ints, stops: Ints, count: int) -> Ints:
    """For each stretch a row of lot sizes: the middles of so many equal parts."""
    offsets: Ints = np.outer(stops - firsts, np.arange(1, 2 * count, 2)) // (2 * count)
    return firsts[:, None] + offsets


def _worst_first(sizes: Ints, beyond: Floats) -> Ints:
    breaches = np.flatnonzero(beyond > 0)
    return sizes[breaches[np.argsort(-beyond[breaches])]]
