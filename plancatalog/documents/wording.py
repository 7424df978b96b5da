"""Plans and risks in plain words, the same on paper and on screen."""

from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import Any

ASSUMPTIONS = (
    "The sample is a simple random sample of the lot, and each test result is right.",
    "The sample and all spares leave the lot for good. The risk is about the items that remain.",
    "An item's replacement with a spare has nothing to do with whether it conforms.",
    "Before sampling, the number of nonconforming items is taken to follow a beta-binomial prior "
    "with the stated a and b. With a = b = 1, every number is equally likely.",
    "The risk holds for exactly the planned sample. Testing more items can raise it.",
    "The risk describes the lot at the time of testing. It says nothing of later wear.",
)

METHOD = (
    "The method is that of H. Bernburg and K. Klauenberg, “Plans for acceptance sampling by "
    "attributes when observations are destructive”, arXiv 2508.05131. These plans are not part of "
    "any standard. Whether they may be used is each authority's decision."
)


def percent(risk: float, limit_percent: Decimal | str) -> str:
    """Two or three digits, and more where rounding would hide which side of the limit it is on."""
    value = risk * 100
    if value < 0.001:
        return "less than 0.001 %"
    if value > 99.9:
        return "more than 99.9 %"
    limit = float(limit_percent)
    side = _side(risk, float(Decimal(limit_percent) / 100))
    least = 1 if value >= 1 else 2 if value >= 0.1 else 4
    for decimals in range(least, 15):
        if _side(round(value, decimals), limit) == side:
            break
    return f"{value:.{decimals}f} %"


def _side(value: float, limit: float) -> int:
    return (value > limit) - (value < limit)


def moment(timestamp: str) -> str:
    return f"{datetime.fromisoformat(timestamp):%Y-%m-%d %H:%M} UTC"


def acceptance_rule(acceptance_number: int) -> str:
    if acceptance_number == 0:
        return "Accept if none fails."
    return f"Accept if at most {acceptance_number} {'fails' if acceptance_number == 1 else 'fail'}."


def risk_sentence(remaining: int, lq_percent: str, risk: float, limit_percent: str) -> str:
    return (
        f"{remaining:,} {'remains' if remaining == 1 else 'remain'}, and the risk that "
        f"{lq_percent} % or more of them are nonconforming is {percent(risk, limit_percent)}."
    )


def plan_in_words(plan: Mapping[str, Any]) -> str:
    """`plan` is a lookup's answer or an applied plan, as JSON."""
    spares = f", and set {plan['spares']:,} more aside as spares" if plan["spares"] else ""
    risk = risk_sentence(
        plan["remaining_size"],
        plan["lq_percent"],
        plan["consumer_risk"],
        plan["risk_limit_percent"],
    )
    return (
        f"Test exactly {plan['sample_size']:,} of the {plan['lot_size']:,}{spares}. "
        f"{acceptance_rule(plan['acceptance_number'])} {risk}"
    )
