"""The draws of a lot, and the items that they took."""

from collections.abc import Sequence

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from plancatalog.audit.models import Entry
from plancatalog.evidence.digests import joined_seed
from plancatalog.lots.fields import IdentifierField
from plancatalog.lots.models.lot import Lot
from plancatalog.values.json import Json
from plancatalog.values.results import ItemResult


class StageDraw(models.Model):
    lot = models.ForeignKey(Lot, models.PROTECT, related_name="draws", db_index=False)
    stage = models.PositiveSmallIntegerField()
    server_seed = models.CharField(max_length=64)
    witness_seed = models.CharField(max_length=200, blank=True)
    entry = models.OneToOneField(Entry, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["stage"]
        constraints = [models.UniqueConstraint(fields=["lot", "stage"], name="stage_is_drawn_once")]

    def __str__(self) -> str:
        return f"draw {self.stage} of {self.lot}"

    @property
    def seed(self) -> str:
        return joined_seed(self.server_seed, self.witness_seed)

    def as_json(self, drawn: list[str]) -> Json:
        """The draw as it fell, before any replacement. `drawn` are all the lot's, in order."""
        plan = self.lot.plan
        order = drawn[plan.removed_by(self.stage - 1) : plan.removed_by(self.stage)]
        sample_size = plan.own_sample_size(self.stage)
        return {
            "seed": self.seed,
            "server_seed": self.server_seed,
            "witness_seed": self.witness_seed,
            "sample": order[:sample_size],
            "spares": order[sample_size:],
        }


class ItemRole(models.TextChoices):
    SAMPLE = "sample", _("Sample")
    SPARE = "spare", _("Spare")
    REPLACED = "replaced", _("Replaced")


class ReplacementReason(models.TextChoices):
    DAMAGED = "damaged", _("Damaged")
    SEAL_BROKEN = "seal_broken", _("Seal broken")
    NOT_FOUND = "not_found", _("Not found")
    INACCESSIBLE = "inaccessible", _("Inaccessible")


class DrawnItem(models.Model):
    """An item that the draw took out of the lot. A spare that stands in becomes `sample`."""

    lot = models.ForeignKey(Lot, models.PROTECT, related_name="drawn_items", db_index=False)
    position = models.PositiveIntegerField()
    identifier = IdentifierField(max_length=64)
    stage = models.PositiveSmallIntegerField(
        default=1, help_text="That which drew it, or for a spare that stands in, which it serves."
    )
    role = models.CharField(max_length=10, choices=ItemRole)
    replaced_by = IdentifierField(max_length=64, blank=True)
    replacement_reason = models.CharField(max_length=20, choices=ReplacementReason, blank=True)
    replacement_note = models.TextField(blank=True)
    conforming = models.BooleanField(null=True)
    measurement = models.JSONField(
        null=True, help_text="What the laboratory gave, where `conforming` is derived from it."
    )

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["lot", "position"], name="position_is_unique"),
            models.UniqueConstraint(fields=["lot", "identifier"], name="item_is_drawn_once"),
            models.CheckConstraint(
                condition=Q(conforming__isnull=True) | Q(role="sample"),
                name="only_the_sample_has_results",
            ),
        ]

    def __str__(self) -> str:
        return str(self.identifier)

    @property
    def result(self) -> ItemResult:
        """As it was given."""
        if self.measurement:
            return ItemResult.from_measurement(self.identifier, self.measurement)
        return ItemResult(self.identifier, self.conforming)

    def enter(self, result: ItemResult) -> None:
        self.conforming = result.conforming
        self.measurement = result.measurement_json() if result.is_measured else None

    def replacement_json(self) -> Json:
        return {
            "identifier": self.identifier,
            "replacement": self.replaced_by,
            "reason": self.replacement_reason,
            "note": self.replacement_note,
        }


def replaced_among(drawn: Sequence[DrawnItem]) -> list[DrawnItem]:
    """In the order in which they were replaced, which is that of the spares."""
    replaced = {item.replaced_by: item for item in drawn if item.replaced_by}
    return [replaced[spare.identifier] for spare in drawn if spare.identifier in replaced]
