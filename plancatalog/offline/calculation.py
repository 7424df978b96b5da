"""The options and output formats that `plan` and `table` share."""

import argparse
import csv
import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from typing import Any

from compute import (
    ENGINE_VERSION,
    Assessment,
    Criterion,
    InvalidArgument,
    Prior,
    required_lq_percent,
)
from plancatalog.language import Message

NOT_APPROVED = Message("Calculated only: this does not come from an approved table.")

ASK_FOR_LEAST_LOSS = ("max_stages", "test_cost", "whole_lot_risk_percent")
"""Any one of these does. A quality alone asks for the least plan that passes such a lot."""

_YEARS = ("initial_years", "extension_years", "inspection", "years_of_first_use")
_EARLIER_SAMPLE = ("prior_tested", "prior_nonconforming", "prior_weight")


def add_common_arguments(parser: argparse.ArgumentParser) -> None:
    # Values stay text, so that decimals are exact and `compute` words every refusal.
    add = parser.add_argument
    add("--lq-percent", metavar="LQ", help="limiting quality: 2 means 2 %%")
    add("--risk-limit-percent", default="10", metavar="LIMIT", help="default: 10")
    add("--prior-a", metavar="A", help="default: 1")
    add("--prior-b", metavar="B", help="default: 1")
    add("--acceptance-number", default="0", metavar="AC", help="default: 0")
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument("--json", action="store_true", help="print JSON")
    formats.add_argument("--csv", action="store_true", help="print CSV")

    add = parser.add_argument_group("to lose the fewest items").add_argument
    add("--quality-percent", metavar="QUALITY", help="the share expected to be nonconforming")
    add("--max-stages", metavar="STAGES", help="1, or 2 to allow a second sample")
    add("--test-cost", metavar="COST", help="of one test, in replaced items; default: 1")
    add("--acceptance-percent", metavar="PROBABILITY", help="pass such a lot at least so often")
    add("--whole-lot-risk-percent", metavar="LIMIT", help="default: the risk limit; 100 lifts it")

    add = parser.add_argument_group(
        "in place of --lq-percent, the LQ for an extension"
    ).add_argument
    add("--initial-years", metavar="YEARS", help="the first verification period")
    add("--extension-years", metavar="YEARS", help="the length of each extension")
    add("--inspection", metavar="NUMBER", help="which inspection this is; default: 1")
    add("--years-of-first-use", metavar="COUNT", help="how many the lot has; default: 1")

    add = parser.add_argument_group("in place of --prior-a and -b, an earlier sample").add_argument
    add("--prior-tested", metavar="ITEMS", help="how many were tested")
    add("--prior-nonconforming", metavar="ITEMS", help="how many of them failed")
    add("--prior-weight", metavar="WEIGHT", help="what each counts today, from 0 to 1; default: 1")


def given(options: argparse.Namespace, *names: str) -> dict[str, Any]:
    return {name: vars(options)[name] for name in names if vars(options)[name] is not None}


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def require_with(options: argparse.Namespace, names: Iterable[str], *needed: str) -> None:
    for name in given(options, *names):
        for other in needed:
            if vars(options)[other] is None:
                raise InvalidArgument(
                    name, "{flag} needs {other}.", flag=flag(name), other=flag(other)
                )


def refuse_with(options: argparse.Namespace, names: Iterable[str], other: str) -> None:
    clashing = list(given(options, *names))
    if clashing and given(options, other):
        name = clashing[0]
        raise InvalidArgument(
            name, "Give {flag} or {other}, but not both.", flag=flag(name), other=flag(other)
        )


def criterion_of(options: argparse.Namespace) -> Criterion:
    refuse_with(options, _YEARS, "lq_percent")
    require_with(options, _YEARS, "initial_years", "extension_years")
    refuse_with(options, ("prior_a", "prior_b"), "prior_tested")
    require_with(options, _EARLIER_SAMPLE, "prior_tested", "prior_nonconforming")
    years = given(options, *_YEARS)
    if not years and options.lq_percent is None:
        raise InvalidArgument(
            "lq_percent", "Give --lq-percent, or --initial-years and --extension-years."
        )
    numbers = given(options, "prior_a", "prior_b", *_EARLIER_SAMPLE)
    numbers = {name.removeprefix("prior_"): value for name, value in numbers.items()}
    return Criterion(
        required_lq_percent(**years) if years else options.lq_percent,
        options.risk_limit_percent,
        Prior.from_sample(**numbers) if "tested" in numbers else Prior(**numbers),
    )


def assessment_fields(plan: Assessment | None) -> dict[str, Any]:
    """All None without a plan. The sizes and Ac are the first stage's; the risk is the worst."""
    of_first_stage = ("sample_size", "acceptance_number", "spares", "remaining_size")
    figures = ("whole_lot_risk", "acceptance_probability", "expected_sample_size", "expected_loss")
    return {
        "notation": plan and plan.notation,
        **{name: plan and getattr(plan.stages[0], name) for name in of_first_stage},
        "consumer_risk": plan and plan.consumer_risk,
        "within_limit": plan and plan.holds,
        **{name: plan and getattr(plan, name) for name in figures},
        "stages": plan and [asdict(stage) for stage in plan.stages],
    }


def print_json(fields: Mapping[str, object]) -> None:
    print(json.dumps({**fields, "approved": False, "engine_version": ENGINE_VERSION}, indent=2))


def print_csv(header: Iterable[str], rows: Iterable[Sequence[object]]) -> None:
    csv.writer(sys.stdout, lineterminator="\n").writerows([list(header), *rows])
