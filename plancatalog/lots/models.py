import uuid

from django.db import models
from django.db.models import F, Q

from plancatalog.accounts.models import Authority, User
from plancatalog.audit.models import Entry
from plancatalog.evidence.formats import Json, criterion_json, joined_seed, timestamp
from plancatalog.lots.fields import IdentifierField
from plancatalog.refusals import Refused
from plancatalog.tables.models import PlanTable


class LotState(models.TextChoices):
    REGISTERED = "registered"
    PLANNED = "planned"
    DRAWN = "drawn"
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    INCOMPLETE = "incomplete"
    CANCELLED = "cancelled"


YEARS = (1900, 2200)
OPEN = (LotState.REGISTERED, LotState.PLANNED, LotState.DRAWN)
DECIDED = (LotState.ACCEPTED, LotState.REJECTED)
DESCRIPTION = (
    "official_number",
    "owner",
    "instrument",
    "manufacturer",
    "model",
    "first_year",
    "last_year",
)


class Lot(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    authority = models.ForeignKey(Authority, models.PROTECT, db_index=False)
    sequence = models.PositiveBigIntegerField(help_text="Of its first audit entry.")
    state = models.CharField(max_length=10, choices=LotState, default=LotState.REGISTERED)
    registered_at = models.DateTimeField()

    reference = models.CharField(max_length=100)
    official_number = models.CharField(max_length=100, blank=True)
    owner = models.CharField(max_length=200, blank=True)
    instrument = models.CharField("kind of instrument", max_length=200, blank=True)
    manufacturer = models.CharField(max_length=200, blank=True)
    model = models.CharField(max_length=200, blank=True)
    first_year = models.PositiveSmallIntegerField(null=True, blank=True)
    last_year = models.PositiveSmallIntegerField(null=True, blank=True)
    series = models.CharField(
        max_length=64, help_text="Equal for lots whose identifiers name the same meters."
    )

    stated_size = models.PositiveIntegerField(null=True, blank=True)
    item_count = models.PositiveIntegerField(null=True)
    items_digest = models.CharField(max_length=64, blank=True)
    previous_lot = models.ForeignKey("self", models.PROTECT, null=True, related_name="next_lots")
    redraw_of = models.ManyToManyField(
        "self",
        symmetrical=False,
        related_name="+",
        help_text="Earlier lots that sampled these items in vain.",
    )

    tested = models.PositiveIntegerField(default=0)
    nonconforming = models.PositiveIntegerField(default=0)
    consumer_risk = models.FloatField(null=True, help_text="Given the results, once decided.")
    valid_until = models.DateField(null=True)
    closing_reason = models.TextField(blank=True)
    closing_entry = models.ForeignKey(Entry, models.PROTECT, null=True, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["authority", "reference"], name="reference_is_unique"),
            models.UniqueConstraint(fields=["authority", "sequence"], name="lot_order_is_unique"),
            models.CheckConstraint(
                condition=Q(nonconforming__lte=F("tested")), name="failures_were_tested"
            ),
            models.CheckConstraint(
                condition=Q(state__in=OPEN, closing_entry__isnull=True)
                | ~Q(state__in=OPEN) & Q(closing_entry__isnull=False),
                name="closed_lot_has_its_entry",
            ),
        ]
        indexes = [
            models.Index(fields=["authority", "state", "sequence"], name="lot_by_state"),
            models.Index(fields=["authority", "series"], name="lot_by_series"),
        ]

    def __str__(self) -> str:
        return self.reference

    @property
    def lot_size(self) -> int | None:
        return self.item_count or self.stated_size

    @property
    def verdict(self) -> str | None:
        return str(self.state) if self.state in DECIDED else None

    @property
    def is_drawn(self) -> bool:
        return hasattr(self, "draw")

    @property
    def testing_started(self) -> bool:
        """Stays true if a correction strikes every result out: they were seen."""
        return self.tested > 0 or self.corrections.exists()

    @property
    def description(self) -> Json:
        return {field: getattr(self, field) for field in DESCRIPTION}

    @property
    def description_for_next_period(self) -> Json:
        return self.description | {"official_number": ""}

    def pending_correction(self) -> "Correction | None":
        return self.corrections.filter(state=CorrectionState.PENDING).first()

    def require_no_pending_correction(self) -> None:
        if self.pending_correction():
            raise Refused(
                "correction_pending",
                f"Lot {self} has a correction that must first be confirmed or declined.",
            )

    def require_state(self, *states: LotState, to: str) -> None:
        if self.state not in states:
            raise Refused(
                "wrong_state",
                f"Lot {self} is {self.state}. It must be {' or '.join(states)} to {to}.",
            )


