"""Input fields that take exactly what they document, and say what is allowed."""

import re
from collections.abc import Iterator, Mapping
from datetime import date, datetime, time
from decimal import Decimal
from difflib import get_close_matches
from itertools import islice
from typing import Any
from zoneinfo import ZoneInfo

from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone
from django.utils.functional import lazy
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from drf_standardized_errors.formatter import flatten_errors
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail, ValidationError

from compute import InvalidArgument
from compute.limits import DecimalRange, WholeRange
from plancatalog.documents.reading import normalize_identifier
from plancatalog.language import Message, current_language
from plancatalog.values.inputs import InputSpec, TextUpTo
from plancatalog.values.refusals import explained

MAX_ERRORS = 100
DECIMAL_SCHEMA = {"oneOf": [{"type": "string", "format": "decimal"}, {"type": "number"}]}

_DIGITS = re.compile(r"-?[0-9]{1,18}(\.0+)?")
_MOST_UNKNOWN_NAMED = 20


_lazy_text = lazy(str, str)


def invalid(
    message: Message, code: str | None = None, *, attr: str | None = None
) -> ValidationError:
    """Without `attr`, DRF names the field that is being validated."""
    return ValidationError(str(message) if attr is None else {attr: [str(message)]}, code)


def _shown(value: Any) -> str:
    if isinstance(value, list | dict):
        return "[…]" if isinstance(value, list) else "{…}"
    return (repr(value[:60]) if isinstance(value, str) else str(value))[:60]


def _may_be_thousands(text: str) -> bool:
    """A client that asks for German is told of "1.000.000", and may answer with "150.000"."""
    return text.endswith(".000") and current_language().group_mark == "."


def _when_missing(message: Message) -> dict[str, Any]:
    return dict.fromkeys(("required", "null"), _lazy_text(message))


def _each_validated(child: serializers.Field[Any, Any, Any, Any], entries: list[Any]) -> list[Any]:
    """Stops at MAX_ERRORS. DRF would go on, at a cost that the sender chooses."""
    values, errors, error_count = [], {}, 0
    for index, entry in enumerate(entries):
        try:
            values.append(child.run_validation(entry))
        except ValidationError as error:
            errors[index] = error.detail
            error_count += len(flatten_errors(error.detail))
            if error_count >= MAX_ERRORS:
                break
    if errors:
        raise ValidationError(errors)
    return values


class List(serializers.ListField):
    """Checks its length before its entries."""

    def run_child_validation(self, data: Any) -> list[Any]:
        if self.max_length is not None and len(data) > self.max_length:
            self.fail("max_length", max_length=self.max_length)
        return _each_validated(self.child, data)


class InputList(serializers.ListSerializer[Any]):
    """What `many=True` makes of an `Input`."""

    def to_internal_value(self, data: Any) -> Any:
        most = self.max_length  # type: ignore[attr-defined]
        if isinstance(data, list) and data and (most is None or len(data) <= most):
            return _each_validated(self.child, data)  # type: ignore[arg-type]
        return super().to_internal_value(data)  # It has the words for all else.


