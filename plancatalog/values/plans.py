"""The plan for one lot: how it is chosen, what its stages are, and what it decides."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, Literal, Self

from compute import Criterion, Plan, consumer_risk
from plancatalog.values.json import Json
from plancatalog.values.results import Counts
from plancatalog.values.tables import TableIdentity, criterion_from, criterion_json

Verdict = Literal["accepted", "rejected"]


@dataclass(frozen=True, kw_only=True)
class PlanChoice:
    """What a caller asks of the catalogue."""

    criterion: Criterion
    spares: int = 0
    acceptance_number: int | None = None
    table: str | None = None


@dataclass(frozen=True, kw_only=True)
class Stage:
    """All but `spares` count the earlier stages too."""

    sample_size: int
    spares: int
    acceptance_number: int
    rejection_number: int
    remaining_size: int
    consumer_risk: float


@dataclass(frozen=True)
class Decision:
    stage: int
    """From 1: the stage that gave the verdict, or else the one whose results are due."""
    verdict: Verdict | None = None
    outstanding: int = 0


@dataclass(frozen=True, kw_only=True)
class SamplingPlan:
    criterion: Criterion
    table: TableIdentity
    notation: str
    lot_size: int
    stages: tuple[Stage, ...]

    @classmethod
    def for_lot(
        cls, plan: Plan, *, criterion: Criterion, table: TableIdentity, lot_size: int, spares: int
    ) -> Self:
        """Spares leave the lot, so the plan is that for the lot without them."""
        size = lot_size - spares
        sample_size, allowed = plan.sample_size(size), plan.acceptance_number
        stage = Stage(
            sample_size=sample_size,
            spares=spares,
            acceptance_number=allowed,
            rejection_number=allowed + 1,
            remaining_size=size - sample_size,
            consumer_risk=consumer_risk(
                criterion, lot_size=size, sample_size=sample_size, nonconforming=allowed
            ),
        )
        return cls(
            criterion=criterion, table=table, notation=str(plan), lot_size=lot_size, stages=(stage,)
        )

    @property
    def first_stage(self) -> Stage:
        return self.stages[0]

    @property
    def spares(self) -> int:
        return self.first_stage.spares

    def decide(self, found: Sequence[Counts]) -> Decision:
        """`found` has each stage's own counts, as far as there are any."""
        total = Counts()
        for number, (stage, counts) in enumerate(zip_longest(self.stages, found), start=1):
            total += counts or Counts()
            if total.nonconforming >= stage.rejection_number:
                return Decision(number, "rejected")
            # Not "at least": one more item tested leaves a smaller lot, which can triple the risk.
            if total.tested != stage.sample_size:
                return Decision(number, outstanding=stage.sample_size - total.tested)
            if total.nonconforming <= stage.acceptance_number:
                return Decision(number, "accepted")
        raise ValueError(f"The last stage of {self.notation} does not decide.")

    def risk_given(self, counts: Counts) -> float:
        return consumer_risk(
            self.criterion,
            lot_size=self.lot_size,
            sample_size=counts.tested,
            nonconforming=counts.nonconforming,
            spares=self.spares,
        )

    def offer_json(self) -> Json:
        """What sets it apart from another table's plan for the same lot."""
        first = self.first_stage
        return {
            "notation": self.notation,
            "sample_size": first.sample_size,
            "acceptance_number": first.acceptance_number,
            "remaining_size": first.remaining_size,
            "consumer_risk": first.consumer_risk,
            "table": self.table,
        }

    def as_json(self) -> Json:
        return {
            **criterion_json(self.criterion),
            "lot_size": self.lot_size,
            "spares": self.spares,
            **self.offer_json(),
        }

    @classmethod
    def from_json(cls, values: Mapping[str, Any]) -> Self:
        stage = Stage(
            sample_size=values["sample_size"],
            spares=values["spares"],
            acceptance_number=values["acceptance_number"],
            rejection_number=values["acceptance_number"] + 1,
            remaining_size=values["remaining_size"],
            consumer_risk=values["consumer_risk"],
        )
        return cls(
            criterion=criterion_from(values),
            table=values["table"],
            notation=values["notation"],
            lot_size=values["lot_size"],
            stages=(stage,),
        )
