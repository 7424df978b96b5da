import math
from decimal import Decimal
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest

from compute import (
    Criterion,
    InvalidArgument,
    Plan,
    Row,
    Stage,
    assess,
    consumer_risk,
    plan_curves,
    weigh,
)
from compute.hypergeometric import many_masses, masses, precise_masses
from compute.procedure import Procedure
from tests.compute import reference
from tests.compute.cases import plan_of, random_stages, small_case

VECTORS = reference.read_csv("vectors/staged_plans.csv")
FIGURES = ("acceptance_probability", "expected_sample_size", "expected_loss", "whole_lot_risk")
DOUBLE = "(31, 0/5) (113, 4/5)"


@pytest.mark.parametrize("line", VECTORS, ids=lambda line: line["plan"])
def test_given_plans_have_their_exact_figures(line):
    lot = {name: line[name] for name in ("lot_size", "quality_percent")}
    given = assess(Criterion(line["lq_percent"]), line["plan"], **lot)
    risks = [None if risk == "-" else float(risk) for risk in line["stage_risks"].split()]

    assert given.notation == line["plan"]
    for figure in FIGURES:
        assert getattr(given, figure) == pytest.approx(float(line[figure]), rel=1e-9)
    assert [stage.consumer_risk for stage in given.stages] == [
        risk and pytest.approx(risk, rel=1e-9) for risk in risks
    ]
    assert given.holds == all(risk <= 0.1 for risk in risks if risk)
    assert weigh(line["plan"], **lot).expected_loss == given.expected_loss


