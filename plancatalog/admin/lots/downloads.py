from uuid import UUID

from django.contrib import admin
from django.contrib.admin.options import IncorrectLookupParameters
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponseBase

from plancatalog.admin.pages import require_format, signed_in
from plancatalog.exports import lots as exports
from plancatalog.lots.access import get_lot
from plancatalog.lots.models import Lot

_GRIDS = ("csv", "xlsx")


def lot_list(request: HttpRequest, file_format: str) -> HttpResponseBase:
    """All that the list's search and filters match."""
    try:
        listed = admin.site.get_model_admin(Lot).get_changelist_instance(request)
    except IncorrectLookupParameters:
        raise BadRequest("A filter is not valid.") from None
    return exports.lot_list(listed.queryset, require_format(file_format, _GRIDS))


def pick_list(request: HttpRequest, id: UUID, file_format: str) -> HttpResponseBase:
    stage = request.GET.get("stage", "0")
    if not (stage.isdecimal() and len(stage) == 1):
        raise BadRequest("The stage is not valid.")
    lot = get_lot(id, signed_in(request))
    return exports.pick_list(lot, require_format(file_format, _GRIDS), int(stage) or None)


def report(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return exports.report(get_lot(id, signed_in(request)))


def dossier(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return exports.dossier(get_lot(id, signed_in(request)))
