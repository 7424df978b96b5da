"""The only ways to a lot. To anyone outside its authority, it does not exist."""

from uuid import UUID

from django.db.models import Exists, OuterRef, QuerySet

from plancatalog.accounts.models import LOT_READERS, Authority, User
from plancatalog.language import Message
from plancatalog.lots.models import Correction, CorrectionState, Lot
from plancatalog.lots.steps import Step, require_step
from plancatalog.schemes.access import lock_authority
from plancatalog.values.refusals import Forbidden, NotFound


def visible_lots(user: User) -> QuerySet[Lot]:
    user.require_role(*LOT_READERS)
    return Lot.objects.filter(authority=_authority_of(user)).select_related(
        "authority",
        "applied_plan__table",
        "applied_plan__entry",
        "applied_plan__scheme",
        "closing_entry",
    )


def with_details(lots: QuerySet[Lot]) -> QuerySet[Lot]:
    """Fills in what steps and cautions would otherwise ask the database for, lot by lot."""
    pending = Correction.objects.filter(lot=OuterRef("pk"), state=CorrectionState.PENDING)
    details = {"has_pending_correction": Exists(pending)}
    return lots.annotate(**details).prefetch_related("redraw_of")


def get_lot(lot_id: UUID, user: User) -> Lot:
    return _one_of(visible_lots(user), lot_id)


def _one_of(lots: QuerySet[Lot], lot_id: UUID) -> Lot:
    try:
        return lots.get(pk=lot_id)
    except Lot.DoesNotExist:
        raise NotFound("not_found", Message("Your authority has no lot with this id.")) from None


def locked_lot(lot_id: UUID, inspector: User, *, for_step: Step | None = None) -> Lot:
    """With fewer joins than `get_lot`: planning them all takes longer than most steps do."""
    authority = lock_authority(inspector)
    lot = _one_of(authority.lot_set.select_related("applied_plan"), lot_id)
    if for_step:
        require_step(lot, for_step)
    return lot


def _authority_of(user: User) -> Authority:
    if user.authority is None:
        raise Forbidden("missing_role", Message("Only members of an authority can work with lots."))
    return user.authority