class Item(models.Model):
    """One line of a lot's list."""

    pk = models.CompositePrimaryKey("lot", "identifier")
    # No constraint: checking it for each line would cost more than the import. Lots are kept.
    lot = models.ForeignKey(
        Lot, models.DO_NOTHING, related_name="items", db_constraint=False, db_index=False
    )
    identifier = IdentifierField(max_length=64)

    class Meta:
        indexes = [models.Index(fields=["identifier"], name="item_by_identifier")]

    def __str__(self) -> str:
        return str(self.identifier)


class Application(models.Model):
    """The plan that was fixed for a lot before testing."""

    lot = models.OneToOneField(Lot, models.PROTECT, primary_key=True)
    table = models.ForeignKey(PlanTable, models.PROTECT, related_name="applications")
    notation = models.CharField(max_length=30)
    sample_size = models.PositiveIntegerField()
    acceptance_number = models.PositiveSmallIntegerField()
    spares = models.PositiveIntegerField()
    remaining_size = models.PositiveIntegerField()
    consumer_risk = models.FloatField()
    entry = models.OneToOneField(Entry, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"{self.notation} from {self.table}"

    @property
    def lot_size(self) -> int:
        return self.sample_size + self.spares + self.remaining_size

    def as_json(self) -> Json:
        return {
            **criterion_json(self.table.criterion),
            "lot_size": self.lot_size,
            "spares": self.spares,
            "notation": self.notation,
            "sample_size": self.sample_size,
            "acceptance_number": self.acceptance_number,
            "remaining_size": self.remaining_size,
            "consumer_risk": self.consumer_risk,
            "table": self.table.identity,
        }

    def with_provenance(self) -> Json:
        """The names are those of the time, as the audit entry holds them."""
        approval = self.entry.data["approval"]
        return {
            **self.as_json(),
            "table_state": self.table.state,
            "approved_by": approval["by"],
            "approved_at": approval["at"],
            "applied_by": self.entry.actor,
            "applied_at": timestamp(self.entry.at),
            "receipt": self.entry.receipt,
        }


class Draw(models.Model):
    lot = models.OneToOneField(Lot, models.PROTECT, primary_key=True)
    server_seed = models.CharField(max_length=64)
    witness_seed = models.CharField(max_length=200, blank=True)
    entry = models.OneToOneField(Entry, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"draw of {self.lot}"

    @property
    def seed(self) -> str:
        return joined_seed(self.server_seed, self.witness_seed)

    def as_json(self) -> Json:
        """The draw as it fell, before any replacement."""
        order = list(self.lot.drawn_items.values_list("identifier", flat=True))
        sample_size = self.lot.application.sample_size
        return {
            "seed": self.seed,
            "server_seed": self.server_seed,
            "witness_seed": self.witness_seed,
            "sample": order[:sample_size],
            "spares": order[sample_size:],
        }

    def replacements(self) -> list[Json]:
        """In the order in which they were made, which is that of the spares."""
        drawn = list(self.lot.drawn_items.all())
        replaced = {item.replaced_by: item for item in drawn if item.replaced_by}
        return [
            replaced[i.identifier].replacement_json() for i in drawn if i.identifier in replaced
        ]


class ItemRole(models.TextChoices):
    SAMPLE = "sample"
    SPARE = "spare"
    REPLACED = "replaced"


class ReplacementReason(models.TextChoices):
    DAMAGED = "damaged"
    SEAL_BROKEN = "seal_broken"
    NOT_FOUND = "not_found"
    INACCESSIBLE = "inaccessible"


class DrawnItem(models.Model):
    """An item that the draw took out of the lot. A spare that stands in becomes `sample`."""

    lot = models.ForeignKey(Lot, models.PROTECT, related_name="drawn_items", db_index=False)
    position = models.PositiveIntegerField()
    identifier = IdentifierField(max_length=64)
    role = models.CharField(max_length=10, choices=ItemRole)
    replaced_by = IdentifierField(max_length=64, blank=True)
    replacement_reason = models.CharField(max_length=20, choices=ReplacementReason, blank=True)
    replacement_note = models.TextField(blank=True)
    conforming = models.BooleanField(null=True)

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

    def replacement_json(self) -> Json:
        return {
            "identifier": self.identifier,
            "replacement": self.replaced_by,
            "reason": self.replacement_reason,
            "note": self.replacement_note,
        }


class CorrectionState(models.TextChoices):
    PENDING = "pending"
    CONFIRMED = "confirmed"
    DECLINED = "declined"


class Correction(models.Model):
    """Both versions of a wrong entry. `before` and `after` have the same keys."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    lot = models.ForeignKey(Lot, models.PROTECT, related_name="corrections")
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
