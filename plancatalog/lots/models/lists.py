"""The meters that a lot lists, and the other lots that list them too."""

from django.db import models

from plancatalog.lots.fields import BareNumber, IdentifierField
from plancatalog.lots.models.lot import Lot


class Item(models.Model):
    """One line of a lot's list."""

    pk = models.CompositePrimaryKey("lot", "identifier")
    # No constraint: checking it for each line would cost more than the import. Lots are kept.
    lot = models.ForeignKey(
        Lot, models.DO_NOTHING, related_name="items", db_constraint=False, db_index=False
    )
    identifier = IdentifierField(max_length=64)

    class Meta:
        indexes = [models.Index(BareNumber("identifier"), name="item_by_bare_number")]

    def __str__(self) -> str:
        return str(self.identifier)


class Overlap(models.Model):
    """Two lots whose lists hold the same meters, or may. Each pair is stored both ways round."""

    lot = models.ForeignKey(Lot, models.PROTECT, related_name="overlaps", db_index=False)
    other = models.ForeignKey(Lot, models.PROTECT, related_name="+")
    is_certain = models.BooleanField(help_text="The same type of meter and the same identifier.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["lot", "other"], name="overlap_is_unique")]

    def __str__(self) -> str:
        return f"overlap of {self.lot} with {self.other}"
