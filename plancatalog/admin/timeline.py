from collections.abc import Iterable

from plancatalog.audit.events import describe
from plancatalog.audit.models import Entry


def timeline(entries: Iterable[Entry]) -> list[tuple[Entry, str]]:
    return [(entry, _sentence(entry)) for entry in entries]


def _sentence(entry: Entry) -> str:
    """A damaged entry must not take down the page that would show the damage."""
    try:
        return describe(entry)
    except (KeyError, TypeError, ValueError, AttributeError):
        return f"This entry cannot be read: {entry.actor}, {entry.action}."
