"""Recording what the laboratory found. The verdict follows as soon as the plan gives one."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any
from uuid import UUID

from django.db import transaction

from plancatalog.accounts.models import User
from plancatalog.audit.models import Entry
from plancatalog.documents.reading import ResultList, read_results
from plancatalog.documents.wording import RISK_TOO_HIGH
from plancatalog.language import Message, shortened
from plancatalog.lots import dates, events, judging, outcomes
from plancatalog.lots.access import locked_lot
from plancatalog.lots.history import rules
from plancatalog.lots.items import identifiers_of
from plancatalog.lots.models import DrawnItem, ItemRole, Lot
from plancatalog.lots.steps import Step, pending_correction_refusal, require_step
from plancatalog.values import terms
from plancatalog.values.json import day_json
from plancatalog.values.refusals import Invalid, Refused, required_text
from plancatalog.values.results import Counts, ItemResult, Results, measurements_json


@dataclass(frozen=True)
class Recorded:
    lot: Lot
    entry: Entry
    warnings: list[Message]


@transaction.atomic
def record_results(
    *,
    lot_id: UUID,
    results: Results,
    valid_until: date | None = None,
    tested_on: date | None = None,
    inspector: User,
) -> Recorded:
    lot = locked_lot(lot_id, inspector, for_step=Step.RESULTS)
    if valid_until:
        dates.require_usable_validity(lot, valid_until)
    stage = lot.decision.stage
    entry, warnings = _add_results(lot, results, inspector, tested_on)
    verdict = lot.decision.verdict
    stage_ends_at = lot.plan.stages[stage - 1].sample_size
    if verdict is None and isinstance(results, Counts) and results.tested != stage_ends_at:
        raise _wrong_sample_size(lot, stage, results.tested)
    if verdict == "accepted":
        _require_acceptable(lot)
    elif valid_until:
        warnings.append(Message("valid_until was not recorded, because the lot is not accepted."))
    if lot.decision.is_held_back:
        warnings.append(RISK_TOO_HIGH)
    if verdict:
        entry = outcomes.decide(lot, verdict, valid_until, inspector)
        rules.flag_second_chances(lot, inspector)
    return Recorded(lot, entry, warnings)


def foresee_results(
    lot: Lot, results: Sequence[ItemResult], tested_on: date | None
) -> list[Message]:
    """Refuses and warns as `record_results` would. Only this object changes, and no record."""
    require_step(lot, Step.RESULTS)
    _day, warnings = dates.enter_test_day(lot, tested_on)
    new, sample = _new_results(lot, results), sample_of(lot)
    for result in new:
        sample[result.identifier].enter(result)
    judging.judge_sample(lot, list(sample.values()))
    if lot.decision.verdict == "accepted":
        _require_acceptable(lot, locking=False)  # A preview must keep no one waiting.
    return [*warnings, *judging.warnings_about(lot, new)]


def _require_acceptable(lot: Lot, *, locking: bool = True) -> None:
    if refusal := pending_correction_refusal(lot):
        raise refusal
    outcomes.require_table_stands(lot, locking=locking)


@transaction.atomic
def close_lot(
    *,
    lot_id: UUID,
    reason: str,
    results: Results | None = None,
    tested_on: date | None = None,
    inspector: User,
) -> Lot:
    """Close as incomplete. `results` keeps last ones that cannot lead to a verdict."""
    lot = locked_lot(lot_id, inspector, for_step=Step.CLOSE)
    if results:
        require_step(lot, Step.RESULTS)
        _add_results(lot, results, inspector, tested_on)
    elif tested_on:
        raise Invalid("tested_on", Message("The day of a test is given only with its results."))
    verdict = lot.decision.verdict
    if verdict == "rejected" or (verdict and not outcomes.table_is_withdrawn(lot)):
        raise Refused(
            "verdict_due",
            Message(
                "With these results lot {lot} is {verdict}. Record them as results.",
                lot=lot,
                verdict=terms.LOT_STATES[verdict],
            ),
        )
    outcomes.close_as_incomplete(lot, inspector, reason=required_text("reason", reason))
    rules.flag_second_chances(lot, inspector)
    return lot


def read_result_file(
    lot: Lot, content: bytes, *, for_step: Step = Step.RESULTS, **options: Any
) -> ResultList:
    require_step(lot, for_step)
    return read_results(
        content,
        sample=sample_of(lot),
        lot_identifiers=lambda: identifiers_of(lot),
        rules=lot.rules,
        spares=set(
            lot.drawn_items.exclude(role=ItemRole.SAMPLE).values_list("identifier", flat=True)
        ),
        **options,
    )


def unrecorded(lot: Lot, results: Sequence[ItemResult]) -> list[ItemResult]:
    """Those that say something other than the record does."""
    known = recorded_results(lot, [result.identifier for result in results])
    return [new for new, old in zip(results, known, strict=True) if not old.says_the_same_as(new)]


def _add_results(
    lot: Lot, results: Results, inspector: User, tested_on: date | None
) -> tuple[Entry, list[Message]]:
    """Add to what is recorded. Only a correction may contradict it."""
    new: list[ItemResult] = []
    tested_on, warnings = dates.enter_test_day(lot, tested_on)
    stage, outcome_of = 1, {}
    if isinstance(results, Counts):
        stage = lot.decision.stage
        _require_no_lower(counts_through(lot, stage), results)
        enter_counts(lot, results, stage)
    else:
        new = _new_results(lot, results)
        if repeated := len(results) - len(new):
            warnings.append(
                Message.plural(
                    "{count} of these results was already recorded.",
                    "{count} of these results were already recorded.",
                    count=repeated,
                )
            )
        outcome_of = enter_item_results(lot, new)
        warnings += judging.warnings_about(lot, new)
    lot.save()
    entry = events.ResultsRecorded(
        reference=lot.reference,
        tested=lot.tested,
        nonconforming=lot.nonconforming,
        items=outcome_of,
        measurements=measurements_json(new) or None,
        tested_on=day_json(tested_on),
        stage=stage,
    ).record(lot, inspector)
    return entry, warnings


def _require_no_lower(recorded: Counts, counts: Counts) -> None:
    if counts.tested < recorded.tested or counts.nonconforming < recorded.nonconforming:
        raise Refused(
            "contradicts_record",
            Message(
                "The record has {tested} tested and {nonconforming} nonconforming. To change it, "
                "propose a correction.",
                tested=recorded.tested,
                nonconforming=recorded.nonconforming,
            ),
        )


def _new_results(lot: Lot, results: Sequence[ItemResult]) -> list[ItemResult]:
    known = recorded_results(lot, [result.identifier for result in results])
    pairs = list(zip(results, known, strict=True))
    differing = [
        new.identifier for new, old in pairs if old.is_given and not old.says_the_same_as(new)
    ]
    if differing:
        raise Refused(
            "contradicts_record",
            Message(
                "The record has another result for {meters}. To change it, propose a correction.",
                meters=shortened(differing),
            ),
        )
    if new_results := [new for new, old in pairs if not old.is_given]:
        return new_results
    raise Refused("already_recorded", Message("All of these results are already recorded."))


def counts_through(lot: Lot, stage: int) -> Counts:
    return Counts.total(lot.stage_counts[:stage])


def enter_counts(lot: Lot, counts: Counts, stage: int) -> None:
    """`counts` are the totals up to the end of `stage`, as the plan's numbers are."""
    if lot.is_drawn:
        raise Refused(
            "item_results_needed",
            Message("The sample of lot {lot} was drawn here. Give each item's result.", lot=lot),
        )
    if counts.nonconforming > counts.tested:
        raise Invalid(
            "nonconforming",
            Message("At most the {tested} tested can be nonconforming.", tested=counts.tested),
        )
    before = counts_through(lot, stage - 1)
    own = counts - before
    if own.tested > lot.plan.own_sample_size(stage):
        raise _wrong_sample_size(lot, stage, counts.tested)
    if stage > 1 and not (own.tested > 0 and 0 <= own.nonconforming <= own.tested):
        raise Refused(
            "contradicts_record",
            Message(
                "The stages before stage {stage} have {tested} tested and {nonconforming} "
                "nonconforming. Give the totals of all stages so far, or correct an earlier one.",
                stage=stage,
                tested=before.tested,
                nonconforming=before.nonconforming,
            ),
        )
    lot.set_stage_counts(stage, own)
    lot.extension_years = lot.rules.longest_first[0].years
    if own.tested:
        lot.tested_stages = max(lot.tested_stages, stage)


