"""Whom an administrator can see: their authority's people, or with no authority, everyone."""

from uuid import UUID

from django.db.models import QuerySet

from plancatalog.accounts.models import Authority, User
from plancatalog.accounts.people import require_administrator
from plancatalog.language import Message
from plancatalog.values.refusals import NotFound


def managed_authorities(administrator: User) -> QuerySet[Authority]:
    require_administrator(administrator, administrator.authority)
    authorities = Authority.objects.order_by("name")
    if administrator.authority:
        return authorities.filter(pk=administrator.authority.pk)
    return authorities


def managed_authority(code: str, administrator: User) -> Authority:
    if authority := managed_authorities(administrator).filter(code=code).first():
        return authority
    raise NotFound("not_found", Message("You manage no authority with this code."))


def managed_users(administrator: User) -> QuerySet[User]:
    require_administrator(administrator, administrator.authority)
    users = User.objects.select_related("authority")
    return users.filter(authority=administrator.authority) if administrator.authority else users


def managed_user(user_id: UUID, administrator: User) -> User:
    if user := managed_users(administrator).filter(pk=user_id).first():
        return user
    raise NotFound("not_found", Message("You manage no user with this id."))
