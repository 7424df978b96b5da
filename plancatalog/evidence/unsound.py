"""How a check says that evidence does not hold."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from reprlib import Repr
from typing import Any

from plancatalog.evidence.formats import FORMAT, canonical

_brief = Repr()
_brief.maxstring = 80


class Unsound(Exception):
    """The first thing that is wrong."""


def require(condition: object, problem: str) -> None:
    if not condition:
        raise Unsound(problem)


def require_same(what: str, stated: Any, source: str, expected: Any) -> None:
    """Equal as JSON, where true is not 1. Names the innermost field that differs."""
    if canonical(stated) == canonical(expected):
        return
    if isinstance(stated, Mapping) and isinstance(expected, Mapping):
        for key in sorted(stated.keys() | expected.keys()):
            require_same(f"{what}.{key}", stated.get(key), source, expected.get(key))
    if isinstance(stated, list) and isinstance(expected, list):
        for index, (one, other) in enumerate(zip(stated, expected, strict=False)):
            require_same(f"{what}[{index}]", one, source, other)
    raise Unsound(f"{what} is {_brief.repr(stated)}, but {source} {_brief.repr(expected)}.")


def require_known_format(document: Mapping[str, Any], what: str) -> None:
    require(
        document["format"] == FORMAT,
        f"{what} has format {_brief.repr(document['format'])}; this program reads {FORMAT}.",
    )


@contextmanager
def well_formed(what: str) -> Iterator[None]:
    """Evidence comes from outside, so a missing or mistyped field is a finding and no crash."""
    try:
        yield
    except KeyError as error:
        raise Unsound(f"{what} is malformed: it lacks {error}.") from error
    except (TypeError, ValueError, AttributeError, IndexError, OverflowError) as error:
        raise Unsound(f"{what} is malformed: {error}") from error
    except RecursionError as error:
        raise Unsound(f"{what} is nested too deeply.") from error
