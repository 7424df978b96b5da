"""A table's page: its progress while a worker has it, and then why it is safe or not."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponseBase

from plancatalog.accounts.models import Role
from plancatalog.admin.pages import Page, Values, require_format
from plancatalog.admin.tables.charts import charts_of
from plancatalog.admin.timeline import timeline
from plancatalog.audit.models import Entry
from plancatalog.documents.wording import percent
from plancatalog.evidence.formats import CATALOG_LOG, criterion_json
from plancatalog.exports.tables import FORMATS, export_table
from plancatalog.tables import review_findings as findings
from plancatalog.tables.access import get_table
from plancatalog.tables.lookup import in_force_at
from plancatalog.tables.models import UNFINISHED, PlanTable
from plancatalog.tables.review_changes import changes_between

_PAGE_SIZE = 100


def version_in_force(table: PlanTable) -> PlanTable | None:
    return in_force_at(None).filter(name=table.name).exclude(pk=table.pk).first()


def summary(table: PlanTable) -> Values:
    review = findings.stored_review(table)
    return {
        "table": table,
        "review": review,
        "result": findings.check_in_words(table),
        "warnings": list(findings.warnings_about(table, review)),
    }


class TablePage(Page):
    def load(self) -> None:
        self.table = get_table(self.kwargs["id"])
        self.title = str(self.table)
        self.template_name = f"admin/tables/{'review' if self.table.digest else 'job'}.html"

    def get_context_data(self, **kwargs: Any) -> Values:
        table = self.table
        entries = Entry.objects.filter(log=CATALOG_LOG, table=table.pk).order_by("sequence")
        context = super().get_context_data(table=table, timeline=timeline(entries))
        if not table.digest:
            return context | {"running": table.state in UNFINISHED}
        context |= summary(table)
        rivals = in_force_at(None).filter(**criterion_json(table.criterion))
        return context | {
            "may_decide": self.user.has_role(Role.APPROVER),
            "charts": charts_of(context["review"]),
            "rivals": rivals.exclude(name=table.name).order_by("name"),
            **self._breaches(context["review"]),
            **self._rows(context["review"]),
            **self._changes(),
        }

    def _rows(self, review: Values) -> Values:
        tight = findings.rows_without_margin(self.table, review)
        rows = self.table.rows.annotate(has_no_margin=tight)
        if self.request.GET.get("only") == "flagged":
            rows = rows.filter(tight | Q(violations__gt=0))
        page = Paginator(rows, _PAGE_SIZE).get_page(self.request.GET.get("page"))
        margins = {margin["first"]: margin for margin in review.get("margins", ())}
        lines = [(row, self._percent(row.worst_risk), margins.get(row.first)) for row in page]
        return {"page": page, "rows": lines}

    def _breaches(self, review: Values) -> Values:
        ranges = (self.table.check_result or {})["violation_ranges"]
        breaches = review.get("breaches") or [{"first": a, "last": b} for a, b in ranges]
        return {
            "breaches": [b | {"peak": self._percent(b.get("risk"))} for b in breaches],
            "more_breaches": sum(b - a + 1 for a, b in ranges) != self.table.violations,
        }

    def _changes(self) -> Values:
        in_force = version_in_force(self.table)
        if in_force is None:
            return {}
        changes = Paginator(changes_between(in_force, self.table), _PAGE_SIZE)
        return {"in_force": in_force, "changes": changes.get_page(self.request.GET.get("changes"))}

    def _percent(self, risk: float | None) -> str:
        return "" if risk is None else str(percent(risk, self.table.risk_limit_percent))


def export(request: HttpRequest, id: UUID, file_format: str) -> HttpResponseBase:
    return export_table(id, require_format(file_format, FORMATS))
