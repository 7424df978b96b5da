from collections.abc import Iterable

from plancatalog.audit.events import describe
from plancatalog.audit.models import Entry
from plancatalog.language import Message


def timeline(entries: Iterable[Entry]) -> list[tuple[Entry, Message]]:
    return [(entry, _sentence(entry)) for entry in entries]


def _sentence(entry: Entry) -> Message:
    """A damaged entry must not take down the page that would show the damage."""
    try:
        sentence = describe(entry)
        str(sentence)  # A value of the wrong type shows only now.
    except (KeyError, TypeError, ValueError, AttributeError):
        return Message(
            "This entry cannot be read: {actor}, {action}.", actor=entry.actor, action=entry.action
        )
    return sentence
