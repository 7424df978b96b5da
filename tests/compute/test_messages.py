"""The engine's refusals can be translated, and then say the same."""

import ast
import pickle
from pathlib import Path
from string import Formatter

import pytest

import compute
from compute import Criterion, InvalidArgument, Plan, Row, validate_rows
from plancatalog.language import Message


def refusals_in_the_source():
    for path in Path(compute.__path__[0]).glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "InvalidArgument":
                yield node


def test_every_template_is_a_literal_sentence_with_the_values_it_names():
    calls = list(refusals_in_the_source())
    assert len(calls) > 20
    for call in calls:
        template = ast.literal_eval(call.args[1])
        names = {name for _, name, _, _ in Formatter().parse(template) if name}
        given = {keyword.arg for keyword in call.keywords}
        assert template.endswith(".")
        assert names == given or None in given, template


@pytest.mark.parametrize(
    "call",
    [
        lambda: Criterion("{2}"),
        lambda: compute.Prior(a=0),
        lambda: Plan.parse("(5000, 0/2) (4000, 1/2)"),
        lambda: Plan.parse("[5000, 0]").sample_size(4000),
        lambda: validate_rows([Row(3000, 2000, Plan.parse("(5, 0)"))]),
        lambda: compute.tabulate(Criterion(2), first=2, last=5),
    ],
)
def test_a_refusal_reads_the_same_as_a_message_in_any_process(call):
    with pytest.raises(InvalidArgument) as refusal:
        call()
    error = pickle.loads(pickle.dumps(refusal.value))
    assert error.values
    assert str(Message(error.template, **error.values)) == error.message == str(refusal.value)


def test_finished_text_keeps_its_braces():
    error = InvalidArgument(argument="rows", message="Not {this}.")
    assert str(Message(error.template, **error.values)) == error.message == "Not {this}."
