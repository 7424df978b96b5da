from typing import Any

from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema_field
from rest_framework import serializers

from api.errors import ErrorSerializer
from api.fields import Input, List, Text, TimeZone, moment_to, with_zones
from api.serializers import common
from api.serializers.common import CriterionInput, CriterionOutput, Output

MAX_BATCH = 10_000


class PlanChoiceSerializer(CriterionInput):
    spares = common.item_count(default=0, help_text="They leave the lot whether used or not.")
    acceptance_number = common.acceptance_number(required=False)
    table = Text(100, required=False, help_text="A table's name.")


class PlanQuerySerializer(PlanChoiceSerializer):
    lot_size = common.lot_size()
    as_of = moment_to("Answer from the catalogue as it stood")
    time_zone = TimeZone()

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        return super().validate(with_zones(attrs))


@extend_schema_field(PlanQuerySerializer)
class _UncheckedQuery(serializers.Field[Any, Any, Any, Any]):
    """Checked later, so that one bad lot does not fail the batch."""

    def to_internal_value(self, data: Any) -> Any:
        return data


class BatchSerializer(Input):
    lots = List(child=_UncheckedQuery(allow_null=True), max_length=MAX_BATCH)


class TableIdentitySerializer(Output):
    id = serializers.UUIDField()
    name = serializers.CharField()
    version = serializers.IntegerField()
    digest = serializers.CharField()


class OfferSerializer(Output):
    notation = serializers.CharField(help_text="(n, Ac) fixes the sample; [m, Ac] the remainder.")
    sample_size = serializers.IntegerField(help_text="Test exactly this many: no fewer, no more.")
    acceptance_number = serializers.IntegerField()
    remaining_size = serializers.IntegerField()
    consumer_risk = serializers.FloatField(help_text="From 0 to 1, if Ac items fail.")
    table = TableIdentitySerializer()


class LotPlanSerializer(CriterionOutput, OfferSerializer):
    lot_size = serializers.IntegerField()
    spares = serializers.IntegerField()


class PlanSerializer(LotPlanSerializer):
    alternatives = OfferSerializer(many=True)


@extend_schema_field(
    PolymorphicProxySerializer(
        "PlanOrError", [PlanSerializer, ErrorSerializer], resource_type_field_name=None
    )
)
class _PlanOrError(serializers.DictField):
    pass


class BatchAnswerSerializer(Output):
    results = serializers.ListField(child=_PlanOrError())
