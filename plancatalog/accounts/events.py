from dataclasses import dataclass

from plancatalog.audit.events import Event


@dataclass(frozen=True, kw_only=True)
class AuthorityAdded(Event):
    action = "authority.added"
    sentence = "registered the authority {name} ({code})."
    code: str
    name: str


@dataclass(frozen=True, kw_only=True)
class AuthorityRenamed(AuthorityAdded):
    action = "authority.renamed"
    sentence = "renamed the authority {code} to {name}."


@dataclass(frozen=True, kw_only=True)
class UserEvent(Event):
    user_id: str
    username: str


@dataclass(frozen=True, kw_only=True)
class UserAdded(UserEvent):
    action = "user.added"
    sentence = "added the user {username} (roles: {roles})."
    full_name: str
    roles: list[str]
    is_active: bool
    is_administrator: bool


@dataclass(frozen=True, kw_only=True)
class UserChanged(UserAdded):
    action = "user.changed"
    sentence = (
        "changed the user {username} (roles: {roles}; active: {is_active}; "
        "administrator: {is_administrator})."
    )


@dataclass(frozen=True, kw_only=True)
class PasswordSet(UserEvent):
    action = "user.password_set"
    sentence = "set a new password for {username}."


@dataclass(frozen=True, kw_only=True)
class TokenIssued(UserEvent):
    action = "token.issued"
    sentence = "issued a token for {username}, valid until {expires_at:.10}."
    token_id: str
    label: str
    expires_at: str


@dataclass(frozen=True, kw_only=True)
class TokenRevoked(UserEvent):
    action = "token.revoked"
    sentence = "revoked a token of {username}."
    token_id: str
    label: str
