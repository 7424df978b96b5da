"""The list of lots, and the lots that someone should look at."""

from collections.abc import Callable, Iterable
from datetime import timedelta
from typing import Any, NamedTuple

from django.contrib import admin
from django.contrib.admin.options import IncorrectLookupParameters
from django.contrib.admin.views.main import ChangeList
from django.core.exceptions import ValidationError
from django.db.models import Exists, OuterRef, Prefetch, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role, User
from plancatalog.admin.fields import WholeNumber
from plancatalog.admin.listing import ListPage, link
from plancatalog.admin.pages import Label, signed_in, url
from plancatalog.campaigns.models import Campaign
from plancatalog.documents.reading import normalize_identifier
from plancatalog.language import Message, as_text
from plancatalog.lots.access import visible_lots
from plancatalog.lots.history.meters import Meter, lots_listing, meters, spellings_of
from plancatalog.lots.models import (
    DESCRIPTION,
    OPEN,
    SIZE,
    YEARS,
    AppliedPlan,
    CorrectionState,
    Lot,
    LotState,
)
from plancatalog.lots.queries import LotFilter, values_in_use
from plancatalog.schemes.access import visible_schemes
from plancatalog.tables.models import PlanTable, TableState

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
_FEW = 100
_SHOWN = (*DESCRIPTION, "reference", "state", "item_count", "stated_size", "valid_until")


class Concern(NamedTuple):
    label: Message
    among: Callable[[QuerySet[Lot]], QuerySet[Lot]]
    ordering: str = "sequence"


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
    # By their ids, from which the database can tell how few lots there are.
    tables = PlanTable.objects.filter(state=TableState.WITHDRAWN).values_list("pk", flat=True)
    return lots.filter(state__in=relying, applied_plan__table__in=list(tables))


CONCERNS = {
    "open": Concern(Message("Open lots"), lambda lots: lots.filter(state__in=OPEN)),
    "correction": Concern(
        Message("Lots with a correction to settle"),
        lambda lots: lots.filter(corrections__state=CorrectionState.PENDING),
    ),
    "withdrawn": Concern(Message("Lots under a withdrawn table"), _under_withdrawn_table),
    "expiring": Concern(
        Message("Lots that expire within {days} days", days=NOTICE_DAYS), _expiring, "valid_until"
    ),
}


Options = Iterable[tuple[Any, Any]]


class Narrowing(admin.SimpleListFilter):
    """A filter that the page shows as a drop-down list."""

    parameter_name: str

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(str(value), str(label)) for value, label in self.options(signed_in(request))]

    def options(self, user: User) -> Options:
        raise NotImplementedError

    @property
    def is_unlisted(self) -> bool:
        return bool(self.value()) and self.value() not in dict(self.lookup_choices)

    def has_output(self) -> bool:
        return True  # Otherwise Django would ignore a value for which there is no option.

    def queryset(self, request: HttpRequest, queryset: QuerySet[Lot]) -> QuerySet[Lot]:
        value = self.value()
        try:
            return self.narrowed(queryset, value) if value else queryset
        except (KeyError, ValidationError):
            raise IncorrectLookupParameters from None

    def narrowed(self, lots: QuerySet[Lot], value: Any) -> QuerySet[Lot]:
        return LotFilter(**{self.parameter_name: value}).apply(lots)


class ConcernFilter(Narrowing):
    title, parameter_name = _("Needs attention"), "concern"

    def options(self, user: User) -> Options:
        return [(name, concern.label) for name, concern in CONCERNS.items()]

    def narrowed(self, lots: QuerySet[Lot], value: str) -> QuerySet[Lot]:
        return CONCERNS[value].among(lots)


class StateFilter(Narrowing):
    title, parameter_name = _("State"), "state"

    def options(self, user: User) -> Options:
        return LotState.choices


class OwnerFilter(Narrowing):
    title, parameter_name = _("Owner"), "owner"

    def options(self, user: User) -> Options:
        spellings = sorted(filter(None, values_in_use(visible_lots(user), self.parameter_name)))
        one_each = {spelling.casefold(): spelling for spelling in spellings}
        return [(one_each[name], one_each[name]) for name in sorted(one_each)]


class InstrumentFilter(OwnerFilter):
    title, parameter_name = _("Kind of instrument"), "instrument"


