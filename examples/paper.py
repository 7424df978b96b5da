"""Recomputes the table and the charts of Bernburg and Klauenberg, arXiv 2508.05131.

One more chart, of the loss, follows their suggestion to choose among the safe plans by cost.

Usage: python examples/paper.py FOLDER
"""

import sys
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from matplotlib.figure import Figure

import compute
from compute import Criterion, Plan, Prior, Row
from plancatalog.documents import charts
from plancatalog.documents.charts import Line
from plancatalog.tables.published import PUBLISHED_TABLES

LQ2 = Criterion(lq_percent=2)
# ISO 2859-2:1985 at LQ 2 %, as quoted by Klauenberg and Elster, OIML Bulletin, July 2018.
ISO = [
    Row(first, last, Plan("sample", size, 0))
    for first, last, size in [
        (51, 90, 50),
        (91, 150, 80),
        (151, 280, 95),
        (281, 500, 105),
        (501, 1200, 125),
    ]
]
TENTHS = [Decimal(tenths) / 10 for tenths in range(5, 16)]


def recomputed(name: str) -> compute.Table:
    """Only the paper's ranges go in. The plans come out."""
    criterion, rows = PUBLISHED_TABLES[name]
    starts = [row.first for row in rows]
    return compute.tabulate(criterion, first=starts[0], last=rows[-1].last, row_starts=starts)


def table_1() -> Iterator[str]:
    yield "| Lot size | LQ 2 % | Lot size | LQ 20 % |\n|---|---|---|---|"
    for pair in zip(
        recomputed("published-lq2").rows, recomputed("published-lq20").rows, strict=True
    ):
        yield "".join(f"| {row.first}–{row.last} | {row.plan} " for row in pair) + "|"


def samples_and_risks() -> Iterator[tuple[str, Figure]]:
    ours, iso = (compute.table_curves(LQ2, r) for r in (recomputed("published-lq2").rows, ISO))
    samples = [
        Line("Table 1", ours.lot_sizes, ours.sample_sizes),
        Line("Minimal plan", ours.lot_sizes, ours.minimal_sample_sizes),
        Line("ISO 2859-2", iso.lot_sizes, iso.sample_sizes),
    ]
    yield "sample-sizes", charts.sample_size_chart(samples)
    risks = [
        Line("Table 1", ours.lot_sizes, ours.risks),
        Line("ISO 2859-2", iso.lot_sizes, iso.risks),
    ]
    yield "risks", charts.risk_chart(risks, LQ2)


def jumps() -> Iterator[tuple[str, Figure]]:
    """The risk jumps at the same remaining sizes for every lot size: the reason for [m, Ac]."""
    for name, label in ("sample", "Sample size"), ("remaining", "Remaining size"):
        lines = []
        for size in 160, 188, 215:
            samples = range(60, size)
            risks = [compute.consumer_risk(LQ2, lot_size=size, sample_size=n) for n in samples]
            x = samples if name == "sample" else [size - n for n in samples]
            lines.append(Line(f"Lot of {size}", x, risks))
        figure = charts.risk_chart(lines, LQ2)
        figure.axes[0].set(xlabel=label, xscale="linear")
        yield f"risk-by-{name}", figure


def lot_classes() -> Iterator[tuple[str, Figure]]:
    sizes = [(size, row.plan.size) for row in ISO for size in range(row.first, row.last + 1)]
    classes = [compute.lot_classes(LQ2, lot_size=size, sample_size=n) for size, n in sizes]
    x = [size for size, _ in sizes]
    figure = charts.sample_size_chart(
        [
            Line("Bad before sampling", x, [each.bad.start for each in classes]),
            Line("Bad after acceptance", x, [each.turns_bad.start for each in classes]),
        ]
    )
    figure.axes[0].set_ylabel("From this many nonconforming items")
    yield "lot-classes", figure


def priors_and_sensitivity(
    lq: int, lot_size: int, remaining: range
) -> Iterator[tuple[str, Figure]]:
    priors = [Prior(), Prior("0.85"), Prior("1.15"), Prior("1.1", "1.1")]
    yield f"priors-lq{lq}", charts.prior_chart(priors, Criterion(lq), lot_size)
    families = {
        "a": {a: Prior(a=a) for a in TENTHS},
        "b": {b: Prior(b=b) for b in range(1, 120 // lq + 1)},
        "a and b": {a: Prior(a, a) for a in TENTHS},
    }
    for parameter, family in families.items():
        criteria = [Criterion(lq, prior=prior) for prior in family.values()]
        lines = [
            Line(
                f"[{m}, 0]",
                [float(value) for value in family],
                [compute.least_lot_size(criterion, remaining_size=m) for criterion in criteria],
            )
            for m in remaining
        ]
        name = f"sensitivity-lq{lq}-{parameter.replace(' ', '-')}"
        yield name, charts.sensitivity_chart(lines, parameter)


def losses() -> Iterator[tuple[str, Figure]]:
    criterion, lot = Criterion(8), {"lot_size": 1663}
    plans = {
        "Smallest": compute.minimal_plan(criterion, **lot),
        "Best single": compute.best_plan(criterion, **lot, quality_percent=1),
        "Best double": compute.best_plan(criterion, **lot, quality_percent=1, max_stages=2),
    }
    lines = []
    for name, chosen in plans.items():
        curves = compute.plan_curves(chosen.plan, **lot)
        shares = [percent / 100 for percent in curves.quality_percent]
        lines.append(Line(f"{name}: {chosen.plan}", shares, curves.expected_loss))
    figure = charts.acceptance_chart(lines, criterion)
    [axes] = figure.axes
    axes.set(ylabel="Expected loss, in items", xlim=(0, 0.09), ylim=(20, 2000), yscale="log")
    axes.set_yticks([20, 50, 100, 200, 500, 1000, 2000])
    axes.yaxis.set_major_formatter("{x:,.0f}")
    yield "losses", figure


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    print(*table_1(), sep="\n")
    for name, figure in (
        *samples_and_risks(),
        *jumps(),
        *lot_classes(),
        *priors_and_sensitivity(2, 160, range(51, 252, 50)),
        *priors_and_sensitivity(20, 17, range(6, 27, 5)),
        *losses(),
    ):
        (folder / f"{name}.png").write_bytes(charts.png(figure))