@pytest.mark.parametrize("seed", range(40))
def test_any_plan_with_spares_by_stage_fares_as_in_fractions(seed):
    rng, criterion, _ = small_case(seed)
    lot, quality, cost = rng.randint(30, 45), rng.randint(0, 60), rng.choice(["1", "0.25", "7"])
    stages = random_stages(rng, lot - 9)
    spares = [rng.randint(0, 2) for _ in stages]

    given = assess(
        criterion,
        plan_of(stages),
        lot_size=lot,
        quality_percent=quality,
        spares=spares,
        test_cost=cost,
    )

    expected = [
        *reference.outcome(lot, quality * lot // 100, stages, spares, cost),
        reference.whole_lot_risk(criterion, lot, stages),
    ]
    assert [getattr(given, name) for name in FIGURES] == pytest.approx(expected, rel=1e-11, abs=0)
    for index, (stage, (sample, accept, _)) in enumerate(zip(given.stages, stages, strict=True)):
        out = sum(spares[: index + 1])
        risk = (
            None if accept is None else float(reference.risk(criterion, lot, sample, accept, out))
        )
        assert (stage.spares, stage.remaining_size) == (spares[index], lot - sample - out)
        assert stage.consumer_risk == (risk and pytest.approx(risk, rel=1e-9))


def test_spares_drawn_with_the_first_stage_serve_every_stage():
    given = assess(Criterion(8), DOUBLE, lot_size=1679, spares=16)

    assert [(s.spares, s.remaining_size) for s in given.stages] == [(16, 1632), (0, 1550)]
    assert (round(given.stages[1].consumer_risk, 6), given.expected_loss) == (0.050335, None)
    whole = reference.whole_lot_risk(Criterion(8), 1679, [(31, 0, 5), (113, 4, 5)])
    assert given.whole_lot_risk == pytest.approx(whole, rel=1e-11)


def test_a_whole_lot_risk_equal_to_the_limit_is_within_it():
    ties = 0
    for lot in range(8, 26):
        for first, second in combinations(range(2, lot), 2):
            stages = [(first, 0, 2), (second, 1, 2)]
            percent = 100 * reference.whole_lot_risk(Criterion(20), lot, stages)
            if 1 <= percent <= 40 and (percent * 10_000).denominator == 1:
                criterion, ties = Criterion(20, float(percent)), ties + 1
                given = assess(criterion, plan_of(stages), lot_size=lot)
                assert given.whole_lot_risk == criterion.risk_limit
    assert ties >= 3


def test_a_whole_lot_risk_next_to_the_limit_is_decided_in_the_largest_lots_too():
    """Three tests pass just under an eighth of the half-bad lots; the second stage passes none."""
    stages = [Stage("sample", 3, 0, 2), Stage("sample", 5_000_000, 1, 2)]
    procedure = Procedure(stages, [3, 5_000_000])

    assert procedure.side(10**7, 5 * 10**6, Decimal("12.5"), estimate=0.125) == -1
    assert procedure.side(10**7, 5 * 10**6 - 1, Decimal("12.5"), estimate=0.125) == 1


def test_stopping_early_leaves_the_posterior_risk_as_stated():
    """Lots from the uniform prior, each tested in a random order until the plan decides."""
    rng, lot, lots = np.random.default_rng(1), 60, 1_000_000
    given = assess(Criterion(20), "(6, 0/3) (14, 1/4) (25, 3/4)", lot_size=lot)
    left, failures, drawn = rng.integers(0, lot + 1, lots), 0, 0
    for stage in given.stages:
        found = rng.hypergeometric(left, lot - drawn - left, stage.sample_size - drawn)
        left, failures, drawn = left - found, failures + found, stage.sample_size

        is_bad = left[failures == stage.acceptance_number] >= math.ceil(stage.remaining_size / 5)
        error = math.sqrt(stage.consumer_risk * (1 - stage.consumer_risk) / len(is_bad))
        assert error < 0.005
        assert is_bad.mean() == pytest.approx(stage.consumer_risk, abs=4 * error)

        goes_on = (failures > stage.acceptance_number) & (failures < stage.rejection_number)
        left, failures = left[goes_on], failures[goes_on]


def test_the_risk_is_known_for_more_failures_than_any_plan_accepts():
    numbers = {"lot_size": 150, "sample_size": 120, "nonconforming": 104, "spares": 26}
    expected = reference.risk(Criterion(50), *numbers.values())
    assert consumer_risk(Criterion(50), **numbers) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("lot", "bad", "sample"),
    [
        (10**7, 5 * 10**6, 190),
        (10**7, 1_000, 10**6),
        (10**7, 100, 10**7 - 101),
        (10**7, 100, 10**7 - 3),
        (10**7, 10**7 - 1, 50),
        (1_001, 0, 1_000),
        (12, 12, 5),
    ],
)
def test_floats_keep_eleven_digits_at_the_corners_of_the_limits(lot, bad, sample):
    few, many = sorted((bad, sample))
    ways = [math.comb(many, y) * math.comb(lot - many, few - y) for y in range(min(few, 100) + 1)]
    exact = [way / math.comb(lot, few) for way in ways] + [0] * (101 - len(ways))
    expected = pytest.approx(exact, rel=1e-11, abs=1e-300)

    assert masses(lot, bad, sample, 101) == expected
    assert list(map(float, precise_masses(lot, bad, sample, 101))) == expected
    assert many_masses(np.array([lot]), bad, sample, 101)[:, 0].tolist() == expected


def test_the_curves_run_from_a_perfect_lot_to_one_that_hardly_passes():
    stages = [(10, 0, 3), (25, 2, 3)]
    curves = plan_curves(plan_of(stages), lot_size=60, spares=2, test_cost=3)
    points = zip(
        curves.acceptance_probability,
        curves.expected_sample_size,
        curves.expected_loss,
        strict=True,
    )

    for bad, point in zip(curves.nonconforming, points, strict=True):
        assert point == pytest.approx(reference.outcome(60, bad, stages, [2, 0], 3), rel=1e-11)
    assert curves.nonconforming[0] == 0
    assert curves.acceptance_probability[-1] < Fraction(1, 1000) < curves.acceptance_probability[-2]


