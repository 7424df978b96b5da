"""Where a prior and an LQ come from."""

from decimal import Decimal

import pytest

from compute import Criterion, InvalidArgument, Prior, required_lq_percent


def test_an_earlier_sample_counts_by_its_weight():
    assert Prior.from_sample(tested=30, nonconforming=1, weight="0.6") == Prior("1.6", "18.4")
    assert Prior.from_sample(tested=30, nonconforming=1) == Prior(2, 30)
    assert Prior.from_sample(tested=30, nonconforming=1, weight=0) == Prior()


@pytest.mark.parametrize(
    ("years", "lq"),
    [
        ((6, 2, 1, 1), "3.125"),  # Klauenberg and Elster's example.
        ((6, 2, 3, 2), "3.6363"),  # 5 × 8 / 11, rounded down.
        ((2, 100, 1, 1), "0.049"),
    ],
)
def test_the_required_lq_follows_from_the_years(years, lq):
    names = "initial_years", "extension_years", "inspection", "years_of_first_use"
    required = required_lq_percent(**dict(zip(names, years, strict=True)))
    assert Criterion(required).lq_percent == required == Decimal(lq)


@pytest.mark.parametrize(
    ("argument", "call"),
    [
        ("nonconforming", lambda: Prior.from_sample(tested=3, nonconforming=4)),
        ("tested", lambda: Prior.from_sample(tested=0, nonconforming=0)),
        ("weight", lambda: Prior.from_sample(tested=3, nonconforming=0, weight="1.1")),
        ("extension_years", lambda: required_lq_percent(initial_years=6, extension_years=0)),
        ("years_of_first_use", lambda: required_lq_percent(initial_years=1, extension_years=2)),
    ],
)
def test_numbers_that_make_no_sense_are_refused_by_name(argument, call):
    with pytest.raises(InvalidArgument, match=argument) as refusal:
        call()
    assert refusal.value.argument == argument
