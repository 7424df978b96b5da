"""Which readings can be judged. Whatever a laboratory may have meant otherwise is refused."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from plancatalog.language import Message
from plancatalog.values.results import ItemResult
from plancatalog.values.schemes import TestPoint

# A meter that registers nothing is 100 % slow. One that is this fast is registration, misread.
_LEAST_ERROR, _LEAST_REGISTRATION, _MOST_REGISTRATION = -100, 50, 200
_ALL_NINES = re.compile(r"-99(\.9+0*)|[+-]?999+(\.\d*)?")
_NUMBER = re.compile(r"[+-]?(\d{1,9}(\.\d{0,30})?|\.\d{1,30})", re.ASCII)


def reading_from(text: str) -> str | None:
    """The digits as they were given, with a plain minus sign. None if they are no number."""
    reading = text.strip().replace("−", "-")
    return reading if _NUMBER.fullmatch(reading) else None


def faults_of(result: ItemResult, points: Sequence[TestPoint]) -> Iterator[tuple[str, Message]]:
    """Each with its code."""
    names, item = [point.name for point in points], result.identifier
    if result.errors_percent and not points:
        yield (
            "no_test_points",
            Message(
                "{item} has errors at test points, but no scheme gives this lot any limits. Say "
                "whether it conforms.",
                item=item,
            ),
        )
        return
    if unknown := [name for name in result.errors_percent if name not in names]:
        yield (
            "unknown_test_point",
            Message(
                "{item} has an error at {unknown}, but the scheme's test points are {names}.",
                item=item,
                unknown=unknown[0],
                names=names,
            ),
        )
    fails_anyway = result.defect or result.conforming is False
    missing = [name for name in names if name not in result.errors_percent]
    if missing and result.is_given and not fails_anyway:
        yield (
            "missing_test_point",
            Message(
                "{item} lacks its error at {missing}. Give every test point, or the defect that "
                "kept it from being measured.",
                item=item,
                missing=missing,
            ),
        )
    for point, runs in result.errors_percent.items():
        for run in runs:
            if fault := _fault_of_reading(run):
                code, message = fault
                yield code, message.with_values(item=item, point=point, value=run)


def _fault_of_reading(reading: str) -> tuple[str, Message] | None:
    value = Decimal(reading)
    if value < _LEAST_ERROR or value > _MOST_REGISTRATION or _ALL_NINES.fullmatch(reading):
        return "placeholder_value", Message(
            "{item} has {value} at {point}, which stands for a missing value and is no error that "
            "a meter has. Give the measured error, or the defect that kept it from being measured."
        )
    if value >= _LEAST_REGISTRATION:
        return "registration_value", Message(
            "{item} has {value} at {point}, which looks like registration (99.7) in place of "
            "error (−0.3). Give errors. If the meter really is that fast, record it as a defect."
        )
    return None
