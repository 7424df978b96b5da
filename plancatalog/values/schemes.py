"""An authority's standing rules for one kind of meter: plan, spares, limits and validity."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple, Self

from compute import Criterion
from compute.limits import DecimalRange, WholeRange
from plancatalog.language import Message
from plancatalog.values.json import Json
from plancatalog.values.refusals import Invalid, NotFound
from plancatalog.values.results import ItemResult
from plancatalog.values.tables import criterion_from, criterion_json

LIMIT_PERCENT = DecimalRange("limit_percent", Decimal("0.0001"), Decimal(30))
LIMIT_FACTOR = DecimalRange("limit_factor", Decimal("0.1"), Decimal(10))
REPLACEMENTS_PERCENT = DecimalRange("max_replacements_percent", Decimal(0), Decimal(100))
YEARS = WholeRange("years", 1, 30)
MOST_TEST_POINTS = 12
MOST_EXTENSIONS = 8
MOST_SPARES_ROWS = 50
LONGEST_POINT_NAME = 40


class TestPoint(NamedTuple):
    name: str
    limit_percent: Decimal


class Extension(NamedTuple):
    years: int | None
    """None where nothing says how long an acceptance lasts."""
    limit_factor: Decimal = Decimal(1)

    def valid_until(self, tested_on: date) -> date | None:
        return date(tested_on.year + self.years, 12, 31) if self.years else None


class SparesUpTo(NamedTuple):
    last: int
    spares: int


@dataclass(frozen=True, kw_only=True)
class SchemeRules:
    """With no arguments, the rules for a lot without a scheme: pass or fail, and no cap."""

    instrument: str = ""
    source: str = ""
    table: str | None = None
    criterion: Criterion | None = None
    quality_percent: Decimal | None = None
    max_stages: int = 1
    test_cost: Decimal = Decimal(1)
    spares: int | tuple[SparesUpTo, ...] = 0
    max_replacements_percent: Decimal | None = None
    uncapped_reasons: tuple[str, ...] = ()
    test_points: tuple[TestPoint, ...] = ()
    same_sign_rule: bool = False
    extensions: tuple[Extension, ...] = ()

    def require_consistent(self) -> None:
        if (self.table is None) == (self.criterion is None):
            raise Invalid("table", Message("Give either a table's name or a criterion."))
        if self.table and (self.quality_percent is not None or self.max_stages > 1):
            raise Invalid(
                "table",
                Message("A named table fixes the plan. A quality and stages go with a criterion."),
            )
        if not isinstance(self.spares, int) and any(
            one.last >= other.last for one, other in pairwise(self.spares)
        ):
            raise Invalid("spares", Message("List the spares by rising lot size."))
        names = Counter(point.name.casefold() for point in self.test_points)
        if any(times > 1 for times in names.values()):
            raise Invalid("test_points", Message("Give each test point a name of its own."))
        if self.same_sign_rule and not self.test_points:
            raise Invalid("same_sign_rule", Message("The same-sign rule needs test points."))
        if not self.test_points and any(each.limit_factor != 1 for each in self.extensions):
            raise Invalid("extensions", Message("A limit factor needs test points."))
        for longer, shorter in pairwise(self.longest_first):
            if longer.years == shorter.years or longer.limit_factor >= shorter.limit_factor:
                raise Invalid(
                    "extensions",
                    Message(
                        "A shorter extension needs wider limits than a longer one, or it would "
                        "never be granted."
                    ),
                )

    @property
    def longest_first(self) -> list[Extension]:
        ordered = sorted(self.extensions, key=lambda each: -(each.years or 0))
        return ordered or [Extension(None)]

    def extension_of(self, years: int | None) -> Extension:
        """The longest, unless another is named."""
        ordered = self.longest_first
        return next((each for each in ordered if each.years == years), ordered[0])

    def spares_for(self, lot_size: int) -> int:
        if isinstance(self.spares, int):
            return self.spares
        for last, spares in self.spares:
            if lot_size <= last:
                return spares
        raise NotFound(
            "not_covered",
            Message(
                "The scheme gives spares for lots of up to {last}, not for {lot_size}.",
                last=self.spares[-1].last,
                lot_size=lot_size,
            ),
        )

    def most_replacements(self, sample_size: int) -> int | None:
        if self.max_replacements_percent is None:
            return None
        return math.ceil(Fraction(self.max_replacements_percent) * sample_size / 100)

    def conforms(self, result: ItemResult, extension: Extension) -> bool | None:
        """Exact: runs at one point are averaged as fractions, and an error at its limit passes."""
        if not result.is_measured:
            return result.conforming
        if result.defect or result.conforming is False:
            return False
        factor = Fraction(extension.limit_factor)
        shares = [
            result.mean_error(point.name) / (Fraction(point.limit_percent) * factor)
            for point in self.test_points
        ]
        if any(abs(share) > 1 for share in shares):
            return False
        all_fast = all(2 * share >= 1 for share in shares)
        all_slow = all(2 * share <= -1 for share in shares)
        return not (self.same_sign_rule and (all_fast or all_slow))

    def as_json(self) -> Json:
        """A scheme's digest covers this form, so it stays. It can be proposed again as it is."""
        plan: Json = {"table": self.table}
        if self.criterion:
            plan = {**criterion_json(self.criterion), "max_stages": self.max_stages}
            if self.quality_percent is not None:
                plan["quality_percent"] = str(self.quality_percent)
                plan["test_cost"] = str(self.test_cost)
        cap = self.max_replacements_percent
        spares = self.spares
        return {
            "instrument": self.instrument,
            "source": self.source,
            **plan,
            "spares": spares if isinstance(spares, int) else [row._asdict() for row in spares],
            "max_replacements_percent": None if cap is None else str(cap),
            "uncapped_reasons": list(self.uncapped_reasons),
            "test_points": [
                {"name": name, "limit_percent": str(limit)} for name, limit in self.test_points
            ],
            "same_sign_rule": self.same_sign_rule,
            "extensions": [
                {"years": years, "limit_factor": str(factor)} for years, factor in self.extensions
            ],
        }

    @classmethod
    def from_json(cls, values: Mapping[str, Any]) -> Self:
        """Also from a request whose fields are valid one by one, and which leaves some out."""

        def decimal(key: str) -> Decimal | None:
            return None if values.get(key) is None else Decimal(values[key])

        spares = values.get("spares", 0)
        test_cost = decimal("test_cost")
        return cls(
            instrument=values.get("instrument", ""),
            source=values.get("source", ""),
            table=values.get("table"),
            criterion=criterion_from(values) if "lq_percent" in values else None,
            quality_percent=decimal("quality_percent"),
            max_stages=values.get("max_stages", 1),
            test_cost=Decimal(1) if test_cost is None else test_cost,
            spares=spares if isinstance(spares, int) else tuple(SparesUpTo(**r) for r in spares),
            max_replacements_percent=decimal("max_replacements_percent"),
            uncapped_reasons=tuple(sorted(set(values.get("uncapped_reasons", ())))),
            test_points=tuple(
                TestPoint(point["name"], Decimal(point["limit_percent"]))
                for point in values.get("test_points", ())
            ),
            same_sign_rule=values.get("same_sign_rule", False),
            extensions=tuple(
                Extension(each["years"], Decimal(each.get("limit_factor", 1)))
                for each in values.get("extensions", ())
            ),
        )


NO_SCHEME = SchemeRules()
