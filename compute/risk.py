"""The consumer's risk for the lot that remains after a destructive test.

H. Bernburg and K. Klauenberg, "Plans for acceptance sampling by attributes when observations are
destructive", arXiv 2508.05131, section 3.
"""

import math

import numpy as np

from compute import exact, limits
from compute.criterion import Criterion
from compute.limits import SCALE, WholeRange, scaled
from compute.series import Estimate, exceedance
from compute.walk import Floats, Ints, Size, Walk, walk


def consumer_risk(
    criterion: Criterion,
    *,
    lot_size: int,
    sample_size: int,
    nonconforming: int = 0,
    spares: int = 0,
) -> float:
    """The probability that the remaining lot is bad, given the result of the test.

    That is P(X ≥ ⌈LQ·m⌉) for X ~ BetaBinomial(m, a + y, b + n − y), where m = N − n − spares items
    remain. The relative error is below 1e-9, and the result is always on the right side of
    `criterion.risk_limit`: equal to it in a tie, and above it only if the true risk is.

    >>> consumer_risk(Criterion(lq_percent=2), lot_size=99, sample_size=89)
    0.1
    """
    lot_size = limits.LOT_SIZE.parse(lot_size)
    sample_size = WholeRange("sample_size", 1, lot_size - 1).parse(sample_size)
    nonconforming = WholeRange("nonconforming", 0, sample_size).parse(nonconforming)
    spares = WholeRange("spares", 0, lot_size - sample_size - 1).parse(spares)
    return Posterior(criterion, nonconforming).risk(lot_size - sample_size - spares, sample_size)


def within_limit(
    criterion: Criterion,
    *,
    lot_size: int,
    sample_size: int,
    nonconforming: int = 0,
    spares: int = 0,
) -> bool:
    """Whether the consumer's risk is at most the limit, decided exactly."""
    risk = consumer_risk(
        criterion,
        lot_size=lot_size,
        sample_size=sample_size,
        nonconforming=nonconforming,
        spares=spares,
    )
    return risk <= criterion.risk_limit


def prior_risk(criterion: Criterion, *, lot_size: int) -> float:
    """The probability that the lot is bad by the prior alone, before any item is tested."""
    return Posterior(criterion, 0).risk(limits.LOT_SIZE.parse(lot_size), 0)


class Posterior:
    """The risk by remaining size and sample size, after a given number of nonconforming items."""

    def __init__(self, criterion: Criterion, nonconforming: int) -> None:
        self.nonconforming = nonconforming
        self.limit = criterion.risk_limit
        self._exact_lq = scaled(criterion.lq_percent)
        self._exact_limit = scaled(criterion.risk_limit_percent)
        self._exact_alpha = scaled(criterion.prior.a) + nonconforming * SCALE
        self._exact_b = scaled(criterion.prior.b)
        self.alpha = self._exact_alpha / SCALE
        self.b = self._exact_b / SCALE

    def bad_from(self, size: Size) -> Size:
        """⌈LQ·size⌉ in integers: the number of nonconforming items that makes a lot bad."""
        return -(-self._exact_lq * size // exact.MILLION)

    def risk(self, remaining: int, sample: int) -> float:
        c = self.bad_from(remaining)
        beta = self.b + (sample - self.nonconforming)
        value, error = exceedance(self.alpha, beta, c, remaining - c + 1)
        return value if abs(value - self.limit) > error else self._settled(value, remaining, sample)

    def holds(self, remaining: int, sample: int) -> bool:
        return self.risk(remaining, sample) <= self.limit

    def all_fail(self, lot_size: int, samples: range) -> bool:
        """True only if it is sure: even the kindest beta, c and d of these samples fail."""
        floor, error = self._mixed(lot_size, samples[-1], samples[0])
        return floor - error > self.limit

    def all_hold(self, lot_size: int, samples: range) -> bool:
        """True only if it is sure: even the harshest beta, c and d of these samples hold."""
        ceiling, error = self._mixed(lot_size, samples[0], samples[-1])
        return ceiling + error < self.limit

    def risks(self, remaining: Ints, sample: Ints) -> Floats:
        """`risk` for many pairs, to an absolute 1e-9. Fast when each pair is near the last."""
        values, _, error = self.walk(remaining, sample)
        return self.settle(values, error, remaining, sample)

    def walk(self, remaining: Ints, sample: Ints) -> Walk:
        c = self.bad_from(remaining)
        points = np.array((sample - self.nonconforming, c, remaining - c + 1))
        return walk(self.alpha, self.b, points)

    def settle(self, values: Floats, error: float, remaining: Ints, sample: Ints) -> Floats:
        """Move the values that are within `error` of the limit to their true side of it."""
        close = np.flatnonzero(np.abs(values - self.limit) <= error)
        cells = (column[close].tolist() for column in (values, remaining, sample))
        values[close] = list(map(self._settled, *cells))
        return values

    def _mixed(self, lot_size: int, sample: int, sample_for_c: int) -> Estimate:
        """A larger sample lowers the risk through beta and d, and raises it through c."""
        remaining = lot_size - sample
        beta, c = self.b + (sample - self.nonconforming), self.bad_from(lot_size - sample_for_c)
        return exceedance(self.alpha, beta, c, remaining - self.bad_from(remaining) + 1)

    def _settled(self, value: float, remaining: int, sample: int) -> float:
        c = self.bad_from(remaining)
        beta = self._exact_b + (sample - self.nonconforming) * SCALE
        side = exact.compare(self._exact_alpha, beta, c, remaining - c + 1, self._exact_limit)
        if side > 0:
            return max(value, math.nextafter(self.limit, 1))
        return min(value, self.limit) if side < 0 else self.limit
