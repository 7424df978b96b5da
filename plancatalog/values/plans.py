"""The plan for one lot: how it is chosen, what its stages are, and what it decides."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import zip_longest
from typing import Any, Literal, Self

from compute import (
    Assessment,
    Criterion,
    LotStage,
    Plan,
    Stage,
    assess,
    consumer_risk,
    within_limit,
)
from plancatalog.values.json import Json
from plancatalog.values.results import Counts
from plancatalog.values.tables import TableIdentity, criterion_from, criterion_json

Verdict = Literal["accepted", "rejected"]

SchemeIdentity = TableIdentity

_FURTHEST_SEARCH = 2_000  # A plan that far from the prescribed one is near to nothing.


@dataclass(frozen=True, kw_only=True)
class PlanChoice:
    """What a caller asks of the catalogue."""

    criterion: Criterion
    spares: int = 0
    acceptance_number: int | None = None
    table: str | None = None
    max_stages: int = 1
    quality_percent: Decimal | None = None
    test_cost: Decimal = Decimal(1)


@dataclass(frozen=True)
class Decision:
    stage: int
    """From 1: the stage that gave the verdict, or else the one whose results are due."""
    verdict: Verdict | None = None
    outstanding: int = 0
    is_held_back: bool = False
    """The plan's rule would accept, but the risk is above the limit."""

    @property
    def is_hopeless(self) -> bool:
        """No further test can lead to an acceptance."""
        return self.verdict == "rejected" or (self.is_held_back and not self.outstanding)


