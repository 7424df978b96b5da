from typing import Any

from drf_spectacular.utils import extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from api.fields import (
    Choice,
    Id,
    Identifier,
    Input,
    Text,
    TimeZone,
    WholeNumber,
    moment_from,
    moment_to,
    with_zones,
)
from api.paging import PageQuery
from api.serializers import common
from api.serializers.common import Output, ReceiptSerializer
from api.serializers.plans import LotPlanSerializer, PlanSerializer
from plancatalog.lots import steps
from plancatalog.lots.models import DESCRIPTION, YEARS, Lot, LotState
from plancatalog.lots.queries import SORT_KEYS
from plancatalog.tables.models import TableState


def _optional_text(field: str) -> Text:
    length = Lot._meta.get_field(field).max_length  # type: ignore[union-attr]
    return Text(length or 0, required=False, allow_blank=True)


class NewLotSerializer(Input):
    reference = Text(100, help_text="Unique in the authority.")
    lot_size = common.lot_size(required=False, help_text="May be left to the list of items.")
    official_number = _optional_text("official_number")
    owner = _optional_text("owner")
    instrument = _optional_text("instrument")
    manufacturer = _optional_text("manufacturer")
    model = _optional_text("model")
    first_year = WholeNumber(*YEARS, required=False)
    last_year = WholeNumber(*YEARS, required=False)
    previous_lot = Id(required=False, help_text="An accepted lot whose remaining items to take.")


class DescriptionSerializer(NewLotSerializer):
    reference = Text(100, required=False, help_text="Unique in the authority.")
    first_year = WholeNumber(*YEARS, required=False, allow_null=True)
    last_year = WholeNumber(*YEARS, required=False, allow_null=True)
    lot_size = previous_lot = None  # type: ignore[assignment]


class LotFilterInput(Input):
    state = Choice(LotState.values, required=False)
    reference = Text(100, required=False)
    official_number = Text(100, required=False)
    owner = Text(200, required=False)
    instrument = Text(200, required=False)
    manufacturer = Text(200, required=False)
    identifier = Identifier(required=False, help_text="Lots that list this meter.")
    table = Id(required=False, help_text="Lots planned under the table with this id.")
    table_state = Choice(TableState.values, required=False)
    year = WholeNumber(*YEARS, required=False, help_text="Registered in this year.")
    scheme = Text(100, required=False, help_text="Lots under any version of the scheme so named.")
    campaign = Id(required=False, help_text="Lots of the campaign with this id.")
    decided = serializers.BooleanField(required=False, help_text="Accepted or rejected.")
    since = moment_from("Registered")
    until = moment_to("Registered")
    closed_since = moment_from("Decided, closed or cancelled")
    closed_until = moment_to("Decided, closed or cancelled")
    expires_before = serializers.DateField(required=False, help_text="Validity ends before this.")
    time_zone = TimeZone()

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        return with_zones(attrs)


class LotListQuerySerializer(LotFilterInput, PageQuery):
    ordering = Choice(
        [sign + key for key in SORT_KEYS for sign in ("", "-")],
        required=False,
        help_text="With a minus, downwards. By default in the order of registration.",
    )


class LotExportQuerySerializer(LotFilterInput):
    format = common.export_format()
    readable = serializers.BooleanField(
        default=False, help_text="For XLSX: headers in words, and dates and numbers as such."
    )


def _seed_hashes() -> serializers.ListField:
    return serializers.ListField(
        child=serializers.CharField(), help_text="Of each stage's server seed, if there is a list."
    )


class AppliedPlanSerializer(PlanSerializer):
    seed_hashes = _seed_hashes()
    receipt = ReceiptSerializer()


class PlanOfLotSerializer(LotPlanSerializer):
    table_state = serializers.CharField(help_text="The table's state now.")
    approved_by = serializers.CharField()
    approved_at = serializers.DateTimeField()
    applied_by = serializers.CharField()
    applied_at = serializers.DateTimeField()
    seed_hashes = _seed_hashes()
    receipt = ReceiptSerializer()


class CautionSerializer(Output):
    code = serializers.CharField(help_text="Stable, for programs.")
    detail = serializers.CharField(source="message", help_text="For people.")


class CountsSerializer(Output):
    tested = serializers.IntegerField()
    nonconforming = serializers.IntegerField()


class LotSerializer(serializers.ModelSerializer[Lot]):
    lot_size = serializers.IntegerField(allow_null=True)
    items_digest = common.Digest()
    plan = serializers.SerializerMethodField()
    verdict = serializers.CharField(allow_null=True)
    closed_at = serializers.DateTimeField(source="closing_entry.at", allow_null=True)
    closing_reason = serializers.CharField(source="why_closed", read_only=True)
    receipt = ReceiptSerializer(source="closing_entry.receipt", allow_null=True)
    cautions = CautionSerializer(many=True, help_text="Where the verdict is weaker than it looks.")
    extension_years = serializers.IntegerField(source="granted_years", allow_null=True)
    stage_counts = CountsSerializer(many=True, help_text="Each stage's own, as far as reached.")
    next_step = serializers.SerializerMethodField()
    possible_steps = serializers.SerializerMethodField()

    class Meta:
        model = Lot
        fields: tuple[str, ...] = (
            *("id", "reference", "state", *DESCRIPTION, "registered_at"),
            *("lot_size", "items_digest", "previous_lot", "redraw_of", "plan"),
            *("tested", "nonconforming", "stage_counts", "verdict", "consumer_risk"),
            *("tested_on", "extension_years", "valid_until", "closed_at", "closing_reason"),
            *("receipt", "cautions", "next_step", "possible_steps"),
        )
        read_only_fields = fields

    @extend_schema_field(PlanOfLotSerializer(allow_null=True))
    def get_plan(self, lot: Lot) -> dict[str, Any] | None:
        return lot.applied_plan.with_provenance() if lot.is_planned else None

    def get_next_step(self, lot: Lot) -> str | None:
        """items, plan, draw or results: what leads on to a verdict."""
        return steps.next_step(lot)

    def get_possible_steps(self, lot: Lot) -> list[str]:
        """The routes of the lot that its state allows, with description and next_period."""
        return [*steps.possible_steps(lot)]


class RegisteredLotSerializer(LotSerializer):
    warnings = common.warnings()

    class Meta(LotSerializer.Meta):
        fields = (*LotSerializer.Meta.fields, "warnings")


class MeterQuerySerializer(Input):
    identifier = Identifier()


@extend_schema_serializer(component_name="Stay")  # Generated clients know it by this name.
class MeterInLotSerializer(Output):
    lot = LotSerializer()
    role = serializers.CharField(
        allow_null=True, help_text="sample, spare, replaced or remaining; null without a draw."
    )
    stage = serializers.IntegerField(allow_null=True)
    conforming = serializers.BooleanField(allow_null=True)
    status = serializers.CharField()


class MeterSerializer(Output):
    identifier = serializers.CharField()
    manufacturer = serializers.CharField(source="current.lot.manufacturer")
    model = serializers.CharField(source="current.lot.model")
    status = serializers.CharField(source="current.status")
    valid_until = serializers.DateField(allow_null=True)
    history = MeterInLotSerializer(many=True, help_text="Newest first.")
