from fractions import Fraction
from itertools import combinations_with_replacement
from math import ceil

import numpy as np
import pytest
from scipy.special import comb
from scipy.stats import betabinom

from compute import Criterion, InvalidArgument, Prior, best_plan
from tests.compute import reference
from tests.compute.cases import small_case, stages_at

VECTORS = reference.read_csv("vectors/best_plans.csv")
OPTIONS = (
    "lot_size",
    "quality_percent",
    "max_stages",
    "test_cost",
    "acceptance_percent",
    "whole_lot_risk_percent",
)


@pytest.mark.parametrize("line", VECTORS, ids=lambda line: line["plan"])
def test_the_best_plan_loses_what_a_full_search_found(line):
    criterion = Criterion(line["lq_percent"], prior=Prior(line["prior_a"], line["prior_b"]))
    best = best_plan(criterion, **{name: line[name] or None for name in OPTIONS})

    assert best.expected_loss == pytest.approx(float(line["expected_loss"]), rel=1e-3)
    assert best.holds
    assert best.whole_lot_risk <= float(line["whole_lot_risk_percent"]) / 100
    assert best.acceptance_probability >= float(line["acceptance_percent"] or 0) / 100


TIE = 1e-12
LARGEST = 40


def accepting(criterion, available):
    """For each sample, the highest Ac that holds by SciPy's beta-binomial; −1 if none does."""
    lq, a, b = (
        Fraction(criterion.lq_percent) / 100,
        float(criterion.prior.a),
        float(criterion.prior.b),
    )
    highest = {}
    for n in range(1, available):
        y, m = np.arange(n), available - n
        risks = betabinom.sf(ceil(lq * m) - 1, m, a + y, b + n - y)
        highest[n] = int((risks <= criterion.risk_limit + TIE).sum()) - 1
    return highest


def both_samples(lot, bad, n1, n2):
    """P(x failures among the first n1 and at most y among n2), indexed by x and y."""
    x, y = np.ogrid[: n1 + 1, : n2 + 1]
    return (comb(n1, x) * comb(n2 - n1, y - x) * comb(lot - n2, bad - y)).cumsum(1) / comb(lot, bad)


def brute_force(criterion, lot, quality, max_stages, spares, cost, floor, limit):
    """(loss, stages) of every plan that meets the demands, with no regard to what could be best."""
    highest, items, cost = accepting(criterion, lot - spares), lot - spares, float(cost)
    counts = quality * lot // 100, ceil(Fraction(criterion.lq_percent) * lot / 100)
    for n1, n2 in combinations_with_replacement(highest, 2):
        if highest[n2] < 0 or (n1 < n2 and max_stages == 1):
            continue
        good, bad = (both_samples(lot, count, n1, n2) for count in counts)
        if n1 == n2:
            numbers = [(ac, ac + 1, ac) for ac in range(highest[n2] + 1)]
        else:
            numbers = [
                (ac1, re1, ac2)
                for ac1 in range(-1, highest[n1] + 1)
                for ac2 in range(highest[n2] + 1)
                for re1 in range(ac1 + 2, ac2 + 2)
            ]
        for ac1, re1, ac2 in numbers:
            risk, passed = (
                p[: ac1 + 1, -1].sum() + p[ac1 + 1 : re1, ac2].sum() for p in (bad, good)
            )
            if risk <= limit / 100 + TIE and passed >= (floor or 0) / 100 - TIE:
                goes_on = good[ac1 + 1 : re1, -1].sum()
                fails_late = goes_on - good[ac1 + 1 : re1, ac2].sum()
                loss = cost * (spares + n1 + goes_on * (n2 - n1))
                loss += good[re1:, -1].sum() * (items - n1) + fails_late * (items - n2)
                first = [(n1, None if ac1 < 0 else ac1, re1)] if n1 < n2 else []
                yield loss, [*first, (n2, ac2, ac2 + 1)]


def size_of(stages):
    return len(stages), stages[-1][0], stages[0][0]


