"""The options and output formats that `plan` and `table` share."""

import argparse
import csv
import json
import sys
from collections.abc import Iterable, Mapping, Sequence

from compute import ENGINE_VERSION

NOT_APPROVED = "Calculated only: this does not come from an approved table."


def add_common_arguments(parser: argparse.ArgumentParser) -> None:
    # Values stay text, so that decimals are exact and `compute` words every refusal.
    add = parser.add_argument
    add("--lq-percent", required=True, metavar="LQ", help="limiting quality: 2 means 2 %%")
    add("--risk-limit-percent", default="10", metavar="LIMIT", help="default: 10")
    add("--prior-a", default="1", metavar="A", help="default: 1")
    add("--prior-b", default="1", metavar="B", help="default: 1")
    add("--acceptance-number", default="0", metavar="AC", help="default: 0")
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument("--json", action="store_true", help="print JSON")
    formats.add_argument("--csv", action="store_true", help="print CSV")


def percent(risk: float) -> str:
    """With as many decimals as a limit can have, so that rounding never lifts a risk above it."""
    return f"{100 * risk:.4f} %"


def print_json(fields: Mapping[str, object]) -> None:
    print(json.dumps({**fields, "approved": False, "engine_version": ENGINE_VERSION}, indent=2))


def print_csv(header: Iterable[str], rows: Iterable[Sequence[object]]) -> None:
    csv.writer(sys.stdout, lineterminator="\n").writerows([list(header), *rows])
