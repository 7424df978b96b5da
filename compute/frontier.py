"""The frontier: for each remaining size, the least sample that keeps the risk within the limit.

At a fixed remaining size the risk falls as the sample grows, so each entry is the root of a
monotone function. An approximation proposes it; only exact comparisons with the limit accept it.
"""

from collections.abc import Callable
from itertools import count

import numpy as np
from scipy.special import betainccinv, betaincinv

from compute.progress import Progress
from compute.risk import Posterior
from compute.walk import Floats, Ints

BATCH = 8_000
"""How many sizes to work on between two reports of progress."""

_NEWTON_ROUNDS = 8  # Bisection takes over after these, so the search always ends.


def frontier(posterior: Posterior, last: int, progress: Progress) -> Ints:
    """The least sample for each remaining size m from 0 to `last`.

    Where m and its sample would not fit into a lot of `last`, the entry is `last` − m + 1.
    """
    # Until it has freed one large block, glibc hands each batch's memory back to the kernel, and
    # the page faults double the time of a process's first call.
    np.empty(1_000_000)
    samples = np.arange(last + 1, 0, -1)
    stop = last - posterior.nonconforming
    guess = _approximation(posterior, last)
    for start in range(1, stop, BATCH):
        remaining = np.arange(start, min(start + BATCH, stop))
        batch = samples[start : start + len(remaining)]
        _lower_to_frontier(posterior, remaining, batch, guess(remaining), progress, start / stop)
    return samples


def largest_remaining(least_samples: Ints) -> Ints:
    """For each lot size, the most items that a plan can leave; 0 where there is no plan."""
    least_lot = np.arange(1, len(least_samples)) + least_samples[1:]
    # From the least lot that can leave m items to the least that can leave m or more.
    np.minimum.accumulate(least_lot[::-1], out=least_lot[::-1])
    reached = np.bincount(least_lot)[:-1]
    return reached.cumsum(out=reached)


def _lower_to_frontier(
    posterior: Posterior,
    remaining: Ints,
    enough: Ints,
    guess: Floats,
    progress: Progress,
    done: float,
) -> None:
    """Close the bracket (too_few, enough] around each root, testing two samples at a time."""
    too_few = np.full_like(enough, posterior.nonconforming)
    unsettled = np.arange(len(enough))
    for attempt in count():
        progress(done)
        sizes, low, high = remaining[unsettled], too_few[unsettled], enough[unsettled]
        if attempt:
            guess = np.where(
                np.isfinite(guess) & (attempt < _NEWTON_ROUNDS), guess, (low + high) / 2
            )
        sample = (guess - 1e-6).clip(low + 1, high - 1).astype(np.int64)

        risks, drops, error = posterior.walk(sizes, sample)
        next_holds = posterior.settle(risks - drops, error, sizes, sample + 1) <= posterior.limit
        holds = posterior.settle(risks, error, sizes, sample) <= posterior.limit
        high = np.where(next_holds, sample + 1 - holds, high)
        low = np.where(holds, low, sample + 1 - next_holds)
        too_few[unsettled], enough[unsettled] = low, high

        still = np.flatnonzero(high - low > 1)
        if not len(still):
            return
        unsettled, risks, drops = unsettled[still], risks[still], drops[still]
        with np.errstate(all="ignore"):  # Newton's step on log risk; a flat risk gives none.
            guess = sample[still] + np.log(posterior.limit / risks) / np.log1p(-drops / risks)


def _approximation(posterior: Posterior, last: int) -> Callable[[Ints], Floats]:
    """Roughly the frontier, from risk ≈ P(Beta(alpha, c) > beta' / (beta' + d'))."""
    alpha, limit, most = posterior.alpha, posterior.limit, posterior.bad_from(last)
    knots = np.unique(np.geomspace(1, most, min(4 * most, 400)).round())
    odds = betainccinv(alpha, knots, limit) / betaincinv(knots, alpha, limit)
    expected = np.nan_to_num(odds * knots)  # Nearly constant, so it interpolates well.
    shift = posterior.nonconforming - posterior.b - (alpha - 1) / 2

    def guess(remaining: Ints) -> Floats:
        c = posterior.bad_from(remaining)
        beta = (remaining - (c - 1) / 2) * np.interp(c, knots, expected) / c
        return np.asarray(beta + shift)

    return guess
