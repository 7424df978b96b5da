"""Binding identities at the provider to users. An identity makes no user and gives no role."""

from uuid import UUID

from django.conf import settings
from django.db import IntegrityError, transaction

from plancatalog.accounts import events
from plancatalog.accounts.models import Identity, User
from plancatalog.accounts.people import Manager, locked, require_administrator
from plancatalog.audit import log
from plancatalog.language import Message
from plancatalog.values.refusals import Forbidden, Invalid, Refused

MAX_SUBJECT_LENGTH = 255  # OpenID Connect Core 1.0, section 2.


def identity_of(user: User) -> Identity | None:
    return Identity.objects.filter(user=user).first()


def is_subject(text: object) -> bool:
    return isinstance(text, str) and 0 < len(text) <= MAX_SUBJECT_LENGTH and text.isprintable()


@transaction.atomic
def bind_identity(*, user: User, subject: str, by: Manager) -> Identity:
    user = locked(user)
    require_administrator(by, user.authority, granting=() if by == user else user.roles)
    if not settings.OIDC_ISSUER:
        message = Message("No identity provider is set up. Set PLANCATALOG_OIDC_ISSUER first.")
        raise Refused("no_provider", message)
    if not is_subject(subject):
        message = Message(
            "A subject has 1 to {most} printable characters.", most=MAX_SUBJECT_LENGTH
        )
        raise Invalid("subject", message)
    if bound := identity_of(user):
        message = Message(
            "The identity {subject} is already bound to {user}. Unbind it first.",
            subject=bound.subject,
            user=user,
        )
        raise Refused("already_bound", message)
    try:
        # The other user may be of another authority, whose lock we do not hold.
        identity = Identity.objects.create(user=user, issuer=settings.OIDC_ISSUER, subject=subject)
    except IntegrityError:
        raise Invalid("subject", Message("This identity is bound to another user.")) from None
    log.record(events.IdentityBound(**_facts(identity)), log=user.own_log, actor=by)
    return identity


@transaction.atomic
def unbind_identity(*, user: User, shown_id: UUID | None = None, by: Manager) -> None:
    """`shown_id` is that of the identity which the caller saw. It must still be the present one."""
    user = locked(user)
    require_administrator(by, user.authority)
    identity = identity_of(user)
    if identity is None:
        raise Refused("not_bound", Message("No identity is bound to {user}.", user=user))
    if shown_id not in (None, identity.pk):
        message = Message(
            "Nothing was changed: an identity was bound to {user} after you opened this page. "
            "Open the page again.",
            user=user,
        )
        raise Refused("changed_since", message)
    if by == user and not (settings.PASSWORDS_ARE_ON and user.has_usable_password()):
        message = Message("You could not sign in again. Ask another administrator to do this.")
        raise Forbidden("own_account", message)
    log.record(events.IdentityUnbound(**_facts(identity)), log=user.own_log, actor=by)
    identity.delete()


def admitted_identity(subject: str) -> Identity:
    """The identity that the provider has vouched for, if it may sign in."""
    identities = Identity.objects.select_related("user")
    identity = identities.filter(issuer=settings.OIDC_ISSUER, subject=subject).first()
    if identity is None:
        message = Message(
            "Your identity is bound to no user here. Ask an administrator to bind the subject "
            "“{subject}” to your user.",
            subject=subject,
        )
        raise Forbidden("not_bound", message)
    if not identity.user.is_active:
        message = Message(
            "The user {user} is deactivated. Ask an administrator.", user=identity.user
        )
        raise Forbidden("inactive", message)
    return identity


def _facts(identity: Identity) -> dict[str, str]:
    return {
        "user_id": str(identity.user_id),
        "username": identity.user.username,
        "issuer": identity.issuer,
        "subject": identity.subject,
    }
