import random
from fractions import Fraction

import pytest

from compute import (
    Criterion,
    acceptance_probability,
    lot_classes,
    operating_characteristic,
    two_sided_plan,
    whole_lot_risk,
)
from tests.compute import reference
from tests.compute.cases import small_case


@pytest.mark.parametrize(("quality", "expected"), [(5, 0.9564), (15, 0.0994), (0, 1), (100, 0)])
def test_acceptance_matches_the_figures_of_jasp(quality, expected):
    plan = {"lot_size": 1000, "sample_size": 67, "acceptance_number": 6}
    assert round(acceptance_probability(**plan, quality_percent=quality), 4) == expected


@pytest.mark.parametrize("seed", range(15))
def test_the_operating_characteristic_is_hypergeometric(seed):
    rng = random.Random(seed)
    size = rng.choice([5, 40, 3_000])
    sample = rng.randint(1, min(size - 1, 200))
    number = rng.randint(0, min(sample - 1, 4))
    curve = operating_characteristic(lot_size=size, sample_size=sample, acceptance_number=number)
    exact = [float(reference.acceptance(size, k, sample, number)) for k in curve.nonconforming]
    assert list(curve.acceptance_probability) == pytest.approx(exact, rel=1e-10, abs=0)
    assert curve.quality_percent == tuple(100 * k / size for k in curve.nonconforming)
    assert (exact[0], exact[-1] < 0.001, len(exact) <= 101) == (1, True, True)


def test_the_whole_lots_risk_is_not_the_remaining_lots():
    risk = whole_lot_risk(Criterion(2), lot_size=90, sample_size=50)
    assert risk == pytest.approx(40 * 39 / (90 * 89), rel=1e-12)  # Both bad items are missed.


def test_an_iso_sample_can_turn_a_good_lot_bad():
    assert list(lot_classes(Criterion(2), lot_size=90, sample_size=50).turns_bad) == [1]


@pytest.mark.parametrize(("size", "sample", "number"), [(1000, 400, 2), (60, 10, 3), (200, 95, 0)])
def test_each_lot_is_in_the_class_that_its_accepted_samples_put_it(size, sample, number):
    classes = lot_classes(Criterion(7), lot_size=size, sample_size=sample, acceptance_number=number)
    for count in range(size + 1):
        bad_after = {100 * (count - found) >= 7 * (size - sample) for found in range(number + 1)}
        if bad_after == {True}:
            expected = "bad" if 100 * count >= 7 * size else "turns_bad"
        else:
            expected = "good" if bad_after == {False} else "depends_on_sample"
        assert [name for name, counts in vars(classes).items() if count in counts] == [expected]


def test_design_from_both_sides():
    plan = two_sided_plan(Criterion(8), lot_size=5000, quality_percent=2, acceptance_percent=95)
    assert (plan.sample_size, plan.acceptance_number) == (98, 4)


@pytest.mark.parametrize("seed", range(12))
def test_no_smaller_plan_serves_both_sides(seed):
    rng, criterion, _ = small_case(seed)
    quality, wanted = rng.choice([3, 8, 15]), rng.choice([50, 75, 95])
    serving = (
        (sample, number)
        for sample in range(1, 40)
        for number in range(sample)
        if reference.acceptance(40, quality * 40 // 100, sample, number) >= Fraction(wanted, 100)
        and reference.holds(criterion, 40, sample, number)
    )
    plan = two_sided_plan(
        criterion, lot_size=40, quality_percent=quality, acceptance_percent=wanted
    )
    assert (plan and (plan.sample_size, plan.acceptance_number)) == next(serving, None)
