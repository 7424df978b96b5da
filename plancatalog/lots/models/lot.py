"""A lot, and the plan that was fixed for it."""

import uuid
from functools import cached_property
from typing import cast

from django.db import models
from django.db.models import F, Q
from django.db.models.functions import Coalesce
from django.utils.translation import gettext_lazy as _

from compute import LotStage
from plancatalog.accounts.models import Authority
from plancatalog.audit.models import Entry
from plancatalog.language import Message
from plancatalog.lots.models.corrections import Correction, CorrectionState
from plancatalog.schemes.models import Scheme, SchemeState
from plancatalog.tables.models import PlanTable
from plancatalog.values import terms
from plancatalog.values.cautions import Caution, Circumstances
from plancatalog.values.json import Json, timestamp
from plancatalog.values.plans import Decision, SamplingPlan, Verdict
from plancatalog.values.results import Counts
from plancatalog.values.schemes import NO_SCHEME, SchemeRules


class LotState(models.TextChoices):
    REGISTERED = "registered", _("Registered")
    PLANNED = "planned", _("Planned")
    DRAWN = "drawn", _("Drawn")
    ACCEPTED = "accepted", _("Accepted")
    REJECTED = "rejected", _("Rejected")
    INCOMPLETE = "incomplete", _("Incomplete")
    CANCELLED = "cancelled", _("Cancelled")


YEARS = (1900, 2200)
OPEN = (LotState.REGISTERED, LotState.PLANNED, LotState.DRAWN)
DECIDED = (LotState.ACCEPTED, LotState.REJECTED)
SIZE = Coalesce("item_count", "stated_size", 0)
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
    sequence = models.PositiveBigIntegerField(
        help_text="The sequence number of the audit entry that registered this lot."
    )
    list_sequence = models.PositiveBigIntegerField(
        help_text="That of the entry that gave it its present list, or else registered it. "
        "It puts a meter's lots in order."
    )
    state = models.CharField(
        _("state"), max_length=10, choices=LotState, default=LotState.REGISTERED
    )
    registered_at = models.DateTimeField()

    reference = models.CharField(_("reference"), max_length=100)
    official_number = models.CharField(_("official number"), max_length=100, blank=True)
    owner = models.CharField(_("owner"), max_length=200, blank=True)
    instrument = models.CharField(_("kind of instrument"), max_length=200, blank=True)
    manufacturer = models.CharField(_("manufacturer"), max_length=200, blank=True)
    model = models.CharField(_("model"), max_length=200, blank=True)
    first_year = models.PositiveSmallIntegerField(null=True, blank=True)
    last_year = models.PositiveSmallIntegerField(null=True, blank=True)
    meter_type = models.CharField(
        max_length=64, help_text="Equal for lots whose identifiers name the same meters."
    )
    official_key = models.CharField(
        max_length=64, blank=True, help_text="Equal for all spellings of an official number."
    )
    search_text = models.TextField(
        default="", help_text="Its texts in one, casefolded: six columns are too slow to search."
    )

    stated_size = models.PositiveIntegerField(null=True, blank=True)
    item_count = models.PositiveIntegerField(null=True)
    items_digest = models.CharField(max_length=64, blank=True)
    previous_lot = models.ForeignKey("self", models.PROTECT, null=True, related_name="next_lots")
    redraw_of = models.ManyToManyField(
        "self",
        symmetrical=False,
        related_name="+",
        help_text="Other lots that had a sample of these items, and no acceptance.",
    )
    replaced_elsewhere = models.PositiveIntegerField(
        default=0, help_text="How many of its items an earlier lot had to replace."
    )

    drawn_stages = models.PositiveSmallIntegerField(default=0)
    tested_stages = models.PositiveSmallIntegerField(
        default=0, help_text="The last stage that ever had a result, even one that was struck out."
    )
    stage_figures = models.JSONField(
        default=list, help_text="For each stage reached: its own counts, and its replacements."
    )
    tested = models.PositiveIntegerField(default=0)
    nonconforming = models.PositiveIntegerField(default=0)
    consumer_risk = models.FloatField(null=True, help_text="Given the results, once decided.")
    tested_on = models.DateField(null=True, help_text="The day of the last test, if it is known.")
    extension_years = models.PositiveSmallIntegerField(
        null=True, help_text="Of the scheme's extension whose limits the counts are for."
    )
    valid_until = models.DateField(null=True)
    closing_reason = models.TextField(blank=True)
    closing_entry = models.ForeignKey(Entry, models.PROTECT, null=True, related_name="+")

    class Meta:
        verbose_name, verbose_name_plural = _("lot"), _("lots")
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
            models.Index(fields=["authority", "official_key"], name="lot_by_official_key"),
            # For the list's filters, and each of its orders.
            *(
                models.Index(fields=["authority", field, "sequence"], name=f"lot_by_{field}")
                for field in ("owner", "instrument", "manufacturer", "model", "valid_until")
            ),
            models.Index(F("authority"), SIZE, F("sequence"), name="lot_by_size"),
            models.Index(fields=["authority", "registered_at"], name="lot_by_registered_at"),
        ]

    def __str__(self) -> str:
        return self.reference

    @property
    def lot_size(self) -> int | None:
        return self.item_count or self.stated_size

    @property
    def verdict(self) -> Verdict | None:
        return cast(Verdict, str(self.state)) if self.state in DECIDED else None

    @property
    def is_planned(self) -> bool:
        return self.state != LotState.REGISTERED and hasattr(self, "applied_plan")

    @property
    def plan(self) -> SamplingPlan:
        return self.applied_plan.plan

    @property
    def scheme(self) -> Scheme | None:
        return self.applied_plan.scheme if self.is_planned else None

    @property
    def rules(self) -> SchemeRules:
        return self.scheme.rules if self.scheme else NO_SCHEME

    @property
    def most_replacements(self) -> int | None:
        """In its present stage."""
        return self.rules.most_replacements(self.plan.own_sample_size(self.stage))

    @property
    def granted_years(self) -> int | None:
        return self.extension_years if self.state == LotState.ACCEPTED else None

    @property
    def counts(self) -> Counts:
        return Counts(self.tested, self.nonconforming)

    @property
    def stage_counts(self) -> list[Counts]:
        return [Counts(each["tested"], each["nonconforming"]) for each in self.stage_figures]

    @property
    def replacement_counts(self) -> list[int]:
        return [each["replaced"] for each in self.stage_figures]

    def set_stage_counts(self, stage: int, counts: Counts) -> None:
        """Also for the stage that has just been reached."""
        if stage > len(self.stage_figures):
            self.stage_figures.append({"replaced": 0})
        self.stage_figures[stage - 1] |= vars(counts)
        total = Counts.total(self.stage_counts)
        self.tested, self.nonconforming = total.tested, total.nonconforming

    @property
    def stage(self) -> int:
        """The last one that was drawn, or that has counts."""
        return len(self.stage_figures) or 1

    @property
    def decision(self) -> Decision:
        return self.plan.decide(self.stage_counts)

    @property
    def is_drawn(self) -> bool:
        return self.drawn_stages > 0

    @property
    def testing_started(self) -> bool:
        """Stays true if a correction strikes every result out: they were seen."""
        return self.tested_stages > 0

    @property
    def description(self) -> Json:
        return {field: getattr(self, field) for field in DESCRIPTION}

    @property
    def description_for_next_period(self) -> Json:
        return self.description | {"official_number": ""}

    @property
    def pending_correction(self) -> Correction | None:
        return self.corrections.filter(state=CorrectionState.PENDING).first()

    @cached_property
    def has_pending_correction(self) -> bool:
        return self.pending_correction is not None

    @property
    def why_closed(self) -> Message | str:
        """The inspector's reason, or the service's own."""
        if self.state == LotState.INCOMPLETE and self.closing_entry and not self.closing_reason:
            return terms.CLOSING_CAUSES[self.closing_entry.data["cause"]]
        return self.closing_reason

    def cautions(self) -> list[Caution]:
        circumstances = Circumstances(
            plan=self.plan if self.is_planned else None,
            is_listed=bool(self.items_digest),
            is_drawn=self.is_drawn,
            is_decided=self.verdict is not None,
            accepted_at_risk=self.consumer_risk if self.verdict == "accepted" else None,
            tested=self.tested,
            is_flagged=self.redraw_of.exists(),
            has_pending_correction=self.has_pending_correction,
            replacements=self.replacement_counts,
            replaced_elsewhere=self.replaced_elsewhere,
            instrument=self.instrument,
            rules=self.rules,
            scheme_is_withdrawn=bool(self.scheme and self.scheme.state == SchemeState.WITHDRAWN),
        )
        return list(circumstances.cautions())


