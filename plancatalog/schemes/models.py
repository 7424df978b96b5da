import uuid
from functools import cached_property

from django.db import models
from django.db.models import F, Q
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Authority, User
from plancatalog.values.plans import SchemeIdentity
from plancatalog.values.schemes import SchemeRules


class SchemeState(models.TextChoices):
    PROPOSED = "proposed", _("Proposed")
    REJECTED = "rejected", _("Rejected")
    APPROVED = "approved", _("Approved")
    SUPERSEDED = "superseded", _("Superseded")
    WITHDRAWN = "withdrawn", _("Withdrawn")


class Scheme(models.Model):
    """One version. Triggers refuse any change to its content."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    authority = models.ForeignKey(Authority, models.PROTECT, db_index=False)
    sequence = models.PositiveBigIntegerField(
        help_text="The sequence number of the audit entry that proposed it."
    )
    name = models.CharField(max_length=100)
    version = models.PositiveIntegerField()
    state = models.CharField(
        _("state"), max_length=10, choices=SchemeState, default=SchemeState.PROPOSED
    )
    content = models.JSONField()
    digest = models.CharField(max_length=64)

    proposer = models.ForeignKey(User, models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField()
    reviewer = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    approved_at = models.DateTimeField(null=True)
    ended_at = models.DateTimeField(null=True, help_text="When superseded or withdrawn.")

    class Meta:
        verbose_name, verbose_name_plural = _("scheme"), _("schemes")
        constraints = [
            models.UniqueConstraint(
                fields=["authority", "name", "version"], name="scheme_version_is_unique"
            ),
            models.UniqueConstraint(
                fields=["authority", "name"],
                condition=Q(state="approved"),
                name="one_scheme_version_in_force",
            ),
            models.CheckConstraint(
                condition=Q(state__in=["proposed", "rejected"])
                | Q(reviewer__isnull=False, approved_at__isnull=False) & ~Q(reviewer=F("proposer")),
                name="scheme_approved_by_second_person",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.name} v{self.version}"

    @cached_property
    def rules(self) -> SchemeRules:
        return SchemeRules.from_json(self.content)

    @property
    def identity(self) -> SchemeIdentity:
        return SchemeIdentity(
            id=str(self.pk), name=self.name, version=self.version, digest=self.digest
        )