def _wrong_sample_size(lot: Lot, stage: int, tested: int) -> Invalid:
    size = lot.plan.stages[stage - 1].sample_size
    if lot.plan.has_stages:
        sentence = Message(
            "Stage {stage} ends with exactly {size} tested items, counting those of earlier "
            "stages, and not with {tested}. Give the totals at the end of each stage in turn.",
            stage=stage,
        )
    elif tested > size:
        sentence = Message(
            "The plan's risk holds for exactly {size} tested items, not {tested}. Testing more "
            "leaves a smaller lot, whose risk can be higher."
        )
    else:
        sentence = Message(
            "The plan's risk holds for exactly {size} tested items, not {tested}. Finish the "
            "tests, or close the lot as incomplete."
        )
    return Invalid("tested", sentence.with_values(size=size, tested=tested), "wrong_sample_size")


def sample_of(lot: Lot) -> dict[str, DrawnItem]:
    if not lot.is_drawn:
        raise Refused(
            "draw_needed",
            Message(
                "Lot {lot} has no drawn sample. Draw it first, or give results as counts.", lot=lot
            ),
        )
    return {item.identifier: item for item in lot.drawn_items.filter(role=ItemRole.SAMPLE)}


def recorded_results(lot: Lot, identifiers: Collection[str]) -> list[ItemResult]:
    """The present result of each of these items, all of which must be in the sample."""
    sample = sample_of(lot)
    if outside := [identifier for identifier in identifiers if identifier not in sample]:
        raise Invalid(
            "items",
            Message(
                "These are not in the sample of lot {lot}: {meters}. A spare counts only once it "
                "has replaced an item.",
                lot=lot,
                meters=shortened(outside),
            ),
            "not_in_sample",
        )
    return [sample[identifier].result for identifier in identifiers]


def enter_item_results(lot: Lot, results: Sequence[ItemResult]) -> dict[str, bool | None]:
    """Gives whether each of them conforms. The limits that apply may change for the others too."""
    judging.require_judgeable(lot, results)
    sample = sample_of(lot)
    before = {item.pk: (item.conforming, item.measurement) for item in sample.values()}
    for result in results:
        sample[result.identifier].enter(result)
    judging.judge_sample(lot, list(sample.values()))
    changed = [i for i in sample.values() if (i.conforming, i.measurement) != before[i.pk]]
    DrawnItem.objects.bulk_create(  # Far quicker than bulk_update, which builds a CASE for each.
        changed,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=["conforming", "measurement"],
        batch_size=500,
    )
    return {result.identifier: sample[result.identifier].conforming for result in results}
