"""`plancatalog plan`: the minimal plan for one lot."""

import argparse

from compute import Criterion, InvalidArgument, LotPlan, limits, minimal_plan, two_sided_plan
from plancatalog.evidence.formats import criterion_from, criterion_json
from plancatalog.offline import calculation

HELP = "Print the plan with the least sample for one lot. Exits with 1 if no plan holds."

_PLAN_FIELDS = ("sample_size", "acceptance_number", "spares", "remaining_size", "consumer_risk")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lot-size", required=True, metavar="N", help="items before sampling")
    calculation.add_common_arguments(parser)
    parser.add_argument(
        "--spares", default="0", metavar="S", help="stand-ins that leave the lot with the sample"
    )
    parser.add_argument(
        "--quality-percent",
        metavar="QUALITY",
        help="choose the acceptance number, so that a lot of this quality is likely to pass",
    )
    parser.add_argument(
        "--acceptance-percent", metavar="PROBABILITY", help="how likely that is; default: 95"
    )


def run(options: argparse.Namespace) -> int:
    criterion = criterion_from(vars(options))
    plan = _plan(criterion, options)
    lot_size = limits.LOT_SIZE.parse(options.lot_size)
    fields = {
        **criterion_json(criterion),
        "lot_size": lot_size,
        "notation": str(plan.plan) if plan else None,
        **{name: getattr(plan, name) if plan else None for name in _PLAN_FIELDS},
    }
    if options.json:
        calculation.print_json(fields)
    elif options.csv:
        calculation.print_csv(fields, [list(fields.values())])
    else:
        print(criterion)
        print(_in_words(plan) if plan else f"No plan meets this request for a lot of {lot_size}.")
    return 0 if plan else 1


def _plan(criterion: Criterion, options: argparse.Namespace) -> LotPlan | None:
    lot = {"lot_size": options.lot_size, "spares": options.spares}
    if options.quality_percent is None:
        if options.acceptance_percent is not None:
            raise InvalidArgument(
                "acceptance_percent", "--acceptance-percent needs --quality-percent."
            )
        return minimal_plan(criterion, acceptance_number=options.acceptance_number, **lot)
    if limits.ACCEPTANCE_NUMBER.parse(options.acceptance_number):
        raise InvalidArgument(
            "acceptance_number", "Leave out --acceptance-number: --quality-percent chooses it."
        )
    wanted = 95 if options.acceptance_percent is None else options.acceptance_percent
    return two_sided_plan(
        criterion, quality_percent=options.quality_percent, acceptance_percent=wanted, **lot
    )


def _in_words(plan: LotPlan) -> str:
    spares = f", and take out {plan.spares} more as spares" if plan.spares else ""
    number = plan.acceptance_number
    passes = {0: "none fails", 1: "at most 1 fails"}.get(number, f"at most {number} fail")
    return (
        f"Plan {plan.plan}: test exactly {plan.sample_size} of the {plan.lot_size}{spares}. "
        f"Accept if {passes}.\n"
        f"Remaining lot: {plan.remaining_size}. Risk that {plan.criterion.lq_percent} % or more of "
        f"it is nonconforming: {calculation.percent(plan.consumer_risk)}.\n"
        f"{calculation.NOT_APPROVED}"
    )