class YearFilter(Narrowing):
    title, parameter_name = _("Year registered"), "year"

    def options(self, user: User) -> Options:
        moments = visible_lots(user).order_by("sequence").values_list("registered_at", flat=True)
        if (first := moments.first()) is None:
            return []
        years = range(timezone.localtime(first).year, timezone.localtime(moments.last()).year + 1)
        return [(year, year) for year in reversed(years)]

    def narrowed(self, lots: QuerySet[Lot], value: str) -> QuerySet[Lot]:
        return super().narrowed(lots, WholeNumber(*YEARS).clean(value))


class SchemeFilter(Narrowing):
    title, parameter_name = _("Scheme"), "scheme"

    def options(self, user: User) -> Options:
        return visible_schemes(user).order_by("name").values_list("name", "name").distinct()


class CampaignFilter(Narrowing):
    title, parameter_name = _("Campaign"), "campaign"

    def options(self, user: User) -> Options:
        campaigns = Campaign.objects.filter(authority=user.authority)
        return campaigns.order_by("-sequence").values_list("pk", "name")


class LotChangeList(ChangeList):
    def get_ordering(self, request: HttpRequest, queryset: QuerySet[Lot]) -> list[Any]:
        """By one column, with ties in the same direction, so that an index gives the order."""
        first: Any = super().get_ordering(request, queryset)[0]
        descends = first.startswith("-") if isinstance(first, str) else first.descending
        return [first, "-sequence" if descends else "sequence"]


class LotListPage(ListPage):
    title = _("Lots")
    change_list_template = "admin/lots/listing.html"
    list_display = (
        "lot",
        "state",
        "owner",
        "instrument",
        "manufacturer",
        "model",
        "size",
        "plan",
        "until",
    )
    list_filter = (
        ConcernFilter,
        StateFilter,
        OwnerFilter,
        InstrumentFilter,
        YearFilter,
        SchemeFilter,
        CampaignFilter,
    )
    search_fields = ("search_text__contains",)
    ordering = ("-sequence",)
    show_full_result_count = False

    def get_changelist(self, request: HttpRequest, **kwargs: Any) -> type[ChangeList]:
        return LotChangeList

    def get_queryset(self, request: HttpRequest) -> QuerySet[Lot]:
        # Joined, the plans and entries of all lots would be read before a page is cut from them.
        plans = AppliedPlan.objects.select_related("table").only(
            "notation", "table__name", "table__version"
        )
        lots = visible_lots(signed_in(request)).select_related(None)
        return lots.only(*_SHOWN).prefetch_related(Prefetch("applied_plan", plans))

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Lot], search_term: str
    ) -> tuple[QuerySet[Lot], bool]:
        if not search_term:
            return queryset, False
        found, may_repeat = super().get_search_results(request, queryset, search_term.casefold())
        ids = list(found.order_by().values_list("pk", flat=True)[:_FEW])
        if len(ids) < _FEW:  # Then the count and the page need not search all lots again.
            found = queryset.filter(pk__in=ids)
        if numbers := _meter_numbers(search_term, queryset):
            found |= queryset.filter(pk__in=lots_listing(numbers))
        return found, may_repeat

    def changelist_view(
        self, request: HttpRequest, extra_context: dict[str, Any] | None = None
    ) -> HttpResponse:
        lots = visible_lots(signed_in(request))
        numbers = _meter_numbers(request.GET.get("q", ""), lots)
        statuses = [(meter, _status_of(meter)) for each in numbers for meter in meters(lots, each)]
        return super().changelist_view(request, {"meters": statuses})

    def tools(self, request: HttpRequest) -> list[tuple[Label, str]]:
        query = request.GET.urlencode()
        tools: list[tuple[Label, str]] = [
            (Message("Export {format}", format=each), f"{url('lots_export', each)}?{query}")
            for each in ("csv", "xlsx")
        ]
        if signed_in(request).has_role(Role.INSPECTOR):
            tools.append((_("Register a lot"), url("lot_register")))
        return tools

    @admin.display(description=_("Lot"), ordering="reference")
    def lot(self, lot: Lot) -> str:
        return link(lot, "lot", lot.pk)

    @admin.display(description=_("Size"), ordering=SIZE)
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


def _meter_numbers(search_term: str, lots: QuerySet[Lot]) -> list[str]:
    try:
        return spellings_of(normalize_identifier(search_term), lots)
    except ValueError:
        return []
