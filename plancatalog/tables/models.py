import uuid

from django.db import models
from django.db.models import F, Q
from django.utils.translation import gettext_lazy as _

from compute import Criterion, Plan, Row
from plancatalog.accounts.models import User
from plancatalog.language import Message
from plancatalog.tables.failures import failure_in_words
from plancatalog.values.refusals import Refused
from plancatalog.values.tables import TableIdentity, criterion_from
from plancatalog.values.terms import TABLE_STATES


class TableState(models.TextChoices):
    QUEUED = "queued", _("Queued")
    COMPUTING = "computing", _("Computing")
    FAILED = "failed", _("Failed")
    READY = "ready", _("Ready")
    REJECTED = "rejected", _("Rejected")
    APPROVED = "approved", _("Approved")
    SUPERSEDED = "superseded", _("Superseded")
    WITHDRAWN = "withdrawn", _("Withdrawn")


UNFINISHED = (TableState.QUEUED, TableState.COMPUTING)
ONCE_APPROVED = (TableState.APPROVED, TableState.SUPERSEDED, TableState.WITHDRAWN)


class PlanTable(models.Model):
    """Once it has a digest, triggers refuse any change to its content."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    sequence = models.PositiveBigIntegerField(
        unique=True, help_text="The number of the audit entry that proposed this table."
    )
    name = models.CharField(max_length=100)
    version = models.PositiveIntegerField()
    state = models.CharField(
        _("state"), max_length=10, choices=TableState, default=TableState.QUEUED
    )
    prescribed_by = models.TextField(
        blank=True,
        default="",
        help_text="The rule that lays these plans down. Empty for an ordinary table.",
    )

    lq_percent = models.DecimalField("LQ (%)", max_digits=6, decimal_places=4)
    risk_limit_percent = models.DecimalField("risk limit (%)", max_digits=6, decimal_places=4)
    prior_a = models.DecimalField(max_digits=11, decimal_places=4)
    prior_b = models.DecimalField(max_digits=11, decimal_places=4)
    first = models.PositiveIntegerField("first lot size")
    last = models.PositiveIntegerField("last lot size")
    options = models.JSONField(null=True, help_text="For `tabulate`; null if rows were supplied.")

    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField()

    progress = models.FloatField(default=0)
    attempts = models.PositiveSmallIntegerField(default=0)
    heartbeat_at = models.DateTimeField(help_text="When the job was last sent or heard of.")
    failure_reason = models.TextField(blank=True)
    failure_values = models.JSONField(null=True)

    digest = models.CharField(max_length=64, blank=True)
    engine_version = models.CharField(max_length=20, blank=True)
    violations = models.PositiveIntegerField(null=True)
    check_result = models.JSONField(null=True)

    reviewer = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    review_reason = models.TextField(blank=True)
    approved_at = models.DateTimeField(null=True)
    ended_at = models.DateTimeField(null=True, help_text="When superseded or withdrawn.")
    withdrawal_reason = models.TextField(blank=True)

    class Meta:
        verbose_name = _("table")
        verbose_name_plural = _("tables")
        constraints = [
            models.UniqueConstraint(fields=["name", "version"], name="table_version_is_unique"),
            models.UniqueConstraint(
                fields=["name"], condition=Q(state="approved"), name="one_version_in_force"
            ),
            models.CheckConstraint(
                condition=~Q(state__in=ONCE_APPROVED)
                | (Q(violations=0) | ~Q(prescribed_by=""))
                & Q(violations__isnull=False, reviewer__isnull=False, approved_at__isnull=False)
                & ~Q(reviewer=F("author")),
                name="approved_if_sound_by_second_person",
            ),
        ]
        indexes = [
            models.Index(
                fields=["lq_percent", "risk_limit_percent", "prior_a", "prior_b"],
                name="table_by_criterion",
            )
        ]

    def __str__(self) -> str:
        return f"{self.name} v{self.version}"

    @property
    def criterion(self) -> Criterion:
        return criterion_from(vars(self))

    @property
    def identity(self) -> TableIdentity:
        return {
            "id": str(self.pk),
            "name": self.name,
            "version": self.version,
            "digest": self.digest,
        }

    @property
    def failure(self) -> Message | str:
        """Empty unless the job failed."""
        return failure_in_words(self.failure_reason, self.failure_values)

    def plan_rows(self) -> list[Row]:
        return [row.as_row() for row in self.rows.all()]

    def require_state(self, *states: TableState, otherwise: Message) -> None:
        """`otherwise` gets the `table` and its `state`."""
        if self.state not in states:
            refusal = otherwise.with_values(table=self, state=TABLE_STATES[self.state])
            raise Refused("wrong_state", refusal)


class PlanRow(models.Model):
    table = models.ForeignKey(PlanTable, models.PROTECT, related_name="rows", db_index=False)
    first = models.PositiveIntegerField()
    last = models.PositiveIntegerField()
    plan = models.CharField(max_length=200)

    violations = models.PositiveIntegerField(null=True)
    worst_risk = models.FloatField(null=True)
    worst_lot_size = models.PositiveIntegerField(null=True)
    max_excess = models.IntegerField(null=True)
    total_excess = models.BigIntegerField(null=True)
    # Release 1.0.0 did not work these out.
    worst_stage = models.PositiveSmallIntegerField(null=True)
    stage_risks = models.JSONField(null=True)
    worst_whole_lot_risk = models.FloatField(null=True)
    worst_whole_lot_size = models.PositiveIntegerField(null=True)

    class Meta:
        ordering = ["first"]
        constraints = [
            models.UniqueConstraint(fields=["table", "first"], name="row_start_is_unique"),
            models.CheckConstraint(condition=Q(first__lte=F("last")), name="row_is_not_empty"),
        ]

    def __str__(self) -> str:
        return f"{self.first}–{self.last}: {self.plan}"

    def as_row(self) -> Row:
        return Row(self.first, self.last, Plan.parse(self.plan))


class Review(models.Model):
    """Figures for the approver's page. No digest covers them, and no answer uses them."""

    table = models.OneToOneField(PlanTable, models.CASCADE, primary_key=True)
    data = models.JSONField()

    def __str__(self) -> str:
        return f"review of {self.table}"
