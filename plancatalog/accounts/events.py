from dataclasses import dataclass
from datetime import datetime

from plancatalog.accounts.models import role_labels
from plancatalog.audit.events import Event, since_format
from plancatalog.language import Message
from plancatalog.language.catalog import language_name


@dataclass(frozen=True, kw_only=True)
class AuthorityAdded(Event):
    action = "authority.added"
    code: str
    name: str

    def sentence(self) -> Message:
        return Message("{actor} registered the authority {name} ({code}).", **vars(self))


@dataclass(frozen=True, kw_only=True)
class AuthorityRenamed(AuthorityAdded):
    action = "authority.renamed"

    def sentence(self) -> Message:
        return Message("{actor} renamed the authority {code} to {name}.", **vars(self))


@dataclass(frozen=True, kw_only=True)
class ReportLanguageSet(Event):
    action = "authority.report_language_set"
    first_format = 2
    language: str
    """Empty for that of each reader."""

    def sentence(self) -> Message:
        if not self.language:
            return Message("{actor} let reports follow the language of each reader.")
        return Message(
            "{actor} fixed the language of reports: {language}.",
            language=language_name(self.language),
        )


@dataclass(frozen=True, kw_only=True)
class UserEvent(Event):
    user_id: str
    username: str


@dataclass(frozen=True, kw_only=True)
class UserAdded(UserEvent):
    action = "user.added"
    full_name: str
    roles: list[str]
    is_active: bool
    is_administrator: bool

    def sentence(self) -> Message:
        return Message(
            "{actor} added the user {username} (roles: {roles}).",
            username=self.username,
            roles=role_labels(self.roles) or Message("none"),
        )


@dataclass(frozen=True, kw_only=True)
class UserChanged(UserAdded):
    action = "user.changed"

    def sentence(self) -> Message:
        yes, no = Message("yes"), Message("no")
        return Message(
            "{actor} changed the user {username} (roles: {roles}; active: {active}; "
            "administrator: {administrator}).",
            username=self.username,
            roles=role_labels(self.roles) or Message("none"),
            active=yes if self.is_active else no,
            administrator=yes if self.is_administrator else no,
        )


@dataclass(frozen=True, kw_only=True)
class PasswordSet(UserEvent):
    action = "user.password_set"

    def sentence(self) -> Message:
        return Message("{actor} set a new password for {username}.", username=self.username)


@dataclass(frozen=True, kw_only=True)
class TokenIssued(UserEvent):
    action = "token.issued"
    token_id: str
    label: str
    expires_at: str
    read_only: bool = since_format(2, False)

    def sentence(self) -> Message:
        if self.read_only:
            message = Message("{actor} issued a read-only token for {username}, valid until {day}.")
        else:
            message = Message("{actor} issued a token for {username}, valid until {day}.")
        day = datetime.fromisoformat(self.expires_at).date()
        return message.with_values(username=self.username, day=day)


@dataclass(frozen=True, kw_only=True)
class TokenRevoked(UserEvent):
    action = "token.revoked"
    token_id: str
    label: str

    def sentence(self) -> Message:
        return Message("{actor} revoked a token of {username}.", username=self.username)


@dataclass(frozen=True, kw_only=True)
class IdentityEvent(UserEvent):
    first_format = 2
    issuer: str
    subject: str


@dataclass(frozen=True, kw_only=True)
class IdentityBound(IdentityEvent):
    action = "identity.bound"

    def sentence(self) -> Message:
        return Message(
            "{actor} bound the identity {subject} at {issuer} to {username}.", **vars(self)
        )


@dataclass(frozen=True, kw_only=True)
class IdentityUnbound(IdentityEvent):
    action = "identity.unbound"

    def sentence(self) -> Message:
        return Message(
            "{actor} unbound the identity {subject} at {issuer} from {username}.", **vars(self)
        )


@dataclass(frozen=True, kw_only=True)
class SecondFactorEvent(UserEvent):
    """`fingerprint` is that of the factor as the event leaves it, or as it was when removed."""

    first_format = 2
    fingerprint: str


@dataclass(frozen=True, kw_only=True)
class SecondFactorAdded(SecondFactorEvent):
    action = "second_factor.added"

    def sentence(self) -> Message:
        return Message("{actor} set up a second factor.")


@dataclass(frozen=True, kw_only=True)
class RecoveryCodesRenewed(SecondFactorEvent):
    action = "second_factor.codes_renewed"

    def sentence(self) -> Message:
        return Message("{actor} replaced their recovery codes with new ones.")


@dataclass(frozen=True, kw_only=True)
class RecoveryCodeUsed(SecondFactorEvent):
    action = "second_factor.code_used"

    def sentence(self) -> Message:
        return Message("{actor} signed in with a recovery code.")


@dataclass(frozen=True, kw_only=True)
class SecondFactorRemoved(SecondFactorEvent):
    action = "second_factor.removed"

    def sentence(self) -> Message:
        return Message("{actor} removed the second factor of {username}.", username=self.username)
