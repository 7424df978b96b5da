"""Refusals and warnings as they are stored: codes, templates and values, for any language."""

from collections.abc import Iterable
from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

from plancatalog.documents.reading import Problem
from plancatalog.language import Message, Sentences, Text
from plancatalog.values.json import Json


class Note(NamedTuple):
    code: str
    message: Text | str


def notes_of(problems: Iterable[Problem]) -> list[Note]:
    return [Note(problem.code, problem.message) for problem in problems]


def stored_errors(notes: Iterable[Note]) -> list[Json]:
    return [{"code": note.code, "message": stored(note.message)} for note in notes]


def restored_errors(errors: Iterable[Json]) -> list[Note]:
    return [Note(error["code"], restored(error["message"])) for error in errors]


def stored(value: object) -> Any:
    match value:
        case Message():
            values = {name: stored(each) for name, each in value.values.items()}
            return {"template": value.template, "plural": value.plural_template, "values": values}
        case Sentences():
            return {"sentences": list(map(stored, value.parts))}
        case list() | tuple():
            return list(map(stored, value))
        case datetime():
            return {"moment": value.isoformat()}
        case date():
            return {"day": value.isoformat()}
        case Decimal():
            return {"decimal": str(value)}
        case int() | float():
            return value
    return str(value)


def restored(value: Any) -> Any:
    match value:
        case {"template": template, "plural": plural, "values": given}:
            values = {name: restored(each) for name, each in given.items()}
            return (
                Message.plural(template, plural, **values)
                if plural
                else Message(template, **values)
            )
        case {"sentences": parts}:
            return Sentences(*map(restored, parts))
        case {"moment": text}:
            return datetime.fromisoformat(text)
        case {"day": text}:
            return date.fromisoformat(text)
        case {"decimal": text}:
            return Decimal(text)
        case list():
            return list(map(restored, value))
    return value
