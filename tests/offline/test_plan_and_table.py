import argparse
import csv
import io
import json
import os
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from plancatalog.offline import plan, table
from tests.compute.reference import read_csv

PAPER = "--lq-percent 2 --first 50 --last 1200 --row-starts 50,99,160,216,267,317,501"


@pytest.fixture
def run(capsys):
    def run(command, arguments):
        parser = argparse.ArgumentParser()
        command.add_arguments(parser)
        return command.run(parser.parse_args(shlex.split(arguments))), *capsys.readouterr()

    return run


def test_a_plan_is_given_in_words(run):
    status, out, _ = run(plan, "--lq-percent 2 --lot-size 170 --spares 10")
    assert status == 0
    for words in "test exactly 109 of the 170", "10 more as spares", "lot: 51.", "9.8991 %":
        assert words in out


def test_a_plan_as_json_keeps_decimals_exact_and_is_not_approved(run):
    answer = json.loads(run(plan, "--lq-percent 2.00 --lot-size 99 --json")[1])
    expected = {"lq_percent": "2", "sample_size": 89, "consumer_risk": 0.1, "approved": False}
    assert expected.items() <= answer.items()


def test_a_plan_for_both_sides_as_csv(run):
    _, out, _ = run(plan, "--lq-percent 8 --lot-size 5000 --quality-percent 2 --csv")
    assert [line["notation"] for line in csv.DictReader(io.StringIO(out))] == ["(98, 4)"]


def test_no_plan_is_said_and_exits_with_1(run):
    status, out, _ = run(plan, "--lq-percent 2 --lot-size 8")
    assert (status, "No plan" in out) == (1, True)
    status, out, _ = run(plan, "--lq-percent 2 --lot-size 8 --json")
    assert (status, json.loads(out)["sample_size"]) == (1, None)


@pytest.mark.parametrize(
    ("command", "arguments", "named"),
    [
        (plan, "--lq-percent nan --lot-size 160", "lq_percent"),
        (plan, "--lq-percent 2 --lot-size 160.5", "lot_size"),
        (plan, "--lq-percent 2 --lot-size 160 --acceptance-percent 90", "--quality-percent"),
        (plan, "--lq-percent 2 --lot-size 160 --quality-percent 1 --acceptance-number 1", "Leave"),
        (table, "--lq-percent 2 --first 50 --last 90 --row-starts 50,x", "row_starts"),
    ],
)
def test_bad_input_is_refused_by_name(run, command, arguments, named):
    with pytest.raises(ValueError, match=named):
        run(command, arguments)


def test_the_csv_of_the_papers_ranges_is_the_papers_table(run):
    _, out, _ = run(table, PAPER + " --csv")
    assert list(csv.DictReader(io.StringIO(out))) == read_csv("tables/published-lq2.csv")


def test_a_table_as_json_carries_its_check(run):
    answer = json.loads(run(table, PAPER + " --json")[1])
    assert (answer["total_excess"], answer["max_excess"], answer["gaps"]) == (17_142, 39, [])
    assert (answer["rows"][1]["plan"], answer["rows"][1]["worst_risk"]) == ("[10, 0]", 0.1)


def test_every_format_states_the_lot_sizes_with_no_plan(run):
    request = "--lq-percent 2 --first 2 --last 60"
    assert "2–8 no plan" in " ".join(run(table, request)[1].split())
    assert json.loads(run(table, request + " --json")[1])["gaps"] == [[2, 8]]
    assert "2–8 have no plan" in run(table, request + " --csv")[2]


@pytest.mark.parametrize("arguments", ["plan --lq-percent 2 --lot-size 160", "table " + PAPER])
def test_the_commands_need_no_django_and_leave_no_files(tmp_path, arguments):
    program = "import sys; sys.modules['django'] = None; from plancatalog.cli import main; main()"
    places = {"HOME": str(tmp_path), "PLANCATALOG_HOME": str(tmp_path / "home")}
    environment = os.environ | places | {"PYTHONPATH": str(Path(__file__).parents[2])}
    command = [sys.executable, "-c", program, *arguments.split()]
    result = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True)
    assert (result.returncode, result.stderr) == (0, b"")
    assert list(tmp_path.iterdir()) == []


LOT = "--lq-percent 8 --lot-size 1663"
STATUTORY = (
    "--lq-percent 8 --row 65 1200 '(32, 0/2) (64, 1/2)' --row 1201 3200 '(50, 1/4) (100, 4/5)'"
)


def test_the_least_plan_says_what_it_costs_and_its_advice_gives_a_better_one(run):
    out = run(plan, LOT)[1]
    assert "with 1 % nonconforming, in 23.1 % of cases, and loses 405.5 items" in out

    advice = out[out.index("--quality-percent") :].partition(".\n")[0]
    status, out, _ = run(plan, f"{LOT} {advice}")
    assert status == 0
    for words in (
        "Plan (31, 0/5) (113, 4/5)",
        "Stage 1: test exactly 31. Accept if none fails. Reject if 5 or more fail.",
        "Stage 2: test exactly 82 more, 113 in all. Accept if at most 4 fail.",
        "passes: 9.9054 %",
        "the loss is 56.4 items",
    ):
        assert words in out


