"""From each item's readings to the lot's counts, under the extension that is followed."""

from collections.abc import Iterator, Sequence

from plancatalog.language import Message, shortened
from plancatalog.lots.models import DrawnItem, ItemRole, Lot
from plancatalog.values.measurements import faults_of
from plancatalog.values.refusals import Invalid
from plancatalog.values.results import ItemResult
from plancatalog.values.standings import Standing, followed, standings


def require_judgeable(lot: Lot, results: Sequence[ItemResult]) -> None:
    for result in results:
        for code, message in faults_of(result, lot.rules.test_points):
            raise Invalid("items", message, code)


def warnings_about(lot: Lot, results: Sequence[ItemResult]) -> Iterator[Message]:
    strictest = lot.rules.longest_first[0]
    overruled = [
        result.identifier
        for result in results
        if result.conforming and not lot.rules.conforms(result, strictest)
    ]
    if overruled:
        yield Message(
            "The laboratory passed these meters, but they fail by the scheme's rules: {meters}.",
            meters=shortened(overruled),
        )


def standings_of(lot: Lot) -> list[Standing]:
    if lot.is_drawn:
        return _standings(lot, list(lot.drawn_items.filter(role=ItemRole.SAMPLE)))
    return [Standing(lot.rules.longest_first[0], lot.stage_counts, lot.decision)]


def _standings(lot: Lot, sample: Sequence[DrawnItem]) -> list[Standing]:
    by_stage = [
        [item.result for item in sample if item.stage == stage]
        for stage in range(1, lot.drawn_stages + 1)
    ]
    return standings(lot.plan, lot.rules, by_stage)


def judge_sample(lot: Lot, sample: Sequence[DrawnItem]) -> None:
    """Sets each item's outcome, the lot's counts and its extension. Saves nothing."""
    standing = followed(_standings(lot, sample))
    lot.extension_years = standing.extension.years
    for item in sample:
        item.conforming = lot.rules.conforms(item.result, standing.extension)
    for stage, counts in enumerate(standing.found, start=1):
        lot.set_stage_counts(stage, counts)
        if counts.tested:
            lot.tested_stages = max(lot.tested_stages, stage)
