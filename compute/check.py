"""Checking anyone's table at every lot size that it covers."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from compute.criterion import Criterion
from compute.frontier import BATCH
from compute.minimal import minimal_sample_sizes
from compute.progress import Progress, stage
from compute.risk import Posterior
from compute.rows import Row, validate_rows
from compute.walk import Floats, Ints


@dataclass(frozen=True)
class RowCheck:
    """The worst risk is None if the plan is usable nowhere; excess counts only where it holds."""

    row: Row
    violation_ranges: tuple[tuple[int, int], ...]
    worst_risk: float | None
    worst_lot_size: int | None
    max_excess: int
    total_excess: int

    @property
    def violations(self) -> int:
        return sum(last - first + 1 for first, last in self.violation_ranges)


@dataclass(frozen=True)
class TableCheck:
    criterion: Criterion
    rows: tuple[RowCheck, ...]

    @property
    def lot_sizes(self) -> int:
        return sum(check.row.last - check.row.first + 1 for check in self.rows)

    @property
    def violations(self) -> int:
        """At how many lot sizes the plan is unusable or its risk is above the limit."""
        return sum(check.violations for check in self.rows)

    @property
    def violation_ranges(self) -> tuple[tuple[int, int], ...]:
        merged: list[tuple[int, int]] = []
        for check in self.rows:
            for first, last in check.violation_ranges:
                continues = merged and merged[-1][1] + 1 == first
                merged.append((merged.pop()[0] if continues else first, last))
        return tuple(merged)

    @property
    def worst_risk(self) -> float | None:
        return self._worst_row.worst_risk

    @property
    def worst_lot_size(self) -> int | None:
        return self._worst_row.worst_lot_size

    @property
    def total_excess(self) -> int:
        return sum(check.total_excess for check in self.rows)

    @property
    def max_excess(self) -> int:
        return max(check.max_excess for check in self.rows)

    @property
    def _worst_row(self) -> RowCheck:
        return max(self.rows, key=lambda row: -1 if row.worst_risk is None else row.worst_risk)


@dataclass(frozen=True, eq=False)
class Curves:
    """Arrays of one length, over the lot sizes at which a table has a usable plan."""

    lot_sizes: Ints
    sample_sizes: Ints
    minimal_sample_sizes: Ints
    """For the acceptance number of the row; 0 where no plan holds."""
    risks: Floats
    """To an absolute 1e-9, and on the right side of `criterion.risk_limit`."""


def check_table(
    criterion: Criterion, rows: Iterable[Row], *, progress: Progress | None = None
) -> TableCheck:
    """Work out the risk and the excess of each row's plan at each of its lot sizes."""
    checks = (_check_row(criterion, *pair) for pair in _row_curves(criterion, rows, progress))
    return TableCheck(criterion, tuple(sorted(checks, key=lambda check: check.row.first)))


def table_curves(
    criterion: Criterion, rows: Iterable[Row], *, progress: Progress | None = None
) -> Curves:
    """The sample size, the minimal sample size and the risk by lot size."""
    pairs = sorted(_row_curves(criterion, rows, progress), key=lambda pair: pair[0].first)
    return Curves(
        np.concatenate([curves.lot_sizes for _, curves in pairs]),
        np.concatenate([curves.sample_sizes for _, curves in pairs]),
        np.concatenate([curves.minimal_sample_sizes for _, curves in pairs]),
        np.concatenate([curves.risks for _, curves in pairs]),
    )


def row_risks(criterion: Criterion, row: Row, progress: Progress) -> tuple[Ints, Ints, Floats]:
    """The usable lot sizes of a row, with their sample sizes and risks."""
    usable, plan = row.usable_lot_sizes, row.plan
    lot_sizes = np.arange(usable.start, usable.stop)
    samples = (
        np.full_like(lot_sizes, plan.size) if plan.fixes == "sample" else lot_sizes - plan.size
    )
    posterior = Posterior(criterion, plan.acceptance_number)
    risks = np.empty(len(usable))
    for start in range(0, len(usable), BATCH):
        progress(start / len(usable))
        # Backwards, because risks mostly rise that way, and small ones then keep their digits.
        batch = np.arange(start, min(start + BATCH, len(usable)))[::-1]
        risks[batch] = posterior.risks(lot_sizes[batch] - samples[batch], samples[batch])
    return lot_sizes, samples, risks


def _row_curves(
    criterion: Criterion, rows: Iterable[Row], progress: Progress | None
) -> Iterable[tuple[Row, Curves]]:
    """One acceptance number after another, so that one array of minimal plans is held at a time."""
    groups: dict[int, list[Row]] = {}
    for row in validate_rows(rows):
        groups.setdefault(row.plan.acceptance_number, []).append(row)
    for index, (acceptance_number, group) in enumerate(groups.items()):
        report, last = (
            stage(progress, index / len(groups), (index + 1) / len(groups)),
            group[-1].last,
        )
        minimal = minimal_sample_sizes(
            criterion,
            last=last,
            acceptance_number=acceptance_number,
            progress=stage(report, 0, 0.5),
        )
        for row in group:
            share = stage(stage(report, 0.5, 1), (row.first - 1) / last, row.last / last)
            lot_sizes, samples, risks = row_risks(criterion, row, share)
            yield row, Curves(lot_sizes, samples, minimal[lot_sizes], risks)
    stage(progress)(1)


def _check_row(criterion: Criterion, row: Row, curves: Curves) -> RowCheck:
    holds = curves.risks <= criterion.risk_limit
    violated = np.ones(row.last - row.first + 1, dtype=bool)
    violated[curves.lot_sizes[holds] - row.first] = False
    edges = row.first + np.flatnonzero(np.diff(np.concatenate(([False], violated, [False]))))
    ranges = tuple(zip(edges[::2].tolist(), (edges[1::2] - 1).tolist(), strict=True))

    worst_risk = worst_lot_size = None
    if len(curves.risks):
        # With the remaining size fixed, the risk falls with the lot size.
        worst = 0 if row.plan.fixes == "remaining" else curves.risks.argmax()
        worst_lot_size, sample = int(curves.lot_sizes[worst]), int(curves.sample_sizes[worst])
        posterior = Posterior(criterion, row.plan.acceptance_number)
        worst_risk = posterior.risk(worst_lot_size - sample, sample)

    excess = (curves.sample_sizes - curves.minimal_sample_sizes)[holds]
    max_excess, total_excess = int(excess.max(initial=0)), int(excess.sum())
    return RowCheck(row, ranges, worst_risk, worst_lot_size, max_excess, total_excess)
