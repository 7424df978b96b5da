"""The charts of Bernburg and Klauenberg, arXiv 2508.05131, for any table.

Lines differ in their dashes as well as their colour. Matplotlib is imported on first use.
"""

import io
import threading
from collections.abc import Sequence
from itertools import cycle
from typing import TYPE_CHECKING, Any

import numpy as np

from compute import Criterion, Prior
from plancatalog.documents.lines import Line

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
)
_BOUND: dict[str, Any] = {"color": "#c24100", "linestyle": (0, (6, 3)), "linewidth": 1.2}
_PRIOR_POINTS = 300
# Figures share Matplotlib's caches of fonts and text.
_rendering = threading.Lock()


def sample_size_chart(lines: Sequence[Line]) -> "Figure":
    figure, axes = _chart(lines, "Lot size", "Sample size")
    _span_lot_sizes(axes, lines)
    axes.set_ylim(bottom=0)
    return _with_legend(figure)


def risk_chart(lines: Sequence[Line], criterion: Criterion) -> "Figure":
    """Risks are from 0 to 1."""
    figure, axes = _chart(lines, "Lot size", "Risk for the remaining lot")
    _span_lot_sizes(axes, lines)
    limit = f"Limit, {criterion.risk_limit_percent} %"
    axes.axhline(criterion.risk_limit, label=limit, **_BOUND)
    axes.set_ylim(0, max(axes.get_ylim()[1], criterion.risk_limit * 1.15))
    axes.yaxis.set_major_formatter(_as_percent)
    return _with_legend(figure)


def prior_chart(priors: Sequence[Prior], criterion: Criterion, lot_size: int) -> "Figure":
    """How likely each quality of the lot is taken to be before any test."""
    lines = [_prior_line(prior, criterion, lot_size) for prior in priors]
    figure, axes = _chart(lines, f"Nonconforming share of a lot of {lot_size:,}", "Probability")
    _mark_limiting_quality(axes, criterion)
    axes.set_ylim(0, axes.dataLim.ymax * 1.15)
    axes.yaxis.set_major_formatter(_as_percent)
    return _with_legend(figure)


def sensitivity_chart(lines: Sequence[Line], parameter: str) -> "Figure":
    """The least lot size at which each plan holds, by one parameter of the prior."""
    figure, axes = _chart(lines, f"The prior's {parameter}", "Least lot size that is safe")
    axes.yaxis.set_major_formatter("{x:,.0f}")
    return _with_legend(figure)


def margin_chart(lines: Sequence[Line], criterion: Criterion) -> "Figure":
    """The greatest a of the prior that each lot size's row can bear."""
    figure, axes = _chart(lines, "Lot size", "The prior's a")
    _span_lot_sizes(axes, lines)
    label = f"Assumed, {criterion.prior.a}"
    axes.axhline(float(criterion.prior.a), label=label, **_BOUND)
    axes.yaxis.set_major_formatter("{x:g}")
    return _with_legend(figure)


def acceptance_chart(lines: Sequence[Line], criterion: Criterion) -> "Figure":
    """The probability of acceptance by the lot's nonconforming share, both from 0 to 1."""
    figure, axes = _chart(lines, "Nonconforming share of the lot", "Probability of acceptance")
    _mark_limiting_quality(axes, criterion)
    axes.set_ylim(0, 1.02)
    axes.yaxis.set_major_formatter(_as_percent)
    return _with_legend(figure)


def png(figure: "Figure") -> bytes:
    output = io.BytesIO()
    with _rendering:
        figure.savefig(output, format="png", dpi=150)
    return output.getvalue()


def _chart(lines: Sequence[Line], x_label: str, y_label: str) -> tuple["Figure", "Axes"]:
    from matplotlib.figure import Figure

    figure = Figure(figsize=_SIZE)
    # Fixed margins: a layout engine would draw everything twice.
    axes = figure.add_axes((0.125, 0.135, 0.83, 0.72), xlabel=x_label, ylabel=y_label)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color="#e3e3e3", linewidth=0.6)
    for line, (colour, dashes) in zip(lines, cycle(_STYLES)):
        y = np.array(line.y, dtype=float)
        axes.plot(line.x, y, label=line.label, color=colour, linestyle=dashes, linewidth=1.4)
        # A point without a neighbour makes no line, yet it may be the peak.
        drawn = np.pad(np.isfinite(y), 1)
        alone = drawn[1:-1] & ~drawn[:-2] & ~drawn[2:]
        axes.plot(np.array(line.x)[alone], y[alone], ".", color=colour)
    return figure, axes


def _with_legend(figure: "Figure") -> "Figure":
    figure.legend(loc="upper center", ncols=3, frameon=False, fontsize=9, columnspacing=1.2)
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
    axes.xaxis.set_major_formatter("{x:,.0f}")


def _mark_limiting_quality(axes: "Axes", criterion: Criterion) -> None:
    label = f"LQ, {criterion.lq_percent} %"
    axes.axvline(float(criterion.lq_percent / 100), label=label, **_BOUND)
    axes.xaxis.set_major_formatter(_as_percent)


def _prior_line(prior: Prior, criterion: Criterion, lot_size: int) -> Line:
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
    return Line(str(prior).capitalize(), (bad / lot_size).tolist(), mass.tolist())


def _as_percent(value: float, _position: object) -> str:
    return f"{value * 100:.4g} %"
