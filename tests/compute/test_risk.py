from fractions import Fraction

import numpy as np
import pytest

from compute import Criterion, Prior, consumer_risk, prior_risk, within_limit
from tests.compute import reference
from tests.compute.cases import small_case


@pytest.mark.parametrize("vector", reference.read_csv("vectors/risks.csv"))
def test_risks_agree_with_exact_vectors(vector):
    criterion = Criterion(vector["lq_percent"], prior=Prior(vector["prior_a"], vector["prior_b"]))
    lot = {k: int(vector[k]) for k in ("lot_size", "sample_size", "nonconforming", "spares")}
    expected = float(vector["consumer_risk"])
    assert consumer_risk(criterion, **lot) == pytest.approx(expected, rel=1e-9, abs=0)


@pytest.mark.parametrize("seed", range(150))
def test_risk_follows_from_bayes_rule(seed):
    rng, criterion, _ = small_case(seed)
    size = rng.randint(2, 70)
    sample = rng.randint(1, size - 1)
    failures = rng.choice([0, 1, rng.randint(0, sample)])
    spares = rng.randint(0, min(5, size - sample - 1))
    lot = {"lot_size": size, "sample_size": sample, "nonconforming": failures, "spares": spares}
    exact = reference.risk(criterion, size, sample, failures, spares)
    assert consumer_risk(criterion, **lot) == pytest.approx(float(exact), rel=1e-11, abs=0)
    assert within_limit(criterion, **lot) == (100 * exact <= criterion.risk_limit_percent)


def test_simulated_lots_are_bad_as_often_as_the_risk_says():
    rng, lots = np.random.default_rng(1), 1_000_000
    in_lot = rng.binomial(90, rng.beta(0.85, 20, lots))
    in_sample = rng.hypergeometric(in_lot, 90 - in_lot, 30)
    untested = (in_lot - in_sample)[in_sample == 1]
    left = untested - rng.hypergeometric(untested, 60 - untested, 6)
    share = np.mean(100 * left >= 5 * 54)

    criterion = Criterion(5, prior=Prior("0.85", 20))
    risk = consumer_risk(criterion, lot_size=90, sample_size=30, nonconforming=1, spares=6)
    assert risk == pytest.approx(share, abs=4 * np.sqrt(share * (1 - share) / len(left)))


@pytest.mark.parametrize("remaining", [1, 2, 5, 10, 49, 777, 10_000])
def test_a_risk_equal_to_the_limit_is_that_float_and_within_it(remaining):
    # With one bad item enough to spoil the lot, the risk is m / (m + n + 1).
    lot = {"lot_size": 10 * remaining - 1, "sample_size": 9 * remaining - 1}
    assert consumer_risk(Criterion("0.01"), **lot) == 0.1
    assert within_limit(Criterion("0.01"), **lot)
    assert not within_limit(Criterion("0.01", "9.9999"), **lot)


@pytest.mark.parametrize("remaining", [9_999_986, 9_999_991, 9_999_996])
def test_a_risk_that_floats_cannot_tell_from_the_limit_is_on_its_true_side(remaining):
    # After one good item the risk is d(d + 1) / ((m + 1)(m + 2)), here within 1e-14 of 36 %.
    d = remaining - -(-2 * remaining // 5) + 1
    exact = Fraction(d * (d + 1), (remaining + 1) * (remaining + 2))
    assert 0 < abs(exact - Fraction(36, 100)) < 1e-14
    risk = consumer_risk(Criterion(40, 36), lot_size=remaining + 1, sample_size=1)
    assert (risk <= 0.36) == (exact <= Fraction(36, 100))


@pytest.mark.parametrize(("limit", "estimate"), [("9.9999", 0.099998), ("10.0001", 0.100002)])
def test_an_estimate_on_the_wrong_side_of_the_limit_does_not_decide(monkeypatch, limit, estimate):
    # The risk is m / (m + n + 1) = 10 / 100, which lies within the estimate's stated error.
    monkeypatch.setattr("compute.risk.exceedance", lambda *_: (estimate, 1e-5))
    holds = within_limit(Criterion(2, limit), lot_size=99, sample_size=89)
    assert holds == (Fraction(limit) >= 10)


def test_one_extra_item_tested_or_taken_out_can_break_the_limit():
    assert within_limit(Criterion(2), lot_size=160, sample_size=109)
    assert not within_limit(Criterion(2), lot_size=160, sample_size=110)
    assert not within_limit(Criterion(2), lot_size=160, sample_size=109, spares=1)


def test_the_uniform_prior_alone_counts_the_bad_qualities():
    assert prior_risk(Criterion(2), lot_size=160) == pytest.approx(157 / 161, rel=1e-12)
