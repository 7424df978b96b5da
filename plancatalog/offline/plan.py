"""`plancatalog plan`: a plan for one lot, or what a given plan does to it."""

import argparse
from collections.abc import Iterator
from decimal import ROUND_CEILING, Decimal
from typing import Any

from compute import (
    Assessment,
    Criterion,
    InvalidArgument,
    LotStage,
    assess,
    best_plan,
    limits,
    minimal_plan,
    two_sided_plan,
    weigh,
)
from plancatalog.language import Message
from plancatalog.offline import calculation
from plancatalog.offline.calculation import ASK_FOR_LEAST_LOSS, given
from plancatalog.values.tables import criterion_json

HELP = (
    "Print the plan with the least sample for one lot. With --quality-percent, print the least "
    "that passes such a lot in 95 % of cases; with --max-stages too, the one that loses the fewest "
    "items. Exits with 1 if no plan holds."
)

_GOOD_LOT_SHARE_OF_LQ = 8


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--lot-size", required=True, metavar="N", help="items before sampling")
    add(
        "--spares",
        default="0",
        metavar="S",
        help="stand-ins that leave the lot with the sample; with --plan, also by stage: 6,6",
    )
    add("--plan", metavar="PLAN", help='assess this plan, such as "(50, 1/4) (100, 4/5)"')
    calculation.add_common_arguments(parser)


def run(options: argparse.Namespace) -> int:
    criterion = calculation.criterion_of(options)
    plan = _plan(criterion, options)
    lot_size = limits.LOT_SIZE.parse(options.lot_size)
    fields = {
        **criterion_json(criterion),
        "lot_size": lot_size,
        **calculation.assessment_fields(plan),
    }
    if options.json:
        calculation.print_json(fields)
    elif options.csv:
        # Programs read the columns of a least plan by their place, so it has no more than these.
        names = list(fields)
        end = "stages" if given(options, "plan", *ASK_FOR_LEAST_LOSS) else "within_limit"
        names = names[: names.index(end)]
        calculation.print_csv(names, [[fields[name] for name in names]])
    else:
        print(criterion)
        print(*(_in_words(plan, options) if plan else _no_plan(criterion, options)), sep="\n")
    return 0 if plan and plan.holds else 1


def _plan(criterion: Criterion, options: argparse.Namespace) -> Assessment | None:
    calculation.refuse_with(
        options, ("max_stages", "acceptance_percent", "whole_lot_risk_percent"), "plan"
    )
    calculation.require_with(
        options, (*ASK_FOR_LEAST_LOSS, "acceptance_percent"), "quality_percent"
    )
    choosers = list(given(options, "plan", "quality_percent"))
    if limits.ACCEPTANCE_NUMBER.parse(options.acceptance_number) and choosers:
        raise InvalidArgument(
            "acceptance_number",
            "Leave out --acceptance-number: {flag} chooses it.",
            flag=calculation.flag(choosers[0]),
        )
    lot: dict[str, Any] = given(options, "lot_size", "spares", "quality_percent")
    if options.plan is not None:
        if "," in options.spares:
            lot["spares"] = options.spares.split(",")
        return assess(criterion, options.plan, **lot, **given(options, "test_cost"))
    floor = given(options, "acceptance_percent")
    if demands := given(options, *ASK_FOR_LEAST_LOSS):
        return best_plan(criterion, **lot, **demands, **floor)
    if options.quality_percent is None:
        least = minimal_plan(criterion, acceptance_number=options.acceptance_number, **lot)
    else:
        least = two_sided_plan(criterion, **lot, **floor)
    return assess(criterion, least.plan, **lot) if least else None


def _no_plan(criterion: Criterion, options: argparse.Namespace) -> Iterator[Message]:
    size = limits.LOT_SIZE.parse(options.lot_size)
    yield Message("No plan meets this request for a lot of {size:d}.", size=size)
    if not minimal_plan(criterion, lot_size=size, spares=options.spares):
        yield Message("None holds for so small a lot. Only a higher LQ or risk limit gives one.")
    elif given(options, *ASK_FOR_LEAST_LOSS):
        yield Message("Some hold, but pass too many bad lots. Raise --whole-lot-risk-percent.")
    elif options.quality_percent is not None:
        yield Message("Lower --acceptance-percent, which is 95 unless you give it.")
    else:
        yield Message("Lower --acceptance-number.")


