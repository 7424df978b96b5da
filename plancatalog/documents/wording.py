"""Plans and risks in plain words, the same on paper and on screen."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal

from compute import Criterion
from plancatalog.language import Message, Sentences
from plancatalog.values.json import Json
from plancatalog.values.plans import SamplingPlan, Verdict
from plancatalog.values.results import Counts

ASSUMPTIONS = (
    Message("The sample is a simple random sample of the lot, and each test result is right."),
    Message(
        "The sample and all spares leave the lot for good. The risk is about the items that remain."
    ),
    Message("An item's replacement with a spare has nothing to do with whether it conforms."),
    Message(
        "Before sampling, the number of nonconforming items is taken to follow a beta-binomial "
        "prior with the stated a and b. With a = b = 1, every number is equally likely."
    ),
    Message("The risk holds for exactly the planned sample. Testing more items can raise it."),
    Message("The risk describes the lot at the time of testing. It says nothing of later wear."),
)

METHOD = Message(
    "The method is that of H. Bernburg and K. Klauenberg, “Plans for acceptance sampling by "
    "attributes when observations are destructive”, arXiv 2508.05131. These plans are not part of "
    "any standard. Whether they may be used is each authority's decision."
)

RISK_TOO_HIGH = Message(
    "The plan's rule would accept the lot at an earlier stage. But given all that was tested and "
    "removed, the risk is above the limit, so the lot is not accepted."
)


def percent(risk: float, limit_percent: Decimal | str) -> Message:
    """Two or three digits, and more where rounding would hide which side of the limit it is on."""
    value = risk * 100
    if value < 0.001:
        return Message("less than {value} %", value=Decimal("0.001"))
    if value > 99.9:
        return Message("more than {value} %", value=Decimal("99.9"))
    limit = float(limit_percent)
    side = _side(risk, float(Decimal(limit_percent) / 100))
    least = 1 if value >= 1 else 2 if value >= 0.1 else 4
    for decimals in range(least, 15):
        if _side(round(value, decimals), limit) == side:
            break
    return Message("{value} %", value=Decimal(f"{value:.{decimals}f}"))


def _side(value: float, limit: float) -> int:
    return (value > limit) - (value < limit)


def who_and_when(entry: Json) -> Message:
    """For an audit entry, with its reason if it has one."""
    if entry["data"].get("reason"):
        sentence = Message("by {actor}, {moment}: {reason}", reason=entry["data"]["reason"])
    else:
        sentence = Message("by {actor}, {moment}")
    return sentence.with_values(actor=entry["actor"], moment=datetime.fromisoformat(entry["at"]))


def criterion_in_words(criterion: Criterion) -> Message:
    prior = criterion.prior
    if prior.a == prior.b == 1:
        words = Message("LQ {lq} %, risk limit {limit} %, uniform prior")
    else:
        words = Message(
            "LQ {lq} %, risk limit {limit} %, prior a = {a}, b = {b}", a=prior.a, b=prior.b
        )
    return words.with_values(lq=criterion.lq_percent, limit=criterion.risk_limit_percent)


def acceptance_rule(acceptance_number: int) -> Message:
    if acceptance_number == 0:
        return Message("Accept if none fails.")
    return Message.plural(
        "Accept if at most {count} fails.",
        "Accept if at most {count} fail.",
        count=acceptance_number,
    )


def risk_sentence(criterion: Criterion, remaining: int, risk: float) -> Message:
    return Message.plural(
        "{count} remains, and the risk that it is nonconforming is {risk}.",
        "{count} remain, and the risk that {lq} % or more of them are nonconforming is {risk}.",
        count=remaining,
        lq=criterion.lq_percent,
        risk=percent(risk, criterion.risk_limit_percent),
    )


def counts_sentence(counts: Counts) -> Message:
    return Message(
        "{nonconforming} of {tested} tested items failed.",
        tested=counts.tested,
        nonconforming=counts.nonconforming,
    )


def outcome_in_words(
    plan: SamplingPlan, found: Sequence[Counts], verdict: Verdict, risk: float
) -> Sentences:
    sentences = [counts_sentence(Counts.total(found))]
    if plan.has_stages:
        sentences.append(_deciding_stage(plan, found))
    remaining = plan.remaining_after(found, verdict)
    return Sentences(*sentences, risk_sentence(plan.criterion, remaining, risk))


def _deciding_stage(plan: SamplingPlan, found: Sequence[Counts]) -> Message:
    stage, stages = plan.decide(found).stage, len(plan.stages)
    if stage < len(found):  # A longer extension needed the later stage, or a correction came.
        return Message(
            "The results up to stage {stage} are enough for this verdict. Sampling went on to "
            "stage {reached} of {stages}, and all results count in the risk.",
            stage=stage,
            reached=len(found),
            stages=stages,
        )
    return Message("Stage {stage} of {stages} gave the verdict.", stage=stage, stages=stages)


def plan_in_words(plan: SamplingPlan) -> Sentences:
    return Sentences(*stages_in_words(plan))


def stages_in_words(plan: SamplingPlan) -> list[Sentences]:
    numbers = range(1, len(plan.stages) + 1)
    return [Sentences(_what_to_test(plan, n), *_stage_rule(plan, n)) for n in numbers]


def _what_to_test(plan: SamplingPlan, number: int) -> Message:
    stage = plan.stages[number - 1]
    if number > 1 and stage.spares:
        sentence = Message(
            "Stage {stage}: test {more} more, {sample_size} in all, and set {spares} more aside "
            "as spares. Count the failures of all stages."
        )
    elif number > 1:
        sentence = Message(
            "Stage {stage}: test {more} more, {sample_size} in all. Count the failures of all "
            "stages."
        )
    elif stage.spares:
        sentence = Message(
            "Test exactly {sample_size} of the {lot_size}, and set {spares} more aside as spares."
        )
    else:
        sentence = Message("Test exactly {sample_size} of the {lot_size}.")
    return sentence.with_values(
        stage=number,
        more=plan.own_sample_size(number),
        sample_size=stage.sample_size,
        lot_size=plan.lot_size,
        spares=stage.spares,
    )


def _stage_rule(plan: SamplingPlan, number: int) -> Iterator[Message]:
    stage = plan.stages[number - 1]
    if stage.acceptance_number is None or stage.consumer_risk is None:
        yield Message("This stage cannot accept.")
    else:
        yield acceptance_rule(stage.acceptance_number)
        yield risk_sentence(plan.criterion, stage.remaining_size, stage.consumer_risk)
    if number < len(plan.stages):
        yield Message(
            "Reject if {count} or more fail. Otherwise go on to stage {next}.",
            count=stage.rejection_number,
            next=number + 1,
        )


def whole_lot_sentence(plan: SamplingPlan) -> Message:
    criterion = plan.criterion
    return Message(
        "A whole lot with {lq} % nonconforming would pass this plan with a chance of {risk}.",
        lq=criterion.lq_percent,
        risk=percent(plan.assessed().whole_lot_risk, criterion.risk_limit_percent),
    )
