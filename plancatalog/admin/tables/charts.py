"""The review page's charts. Each is an image of its own, so that the page does not wait."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.utils.translation import get_language

from compute import Plan
from plancatalog.documents import charts
from plancatalog.documents.charts import Line, Points
from plancatalog.language import Message
from plancatalog.tables.models import PlanTable
from plancatalog.tables.records import get_table
from plancatalog.tables.review import ReviewFigures, stored_review
from plancatalog.values.refusals import NotFound

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Chart(NamedTuple):
    title: Message
    caption: Message
    needs: str
    """The part of the stored review without which there is no chart."""
    draw: Callable[[PlanTable, ReviewFigures], "Figure"]


def _lines(labels: Sequence[Message], stored: Sequence[Points]) -> list[Line]:
    return [Line(label, line["x"], line["y"]) for label, line in zip(labels, stored, strict=True)]


def _risk(table: PlanTable, review: ReviewFigures) -> "Figure":
    return charts.risk_chart(_lines([Message("This table")], review["risks"]), table.criterion)


def _sample_size(table: PlanTable, review: ReviewFigures) -> "Figure":
    labels = [Message("This table"), Message("Minimal plan")]
    if len(review["sample_sizes"]) > len(labels):
        labels = [Message("First chance to accept"), Message("Minimal plan"), Message("All stages")]
    return charts.sample_size_chart(_lines(labels, review["sample_sizes"]))


def _acceptance(table: PlanTable, review: ReviewFigures) -> "Figure":
    stored = review["acceptance"]
    if any(len(Plan.parse(line["plan"]).stages) > 1 for line in stored):
        label = Message("Lot of {lot_size}")  # The legend has no room for such plans.
    else:
        label = Message("{plan} at {lot_size}")
    labels = [label.with_values(**line) for line in stored]
    return charts.acceptance_chart(_lines(labels, stored), table.criterion)


def _prior(table: PlanTable, review: ReviewFigures) -> "Figure":
    # For a larger lot the shape is the same, and each probability too small to read.
    return charts.prior_chart([table.criterion.prior], table.criterion, min(table.last, 1000))


def _sensitivity(table: PlanTable, review: ReviewFigures) -> "Figure":
    stored = review["sensitivity"]
    labels = [Message("{plan} from {lot_size}", **line) for line in stored]
    return charts.sensitivity_chart(_lines(labels, stored), "a")


def _margins(table: PlanTable, review: ReviewFigures) -> "Figure":
    x: list[float] = []
    y: list[float | None] = []
    for margin in review["margins"]:
        x += [margin["first"], margin["last"], margin["last"]]
        y += [float(margin["greatest_a"]), float(margin["greatest_a"]), None]
    line = Line(Message("Greatest a at which the row holds"), x, y)
    return charts.margin_chart([line], table.criterion)


_CHARTS = {
    "risk": Chart(
        Message("Risk by lot size"),
        Message(
            "A safe table never rises above the limit. For a plan in stages, the line shows the "
            "worst stage. It leaves out some lot sizes, but no peak."
        ),
        "risks",
        _risk,
    ),
    "sample": Chart(
        Message("Sample size by lot size"),
        Message(
            "The minimal plan is the smallest safe sample with the same acceptance number. "
            "The distance above it is the excess."
        ),
        "sample_sizes",
        _sample_size,
    ),
    "acceptance": Chart(
        Message("Probability of acceptance"),
        Message(
            "How often a lot passes, by its true quality. Where a line is low to the left of the "
            "LQ, good lots are often rejected."
        ),
        "acceptance",
        _acceptance,
    ),
    "prior": Chart(
        Message("The prior"),
        Message(
            "How likely each number of nonconforming items is taken to be before any test. The "
            "more of it lies to the left of the LQ, the more a lot is trusted in advance."
        ),
        "least_prior_risk",
        _prior,
    ),
    "sensitivity": Chart(
        Message("Sensitivity to the prior"),
        Message(
            "A greater a expects worse lots, so a plan is safe only from a greater lot size on. "
            "The flatter a line, the less its plan depends on the prior."
        ),
        "sensitivity",
        _sensitivity,
    ),
    "margin": Chart(
        Message("Margin of each row"),
        Message(
            "How far a could rise before a row breaks the limit anywhere. Rows that waste few "
            "items have little margin."
        ),
        "margins",
        _margins,
    ),
}


def charts_of(review: ReviewFigures) -> dict[str, Chart]:
    return {name: chart for name, chart in _CHARTS.items() if review.get(chart.needs)}


def chart(request: HttpRequest, id: UUID, name: str) -> HttpResponse:
    return HttpResponse(_image(id, name, get_language()), content_type="image/png")


@lru_cache(maxsize=60)  # A checked table never changes, and a refusal is not kept.
def _image(table_id: UUID, name: str, language: str) -> bytes:
    """`language` only keeps the cached images apart."""
    table = get_table(table_id)
    review = stored_review(table)
    if not (wanted := charts_of(review).get(name)):
        raise NotFound("not_found", Message("Table {table} has no such chart.", table=table))
    return charts.png(wanted.draw(table, review))
