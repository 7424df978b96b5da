"""What the laboratory found, as counts or for each item, and how that is entered on a lot."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from plancatalog.lots.models import DrawnItem, ItemRole, Lot
from plancatalog.refusals import Invalid, Refused


@dataclass(frozen=True)
class Counts:
    tested: int
    nonconforming: int


ItemResults = Mapping[str, bool]
"""Whether each item conforms, by its normalized identifier."""

Findings = Counts | ItemResults


def enter_counts(lot: Lot, counts: Counts) -> None:
    if lot.is_drawn:
        raise Refused(
            "item_results_needed",
            f"The sample of lot {lot} was drawn here. Give each item's result.",
        )
    if counts.nonconforming > counts.tested:
        raise Invalid("nonconforming", f"At most the {counts.tested} tested can be nonconforming.")
    if counts.tested > lot.application.sample_size:
        raise wrong_sample_size(lot, counts.tested)
    lot.tested, lot.nonconforming = counts.tested, counts.nonconforming


def wrong_sample_size(lot: Lot, tested: int) -> Invalid:
    size = lot.application.sample_size
    why = (
        "Testing more leaves a smaller lot, whose risk can be higher."
        if tested > size
        else "Finish the tests, or close the lot as incomplete."
    )
    return Invalid(
        "tested",
        f"The plan's risk holds for exactly {size} tested items, not {tested}. {why}",
        "wrong_sample_size",
    )


def sample_of(lot: Lot) -> dict[str, DrawnItem]:
    if not lot.is_drawn:
        raise Refused(
            "draw_needed",
            f"Lot {lot} has no drawn sample. Draw it first, or give results as counts.",
        )
    return {item.identifier: item for item in lot.drawn_items.filter(role=ItemRole.SAMPLE)}


def recorded_results(lot: Lot, identifiers: Collection[str]) -> dict[str, bool | None]:
    """The present result of each of these items, all of which must be in the sample."""
    sample = sample_of(lot)
    if outside := [identifier for identifier in identifiers if identifier not in sample]:
        raise Invalid(
            "items",
            f"Not in the sample of lot {lot}: {', '.join(outside[:10])}. "
            "A spare counts only once it has replaced an item.",
            "not_in_sample",
        )
    return {identifier: sample[identifier].conforming for identifier in identifiers}


def enter_item_results(lot: Lot, results: Mapping[str, bool | None]) -> None:
    """A result of None strikes one out that was entered for an untested item."""
    sample = sample_of(lot)
    for identifier, conforming in results.items():
        sample[identifier].conforming = conforming
    changed = [sample[identifier] for identifier in results]
    DrawnItem.objects.bulk_update(changed, ["conforming"], batch_size=500)
    outcomes = [item.conforming for item in sample.values() if item.conforming is not None]
    lot.tested, lot.nonconforming = len(outcomes), outcomes.count(False)
