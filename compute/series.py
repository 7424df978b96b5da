"""P(θ > U) for independent θ ~ Beta(alpha, beta) and U ~ Beta(c, d), in floats with an error bound.

Write the parameters as the table [[alpha, beta], [c, d]], and let the *kernel* be

    h = B(alpha + c, beta + d) / (B(alpha, beta) B(c, d)).

Adding 1 to an entry x raises the probability by h / x if x is alpha or d, and lowers it by h / x if
x is beta or c. It multiplies h by (row sum)(column sum) / (x · grand total). Everything in this
package follows from these two rules; docs/method.md derives the bounds.
"""

import math
from typing import NamedTuple

import numpy as np

ROUNDOFF = 2.0**-53

_FEW_TERMS = 128
_BLOCK = np.arange(2048.0)
_HALF_LOG_TWO_PI = math.log(2 * math.pi) / 2


class Estimate(NamedTuple):
    value: float
    error: float
    """A bound on the distance from `value` to the truth."""


def exceedance(alpha: float, beta: float, c: float, d: float) -> Estimate:
    """P(θ > U), accurate relative to its size however far out in the tail it lies."""
    if alpha * d <= beta * c:
        is_short = alpha <= _FEW_TERMS and alpha == int(alpha)
        return (_finite_sum if is_short else _falling_series)(alpha, beta, c, d)
    complement, error = _falling_series(c, d, alpha, beta)
    return Estimate(1 - complement, error + ROUNDOFF)


def log_kernel(alpha: float, beta: float, c: float, d: float) -> Estimate:
    """log h. Stirling's formula lets the huge parts of its nine log-gammas cancel on paper."""
    total = alpha + beta + c + d
    top, bottom, left, right = alpha + beta, c + d, alpha + c, beta + d
    # Each entry differs by this from row · column / total.
    surplus = (alpha * d - beta * c) / total
    deviances = (
        alpha * math.log1p(surplus * total / (top * left)),
        beta * math.log1p(-surplus * total / (top * right)),
        c * math.log1p(-surplus * total / (bottom * left)),
        d * math.log1p(surplus * total / (bottom * right)),
    )
    value = (
        math.log(alpha * beta * c * d * total / (top * bottom * left * right)) / 2
        - _HALF_LOG_TWO_PI
        + sum(map(stirling_error, (top, bottom, left, right)))
        - sum(map(stirling_error, (alpha, beta, c, d, total)))
        - sum(deviances)
    )
    return Estimate(value, ROUNDOFF * (4096 + 64 * (abs(surplus) + sum(map(abs, deviances)))))


def _finite_sum(alpha: float, beta: float, c: float, d: float) -> Estimate:
    """For a whole alpha: add up what the probability loses while alpha falls to 0."""
    log_scale, log_error = log_kernel(alpha, beta, c, d)
    term, total = 1 / alpha, 0.0  # A term is h / x, in units of the kernel at x = alpha.
    for x in reversed(range(int(alpha))):
        term *= (x + 1) * (x + beta + c + d) / ((x + beta) * (x + c))
        total += term
    value = math.exp(log_scale + math.log(total))
    return Estimate(value, value * (2 * log_error + 16 * ROUNDOFF * alpha))


def _falling_series(alpha: float, beta: float, c: float, d: float) -> Estimate:
    """Add up what the probability loses while beta and c grow in turn and take it to 0.

    All terms are positive, and they fall from the start because alpha · d ≤ beta · c.
    """
    log_scale, log_error = log_kernel(alpha, beta, c, d)
    kernel, total, roundings = 1.0, 0.0, 0.0
    steps = _BLOCK
    while True:
        betas, cs = beta + steps, c + steps
        right, left = betas + d, cs + alpha
        grand = right + left
        after_beta = (betas + alpha) * right / (grand * betas)
        after_c = (cs + d) * left / ((grand + 1) * cs)
        ratios = after_beta * after_c
        kernels = np.concatenate(([kernel], ratios)).cumprod()
        terms = kernels[:-1] * (1 / betas + after_beta / cs)
        kernel = float(kernels[-1])
        total += float(terms.sum())
        roundings += 32 * float(terms @ steps)
        # From here on, each term is at most exp(-decay) times the bound on the one before.
        beta_end, c_end = float(betas[-1]) + 1, float(cs[-1]) + 1
        decay = (beta_end + c_end) / (grand[-1] + 2) * (1 - alpha * d / (beta_end * c_end))
        if kernel * (1 / beta_end + 1 / c_end) * (1 + 1 / decay) <= ROUNDOFF * total:
            break
        steps = steps + len(_BLOCK)
    value = math.exp(log_scale + math.log(total))
    return Estimate(value, value * (2 * log_error + ROUNDOFF * roundings / total))


def stirling_error(x: float) -> float:
    """log Γ(x) less Stirling's approximation."""
    if x < 16:
        return math.lgamma(x) - (x - 0.5) * math.log(x) + x - _HALF_LOG_TWO_PI
    y = 1 / (x * x)
    return (1 / 12 - y * (1 / 360 - y * (1 / 1260 - y * (1 / 1680 - y / 1188)))) / x
