import pytest

from compute import Criterion, Plan, Row, check_table, table_curves
from tests.compute import reference
from tests.compute.cases import small_case, table_rows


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
