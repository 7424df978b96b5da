import uuid

from django.db import models
from django.db.models import F, Q

from compute import Criterion, Plan, Row
from plancatalog.accounts.models import User
from plancatalog.refusals import Refused
from plancatalog.values.tables import TableIdentity, criterion_from


class TableState(models.TextChoices):
    QUEUED = "queued"
    COMPUTING = "computing"
    FAILED = "failed"
    READY = "ready"
    REJECTED = "rejected"
    APPROVED = "approved"
    SUPERSEDED = "superseded"
    WITHDRAWN = "withdrawn"


UNFINISHED = (TableState.QUEUED, TableState.COMPUTING)
ONCE_APPROVED = (TableState.APPROVED, TableState.SUPERSEDED, TableState.WITHDRAWN)


class PlanTable(models.Model):
    """Once it has a digest, triggers refuse any change to its content."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    sequence = models.PositiveBigIntegerField(unique=True, help_text="Of its first audit entry.")
    name = models.CharField(max_length=100)
    version = models.PositiveIntegerField()
    state = models.CharField(max_length=10, choices=TableState, default=TableState.QUEUED)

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
    failure = models.TextField(blank=True)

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
        constraints = [
            models.UniqueConstraint(fields=["name", "version"], name="table_version_is_unique"),
            models.UniqueConstraint(
                fields=["name"], condition=Q(state="approved"), name="one_version_in_force"
            ),
            models.CheckConstraint(
                condition=~Q(state__in=ONCE_APPROVED)
                | Q(violations=0, violations__isnull=False, reviewer__isnull=False)
                & Q(approved_at__isnull=False)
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

    def plan_rows(self) -> list[Row]:
        return [row.as_row() for row in self.rows.all()]

    def require_state(self, *states: TableState, to: str) -> None:
        if self.state not in states:
            raise Refused(
                "wrong_state",
                f"Table {self} is {self.state}. It must be {' or '.join(states)} to be {to}.",
            )


class PlanRow(models.Model):
    table = models.ForeignKey(PlanTable, models.PROTECT, related_name="rows", db_index=False)
    first = models.PositiveIntegerField()
    last = models.PositiveIntegerField()
    plan = models.CharField(max_length=30)

    violations = models.PositiveIntegerField(null=True)
    worst_risk = models.FloatField(null=True)
    worst_lot_size = models.PositiveIntegerField(null=True)
    max_excess = models.IntegerField(null=True)
    total_excess = models.BigIntegerField(null=True)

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
    """Chart data and findings for the approver. No digest covers them, and no answer uses them."""

    table = models.OneToOneField(PlanTable, models.CASCADE, primary_key=True)
    data = models.JSONField()

    def __str__(self) -> str:
        return f"review of {self.table}"
