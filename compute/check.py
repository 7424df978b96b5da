"""Checking anyone's table at every lot size that it covers."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from compute.criterion import Criterion
from compute.frontier import BATCH
from compute.minimal import minimal_sample_sizes
from compute.plans import Stage
from compute.progress import Progress, stage
from compute.risk import Posterior
from compute.row_outcomes import whole_lot_risks
from compute.rows import Row, usable_sizes, validate_rows
from compute.walk import Floats, Ints


@dataclass(frozen=True)
class RowCheck:
    """Each worst figure is None if the plan is usable nowhere.

    Excess counts only where the plan holds, and is that of the first stage that can accept.
    """

    row: Row
    violation_ranges: tuple[tuple[int, int], ...]
    worst_risk: float | None
    worst_lot_size: int | None
    max_excess: int
    total_excess: int
    worst_stage: int | None = None
    """The stage that has `worst_risk`, counted from 1."""
    stage_risks: tuple[float | None, ...] = ()
    """The worst risk of each stage; None where it cannot accept."""
    worst_whole_lot_risk: float | None = None
    """On the right side of `criterion.risk_limit`. Being above it is no violation."""
    worst_whole_lot_size: int | None = None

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
                if merged and merged[-1][1] + 1 == first:
                    merged[-1] = merged[-1][0], last
                else:
                    merged.append((first, last))
        return tuple(merged)

    @property
    def worst_risk(self) -> float | None:
        return self._worst_row.worst_risk

    @property
    def worst_lot_size(self) -> int | None:
        return self._worst_row.worst_lot_size

    @property
    def worst_stage(self) -> int | None:
        return self._worst_row.worst_stage

    @property
    def worst_whole_lot_risk(self) -> float | None:
        return self._worst_whole_lot_row.worst_whole_lot_risk

    @property
    def worst_whole_lot_size(self) -> int | None:
        return self._worst_whole_lot_row.worst_whole_lot_size

    @property
    def total_excess(self) -> int:
        return sum(check.total_excess for check in self.rows)

    @property
    def max_excess(self) -> int:
        return max(check.max_excess for check in self.rows)

    @property
    def _worst_row(self) -> RowCheck:
        return max(self.rows, key=lambda row: -1 if row.worst_risk is None else row.worst_risk)

    @property
    def _worst_whole_lot_row(self) -> RowCheck:
        usable = [row for row in self.rows if row.worst_lot_size] or self.rows
        return max(usable, key=lambda row: row.worst_whole_lot_risk or 0)


@dataclass(frozen=True, eq=False)
class Curves:
    """Arrays of one length, over the lot sizes at which a table has a usable plan."""

    lot_sizes: Ints
    sample_sizes: Ints
    """Of the first stage that can accept, which is what a perfect lot has tested."""
    minimal_sample_sizes: Ints
    """For the acceptance number of that stage; 0 where no plan holds."""
    risks: Floats
    """Of the worst stage, to an absolute 1e-9, and on the right side of `criterion.risk_limit`."""


def check_table(
    criterion: Criterion, rows: Iterable[Row], *, progress: Progress | None = None
) -> TableCheck:
    """Work out both risks and the excess of each row's plan at each of its lot sizes."""
    checks = [_check_row(criterion, walked) for walked in _walk_rows(criterion, rows, progress)]
    return TableCheck(criterion, tuple(sorted(checks, key=lambda check: check.row.first)))


def table_curves(
    criterion: Criterion, rows: Iterable[Row], *, progress: Progress | None = None
) -> Curves:
    """The sample size, the minimal sample size and the risk by lot size."""
    walked_rows = _walk_rows(criterion, rows, progress)
    return _joined({walked.row.first: walked.curves for walked in walked_rows})


def check_with_curves(
    criterion: Criterion, rows: Iterable[Row], *, progress: Progress | None = None
) -> tuple[TableCheck, Curves]:
    """What `check_table` and `table_curves` give, from one pass over the lot sizes."""
    checks, curves = [], {}
    for walked in _walk_rows(criterion, rows, progress):
        checks.append(_check_row(criterion, walked))
        curves[walked.row.first] = walked.curves
    checks.sort(key=lambda check: check.row.first)
    return TableCheck(criterion, tuple(checks)), _joined(curves)


def _joined(by_first: dict[int, Curves]) -> Curves:
    parts = [by_first[first] for first in sorted(by_first)]
    return Curves(
        np.concatenate([curves.lot_sizes for curves in parts]),
        np.concatenate([curves.sample_sizes for curves in parts]),
        np.concatenate([curves.minimal_sample_sizes for curves in parts]),
        np.concatenate([curves.risks for curves in parts]),
    )


