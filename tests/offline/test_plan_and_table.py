import argparse
import csv
import io
import json
import os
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
        return command.run(parser.parse_args(arguments.split())), *capsys.readouterr()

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
