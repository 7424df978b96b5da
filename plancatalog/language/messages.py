"""Whole sentences with named values, which become text only where they are shown."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from decimal import Decimal
from gettext import NullTranslations
from numbers import Real
from string import Formatter
from typing import Any, Self


@dataclass(frozen=True)
class Language(Formatter):
    """A gettext catalogue, and how its readers write numbers and dates."""

    catalog: NullTranslations = field(default_factory=NullTranslations)
    decimal_mark: str = "."
    group_mark: str = ","
    date_format: str = "%Y-%m-%d"

    def format_field(self, value: Any, format_spec: str) -> str:
        """Digits are grouped unless the template gives a format, as in `{year:d}`."""
        match value:
            case datetime():
                return value.astimezone(UTC).strftime(f"{self.date_format} %H:%M UTC")
            case date():
                return value.strftime(self.date_format)
            case Decimal():
                return self._with_own_marks(format(value, format_spec or ",f"))
            case Real():
                return self._with_own_marks(format(value, format_spec or ","))
            case list() | tuple():
                return ", ".join(self.format_field(part, format_spec) for part in value)
        return str(value)

    def _with_own_marks(self, number: str) -> str:
        return number.translate({ord("."): self.decimal_mark, ord(","): self.group_mark})


ENGLISH = Language()

_language: ContextVar[Language] = ContextVar("language", default=ENGLISH)


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Messages that become text inside this block do so in `language`."""
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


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

    def __str__(self) -> str:
        language = _language.get()
        if self.plural_template is None:
            template = language.catalog.gettext(self.template)
        else:
            count = self.values["count"]
            template = language.catalog.ngettext(self.template, self.plural_template, count)
        return language.vformat(template, (), self.values)
