"""The steps of a lot, and when each may be taken. Services, admin and API all ask here.

registered → planned → (drawn) → accepted | rejected | incomplete, or cancelled
"""

from collections.abc import Callable
from enum import StrEnum

from plancatalog.language import Message
from plancatalog.lots.models import OPEN, Lot, LotState
from plancatalog.tables.models import TableState
from plancatalog.values import terms
from plancatalog.values.refusals import Refused

_BEING_TESTED = (LotState.PLANNED, LotState.DRAWN)


class Step(StrEnum):
    """Each is named like its route, if it has one of its own."""

    DESCRIBE = "description"
    LIST = "items"
    PLAN = "plan"
    DRAW = "draw"
    REPLACE = "replacements"
    RESULTS = "results"
    CORRECT = "corrections"
    CLOSE = "close"
    CANCEL = "cancel"
    NEXT_PERIOD = "next_period"


def require_step(lot: Lot, step: Step) -> None:
    if refusal := _OBSTACLES[step](lot):
        raise refusal


def allows(lot: Lot, step: Step) -> bool:
    """As far as the lot itself goes. What is sent, and its meters' history, may yet rule it out."""
    return _OBSTACLES[step](lot) is None


def possible_steps(lot: Lot) -> list[Step]:
    return [step for step in Step if allows(lot, step)]


def next_step(lot: Lot) -> Step | None:
    """The step that leads on to a verdict."""
    if lot.is_planned and lot.applied_plan.table.state == TableState.WITHDRAWN:
        return None  # Whether to cancel, close or still reject is for the inspector to weigh.
    if lot.state in _BEING_TESTED and not lot.decision.outstanding:
        return None  # All is tested, and the risk is too high to accept.
    if lot.state in _BEING_TESTED and _next_stage_is_due(lot):
        return Step.DRAW
    onward = (Step.PLAN, Step.LIST, Step.DRAW, Step.RESULTS)
    return next((step for step in onward if allows(lot, step)), None)


def pending_correction_refusal(lot: Lot) -> Refused | None:
    if not lot.has_pending_correction:
        return None
    return Refused(
        "correction_pending",
        Message("Lot {lot} has a correction that must first be confirmed or declined.", lot=lot),
    )


def _refusal(lot: Lot, sentence: Message, code: str = "wrong_state") -> Refused:
    return Refused(code, sentence.with_values(lot=lot, state=terms.LOT_STATES[lot.state]))


def _to_describe(lot: Lot) -> Refused | None:
    if lot.state == LotState.REGISTERED:
        return None
    return _refusal(
        lot,
        Message(
            "Lot {lot} is {state}. Its description can be corrected only until a plan is applied."
        ),
    )


def _to_list(lot: Lot) -> Refused | None:
    if lot.state == LotState.REGISTERED:
        return None
    return _refusal(
        lot,
        Message("Lot {lot} is {state}. Its list can be changed only until a plan is applied."),
    )


def _to_plan(lot: Lot) -> Refused | None:
    if lot.is_planned:
        return _refusal(lot, Message("Lot {lot} has its plan, and a plan is never changed."))
    if lot.state != LotState.REGISTERED:
        return _refusal(lot, Message("Lot {lot} is {state}, so no plan can be applied to it."))
    if lot.lot_size is None:
        sentence = Message("Lot {lot} has no size yet. Upload its list first.")
        return _refusal(lot, sentence, "size_unknown")
    return None


def _to_draw(lot: Lot) -> Refused | None:
    if lot.is_drawn:
        return _to_draw_again(lot)
    if lot.state != LotState.PLANNED:
        return _refusal(
            lot, Message("Lot {lot} is {state}. A sample is drawn only from a planned lot.")
        )
    if not lot.items_digest:
        sentence = Message(
            "Lot {lot} was planned by its size alone, so there is no list to draw from."
        )
        return _refusal(lot, sentence, "no_items")
    if lot.testing_started:
        return _refusal(lot, Message("Lot {lot} already has results as counts."), "testing_started")
    return None


