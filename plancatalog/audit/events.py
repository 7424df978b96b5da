"""The base of the typed events. Each part of the domain declares its own."""

from dataclasses import dataclass, field, fields
from typing import Any, ClassVar, Self

from plancatalog.audit.models import Entry
from plancatalog.language import Message
from plancatalog.values.json import Json

EVENT_TYPES: dict[str, type["Event"]] = {}

# The actors that are no users, by the names that the log has for them.
_PROGRAMS = {
    "(service)": Message("(service)"),
    "(worker)": Message("(worker)"),
    "(command line)": Message("(command line)"),
}


def since_format(number: int, default: Any = None) -> Any:
    """A field that entries of earlier formats lack. At its default, it is not written."""
    return field(default=default, metadata={"format": number})


@dataclass(frozen=True, kw_only=True)
class Event:
    """Its fields become the entry's `data`."""

    action: ClassVar[str]
    first_format: ClassVar[int] = 1

    def __init_subclass__(cls) -> None:
        if "action" in vars(cls):
            EVENT_TYPES[cls.action] = cls

    @property
    def format(self) -> int:
        """The lowest format of entries that holds this event."""
        data = self.as_data()
        written = (each.metadata.get("format", 1) for each in fields(self) if each.name in data)
        return max(self.first_format, *written)

    def as_data(self) -> Json:
        return {
            each.name: getattr(self, each.name)
            for each in fields(self)
            if "format" not in each.metadata or getattr(self, each.name) != each.default
        }

    @classmethod
    def from_data(cls, data: Json) -> Self:
        return cls(**data)

    def sentence(self) -> Message:
        """What happened. `describe` fills in the `actor`."""
        raise NotImplementedError


def event_of(entry: Entry) -> Event:
    return EVENT_TYPES[entry.action].from_data(entry.data)


def describe(entry: Entry) -> Message:
    return event_of(entry).sentence().with_values(actor=_PROGRAMS.get(entry.actor, entry.actor))
