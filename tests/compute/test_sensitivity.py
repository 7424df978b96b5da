from decimal import Decimal

import pytest

from compute import Criterion, Plan, Prior, Row, least_lot_size, prior_margin
from tests.compute import reference
from tests.compute.cases import table_rows

STEP = Decimal("0.0001")


@pytest.mark.parametrize(
    ("a", "b", "expected"), [(1, 1, 160), ("0.5", 1, 108), ("1.1", 1, 170), (1, 11, 150)]
)
def test_the_prior_moves_the_lot_size_from_which_a_plan_holds(a, b, expected):
    assert least_lot_size(Criterion(2, prior=Prior(a, b)), remaining_size=51) == expected


def test_a_hopeless_prior_has_no_least_lot_size():
    assert least_lot_size(Criterion(2, prior=Prior(a=1_000_000)), remaining_size=51) is None


@pytest.mark.parametrize("row", table_rows("published-lq20"), ids=str)
def test_a_row_holds_at_its_margin_and_breaks_one_step_beyond(row):
    def holds(a, b):
        criterion = Criterion(20, prior=Prior(a, b))
        sizes = range(row.first, row.last + 1)
        return all(reference.holds(criterion, size, row.sample_size(size), 0) for size in sizes)

    margin = prior_margin(Criterion(20), row)
    assert holds(margin.greatest_a, 1)
    assert not holds(margin.greatest_a + STEP, 1)
    assert holds(1, margin.least_b)
    assert margin.least_b == Decimal("0.001") or not holds(1, margin.least_b - STEP)


def test_a_row_that_meets_the_limit_exactly_has_no_margin():
    margin = prior_margin(Criterion(2), Row(99, 159, Plan.parse("[10, 0]")))
    assert (margin.greatest_a, margin.least_b) == (1, 1)


@pytest.mark.parametrize("plan", ["(50, 0)", "(60, 0)", "[40, 0]", "[51, 0]"])
def test_a_broken_row_has_no_margin_to_report(plan):
    assert prior_margin(Criterion(2), Row(51, 90, Plan.parse(plan))) is None
