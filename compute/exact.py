"""Which side of a limit P(θ > U) lies on, when floats are too close to tell.

alpha and beta come in ten-thousandths and the limit in millionths, so all inputs are integers.
"""

from decimal import Context, Decimal, localcontext
from math import prod

from compute.limits import SCALE

MILLION = 100 * SCALE

_MOST_FACTORS = 3_000  # Some tens of milliseconds of integer arithmetic.
_DIGITS = 50
_TRUNCATION = Decimal("1e-42")
_RESOLUTION = Decimal("1e-40")


def compare(alpha: int, beta: int, c: int, d: int, limit: int) -> int:
    """The sign of P(θ > U) − limit."""
    fraction = _as_fraction(alpha, beta, c, d)
    if fraction is not None:
        difference = fraction[0] * MILLION - limit * fraction[1]
        return (difference > 0) - (difference < 0)
    with localcontext(Context(prec=_DIGITS)):
        distance = precise_exceedance(alpha, beta, c, d) - Decimal(limit) / MILLION
        if abs(distance) <= _RESOLUTION:
            raise ArithmeticError(
                "The risk agrees with its limit to 40 decimals: too close to call."
            )
    return 1 if distance > 0 else -1


def precise_exceedance(alpha: int, beta: int, c: int, d: int) -> Decimal:
    """P(θ > U) to a relative 1e-41. Both tails sum to 1, so the kernel's value is not needed."""
    with localcontext(Context(prec=_DIGITS)):
        top, bottom = (Decimal(alpha) / SCALE, Decimal(beta) / SCALE), (Decimal(c), Decimal(d))
        above, below = _series(*top, *bottom), _series(*bottom, *top)
        return above / (above + below)


def _series(alpha: Decimal, beta: Decimal, c: Decimal, d: Decimal) -> Decimal:
    """P(θ > U) divided by the kernel: the series of `compute.series`, term by term."""
    kernel, total, grand = Decimal(1), Decimal(0), alpha + beta + c + d
    while True:
        for _ in range(32):
            term = kernel / beta
            total += term
            term *= (alpha + beta) * (beta + d) / (grand * c)
            total += term
            kernel = term * (alpha + c) * (c + d) / (grand + 1)
            beta, c, grand = beta + 1, c + 1, grand + 2
        decay = (beta + c) / grand * (1 - alpha * d / (beta * c))
        if decay > 0 and kernel * (1 / beta + 1 / c) * (1 + 1 / decay) <= _TRUNCATION * total:
            return total


def _as_fraction(alpha: int, beta: int, c: int, d: int) -> tuple[int, int] | None:
    """Numerator and denominator of P(θ > U), or None if they are too long to work out."""
    factors = _factors(alpha, c, d)
    if alpha % SCALE == beta % SCALE == 0:
        # With four whole parameters, θ and U can change places.
        swapped = _factors(c * SCALE, alpha // SCALE, beta // SCALE)
        if swapped < min(factors, _MOST_FACTORS):
            return _lower_tail(c * SCALE, d * SCALE, alpha // SCALE, beta // SCALE)
    if factors > _MOST_FACTORS:
        return None
    numerator, denominator = _lower_tail(alpha, beta, c, d)
    return denominator - numerator, denominator


def _factors(alpha: int, c: int, d: int) -> int:
    """How many factors `_lower_tail` multiplies."""
    trials = c + d - 1
    return c + (trials if alpha % SCALE else min(trials, alpha // SCALE))


def _lower_tail(alpha: int, beta: int, c: int, d: int) -> tuple[int, int]:
    """P(θ < U) = P(X < c) for X ~ BetaBinomial(c + d − 1, alpha, beta), by Horner's rule."""
    trials = c + d - 1
    numerator = denominator = 1
    for k in reversed(range(c - 1)):
        denominator *= (k + 1) * (beta + (trials - k - 1) * SCALE)
        numerator = denominator + numerator * (trials - k) * (alpha + k * SCALE)
    # P(X = 0) is symmetric in alpha and the number of trials, so take the shorter product.
    span = trials * SCALE
    length, shift = (span, alpha) if alpha % SCALE or span < alpha else (alpha, span)
    return (
        numerator * prod(range(beta, beta + length, SCALE)),
        denominator * prod(range(beta + shift, beta + shift + length, SCALE)),
    )
