"""The review page's charts. Each is an image of its own, so that the page does not wait."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.utils.translation import get_language

from compute import Plan
from plancatalog.documents import charts
from plancatalog.documents.charts import Line, Points
from plancatalog.documents.wording import percent
from plancatalog.language import Message, as_text
from plancatalog.tables.models import PlanTable
from plancatalog.tables.records import get_table
from plancatalog.tables.review import ReviewFigures, stored_review
from plancatalog.values.refusals import NotFound

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Axis(NamedTuple):
    label: Message
    in_words: Callable[[float, PlanTable], object]


class Chart(NamedTuple):
    title: Message
    caption: Message
    needs: str
    """The part of the stored review without which there is no chart."""
    lines: Callable[[PlanTable, ReviewFigures], list[Line]]
    draw: Callable[[PlanTable, list[Line]], "Figure"]
    x: Axis
    y: Axis


class ShownChart(NamedTuple):
    name: str
    chart: Chart
    figures: list[tuple[object, object, object]]
    """Points in words: the line's label, x and y."""


def _number(value: float, _table: PlanTable) -> str:
    return as_text(Decimal(f"{value:.11g}"))


def _share(value: float, _table: PlanTable) -> Message:
    return Message("{value} %", value=Decimal(f"{value * 100:.3f}").normalize())


def _risk(value: float, table: PlanTable) -> Message:
    return percent(value, table.risk_limit_percent)


_LOT_SIZE = Axis(Message("Lot size"), _number)
_QUALITY = Axis(Message("Nonconforming share of the lot"), _share)
_PRIOR_A = Axis(Message("The prior's {parameter}", parameter="a"), _number)


def _lines(labels: Sequence[Message], stored: Sequence[Points]) -> list[Line]:
    return [Line(label, line["x"], line["y"]) for label, line in zip(labels, stored, strict=True)]


def _risks(table: PlanTable, review: ReviewFigures) -> list[Line]:
    return _lines([Message("This table")], review["risks"])


def _sample_sizes(table: PlanTable, review: ReviewFigures) -> list[Line]:
    labels = [Message("This table"), Message("Minimal plan")]
    if len(review["sample_sizes"]) > len(labels):
        labels = [Message("First chance to accept"), Message("Minimal plan"), Message("All stages")]
    return _lines(labels, review["sample_sizes"])


def _acceptance(table: PlanTable, review: ReviewFigures) -> list[Line]:
    stored = review["acceptance"]
    if any(len(Plan.parse(line["plan"]).stages) > 1 for line in stored):
        label = Message("Lot of {lot_size}")  # The legend has no room for such plans.
    else:
        label = Message("{plan} at {lot_size}")
    return _lines([label.with_values(**line) for line in stored], stored)


def _prior_lot_size(table: PlanTable) -> int:
    """For a larger lot the shape is the same, and each probability too small to read."""
    return min(table.last, 1000)


def _prior(table: PlanTable, review: ReviewFigures) -> list[Line]:
    return [charts.prior_line(table.criterion.prior, table.criterion, _prior_lot_size(table))]


def _draw_prior(table: PlanTable, _lines: list[Line]) -> "Figure":
    return charts.prior_chart([table.criterion.prior], table.criterion, _prior_lot_size(table))


def _sensitivity(table: PlanTable, review: ReviewFigures) -> list[Line]:
    stored = review["sensitivity"]
    return _lines([Message("{plan} from {lot_size}", **line) for line in stored], stored)


def _margins(table: PlanTable, review: ReviewFigures) -> list[Line]:
    x: list[float] = []
    y: list[float | None] = []
    for margin in review["margins"]:
        x += [margin["first"], margin["last"], margin["last"]]
        y += [float(margin["greatest_a"]), float(margin["greatest_a"]), None]
    return [Line(Message("Greatest a at which the row holds"), x, y)]


_CHARTS = {
    "risk": Chart(
        Message("Risk by lot size"),
        Message(
            "A safe table never rises above the limit. For a plan in stages, the line shows the "
            "worst stage. It leaves out some lot sizes, but no peak."
        ),
        "risks",
        _risks,
        lambda table, lines: charts.risk_chart(lines, table.criterion),
        _LOT_SIZE,
        Axis(Message("Risk for the remaining lot"), _risk),
    ),
    "sample": Chart(
        Message("Sample size by lot size"),
        Message(
            "The minimal plan is the smallest safe sample with the same acceptance number. "
            "The distance above it is the excess."
        ),
        "sample_sizes",
        _sample_sizes,
        lambda _table, lines: charts.sample_size_chart(lines),
        _LOT_SIZE,
        Axis(Message("Sample size"), _number),
    ),
    "acceptance": Chart(
        Message("Probability of acceptance"),
        Message(
            "How often a lot passes, by its true quality. Where a line is low to the left of the "
            "LQ, good lots are often rejected."
        ),
        "acceptance",
        _acceptance,
        lambda table, lines: charts.acceptance_chart(lines, table.criterion),
        _QUALITY,
        Axis(Message("Probability of acceptance"), _share),
    ),
    "prior": Chart(
        Message("The prior"),
        Message(
            "How likely each number of nonconforming items is taken to be before any test. The "
            "more of it lies to the left of the LQ, the more a lot is trusted in advance."
        ),
        "least_prior_risk",
        _prior,
        _draw_prior,
        _QUALITY,
        Axis(Message("Probability"), _share),
    ),
    "sensitivity": Chart(
        Message("Sensitivity to the prior"),
        Message(
            "A greater a expects worse lots, so a plan is safe only from a greater lot size on. "
            "The flatter a line, the less its plan depends on the prior."
        ),
        "sensitivity",
        _sensitivity,
        lambda _table, lines: charts.sensitivity_chart(lines, "a"),
        _PRIOR_A,
        Axis(Message("Least lot size that is safe"), _number),
    ),
    "margin": Chart(
        Message("Margin of each row"),
        Message(
            "How far a could rise before a row breaks the limit anywhere. Rows that waste few "
            "items have little margin."
        ),
        "margins",
        _margins,
        lambda table, lines: charts.margin_chart(lines, table.criterion),
        _LOT_SIZE,
        _PRIOR_A,
    ),
}


def charts_of(review: ReviewFigures) -> dict[str, Chart]:
    return {name: chart for name, chart in _CHARTS.items() if review.get(chart.needs)}


def shown_charts(table: PlanTable, review: ReviewFigures) -> Iterator[ShownChart]:
    for name, each in charts_of(review).items():
        figures: list[tuple[object, object, object]] = [
            (line.label, each.x.in_words(x, table), each.y.in_words(y, table))
            for line in each.lines(table, review)
            for x, y in charts.some_points(line)
        ]
        yield ShownChart(name, each, figures)


def chart(request: HttpRequest, id: UUID, name: str) -> HttpResponse:
    return HttpResponse(_image(id, name, get_language()), content_type="image/png")


@lru_cache(maxsize=60)  # A checked table never changes, and a refusal is not kept.
def _image(table_id: UUID, name: str, language: str) -> bytes:
    """`language` only keeps the cached images apart."""
    table = get_table(table_id)
    review = stored_review(table)
    if not (wanted := charts_of(review).get(name)):
        raise NotFound("not_found", Message("Table {table} has no such chart.", table=table))
    return charts.png(wanted.draw(table, wanted.lines(table, review)))