def test_a_good_lot_has_at_least_one_nonconforming_item_unless_that_makes_it_bad(run):
    # 109 tests find the one item of 160 in 68.1 % of the lots.
    assert "0.625 % nonconforming, in 68.1 %" in run(plan, "--lq-percent 2 --lot-size 160")[1]
    assert "never rejects a good lot" in run(plan, "--lq-percent 2 --lot-size 50")[1]


def test_only_a_request_for_the_least_loss_adds_columns_to_the_csv(run):
    [least] = csv.DictReader(io.StringIO(run(plan, f"{LOT} --quality-percent 1 --csv")[1]))
    [best] = csv.DictReader(
        io.StringIO(run(plan, f"{LOT} --quality-percent 1 --max-stages 1 --csv")[1])
    )

    assert list(least)[5:] == [
        "notation",
        "sample_size",
        "acceptance_number",
        "spares",
        "remaining_size",
        "consumer_risk",
    ]
    assert (best["notation"], round(float(best["expected_loss"]), 4)) == ("(82, 3)", 92.0357)


def test_a_given_plan_is_assessed_and_exits_with_1_if_it_does_not_hold(run):
    request = "--lq-percent 2 --lot-size 162 --spares 2,0 --plan '[101, #/2] [51, 1/2]'"
    status, out, _ = run(plan, request)
    assert (status, "cannot accept" in out, "does not hold" in out) == (1, True, True)

    first, second = json.loads(run(plan, request + " --json")[1])["stages"]
    assert (first["consumer_risk"], round(second["consumer_risk"], 6)) == (None, 0.235959)


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("--lot-size 8 --quality-percent 0 --max-stages 2", "higher LQ"),
        ("--lot-size 9 --quality-percent 0 --max-stages 2", "--whole-lot-risk-percent"),
        ("--lot-size 500 --quality-percent 30", "--acceptance-percent"),
        ("--lot-size 9 --acceptance-number 1", "--acceptance-number"),
    ],
)
def test_no_plan_comes_with_the_demand_to_relax(run, arguments, advice):
    status, out, _ = run(plan, "--lq-percent 2 " + arguments)
    assert (status, advice in out) == (1, True)


def test_the_lq_and_the_prior_can_come_from_years_and_an_earlier_sample(run):
    years = "--initial-years 6 --extension-years 2"
    sample = "--prior-tested 30 --prior-nonconforming 1 --prior-weight 0.6"
    for command, sizes in (plan, "--lot-size 900"), (table, "--first 900 --last 901"):
        out = run(command, f"{years} {sample} {sizes}")[1]
        assert out.startswith("LQ 3.125 %, risk limit 10 %, prior a = 1.6, b = 18.4\n")


def test_a_table_for_the_least_loss_states_the_loss_and_both_risks(run):
    request = "--lq-percent 8 --first 1663 --last 1663 --quality-percent 1 --max-stages 2"
    out = " ".join(run(table, request)[1].split())
    assert "1663–1663 (31, 0/5) (113, 4/5) 7.0670 % 9.9054 %" in out
    assert "loses 56.4 items" in out
    assert round(json.loads(run(table, request + " --json")[1])["mean_loss"], 4) == 56.3859


def test_given_rows_are_checked_and_every_format_states_their_violations(run):
    status, out, _ = run(table, STATUTORY)
    assert (status, "At 40 lot sizes" in out, "28.9132 %" in out) == (1, True, True)
    assert "At 40 lot sizes" in run(table, STATUTORY + " --csv")[2]
    answer = json.loads(run(table, STATUTORY + " --json")[1])
    assert (answer["violations"], answer["worst_lot_size"], answer["worst_stage"]) == (40, 76, 2)
    assert run(table, "--lq-percent 8 --row 1201 3200 '(50, 1/4) (100, 4/5)'")[0] == 0


@pytest.mark.parametrize(
    ("command", "arguments", "words"),
    [
        (plan, "--lot-size 160", "Give --lq-percent"),
        (plan, f"{LOT} --initial-years 6 --extension-years 2", "not both"),
        (plan, "--lot-size 160 --initial-years 6", "needs --extension-years"),
        (plan, f"{LOT} --prior-weight 0.5", "needs --prior-tested"),
        (plan, f"{LOT} --prior-a 2 --prior-tested 5 --prior-nonconforming 0", "not both"),
        (plan, f"{LOT} --max-stages 2", "needs --quality-percent"),
        (plan, f"{LOT} --plan (82,3) --quality-percent 1 --max-stages 2", "not both"),
        (plan, f"{LOT} --plan (82,3) --acceptance-number 1", "Leave out"),
        (plan, f"{LOT} --plan (50,1/4)(40,4/5)", "Stage 2"),
        (table, "--lq-percent 8 --first 50", "--last"),
        (table, f"{STATUTORY} --max-rows 3", "not both"),
        (table, "--lq-percent 8 --row 65 x (32,0)", "In row 1"),
    ],
)
def test_options_that_do_not_go_together_are_refused(run, command, arguments, words):
    with pytest.raises(ValueError, match=words):
        run(command, arguments)
