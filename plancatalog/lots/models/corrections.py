"""A change to a lot's results, which takes two inspectors."""

import uuid

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import User
from plancatalog.audit.models import Entry


class CorrectionState(models.TextChoices):
    PENDING = "pending", _("Pending")
    CONFIRMED = "confirmed", _("Confirmed")
    DECLINED = "declined", _("Declined")


class Correction(models.Model):
    """Both versions of a wrong entry."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    lot = models.ForeignKey("Lot", models.PROTECT, related_name="corrections")
    state = models.CharField(
        max_length=10, choices=CorrectionState, default=CorrectionState.PENDING
    )
    reason = models.TextField()
    before = models.JSONField()
    after = models.JSONField()
    proposer = models.ForeignKey(User, models.PROTECT, related_name="+")
    proposed_entry = models.OneToOneField(Entry, models.PROTECT, related_name="+")
    settled_entry = models.OneToOneField(Entry, models.PROTECT, null=True, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["lot"], condition=Q(state="pending"), name="one_pending_correction"
            )
        ]

    def __str__(self) -> str:
        return f"correction of {self.lot}"
