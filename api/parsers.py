"""Reading request bodies without losing a digit or guessing at a meaning."""

import json
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import IO, Any

from rest_framework.exceptions import ParseError
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import BaseParser
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request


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
            body = json.loads(
                stream.read(),
                parse_float=Decimal,
                parse_constant=Decimal,
                object_pairs_hook=_without_repeats,
            )
        except RecursionError:
            raise ParseError("The JSON is nested too deeply.") from None
        except (json.JSONDecodeError, UnicodeError) as error:
            raise ParseError(f"The body is not valid JSON: {error}.") from None
        except (ValueError, ArithmeticError):
            raise ParseError("The JSON holds a number with too many digits.") from None
        if not isinstance(body, dict):
            raise ParseError("The body must be a JSON object.")
        return body


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result = {}
    for key, value in pairs:
        if key in result:
            raise ParseError(f"The field {key[:100]!r} is given twice. Give it once.")
        result[key] = value
    return result


class AlwaysAnswer(DefaultContentNegotiation):
    """Each route has one form of answer, so `Accept: application/pdf` must not earn a 406."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type
