"""The ways in which a service says no. Each has a stable code and a message for people."""

from compute import InvalidArgument
from plancatalog.language import Message, Text


class Refused(Exception):
    """The request is well formed, but the state of things rules it out."""

    def __init__(self, code: str, message: Text | str) -> None:
        super().__init__(message)
        self.code = code
        self.message = message


class Forbidden(Refused):
    """This user may not do that."""


class NotFound(Refused):
    """There is no such thing, as far as this user may know."""


class Invalid(Refused):
    """One field of the request is wrong."""

    def __init__(self, field: str, message: Text | str, code: str = "invalid") -> None:
        super().__init__(code, message)
        self.field = field


def required_text(field: str, text: str) -> str:
    if not text.strip():
        raise Invalid(field, Message("Fill this in: it becomes part of the record."), "blank")
    return text.strip()


def explained(error: InvalidArgument) -> Message:
    """The engine's refusal, as a message that can be translated."""
    return Message(error.template, **error.values)
