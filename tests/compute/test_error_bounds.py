"""The float screen against 50-digit arithmetic, and that against integer arithmetic."""

import random
from decimal import Decimal
from fractions import Fraction
from math import comb

import numpy as np
import pytest

from compute import Criterion, Prior, exact, least_lot_size
from compute.risk import Posterior
from compute.series import exceedance
from tests.compute.reference import rising

# LQ, a, b, failures and a remaining size at which the risk passes through 0.01 %.
CORNERS = [
    ("0.01", "0.001", "0.001", 0, 3),
    ("0.01", "0.001", "0.001", 0, 5_000_000),
    ("0.01", "0.001", "0.001", 100, 5_000_000),
    ("0.01", "0.001", "1000000", 100, 5_000_000),
    ("0.01", "1", "1", 0, 8_000_000),
    ("2", "20000", "980000", 2, 8_000_000),
    ("50", "0.001", "0.001", 0, 3),
    ("50", "0.001", "0.001", 100, 9_000_000),
    ("50", "1000000", "0.001", 0, 5_000_000),
    ("50", "1000000", "1000000", 100, 300),
    ("50", "1000000", "1000000", 100, 9_000_000),
]


def precise(criterion, failures, remaining, sample):
    c = -(-Fraction(criterion.lq_percent) * remaining // 100)
    alpha, beta = criterion.prior.a + failures, criterion.prior.b + sample - failures
    return exact.precise_exceedance(int(alpha * 10_000), int(beta * 10_000), c, remaining - c + 1)


def beta_binomial_tail(alpha, beta, c, d):
    trials = c + d - 1
    ways = (
        comb(trials, k) * rising(alpha, k) * rising(beta, trials - k) for k in range(c, trials + 1)
    )
    return sum(ways) / rising(alpha + beta, trials)


@pytest.mark.parametrize("seed", range(40))
def test_each_kind_of_arithmetic_agrees_with_the_summed_distribution(seed):
    rng = random.Random(seed)
    alpha, beta = (rng.choice([10, 8_500, 10_000, 30_000, 985_000, 2_000_000]) for _ in "ab")
    c, d = rng.randint(1, 30), rng.randint(1, 120)
    truth = beta_binomial_tail(Fraction(alpha, 10_000), Fraction(beta, 10_000), c, d)

    assert abs(Fraction(exact.precise_exceedance(alpha, beta, c, d)) / truth - 1) < 1e-41
    value, error = exceedance(alpha / 10_000, beta / 10_000, c, d)
    assert abs(Fraction(value) - truth) <= error < 1e-9 * truth
    for limit in int(truth * 10**6), int(truth * 10**6) + 1:
        gap = truth * 10**6 - limit
        assert exact.compare(alpha, beta, c, d, limit) == (gap > 0) - (gap < 0)


@pytest.mark.parametrize("most_factors", [0, 3_000])
@pytest.mark.parametrize(("alpha", "beta"), [(8_500, 1_100_000), (30_000, 2_000_000)])
def test_integers_and_decimals_each_decide_when_floats_cannot(
    monkeypatch, most_factors, alpha, beta
):
    monkeypatch.setattr(exact, "exceedance", lambda *_: (0.5, 1.0))
    monkeypatch.setattr(exact, "_MOST_FACTORS", most_factors)
    below = int(beta_binomial_tail(Fraction(alpha, 10_000), Fraction(beta, 10_000), 4, 150) * 10**6)
    assert exact.compare(alpha, beta, 4, 150, below) == 1
    assert exact.compare(alpha, beta, 4, 150, below + 1) == -1


def test_a_tie_too_long_to_prove_is_refused_rather_than_guessed():
    # Both distributions are symmetric, so the probability is 1/2. No risk limit can be that.
    with pytest.raises(ArithmeticError, match="too close to call"):
        exact.compare(5_000, 5_000, 4_000, 4_000, 500_000)


@pytest.mark.parametrize(("lq", "a", "b", "failures", "remaining"), CORNERS)
def test_bounds_hold_near_the_limit_at_the_corners(lq, a, b, failures, remaining):
    criterion = Criterion(lq, "0.01", Prior(a, b))
    lot_size = least_lot_size(criterion, remaining_size=remaining, acceptance_number=failures)
    sample, route = lot_size - remaining, np.arange(4_000)[::-1]
    posterior = Posterior(criterion, failures)
    values, drops, error = posterior.walk(remaining + route, sample + route // 9)

    truth = precise(criterion, failures, remaining, sample)
    assert truth <= Decimal("0.0001") < precise(criterion, failures, remaining, sample - 1)
    assert abs(Decimal(values[-1]) - truth) <= error <= 1e-9
    next_truth = precise(criterion, failures, remaining, sample + 1)
    assert abs(Decimal(values[-1] - drops[-1]) - next_truth) <= error
    risk = posterior.risk(remaining, sample)
    assert risk == pytest.approx(float(truth), rel=1e-10, abs=0)


@pytest.mark.parametrize(
    "table",
    [
        (0.0625, 5_000_000, 500, 5_000_000),
        (1_000_000, 1_040_000, 2_000_000, 2_000_000),
        (20_000, 1_200_000, 180_000, 8_820_000),
        (0.001, 1.5, 1_000, 9_999_000),
    ],
)
def test_far_tails_of_large_lots_and_strong_priors_keep_nine_digits(table):
    alpha, beta, c, d = table
    truth = exact.precise_exceedance(round(alpha * 10_000), round(beta * 10_000), c, d)
    value, error = exceedance(*table)
    assert abs(Decimal(value) - truth) <= min(error, 1e-9 * value)


def test_a_walk_recovers_from_where_its_terms_underflow():
    criterion, samples = Criterion(50), np.arange(3_000, 0, -1)
    risks = Posterior(criterion, 0).risks(np.full_like(samples, 100_001), samples)
    assert risks[0] == 0
    assert risks[-1] == pytest.approx(100_004 / (4 * 100_003), abs=1e-9)  # (m + 3) / 4(m + 2)
