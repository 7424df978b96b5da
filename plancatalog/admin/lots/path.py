"""The steps of a lot in their order, and which of them comes next."""

from uuid import UUID

from django.http import HttpRequest, HttpResponseBase

from plancatalog.accounts.models import Role, User
from plancatalog.admin.lots import corrections, outcome, planning, sampling
from plancatalog.admin.lots.page import LotPage, StepPage
from plancatalog.admin.pages import signed_in
from plancatalog.lots.access import get_lot
from plancatalog.lots.models import Lot
from plancatalog.lots.steps import next_step

STEPS: tuple[type[StepPage], ...] = (
    sampling.ListItems,
    planning.ApplyScheme,
    planning.ApplyPlan,
    sampling.DrawSample,
    sampling.ReplaceItem,
    outcome.RecordResults,
    corrections.ProposeCorrection,
    corrections.ConfirmCorrection,
    corrections.DeclineCorrection,
    outcome.CloseLot,
    outcome.CancelLot,
)


def lot_page(request: HttpRequest, id: UUID) -> HttpResponseBase:
    """Only shows. Each form is sent to its own step, whatever has happened to the lot since."""
    user = signed_in(request)
    page = _next_step(get_lot(id, user), user) or LotPage
    return page.as_view(steps=STEPS, http_method_names=["get", "head"])(request, id=id)


def _next_step(lot: Lot, user: User) -> type[StepPage] | None:
    if not user.has_role(Role.INSPECTOR):
        return None
    if correction := lot.pending_correction:
        return None if correction.proposer_id == user.pk else corrections.ConfirmCorrection
    onward = next_step(lot)
    return next((page for page in STEPS if page.step == onward and page.applies_to(lot)), None)