@pytest.mark.parametrize("seed", range(40))
def test_of_the_plans_close_to_the_least_loss_the_smallest_is_chosen(seed):
    rng, criterion, _ = small_case(seed)
    lot = rng.randint(12, LARGEST if criterion.lq_percent < 30 else LARGEST * 2 // 3)
    spares, max_stages = rng.choice([0, 0, 2]), rng.choice([1, 2, 2, 2])
    quality = rng.randint(0, int(criterion.lq_percent) + 3)
    cost, floor = rng.choice(["1", "1", "0.2", "3", "40"]), rng.choice([None, None, 60, 90])
    limit = rng.choice([int(criterion.risk_limit_percent), 5, 100])
    plans = list(brute_force(criterion, lot, quality, max_stages, spares, cost, floor, limit))
    options = dict(zip(OPTIONS, (lot, quality, max_stages, cost, floor, limit), strict=True))

    try:
        best = best_plan(criterion, spares=spares, **options)
    except InvalidArgument as refusal:
        options |= {"acceptance_percent": None}
        options |= {refusal.argument: None if refusal.argument == "acceptance_percent" else 100}
        assert best_plan(criterion, spares=spares, **options)
        best = None

    assert bool(best) == bool(plans)
    if best:
        stages, least = stages_at(best.plan, lot), min(loss for loss, _ in plans)
        assert stages in [each for loss, each in plans if loss <= least * 1.001]
        close = [each for loss, each in plans if loss <= least * 1.0008]
        assert size_of(stages) <= min(map(size_of, close))


def test_a_slightly_larger_loss_is_taken_for_a_smaller_plan():
    """The least loss is 48.712, with (29, 0/4) (98, 3/4)."""
    best = best_plan(Criterion(8), lot_size=500, quality_percent=1, max_stages=2)
    assert best.stages[-1].sample_size < 98
    assert 48.712 < best.expected_loss < 48.712 * 1.001


def test_a_plan_exactly_at_the_limit_and_the_floor_is_allowed():
    # One bad item of 20 is missed by 12 tests in 40 % of the lots.
    at_limit = best_plan(Criterion(5, 40), lot_size=20, quality_percent=0)
    below = best_plan(
        Criterion(5, 40), lot_size=20, quality_percent=0, whole_lot_risk_percent="39.9999"
    )
    assert (at_limit.notation, at_limit.whole_lot_risk, below.notation) == (
        "(12, 0)",
        0.4,
        "(13, 0)",
    )

    # The costly test asks for the least sample: 2 of 20 miss one bad item in 90 % of the lots.
    options = {"lot_size": 20, "quality_percent": 5, "test_cost": 1000}
    at_floor = best_plan(Criterion(50, 25), acceptance_percent=90, **options)
    above = best_plan(Criterion(50, 25), acceptance_percent="90.0001", **options)
    assert (at_floor.notation, above.plan.acceptance_number) == ("(2, 0)", 1)


def test_a_lot_that_is_too_small_has_no_plan_whatever_else_is_asked():
    options = {"lot_size": 8, "quality_percent": 1, "max_stages": 2}
    assert best_plan(Criterion(2), **options) is None
    assert (
        best_plan(Criterion(2), acceptance_percent=99, whole_lot_risk_percent=5, **options) is None
    )


@pytest.mark.parametrize(
    ("argument", "options"),
    [
        ("acceptance_percent", {"quality_percent": 8, "acceptance_percent": 99}),
        ("whole_lot_risk_percent", {"lot_size": 12, "whole_lot_risk_percent": 1}),
        ("max_stages", {"max_stages": 3}),
        ("quality_percent", {"quality_percent": None}),
        ("spares", {"spares": 499}),
    ],
)
def test_an_impossible_request_names_what_to_change(argument, options):
    with pytest.raises(InvalidArgument, match=argument) as refusal:
        best_plan(Criterion(8), **{"lot_size": 500, "quality_percent": 1} | options)
    assert refusal.value.argument == argument
