"""Slow answers straight from the definitions, in fractions. Nothing here uses the engine."""

import csv
from collections import Counter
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


def endings(lot, nonconforming, stages):
    """(stage index, accepted, chance) for stages (n, Ac, Re), each drawn from what is left."""
    undecided, drawn = {0: Fraction(1)}, 0
    for index, (sample, accept, reject) in enumerate(stages):
        added, pool, following = sample - drawn, lot - drawn, Counter()
        for before, chance in undecided.items():
            left = nonconforming - before
            for found in range(min(left, added) + 1):
                ways = comb(left, found) * comb(pool - left, added - found)
                if ways:
                    following[before + found] += chance * ways / comb(pool, added)
        undecided, drawn = {}, sample
        for failures, chance in following.items():
            if accept is not None and failures <= accept:
                yield index, True, chance
            elif failures >= reject:
                yield index, False, chance
            else:
                undecided[failures] = chance


def outcome(lot, nonconforming, stages, spares=None, test_cost=1):
    """The chance of acceptance, the mean sample and the mean loss. `spares` are by stage."""
    passed = tested = lost = 0
    for index, accepted, chance in endings(lot, nonconforming, stages):
        sample = stages[index][0]
        removed = sample + sum((spares or [])[: index + 1])
        passed += chance * accepted
        tested += chance * sample
        lost += chance * (Fraction(test_cost) * removed + (0 if accepted else lot - removed))
    return passed, tested, lost


def whole_lot_risk(criterion, lot, stages):
    return outcome(lot, ceil(Fraction(criterion.lq_percent) * lot / 100), stages)[0]