class Input(serializers.Serializer[Any]):
    # Refuses unknown fields: a misspelt `spares` would otherwise give a wrong plan.

    class Meta:
        list_serializer_class = InputList

    def to_internal_value(self, data: Any) -> Any:
        errors: dict[Any, Any] = {
            name: [ErrorDetail(str(self._advice_on(name)), "unknown")]
            for name in islice(self._unknown_names(data), _MOST_UNKNOWN_NAMED)
        }
        try:
            values = super().to_internal_value(data)
        except ValidationError as error:
            errors |= serializers.as_serializer_error(error)
        if isinstance(data, dict):
            errors |= self.missing_or_misplaced(data)
        if errors:
            raise ValidationError(errors)
        return values

    def missing_or_misplaced(self, data: dict[str, Any]) -> dict[str, Any]:
        """Errors of fields whose need depends on others. They are listed with all the rest."""
        return {}

    def refuse_first_bad_field(self, data: dict[str, Any]) -> None:
        """Looks no further, and spares the costly search for what an unknown name meant."""
        for name in self._unknown_names(data):
            raise invalid(Message("'{name}' is unknown.", name=name), "unknown", attr=name)
        for name, declared in self.fields.items():
            if name in data:
                try:
                    declared.run_validation(data[name])
                except ValidationError as error:
                    raise ValidationError({name: error.detail}) from None

    def _unknown_names(self, data: Any) -> Iterator[str]:
        if isinstance(data, dict):
            yield from (name[:100] for name in data if name not in self.fields)

    def _advice_on(self, unknown: str) -> Message:
        allowed, typed = list(self.fields), unknown.lower()
        if not allowed:
            return Message(
                "'{name}' is unknown. Nothing can be given in this place; see /api/docs/.",
                name=unknown,
            )
        longer = [name for name in allowed if typed and name.startswith(typed)]
        meant = longer or get_close_matches(typed, allowed, n=1)
        values = {"name": unknown, "meant": meant, "allowed": allowed}
        if any(name.endswith("_percent") for name in meant):
            return Message(
                "'{name}' is unknown. Did you mean {meant}? It is a percentage: 2 means 2 %. "
                "Allowed here: {allowed}.",
                **values,
            )
        if meant:
            return Message(
                "'{name}' is unknown. Did you mean {meant}? Allowed here: {allowed}.", **values
            )
        return Message("'{name}' is unknown. Allowed here: {allowed}.", **values)


class WholeNumber(serializers.IntegerField):
    def __init__(self, least: int, most: int, **options: Any) -> None:
        self.least, self.most = least, most
        missing = Message("Give a whole number from {least} to {most}.", least=least, most=most)
        options["error_messages"] = _when_missing(missing)
        super().__init__(**options)
        self.min_value, self.max_value = least, most  # For the schema.

    def to_internal_value(self, data: Any) -> int:
        text = str(data) if isinstance(data, int | str | Decimal) else data
        if isinstance(text, str) and _DIGITS.fullmatch(text) and not _may_be_thousands(text):
            number = int(text.partition(".")[0])
            if self.least <= number <= self.most:
                return number
        if self.field_name:
            fault = Message("{name} must be a whole number from {least} to {most}, not {given}.")
        else:
            fault = Message("It must be a whole number from {least} to {most}, not {given}.")
        raise invalid(
            fault.with_values(
                name=self.field_name, least=self.least, most=self.most, given=_shown(text)
            )
        )


def whole_number(allowed: WholeRange, **options: Any) -> WholeNumber:
    return WholeNumber(allowed.least, allowed.most, **options)


@extend_schema_field(DECIMAL_SCHEMA)
class ExactDecimal(serializers.Field[Decimal, Any, str, Any]):
    def __init__(self, limit: DecimalRange, *, help_text: str = "", **options: Any) -> None:
        self.limit = limit
        allowed = Message(
            "Give a number from {least} to {most}, with up to four decimals.",
            least=limit.least,
            most=limit.most,
        )
        options["error_messages"] = _when_missing(allowed)
        super().__init__(help_text=f"{help_text} {allowed}".strip(), **options)

    def to_internal_value(self, data: Any) -> Decimal:
        try:
            value: Decimal = self.limit.parse(data)
        except InvalidArgument as error:
            raise invalid(explained(error)) from None
        return value

    def to_representation(self, value: Any) -> str:
        return str(value)


class Text(serializers.CharField):
    def __init__(self, max_length: int, **options: Any) -> None:
        super().__init__(max_length=max_length, **options)

    def to_internal_value(self, data: Any) -> str:
        if not isinstance(data, str):
            raise invalid(Message("It must be text in quotes, not {given}.", given=_shown(data)))
        text = super().to_internal_value(data)
        if self.max_length and len(text) > self.max_length:  # Before DRF looks at each letter.
            self.fail("max_length", max_length=self.max_length)
        return text


class Identifier(Text):
    def __init__(self, **options: Any) -> None:
        super().__init__(200, **options)

    def to_internal_value(self, data: Any) -> str:
        try:
            return normalize_identifier(super().to_internal_value(data))
        except ValueError as error:
            raise ValidationError(str(error)) from None


