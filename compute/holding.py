"""Which samples hold, as runs of consecutive sizes. The risk's jumps leave holes between them."""

from collections.abc import Callable

import numpy as np

from compute.criterion import Criterion
from compute.frontier import frontier
from compute.progress import Progress
from compute.risk import Posterior
from compute.walk import Flags, Ints

Runs = Ints
"""Two rows: the first and the last sample of each run, in rising order."""

Holding = Callable[[int], Runs]
"""The samples that hold with an acceptance number."""

_SAMPLES_AT_ONCE = 600


def holding_samples(posterior: Posterior, lot_size: int, progress: Progress) -> Runs:
    """For one lot size. Only the ranges that may hold in part are looked at sample by sample."""
    runs = [np.empty((2, 0), dtype=np.int64)]
    ranges = [range(posterior.nonconforming + 1, lot_size)]
    while ranges:
        samples = ranges.pop()
        if not samples or posterior.all_fail(lot_size, samples):
            continue
        progress(0)
        if posterior.all_hold(lot_size, samples):
            runs.append(np.array([[samples[0]], [samples[-1]]]))
        elif len(samples) > _SAMPLES_AT_ONCE:
            # The holes lie among the smallest samples, so cut nearer to those.
            cut = max(_SAMPLES_AT_ONCE, min(len(samples) // 2, 4 * samples.start))
            ranges += samples[cut:], samples[:cut]
        else:
            sizes = np.arange(samples.start, samples.stop)
            runs.append(
                _runs(posterior.risks(lot_size - sizes, sizes) <= posterior.limit, sizes[0])
            )
    return np.concatenate(runs, axis=1)


class Frontiers:
    """The frontier of each acceptance number for lots up to `last`, worked out when first used."""

    def __init__(self, criterion: Criterion, last: int, progress: Progress) -> None:
        self._criterion, self._last, self._progress = criterion, last, progress
        self._known: dict[int, Ints] = {}

    def __getitem__(self, acceptance_number: int) -> Ints:
        if acceptance_number not in self._known:
            posterior = Posterior(self._criterion, acceptance_number)
            samples = frontier(posterior, self._last, self._progress)
            self._known[acceptance_number] = samples.astype(np.min_scalar_type(samples[1:].max()))
        return self._known[acceptance_number]

    def holding_samples(self, acceptance_number: int, first: int, last: int, most: int) -> Runs:
        """The samples up to `most` that hold at every lot size from `first` to `last`."""
        needed = self[acceptance_number]
        doubtful = min(most, int(needed[1:last].max()))  # Every larger sample holds.
        # A sample of n leaves from first − n to last − n items, and must reach all their frontiers.
        highest = _window_maxima(needed[first - doubtful : last], last - first + 1)
        runs = _runs(highest[::-1] <= np.arange(1, doubtful + 1), 1)
        return runs if doubtful == most else np.append(runs, [[doubtful + 1], [most]], axis=1)


def _window_maxima(values: Ints, width: int) -> Ints:
    """By doubling. SciPy has this in `ndimage`, whose import would slow every process's start."""
    span = 1
    while span < width:
        step = min(span, width - span)
        values, span = np.maximum(values[:-step], values[step:]), span + step
    return values


def _runs(holds: Flags, start: int) -> Runs:
    edges = start + np.flatnonzero(np.diff(holds, prepend=False, append=False))
    return np.array((edges[::2], edges[1::2] - 1))
