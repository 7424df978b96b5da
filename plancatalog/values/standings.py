"""Each extension counts the same readings against its own limits."""

from collections.abc import Sequence
from typing import NamedTuple

from plancatalog.values.plans import Decision, SamplingPlan
from plancatalog.values.results import Counts, ItemResult
from plancatalog.values.schemes import Extension, SchemeRules


class Standing(NamedTuple):
    extension: Extension
    found: list[Counts]
    decision: Decision


def standings(
    plan: SamplingPlan, rules: SchemeRules, results_by_stage: Sequence[Sequence[ItemResult]]
) -> list[Standing]:
    """The longest extension comes first."""
    longest_first = []
    for extension in rules.longest_first:
        found = [
            Counts.of(rules.conforms(result, extension) for result in results)
            for results in results_by_stage
        ]
        longest_first.append(Standing(extension, found, plan.decide(found)))
    return longest_first


def followed(longest_first: Sequence[Standing]) -> Standing:
    """The longest that can still be granted. The lot is rejected only when all are."""
    hopeful = (standing for standing in longest_first if not standing.decision.is_hopeless)
    return next(hopeful, longest_first[-1])
