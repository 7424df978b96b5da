"""Whole sentences with named values, which become text only where they are shown."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from copy import copy
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, tzinfo
from decimal import Decimal
from gettext import NullTranslations
from itertools import islice
from numbers import Real
from string import Formatter
from typing import Any, Self

_DECIMAL_COMMA = re.compile(r"\d,\d")


@dataclass(frozen=True)
class Language(Formatter):
    """A gettext catalogue, and how its readers write numbers and dates."""

    catalog: NullTranslations = field(default_factory=NullTranslations)
    decimal_mark: str = "."
    group_mark: str = ","
    date_format: str = "%Y-%m-%d"
    csv_separator: str = ","

    def format_field(self, value: Any, format_spec: str) -> str:
        """Digits are grouped unless the template gives a format, as in `{year:d}`.

        A list is joined with commas, or with semicolons as in `{criteria:;}`.
        """
        match value:
            case datetime():
                return value.astimezone(_zone.get()).strftime(f"{self.date_format} %H:%M %Z")
            case date():
                return value.strftime(self.date_format)
            case Decimal():
                return self._with_own_marks(format(value, format_spec or ",f"))
            case Real():
                return self._with_own_marks(format(value, format_spec or ","))
            case list() | tuple():
                parts = [self.format_field(part, "") for part in value]
                has_commas = self.decimal_mark == "," and any(map(_DECIMAL_COMMA.search, parts))
                return ("; " if format_spec == ";" or has_commas else ", ").join(parts)
        return str(value)

    def _with_own_marks(self, number: str) -> str:
        return number.translate({ord("."): self.decimal_mark, ord(","): self.group_mark})


ENGLISH = Language()

_language: ContextVar[Language] = ContextVar("language", default=ENGLISH)
_zone: ContextVar[tzinfo] = ContextVar("zone", default=UTC)


def current_language() -> Language:
    return _language.get()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Messages that become text inside this block do so in `language`."""
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


@contextmanager
def in_zone(zone: tzinfo) -> Iterator[None]:
    """Times that become text inside this block are those of `zone`, and not of UTC."""
    token = _zone.set(zone)
    try:
        yield
    finally:
        _zone.reset(token)


def shortened(values: Iterable[object], most: int = 5) -> list[object]:
    """The start of a list that may be too long for a sentence."""
    start = list(islice(values, most + 1))
    return [*start[:most], "…"] if len(start) > most else start


def as_text(value: object, format_spec: str = "") -> str:
    """A value on its own, such as a cell, written as it would be in a sentence."""
    return _language.get().format_field(value, format_spec)


@dataclass(frozen=True, init=False)
class Message:
    """The template is a literal, so that gettext's tools can extract it.

    >>> print(Message("Lot {lot} has {count} items.", lot="A", count=1679))
    Lot A has 1,679 items.
    """

    template: str
    values: Mapping[str, Any] = field(hash=False)
    plural_template: str | None = None

    def __init__(self, template: str, /, **values: Any) -> None:
        object.__setattr__(self, "template", template)
        object.__setattr__(self, "values", values)

    @classmethod
    def plural(cls, singular: str, plural: str, /, *, count: int, **values: Any) -> Self:
        message = cls(singular, count=count, **values)
        object.__setattr__(message, "plural_template", plural)
        return message

    def with_values(self, **values: Any) -> Self:
        """For a sentence that is chosen in one place, and whose values are known in another."""
        message = copy(self)
        object.__setattr__(message, "values", {**self.values, **values})
        return message

    def __str__(self) -> str:
        language = _language.get()
        if self.plural_template is None:
            template = language.catalog.gettext(self.template)
        else:
            count = self.values["count"]
            template = language.catalog.ngettext(self.template, self.plural_template, count)
        return language.vformat(template, (), self.values)


@dataclass(frozen=True, init=False)
class Sentences:
    """Whole sentences, one after the other."""

    parts: tuple["Message | Sentences", ...]

    def __init__(self, *parts: "Message | Sentences") -> None:
        object.__setattr__(self, "parts", parts)

    def __str__(self) -> str:
        return " ".join(map(str, self.parts))


Text = Message | Sentences
