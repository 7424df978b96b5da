"""What waits for the user, and the answer to "which plan?"."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, QuerySet
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import LOT_READERS, Role, User
from plancatalog.admin.fields import field
from plancatalog.admin.lots.listing import CONCERNS
from plancatalog.admin.pages import Page, Values, add_refusal, laid_out, url
from plancatalog.admin.plan_comparison import Comparison, PlanChoiceForm, plan_choice
from plancatalog.language import Message
from plancatalog.lots.access import visible_lots
from plancatalog.lots.models import Lot
from plancatalog.schemes.access import visible_schemes
from plancatalog.schemes.models import Scheme, SchemeState
from plancatalog.tables.lookup import Catalog, PlanQuery
from plancatalog.tables.models import UNFINISHED, PlanTable, TableState
from plancatalog.values import inputs, terms
from plancatalog.values.refusals import Refused

_SHOWN = 8


class FindPlanForm(PlanChoiceForm):
    lot_size = field(inputs.LOT_SIZE)

    field_order = ["lot_size"]


class Queue(NamedTuple):
    heading: Message
    page: str
    first: list[tuple[Any, Message]]
    total: int
    list_url: str


class Home(Page):
    template_name = "admin/home.html"
    title = _("Home")

    def get_context_data(self, **kwargs: Any) -> Values:
        form = FindPlanForm(data=self.request.GET if "lot_size" in self.request.GET else None)
        found: Values = {}
        if form.is_valid():
            try:
                lot_size = form.cleaned_data["lot_size"]
                choice = plan_choice(form.cleaned_data, lot_size)
                answer = Catalog().find_plan(PlanQuery(lot_size=lot_size, **vars(choice)))
                found = {"comparison": Comparison(answer)}
            except Refused as refusal:
                add_refusal(form, refusal)
        queues = list(_queues(self.user))
        return super().get_context_data(form=form, fieldsets=laid_out(form), queues=queues, **found)


def _queues(user: User) -> Iterator[Queue]:
    tables = PlanTable.objects.defer("check_result").order_by("sequence")
    ready = tables.filter(state=TableState.READY)
    table_list = url("tables")
    ready_list = f"{table_list}?state__exact=ready"
    if user.has_role(Role.APPROVER):
        yield _queue(Message("Tables to review"), "table", ready.exclude(author=user), ready_list)
    if user.has_role(Role.AUTHOR):
        own = tables.filter(author=user)
        retried = PlanTable.objects.filter(name=OuterRef("name"), version__gt=OuterRef("version"))
        failed = own.filter(~Exists(retried), state=TableState.FAILED).reverse()
        yield _queue(
            Message("My jobs running"), "table", own.filter(state__in=UNFINISHED), table_list
        )
        yield _queue(
            Message("My jobs that failed"), "table", failed, f"{table_list}?state__exact=failed"
        )
        yield _queue(Message("My tables in review"), "table", ready.filter(author=user), ready_list)
    if user.has_role(Role.INSPECTOR):
        proposed = visible_schemes(user).filter(state=SchemeState.PROPOSED).exclude(proposer=user)
        waiting = _queue(
            Message("Schemes to review"), "scheme", proposed.order_by("sequence"), url("schemes")
        )
        if waiting.total:
            yield waiting
    if user.has_role(*LOT_READERS):
        for name, concern in CONCERNS.items():
            lots = concern.among(visible_lots(user).select_related(None)).order_by(concern.ordering)
            yield _queue(concern.label, "lot", lots, f"{url('lots')}?concern={name}")


def _queue(heading: Message, page: str, things: QuerySet[Any], list_url: str) -> Queue:
    first = [(thing, _standing(thing)) for thing in things[:_SHOWN]]
    return Queue(heading, f"admin:{page}", first, things.count(), list_url)


def _standing(thing: Lot | PlanTable | Scheme) -> Message:
    if isinstance(thing, Scheme):
        return terms.SCHEME_STATES[thing.state]
    if isinstance(thing, PlanTable):
        if thing.failure:
            return Message("failed: {reason}", reason=Truncator(str(thing.failure)).chars(90))
        if thing.violations:
            return Message("✗ breaks the limit")
        return terms.TABLE_STATES[thing.state]
    if thing.valid_until:
        return Message("accepted until {day}", day=thing.valid_until)
    return terms.LOT_STATES[thing.state]
