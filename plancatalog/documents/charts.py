"""Charts: those of Bernburg and Klauenberg, arXiv 2508.05131, for any table; losses; and rates.

Lines differ in their dashes as well as their colour. Matplotlib is imported on first use.
"""

import base64
import io
import threading
from collections.abc import Sequence
from decimal import Decimal
from itertools import cycle, pairwise
from typing import TYPE_CHECKING, Any, NamedTuple, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from compute import Criterion, Prior
from plancatalog.language import Message, as_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_SIZE = (6.4, 3.6)
_STYLES = (
    ("#0072b2", "solid"),
    ("#222222", (0, (1, 1))),
    ("#009e73", "dashdot"),
    ("#cc79a7", (0, (4, 1))),
    ("#e69f00", (0, (3, 1, 1, 1, 1, 1))),
    ("#6a3d9a", (0, (8, 2, 1, 2))),
)
_BOUND: dict[str, Any] = {"color": "#c24100", "linestyle": (0, (6, 3)), "linewidth": 1.2}
_PRIOR_POINTS = 300
_LEGEND_COLUMNS = 3
_LONGEST_LABEL = 26
# Figures share Matplotlib's caches of fonts and text.
_rendering = threading.Lock()


class Line(NamedTuple):
    label: Message | str
    x: Sequence[float]
    y: Sequence[float | None]
    """None breaks the line."""


class Points(TypedDict):
    """A line without its label, which depends on the reader's language."""

    x: Sequence[float]
    y: Sequence[float | None]


class Picture(NamedTuple):
    """A chart that travels inside its page, so that it shows the very figures beside it."""

    title: Message
    address: str
    width: int
    height: int


def thinned(lot_sizes: ArrayLike, values: ArrayLike, stretches: int = 600) -> Points:
    """A million points as a thousand.

    Keeps the highest and lowest value of each stretch of lot sizes, so no peak is lost.
    The line breaks wherever a lot size is missing.

    >>> thinned([2, 3, 4, 5, 6, 7], [3, 9, 4, 1, 5, 6], stretches=1)
    {'x': [2, 3, 5, 7], 'y': [3, 9, 1, 6]}
    """
    sizes, heights = np.asarray(lot_sizes), np.asarray(values)
    if not len(sizes):
        return Points(x=[], y=[])
    # Stretches widen with the lot size, as a logarithmic axis shows them.
    inner = np.searchsorted(sizes, np.geomspace(sizes[0], sizes[-1], stretches + 1)[1:-1])
    kept: set[int] = set()
    for start, stop in pairwise(sorted({0, *inner.tolist(), len(sizes)})):
        stretch = heights[start:stop]
        kept |= {start, start + int(stretch.argmin()), start + int(stretch.argmax()), stop - 1}

    missing_before = sizes - np.arange(len(sizes))
    x: list[float] = []
    y: list[float | None] = []
    previous = 0
    for index in sorted(kept):
        if missing_before[index] != missing_before[previous]:
            x.append(x[-1])
            y.append(None)
        x.append(sizes[index].item())
        y.append(heights[index].item())
        previous = index
    return Points(x=x, y=y)


def some_points(line: Line, most: int = 12) -> list[tuple[float, float]]:
    """For reading in place of the line: evenly spread points, and its highest and lowest.

    >>> some_points(Line("", [1, 2, 3, 4, 5, 6], [4, 9, None, 5, 1, 6]), most=2)
    [(1, 4), (2, 9), (5, 1), (6, 6)]
    """
    points = [(x, y) for x, y in zip(line.x, line.y, strict=True) if y is not None]
    if not points:
        return []
    spread = [points[round(place)] for place in np.linspace(0, len(points) - 1, most)]
    by_height = sorted(points, key=lambda point: point[1])
    return sorted({*spread, by_height[0], by_height[-1]})


def sample_size_chart(lines: Sequence[Line]) -> "Figure":
    figure, axes = _chart(lines, Message("Lot size"), Message("Sample size"))
    _span_lot_sizes(axes, lines)
    axes.set_ylim(bottom=0)
    axes.yaxis.set_major_formatter(_as_number)
    return _with_legend(figure)