def field(spec: InputSpec, **options: Any) -> Any:
    """With `required`, a default is not filled in."""
    options.setdefault("help_text", str(spec.hint or f"{spec.label}."))
    if spec.default is not None and "required" not in options:
        options["default"] = spec.default
    match spec.allowed:
        case TextUpTo(length):
            return Text(length, **options)
        case WholeRange(_, least, most):
            return WholeNumber(least, most, **options)
    return ExactDecimal(spec.allowed, **options)


class Id(serializers.UUIDField):
    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, str):
            self.fail("invalid")
        return super().to_internal_value(data)


class Choice(serializers.ChoiceField):
    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, str) or data not in self.choices:
            fault = Message(
                "Use one of {allowed}, not {given}.", allowed=list(self.choices), given=_shown(data)
            )
            raise invalid(fault, "invalid_choice")
        return data


class TrueOrFalse(serializers.BooleanField):
    """For results, where 0 and 1 mean different things to different laboratories."""

    def to_internal_value(self, data: Any) -> bool:
        if not isinstance(data, bool):
            raise invalid(Message("It must be true or false, not {given}.", given=_shown(data)))
        return data

    def validate_empty_values(self, data: Any) -> tuple[bool, Any]:
        return serializers.Field.validate_empty_values(self, data)


@extend_schema_field(OpenApiTypes.BINARY)
class Upload(serializers.Field[bytes, Any, None, Any]):
    def to_internal_value(self, data: Any) -> bytes:
        if not isinstance(data, UploadedFile):
            raise invalid(Message("Send the file as multipart form data: curl -F file=@list.csv"))
        content: bytes = data.read()
        return content


class TimeZone(Text):
    def __init__(self) -> None:
        super().__init__(
            60,
            required=False,
            help_text="For dates and times without an offset, such as Europe/Berlin. "
            "The default is the service's zone, which `me/` states.",
        )

    def run_validation(self, data: Any = serializers.empty) -> Any:
        name = super().run_validation(data)
        try:
            return ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            fault = Message("{name} is no time zone. Use one like Europe/Berlin.", name=repr(name))
            raise invalid(fault) from None


class Moment(Text):
    """A time, or a bare date that stands for the start or the end of that day."""

    def __init__(self, *, day: time, help_text: str) -> None:
        self.day = day
        super().__init__(40, required=False, help_text=help_text)

    def run_validation(self, data: Any = serializers.empty) -> Any:
        # An unescaped + in a query string arrives as a space.
        text = re.sub(r"(?<=:\d\d)(\.\d+)? (?=\d\d:?\d\d$)", r"\1+", super().run_validation(data))
        try:
            if len(text) <= len("2026-12-31"):
                moment = datetime.combine(date.fromisoformat(text), self.day)
            else:
                moment = datetime.fromisoformat(text)
            if 1900 <= moment.year <= 9000:
                return moment
        except ValueError:
            pass
        fault = Message(
            "Give a date like 2026-12-31 or a time like 2026-12-31T14:30:00Z, not {text}.",
            text=repr(text),
        )
        raise invalid(fault)


def with_zones(values: dict[str, Any]) -> dict[str, Any]:
    """Places the moments that have no offset in `time_zone`."""
    zone = values.pop("time_zone", None)
    for name, value in values.items():
        if isinstance(value, datetime) and value.tzinfo is None:
            values[name] = value.replace(tzinfo=zone or timezone.get_default_timezone())
    return values


def moment_from(what: str) -> Moment:
    return Moment(day=time.min, help_text=f"{what} at or after this date or time.")


def moment_to(what: str) -> Moment:
    return Moment(day=time.max, help_text=f"{what} up to this time, or to the end of this date.")


def one_form_of(values: Mapping[str, Any], *forms: tuple[str, ...], required: bool = True) -> None:
    """Exactly one group of fields must be given, and that group whole."""
    given = [form for form in forms if any(name in values for name in form)]
    choices = [" + ".join(form) for form in forms]
    if len(given) > 1:
        fault = Message("Give only one of these: {choices:;}.", choices=choices)
        raise invalid(fault, attr=given[1][0])
    if given or required:
        for name in (given or forms)[0]:
            if name not in values:
                fault = Message("Give one of these: {choices:;}.", choices=choices)
                raise invalid(fault, "required", attr=name)
