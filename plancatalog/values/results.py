"""What a laboratory found, as counts or for each item, and what a correction makes of it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from datetime import date
from fractions import Fraction
from typing import Literal, Self

from plancatalog.values.json import Json, day_from, day_json


@dataclass(frozen=True)
class Counts:
    tested: int = 0
    nonconforming: int = 0

    @classmethod
    def of(cls, outcomes: Iterable[bool | None]) -> Self:
        """From whether each item conforms. None is an item without a result."""
        known = [conforming for conforming in outcomes if conforming is not None]
        return cls(len(known), known.count(False))

    @classmethod
    def total(cls, parts: Iterable["Counts"]) -> "Counts":
        return sum(parts, Counts())

    def __sub__(self, other: "Counts") -> "Counts":
        return Counts(self.tested - other.tested, self.nonconforming - other.nonconforming)

    def __add__(self, other: "Counts") -> "Counts":
        return Counts(self.tested + other.tested, self.nonconforming + other.nonconforming)


@dataclass(frozen=True)
class ItemResult:
    """With nothing but the identifier, an item that is not tested. A correction strikes out so."""

    identifier: str
    conforming: bool | None = None
    """The laboratory's word."""
    errors_percent: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The runs at each test point, with the digits as they were given."""
    defect: str = ""

    @property
    def is_measured(self) -> bool:
        return bool(self.errors_percent or self.defect)

    @property
    def is_given(self) -> bool:
        return self.is_measured or self.conforming is not None

    def mean_error(self, point: str) -> Fraction:
        runs = self.errors_percent[point]
        return sum(map(Fraction, runs), Fraction()) / len(runs)

    def says_the_same_as(self, other: "ItemResult") -> bool:
        """A spreadsheet that only opens and saves a pick list turns 5.0 into 5."""
        own, others = (
            {point: list(map(Fraction, runs)) for point, runs in each.errors_percent.items()}
            for each in (self, other)
        )
        return (own, self.defect, self.conforming) == (others, other.defect, other.conforming)

    def measurement_json(self) -> Json:
        errors = {
            point: runs[0] if len(runs) == 1 else list(runs)
            for point, runs in self.errors_percent.items()
        }
        return {"errors_percent": errors, "defect": self.defect, "conforming": self.conforming}

    @classmethod
    def from_measurement(cls, identifier: str, measurement: Json) -> Self:
        errors = {
            point: tuple(runs) if isinstance(runs, list) else (runs,)
            for point, runs in measurement["errors_percent"].items()
        }
        return cls(identifier, measurement["conforming"], errors, measurement["defect"])


Results = Counts | Sequence[ItemResult]


def measurements_json(results: Iterable[ItemResult]) -> Json:
    return {each.identifier: each.measurement_json() for each in results if each.is_measured}


def measured_results(measurements: Json) -> list[ItemResult]:
    return [ItemResult.from_measurement(item, each) for item, each in measurements.items()]


@dataclass(frozen=True)
class CorrectedValues:
    """One side of a correction: only the parts of the record that it is about."""

    results: Results | None = None
    valid_until: date | Literal["unchanged"] | None = "unchanged"
    stage: int | None = None
    """For counts under a plan in stages: they are the totals at the end of this stage."""
    tested_on: date | Literal["unchanged"] | None = "unchanged"

    def as_json(self) -> Json:
        values: Json = {}
        if self.valid_until != "unchanged":
            values["valid_until"] = day_json(self.valid_until)
        if self.tested_on != "unchanged":
            values["tested_on"] = day_json(self.tested_on)
        if isinstance(self.results, Counts):
            values |= asdict(self.results) | ({"stage": self.stage} if self.stage else {})
        elif self.results:
            words = {r.identifier: r.conforming for r in self.results if not r.is_measured}
            parts = {"items": words, "measurements": measurements_json(self.results)}
            values |= {name: part for name, part in parts.items() if part}
        return values

    @classmethod
    def from_json(cls, values: Json) -> Self:
        words = [ItemResult(item, word) for item, word in values.get("items", {}).items()]
        results: Results = words + measured_results(values.get("measurements", {}))
        if "tested" in values:
            results = Counts(values["tested"], values["nonconforming"])
        days = {key: day_from(values[key]) for key in ("valid_until", "tested_on") if key in values}
        return cls(results=results or None, stage=values.get("stage"), **days)