def row_risks(
    criterion: Criterion, row: Row, progress: Progress
) -> tuple[Ints, Floats, list[int | None]]:
    """A row's usable lot sizes, the worst stage's risk at each, and where each stage is worst."""
    lot_sizes, stages = usable_sizes(row), row.plan.stages
    highest: Floats | None = None
    worst_lot_sizes: list[int | None] = [None] * len(stages)
    for index, look in enumerate(stages):
        if look.acceptance_number is None or not len(lot_sizes):
            continue
        share = stage(progress, index / len(stages), (index + 1) / len(stages))
        posterior = Posterior(criterion, look.acceptance_number)
        risks = _stage_risks(posterior, lot_sizes, _samples(look, lot_sizes), share)
        highest = risks if highest is None else np.maximum(highest, risks)
        # With the remaining size fixed, the risk falls with the lot size.
        worst_lot_sizes[index] = int(lot_sizes[0 if look.fixes == "remaining" else risks.argmax()])
    return lot_sizes, np.empty(0) if highest is None else highest, worst_lot_sizes


def stage_risk(criterion: Criterion, look: Stage, lot_size: int) -> float | None:
    """None if the stage cannot accept."""
    if look.acceptance_number is None:
        return None
    sample = look.sample_size(lot_size)
    return Posterior(criterion, look.acceptance_number).risk(lot_size - sample, sample)


def _samples(look: Stage, lot_sizes: Ints) -> Ints:
    return np.broadcast_to(look.sample_size(lot_sizes), lot_sizes.shape)


def _stage_risks(
    posterior: Posterior, lot_sizes: Ints, samples: Ints, progress: Progress
) -> Floats:
    risks = np.empty(len(lot_sizes))
    for start in range(0, len(lot_sizes), BATCH):
        progress(start / len(lot_sizes))
        # Backwards, because risks mostly rise that way, and small ones then keep their digits.
        batch = slice(start, start + BATCH)
        sizes, tested = lot_sizes[batch][::-1], samples[batch][::-1]
        risks[batch] = posterior.risks(sizes - tested, tested)[::-1]
    return risks


class _WalkedRow(NamedTuple):
    row: Row
    curves: Curves
    worst_lot_sizes: list[int | None]
    """For each stage."""
    progress: Progress
    """For any further work on this row."""


def _walk_rows(
    criterion: Criterion, rows: Iterable[Row], progress: Progress | None
) -> Iterator[_WalkedRow]:
    """One acceptance number after another, so that one array of minimal plans is held at a time."""
    groups: dict[int, list[tuple[Row, Stage]]] = {}
    for row in validate_rows(rows):
        look = row.plan.first_to_accept
        groups.setdefault(look.least_sample - 1, []).append((row, look))
    for index, (acceptance_number, group) in enumerate(groups.items()):
        report = stage(progress, index / len(groups), (index + 1) / len(groups))
        last = group[-1][0].last
        minimal = minimal_sample_sizes(
            criterion,
            last=last,
            acceptance_number=acceptance_number,
            progress=stage(report, 0, 0.5),
        )
        for row, look in group:
            share = stage(stage(report, 0.5, 1), (row.first - 1) / last, row.last / last)
            lot_sizes, risks, worst = row_risks(criterion, row, stage(share, 0, 0.9))
            curves = Curves(lot_sizes, _samples(look, lot_sizes), minimal[lot_sizes], risks)
            yield _WalkedRow(row, curves, worst, stage(share, 0.9, 1))
    stage(progress)(1)


def _check_row(criterion: Criterion, walked: _WalkedRow) -> RowCheck:
    row, curves, worst_lot_sizes, progress = walked
    holds = curves.risks <= criterion.risk_limit
    violated = np.ones(row.last - row.first + 1, dtype=bool)
    violated[curves.lot_sizes[holds] - row.first] = False
    edges = row.first + np.flatnonzero(np.diff(np.concatenate(([False], violated, [False]))))
    ranges = tuple(zip(edges[::2].tolist(), (edges[1::2] - 1).tolist(), strict=True))

    if not row.usable_lot_sizes:
        return RowCheck(row, ranges, None, None, 0, 0, stage_risks=(None,) * len(worst_lot_sizes))

    stage_risks = tuple(
        None if size is None else stage_risk(criterion, look, size)
        for look, size in zip(row.plan.stages, worst_lot_sizes, strict=True)
    )
    worst = stage_risks.index(max(risk for risk in stage_risks if risk is not None))
    excess = (curves.sample_sizes - curves.minimal_sample_sizes)[holds]
    sizes, whole_lot = whole_lot_risks(
        row, criterion.lq_percent, criterion.risk_limit_percent, progress
    )
    return RowCheck(
        row,
        ranges,
        worst_risk=stage_risks[worst],
        worst_lot_size=worst_lot_sizes[worst],
        max_excess=int(excess.max(initial=0)),
        total_excess=int(excess.sum()),
        worst_stage=worst + 1,
        stage_risks=stage_risks,
        worst_whole_lot_risk=float(whole_lot.max()),
        worst_whole_lot_size=int(sizes[whole_lot.argmax()]),
    )
