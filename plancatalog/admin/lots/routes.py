"""The addresses of the lots: their list, each lot's steps in their order, and its downloads."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.contrib import admin
from django.contrib.admin.options import IncorrectLookupParameters
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponseBase

from plancatalog.accounts.models import Role, User
from plancatalog.admin.lots import corrections, outcome, planning, registration, sampling
from plancatalog.admin.lots.page import LotPage, StepPage
from plancatalog.admin.pages import require_format, signed_in
from plancatalog.exports import lots as exports
from plancatalog.exports import pick_lists
from plancatalog.lots.access import get_lot, visible_lots
from plancatalog.lots.models import Lot
from plancatalog.lots.steps import next_step

STEPS: tuple[type[StepPage], ...] = (
    sampling.ListItems,
    planning.ApplyScheme,
    planning.ApplyPlan,
    registration.CorrectDescription,
    sampling.DrawSample,
    sampling.ReplaceItem,
    outcome.RecordResults,
    corrections.ProposeCorrection,
    corrections.ConfirmCorrection,
    corrections.DeclineCorrection,
    outcome.CloseLot,
    outcome.CancelLot,
)

_LOT = "lots/<uuid:id>/"
_GRIDS = ("csv", "xlsx")


def lot_routes() -> list[tuple[str, Callable[..., Any], str]]:
    return [
        ("lots/export.<slug:file_format>", lot_list, "lots_export"),
        ("lots/register/", registration.RegisterLot.as_view(), "lot_register"),
        (_LOT, lot_page, "lot"),
        *((f"{_LOT}{s.slug}/", s.as_view(steps=STEPS), f"lot_{s.slug}") for s in STEPS),
        (f"{_LOT}next-period/", registration.StartNextPeriod.as_view(), "lot_next_period"),
        (f"{_LOT}pick-list.<slug:file_format>", pick_list, "lot_pick_list"),
        (f"{_LOT}report.pdf", report, "lot_report"),
        (f"{_LOT}dossier.json", dossier, "lot_dossier"),
    ]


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


def lot_list(request: HttpRequest, file_format: str) -> HttpResponseBase:
    """All that the list's search and filters match."""
    try:
        listed = admin.site.get_model_admin(Lot).get_changelist_instance(request)
    except IncorrectLookupParameters:
        raise BadRequest("A filter is not valid.") from None
    user = signed_in(request)
    lots = visible_lots(user).filter(pk__in=listed.queryset.order_by().values("pk"))
    return exports.lot_list(lots, require_format(file_format, _GRIDS), readable_for=user)


def pick_list(request: HttpRequest, id: UUID, file_format: str) -> HttpResponseBase:
    stage = request.GET.get("stage", "0")
    if not (stage.isdecimal() and len(stage) == 1):
        raise BadRequest("The stage is not valid.")
    lot = get_lot(id, signed_in(request))
    return pick_lists.pick_list(
        lot, require_format(file_format, (*_GRIDS, "pdf")), int(stage) or None
    )


def report(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return exports.report(get_lot(id, signed_in(request)))


def dossier(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return exports.dossier(get_lot(id, signed_in(request)))
