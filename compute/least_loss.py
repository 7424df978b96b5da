"""The safe plan that loses the fewest items, for one lot."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Self

from compute import limits
from compute.assessment import Assessment, assess
from compute.boxes import Bound, Goal, Lot
from compute.criterion import Criterion, Number
from compute.holding import Runs, holding_samples
from compute.limits import InvalidArgument, WholeRange
from compute.plans import Plan
from compute.procedure import limiting_count, nonconforming_at
from compute.progress import Progress, stage
from compute.risk import Posterior
from compute.search import least_loss_plan

_NO_LIMIT = 100


@dataclass(frozen=True)
class Demands:
    """What the choice among safe plans goes by, parsed."""

    criterion: Criterion
    quality_percent: Decimal
    max_stages: int
    test_cost: Decimal
    acceptance_percent: Decimal | None
    whole_lot_risk_percent: Decimal | None
    """None if the limit is lifted."""

    @classmethod
    def parse(
        cls,
        criterion: Criterion,
        quality_percent: Number,
        max_stages: int,
        test_cost: Number,
        acceptance_percent: Number | None,
        whole_lot_risk_percent: Number | None,
    ) -> Self:
        limit = criterion.risk_limit_percent
        if whole_lot_risk_percent is not None:
            limit = limits.WHOLE_LOT_RISK_PERCENT.parse(whole_lot_risk_percent)
        quality = limits.QUALITY_PERCENT.parse(quality_percent)
        stages = limits.MAX_STAGES.parse(max_stages)
        cost = limits.TEST_COST.parse(test_cost)
        floor = None
        if acceptance_percent is not None:
            floor = limits.ACCEPTANCE_PERCENT.parse(acceptance_percent)
        return cls(criterion, quality, stages, cost, floor, None if limit == _NO_LIMIT else limit)

    def goal(
        self, weighed: list[int], limited: list[int], floored: list[int], spares: int = 0
    ) -> Goal:
        """Each list has the lot sizes at which one demand is looked at."""

        def good(sizes: list[int]) -> list[Lot]:
            return [Lot(size, nonconforming_at(self.quality_percent, size)) for size in sizes]

        bad = [Lot(size, limiting_count(self.criterion.lq_percent, size)) for size in limited]
        limit, floor = self.whole_lot_risk_percent, self.acceptance_percent
        return Goal(
            good(weighed),
            spares,
            float(self.test_cost),
            ceiling=None if limit is None else Bound(limit, bad),
            floor=None if floor is None else Bound(floor, good(floored)),
        )


def best_plan(
    criterion: Criterion,
    *,
    lot_size: int,
    quality_percent: Number,
    max_stages: int = 1,
    spares: int = 0,
    test_cost: Number = 1,
    acceptance_percent: Number | None = None,
    whole_lot_risk_percent: Number | None = None,
    progress: Progress | None = None,
) -> Assessment | None:
    """The plan with the least expected loss at `quality_percent`, among those within both limits.

    Of the plans within 0.1 % of that loss, it takes the smallest. It is None if the criterion
    alone leaves no plan. If `acceptance_percent` or `whole_lot_risk_percent` is what rules all
    plans out, `InvalidArgument` names it.

    >>> best_plan(Criterion(8), lot_size=1663, quality_percent=1, max_stages=2).notation
    '(31, 0/5) (113, 4/5)'
    """
    lot_size = limits.LOT_SIZE.parse(lot_size)
    spares = WholeRange("spares", 0, lot_size - 2).parse(spares)
    demands = Demands.parse(
        criterion,
        quality_percent,
        max_stages,
        test_cost,
        acceptance_percent,
        whole_lot_risk_percent,
    )
    heartbeat = stage(progress, 0, 0)  # The search cannot know how far it has come.

    def holding(acceptance_number: int) -> Runs:
        return holding_samples(
            Posterior(criterion, acceptance_number), lot_size - spares, heartbeat
        )

    def search(demands: Demands) -> Plan | None:
        goal = demands.goal([lot_size], [lot_size], [lot_size], spares)
        return least_loss_plan(goal, holding, demands.max_stages, heartbeat)

    plan = search(demands)
    if plan:
        stage(progress)(1)
        return assess(
            criterion,
            plan,
            lot_size=lot_size,
            quality_percent=demands.quality_percent,
            spares=spares,
            test_cost=demands.test_cost,
        )
    name_the_demand_to_relax(demands, search, limit_is_given=whole_lot_risk_percent is not None)
    return None


def name_the_demand_to_relax(
    demands: Demands, search: Callable[[Demands], object], *, limit_is_given: bool
) -> None:
    """After `search` found nothing: raise, if it finds something without a demand of the caller."""
    # If any plan keeps both limits, then a single plan for a perfect lot does.
    plain = replace(demands, quality_percent=Decimal(0), max_stages=1, acceptance_percent=None)
    if demands.acceptance_percent is not None and search(plain):
        raise InvalidArgument(
            "acceptance_percent",
            "No plan within both limits accepts {acceptance} % of the lots with {quality} % "
            "nonconforming. Lower acceptance_percent, or leave it out.",
            acceptance=demands.acceptance_percent,
            quality=demands.quality_percent,
        )
    if limit_is_given and search(replace(plain, whole_lot_risk_percent=None)):
        raise InvalidArgument(
            "whole_lot_risk_percent",
            "Some plans hold, but none keeps the whole-lot risk within {limit} %. "
            "Raise whole_lot_risk_percent; 100 lifts the limit.",
            limit=demands.whole_lot_risk_percent,
        )