def _in_words(plan: Assessment, options: argparse.Namespace) -> Iterator[Message | str]:
    if len(plan.stages) == 1:
        yield from _one_stage(plan)
    else:
        yield from _several_stages(plan)
    if not plan.holds:
        yield Message("This plan does not hold: its risk is above the limit.")
    is_least_sample = not given(options, "plan", *ASK_FOR_LEAST_LOSS)
    if not is_least_sample:
        yield Message(
            "Whole-lot risk, that a lot at the limiting quality passes: {risk:.4f} %.",
            risk=100 * plan.whole_lot_risk,
        )
        if plan.whole_lot_risk > plan.criterion.risk_limit:
            yield Message("That is above the risk limit.")
    if plan.acceptance_probability is not None:
        yield Message(
            "A lot with {quality} % nonconforming passes in {passes:.2f} % of cases. "
            "On average, {tested:.1f} items are tested, and the loss is {loss:.1f} items.",
            quality=plan.quality_percent,
            passes=100 * plan.acceptance_probability,
            tested=plan.expected_sample_size,
            loss=plan.expected_loss,
        )
        if is_least_sample:
            yield Message("For the plan that loses the fewest, add --max-stages 1 or 2.")
    elif is_least_sample:
        yield from _cost_to_a_good_lot(plan)
    yield calculation.NOT_APPROVED


def _one_stage(plan: Assessment) -> Iterator[Message | str]:
    [stage] = plan.stages
    values = {"plan": plan.notation, "sample": stage.sample_size, "size": plan.lot_size}
    test = Message("Plan {plan}: test exactly {sample:d} of the {size:d}.", **values)
    if stage.spares:
        test = Message(
            "Plan {plan}: test exactly {sample:d} of the {size:d}, "
            "and take out {spares:d} more as spares.",
            **values,
            spares=stage.spares,
        )
    yield f"{test} {_acceptance(stage)}"
    yield _remaining_lot(plan.criterion, stage)


def _several_stages(plan: Assessment) -> Iterator[Message | str]:
    yield Message(
        "Plan {plan} for a lot of {size:d}. Failures are counted over all stages so far.",
        plan=plan.notation,
        size=plan.lot_size,
    )
    tested = 0
    for number, stage in enumerate(plan.stages, start=1):
        sizes = {"stage": number, "more": stage.sample_size - tested, "sample": stage.sample_size}
        if tested:
            test = Message("Stage {stage}: test exactly {more:d} more, {sample:d} in all.", **sizes)
        else:
            test = Message("Stage {stage}: test exactly {sample:d}.", **sizes)
        rule = [test]
        if stage.spares:
            rule.append(
                Message.plural(
                    "Take out {count:d} spare.", "Take out {count:d} spares.", count=stage.spares
                )
            )
        rule.append(_acceptance(stage))
        if stage is plan.stages[-1]:
            rule.append(Message("Otherwise reject."))
        else:
            rule.append(
                Message(
                    "Reject if {count} or more fail. Otherwise go on.", count=stage.rejection_number
                )
            )
        yield " ".join(map(str, rule))
        if stage.consumer_risk is not None:
            yield f"  {_remaining_lot(plan.criterion, stage)}"
        tested = stage.sample_size


def _acceptance(stage: LotStage) -> Message:
    if stage.acceptance_number is None:
        return Message("This stage cannot accept.")
    if stage.acceptance_number == 0:
        return Message("Accept if none fails.")
    return Message.plural(
        "Accept if at most {count} fails.",
        "Accept if at most {count} fail.",
        count=stage.acceptance_number,
    )


def _remaining_lot(criterion: Criterion, stage: LotStage) -> Message:
    # With as many decimals as a limit can have, so that rounding never lifts a risk above it.
    return Message(
        "Remaining lot: {size:d}. Risk that {lq} % or more of it is nonconforming: {risk:.4f} %.",
        size=stage.remaining_size,
        lq=criterion.lq_percent,
        risk=100 * (stage.consumer_risk or 0),
    )


def _cost_to_a_good_lot(plan: Assessment) -> Iterator[Message]:
    """Here a good lot has an eighth of the LQ, or one nonconforming item if that is more."""
    lq, size = plan.criterion.lq_percent, plan.lot_size
    if lq * size <= 100:
        yield Message(
            "In so small a lot, one nonconforming item reaches the limiting quality, so this plan "
            "never rejects a good lot. For the plan that loses the fewest, ask with "
            "--quality-percent and --max-stages."
        )
        return
    share = max(lq / _GOOD_LOT_SHARE_OF_LQ, Decimal(100) / size)
    quality = limits.QUALITY_PERCENT.parse(share.quantize(Decimal("0.0001"), ROUND_CEILING))
    outcome = weigh(plan.plan, lot_size=size, quality_percent=quality, spares=plan.stages[0].spares)
    yield Message(
        "This plan rejects a good lot, with {quality} % nonconforming, in {rejected:.1f} % of "
        "cases, and loses {loss:.1f} items on average.",
        quality=quality,
        rejected=100 * (1 - outcome.acceptance_probability),
        loss=outcome.expected_loss,
    )
    yield Message(
        "For the plan that loses the fewest, ask with the quality that you expect: "
        "--quality-percent {quality} --max-stages 2.",
        quality=str(quality),  # As it is typed, in any language.
    )
