"""The checker's own account of a plan's rule. It shares none with the services on purpose, so that
a fault in either shows."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from compute import consumer_risk
from plancatalog.evidence.unsound import require, require_same
from plancatalog.language import Message
from plancatalog.values.json import Json
from plancatalog.values.tables import criterion_from


class Due(NamedTuple):
    stage: int
    verdict: str | None = None
    is_hopeless: bool = False


def stages_of(plan: Json) -> list[Json]:
    """Format 1 has one stage, in the plan's own fields."""
    return plan.get("stages") or [plan | {"rejection_number": plan["acceptance_number"] + 1}]


def totals(found: Sequence[Json]) -> Json:
    return {key: sum(counts[key] for counts in found) for key in ("tested", "nonconforming")}


def what_is_due(plan: Json, found: Sequence[Json]) -> Due:
    """`found` has the own counts of each stage that was reached."""
    for number, stage in enumerate(stages_of(plan), start=1):
        so_far, allowed = totals(found[:number]), stage["acceptance_number"]
        if so_far["nonconforming"] >= stage["rejection_number"]:
            return Due(number, "rejected", is_hopeless=True)
        if so_far["tested"] != stage["sample_size"]:
            break
        if allowed is not None and so_far["nonconforming"] <= allowed:
            went_further = len(found) > number and not plan.get("prescribed_by")
            if went_further and risk_of(plan, found, "accepted") > criterion_from(plan).risk_limit:
                all_tested = (
                    totals(found)["tested"] == stages_of(plan)[len(found) - 1]["sample_size"]
                )
                return Due(len(found), is_hopeless=all_tested)
            return Due(number, "accepted")
    return Due(number)


def risk_of(plan: Json, found: Sequence[Json], verdict: str) -> float:
    reached, counts = stages_of(plan)[: len(found)], totals(found)
    untested = sum(stage["spares"] for stage in reached)
    if verdict == "accepted":
        untested += reached[-1]["sample_size"] - counts["tested"]
    return consumer_risk(
        criterion_from(plan),
        lot_size=plan["lot_size"],
        sample_size=counts["tested"],
        nonconforming=counts["nonconforming"],
        spares=untested,
    )


class Samples:
    """Each stage's sample, as its draw and its replacements leave it."""

    def __init__(self) -> None:
        self.stages = 0
        self.stage_of: dict[str, int] = {}
        self.replacement_counts: list[int] = []
        self._unused_spares: list[list[str]] = []

    def add_draw(self, draw: Json) -> None:
        self.stages += 1
        self.stage_of |= dict.fromkeys(draw["sample"], self.stages)
        self.replacement_counts.append(0)
        uses_the_first_stages = self.stages > 1 and not draw["spares"]
        spares = self._unused_spares[0] if uses_the_first_stages else list(draw["spares"])
        self._unused_spares.append(spares)

    def replace(self, replacement: Json) -> int:
        """Gives the stage whose sample has changed."""
        item = replacement["identifier"]
        require(
            item in self.stage_of,
            Message("{item} was replaced, but was not in the sample.", item=item),
        )
        stage = self.stage_of.pop(item)
        spares = self._unused_spares[stage - 1]
        differs = Message("The spare for {field} is {stated}, but the next one is {expected}.")
        require_same(item, replacement["replacement"], spares.pop(0) if spares else None, differs)
        self.stage_of[replacement["replacement"]] = stage
        self.replacement_counts[stage - 1] += 1
        return stage

    def counts(self, results: Mapping[str, object]) -> list[Json]:
        found = [{"tested": 0, "nonconforming": 0} for _ in range(self.stages)]
        for item, conforming in results.items():
            require(
                isinstance(conforming, bool),
                Message("The result of {item} is not true or false.", item=item),
            )
            require(
                item in self.stage_of,
                Message("{item} has a result, but is not in the sample.", item=item),
            )
            found[self.stage_of[item] - 1]["tested"] += 1
            found[self.stage_of[item] - 1]["nonconforming"] += not conforming
        return found


def draws_in(dossier: Json) -> list[Json]:
    return [dossier["draw"], *dossier.get("later_draws", ())] if dossier["draw"] else []


def samples_in(dossier: Json) -> Samples:
    samples = Samples()
    for draw in draws_in(dossier):
        samples.add_draw(draw)
    for replacement in dossier["replacements"]:
        samples.replace(replacement)
    return samples
