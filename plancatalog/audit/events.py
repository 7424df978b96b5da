"""The base of the typed events. Each part of the domain declares its own."""

from dataclasses import dataclass
from typing import ClassVar

from plancatalog.audit.models import Entry

EVENT_TYPES: dict[str, type["Event"]] = {}


@dataclass(frozen=True, kw_only=True)
class Event:
    """Its fields are plain JSON values and become the entry's `data`."""

    action: ClassVar[str]
    sentence: ClassVar[str]
    """Follows the actor's name, and is filled from the data."""

    def __init_subclass__(cls) -> None:
        if "action" in vars(cls):
            EVENT_TYPES[cls.action] = cls


def describe(entry: Entry) -> str:
    readable = {
        key: (", ".join(map(str, value)) or "none") if isinstance(value, list) else value
        for key, value in entry.data.items()
    }
    return f"{entry.actor} {EVENT_TYPES[entry.action].sentence.format_map(readable)}"
