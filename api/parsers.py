"""Reading request bodies without losing a digit or guessing at a meaning."""

import json
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from itertools import accumulate
from typing import IO, Any

from rest_framework.exceptions import ParseError
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import BaseParser
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from plancatalog.language import Message

MAX_DEPTH = 20
# More than any route can use: 4 MiB of results hold 113,000 objects, and a list 2,000,000 items.
MAX_OBJECTS_AND_LISTS = 200_000
MAX_VALUES = 2_500_000

_ALL_BUT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{},'))
_QUOTED = re.compile(rb'"[^"]*"')


class ExactJSONParser(BaseParser):
    """Fractions become Decimals. So does NaN, for its field to refuse by name."""

    media_type = "application/json"

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        try:
            content = _as_utf8(stream.read())
            _require_modest(content)
            body = json.loads(
                content,
                parse_float=Decimal,
                parse_constant=Decimal,
                object_pairs_hook=_without_repeats,
            )
        except (json.JSONDecodeError, UnicodeError) as error:
            message = Message("The body is not valid JSON: {reason}.", reason=error)
            raise ParseError(str(message)) from None
        except (ValueError, ArithmeticError):
            message = Message("The JSON holds a number with too many digits.")
            raise ParseError(str(message)) from None
        if not isinstance(body, dict):
            raise ParseError(str(Message("The body must be a JSON object.")))
        return body


def _as_utf8(content: bytes) -> bytes:
    encoding = json.detect_encoding(content)
    return content if encoding == "utf-8" else content.decode(encoding).encode()


def _require_modest(content: bytes) -> None:
    """Before parsing, which turns the two bytes `{}` into sixty-four."""
    unescaped = content.replace(rb"\\", b"").replace(rb"\"", b"")
    structure = unescaped.translate(None, _ALL_BUT_STRUCTURE)
    if structure.count(b'"') > 4 * MAX_VALUES:  # Two for a name, and two for its value.
        raise _too_many_values()
    structure = _QUOTED.sub(b"", structure.replace(b'""', b""))
    brackets = structure.replace(b",", b"")[: 2 * MAX_OBJECTS_AND_LISTS]
    depths = accumulate(1 if bracket in b"[{" else -1 for bracket in brackets)
    if any(depth > MAX_DEPTH for depth in depths):
        message = Message("The JSON is nested too deeply. Use up to {most} levels.", most=MAX_DEPTH)
        raise ParseError(str(message))
    objects_and_lists = structure.count(b"{") + structure.count(b"[")
    if objects_and_lists > MAX_OBJECTS_AND_LISTS or structure.count(b",") >= MAX_VALUES:
        raise _too_many_values()


def _too_many_values() -> ParseError:
    message = Message(
        "The JSON holds too much. Send up to {values} values, and of those up to "
        "{objects_and_lists} objects and lists.",
        values=MAX_VALUES,
        objects_and_lists=MAX_OBJECTS_AND_LISTS,
    )
    return ParseError(str(message))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result = {}
    for key, value in pairs:
        if key in result:
            message = Message("The field '{name}' is given twice. Give it once.", name=key[:100])
            raise ParseError(str(message))
        result[key] = value
    return result


class AlwaysAnswer(DefaultContentNegotiation):
    """Each route has one form of answer, so `Accept: application/pdf` must not earn a 406."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type
