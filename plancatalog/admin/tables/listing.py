from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.listing import ListPage, link
from plancatalog.admin.pages import Label, signed_in, url
from plancatalog.admin.tables.summary import lot_sizes_in_words
from plancatalog.documents.wording import criterion_in_words, percent
from plancatalog.language import Message, as_text
from plancatalog.tables.models import PlanTable
from plancatalog.tables.review import stored_check


class TableListPage(ListPage):
    title = _("Tables")
    list_display = (
        "table",
        "state",
        "prescribed",
        "criterion",
        "stages",
        "failures_allowed",
        "lot_sizes",
        "result",
        "proposer",
    )
    list_filter = ("state",)
    search_fields = ("name", "prescribed_by", "^digest")
    search_help_text = _("By name, by the prescribing rule, or by the start of a digest.")
    ordering = ("-sequence",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[PlanTable]:
        return PlanTable.objects.select_related("author").defer("options")

    def tools(self, request: HttpRequest) -> list[tuple[Label, str]]:
        tools = (
            (Role.AUTHOR, _("Compute a table"), "table_compute"),
            (Role.AUTHOR, _("Upload a table"), "table_upload"),
            (Role.APPROVER, _("Approve several tables"), "tables_approve"),
        )
        user = signed_in(request)
        return [(label, url(page)) for role, label, page in tools if user.has_role(role)]

    @admin.display(description=_("Table"), ordering="name")
    def table(self, table: PlanTable) -> str:
        return link(table, "table", table.pk)

    @admin.display(description=_("Prescribed by"), ordering="prescribed_by")
    def prescribed(self, table: PlanTable) -> str | None:
        return table.prescribed_by or None

    @admin.display(description=_("Criterion"), ordering="lq_percent")
    def criterion(self, table: PlanTable) -> str:
        return str(criterion_in_words(table.criterion))

    @admin.display(description=_("Stages"))
    def stages(self, table: PlanTable) -> int | None:
        return stored_check(table)["max_stages"] if table.digest else None

    @admin.display(description=_("Ac"))
    def failures_allowed(self, table: PlanTable) -> str | None:
        return as_text(stored_check(table)["acceptance_numbers"]) if table.digest else None

    @admin.display(description=_("Lot sizes"), ordering="last")
    def lot_sizes(self, table: PlanTable) -> str:
        return str(lot_sizes_in_words(table.first, table.last))

    @admin.display(description=_("Check"), ordering="violations")
    def result(self, table: PlanTable) -> str | None:
        if not table.digest:
            return None
        if not table.violations:
            return str(Message("✓ holds"))
        if (risk := stored_check(table)["worst_risk"]) is None:
            result = Message("✗ breaks the limit at {count} of its lot sizes")
        else:
            result = Message(
                "✗ breaks the limit at {count} of its lot sizes, with a risk of up to {risk}",
                risk=percent(risk, table.risk_limit_percent),
            )
        return str(result.with_values(count=table.violations))

    @admin.display(description=_("Author"), ordering="author__username")
    def proposer(self, table: PlanTable) -> str:
        return str(table.author)