def risk_chart(lines: Sequence[Line], criterion: Criterion) -> "Figure":
    """Risks are from 0 to 1."""
    figure, axes = _chart(lines, Message("Lot size"), Message("Risk for the remaining lot"))
    _span_lot_sizes(axes, lines)
    limit = str(Message("Limit, {limit} %", limit=criterion.risk_limit_percent))
    axes.axhline(criterion.risk_limit, label=limit, **_BOUND)
    axes.set_ylim(0, max(axes.get_ylim()[1], criterion.risk_limit * 1.15))
    axes.yaxis.set_major_formatter(_as_percent)
    return _with_legend(figure)


def prior_chart(priors: Sequence[Prior], criterion: Criterion, lot_size: int) -> "Figure":
    """How likely each quality of the lot is taken to be before any test."""
    lines = [prior_line(prior, criterion, lot_size) for prior in priors]
    figure, axes = _chart(
        lines,
        Message("Nonconforming share of a lot of {size}", size=lot_size),
        Message("Probability"),
    )
    _mark_limiting_quality(axes, criterion)
    axes.set_ylim(0, axes.dataLim.ymax * 1.15)
    axes.yaxis.set_major_formatter(_as_percent)
    return _with_legend(figure)


def sensitivity_chart(lines: Sequence[Line], parameter: str) -> "Figure":
    """The least lot size at which each plan holds, by one parameter of the prior."""
    figure, axes = _chart(
        lines,
        Message("The prior's {parameter}", parameter=parameter),
        Message("Least lot size that is safe"),
    )
    axes.xaxis.set_major_formatter(_as_number)
    axes.yaxis.set_major_formatter(_as_whole)
    return _with_legend(figure)


def margin_chart(lines: Sequence[Line], criterion: Criterion) -> "Figure":
    """The greatest a of the prior that each lot size's row can bear."""
    figure, axes = _chart(
        lines, Message("Lot size"), Message("The prior's {parameter}", parameter="a")
    )
    _span_lot_sizes(axes, lines)
    label = str(Message("Assumed, {a}", a=criterion.prior.a))
    axes.axhline(float(criterion.prior.a), label=label, **_BOUND)
    axes.yaxis.set_major_formatter(_as_number)
    return _with_legend(figure)


def acceptance_chart(lines: Sequence[Line], criterion: Criterion) -> "Figure":
    """The probability of acceptance by the lot's nonconforming share, both from 0 to 1."""
    figure, axes = _chart(
        lines, Message("Nonconforming share of the lot"), Message("Probability of acceptance")
    )
    _mark_limiting_quality(axes, criterion)
    axes.set_ylim(0, 1.02)
    axes.yaxis.set_major_formatter(_as_percent)
    return _with_legend(figure)


def loss_chart(lines: Sequence[Line], criterion: Criterion) -> "Figure":
    """The expected loss by the lot's nonconforming share, which is from 0 to 1."""
    from matplotlib.ticker import LogLocator, NullLocator

    figure, axes = _chart(
        lines, Message("Nonconforming share of the lot"), Message("Meters lost (logarithmic)")
    )
    _mark_limiting_quality(axes, criterion)
    axes.set_yscale("log")  # Plans differ most for good lots, which lose little.
    low, high = axes.get_ylim()
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if high / low < 500 else (1,)))
    axes.yaxis.set_minor_locator(NullLocator())
    axes.yaxis.set_major_formatter(_as_number)
    return _with_legend(figure)


def rate_chart(
    rates: Sequence[tuple[Message | str, Sequence[float] | None]], level_percent: int
) -> "Figure":
    """For each label, a rate with the ends of its interval, all from 0 to 1."""
    name = Message("Rate, with its {level} % interval", level=level_percent)
    figure, axes = _chart([], name, "")
    labels = [str(label) for label, _rate in rates]
    labels = [t if len(t) <= _LONGEST_LABEL else f"{t[: _LONGEST_LABEL - 1]}…" for t in labels]
    height, left = 0.7 + 0.34 * len(rates), 0.05 + 0.0145 * max(map(len, labels))
    figure.set_figheight(height)
    axes.set_position((left, 0.55 / height, 0.955 - left, 1 - 0.65 / height))
    for place, (_label, rate) in enumerate(rates):
        if rate:
            value, low, high = rate
            spread = [[value - low], [high - value]]
            axes.errorbar(
                value, place, xerr=spread, fmt="o", color=_STYLES[0][0], capsize=4, clip_on=False
            )
    axes.set_yticks(range(len(rates)), labels, parse_math=False)  # A name may hold dollar signs.
    axes.set_ylim(len(rates) - 0.5, -0.5)
    axes.set_xlim(0, min(1, axes.get_xlim()[1]))
    axes.xaxis.get_major_locator().set_params(nbins=5)  # type: ignore[call-arg]
    axes.xaxis.set_major_formatter(_as_percent)
    return figure


