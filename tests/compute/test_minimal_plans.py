import random
from itertools import product

import pytest

from compute import Criterion, Prior, minimal_plan, minimal_sample_sizes
from tests.compute import reference
from tests.compute.cases import small_case


def sample_of(criterion, lot_size, acceptance_number):
    plan = minimal_plan(criterion, lot_size=lot_size, acceptance_number=acceptance_number)
    return plan.sample_size if plan else 0


@pytest.mark.parametrize("vector", reference.read_csv("vectors/minimal_plans.csv"))
def test_plans_agree_with_exact_vectors(vector):
    prior = Prior(vector["prior_a"], vector["prior_b"])
    criterion = Criterion(vector["lq_percent"], vector["risk_limit_percent"], prior)
    size, number = int(vector["lot_size"]), int(vector["acceptance_number"])
    expected = int(vector["sample_size"] or 0)
    assert sample_of(criterion, size, number) == expected
    assert minimal_sample_sizes(criterion, last=size, acceptance_number=number)[size] == expected


@pytest.mark.parametrize("seed", range(20))
def test_every_small_lot_gets_the_least_sample_that_bayes_rule_allows(seed):
    _, criterion, number = small_case(seed)
    expected = [reference.minimal_sample(criterion, size, number) for size in range(41)]
    assert minimal_sample_sizes(criterion, last=40, acceptance_number=number).tolist() == expected
    assert [sample_of(criterion, size, number) for size in range(2, 41)] == expected[2:]


@pytest.mark.parametrize(
    ("lq", "limit", "a", "b", "number"),
    list(product(["0.01", 50], ["0.01", 40], ["0.001", 10**6], ["0.001", 10**6], [0, 100])),
)
def test_the_frontier_and_the_search_in_one_lot_agree_at_the_corners(lq, limit, a, b, number):
    criterion = Criterion(lq, limit, Prior(a, b))
    samples = minimal_sample_sizes(criterion, last=20_000, acceptance_number=number)
    for size in 20_000, *random.Random(number).sample(range(2, 20_000), 4):
        assert samples[size] == sample_of(criterion, size, number)


def test_the_largest_lot_nears_the_binomial_plan():
    # 0.98 ** 114 is the first power below 10 %, and the uniform prior counts as one good item.
    assert sample_of(Criterion(2), 10_000_000, 0) == 113


def test_spares_come_off_the_lot_size():
    plan = minimal_plan(Criterion(2), lot_size=170, spares=10)
    assert (plan.sample_size, plan.remaining_size, str(plan.plan)) == (109, 51, "(109, 0)")
    assert plan.consumer_risk == pytest.approx(0.098991, abs=5e-7)
