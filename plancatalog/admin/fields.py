"""Fields that take numbers as people write them, and refuse what could be read in two ways."""

import re
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.utils.functional import lazy
from django.utils.translation import gettext_lazy as _

from compute import InvalidArgument, limits
from plancatalog.documents.reading import normalize_identifier
from plancatalog.language import Message, as_text, current_language
from plancatalog.values import inputs
from plancatalog.values.inputs import InputSpec, TextUpTo

lazy_text = lazy(str, str)

_WHOLE = re.compile(r"\d{1,9}|[1-9]\d{0,2}([ .,'’])\d{3}(\1\d{3})?", re.ASCII)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}", re.ASCII)


class WholeNumber(forms.Field):
    """Django's IntegerField would read a German "150.000" as 150."""

    def __init__(self, least: int, most: int, **options: Any) -> None:
        self.least, self.most = least, most
        super().__init__(widget=forms.TextInput({"inputmode": "numeric", "size": 12}), **options)

    def to_python(self, value: Any) -> int | None:
        text = "" if value is None else str(value).strip()
        if not text:
            return None
        if (
            _WHOLE.fullmatch(text)
            and self.least <= (n := int(re.sub(r"\D", "", text))) <= self.most
        ):
            return n
        message = Message(
            "Give a whole number from {least} to {most}.", least=self.least, most=self.most
        )
        raise ValidationError(str(message))


def whole_number(allowed: limits.WholeRange, **options: Any) -> WholeNumber:
    return WholeNumber(allowed.least, allowed.most, **options)


def item_count(least: int = 0, **options: Any) -> WholeNumber:
    return WholeNumber(least, limits.LOT_SIZE.most, **options)


class ExactDecimal(forms.Field):
    """Takes "2.5" and "2,5", and for a percentage also "2.5 %".

    Where three digits after a mark could be thousands, only the reader's decimal mark is taken.
    """

    def __init__(self, allowed: limits.DecimalRange, **options: Any) -> None:
        self.allowed = allowed
        super().__init__(widget=forms.TextInput({"inputmode": "decimal", "size": 12}), **options)

    def prepare_value(self, value: Any) -> Any:
        return as_text(value, "f") if isinstance(value, Decimal) else value

    def to_python(self, value: Any) -> Decimal | None:
        text = "" if value is None else str(self.prepare_value(value)).strip()
        if not text:
            return None
        own_mark = current_language().decimal_mark
        if self.allowed.argument.endswith("_percent"):
            text = text.removesuffix("%")
        elif (found := _THOUSANDS_OR_DECIMALS.fullmatch(text)) and found[1] != own_mark:
            message = Message(
                "Write {whole} or {fraction}: it could be either.",
                whole=text.replace(found[1], ""),
                fraction=text.replace(found[1], own_mark),
            )
            raise ValidationError(str(message))
        try:
            return self.allowed.parse(text.replace(",", "."))
        except InvalidArgument:
            message = Message(
                "Give a number from {least:f} to {most:f}, with at most {places} decimals.",
                least=Decimal(self.allowed.least),
                most=Decimal(self.allowed.most),
                places=limits.PLACES,
            )
            raise ValidationError(str(message)) from None


class Day(forms.DateField):
    widget = forms.DateInput({"type": "date"}, format="%Y-%m-%d")
    default_validators = [MinValueValidator(date(1900, 1, 1)), MaxValueValidator(date(9000, 1, 1))]

    @property
    def input_formats(self) -> list[str]:  # type: ignore[override]
        """No others: 01/02/2030 is two different days."""
        return ["%Y-%m-%d", current_language().date_format]


def day_of_the_test() -> Day:
    hint = _("Validity follows from it. Empty for today.")
    return Day(label=_("Day of the test"), required=False, help_text=hint)


class Reason(forms.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(**_text_options(inputs.REASON) | options)


def field(spec: InputSpec, **options: Any) -> forms.Field:
    if isinstance(spec.allowed, TextUpTo):
        return forms.CharField(**_text_options(spec) | options)
    options = _labels(spec) | {"initial": spec.default} | options
    if isinstance(spec.allowed, limits.WholeRange):
        return whole_number(spec.allowed, **options)
    return ExactDecimal(spec.allowed, **options)


def _labels(spec: InputSpec) -> dict[str, Any]:
    return {"label": lazy_text(spec.label), "help_text": lazy_text(spec.hint or "")}


def _text_options(spec: InputSpec) -> dict[str, Any]:
    assert isinstance(spec.allowed, TextUpTo)
    widget = forms.Textarea({"rows": 3}) if spec.allowed.is_long else None
    return _labels(spec) | {"max_length": spec.allowed.length, "widget": widget}


def identifier(text: str) -> str:
    try:
        return normalize_identifier(text)
    except ValueError as error:
        raise ValidationError(str(error)) from None


class Upload(forms.FileField):
    """Gives the file's bytes."""

    def __init__(self, most_bytes: int, **options: Any) -> None:
        self.most_bytes = most_bytes
        super().__init__(widget=forms.FileInput, **options)

    def clean(self, data: Any, initial: Any = None) -> bytes | None:
        upload = super().clean(data, initial)
        if upload and upload.size > self.most_bytes:
            message = Message("The file may have up to {most} MiB.", most=self.most_bytes // 2**20)
            raise ValidationError(str(message))
        return upload.read() if upload else None
