"""The list of lots, and the lots that someone should look at."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any, NamedTuple

from django.contrib import admin
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.listing import ListPage, link
from plancatalog.admin.pages import signed_in, url
from plancatalog.documents.reading import normalize_identifier
from plancatalog.language import Message, as_text
from plancatalog.lots.access import visible_lots
from plancatalog.lots.history.meters import Meter, meters
from plancatalog.lots.models import OPEN, CorrectionState, Lot, LotState
from plancatalog.lots.queries import LotFilter
from plancatalog.tables.models import TableState

_METER_STATUS = {
    "tested_conforming": Message("Meter {meter} was tested, conformed, and has left lot {lot}."),
    "tested_nonconforming": Message(
        "Meter {meter} was tested, did not conform, and has left lot {lot}."
    ),
    "accepted": Message("Meter {meter} remains in the accepted lot {lot}."),
    "accepted_unless_sampled": Message(
        "Meter {meter} is in the accepted lot {lot}, unless it was taken as sample or spare."
    ),
    "removed": Message(
        "Meter {meter} was drawn but not tested, so the acceptance of lot {lot} does not cover it."
    ),
    "in_open_lot": Message("Meter {meter} is in the open lot {lot}."),
    "rejected": Message("Meter {meter} is in the rejected lot {lot}."),
    "incomplete": Message("Meter {meter} is in lot {lot}, which was closed as incomplete."),
    "cancelled": Message("Meter {meter} is in the cancelled lot {lot}."),
}
NOTICE_DAYS = 180


class Concern(NamedTuple):
    label: Message
    among: Callable[[QuerySet[Lot]], QuerySet[Lot]]


def _expiring(lots: QuerySet[Lot]) -> QuerySet[Lot]:
    """Unless the next period's lot is under way or decided."""
    today = timezone.localdate()
    successors = Lot.objects.filter(previous_lot=OuterRef("pk")).exclude(
        state__in=(LotState.CANCELLED, LotState.INCOMPLETE)
    )
    soon = (today, today + timedelta(days=NOTICE_DAYS))
    return lots.filter(~Exists(successors), valid_until__range=soon)


def _under_withdrawn_table(lots: QuerySet[Lot]) -> QuerySet[Lot]:
    relying = (*OPEN, LotState.ACCEPTED)
    return lots.filter(state__in=relying, applied_plan__table__state=TableState.WITHDRAWN)


CONCERNS = {
    "open": Concern(Message("Open lots"), lambda lots: lots.filter(state__in=OPEN)),
    "correction": Concern(
        Message("Lots with a correction to settle"),
        lambda lots: lots.filter(corrections__state=CorrectionState.PENDING),
    ),
    "withdrawn": Concern(Message("Lots under a withdrawn table"), _under_withdrawn_table),
    "expiring": Concern(
        Message("Lots that expire within {days} days", days=NOTICE_DAYS), _expiring
    ),
}


class ConcernFilter(admin.SimpleListFilter):
    title, parameter_name = _("concern"), "concern"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(name, str(concern.label)) for name, concern in CONCERNS.items()]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Lot]) -> QuerySet[Lot]:
        concern = CONCERNS.get(self.value() or "")
        return concern.among(queryset) if concern else queryset


class LotListPage(ListPage):
    title = _("Lots")
    change_list_template = "admin/lots/listing.html"
    list_display = ("lot", "state", "owner", "manufacturer", "model", "size", "plan", "until")
    list_filter = (ConcernFilter, "state")
    search_fields = ("reference", "official_number", "owner", "instrument", "manufacturer", "model")
    search_help_text = _("By a whole meter number, or by any part of a lot's description.")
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
        statuses = [(meter, _status_of(meter)) for meter in found]
        return super().changelist_view(request, {"meters": statuses})

    def tools(self, request: HttpRequest) -> list[tuple[str, str]]:
        query = request.GET.urlencode()
        tools = [
            (str(Message("Export {format}", format=each)), f"{url('lots_export', each)}?{query}")
            for each in ("csv", "xlsx")
        ]
        if signed_in(request).has_role(Role.INSPECTOR):
            tools.append((str(_("Register a lot")), url("lot_register")))
        return tools

    @admin.display(description=_("Lot"), ordering="reference")
    def lot(self, lot: Lot) -> str:
        return link(lot, "lot", lot.pk)

    @admin.display(description=_("Size"))
    def size(self, lot: Lot) -> str | None:
        return as_text(lot.lot_size) if lot.lot_size else None

    @admin.display(description=_("Plan"))
    def plan(self, lot: Lot) -> str | None:
        return str(lot.applied_plan) if lot.is_planned else None

    @admin.display(description=_("Valid until"), ordering="valid_until")
    def until(self, lot: Lot) -> str | None:
        return as_text(lot.valid_until) if lot.valid_until else None


def _status_of(meter: Meter) -> Message:
    sentence = _METER_STATUS[meter.current.status]
    return sentence.with_values(meter=meter.identifier, lot=meter.current.lot)


def _meter_number(search_term: str) -> str | None:
    try:
        return normalize_identifier(search_term)
    except ValueError:
        return None
