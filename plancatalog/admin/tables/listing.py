from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from plancatalog.accounts.models import Role
from plancatalog.admin.listing import Listing, link
from plancatalog.admin.pages import signed_in, url
from plancatalog.tables.models import PlanTable


class TableListing(Listing):
    title = "Tables"
    list_display = (
        "table",
        "state",
        "criterion",
        "failures_allowed",
        "lot_sizes",
        "result",
        "author",
    )
    list_filter = ("state",)
    search_fields = ("name", "^digest")
    search_help_text = "By name, or by the start of a digest."
    ordering = ("-sequence",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[PlanTable]:
        return PlanTable.objects.select_related("author").defer("options")

    def tools(self, request: HttpRequest) -> list[tuple[str, str]]:
        if not signed_in(request).has_role(Role.AUTHOR):
            return []
        return [("Compute a table", url("table_compute")), ("Upload a table", url("table_upload"))]

    @admin.display(ordering="name")
    def table(self, table: PlanTable) -> str:
        return link(table, "table", table.pk)

    @admin.display(ordering="lq_percent")
    def criterion(self, table: PlanTable) -> str:
        return str(table.criterion)

    @admin.display(description="Ac")
    def failures_allowed(self, table: PlanTable) -> str | None:
        return table.check_result and ", ".join(map(str, table.check_result["acceptance_numbers"]))

    @admin.display(ordering="last")
    def lot_sizes(self, table: PlanTable) -> str:
        return f"{table.first:,} to {table.last:,}"

    @admin.display(description="check", ordering="violations")
    def result(self, table: PlanTable) -> str | None:
        if table.violations is None:
            return None
        broken = f"✗ breaks the limit at {table.violations:,} of its lot sizes"
        return broken if table.violations else "✓ holds"