def test_a_single_plan_is_one_stage_however_it_is_written():
    single = Plan("remaining", 51, 2)

    assert single.stages == (Stage("remaining", 51, 2, 3),)
    assert {Plan.parse("[51, 2/3]"), Plan.of(single.stages)} == {single}
    assert repr(single) == "Plan(fixes='remaining', size=51, acceptance_number=2)"
    assert Plan.parse(DOUBLE) != Plan.parse("(113, 4)")
    assert str(Plan.parse(" (31,0 / 5)(113 , 4/5) ")) == DOUBLE


@pytest.mark.parametrize(
    ("notation", "words"),
    [
        ("(50, 1/4) (50, 4/5)", "Stage 2 must have a larger sample than stage 1"),
        ("(50, 1/4) [9, 2/4] (40, 4/5)", "Stage 3 must have a larger sample than stage 1"),
        ("[50, 1/4] [60, 4/5]", "Stage 2 must leave fewer"),
        ("(50, 2/4) (80, 1/4) (99, 4/5)", "Stage 2 must not have a lower Ac or Re"),
        ("(50, 0/4) (80, #/4) (99, 4/5)", "Stage 2 must not have a lower Ac or Re"),
        ("(50, 1/6) (100, 4/5)", "Stage 2 must not have a lower Ac or Re"),
        ("(50, 1/2) (100, 4/5)", "Stage 1 must have an Re above"),
        ("(50, 3/2) (100, 4/5)", "Stage 1 must have an Re above"),
        ("(50, 1/4) (100, 4/6)", "Stage 2 is the last"),
        ("(50, 1/4) (100, 4/4)", "Stage 2 is the last"),
        ("(50, #/1) (100, #/1)", "Stage 2 is the last"),
        ("(50, 1/4)", "Stage 1 is the last"),
        ("(2, 2/4) (100, 4/5)", "Stage 1 must test more"),
        ("(0, #/4) (100, 4/5)", "Stage 1 must have a size"),
        ("(50, 1/4) (900, 101/102)", "Stage 2 must have a size"),
        ("(50, 1) (100, 4/5)", "Stage 1 of the plan must be"),
        ("(50, 1/4) (100, 4/5]", "Stage 2 of the plan must be"),
        ("(50, 1/4) (100, 4/5) x", "Stage 3 of the plan must be"),
        ("".join(f"({n}, 0/2)" for n in range(2, 9)) + "(9, 1/2)", "from 1 to 7 stages, not 8"),
    ],
)
def test_a_faulty_plan_is_refused_with_the_stage_at_fault(notation, words):
    with pytest.raises(InvalidArgument, match=words) as refusal:
        Plan.parse(notation)
    assert refusal.value.argument == "plan"


@pytest.mark.parametrize(
    ("plan", "options", "words"),
    [
        (DOUBLE, {"lot_size": 113}, "Stage 2 .* leaves no item"),
        (DOUBLE, {"lot_size": 125, "spares": [6, 6]}, "Stage 2 .* leaves no item"),
        (DOUBLE, {"lot_size": 500, "spares": [6]}, "one for each stage"),
        (DOUBLE, {"lot_size": 500, "test_cost": 0}, "test_cost"),
        ("(31, 0/2) [20, 1/2]", {"lot_size": 51}, "stage 2 .* at least 32"),
    ],
)
def test_a_plan_that_does_not_fit_the_lot_is_refused(plan, options, words):
    with pytest.raises(InvalidArgument, match=words):
        assess(Criterion(8), plan, **options)


@pytest.mark.parametrize(
    ("plan", "usable"),
    [("(31, 0/2) [20, 1/2]", range(52, 101)), ("[20, 1/3] (31, 2/3)", range(32, 51))],
)
def test_stages_of_both_kinds_are_usable_where_the_samples_rise(plan, usable):
    assert Row(2, 100, Plan.parse(plan)).usable_lot_sizes == usable
