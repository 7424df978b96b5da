"""The engine's speed against its targets, as ratios within one run.

The engine keeps no caches, so every repeat starts cold. Times are the best CPU time of several.
"""

import time
import timeit
import tracemalloc
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import pairwise

import numpy as np
from scipy.special import betaln
from scipy.stats import betabinom

from benchmarks.result import Result, median_ratio
from compute import (
    Criterion,
    Plan,
    Prior,
    Row,
    assess,
    best_plan,
    check_table,
    consumer_risk,
    limits,
    minimal_sample_sizes,
    tabulate,
    weigh,
)
from compute.partition import optimum
from compute.progress import stage
from compute.ranges import RangePlans

MILLION = 1_000_000
UNIFORM = Criterion(2)
INFORMED = Criterion(2, prior=Prior(a="0.85"))
WATER = Criterion(8)
LEAST_LOSS = {"quality_percent": 1, "max_stages": 2}


def seconds(work: Callable[[], object], repeat: int = 5) -> float:
    return min(timeit.repeat(work, timer=time.process_time, number=1, repeat=repeat))


def scipy_loop(last: int) -> list[int]:
    """Minimal plans as the paper finds them: one call of the cdf for each sample size tried."""

    def holds(remaining: int, sample: int) -> bool:
        most_good = -(-2 * remaining // 100) - 1
        return bool(1 - betabinom.cdf(most_good, remaining, 1, 1 + sample) <= 0.1)

    return [
        next((sample for sample in range(1, size) if holds(size - sample, sample)), 0)
        for size in range(last + 1)
    ]


def checked_table() -> None:
    table = tabulate(UNIFORM, first=2, last=MILLION, max_rows=20)
    if check_table(UNIFORM, table.rows).violations:
        raise AssertionError("The table breaks its limit.")


def peak_megabytes(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def percent_above_optimum(criterion: Criterion, last: int, acceptance_number: int) -> float:
    """Of the total excess of a 20-row table, against a search over every possible cut."""
    silent, unbounded = stage(None), limits.MAX_EXCESS.most
    plans = RangePlans(
        criterion, last=last, acceptance_number=acceptance_number, min_remaining=1, progress=silent
    )
    cuts = optimum(plans, plans.first_with_plan, last, 20, unbounded, silent)
    least = sum(plans.best(a, b - 1, unbounded).total_excess for a, b in pairwise(cuts))
    table = tabulate(
        criterion, first=2, last=last, max_rows=20, acceptance_number=acceptance_number
    )
    return 100 * (table.total_excess / least - 1)


def double_rows(last: int) -> tuple[Row, ...]:
    return tabulate(WATER, first=100, last=last, max_rows=20, **LEAST_LOSS).rows


def checked_double_table() -> None:
    check = check_table(WATER, double_rows(150_000))
    if check.violations or check.worst_whole_lot_risk > WATER.risk_limit:
        raise AssertionError("The table breaks a limit.")


def percent_above_best(rows: tuple[Row, ...], lot_sizes: Iterable[int]) -> float:
    """Of the mean loss, against the best plan for each of these lot sizes."""
    lost = least = 0.0
    for size in lot_sizes:
        plan = next(row.plan for row in rows if size <= row.last)
        lost += weigh(plan, lot_size=size, quality_percent=1).expected_loss
        least += best_plan(WATER, lot_size=size, **LEAST_LOSS).expected_loss
    return 100 * (lost / least - 1)


def measure_stages(unit: float) -> Iterator[Result]:
    for lq, size, quality, target in (
        (8, 1663, "1", 3),
        (2, 150_000, "0.3", 30),
        (2, 150_000, "1", None),
    ):
        work = partial(
            best_plan, Criterion(lq), lot_size=size, quality_percent=quality, max_stages=2
        )
        name = f"Best double plan, LQ {lq} %, N = {size:,}, quality {quality} %"
        yield Result(name, seconds(work, repeat=3) / unit, "calls", at_most=target)

    table = "20 rows of double plans to 150,000, tabulated and checked"
    yield Result(table, seconds(checked_double_table, repeat=3) / unit, "calls", at_most=600)
    yield Result("Its peak memory", peak_megabytes(checked_double_table), "MB", at_most=500)
    checks = [partial(check_table, WATER, double_rows(last)) for last in (1_500_000, 150_000)]
    growth = median_ratio((seconds(checks[0], 1), seconds(checks[1], 1)) for _ in range(7))
    yield Result(
        "Checking such a table to 1,500,000 against 150,000", growth, "× the time", at_most=12
    )

    rows = double_rows(35_000)
    for name, spaced in ("evenly", np.linspace), ("geometrically", np.geomspace):
        above = percent_above_best(rows, spaced(100, 35_000, 100).astype(int).tolist())
        yield Result(
            f"20 rows to 35,000: loss at sizes spaced {name}", above, "% over best", at_most=10
        )

    lot = {"plan": Plan.parse("(31, 0/5) (113, 4/5)"), "lot_size": 1663, "quality_percent": 1}
    for name, work in (
        ("Weighing", partial(weigh, **lot)),
        ("Assessing", partial(assess, WATER, **lot)),
    ):
        yield Result(f"{name} one double plan", 1e6 * seconds(work, 500), "µs")


def measure() -> Iterator[Result]:
    def plans(last: int, criterion: Criterion = UNIFORM, number: int = 0, repeat: int = 5) -> float:
        work = partial(minimal_sample_sizes, criterion, last=last, acceptance_number=number)
        return seconds(work, repeat)

    baseline, small = seconds(partial(scipy_loop, 1200), repeat=1), plans(1200, repeat=50)
    yield Result("Loop over betabinom.cdf, N ≤ 1,200", baseline, "s")
    yield Result("Minimal plans, N ≤ 1,200", baseline / small, "× faster", at_least=2_000)

    unit = seconds(partial(betaln, np.arange(1.0, MILLION + 1), 115.0), repeat=9)
    yield Result("One call of betaln on a million elements", 1e3 * unit, "ms")
    uniform, informed = plans(MILLION), plans(MILLION, INFORMED, 2)
    yield Result("Minimal plans, N ≤ 1,000,000", uniform / unit, "calls", at_most=8)
    yield Result("The same with a = 0.85, Ac 2", informed / unit, "calls", at_most=12)
    table = "20 rows to 1,000,000, tabulated and checked"
    yield Result(table, seconds(checked_table, repeat=3) / unit, "calls", at_most=100)
    yield Result("Its peak memory", peak_megabytes(checked_table), "MB", at_most=500)
    growth = plans(10 * MILLION, repeat=3) / plans(MILLION)
    yield Result(
        "Minimal plans, N ≤ 10,000,000 against 1,000,000", growth, "× the time", at_most=12
    )

    for size in 1200, MILLION:
        work = partial(consumer_risk, INFORMED, lot_size=size, sample_size=132)
        yield Result(f"One risk, a = 0.85, N = {size:,}", 1e6 * seconds(work, 500), "µs")
    for lq, number in ("2", 0), ("0.5", 0), ("8", 2):
        above = percent_above_optimum(Criterion(lq), 15_000, number)
        yield Result(
            f"20 rows to 15,000, LQ {lq} %, Ac {number}: total excess", above, "% over best"
        )
    yield from measure_stages(unit)
