"""Which side of a limit P(θ > U) lies on, when floats are too close to tell.

alpha and beta come in ten-thousandths and the limit in millionths, so all inputs are integers.
"""

from decimal import Context, Decimal, localcontext
from math import prod

from compute.limits import SCALE
from compute.series import exceedance

MILLION = 100 * SCALE

_FEW_FACTORS = 100  # Quicker in integers than in floats.
_MOST_FACTORS = 3_000  # Some tens of milliseconds of integer arithmetic.
_DIGITS = 50
_TRUNCATION = Decimal("1e-42")
_RESOLUTION = Decimal("1e-40")


def compare(alpha: int, beta: int, c: int, d: int, limit: int) -> int:
    """The sign of P(θ > U) − limit, by the cheapest arithmetic that can prove it."""
    factors = direct = _factors(alpha, c, d)
    if alpha % SCALE == beta % SCALE == 0:  # Then θ and U can change places.
        factors = min(direct, _factors(c * SCALE, alpha // SCALE, beta // SCALE))

    if factors > _FEW_FACTORS:
        value, error = exceedance(alpha / SCALE, beta / SCALE, c, d)
        if abs(value - limit / MILLION) > error:
            return 1 if value > limit / MILLION else -1

    if factors <= _MOST_FACTORS:
        if factors == direct:
            below, whole = _lower_tail(alpha, beta, c, d)
            above = whole - below
        else:
            above, whole = _lower_tail(c * SCALE, d * SCALE, alpha // SCALE, beta // SCALE)
        distance = above * MILLION - limit * whole
        return (distance > 0) - (distance < 0)

    with localcontext(Context(prec=_DIGITS)):
        gap = precise_exceedance(alpha, beta, c, d) - Decimal(limit) / MILLION
        if abs(gap) <= _RESOLUTION:
            raise ArithmeticError("The risk matches its limit to 40 decimals: too close to call.")
    return 1 if gap > 0 else -1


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
