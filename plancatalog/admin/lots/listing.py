from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse

from plancatalog.accounts.models import Role
from plancatalog.admin.listing import ListPage, link
from plancatalog.admin.lots.attention import CONCERNS
from plancatalog.admin.pages import signed_in, url
from plancatalog.documents.reading import normalize_identifier
from plancatalog.lots.access import visible_lots
from plancatalog.lots.history.meters import meters
from plancatalog.lots.models import Lot
from plancatalog.lots.queries import LotFilter

_METER_STATUS = {
    "tested_conforming": "was tested, conformed, and has left its lot",
    "tested_nonconforming": "was tested, did not conform, and has left its lot",
    "accepted": "remains in an accepted lot",
    "accepted_unless_sampled": "is in an accepted lot, unless it was taken as sample or spare",
    "removed": "was drawn but not tested, so its lot's acceptance does not cover it",
    "in_open_lot": "is in an open lot",
    "rejected": "is in a rejected lot",
    "incomplete": "is in a lot that was closed as incomplete",
    "cancelled": "is in a cancelled lot",
}


class ConcernFilter(admin.SimpleListFilter):
    title = parameter_name = "concern"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(name, concern.label) for name, concern in CONCERNS.items()]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Lot]) -> QuerySet[Lot]:
        concern = CONCERNS.get(self.value() or "")
        return concern.among(queryset) if concern else queryset


class LotListPage(ListPage):
    title = "Lots"
    change_list_template = "admin/lots/listing.html"
    list_display = ("lot", "state", "owner", "manufacturer", "model", "size", "plan", "until")
    list_filter = (ConcernFilter, "state")
    search_fields = ("reference", "official_number", "owner", "instrument", "manufacturer", "model")
    search_help_text = "By a whole meter number, or by any part of a lot's description."
    ordering = ("-sequence",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Lot]:
        return visible_lots(signed_in(request))

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Lot], search_term: str
    ) -> tuple[QuerySet[Lot], bool]:
        found, may_repeat = super().get_search_results(request, queryset, search_term)
        if number := _meter_number(search_term):
            found |= LotFilter(identifier=number).apply(queryset)
        return found, may_repeat

    def changelist_view(
        self, request: HttpRequest, extra_context: dict[str, Any] | None = None
    ) -> HttpResponse:
        number = _meter_number(request.GET.get("q", ""))
        found = meters(self.get_queryset(request), number) if number else []
        statuses = [(meter, _METER_STATUS[meter.current.status]) for meter in found]
        return super().changelist_view(request, {"meters": statuses})

    def tools(self, request: HttpRequest) -> list[tuple[str, str]]:
        query = request.GET.urlencode()
        tools = [(f"Export {f}", f"{url('lots_export', f)}?{query}") for f in ("csv", "xlsx")]
        if signed_in(request).has_role(Role.INSPECTOR):
            tools.append(("Register a lot", url("lot_register")))
        return tools

    @admin.display(ordering="reference")
    def lot(self, lot: Lot) -> str:
        return link(lot, "lot", lot.pk)

    def size(self, lot: Lot) -> str | None:
        return f"{lot.lot_size:,}" if lot.lot_size else None

    def plan(self, lot: Lot) -> str | None:
        return str(lot.applied_plan) if lot.is_planned else None

    @admin.display(description="valid until", ordering="valid_until")
    def until(self, lot: Lot) -> str | None:
        return lot.valid_until.isoformat() if lot.valid_until else None


def _meter_number(search_term: str) -> str | None:
    try:
        return normalize_identifier(search_term)
    except ValueError:
        return None
