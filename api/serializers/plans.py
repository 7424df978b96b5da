from typing import Any

from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail

from api.errors import ErrorSerializer
from api.fields import (
    Input,
    List,
    Text,
    TimeZone,
    field,
    invalid,
    moment_to,
    with_zones,
)
from api.serializers import common
from api.serializers.common import CriterionInput, CriterionOutput, Output
from plancatalog.language import Message
from plancatalog.values import inputs

MAX_BATCH = 10_000


class OptionalCriterionInput(CriterionInput):
    # The field named by `stand_in` takes the place of the criterion and of `replaced_fields`.

    stand_in: str
    replaced_fields: tuple[str, ...] = ("max_stages", "quality_percent", "test_cost")

    lq_percent = field(inputs.LQ_PERCENT, required=False)
    max_stages = field(inputs.MAX_STAGES, required=False)
    quality_percent = field(inputs.QUALITY_PERCENT, required=False)
    test_cost = field(inputs.TEST_COST, required=False)

    def missing_or_misplaced(self, data: dict[str, Any]) -> dict[str, Any]:
        if self.stand_in not in data:
            if "lq_percent" in data:
                return {}
            missing = self.fields["lq_percent"].error_messages["required"]
            return {"lq_percent": [ErrorDetail(str(missing), "required")]}
        fault = Message("Leave this out: {field} settles it.", field=self.stand_in)
        replaced = (*common.CRITERION_FIELDS, *self.replaced_fields)
        return {name: [ErrorDetail(str(fault), "invalid")] for name in replaced if name in data}

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if "test_cost" in attrs and "quality_percent" not in attrs:
            fault = Message("test_cost counts only with quality_percent.")
            raise invalid(fault, attr="test_cost")
        if self.stand_in in attrs:
            return {k: v for k, v in attrs.items() if k not in common.CRITERION_FIELDS}
        return super().validate(attrs)


class PlanChoiceSerializer(OptionalCriterionInput):
    stand_in = "scheme"
    replaced_fields = (
        *OptionalCriterionInput.replaced_fields,
        "spares",
        "acceptance_number",
        "table",
    )

    spares = field(inputs.SPARES)
    acceptance_number = field(inputs.ACCEPTANCE_NUMBER, required=False)
    table = Text(100, required=False, help_text="A table's name.")
    scheme = Text(100, required=False, help_text="A scheme's name, in place of all other choices.")


class PlanQuerySerializer(PlanChoiceSerializer):
    lot_size = field(inputs.LOT_SIZE)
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


class PlanStageSerializer(Output):
    """All but `spares` count the earlier stages too."""

    sample_size = serializers.IntegerField()
    spares = serializers.IntegerField()
    acceptance_number = serializers.IntegerField(allow_null=True, help_text="null: cannot accept.")
    rejection_number = serializers.IntegerField()
    remaining_size = serializers.IntegerField()
    consumer_risk = serializers.FloatField(allow_null=True)


def _weighed(help_text: str) -> serializers.FloatField:
    return serializers.FloatField(required=False, help_text=f"With quality_percent: {help_text}")


class OfferSerializer(Output):
    """The sizes and the acceptance number are those of the first stage."""

    notation = serializers.CharField(help_text="(n, Ac) fixes the sample; [m, Ac] the remainder.")
    sample_size = serializers.IntegerField(help_text="Test exactly this many: no fewer, no more.")
    acceptance_number = serializers.IntegerField(
        allow_null=True, help_text="null only for a plan in stages whose first cannot accept."
    )
    remaining_size = serializers.IntegerField()
    consumer_risk = serializers.FloatField(help_text="From 0 to 1, at Ac in the worst stage.")
    table = TableIdentitySerializer()
    within_limit = serializers.BooleanField()
    stages = PlanStageSerializer(many=True)
    scheme = TableIdentitySerializer(required=False)
    prescribed_by = serializers.CharField(required=False, help_text="Under a scheme; may be empty.")
    nearest_safe_plan = serializers.CharField(
        required=False, allow_null=True, help_text="If this one is above the limit."
    )
    acceptance_probability = _weighed("the chance that such a lot is accepted.")
    expected_sample_size = _weighed("the items tested, on average.")
    expected_loss = _weighed("the items removed or rejected, on average.")
    whole_lot_risk = _weighed("the chance of accepting a whole lot at the limiting quality.")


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
