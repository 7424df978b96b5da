"""The review page's charts. Each is an image of its own, so that the page does not wait."""

from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple
from uuid import UUID

from django.http import HttpRequest, HttpResponse

from plancatalog.documents import charts
from plancatalog.documents.lines import Line
from plancatalog.evidence.formats import Json
from plancatalog.refusals import NotFound
from plancatalog.tables.access import get_table
from plancatalog.tables.models import PlanTable
from plancatalog.tables.review_findings import stored_review

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Chart(NamedTuple):
    title: str
    caption: str
    data: str
    """Its key in the stored review."""
    draw: Callable[[PlanTable, Any], "Figure"]


def _lines(stored: list[Any]) -> list[Line]:
    return [Line(*line) for line in stored]


def _prior(table: PlanTable, _: object) -> "Figure":
    # For a larger lot the shape is the same, and each probability too small to read.
    return charts.prior_chart([table.criterion.prior], table.criterion, min(table.last, 1000))


def _margins(table: PlanTable, margins: list[Json]) -> "Figure":
    x = [margin[end] for margin in margins for end in ("first", "last", "last")]
    y = [a for margin in margins for a in (*[float(margin["greatest_a"])] * 2, None)]
    return charts.margin_chart([Line("Greatest a that the row can bear", x, y)], table.criterion)


_CHARTS = {
    "risk": Chart(
        "Risk by lot size",
        "A safe table never rises above the limit. Where the line is thinned, its peaks are kept.",
        "risks",
        lambda table, data: charts.risk_chart(_lines(data), table.criterion),
    ),
    "sample": Chart(
        "Sample size by lot size",
        "The distance above the minimal plan is the excess: the price of having few rows.",
        "sample_sizes",
        lambda _, data: charts.sample_size_chart(_lines(data)),
    ),
    "acceptance": Chart(
        "Probability of acceptance",
        "The producer's side: how often a lot passes, by its true quality. Where a line is low "
        "to the left of the LQ, good lots are often rejected.",
        "acceptance",
        lambda table, data: charts.acceptance_chart(_lines(data), table.criterion),
    ),
    "prior": Chart(
        "The prior",
        "How likely each number of nonconforming items is taken to be before any test. Weight to "
        "the left of the LQ is trust given in advance.",
        "least_prior_risk",
        _prior,
    ),
    "sensitivity": Chart(
        "Sensitivity to the prior",
        "A greater a expects worse lots, so a plan is safe only from a greater lot size on. The "
        "flatter a line, the less its plan depends on the prior.",
        "sensitivity",
        lambda _, data: charts.sensitivity_chart(_lines(data), "a"),
    ),
    "margin": Chart(
        "Margin of each row",
        "How far a could rise before a row breaks the limit anywhere. Rows that waste few items "
        "have little margin.",
        "margins",
        _margins,
    ),
}


def charts_of(review: Json) -> dict[str, Chart]:
    return {name: chart for name, chart in _CHARTS.items() if review.get(chart.data)}


def chart(request: HttpRequest, id: UUID, name: str) -> HttpResponse:
    return HttpResponse(_image(id, name), content_type="image/png")


@lru_cache(maxsize=60)  # A checked table never changes, and a refusal is not kept.
def _image(table_id: UUID, name: str) -> bytes:
    table = get_table(table_id)
    review = stored_review(table)
    if not (wanted := charts_of(review).get(name)):
        raise NotFound("not_found", f"Table {table} has no such chart.")
    return charts.png(wanted.draw(table, review[wanted.data]))
