"""Why a table could not be built. A code and its values are stored, and worded when shown."""

from decimal import Decimal
from string import Formatter
from typing import NamedTuple

from compute import InvalidArgument
from plancatalog.language import Message
from plancatalog.values.json import Json

# For each code: the option that `tabulate` refuses, and a sentence with the values that it gives.
_IMPOSSIBLE = {
    "plans_begin_later": (
        "last",
        Message(
            "No lot size up to {last} has a plan with acceptance number {number} that leaves "
            "{remaining} or more items. Plans begin at {nearest}."
        ),
    ),
    "no_plan_at_any_size": (
        "last",
        Message(
            "No lot size up to {last} has a plan with acceptance number {number} that leaves "
            "{remaining} or more items. Nor has any up to {most}."
        ),
    ),
    "no_plan_within_both_limits": (
        "last",
        Message(
            "No lot size up to {last} has a plan that keeps both risks within their limits and "
            "leaves {remaining} or more items. Raise the last lot size."
        ),
    ),
    "excess_too_small": (
        "max_excess",
        Message(
            "With these row starts, some lot tests {least} items beyond its minimal plan, but "
            "only {given} are allowed. Allow more excess, or add row starts."
        ),
    ),
    "rows_and_excess_conflict": (
        "max_rows",
        Message(
            "A limit of {max_rows} on the rows and one of {max_excess} on the excess cannot both "
            "be met. The nearest possible: raise the first to {rows}, or the second to {least}."
        ),
    ),
    "too_few_rows": (
        "max_rows",
        Message(
            "With a limit of {max_rows} on the rows, no table was found that meets the demands "
            "from lot size {start} on. Allow more rows, raise the first lot size, or lower the "
            "least acceptance."
        ),
    ),
    "row_too_wide": (
        "row_starts",
        Message(
            "No one plan was found that meets the demands from lot size {first} to {last}. "
            "Divide that range with a further row start, or lower the least acceptance."
        ),
    ),
    "acceptance_too_high": (
        "acceptance_percent",
        Message(
            "No plan within both limits accepts {acceptance} % of the lots with {quality} % "
            "nonconforming. Lower the least acceptance, or leave it out."
        ),
    ),
    "whole_lot_limit_too_low": (
        "whole_lot_risk_percent",
        Message(
            "Some plans hold, but none keeps the whole-lot risk within {limit} %. "
            "Raise the whole-lot limit; 100 lifts it."
        ),
    ),
}
_SENTENCES = {code: sentence for code, (_, sentence) in _IMPOSSIBLE.items()} | {
    "impossible_option": Message("No table meets these options. Change {option}."),
    "worker_stopped": Message(
        "The worker stopped {attempts} times before it had finished. It may lack memory."
    ),
    "crashed": Message("The computation failed with {error}: {detail}"),
}
_DECIMALS = ("acceptance", "quality", "limit")


class Failure(NamedTuple):
    code: str
    values: Json


def failure_of(error: Exception) -> Failure:
    if not isinstance(error, InvalidArgument):
        return Failure("crashed", {"error": type(error).__name__, "detail": str(error)})
    values = {k: str(v) if k in _DECIMALS else v for k, v in error.values.items()}
    for code, (option, sentence) in _IMPOSSIBLE.items():
        names = {name for _, name, _, _ in Formatter().parse(sentence.template) if name}
        if (option, names) == (error.argument, set(values)):
            return Failure(code, values)
    return Failure("impossible_option", {"option": error.argument})


def failure_in_words(reason: str, values: Json | None) -> Message | str:
    """Release 1.0.0 stored a finished sentence as the reason, and no values."""
    if values is None:
        return reason
    typed = {k: Decimal(v) if k in _DECIMALS else v for k, v in values.items()}
    return _SENTENCES[reason].with_values(**typed)
