"""Changes to authorities and users. Nobody is deleted, and nobody changes authority."""

from collections.abc import Collection, Iterable
from copy import copy

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import models, transaction

from plancatalog.accounts import events
from plancatalog.accounts.models import CATALOG_ROLES, LOT_READERS, Authority, Role, User
from plancatalog.audit import log
from plancatalog.evidence.digests import digest
from plancatalog.language import Message
from plancatalog.values.json import Json
from plancatalog.values.refusals import Forbidden, Invalid, Refused

Manager = User | log.Program


def require_administrator(
    by: Manager, authority: Authority | None, *, granting: Iterable[str] = ()
) -> None:
    """An administrator with an authority manages its people; one without manages everyone.

    `granting` are the roles that the act hands out, as such or through a password or a token.
    """
    if not isinstance(by, User):
        return
    if not (by.is_active and by.is_superuser and by.authority in (None, authority)):
        raise Forbidden(
            "not_administrator", Message("This needs an administrator of that authority.")
        )
    if by.authority and set(granting) & set(CATALOG_ROLES):
        raise Forbidden(
            "not_administrator",
            Message(
                "Authors and approvers act on the catalogue of all authorities. Only an "
                "administrator with no authority can appoint them, or give them a password or a "
                "token."
            ),
        )


@transaction.atomic
def add_authority(*, code: str, name: str, by: Manager) -> Authority:
    require_administrator(by, None)
    authority = Authority(code=code, name=name)
    log.lock(authority.log)
    save_valid(authority)
    log.record(events.AuthorityAdded(code=code, name=name), log=authority.log, actor=by)
    return authority


@transaction.atomic
def rename_authority(
    *, authority: Authority, name: str, shown_name: str | None = None, by: Manager
) -> Authority:
    """`shown_name` is the name that the caller saw. It must still be the present one."""
    require_administrator(by, authority)
    log.lock(authority.log)
    authority = Authority.objects.get(pk=authority.pk)
    if shown_name not in (None, authority.name):
        raise Refused(
            "changed_since",
            Message(
                "Nothing was saved: the authority was renamed to {name} after you opened this "
                "page. Open the page again.",
                name=authority.name,
            ),
        )
    authority.name = name
    save_valid(authority)
    log.record(events.AuthorityRenamed(code=authority.code, name=name), log=authority.log, actor=by)
    return authority


@transaction.atomic
def add_user(
    *,
    username: str,
    full_name: str = "",
    authority: Authority | None = None,
    roles: Collection[str] = (),
    is_superuser: bool = False,
    password: str | None = None,
    by: Manager,
) -> User:
    """A user without a password can only use tokens, or an identity that is bound to them."""
    require_administrator(by, authority, granting=roles)
    user = User(
        username=username,
        full_name=full_name,
        authority=authority,
        roles=_valid_roles(roles, authority),
        is_superuser=is_superuser,
    )
    _set_password(user, password)
    log.lock(user.own_log)
    save_valid(user)
    log.record(events.UserAdded(**user_facts(user)), log=user.own_log, actor=by)
    return user


@transaction.atomic
def change_user(
    *,
    user: User,
    username: str | None = None,
    full_name: str | None = None,
    roles: Collection[str] | None = None,
    is_active: bool | None = None,
    is_superuser: bool | None = None,
    shown_version: str | None = None,
    by: Manager,
) -> User:
    """Whatever is not given stays as it is.

    `shown_version` is `version_of` the user whom the caller saw. It must still be the present one.
    """
    before = locked(user)
    require_administrator(by, before.authority)
    if shown_version not in (None, version_of(before)):
        raise Refused(
            "changed_since",
            Message(
                "Nothing was saved: the user {user} was changed after you opened this page. "
                "Open the page again to see how.",
                user=before,
            ),
        )

    after = copy(before)
    if username is not None:
        after.username = username
    if full_name is not None:
        after.full_name = full_name
    if roles is not None:
        after.roles = _valid_roles(roles, after.authority)
    if is_active is not None:
        after.is_active = is_active
    if is_superuser is not None:
        after.is_superuser = is_superuser

    require_administrator(by, after.authority, granting=_roles_granted(before, after))
    if after == by and not (after.is_active and after.is_superuser):
        message = Message("Ask another administrator to take your own rights away.")
        raise Forbidden("own_account", message)
    if user_facts(after) != user_facts(before):
        save_valid(after)
        log.record(events.UserChanged(**user_facts(after)), log=after.own_log, actor=by)
    return after


def _roles_granted(before: User, after: User) -> set[str]:
    if after.is_active and not before.is_active:
        return set(after.roles)  # Reactivating hands every role out again.
    return set(after.roles) - set(before.roles)


@transaction.atomic
def set_password(*, user: User, password: str, by: Manager) -> User:
    user = locked(user)
    if by != user:
        require_administrator(by, user.authority, granting=user.roles)
    _set_password(user, password)
    user.save(update_fields=["password"])
    event = events.PasswordSet(user_id=str(user.pk), username=user.username)
    log.record(event, log=user.own_log, actor=by)
    return user


def user_facts(user: User) -> Json:
    return {
        "user_id": str(user.pk),
        "username": user.username,
        "full_name": user.full_name,
        "roles": user.roles,
        "is_active": user.is_active,
        "is_administrator": user.is_superuser,
    }


def version_of(user: User) -> str:
    return digest(user_facts(user))


def save_valid(instance: models.Model) -> None:
    try:
        instance.full_clean()
    except ValidationError as error:
        field, messages = next(iter(error.message_dict.items()))
        raise Invalid(field, " ".join(messages)) from error
    instance.save()


def locked(user: User) -> User:
    """The user as they are now, and will stay until the transaction ends."""
    log.lock(user.own_log)
    return User.objects.select_related("authority").get(pk=user.pk)


def _valid_roles(roles: Iterable[str], authority: Authority | None) -> list[str]:
    wanted = set(roles)
    if unknown := wanted - set(Role.values):
        message = Message(
            "{name} is no role. Use one of {roles}.", name=min(unknown), roles=Role.values
        )
        raise Invalid("roles", message)
    if authority is None and wanted & set(LOT_READERS):
        raise Invalid("roles", Message("An inspector or an auditor must belong to an authority."))
    return [role for role in Role.values if role in wanted]


def _set_password(user: User, password: str | None) -> None:
    if password is not None:
        try:
            validate_password(password, user)
        except ValidationError as error:
            raise Invalid("password", " ".join(error.messages)) from error
    user.set_password(password)
