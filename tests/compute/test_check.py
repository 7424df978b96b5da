from decimal import Decimal

import pytest

from compute import Criterion, Plan, Prior, Row, Stage, check_table, prior_margin, table_curves
from tests.compute import reference
from tests.compute.cases import random_stages, small_case, stages_at, table_rows


@pytest.mark.parametrize(("lq", "total", "worst"), [(2, 17_142, 39), (20, 89, 2)])
def test_the_papers_tables_hold(lq, total, worst):
    check = check_table(Criterion(lq), table_rows(f"published-lq{lq}"))
    assert (check.violations, check.violation_ranges) == (0, ())
    assert (check.total_excess, check.max_excess) == (total, worst)
    assert check.worst_risk <= 0.1


def test_the_iso_plans_peak_at_44_percent():
    check = check_table(Criterion(2), table_rows("iso-2859-2-lq2"))
    assert (check.violations, check.lot_sizes, check.worst_lot_size) == (491, 1_150, 90)
    assert check.worst_risk == pytest.approx(40 / 91, rel=1e-12)


def test_the_statutory_plans_break_the_limit_in_their_first_two_rows():
    check = check_table(Criterion(8), table_rows("statutory-lq8"))
    assert [row.violations for row in check.rows] == [145, 2_000, 0, 0]
    assert (round(check.worst_risk, 6), check.worst_lot_size) == (0.347158, 62)


def test_a_plan_that_leaves_nothing_or_cannot_reject_is_a_violation():
    rows = [Row(2, 9, Plan.parse("(9, 0)")), Row(10, 12, Plan.parse("(2, 2)"))]
    check = check_table(Criterion(2), [*rows, Row(20, 30, Plan.parse("[30, 0]"))])
    assert (check.violation_ranges, check.violations) == (((2, 12), (20, 30)), 22)
    assert (check.worst_risk, check.worst_lot_size, check.max_excess) == (None, None, 0)


@pytest.mark.parametrize("seed", range(20))
def test_any_table_is_judged_as_bayes_rule_judges_it(seed):
    rng, criterion, number = small_case(seed)
    rows = [
        Row(first, last, Plan(rng.choice(["sample", "remaining"]), rng.randint(1, 20), ac))
        for first, last, ac in [(2, 14, number), (15, 27, 1), (30, 40, number)]
    ]
    cells = [
        (
            size,
            row.plan.size if row.plan.fixes == "sample" else size - row.plan.size,
            row.plan.acceptance_number,
        )
        for row in rows
        for size in range(row.first, row.last + 1)
    ]
    usable = [(size, n, ac) for size, n, ac in cells if ac < n < size]
    risks = [float(reference.risk(criterion, *cell)) for cell in usable]
    minimal = {size: reference.minimal_sample(criterion, size, ac) for size, _, ac in usable}
    holding = [cell for cell in cells if reference.holds(criterion, *cell)]
    excess = [n - minimal[size] for size, n, _ in holding]

    check = check_table(criterion, reversed(rows))
    violated = [size for first, last in check.violation_ranges for size in range(first, last + 1)]
    assert violated == [cell[0] for cell in cells if cell not in holding]
    assert (check.total_excess, check.max_excess) == (sum(excess), max(excess, default=0))
    assert check.worst_risk == pytest.approx(max(risks), rel=1e-9)

    curves = table_curves(criterion, rows)
    assert curves.lot_sizes.tolist() == list(minimal)
    assert curves.sample_sizes.tolist() == [n for _, n, _ in usable]
    assert curves.minimal_sample_sizes.tolist() == list(minimal.values())
    assert curves.risks.tolist() == pytest.approx(risks, abs=1e-9)


def test_the_statutory_double_plans_break_the_limit_in_their_first_row():
    check = check_table(Criterion(8), table_rows("statutory-lq8-double"))
    assert [row.violations for row in check.rows] == [40, 0, 0, 0]
    assert (round(check.worst_risk, 6), check.worst_lot_size, check.worst_stage) == (
        0.289132,
        76,
        2,
    )

    second = reference.whole_lot_risk(Criterion(8), 3200, [(50, 1, 4), (100, 4, 5)])
    assert (check.worst_whole_lot_risk, check.worst_whole_lot_size) == (pytest.approx(second), 3200)


def mixed_row(rng):
    """Each stage fixes its sample, or what that sample leaves of a lot of 30."""
    stages = [
        Stage("sample", n, *numbers) if rng.random() < 0.6 else Stage("remaining", 30 - n, *numbers)
        for n, *numbers in random_stages(rng, 28)
    ]
    return Row(10, 45, Plan.of(stages))


@pytest.mark.parametrize("seed", range(40))
def test_any_row_in_stages_is_judged_as_in_fractions(seed):
    rng, criterion, _ = small_case(seed)
    row = mixed_row(rng)
    risks, whole, holding = {}, {}, []
    for size in range(row.first, row.last + 1):
        stages = stages_at(row.plan, size)
        samples = [0, *(n for n, _, _ in stages), size]
        if samples == sorted(set(samples)) and all(n > (ac or 0) for n, ac, _ in stages):
            accepting = [(n, ac) for n, ac, _ in stages if ac is not None]
            risks[size] = [reference.risk(criterion, size, *each) for each in accepting]
            whole[size] = reference.whole_lot_risk(criterion, size, stages)
            if all(reference.holds(criterion, size, *each) for each in accepting):
                holding.append(size)

    [check] = check_table(criterion, [row]).rows
    violated = {size for first, last in check.violation_ranges for size in range(first, last + 1)}
    assert violated == set(range(row.first, row.last + 1)) - set(holding)
    by_stage = [max(stage) for stage in zip(*risks.values(), strict=True)]
    assert [risk for risk in check.stage_risks if risk] == pytest.approx(by_stage, rel=1e-9)
    assert (
        check.worst_risk == check.stage_risks[check.worst_stage - 1] == pytest.approx(max(by_stage))
    )
    assert check.worst_whole_lot_risk == pytest.approx(max(whole.values()), rel=1e-11)
    assert whole[check.worst_whole_lot_size] == pytest.approx(max(whole.values()), rel=1e-11)

    curves = table_curves(criterion, [row])
    assert curves.lot_sizes.tolist() == list(risks)
    assert curves.risks.tolist() == pytest.approx(list(map(max, risks.values())), abs=1e-9)


@pytest.mark.parametrize(
    "plan", ["(14, 0/2) (22, 1/2)", "(20, 0/3) (24, 2/3)", "(9, #/2) [6, 1/2]"]
)
def test_the_margin_of_a_plan_in_stages_ends_where_any_stage_breaks(plan):
    row, step = Row(40, 44, Plan.parse(plan)), Decimal("0.0001")

    def holds(a, b):
        criterion = Criterion(20, 25, Prior(a, b))
        return all(
            reference.holds(criterion, size, n, ac)
            for size in range(40, 45)
            for n, ac, _ in stages_at(row.plan, size)
            if ac is not None
        )

    margin = prior_margin(Criterion(20, 25), row)
    assert (holds(margin.greatest_a, 1), holds(margin.greatest_a + step, 1)) == (True, False)
    assert holds(1, margin.least_b)
    assert margin.least_b == Decimal("0.001") or not holds(1, margin.least_b - step)
