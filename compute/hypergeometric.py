"""The chance of each number of failures in a sample: in floats, decimals and fractions.

Each function gives P(Y = y) for the y below `count`, in a `lot` with `bad` nonconforming items.
The floats start from the fewest failures possible, and take one ratio for each further one.
"""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from compute.series import stirling_error
from compute.walk import Floats, Ints

Sizes = int | Ints

_BEYOND_RECOVERY = Decimal("1e-1500")  # At most 100 ratios follow, each below 1e14.
_STIRLING_ERRORS = np.array([math.nan, *map(stirling_error, range(1, 1_001))])


def masses(lot: int, bad: int, sample: int, count: int) -> list[float]:
    chances = [0.0] * count
    spare = lot - bad - sample
    fewest, most = max(0, -spare), min(bad, sample, count - 1)
    if fewest > most or bad > lot:
        return chances
    # If the sample must have failures, it has the fewest when the rest has no conforming item.
    apart = (bad, sample) if spare >= 0 else (lot - bad, lot - sample)
    log_mass = _log_disjoint(lot, *apart, math.log1p, stirling_error)
    chances[fewest] = math.exp(log_mass)
    for y in range(fewest, most):
        log_mass += math.log((bad - y) * (sample - y) / ((y + 1) * (spare + y + 1)))
        chances[y + 1] = math.exp(log_mass)
    return chances


def many_masses(lot: Sizes, bad: Sizes, sample: Sizes, count: int) -> Floats:
    """`masses` with a row for each y and a column for each element of the arrays."""
    bad = np.minimum(bad, lot)
    spare = lot - bad - sample
    forced = spare < 0
    one, other = np.where(forced, lot - bad, bad), np.where(forced, lot - sample, sample)
    y = np.arange(count - 1.0)[:, None]
    ratios = np.maximum(bad - y, 0) * (sample - y).clip(0) / ((y + 1) * (spare + y + 1).clip(1))
    if not forced.any():
        return _from_ratios(_many_log_disjoint(lot, one, other), ratios)
    ratios[y < -spare] = 1
    chances = _from_ratios(_many_log_disjoint(lot, one, other), ratios)
    chances[np.arange(count)[:, None] < -spare] = 0
    return chances


def precise_masses(lot: int, bad: int, sample: int, count: int) -> list[Decimal]:
    """In the decimals of the caller's context. Unlike fractions, they stay quick in large lots."""
    chances = [Decimal(0)] * count
    spare = lot - bad - sample
    if bad > lot:
        return chances
    few, many = sorted((bad, sample) if spare >= 0 else (lot - bad, lot - sample))
    mass = Decimal(1)
    for placed in range(few):
        mass = mass * (lot - many - placed) / (lot - placed)
        if mass < _BEYOND_RECOVERY:
            return chances
    for y in range(max(0, -spare), count):
        chances[y] = mass
        mass = mass * ((bad - y) * (sample - y)) / ((y + 1) * (spare + y + 1))
    return chances


def exact_masses(lot: int, bad: int, sample: int, count: int) -> list[Fraction]:
    if bad > lot:
        return [Fraction(0)] * count
    few, many = sorted((bad, sample))  # The two can change places, and the fewer is quicker.
    total = math.comb(lot, few)
    return [
        Fraction(math.comb(many, y) * math.comb(lot - many, few - y) if y <= few else 0, total)
        for y in range(count)
    ]


def passes_second_stage(
    lot: Ints, bad: Ints, first: Ints, second: Ints, accept: Ints, count: int
) -> Floats:
    """P(at most `accept` failures among `second` | y among the `first`), with a row for each y.

    It passes if bad − accept nonconforming items stay in the lot. Place them one by one: the
    number that fall into the sample until then is negative hypergeometric, whatever y is.
    """
    pool, added, must_stay = lot - first, second - first, np.maximum(bad - accept, 0)
    fits = must_stay <= lot - second
    must_stay *= fits
    i = np.arange(count - 1.0)[:, None]
    ratios = (must_stay + i) * (added - i).clip(0) / ((i + 1) * (pool - must_stay - i).clip(1))
    at_most = _from_ratios(_many_log_disjoint(pool, must_stay, added), ratios).cumsum(axis=0)
    allowed = accept - np.arange(count)[:, None]
    passes: Floats = np.take_along_axis(at_most, allowed.clip(0), axis=0) * (fits & (allowed >= 0))
    return passes


def _from_ratios(log_first: Floats, ratios: Floats) -> Floats:
    """In logarithms, because the first term can underflow while later ones matter."""
    logs = np.empty((len(ratios) + 1, len(log_first)))
    logs[0] = log_first
    with np.errstate(divide="ignore"):
        np.log(ratios, out=logs[1:])
    return np.exp(logs.cumsum(axis=0, out=logs), out=logs)


def _log_disjoint(lot: Any, one: Any, other: Any, log1p: Any, error: Any) -> Any:
    """The log of the chance that two random parts of a lot, of these sizes, share no item.

    Stirling's formula lets the huge parts of its four log-gammas cancel on paper.
    """
    whole = lot + 1
    rest = whole - one - other
    return (
        (rest - 0.5) * log1p(one * other / (whole * rest))
        - other * log1p(one / (whole - one))
        - one * log1p(other / (whole - other))
        + ((error(whole - one) + error(whole - other)) - (error(whole) + error(rest)))
    )


def _many_log_disjoint(lot: Sizes, one: Ints, other: Ints) -> Floats:
    return np.atleast_1d(_log_disjoint(lot, one, other, np.log1p, _many_stirling_errors))


def _many_stirling_errors(x: Ints) -> Floats:
    listed = _STIRLING_ERRORS.take(x, mode="clip")
    return np.where(x < len(_STIRLING_ERRORS), listed, (1 / 12 - 1 / 360 / x / x) / x)
