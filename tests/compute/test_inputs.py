import decimal
import pickle
from decimal import Decimal

import numpy as np
import pytest

from compute import (
    Criterion,
    InvalidArgument,
    Plan,
    Prior,
    Row,
    TableRequest,
    acceptance_probability,
    consumer_risk,
    limits,
    minimal_plan,
    validate_rows,
)

PLAN = Plan("sample", 5, 0)
NOT_NUMBERS = [None, True, [2], "", "2,5", "2\0", "1_0", "٢", "NaN", float("nan"), Decimal("sNaN")]
TOO_FAR = [0, -1, float("inf"), "1e400", "1e999999999", "1e-999999999", "9" * 10**5, 10**10_000]


@pytest.mark.parametrize("value", [2, 2.0, "2.00", " 2 ", "2e0", Decimal("20e-1"), np.int64(2)])
def test_equal_numbers_are_one_criterion(value):
    assert str(Criterion(value).lq_percent) == "2"
    assert {Criterion(value)} == {Criterion("2", "10.0", Prior(1.0, "1"))}


def test_decimals_print_plainly_whatever_the_callers_decimal_context():
    with decimal.localcontext(prec=2):
        prior = Prior("1e6", "0.00120")
        assert (str(prior.a), str(prior.b), str(Criterion(0.07).lq_percent)) == (
            "1000000",
            "0.0012",
            "0.07",
        )


@pytest.mark.parametrize(
    "value", [*NOT_NUMBERS, *TOO_FAR, "2.00001"], ids=lambda v: type(v).__name__
)
@pytest.mark.parametrize("allowed", [limits.LQ_PERCENT, limits.PRIOR_B, limits.LOT_SIZE])
def test_a_refusal_is_short_and_says_what_is_allowed(allowed, value):
    with pytest.raises(InvalidArgument) as refusal:
        allowed.parse(value)
    message = str(refusal.value)
    assert refusal.value.argument == allowed.argument
    assert message.startswith(allowed.argument)
    assert f"to {allowed.most:,}" in message
    assert len(message) < 200
    assert message.isprintable()


def test_a_refusal_survives_the_trip_between_processes():
    copy = pickle.loads(pickle.dumps(InvalidArgument("rows", "Too few.")))
    assert (copy.argument, str(copy)) == ("rows", "Too few.")


@pytest.mark.parametrize(
    ("argument", "call"),
    [
        ("risk_limit_percent", lambda: Criterion(2, "40.0001")),
        ("prior", lambda: Criterion(2, prior=(1, 1))),
        ("prior_a", lambda: Prior(a="0.0009")),
        ("lot_size", lambda: minimal_plan(Criterion(2), lot_size=160.5)),
        (
            "acceptance_number",
            lambda: minimal_plan(Criterion(2), lot_size=9, acceptance_number=101),
        ),
        ("sample_size", lambda: consumer_risk(Criterion(2), lot_size=9, sample_size=9)),
        ("spares", lambda: consumer_risk(Criterion(2), lot_size=9, sample_size=5, spares=4)),
        (
            "nonconforming",
            lambda: consumer_risk(Criterion(2), lot_size=9, sample_size=5, nonconforming=6),
        ),
        (
            "quality_percent",
            lambda: acceptance_probability(lot_size=9, sample_size=5, quality_percent=101),
        ),
        ("lot_size", lambda: Row(10, 20, PLAN).sample_size(21)),
        ("lot_size", lambda: Plan.parse("[51, 0]").sample_size(51)),
        ("rows", lambda: validate_rows([])),
        ("rows", lambda: validate_rows([Row(20, 10, PLAN)])),
        ("rows", lambda: validate_rows([Row(10, 2_000_001, PLAN)])),
        ("rows", lambda: validate_rows([Row(20, 30, PLAN), Row(10, 20, PLAN)])),
        ("last", lambda: TableRequest(50, 49)),
        ("max_rows", lambda: TableRequest(50, 90, max_rows=0)),
        ("max_excess", lambda: TableRequest(50, 90, max_excess=-1)),
        ("min_remaining", lambda: TableRequest(50, 90, min_remaining=90)),
        ("row_starts", lambda: TableRequest(50, 90, row_starts=[60, 60])),
        ("row_starts", lambda: TableRequest(50, 90, row_starts=[91])),
        ("row_starts", lambda: TableRequest(2, 90, row_starts="59")),
    ],
)
def test_bad_input_is_refused_by_name(argument, call):
    with pytest.raises(InvalidArgument, match=argument) as refusal:
        call()
    assert refusal.value.argument == argument


@pytest.mark.parametrize("text", ["(5, 0]", "5, 0", "(0, 0)", "[5, 101]", "(5.0, 0)", "(5)", None])
def test_only_the_two_notations_are_plans(text):
    with pytest.raises(InvalidArgument, match="plan must be"):
        Plan.parse(text)


def test_plans_print_as_in_the_paper():
    assert [str(Plan.parse(text)) for text in (" [51,0] ", "( 154 , 2 )")] == [
        "[51, 0]",
        "(154, 2)",
    ]
