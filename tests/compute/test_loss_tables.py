from fractions import Fraction
from itertools import pairwise

import numpy as np
import pytest

from compute import Criterion, InvalidArgument, best_plan, check_table, tabulate, weigh
from tests.compute import reference
from tests.compute.cases import small_case, stages_at


def plans_by_size(table):
    return {size: row.plan for row in table.rows for size in range(row.first, row.last + 1)}


def test_twenty_rows_lose_little_more_than_the_best_plan_for_each_size():
    criterion, options = Criterion(8), {"quality_percent": 1, "max_stages": 2}
    table = tabulate(criterion, first=100, last=35_000, max_rows=20, **options)
    check, plans = check_table(criterion, table.rows), plans_by_size(table)

    assert len(table.rows) <= 20
    assert list(plans) == list(range(100, 35_001))
    assert (check.violations, check.worst_whole_lot_risk <= 0.1) == (0, True)
    assert (table.total_excess, table.max_excess) == (check.total_excess, check.max_excess)
    ratios = [
        weigh(plans[size], lot_size=size, quality_percent=1).expected_loss
        / best_plan(criterion, lot_size=size, **options).expected_loss
        for size in np.geomspace(100, 35_000, 15).astype(int)
    ]
    assert min(ratios) >= 0.999
    assert np.mean(ratios) <= 1.1


@pytest.mark.parametrize("seed", range(30))
def test_every_lot_size_meets_every_demand_in_fractions(seed):
    rng, criterion, _ = small_case(seed)
    quality, cost = rng.randint(0, int(criterion.lq_percent) // 3), rng.choice(["1", "0.5", "4"])
    floor, limit = rng.choice([None, None, 55]), rng.choice([None, 5, 100])
    least_left, max_stages, max_rows = rng.choice([1, 4]), rng.choice([1, 2, 2]), rng.randint(1, 6)
    ranges = (
        {"max_rows": 9} if floor else rng.choice([{"max_rows": max_rows}, {"row_starts": [25, 40]}])
    )
    table = tabulate(
        criterion,
        first=2,
        last=60,
        quality_percent=quality,
        max_stages=max_stages,
        test_cost=cost,
        acceptance_percent=floor,
        whole_lot_risk_percent=limit,
        min_remaining=least_left,
        **ranges,
    )

    plans, losses, start = plans_by_size(table), [], table.rows[0].first
    assert list(plans) == list(range(start, 61))
    assert table.gaps == (((2, start - 1),) if start > 2 else ())
    if "max_rows" in ranges:
        assert len(table.rows) <= ranges["max_rows"]
    else:
        assert [row.first for row in table.rows[1:]] == [cut for cut in (25, 40) if cut > start]
    for size, plan in plans.items():
        stages = stages_at(plan, size)
        assert len(stages) <= max_stages
        assert all(a[0] < b[0] for a, b in pairwise([(0,), *stages, (size - least_left + 1,)]))
        assert all(ac is None or reference.holds(criterion, size, n, ac) for n, ac, _ in stages)
        risk = reference.whole_lot_risk(criterion, size, stages)
        assert risk <= Fraction(limit or criterion.risk_limit_percent) / 100
        passed, _, loss = reference.outcome(size, quality * size // 100, stages, test_cost=cost)
        assert passed >= Fraction(floor or 0, 100)
        losses.append(loss)
    assert table.mean_loss == pytest.approx(sum(losses) / len(losses), rel=1e-10)


def test_a_table_begins_at_the_first_lot_size_that_can_keep_both_limits():
    # Of 9 items one is bad, and testing all but one misses it in 1 of 9 lots.
    assert tabulate(Criterion(2), first=2, last=40, quality_percent=0).gaps == ((2, 9),)
    lifted = tabulate(Criterion(2), first=2, last=40, quality_percent=0, whole_lot_risk_percent=100)
    assert lifted.gaps == ((2, 8),)


def test_a_row_of_one_lot_size_has_that_lots_best_plan():
    table = tabulate(Criterion(8), first=1663, last=1663, quality_percent=1, max_stages=2)
    assert [str(row.plan) for row in table.rows] == ["(31, 0/5) (113, 4/5)"]


@pytest.mark.parametrize(
    ("argument", "options"),
    [
        ("max_stages", {"quality_percent": None, "max_stages": 2}),
        ("test_cost", {"quality_percent": None, "test_cost": 2}),
        ("max_excess", {"max_excess": 0}),
        ("acceptance_number", {"acceptance_number": 1}),
        ("row_starts", {"last": 2_000, "row_starts": list(range(2, 1_200))}),
        ("last", {"last": 5}),
        ("whole_lot_risk_percent", {"last": 12, "whole_lot_risk_percent": 1}),
        ("acceptance_percent", {"quality_percent": 8, "acceptance_percent": 99}),
        (
            "max_rows",
            {"quality_percent": 2, "acceptance_percent": "99.99", "last": 900, "max_rows": 1},
        ),
        (
            "row_starts",
            {"quality_percent": 2, "acceptance_percent": "99.99", "last": 900, "row_starts": [2]},
        ),
    ],
)
def test_an_impossible_table_names_what_to_change(argument, options):
    with pytest.raises(InvalidArgument, match=argument) as refusal:
        tabulate(Criterion(8), **{"first": 2, "last": 200, "quality_percent": 1} | options)
    assert refusal.value.argument == argument
