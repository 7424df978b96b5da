"""The measured errors in a lot's report: a plot for each test point, and the readings."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from reportlab.graphics.shapes import Circle, Drawing, Line, Rect, String
from reportlab.lib import colors
from reportlab.platypus import Flowable, Spacer

from plancatalog.documents.pdf import ABOVE_LONG_GRID, BODY, HEADING, SMALL, WIDTH, grid, text
from plancatalog.documents.scheme_wording import extension_name, readings_at, remark_on
from plancatalog.language import Message, as_text
from plancatalog.values import terms
from plancatalog.values.results import ItemResult
from plancatalog.values.schemes import SchemeRules, TestPoint

_HEIGHT, _LEFT, _RIGHT, _FOOT, _HEAD = 125, 46, 8, 6, 18
_POINTS_BESIDE_OUTCOMES, _POINTS_A_GRID = 4, 6
_WITHIN, _BEYOND = colors.HexColor("#0072b2"), colors.HexColor("#c24100")


def measurement_pages(rules: SchemeRules, results: Sequence[ItemResult]) -> Iterator[Flowable]:
    if rules.test_points:
        yield text(Message("Measured errors"), HEADING)
        yield text(
            Message(
                "Each mark is one meter's mean error, in drawn order. The solid lines are the "
                "limits, and a square is beyond them. A mark on the frame may lie further out."
            )
        )
        if len(rules.extensions) > 1:
            yield text(
                Message(
                    "The solid lines are for the extension by {extension}, and the dashed ones "
                    "for shorter extensions.",
                    extension=extension_name(rules.longest_first[0]),
                )
            )
        yield from (_plot(point, rules, results) for point in rules.test_points)
    yield text(Message("Readings, in percent"), ABOVE_LONG_GRID)
    yield from _readings(rules, results)


def _plot(point: TestPoint, rules: SchemeRules, results: Sequence[ItemResult]) -> Drawing:
    """Drawn with the PDF library itself: a campaign makes hundreds of these reports."""
    limits = sorted({point.limit_percent * each.limit_factor for each in rules.longest_first})
    own_limit = point.limit_percent * rules.longest_first[0].limit_factor
    reach = 1.5 * float(limits[-1])
    drawing = Drawing(WIDTH, _HEIGHT)
    width, height = WIDTH - _LEFT - _RIGHT, _HEIGHT - _FOOT - _HEAD

    def level(error: float) -> float:
        return _FOOT + height * (1 + max(-1, min(1, error / reach))) / 2

    def label(content: object, x: float, y: float, anchor: str) -> None:
        font = {"fontName": BODY.fontName, "fontSize": SMALL.fontSize}
        drawing.add(String(x, y, as_text(content), textAnchor=anchor, **font))

    label(Message("Error at {point}", point=point.name), _LEFT, _HEIGHT - _HEAD + 5, "start")
    drawing.add(Rect(_LEFT, _FOOT, width, height, fillColor=None, strokeColor=colors.lightgrey))
    for error in (Decimal(0), *limits, *(-limit for limit in limits)):
        y = level(float(error))
        line = Line(_LEFT, y, _LEFT + width, y, strokeWidth=0.6)
        if error == 0:
            line.strokeColor = colors.lightgrey
        elif abs(error) != own_limit:
            line.strokeDashArray = [3, 2]
        drawing.add(line)
        label(Message("{value} %", value=error.normalize()), _LEFT - 4, y - 2.5, "end")
    for index, result in enumerate(results):
        if point.name in result.errors_percent:
            mean = result.mean_error(point.name)
            x, y = _LEFT + width * (index + 1) / (len(results) + 1), level(float(mean))
            if abs(mean) > own_limit:
                drawing.add(Rect(x - 2, y - 2, 4, 4, fillColor=_BEYOND, strokeColor=None))
            else:
                drawing.add(Circle(x, y, 1.5, fillColor=_WITHIN, strokeColor=None))
    return drawing


def _readings(rules: SchemeRules, results: Sequence[ItemResult]) -> Iterator[Flowable]:
    """Many test points get grids of their own, so that no number is broken across lines."""
    points = [point.name for point in rules.test_points]
    if len(points) > _POINTS_BESIDE_OUTCOMES:
        for start in range(0, len(points), _POINTS_A_GRID):
            some = points[start : start + _POINTS_A_GRID]
            rows = ((r.identifier, *(readings_at(r, point) for point in some)) for r in results)
            shares = (2, *[1] * len(some))
            yield grid((Message("Identifier"), *some), rows, shares, numbers=range(1, len(shares)))
            yield Spacer(0, 12)
        points = []
    yield _outcomes(rules, results, points)


def _outcomes(rules: SchemeRules, results: Sequence[ItemResult], points: list[str]) -> Flowable:
    extensions = rules.longest_first
    outcomes = [extension_name(each) if each.years else Message("Result") for each in extensions]
    header = (Message("Identifier"), *points, Message("Remark"), *outcomes)
    rows = (
        (
            result.identifier,
            *(readings_at(result, point) for point in points),
            remark_on(result),
            *(_outcome(rules.conforms(result, each)) for each in extensions),
        )
        for result in results
    )
    return grid(
        header,
        rows,
        (2.4, *[1.4] * len(points), 2.4, *[2.7] * len(extensions)),
        numbers=range(1, len(points) + 1),
    )


def _outcome(conforming: bool | None) -> str:
    words = str(terms.RESULTS[conforming])
    return words if conforming else words.upper()
