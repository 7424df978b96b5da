import re
from functools import cache
from math import inf

import pytest

from compute import (
    Criterion,
    InvalidArgument,
    Prior,
    check_table,
    common_sample_size,
    minimal_sample_sizes,
    partition,
    tabulate,
)
from tests.compute import reference
from tests.compute.cases import small_case, table_rows

LAST = 40


class BruteForce:
    """Every plan for every range, and every way to cut, judged by Bayes' rule."""

    def __init__(self, criterion, number, min_remaining):
        self.allowed = {
            size: [
                n
                for n in range(size - min_remaining + 1)
                if reference.holds(criterion, size, n, number)
            ]
            for size in range(LAST + 1)
        }
        self.first = min(size for size, samples in self.allowed.items() if samples)
        self.excesses, self.least = cache(self.excesses), cache(self.least)

    def excesses(self, first, last):
        sizes = range(first, last + 1)
        plans = [
            [n + grows * (size - first) for size in sizes]
            for n in self.allowed[first]
            for grows in (0, 1)
        ]
        return [
            [n - self.allowed[size][0] for size, n in zip(sizes, plan, strict=True)]
            for plan in plans
            if all(n in self.allowed[size] for size, n in zip(sizes, plan, strict=True))
        ]

    def least(self, first, rows, bound):
        if first > LAST:
            return 0
        totals = (
            sum(excess) + self.least(last + 1, rows - 1, bound)
            for last in range(first, LAST + 1)
            for excess in self.excesses(first, last)
            if rows and max(excess) <= bound
        )
        return min(totals, default=inf)


def assert_sound(table, first, last):
    ranges = [*table.gaps, *((row.first, row.last) for row in table.rows)]
    assert [start for start, _ in ranges] + [last + 1] == [first] + [end + 1 for _, end in ranges]
    check = check_table(table.criterion, table.rows)
    assert check.violations == 0
    assert (check.total_excess, check.max_excess) == (table.total_excess, table.max_excess)


@pytest.mark.parametrize("lq", [2, 20])
def test_the_papers_ranges_give_the_papers_plans(lq):
    rows = table_rows(f"published-lq{lq}")
    starts = [row.first for row in rows]
    table = tabulate(Criterion(lq), first=starts[0], last=rows[-1].last, row_starts=starts)
    assert table.rows == rows


@pytest.mark.parametrize(
    ("lq", "first", "last", "worst", "total"), [(2, 50, 1200, 39, 12_996), (20, 17, 90, 2, 47)]
)
def test_seven_free_rows_beat_the_paper(lq, first, last, worst, total):
    table = tabulate(Criterion(lq), first=first, last=last, max_rows=7, max_excess=worst)
    assert (len(table.rows), table.total_excess) == (7, total)
    assert table.max_excess <= worst
    assert_sound(table, first, last)


@pytest.mark.parametrize("seed", range(20))
def test_small_tables_are_the_optimum_that_brute_force_finds(seed):
    rng, criterion, number = small_case(seed)
    min_remaining, rows, bound = rng.choice([1, 2]), rng.randint(1, 5), rng.randint(0, 3)
    brute = BruteForce(criterion, number, min_remaining)
    first = rng.choice([2, 20])
    start = max(first, brute.first)
    fewest = next(count for count in range(1, LAST) if brute.least(start, count, bound) < inf)

    def table(**options):
        options |= {"acceptance_number": number, "min_remaining": min_remaining}
        result = tabulate(criterion, first=first, last=LAST, **options)
        assert_sound(result, first, LAST)
        assert result.rows[0].first == start
        assert all(r.first - r.sample_size(r.first) >= min_remaining for r in result.rows)
        assert len(result.rows) <= options.get("max_rows", fewest)
        assert result.max_excess <= options.get("max_excess", inf)
        return result

    assert table(max_rows=rows).total_excess == brute.least(start, rows, inf)
    assert table(max_excess=bound).total_excess == brute.least(start, fewest, bound)
    both = table(max_rows=fewest + 1, max_excess=bound)
    assert both.total_excess == brute.least(start, fewest + 1, bound)
    if fewest > 1:
        least = next(e for e in range(LAST) if brute.least(start, fewest - 1, e) < inf)
        with pytest.raises(InvalidArgument, match=rf"{fewest} rows .* max_excess={least}\.$"):
            table(max_rows=fewest - 1, max_excess=bound)


def test_no_excess_gives_the_minimal_plan_for_every_lot_size():
    table = tabulate(Criterion(2), first=2, last=3_000, max_excess=0)
    samples = [row.sample_size(n) for row in table.rows for n in range(row.first, row.last + 1)]
    assert table.gaps == ((2, 8),)
    assert samples == minimal_sample_sizes(Criterion(2), last=3_000)[9:].tolist()


@pytest.mark.parametrize(
    ("criterion", "last", "options"),
    [
        (Criterion(2), 150_000, {}),
        (Criterion(2), 6_000, {"max_excess": 2}),
        (Criterion("0.01"), 300_000, {"max_excess": 1_500}),
        (Criterion(8, 5, Prior("0.85", 12)), 40_000, {"max_rows": 9, "acceptance_number": 3}),
    ],
)
def test_long_tables_hold_everywhere_and_keep_their_bounds(criterion, last, options):
    table = tabulate(criterion, first=2, last=last, **options)
    assert_sound(table, 2, last)
    assert table.max_excess <= options.get("max_excess", inf)
    assert "max_excess" in options or len(table.rows) <= options.get("max_rows", 20)


def test_a_long_table_is_within_one_percent_of_trying_every_cut(monkeypatch):
    searched = tabulate(Criterion(2), first=2, last=4_000)
    monkeypatch.setattr(partition, "EXACT_UP_TO", 4_000)
    optimum = tabulate(Criterion(2), first=2, last=4_000)
    assert optimum.total_excess <= searched.total_excess <= 1.01 * optimum.total_excess


def test_a_fixed_range_is_trimmed_to_where_plans_exist():
    table = tabulate(Criterion(2), first=2, last=98, row_starts=[5, 50])
    assert table.gaps == ((2, 8),)
    assert [(row.first, str(row.plan)) for row in table.rows] == [(9, "[1, 0]"), (50, "[5, 0]")]


@pytest.mark.parametrize(
    ("options", "nearest"),
    [
        ({"first": 2, "last": 8}, "Plans begin at 9."),
        ({"first": 2, "last": 100, "min_remaining": 51}, "Plans begin at 160."),
        ({"first": 9, "last": 98, "row_starts": [9], "max_excess": 7}, "at least 8 "),
        ({"first": 9, "last": 98, "row_starts": [50], "max_rows": 1}, "at least 2 "),
    ],
)
def test_an_impossible_request_names_the_nearest_possible(options, nearest):
    with pytest.raises(InvalidArgument, match=re.escape(nearest)):
        tabulate(Criterion(2), **options)


@pytest.mark.parametrize(
    ("first", "last", "sample"), [(281, 500, 172), (151, 280, None), (2, 8, None), (8, 9, None)]
)
def test_one_sample_size_for_a_range_is_large_or_missing(first, last, sample):
    assert common_sample_size(Criterion(2), first=first, last=last) == sample
