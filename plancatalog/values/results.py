"""What a laboratory found, as counts or for each item, and what a correction makes of it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import date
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
    identifier: str
    conforming: bool | None
    """None, in a correction, strikes out a result that was entered for an untested item."""


Results = Counts | Sequence[ItemResult]


def item_results(conforming_by_item: Mapping[str, bool | None]) -> list[ItemResult]:
    return [ItemResult(item, conforming) for item, conforming in conforming_by_item.items()]


def conforming_by_item(results: Iterable[ItemResult]) -> dict[str, bool | None]:
    return {result.identifier: result.conforming for result in results}


@dataclass(frozen=True)
class CorrectedValues:
    """One side of a correction: only the parts of the record that it is about."""

    results: Results | None
    valid_until: date | Literal["unchanged"] | None
    stage: int | None = None
    """For counts under a plan in stages: they are the totals at the end of this stage."""

    @property
    def sets_date(self) -> bool:
        return self.valid_until != "unchanged"

    def as_json(self) -> Json:
        values: Json = {}
        if self.valid_until != "unchanged":
            values["valid_until"] = day_json(self.valid_until)
        if isinstance(self.results, Counts):
            values |= asdict(self.results) | ({"stage": self.stage} if self.stage else {})
        elif self.results:
            values["items"] = conforming_by_item(self.results)
        return values

    @classmethod
    def from_json(cls, values: Json) -> Self:
        results: Results | None = None
        if "tested" in values:
            results = Counts(values["tested"], values["nonconforming"])
        elif "items" in values:
            results = item_results(values["items"])
        if "valid_until" in values:
            return cls(results, day_from(values["valid_until"]), values.get("stage"))
        return cls(results, "unchanged", values.get("stage"))
