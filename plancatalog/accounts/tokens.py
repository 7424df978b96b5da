"""Bearer tokens. Only a digest is stored, so a token can be shown just once."""

import hashlib
import secrets
from datetime import timedelta

from django.db import transaction
from django.db.models.expressions import RawSQL
from django.utils import timezone

from plancatalog.accounts import events
from plancatalog.accounts.models import Token, User
from plancatalog.accounts.people import Manager, locked, require_administrator, save_valid
from plancatalog.audit import log
from plancatalog.language import Message
from plancatalog.values.json import timestamp
from plancatalog.values.refusals import Invalid, Refused

DEFAULT_DAYS = 90
MAX_DAYS = 730

# The catalogue's head comes with it, which spares a lookup a query of its own.
_SIGN_IN = Token.objects.select_related("user__authority").annotate(  # type: ignore[no-redef]
    catalog_head=RawSQL(log.CATALOG_HEAD_SQL, ())
)


@transaction.atomic
def issue_token(
    *, user: User, label: str = "", days: int = DEFAULT_DAYS, read_only: bool = False, by: Manager
) -> tuple[Token, str]:
    """The stored token, and the secret that its holder sends."""
    user = locked(user)
    if by != user:
        require_administrator(by, user.authority, granting=user.roles)
    if not 1 <= days <= MAX_DAYS:
        message = Message(
            "A token lasts from 1 to {most} days, not {days}.", most=MAX_DAYS, days=days
        )
        raise Invalid("days", message)
    secret = f"pcat_{secrets.token_urlsafe(32)}"
    now = timezone.now()
    token = Token(
        user=user,
        label=label,
        digest=_digest(secret),
        read_only=read_only,
        issued_at=now,
        expires_at=now + timedelta(days=days),
    )
    save_valid(token)
    event = events.TokenIssued(
        **_facts(token), expires_at=timestamp(token.expires_at), read_only=read_only
    )
    log.record(event, log=user.own_log, actor=by)
    return token, secret


@transaction.atomic
def revoke_token(*, token: Token, by: Manager) -> Token:
    if by != token.user:
        require_administrator(by, token.user.authority)
    log.lock(token.user.own_log)
    token = Token.objects.get(pk=token.pk)
    if token.revoked_at:
        raise Refused("already_revoked", Message("This token is already revoked."))
    entry = log.record(events.TokenRevoked(**_facts(token)), log=token.user.own_log, actor=by)
    token.revoked_at = entry.at
    token.save(update_fields=["revoked_at"])
    return token


def valid_token(secret: str) -> Token | None:
    """The token with this secret, if it is valid and its holder is active."""
    try:
        token = _SIGN_IN.get(digest=_digest(secret))
    except Token.DoesNotExist:
        return None
    return token if token.is_valid and token.user.is_active else None


def _digest(secret: str) -> str:
    # 256 random bits cannot be guessed, so a slow password hash would add nothing.
    return hashlib.sha256(secret.encode()).hexdigest()


def _facts(token: Token) -> dict[str, str]:
    return {
        "user_id": str(token.user_id),
        "username": token.user.username,
        "token_id": str(token.pk),
        "label": token.label,
    }
