"""What a plan must guarantee, held in exact decimals."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Self

from compute import limits
from compute.limits import InvalidArgument, WholeRange, shown

Number = str | int | float | Decimal


@dataclass(frozen=True, init=False)
class Prior:
    """The beta-binomial prior on the number of nonconforming items in the whole lot."""

    a: Decimal
    b: Decimal

    def __init__(self, a: Number = 1, b: Number = 1) -> None:
        object.__setattr__(self, "a", limits.PRIOR_A.parse(a))
        object.__setattr__(self, "b", limits.PRIOR_B.parse(b))

    @classmethod
    def from_sample(cls, *, tested: int, nonconforming: int, weight: Number = 1) -> Self:
        """The uniform prior after an earlier sample, each of whose items counts as `weight`.

        Meters age, so an old sample flatters the lot of today.

        >>> print(Prior.from_sample(tested=30, nonconforming=1, weight="0.6"))
        prior a = 1.6, b = 18.4
        """
        tested = limits.TESTED.parse(tested)
        failed = WholeRange("nonconforming", 0, tested).parse(nonconforming)
        each = limits.scaled(limits.WEIGHT.parse(weight))
        a, b = (limits.unscaled(limits.SCALE + each * count) for count in (failed, tested - failed))
        return cls(a, b)

    def __str__(self) -> str:
        return "uniform prior" if self.a == self.b == 1 else f"prior a = {self.a}, b = {self.b}"


UNIFORM = Prior()


@dataclass(frozen=True, init=False)
class Criterion:
    """The remaining lot is at `lq_percent` or worse with at most `risk_limit_percent` probability.

    >>> print(Criterion("2.50"))
    LQ 2.5 %, risk limit 10 %, uniform prior
    """

    lq_percent: Decimal
    risk_limit_percent: Decimal
    prior: Prior

    def __init__(
        self, lq_percent: Number, risk_limit_percent: Number = 10, prior: Prior = UNIFORM
    ) -> None:
        if not isinstance(prior, Prior):
            raise InvalidArgument(
                "prior", "prior must be a Prior, not {given}.", given=shown(prior)
            )
        limit = limits.RISK_LIMIT_PERCENT.parse(risk_limit_percent)
        object.__setattr__(self, "lq_percent", limits.LQ_PERCENT.parse(lq_percent))
        object.__setattr__(self, "risk_limit_percent", limit)
        object.__setattr__(self, "prior", prior)

    @property
    def risk_limit(self) -> float:
        """The float nearest to the limit. Comparing this package's risks with it is exact."""
        return limits.scaled(self.risk_limit_percent) / (100 * limits.SCALE)

    def __str__(self) -> str:
        return f"LQ {self.lq_percent} %, risk limit {self.risk_limit_percent} %, {self.prior}"
