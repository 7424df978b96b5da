"""Some years of an office's lots. Every owner, manufacturer and result is made up."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from random import Random

from django.db import transaction
from django.utils import timezone

from compute import Criterion
from plancatalog.accounts.models import User
from plancatalog.demo.calendar import days_ago
from plancatalog.lots.access import get_lot
from plancatalog.lots.corrections import confirm_correction, propose_correction
from plancatalog.lots.drawing import draw_sample, replace_item
from plancatalog.lots.items import list_items
from plancatalog.lots.models import ItemRole, Lot
from plancatalog.lots.outcomes import cancel_lot
from plancatalog.lots.planning import apply_plan
from plancatalog.lots.registration import register_lot
from plancatalog.lots.results import close_lot, record_results
from plancatalog.values.plans import PlanChoice
from plancatalog.values.results import Counts, ItemResult

PRESCRIBED_SCHEME, LEAST_LOSS_SCHEME = "austria-cold-water-double", "least-loss-water"

_OWNERS = ("Stadtwerke Beispielheim", "Wasserverband Probetal", "Gemeinde Testingen")
_AQUA, _AQUA_IN_CAPITALS = ("Aquamuster", "AM 4"), ("AQUAMUSTER", "am-4")
_SONIC, _WING, _HEAT = ("Aquamuster", "Sonic 10"), ("Probewerk", "Flügel 2"), ("Calotest", "CT 15")
_BY_CRITERION = PlanChoice(criterion=Criterion(8), table="least-loss-lq8")


@dataclass(frozen=True)
class Story:
    days_ago: int
    meter: tuple[str, str]
    size: int
    plan: PlanChoice | str
    failures: tuple[int, ...] = (0,)
    """In each stage. Without a scheme the lot has no list, and these are its counts."""
    slightly_off: bool = False
    """The failing meters pass the wider limits of the shorter extension."""
    ending: str = "verdict"


_STORIES = (
    Story(1640, _AQUA, 640, PRESCRIBED_SCHEME),
    Story(1560, _HEAT, 900, _BY_CRITERION, (1,)),
    Story(1480, _WING, 420, PRESCRIBED_SCHEME, (1, 0)),
    Story(1400, _HEAT, 1500, _BY_CRITERION),
    Story(1280, _AQUA_IN_CAPITALS, 1250, PRESCRIBED_SCHEME, (1,)),
    Story(1200, _WING, 380, PRESCRIBED_SCHEME, (2,), slightly_off=True),
    Story(1120, _HEAT, 2400, _BY_CRITERION, (1,)),
    Story(1040, _SONIC, 300, LEAST_LOSS_SCHEME, ending="cancelled"),
    Story(920, _SONIC, 520, LEAST_LOSS_SCHEME),
    Story(840, _WING, 460, PRESCRIBED_SCHEME, (4,)),
    Story(760, _HEAT, 700, _BY_CRITERION, (2,), ending="corrected"),
    Story(680, _AQUA, 810, LEAST_LOSS_SCHEME, (1, 1)),
    Story(560, _WING, 350, PRESCRIBED_SCHEME, (2,), ending="stopped early"),
    Story(480, _HEAT, 1800, _BY_CRITERION, (6,)),
    Story(400, _SONIC, 330, LEAST_LOSS_SCHEME, ending="incomplete"),
    Story(320, _HEAT, 1100, _BY_CRITERION, (1,), ending="expiring"),
    Story(200, _AQUA, 560, PRESCRIBED_SCHEME),
    Story(120, _WING, 400, PRESCRIBED_SCHEME, (1, 2)),
    Story(60, _HEAT, 1300, _BY_CRITERION, (1,), ending="correction pending"),
    Story(20, _AQUA, 480, PRESCRIBED_SCHEME, (1, 0), ending="drawn"),
    Story(10, _SONIC, 610, LEAST_LOSS_SCHEME, ending="planned"),
    Story(3, _AQUA, 720, PRESCRIBED_SCHEME, ending="registered"),
)
FIRST_DAYS_AGO = _STORIES[0].days_ago + 30


def add_lots(inspector: User, colleague: User) -> None:
    """Each lot is one transaction, so an interrupted set-up leaves no lot half told."""
    for number, story in enumerate(_STORIES, start=1):
        reference = f"DEMO-{number:02}"
        if not Lot.objects.filter(authority=inspector.authority, reference=reference).exists():
            with days_ago(story.days_ago), transaction.atomic():
                _Telling(story, number, inspector, colleague).tell(reference)


class _Telling:
    def __init__(self, story: Story, number: int, inspector: User, colleague: User) -> None:
        self.story, self.number = story, number
        self.inspector, self.colleague = inspector, colleague
        self.random = Random(number)

    def tell(self, reference: str) -> None:
        story, year = self.story, timezone.localdate().year
        has_list = isinstance(story.plan, str)
        self.id = register_lot(
            reference=reference,
            lot_size=story.size,
            owner=_OWNERS[self.number % len(_OWNERS)],
            instrument="water meter" if has_list else "heat meter",
            manufacturer=story.meter[0],
            model=story.meter[1],
            first_year=year - 6,
            last_year=year - 5,
            inspector=self.inspector,
        ).lot.pk
        if has_list:
            meters = [f"D{self.number:02}{serial:05}" for serial in range(story.size)]
            list_items(lot_id=self.id, identifiers=meters, inspector=self.inspector)
        if story.ending == "cancelled":
            reason = "The owner replaces these meters."
            cancel_lot(lot_id=self.id, reason=reason, inspector=self.inspector)
        if story.ending in ("cancelled", "registered"):
            return
        apply_plan(lot_id=self.id, choice=story.plan, inspector=self.inspector)
        if not has_list:
            self._count()
        elif story.ending != "planned":
            self._measure()

    @property
    def lot(self) -> Lot:
        return get_lot(self.id, self.inspector)

    def _count(self) -> None:
        story = self.story
        counts = Counts(self.lot.plan.first_stage.sample_size, story.failures[0])
        lasts = timedelta(days=story.days_ago + 100 if story.ending == "expiring" else 5 * 365)
        record_results(
            lot_id=self.id,
            results=counts,
            valid_until=timezone.localdate() + lasts,
            inspector=self.inspector,
        )
        if story.ending in ("corrected", "correction pending"):
            correction = propose_correction(
                lot_id=self.id,
                results=Counts(counts.tested, counts.nonconforming - 1),
                reason="The laboratory counted one meter twice.",
                inspector=self.colleague,
            )
            if story.ending == "corrected":
                confirm_correction(
                    lot_id=self.id, correction_id=correction.pk, inspector=self.inspector
                )

    def _measure(self) -> None:
        story = self.story
        for stage, failures in enumerate(story.failures, start=1):
            draw_sample(lot_id=self.id, witness_seed="3 5 1 6", inspector=self.inspector)
            if story.ending == "drawn" and stage == len(story.failures):
                return
            if stage == 1 and self.number % 2:
                replace_item(
                    lot_id=self.id,
                    identifier=self._sample(stage)[0],
                    reason="seal_broken",
                    note="Seen on removal.",
                    inspector=self.inspector,
                )
            sample = self._sample(stage)
            if story.ending in ("stopped early", "incomplete"):
                sample = sample[: len(sample) // 2]
            results = list(self._readings(sample, failures))
            record_results(lot_id=self.id, results=results, inspector=self.inspector)
        if story.ending == "incomplete":
            reason = "The rest of the sample froze in transit."
            close_lot(lot_id=self.id, reason=reason, inspector=self.inspector)

    def _sample(self, stage: int) -> list[str]:
        drawn = self.lot.drawn_items.filter(stage=stage, role=ItemRole.SAMPLE)
        return list(drawn.values_list("identifier", flat=True))

    def _readings(self, sample: list[str], failures: int) -> Iterator[ItemResult]:
        """Errors as shares of their limits. A worn meter runs slow at the lowest flow."""
        failing, points = self.random.sample(sample, failures), self.lot.rules.test_points
        for meter in sample:
            shares = [self.random.triangular(-0.9, 0.6) for _point in points]
            if meter in failing:
                shares[0] = -self.random.uniform(*(1.1, 1.4) if self.story.slightly_off else (2, 4))
            errors = {
                name: (f"{share * float(limit):.2f}",)
                for (name, limit), share in zip(points, shares, strict=True)
            }
            yield ItemResult(meter, errors_percent=errors)
