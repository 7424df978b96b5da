"""P(θ > U) at many nearby points: one series at the first, then one term for each unit step."""

from collections.abc import Iterator
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from compute.series import ROUNDOFF, exceedance, log_kernel

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
Size = TypeVar("Size", int, Ints)

TOLERANCE = 1e-9
"""No value is further than this from the truth."""

_LONGEST_WALK = 16_384  # Keeps the arrays in cache and the rounding errors few.
_STEPS_WORTH_A_SERIES = 1_024


class Walk(NamedTuple):
    values: Floats
    drops: Floats
    """What each value loses when beta grows by 1."""
    error: float
    """A bound on the error of `values` and of `values - drops`."""


def walk(alpha: float, beta_offset: float, points: Ints) -> Walk:
    """Visit `points`, whose columns are (beta − beta_offset, c, d), in the order given."""
    values, drops, errors = zip(*_legs(alpha, beta_offset, points), strict=True)
    return Walk(np.concatenate(values), np.concatenate(drops), max(errors))


def _legs(alpha: float, beta_offset: float, points: Ints) -> Iterator[Walk]:
    """Halve the route until each leg is short, dense and accurate."""
    count = points.shape[1]
    moves = points[:, 1:] - points[:, :-1]
    stops = np.concatenate(([0], np.abs(moves).sum(axis=0))).cumsum()
    if stops[-1] <= min(_LONGEST_WALK, _STEPS_WORTH_A_SERIES * count):
        leg = _leg(alpha, beta_offset, points[:, 0], moves, stops)
        if leg.error <= TOLERANCE or count == 1:
            yield leg
            return
    yield from _legs(alpha, beta_offset, points[:, : count // 2])
    yield from _legs(alpha, beta_offset, points[:, count // 2 :])


def _leg(alpha: float, beta_offset: float, start: Ints, moves: Ints, stops: Ints) -> Walk:
    """`moves` lead from each point to the next; `stops` counts the unit steps up to each point."""
    axis, direction = _unit_steps(moves)
    on_beta, on_c, on_d = axis == 0, axis == 1, axis == 2
    beta_path = _running_sum(start[0], direction * on_beta) + beta_offset
    c_path = _running_sum(start[1], direction * on_c)
    d_path = _running_sum(start[2], direction * on_d)

    # Both rules are stated at the lower end of a step, whichever way it is taken.
    beta, c, d = (np.minimum(path[:-1], path[1:]) for path in (beta_path, c_path, d_path))
    entry = np.where(on_beta, beta, np.where(on_c, c, d))
    left, right = alpha + c, beta + d
    sums = np.where(on_beta, alpha + beta, c + d) * np.where(on_c, left, right)
    log_ratios = np.log(sums / ((left + right) * entry))

    origin = alpha, float(beta_path[0]), float(c_path[0]), float(d_path[0])
    anchor, log_anchor = exceedance(*origin), log_kernel(*origin)
    log_kernels = _running_sum(log_anchor.value, direction * log_ratios)
    kernels = np.exp(log_kernels)
    terms = np.where(direction > 0, kernels[:-1], kernels[1:]) / entry
    values = _running_sum(anchor.value, terms * np.where(on_d, direction, -direction))

    drops = kernels[stops] / beta_path[stops]
    steps, variation = len(terms) + 1, terms.sum() + drops.max()
    drift = log_anchor.error + ROUNDOFF * 16 * (steps + np.abs(log_kernels).sum())
    error = anchor.error + 2 * drift * variation + 2 * ROUNDOFF * steps * (anchor.value + variation)
    return Walk(values[stops].clip(0, 1), drops, float(error))


def _unit_steps(moves: Ints) -> tuple[Ints, Floats]:
    """For each step in turn, which parameter changes, and by +1 or −1."""
    in_order = moves.T.ravel()
    taken = np.flatnonzero(in_order != 0)
    step = taken.repeat(np.abs(in_order[taken]))
    return step - step // 3 * 3, np.sign(in_order[step]).astype(np.float64)


def _running_sum(start: float, terms: Floats) -> Floats:
    return np.concatenate(([start], terms)).cumsum()
