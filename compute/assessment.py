"""One given plan on one lot: its risks, and what it costs the lot's owner."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from compute import limits
from compute.criterion import Criterion, Number
from compute.limits import InvalidArgument, WholeRange
from compute.plans import Plan, Stage
from compute.procedure import Procedure, limiting_count, nonconforming_at
from compute.risk import Posterior
from compute.whole_lot import OperatingCharacteristic, curve_counts

Spares = int | Sequence[int]
"""A number is drawn with the first stage. A list gives each stage its own."""


@dataclass(frozen=True)
class LotStage:
    """A stage in the numbers of one lot. All but `spares` count the earlier stages too."""

    sample_size: int
    spares: int
    acceptance_number: int | None
    rejection_number: int
    remaining_size: int
    consumer_risk: float | None
    """After Ac failures. None, like Ac, if the stage cannot accept."""


class Outcome(NamedTuple):
    """What happens on average to a lot of a given quality."""

    acceptance_probability: float
    expected_sample_size: float
    expected_loss: float
    """`test_cost` times the items removed, plus the items that remain in a rejected lot."""


@dataclass(frozen=True)
class Assessment:
    """The last three figures are those of `Outcome`, and None without a quality."""

    criterion: Criterion
    plan: Plan
    lot_size: int
    stages: tuple[LotStage, ...]
    whole_lot_risk: float
    """On the right side of `criterion.risk_limit`, like every risk."""
    quality_percent: Decimal | None
    test_cost: Decimal
    acceptance_probability: float | None
    expected_sample_size: float | None
    expected_loss: float | None

    @property
    def notation(self) -> str:
        return str(self.plan)

    @property
    def consumer_risk(self) -> float:
        """That of the worst stage."""
        return max(stage.consumer_risk or 0.0 for stage in self.stages)

    @property
    def holds(self) -> bool:
        """Whether the risk for the remaining lot is within the limit wherever the plan accepts."""
        return self.consumer_risk <= self.criterion.risk_limit


@dataclass(frozen=True)
class PlanCurves(OperatingCharacteristic):
    expected_sample_size: tuple[float, ...]
    expected_loss: tuple[float, ...]


def assess(
    criterion: Criterion,
    plan: Plan | str,
    *,
    lot_size: int,
    quality_percent: Number | None = None,
    spares: Spares = 0,
    test_cost: Number = 1,
) -> Assessment:
    """Both risks of a plan, whether or not it holds, and its outcome at `quality_percent`.

    >>> given = assess(Criterion(8), "(27, 0/3) (82, 3/4)", lot_size=1663, quality_percent=1)
    >>> given.holds, round(given.whole_lot_risk, 3), round(given.expected_loss, 1)
    (True, 0.156, 49.7)
    """
    lot, cost = _Lot(plan, lot_size, spares), limits.TEST_COST.parse(test_cost)
    quality = None if quality_percent is None else limits.QUALITY_PERCENT.parse(quality_percent)
    stages = []
    for stage, sample, own_spares, remaining in zip(
        lot.procedure.stages, lot.samples, lot.spares, lot.remaining, strict=True
    ):
        accept, reject = stage.acceptance_number, stage.rejection_number
        risk = None if accept is None else Posterior(criterion, accept).risk(remaining, sample)
        stages.append(LotStage(sample, own_spares, accept, reject, remaining, risk))
    whole_lot_risk = lot.procedure.settled_acceptance(
        lot.size, limiting_count(criterion.lq_percent, lot.size), criterion.risk_limit_percent
    )
    outcome: tuple[float | None, float | None, float | None] = None, None, None
    if quality is not None:
        outcome = lot.outcome(nonconforming_at(quality, lot.size), float(cost))
    return Assessment(
        criterion, lot.plan, lot.size, tuple(stages), whole_lot_risk, quality, cost, *outcome
    )


def weigh(
    plan: Plan | str,
    *,
    lot_size: int,
    quality_percent: Number,
    spares: Spares = 0,
    test_cost: Number = 1,
) -> Outcome:
    """The outcome that `assess` gives, without the work on the risks.

    >>> round(weigh("(27, 0)", lot_size=1663, quality_percent=1).expected_loss, 1)
    405.5
    """
    lot = _Lot(plan, lot_size, spares)
    bad = nonconforming_at(limits.QUALITY_PERCENT.parse(quality_percent), lot.size)
    return lot.outcome(bad, float(limits.TEST_COST.parse(test_cost)))


def plan_curves(
    plan: Plan | str,
    *,
    lot_size: int,
    spares: Spares = 0,
    test_cost: Number = 1,
) -> PlanCurves:
    """Up to 101 outcomes, from a perfect lot to the first accepted with less than 0.1 %."""
    lot, cost = _Lot(plan, lot_size, spares), float(limits.TEST_COST.parse(test_cost))
    counts = curve_counts(lot.size, lambda bad: lot.procedure.acceptance(lot.size, bad))
    accepted, tested, lost = zip(*(lot.outcome(bad, cost) for bad in counts), strict=True)
    qualities = tuple(100 * bad / lot.size for bad in counts)
    return PlanCurves(tuple(counts), qualities, accepted, tested, lost)


class _Lot:
    """A plan laid over a lot and its spares."""

    def __init__(self, plan: Plan | str, lot_size: int, spares: Spares) -> None:
        self.plan = plan if isinstance(plan, Plan) else Plan.parse(plan)
        self.size = limits.LOT_SIZE.parse(lot_size)
        stages = self.plan.stages
        self.spares = _spares_by_stage(spares, len(stages), self.size)
        self.samples: list[int] = []
        self.remaining: list[int] = []
        for stage, spares_so_far in zip(stages, accumulate(self.spares), strict=True):
            self._add(stage, self.size - spares_so_far)
        self.procedure = Procedure(stages, self.samples)

    def outcome(self, bad: int, test_cost: float) -> Outcome:
        accepted, tested, removed, rejected = self.procedure.outcome(self.size, bad, self.remaining)
        return Outcome(min(accepted, 1.0), tested, test_cost * removed + max(rejected, 0.0))

    def _add(self, stage: Stage, available: int) -> None:
        sample, number = stage.sample_size(available), len(self.samples) + 1
        if sample >= available:
            raise InvalidArgument(
                "lot_size",
                "Stage {stage} of {plan} leaves no item in a lot of {lot_size:,}, "
                "once any spares are out. Use a plan with a smaller sample.",
                stage=number,
                plan=str(self.plan),
                lot_size=self.size,
            )
        least = max(stage.least_sample, self.samples[-1] + 1 if self.samples else 1)
        if sample < least:
            raise InvalidArgument(
                "plan",
                "In a lot of {lot_size:,}, stage {stage} of {plan} tests too few items. "
                "Its sample must be at least {least:,}: above its Ac and any earlier sample.",
                stage=number,
                plan=str(self.plan),
                lot_size=self.size,
                least=least,
            )
        self.samples.append(sample)
        self.remaining.append(available - sample)


def _spares_by_stage(spares: Spares, stages: int, lot_size: int) -> list[int]:
    allowed = WholeRange("spares", 0, lot_size - 2)
    if isinstance(spares, str | bytes) or not isinstance(spares, Sequence):
        return [allowed.parse(spares)] + [0] * (stages - 1)
    if len(spares) != stages:
        raise InvalidArgument(
            "spares",
            "spares must be one number, or one for each stage: {stages}, not {count:,}.",
            stages=stages,
            count=len(spares),
        )
    return [allowed.parse(count) for count in spares]
