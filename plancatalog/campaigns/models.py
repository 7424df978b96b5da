import uuid

from django.db import models
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Authority, User
from plancatalog.lots.models import Lot


class Campaign(models.Model):
    """Its lots are `Lot.objects.filter(campaigns=campaign)`."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    authority = models.ForeignKey(Authority, models.PROTECT, db_index=False)
    sequence = models.PositiveBigIntegerField(
        help_text="The sequence number of the audit entry that started it."
    )
    name = models.CharField(max_length=100)
    scheme = models.CharField(
        max_length=100, help_text="A name. Each lot gets the version in force when it is planned."
    )
    started_at = models.DateTimeField()
    lots = models.ManyToManyField(Lot, through="Member", related_name="campaigns")
    job_count = models.PositiveIntegerField(
        default=0, help_text="How many jobs were queued since it last had none."
    )
    heartbeat_at = models.DateTimeField(help_text="When a job was last queued or worked on.")

    class Meta:
        verbose_name, verbose_name_plural = _("campaign"), _("campaigns")
        constraints = [
            models.UniqueConstraint(fields=["authority", "name"], name="campaign_name_is_unique")
        ]

    def __str__(self) -> str:
        return self.name


class Member(models.Model):
    """A lot's place in a campaign. It has no lot until that is registered, which may be refused."""

    campaign = models.ForeignKey(Campaign, models.PROTECT, related_name="members", db_index=False)
    reference = models.CharField(max_length=100)
    lot = models.ForeignKey(Lot, models.PROTECT, null=True, related_name="+")
    errors = models.JSONField(default=list, help_text="Why its last step was refused.")
    warnings = models.JSONField(default=list, help_text="What its steps have warned of.")
    noted_after = models.PositiveBigIntegerField(
        default=0,
        help_text="The log's length then. A later entry of the lot outdates them.",
    )

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["campaign", "reference"], name="member_is_unique")
        ]

    def __str__(self) -> str:
        return self.reference


class Job(models.Model):
    """One step for one lot. The transaction that takes the step deletes its job."""

    campaign = models.ForeignKey(Campaign, models.PROTECT, related_name="jobs", db_index=False)
    member = models.ForeignKey(Member, models.PROTECT, related_name="jobs")
    step = models.CharField(max_length=20)
    values = models.JSONField(default=dict)
    inspector = models.ForeignKey(User, models.PROTECT, related_name="+", db_index=False)
    restarts = models.PositiveSmallIntegerField(default=0)

    class Meta:
        indexes = [models.Index(fields=["campaign", "id"], name="job_in_order")]

    def __str__(self) -> str:
        return f"{self.step} of {self.member}"