@dataclass(frozen=True, kw_only=True)
class SamplingPlan:
    criterion: Criterion
    table: TableIdentity
    notation: str
    lot_size: int
    stages: tuple[LotStage, ...]
    scheme: SchemeIdentity | None = None
    prescribed_by: str = ""
    """The rule that lays the plan down, whether or not it holds."""

    @classmethod
    def for_lot(
        cls, plan: Plan, *, criterion: Criterion, table: TableIdentity, lot_size: int, spares: int
    ) -> Self:
        """Quicker than `of`, which takes the whole-lot risk too. All spares go with stage 1."""
        size = lot_size - spares
        stages: list[LotStage] = []
        for stage in plan.stages:
            sample_size, allowed = stage.sample_size(size), stage.acceptance_number
            risk = None
            if allowed is not None:
                risk = consumer_risk(
                    criterion, lot_size=size, sample_size=sample_size, nonconforming=allowed
                )
            own_spares = 0 if stages else spares
            stages.append(
                LotStage(
                    sample_size,
                    own_spares,
                    allowed,
                    stage.rejection_number,
                    size - sample_size,
                    risk,
                )
            )
        return cls(
            criterion=criterion,
            table=table,
            notation=str(plan),
            lot_size=lot_size,
            stages=tuple(stages),
        )

    @classmethod
    def of(cls, assessment: Assessment, table: TableIdentity) -> Self:
        return cls(
            criterion=assessment.criterion,
            table=table,
            notation=assessment.notation,
            lot_size=assessment.lot_size,
            stages=assessment.stages,
        )

    @property
    def first_stage(self) -> LotStage:
        return self.stages[0]

    @property
    def has_stages(self) -> bool:
        return len(self.stages) > 1

    @property
    def consumer_risk(self) -> float:
        """That of the worst stage."""
        return max(stage.consumer_risk or 0.0 for stage in self.stages)

    @property
    def is_within_limit(self) -> bool:
        return self.consumer_risk <= self.criterion.risk_limit

    def own_sample_size(self, number: int) -> int:
        """The items that a stage tests beyond the earlier ones. Stages count from 1."""
        before = self.stages[number - 2].sample_size if number > 1 else 0
        return self.stages[number - 1].sample_size - before

    def removed_by(self, number: int) -> int:
        """The samples and spares of the stages up to this one."""
        return self.lot_size - self.stages[number - 1].remaining_size if number else 0

    def stage_with_spares_for(self, number: int) -> int:
        """A stage with no spares of its own uses what is left of the first stage's."""
        return number if self.stages[number - 1].spares else 1

    def assessed(
        self, quality_percent: Decimal | None = None, test_cost: Decimal = Decimal(1)
    ) -> Assessment:
        return assess(
            self.criterion,
            self.notation,
            lot_size=self.lot_size,
            spares=[stage.spares for stage in self.stages],
            quality_percent=quality_percent,
            test_cost=test_cost,
        )

    def nearest_safe_plan(self) -> str | None:
        """With the same Ac and Re, and the least change to each sample, the plan that holds."""
        stages: list[Stage] = []
        for stage in self.stages:
            size = self._nearest_safe_size(stage, above=stages[-1].size if stages else 0)
            if size is None:
                return None
            stages.append(Stage("sample", size, stage.acceptance_number, stage.rejection_number))
        return str(Plan.of(stages))

    def _nearest_safe_size(self, stage: LotStage, *, above: int) -> int | None:
        allowed, available = stage.acceptance_number, stage.sample_size + stage.remaining_size
        # Not bisectable: at a fixed lot size the risk jumps up as the sample grows.
        for distance in range(min(available, _FURTHEST_SEARCH)):
            for size in (stage.sample_size + distance, stage.sample_size - distance):
                if max(above, allowed or 0) < size < available and (
                    allowed is None
                    or within_limit(
                        self.criterion, lot_size=available, sample_size=size, nonconforming=allowed
                    )
                ):
                    return size
        return None

    def decide(self, found: Sequence[Counts]) -> Decision:
        """`found` has the own counts of each stage that was reached."""
        total = Counts()
        for number, (stage, counts) in enumerate(zip_longest(self.stages, found), start=1):
            total += counts or Counts()
            if total.nonconforming >= stage.rejection_number:
                return Decision(number, "rejected")
            # Not "at least": one more item tested leaves a smaller lot, which can triple the risk.
            if total.tested != stage.sample_size:
                return Decision(number, outstanding=stage.sample_size - total.tested)
            allowed = stage.acceptance_number
            if allowed is not None and total.nonconforming <= allowed:
                return self._accept_unless_too_risky(number, found)
        raise ValueError(f"The last stage of {self.notation} does not decide.")

    def _accept_unless_too_risky(self, number: int, found: Sequence[Counts]) -> Decision:
        """A correction can make a stage needless that was drawn already. Its items are gone and
        its results known, so the table's check no longer vouches for the acceptance."""
        needs_checking = number < len(found) and not self.prescribed_by
        if needs_checking and self.risk_after(found, "accepted") > self.criterion.risk_limit:
            untested = self.stages[len(found) - 1].sample_size - Counts.total(found).tested
            return Decision(len(found), outstanding=untested, is_held_back=True)
        return Decision(number, "accepted")

    def remaining_after(self, found: Sequence[Counts], verdict: Verdict) -> int:
        """An acceptance covers nothing that was drawn. A rejection covers what was not tested."""
        reached = self.stages[: len(found)]
        if verdict == "accepted":
            return reached[-1].remaining_size
        return self.lot_size - sum(stage.spares for stage in reached) - Counts.total(found).tested

    def risk_after(self, found: Sequence[Counts], verdict: Verdict) -> float:
        """From all that was tested and removed, even in a stage that proved needless."""
        total = Counts.total(found)
        return consumer_risk(
            self.criterion,
            lot_size=total.tested + self.remaining_after(found, verdict),
            sample_size=total.tested,
            nonconforming=total.nonconforming,
        )

    def as_json(self) -> Json:
        """As evidence holds it. A plan of one stage needs only the fields of format 1."""
        stages = {"stages": self._stages_json()} if self.has_stages else {}
        return {**self.request_json(), **self._summary_json(), **stages, **self._origin_json()}

    def request_json(self) -> Json:
        """What all plans that answer one request have in common."""
        return {
            **criterion_json(self.criterion),
            "lot_size": self.lot_size,
            "spares": self.first_stage.spares,
        }

    def offer_json(self) -> Json:
        """What sets it apart from another table's plan for the same lot."""
        return {
            **self._summary_json(),
            "within_limit": self.is_within_limit,
            "stages": self._stages_json(),
            **self._origin_json(),
            **({} if self.is_within_limit else {"nearest_safe_plan": self.nearest_safe_plan()}),
        }

    def _origin_json(self) -> Json:
        if self.scheme is None:
            return {}
        return {"scheme": self.scheme, "prescribed_by": self.prescribed_by}

    def _summary_json(self) -> Json:
        first = self.first_stage
        return {
            "notation": self.notation,
            "sample_size": first.sample_size,
            "acceptance_number": first.acceptance_number,
            "remaining_size": first.remaining_size,
            "consumer_risk": self.consumer_risk,
            "table": self.table,
        }

    def _stages_json(self) -> list[Json]:
        return [dict(vars(stage)) for stage in self.stages]

    @classmethod
    def from_json(cls, values: Mapping[str, Any]) -> Self:
        if "stages" in values:
            stages = [LotStage(**stage) for stage in values["stages"]]
        else:
            allowed = values["acceptance_number"]
            sizes = {key: values[key] for key in ("sample_size", "spares", "remaining_size")}
            stages = [
                LotStage(
                    acceptance_number=allowed,
                    rejection_number=allowed + 1,
                    consumer_risk=values["consumer_risk"],
                    **sizes,
                )
            ]
        return cls(
            criterion=criterion_from(values),
            table=values["table"],
            notation=values["notation"],
            lot_size=values["lot_size"],
            stages=tuple(stages),
            scheme=values.get("scheme"),
            prescribed_by=values.get("prescribed_by", ""),
        )
