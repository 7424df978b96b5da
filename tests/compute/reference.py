"""Slow answers straight from the definitions, in fractions. Nothing here uses the engine."""

import csv
from fractions import Fraction
from functools import cache
from math import ceil, comb
from pathlib import Path

DATA = Path(__file__).parents[1] / "data"


def read_csv(name):
    with (DATA / name).open(newline="") as file:
        return list(csv.DictReader(file))


@cache
def rising(start, count):
    return rising(start, count - 1) * (start + count - 1) if count else Fraction(1)


@cache
def prior_weights(a, b, lot):
    return [comb(lot, k) * rising(a, k) * rising(b, lot - k) for k in range(lot + 1)]


@cache
def risk(criterion, lot, sample, failures, spares=0):
    """Bayes' rule: prior × hypergeometric, over the nonconforming items in the lot and spares."""
    prior = prior_weights(Fraction(criterion.prior.a), Fraction(criterion.prior.b), lot)
    remaining = lot - sample - spares
    bad_from = ceil(Fraction(criterion.lq_percent) / 100 * remaining)
    bad = total = 0
    for in_lot in range(failures, lot - sample + failures + 1):
        weight = prior[in_lot] * (comb(in_lot, failures) * comb(lot - in_lot, sample - failures))
        untested = in_lot - failures
        total += weight * comb(lot - sample, spares)
        for in_spares in range(min(spares, untested - bad_from) + 1):
            ways = comb(untested, in_spares) * comb(lot - sample - untested, spares - in_spares)
            bad += weight * ways
    return bad / total


def holds(criterion, lot, sample, acceptance_number):
    limit = Fraction(criterion.risk_limit_percent) / 100
    usable = acceptance_number < sample < lot
    return usable and risk(criterion, lot, sample, acceptance_number) <= limit


@cache
def minimal_sample(criterion, lot, acceptance_number):
    return next((n for n in range(lot) if holds(criterion, lot, n, acceptance_number)), 0)


def acceptance(lot, nonconforming, sample, acceptance_number):
    ways = sum(
        comb(nonconforming, found) * comb(lot - nonconforming, sample - found)
        for found in range(acceptance_number + 1)
    )
    return Fraction(ways, comb(lot, sample))
