from dataclasses import dataclass

from plancatalog.audit.events import Event
from plancatalog.language import Message
from plancatalog.values.json import Json
from plancatalog.values.plans import SchemeIdentity
from plancatalog.values.tables import table_name


@dataclass(frozen=True, kw_only=True)
class SchemeEvent(Event):
    first_format = 2
    scheme: SchemeIdentity

    @property
    def name(self) -> str:
        return table_name(self.scheme)


@dataclass(frozen=True, kw_only=True)
class SchemeProposed(SchemeEvent):
    action = "scheme.proposed"
    rules: Json

    def sentence(self) -> Message:
        return Message("{actor} proposed scheme {scheme}.", scheme=self.name)


@dataclass(frozen=True, kw_only=True)
class SchemeApproved(SchemeEvent):
    action = "scheme.approved"
    reason: str

    def sentence(self) -> Message:
        return Message(
            "{actor} approved scheme {scheme}: {reason}", scheme=self.name, reason=self.reason
        )


@dataclass(frozen=True, kw_only=True)
class SchemeRejected(SchemeEvent):
    action = "scheme.rejected"
    reason: str

    def sentence(self) -> Message:
        return Message(
            "{actor} rejected scheme {scheme}: {reason}", scheme=self.name, reason=self.reason
        )


@dataclass(frozen=True, kw_only=True)
class SchemeSuperseded(SchemeEvent):
    action = "scheme.superseded"
    successor: SchemeIdentity
    ended_at: str

    def sentence(self) -> Message:
        return Message(
            "{actor} superseded scheme {scheme} with v{version:d}.",
            scheme=self.name,
            version=self.successor["version"],
        )


@dataclass(frozen=True, kw_only=True)
class SchemeWithdrawn(SchemeEvent):
    action = "scheme.withdrawn"
    reason: str

    def sentence(self) -> Message:
        return Message(
            "{actor} withdrew scheme {scheme}: {reason}", scheme=self.name, reason=self.reason
        )


ACTIONS = tuple(event.action for event in SchemeEvent.__subclasses__())


@dataclass(frozen=True, kw_only=True)
class SchemesRequired(Event):
    action = "authority.schemes_required"
    first_format = 2
    required: bool

    def sentence(self) -> Message:
        if self.required:
            return Message("{actor} required a scheme for every lot that is planned from now on.")
        return Message("{actor} allowed lots to be planned without a scheme.")
