"""The only ways to a lot. To anyone outside its authority, it does not exist."""

from uuid import UUID

from django.db.models import QuerySet

from plancatalog.accounts.models import LOT_READERS, Authority, Role, User
from plancatalog.audit import log
from plancatalog.lots.models import Lot
from plancatalog.refusals import Forbidden, NotFound


def visible_lots(user: User) -> QuerySet[Lot]:
    user.require_role(*LOT_READERS)
    return Lot.objects.filter(authority=_authority_of(user)).select_related(
        "authority", "application__table", "application__entry", "draw", "closing_entry"
    )


def get_lot(lot_id: UUID, user: User) -> Lot:
    try:
        return visible_lots(user).get(pk=lot_id)
    except Lot.DoesNotExist:
        raise NotFound("not_found", "Your authority has no lot with this id.") from None


def lock_authority(inspector: User) -> Authority:
    inspector.require_role(Role.INSPECTOR)
    authority = _authority_of(inspector)
    log.lock(authority.log)
    return authority


def locked_lot(lot_id: UUID, inspector: User) -> Lot:
    lock_authority(inspector)
    return get_lot(lot_id, inspector)


def _authority_of(user: User) -> Authority:
    if user.authority is None:
        raise Forbidden("missing_role", "Only members of an authority can work with lots.")
    return user.authority