class AppliedPlan(models.Model):
    """The plan that was fixed for a lot before testing."""

    lot = models.OneToOneField(Lot, models.PROTECT, primary_key=True, related_name="applied_plan")
    table = models.ForeignKey(PlanTable, models.PROTECT, related_name="applied_plans")
    scheme = models.ForeignKey(Scheme, models.PROTECT, null=True, related_name="applied_plans")
    notation = models.TextField()
    stages = models.JSONField()
    server_seeds = models.JSONField(
        default=list, help_text="One for each stage, and secret until that stage is drawn."
    )
    entry = models.OneToOneField(Entry, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"{self.notation} · {self.table}"

    @cached_property
    def plan(self) -> SamplingPlan:
        stages = tuple(LotStage(**stage) for stage in self.stages)
        return SamplingPlan(
            criterion=self.table.criterion,
            table=self.table.identity,
            notation=self.notation,
            lot_size=stages[0].sample_size + stages[0].spares + stages[0].remaining_size,
            stages=stages,
            scheme=self.scheme.identity if self.scheme else None,
            prescribed_by=self.table.prescribed_by,
        )

    def with_provenance(self) -> Json:
        """The names are those of the time, as the audit entry holds them."""
        approval = self.entry.data["approval"]
        return {
            **self.plan.request_json(),
            **self.plan.offer_json(),
            "seed_hashes": self.entry.data.get("seed_hashes", []),
            "table_state": self.table.state,
            "approved_by": approval["by"],
            "approved_at": approval["at"],
            "applied_by": self.entry.actor,
            "applied_at": timestamp(self.entry.at),
            "receipt": self.entry.receipt,
        }