def picture(title: Message, figure: "Figure") -> Picture:
    width, height = (round(100 * inches) for inches in figure.get_size_inches())
    address = f"data:image/png;base64,{base64.b64encode(png(figure)).decode()}"
    return Picture(title, address, width, height)


def png(figure: "Figure") -> bytes:
    output = io.BytesIO()
    with _rendering:
        figure.savefig(output, format="png", dpi=150)
    return output.getvalue()


def _chart(
    lines: Sequence[Line], x_label: Message, y_label: Message | str
) -> tuple["Figure", "Axes"]:
    from matplotlib.figure import Figure

    figure = Figure(figsize=_SIZE)
    # Fixed margins: a layout engine would draw everything twice.
    axes = figure.add_axes((0.125, 0.135, 0.83, 0.72), xlabel=str(x_label), ylabel=str(y_label))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color="#e3e3e3", linewidth=0.6)
    for line, (colour, dashes) in zip(lines, cycle(_STYLES)):
        y = np.array(line.y, dtype=float)
        axes.plot(line.x, y, label=str(line.label), color=colour, linestyle=dashes, linewidth=1.4)
        # A point without a neighbour makes no line, yet it may be the peak.
        drawn = np.pad(np.isfinite(y), 1)
        alone = drawn[1:-1] & ~drawn[:-2] & ~drawn[2:]
        axes.plot(np.array(line.x)[alone], y[alone], ".", color=colour)
    return figure, axes


def _with_legend(figure: "Figure") -> "Figure":
    legend = figure.legend(
        loc="upper center", ncols=_LEGEND_COLUMNS, frameon=False, fontsize=9, columnspacing=1.2
    )
    if len(legend.texts) > 2 * _LEGEND_COLUMNS:  # The margin holds two lines.
        left, bottom, width, height = figure.axes[0].get_position().bounds
        figure.axes[0].set_position((left, bottom, width, height - 0.05))
    return figure


def _span_lot_sizes(axes: "Axes", lines: Sequence[Line]) -> None:
    from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator

    sizes = [size for line in lines for size in line.x]
    span = max(sizes) / min(sizes) if sizes else 1
    if span >= 10:
        axes.set_xscale("log")
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if span < 500 else (1,)))
        axes.xaxis.set_minor_locator(NullLocator())
    else:
        axes.xaxis.set_major_locator(MaxNLocator(6, integer=True, min_n_ticks=1))
    axes.xaxis.set_major_formatter(_as_whole)


def _mark_limiting_quality(axes: "Axes", criterion: Criterion) -> None:
    label = str(Message("LQ, {lq} %", lq=criterion.lq_percent))
    axes.axvline(float(criterion.lq_percent / 100), label=label, **_BOUND)
    axes.xaxis.set_major_formatter(_as_percent)


def prior_line(prior: Prior, criterion: Criterion, lot_size: int) -> Line:
    from scipy.special import betaln

    a, b = float(prior.a), float(prior.b)
    mean = a / (a + b)
    spread = (mean * (1 - mean) * (a + b + lot_size) / (a + b + 1) / lot_size) ** 0.5
    end = min(1, max(mean + 5 * spread, float(criterion.lq_percent) / 50))
    # Points gather round the mean too, where a confident prior has its narrow peak.
    shares = np.linspace([0, mean - 5 * spread], [end, mean + 5 * spread], _PRIOR_POINTS)
    bad = np.unique((shares.clip(0, 1) * lot_size).round())
    good = lot_size - bad
    ways = -np.log(lot_size + 1) - betaln(bad + 1, good + 1)
    mass = np.exp(ways + betaln(bad + a, good + b) - betaln(a, b))
    if prior == Prior():
        label = Message("Uniform prior")
    else:
        label = Message("Prior a = {a}, b = {b}", a=prior.a, b=prior.b)
    return Line(label, (bad / lot_size).tolist(), mass.tolist())


def _as_percent(value: float, _position: object) -> str:
    return str(Message("{value:.4g} %", value=value * 100))


def _as_whole(value: float, _position: object) -> str:
    return as_text(round(value))


def _as_number(value: float, _position: object) -> str:
    return as_text(Decimal(f"{value:.7g}"))
