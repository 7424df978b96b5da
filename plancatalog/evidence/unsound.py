"""How a check says that evidence does not hold."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from reprlib import Repr
from typing import Any

from plancatalog.evidence.digests import canonical
from plancatalog.language import Message

_shortener = Repr()
_shortener.maxstring = 80
brief = _shortener.repr


class Unsound(Exception):
    """The first thing that is wrong."""

    def __init__(self, problem: Message) -> None:
        super().__init__(problem)


def require(condition: object, problem: Message) -> None:
    if not condition:
        raise Unsound(problem)


def require_same(field: str, stated: Any, expected: Any, problem: Message) -> None:
    """Equal as JSON, where true is not 1.

    `problem` gets the innermost `field` that differs, with its `stated` and `expected` value.
    """
    if canonical(stated) == canonical(expected):
        return
    if isinstance(stated, Mapping) and isinstance(expected, Mapping):
        for key in sorted(stated.keys() | expected.keys()):
            require_same(f"{field}.{key}", stated.get(key), expected.get(key), problem)
    if isinstance(stated, list) and isinstance(expected, list):
        for index, (one, other) in enumerate(zip(stated, expected, strict=False)):
            require_same(f"{field}[{index}]", one, other, problem)
    raise Unsound(problem.with_values(field=field, stated=brief(stated), expected=brief(expected)))


@contextmanager
def well_formed(name: Message | str) -> Iterator[None]:
    """Evidence comes from outside, so a missing or mistyped field is a finding and no crash."""
    try:
        yield
    except KeyError as error:
        problem = Message("{name} is malformed: it lacks {field}.", name=name, field=error)
        raise Unsound(problem) from error
    except (TypeError, ValueError, AttributeError, IndexError, ArithmeticError) as error:
        raise Unsound(Message("{name} is malformed: {fault}", name=name, fault=error)) from error
    except RecursionError as error:
        raise Unsound(Message("{name} is nested too deeply.", name=name)) from error