def _to_draw_again(lot: Lot) -> Refused | None:
    if not lot.plan.has_stages:
        return _refusal(lot, Message("The sample of lot {lot} is drawn, and that happens once."))
    if lot.state != LotState.DRAWN:
        return _refusal(lot, Message("Lot {lot} is {state}, so no further stage is drawn."))
    if not _next_stage_is_due(lot):
        return _refusal(
            lot,
            Message(
                "No further stage of lot {lot} is due. One is drawn only when the stage before "
                "has all its results, and they decide nothing."
            ),
        )
    return pending_correction_refusal(lot)


def _next_stage_is_due(lot: Lot) -> bool:
    return lot.is_drawn and lot.decision.stage > lot.drawn_stages


def _to_replace(lot: Lot) -> Refused | None:
    if lot.state != LotState.DRAWN:
        return _refusal(
            lot,
            Message("Lot {lot} is {state}. An item is replaced between the draw and the results."),
        )
    if lot.tested_stages == lot.drawn_stages:
        sentence = Message("Lot {lot} has results, so its sample can no longer change.")
        return _refusal(lot, sentence, "testing_started")
    source = lot.plan.stage_with_spares_for(lot.stage)
    if sum(lot.replacement_counts[source - 1 :]) == lot.plan.stages[source - 1].spares:
        sentence = Message(
            "Lot {lot} has no spare left. If the sample cannot be tested, close it as incomplete."
        )
        return _refusal(lot, sentence, "no_spare_left")
    return None


def _to_record_results(lot: Lot) -> Refused | None:
    if lot.verdict:
        return _refusal(
            lot, Message("Lot {lot} is {state}. Only a correction can add to its results.")
        )
    if lot.state not in _BEING_TESTED:
        return _refusal(
            lot, Message("Lot {lot} is {state}. Only an open lot with a plan takes results.")
        )
    return scheme_draw_refusal(lot)


def scheme_draw_refusal(lot: Lot) -> Refused | None:
    if lot.scheme and lot.items_digest and not lot.is_drawn:
        sentence = Message("Lot {lot} is under a scheme, so its sample must be drawn here first.")
        return _refusal(lot, sentence, "draw_needed")
    return None


def _to_correct(lot: Lot) -> Refused | None:
    if refusal := pending_correction_refusal(lot):
        return refusal
    if not lot.tested:
        return _refusal(lot, Message("Lot {lot} has no results yet."), "nothing_to_correct")
    return None


def _to_close(lot: Lot) -> Refused | None:
    if lot.state in _BEING_TESTED:
        return None
    return _refusal(
        lot,
        Message("Lot {lot} is {state}. Only an open lot with a plan can be closed as incomplete."),
    )


def _to_cancel(lot: Lot) -> Refused | None:
    if lot.state not in OPEN:
        return _refusal(lot, Message("Lot {lot} is {state}. Only an open lot can be cancelled."))
    if lot.testing_started:
        sentence = Message("Lot {lot} has results. Close it as incomplete instead.")
        return _refusal(lot, sentence, "testing_started")
    return None


def _to_start_next_period(lot: Lot) -> Refused | None:
    if lot.state != LotState.ACCEPTED:
        return _refusal(
            lot, Message("Lot {lot} is {state}. Only an accepted lot has a next period.")
        )
    if not lot.is_drawn:
        sentence = Message(
            "The sample of lot {lot} was not drawn here, so it is not known which items remain. "
            "Register a new lot and upload its list."
        )
        return _refusal(lot, sentence, "remainder_unknown")
    return pending_correction_refusal(lot)


_OBSTACLES: dict[Step, Callable[[Lot], Refused | None]] = {
    Step.DESCRIBE: _to_describe,
    Step.LIST: _to_list,
    Step.PLAN: _to_plan,
    Step.DRAW: _to_draw,
    Step.REPLACE: _to_replace,
    Step.RESULTS: _to_record_results,
    Step.CORRECT: _to_correct,
    Step.CLOSE: _to_close,
    Step.CANCEL: _to_cancel,
    Step.NEXT_PERIOD: _to_start_next_period,
}
