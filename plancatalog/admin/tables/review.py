"""A table's page: its progress while a worker has it, and then why it is safe or not."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple
from uuid import UUID

from django import forms
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponseBase
from django.utils.translation import gettext_lazy as _

from compute import Plan, Row, limits, weigh
from plancatalog.accounts.models import Role
from plancatalog.admin.audit import timeline
from plancatalog.admin.fields import ExactDecimal
from plancatalog.admin.pages import Page, Values, require_format
from plancatalog.admin.tables.charts import shown_charts
from plancatalog.admin.tables.summary import TableSummary, lot_sizes_in_words
from plancatalog.documents.wording import criterion_in_words, percent
from plancatalog.exports.tables import FORMATS, export_table
from plancatalog.language import Message, as_text
from plancatalog.tables.approval import obstacle_to_superseding, version_in_force
from plancatalog.tables.lookup import in_force_at
from plancatalog.tables.models import UNFINISHED, PlanRow, PlanTable
from plancatalog.tables.records import entries_of, get_table
from plancatalog.tables.review import Breach, Margin
from plancatalog.values.tables import criterion_json

_PAGE_SIZE = 100
_MOST_COSTS = 25


class QualityForm(forms.Form):
    quality = ExactDecimal(
        limits.QUALITY_PERCENT, label=_("Nonconforming share of a good lot (%)"), required=False
    )


class ShownRow(NamedTuple):
    row: PlanRow
    risk: Message | None
    stage_risks: list[Message | None]
    whole_lot_risk: Message | None
    whole_lot_is_above: bool
    margin: dict[str, Decimal]


class Cost(NamedTuple):
    lot_size: int
    plan: str
    rejected: Message
    tested: float
    lost: float


@dataclass
class Change:
    """Lot sizes at which two versions differ. A plan is None where a version has none."""

    first: int
    last: int
    before: str | None
    after: str | None

    @property
    def extra_items(self) -> Message | None:
        """The least and the most that the new plan's first stage tests beyond the old one's."""
        if not (self.before and self.after):
            return None
        plans, ends = (Plan.parse(self.before), Plan.parse(self.after)), (self.first, self.last)
        if self.first <= max(stage.size for plan in plans for stage in plan.stages):
            return None  # One of them cannot be carried out.
        before, after = (plan.stages[0] for plan in plans)
        least, most = sorted(after.sample_size(size) - before.sample_size(size) for size in ends)
        if least == most:
            return Message("{change:+,}", change=least)
        return Message("{least:+,} to {most:+,}", least=least, most=most)


def table_context(table: PlanTable) -> Values:
    """For `facts.html`, and once the table is checked, for `summary.html`."""
    return {
        "table": table,
        "criterion": criterion_in_words(table.criterion),
        "lot_sizes": lot_sizes_in_words(table.first, table.last),
        "aim": _aim(table),
        "checked": TableSummary(table) if table.digest else None,
    }


class TablePage(Page):
    def load(self) -> None:
        self.table = get_table(self.kwargs["id"])
        self.title = str(self.table)
        self.template_name = f"admin/tables/{'review' if self.table.digest else 'job'}.html"

    def get_context_data(self, **kwargs: Any) -> Values:
        table = self.table
        context = super().get_context_data(timeline=timeline(entries_of(table)))
        context |= table_context(table)
        if not table.digest:
            return context | {"running": table.state in UNFINISHED}
        summary: TableSummary = context["checked"]
        rivals = in_force_at(None).filter(**criterion_json(table.criterion))
        rows = self._rows(summary)
        return context | {
            "may_decide": self.user.has_role(Role.APPROVER),
            "charts": list(shown_charts(table, summary.review)),
            "rivals": rivals.exclude(name=table.name).order_by("name"),
            **rows,
            **self._costs([shown.row.as_row() for shown in rows["rows"]]),
            **self._breaches(summary),
            **self._changes(),
        }

    def _rows(self, summary: TableSummary) -> Values:
        tight = summary.rows_without_margin()
        rows = self.table.rows.annotate(has_no_margin=tight)
        if self.request.GET.get("only") == "flagged":
            rows = rows.filter(tight | Q(violations__gt=0))
        page = Paginator(rows, _PAGE_SIZE).get_page(self.request.GET.get("page"))
        margins = {margin["first"]: margin for margin in summary.review.get("margins", ())}
        limit = self.table.criterion.risk_limit
        shown = [
            ShownRow(
                row,
                risk=summary.percent(row.worst_risk),
                stage_risks=[summary.percent(risk) for risk in row.stage_risks or ()],
                whole_lot_risk=summary.percent(row.worst_whole_lot_risk),
                whole_lot_is_above=(row.worst_whole_lot_risk or 0) > limit,
                margin=_as_decimals(margins.get(row.first)),
            )
            for row in page
        ]
        return {"page": page, "rows": shown}

    def _costs(self, rows: list[Row]) -> Values:
        """Worked out here, so that the approver can try any quality."""
        options = self.table.options or {}
        # The method's example: 1 % nonconforming at LQ 8 %.
        usual = options.get("quality_percent", round(self.table.lq_percent / 8, limits.PLACES))
        form = QualityForm({"quality": self.request.GET.get("quality") or _plain(usual)})
        if not form.is_valid() or (quality := form.cleaned_data["quality"]) is None:
            return {"quality_form": form}
        test_cost = Decimal(options.get("test_cost", 1))
        usable = [row for row in rows if row.usable_lot_sizes]
        step = len(usable) // (_MOST_COSTS + 1) + 1
        spread = reversed(usable[::-step])  # Counted from the end, so the last row is among them.
        costs = [_cost(row, quality, test_cost) for row in spread]
        return {"quality_form": form, "costs": costs, "test_cost": test_cost}

    def _breaches(self, summary: TableSummary) -> Values:
        ranges = summary.check["violation_ranges"]
        breaches = summary.review.get("breaches") or [Breach(first=a, last=b) for a, b in ranges]
        return {
            "breaches": [(breach, summary.percent(breach.get("risk"))) for breach in breaches],
            "more_breaches": sum(b - a + 1 for a, b in ranges) != self.table.violations,
        }

    def _changes(self) -> Values:
        in_force = version_in_force(self.table)
        if in_force is None:
            return {}
        changes = Paginator(changes_between(in_force, self.table), _PAGE_SIZE)
        return {
            "in_force": in_force,
            "obstacle": obstacle_to_superseding(in_force, self.table),
            "changes": changes.get_page(self.request.GET.get("changes")),
        }


def export(request: HttpRequest, id: UUID, file_format: str) -> HttpResponseBase:
    return export_table(id, require_format(file_format, FORMATS))


def changes_between(old: PlanTable, new: PlanTable) -> list[Change]:
    """By lot size, so rows that were only split or joined are no change."""
    olds, news = _plan_from(old), _plan_from(new)
    edges = sorted(olds.keys() | news.keys())
    changes: list[Change] = []
    for (first, stop), before, after in zip(
        pairwise(edges), _at(edges, olds), _at(edges, news), strict=False
    ):
        if before == after:
            continue
        latest = changes[-1] if changes else None
        if latest and (latest.last + 1, latest.before, latest.after) == (first, before, after):
            latest.last = stop - 1
        else:
            changes.append(Change(first, stop - 1, before, after))
    return changes


def _plan_from(table: PlanTable) -> dict[int, str | None]:
    """The plan that starts at each lot size where a row starts or has just ended."""
    plans: dict[int, str | None] = {}
    for first, last, plan in table.rows.values_list("first", "last", "plan"):
        plans[first], plans[last + 1] = plan, None
    return plans


def _at(edges: Iterable[int], plans: dict[int, str | None]) -> Iterator[str | None]:
    plan = None
    for edge in edges:
        plan = plans.get(edge, plan)
        yield plan


def _aim(table: PlanTable) -> Message:
    if table.options is None:
        return Message("Supplied by the author")
    if "quality_percent" not in table.options:
        return Message("Computed for the fewest items tested")
    return Message(
        "Computed for the least loss in lots with {quality} % nonconforming",
        quality=Decimal(table.options["quality_percent"]),
    )


def _plain(quality: Decimal | str) -> str:
    return as_text(limits.QUALITY_PERCENT.parse(quality))


def _as_decimals(margin: Margin | None) -> dict[str, Decimal]:
    return {"a": Decimal(margin["greatest_a"]), "b": Decimal(margin["least_b"])} if margin else {}


def _cost(row: Row, quality: Decimal, test_cost: Decimal) -> Cost:
    lot_size = row.usable_lot_sizes[-1]
    accepted, tested, lost = weigh(
        row.plan, lot_size=lot_size, quality_percent=quality, test_cost=test_cost
    )
    return Cost(lot_size, str(row.plan), percent(1 - accepted, "100"), tested, lost)
