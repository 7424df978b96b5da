import pytest
from django.core.management import CommandError, call_command

from plancatalog.tables.models import PlanTable

SMALL = ["--author=author", "--first=50", "--last=120", "--max-rows=3"]


def test_the_default_grid_has_the_iso_and_the_german_lqs(author):
    call_command("precompute", "--author=author", "--acceptance-number=0")

    assert {str(table.criterion.lq_percent) for table in PlanTable.objects.all()} == {
        *("0.5", "0.8", "1.25", "2", "3.15", "5", "8", "12.5", "20", "31.5"),
        *("1.69", "2.31", "2.7", "3.64", "4.17"),
    }


def test_a_second_run_builds_only_what_is_new(author, capsys, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        call_command("precompute", *SMALL, "--lq-percent=8", "--acceptance-number", "0", "1")
        call_command(
            "precompute",
            *(*SMALL, "--lq-percent", "8.0", "--acceptance-number", "1"),
            *("--prior", "1,1", "0.85,1"),
        )

    assert "Proposed 1; 1 exist already." in capsys.readouterr().out
    assert dict(PlanTable.objects.values_list("name", "state")) == dict.fromkeys(
        ["grid-lq8-ac0", "grid-lq8-ac1", "grid-lq8-a0.85-b1-ac1"], "ready"
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--lq-percent", "2", "60"], "lq_percent must be"),
        (["--prior", "1"], "A,B"),
        (["--author=inspector"], "role author"),
    ],
)
def test_a_bad_grid_proposes_nothing(author, inspector, arguments, message):
    with pytest.raises(CommandError, match=message):
        call_command("precompute", *SMALL, *arguments)
    assert not PlanTable.objects.exists()


def test_tables_of_least_loss_are_added_for_each_lq_above_the_quality(author, capsys):
    arguments = [*SMALL, "--lq-percent", "1", "8", "--acceptance-number=0", "--quality-percent"]
    call_command("precompute", *arguments, "1")
    call_command("precompute", *arguments, "1.0")

    assert "Proposed 0; 4 exist already." in capsys.readouterr().out
    tables = PlanTable.objects.values_list("name", "options")
    assert {name: options.get("max_stages") for name, options in tables} == {
        "grid-lq1-ac0": None,
        "grid-lq8-ac0": None,
        "grid-lq8-q1-stages1": 1,
        "grid-lq8-q1-stages2": 2,
    }


def test_a_table_that_release_1_proposed_is_not_proposed_again(author, capsys):
    arguments = [*SMALL, "--lq-percent=8", "--acceptance-number=1"]
    call_command("precompute", *arguments)
    PlanTable.objects.update(
        options={
            "max_rows": 3,
            "max_excess": None,
            "row_starts": None,
            "min_remaining": 1,
            "acceptance_number": 1,
        }
    )

    call_command("precompute", *arguments)

    assert "Proposed 0; 1 exist already." in capsys.readouterr().out
