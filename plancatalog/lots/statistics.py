"""Finished lots in figures: counts, and rates with their intervals."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple, Self

from django.db.models import Case, Count, IntegerField, Q, QuerySet, Sum, When
from django.db.models.fields.json import KeyTextTransform, KeyTransform
from django.db.models.functions import Cast, ExtractYear
from scipy.special import betaincinv

from compute import limits
from plancatalog.lots.history.overlaps import meter_type_key
from plancatalog.lots.models import DECIDED, Lot, LotState
from plancatalog.schemes.models import Scheme
from plancatalog.values.json import Json

NAMES = ("instrument", "manufacturer", "model", "owner")
GROUPINGS = ("year", *NAMES)
DEFAULT_GROUPINGS = ("year", "instrument", "manufacturer", "owner")
CONFIDENCE_PERCENT = 95

_OUTCOMES = (*DECIDED, LotState.INCOMPLETE)
_STAGES = [KeyTransform(str(index), "applied_plan__stages") for index in range(limits.STAGES.most)]
_SAMPLE_OF_LAST_STAGE = Case(
    *(
        When(
            tested_stages=number, then=Cast(KeyTextTransform("sample_size", stage), IntegerField())
        )
        for number, stage in enumerate(_STAGES, start=1)
    )
)
_SUMS = {
    **{f"lots_{state}": Count("pk", filter=Q(state=state)) for state in _OUTCOMES},
    "items_tested": Sum("tested"),
    "items_nonconforming": Sum("nonconforming"),
    "lots_beyond_first_stage": Count("pk", filter=Q(drawn_stages__gt=1) | Q(tested_stages__gt=1)),
    "lots_stopped_early": Count(
        "pk", filter=~Q(state=LotState.ACCEPTED) & Q(tested__lt=_SAMPLE_OF_LAST_STAGE)
    ),
}


class Rate(NamedTuple):
    """A share from 0 to 1, with its two-sided Clopper–Pearson interval."""

    value: float
    low: float
    high: float

    @classmethod
    def of(cls, hits: int, trials: int) -> Self | None:
        if not trials:
            return None
        tail, misses = (100 - CONFIDENCE_PERCENT) / 200, trials - hits
        low = float(betaincinv(hits, misses + 1, tail)) if hits else 0.0
        high = float(betaincinv(hits + 1, misses, 1 - tail)) if misses else 1.0
        return cls(hits / trials, low, high)


@dataclass(frozen=True)
class Figures:
    lots_accepted: int = 0
    lots_rejected: int = 0
    lots_incomplete: int = 0
    items_tested: int = 0
    items_nonconforming: int = 0
    lots_beyond_first_stage: int = 0
    lots_stopped_early: int = 0
    """Their tests ended before the sample of a stage was complete."""
    lots_at_wider_limits: int = 0
    """Their counts are for a shorter extension than the scheme's longest."""

    def __add__(self, other: "Figures") -> "Figures":
        return Figures(**{name: count + vars(other)[name] for name, count in vars(self).items()})

    @property
    def lots_decided(self) -> int:
        return self.lots_accepted + self.lots_rejected

    @property
    def lots(self) -> int:
        return self.lots_decided + self.lots_incomplete

    @property
    def rejection_rate(self) -> Rate | None:
        return Rate.of(self.lots_rejected, self.lots_decided)

    @property
    def failure_rate(self) -> Rate | None:
        return Rate.of(self.items_nonconforming, self.items_tested)

    def as_json(self) -> Json:
        rates = [*(self.rejection_rate or [None] * 3), *(self.failure_rate or [None] * 3)]
        return dict(zip(COLUMNS, [*vars(self).values(), *rates], strict=True))


COLUMNS = (
    *(field.name for field in fields(Figures)),
    *("rejection_rate", "rejection_rate_low", "rejection_rate_high"),
    *("failure_rate", "failure_rate_low", "failure_rate_high"),
)


class Group(NamedTuple):
    names: Json
    """The year or name for each grouping."""
    figures: Figures

    def as_json(self) -> Json:
        return self.names | self.figures.as_json()


def finished(lots: QuerySet[Lot]) -> QuerySet[Lot]:
    """With the `year` of the outcome, in the service's zone."""
    return lots.filter(state__in=_OUTCOMES).annotate(year=ExtractYear("closing_entry__at"))


def in_order(group_by: Iterable[str]) -> list[str]:
    return sorted(set(group_by), key=GROUPINGS.index)


def statistics(lots: QuerySet[Lot], group_by: Iterable[str] = DEFAULT_GROUPINGS) -> list[Group]:
    """All spellings of a name are one group, under the spelling that most of the lots have."""
    groupings, lots = in_order(group_by), finished(lots)
    usual = {name: usual_spellings(lots, name) for name in groupings if name in NAMES}
    parts = lots.values(*groupings, "applied_plan__scheme", "extension_years").order_by()
    counted = list(parts.annotate(**_SUMS, lots_tested=Count("pk", filter=Q(tested__gt=0))))
    schemes = Scheme.objects.in_bulk({part["applied_plan__scheme"] for part in counted} - {None})
    longest = {pk: scheme.rules.longest_first[0].years for pk, scheme in schemes.items()}

    groups: dict[tuple[Any, ...], Figures] = defaultdict(Figures)
    for part in counted:
        # A lot that was finished between the two queries may bring a new spelling.
        names = tuple(usual.get(name, {}).get(part[name], part[name]) for name in groupings)
        is_wider = part["extension_years"] != longest.get(part["applied_plan__scheme"])
        groups[names] += Figures(
            **{figure: part[figure] for figure in _SUMS},
            lots_at_wider_limits=part["lots_tested"] if is_wider else 0,
        )
    ordered = sorted(groups, key=lambda names: [str(name).casefold() for name in names])
    return [Group(dict(zip(groupings, names, strict=True)), groups[names]) for names in ordered]


def total(groups: Iterable[Group]) -> Figures:
    return sum((group.figures for group in groups), Figures())


def history_of(lot: Lot) -> Figures:
    """Of the authority's finished lots of the same manufacturer and model, if it names both."""
    if not (lot.manufacturer and lot.model):
        return Figures()
    alike = Lot.objects.filter(authority=lot.authority_id, meter_type=lot.meter_type)
    return total(statistics(alike.filter(tested__gt=0), ()))


def usual_spellings(lots: QuerySet[Lot], field: str) -> dict[str, str]:
    """For each spelling in `field`, the most frequent one of the same name."""
    counts = Counter(dict(lots.order_by().values_list(field).annotate(Count("pk"))))
    keys = {spelling: _key(field, spelling) for spelling in counts}
    rising = sorted(counts, key=lambda spelling: (counts[spelling], spelling))
    usual = {keys[spelling]: spelling for spelling in rising}
    return {spelling: usual[key] for spelling, key in keys.items()}


def named(lots: QuerySet[Lot], names: Mapping[str, str]) -> QuerySet[Lot]:
    """The lots that have these names, in any spelling."""
    for field, name in names.items():
        spellings, wanted = usual_spellings(lots, field), _key(field, name)
        same = [spelling for spelling in spellings if _key(field, spelling) == wanted]
        lots = lots.filter(**{f"{field}__in": same})
    return lots


def _key(field: str, spelling: str) -> str:
    """Manufacturers and models are the same here if they are in a meter's history."""
    if field in ("manufacturer", "model"):
        return meter_type_key(spelling, "")
    return " ".join(spelling.casefold().split())
