from functools import partial

import pytest

import compute
from compute import Criterion, Plan, Row

ROW = Row(1_000, 30_000, Plan.parse("(132, 0)"))
LONG_WORK = [
    partial(compute.minimal_plan, lot_size=30_000),
    partial(compute.minimal_sample_sizes, last=30_000),
    partial(compute.two_sided_plan, lot_size=30_000, quality_percent="0.5"),
    partial(compute.common_sample_size, first=1_000, last=30_000),
    partial(compute.tabulate, first=50, last=3_000, max_excess=20),
    partial(compute.tabulate, first=50, last=300, row_starts=[99, 160]),
    partial(compute.check_table, rows=[Row(50, 98, Plan.parse("[5, 1]")), ROW]),
    partial(compute.best_plan, lot_size=3_000, quality_percent="0.3", max_stages=2),
    partial(compute.tabulate, first=50, last=900, quality_percent="0.3", max_rows=4),
    partial(compute.check_table, rows=[Row(900, 30_000, Plan.parse("(132, 0/2) [700, 1/2]"))]),
    partial(compute.table_curves, rows=[ROW]),
    partial(compute.prior_margin, row=ROW),
]


@pytest.mark.parametrize("work", LONG_WORK, ids=lambda work: work.func.__name__)
def test_progress_only_rises_and_can_abandon_the_work(work):
    reports = []
    work(Criterion(2), progress=reports.append)
    assert len(reports) > 2
    assert [0, *reports, 1] == sorted([0, *reports, 1])

    def give_up(_):
        raise TimeoutError

    with pytest.raises(TimeoutError):
        work(Criterion(2), progress=give_up)
