"""The lines of a chart, and how to draw a million points with a thousand."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike


class Line(NamedTuple):
    label: str
    x: Sequence[float]
    y: Sequence[float | None]
    """None breaks the line."""


def thinned(label: str, lot_sizes: ArrayLike, values: ArrayLike, stretches: int = 600) -> Line:
    """Keeps the highest and lowest value of each stretch of lot sizes, so no peak is lost.

    The line breaks wherever a lot size is missing.

    >>> thinned("risk", [2, 3, 4, 5, 6, 7], [3, 9, 4, 1, 5, 6], stretches=1)
    Line(label='risk', x=[2, 3, 5, 7], y=[3, 9, 1, 6])
    """
    sizes, heights = np.asarray(lot_sizes), np.asarray(values)
    if not len(sizes):
        return Line(label, [], [])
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
    return Line(label, x, y)
