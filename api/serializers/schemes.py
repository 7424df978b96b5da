from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from api.fields import Choice, Input, List, Text, TrueOrFalse, field
from api.paging import PageQuery
from api.serializers import common
from api.serializers.common import Output
from api.serializers.plans import OptionalCriterionInput
from plancatalog.lots.models import ReplacementReason
from plancatalog.schemes.models import Scheme, SchemeState
from plancatalog.values import inputs, schemes
from plancatalog.values.schemes import SchemeRules
from plancatalog.values.tables import criterion_json


class SparesRowSerializer(Input):
    last = common.lot_size(help_text="The largest lot that gets these spares.")
    spares = common.item_count()


class TestPointSerializer(Input):
    name = field(inputs.POINT_NAME)
    limit_percent = field(inputs.LIMIT_PERCENT)


class ExtensionSerializer(Input):
    years = field(inputs.YEARS)
    limit_factor = field(inputs.LIMIT_FACTOR, required=False)


@extend_schema_field(
    {
        "oneOf": [
            {"type": "integer", "minimum": 0},
            {
                "type": "array",
                "items": {
                    "type": "object",
                    "properties": {"last": {"type": "integer"}, "spares": {"type": "integer"}},
                    "required": ["last", "spares"],
                },
            },
        ]
    }
)
class _Spares(serializers.Field[Any, Any, Any, Any]):
    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, list):
            return common.item_count().run_validation(data)
        rows = List(
            child=SparesRowSerializer(), allow_empty=False, max_length=schemes.MOST_SPARES_ROWS
        )
        return rows.run_validation(data)

    def to_representation(self, value: Any) -> Any:
        return value


class NewSchemeSerializer(OptionalCriterionInput):
    # All but the name become one value, `rules`.

    stand_in = "table"

    name = field(inputs.NAME)
    instrument = field(inputs.INSTRUMENT, required=False, allow_blank=True)
    source = field(inputs.SOURCE, required=False, allow_blank=True)
    table = Text(100, required=False, help_text="A table's name, in place of a criterion.")
    spares = _Spares(required=False, help_text="A number, or a list by lot size.")
    max_replacements_percent = field(
        inputs.MAX_REPLACEMENTS_PERCENT, required=False, allow_null=True
    )
    uncapped_reasons = List(
        child=Choice(ReplacementReason.values),
        required=False,
        max_length=len(ReplacementReason),
        help_text="Replacements for these reasons do not count towards that share.",
    )
    test_points = List(
        child=TestPointSerializer(), required=False, max_length=schemes.MOST_TEST_POINTS
    )
    same_sign_rule = TrueOrFalse(required=False)
    extensions = List(
        child=ExtensionSerializer(), required=False, max_length=schemes.MOST_EXTENSIONS
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        values = super().validate(attrs)
        if criterion := values.get("criterion"):
            values |= criterion_json(criterion)
        return {"name": values["name"], "rules": SchemeRules.from_json(values)}


class SchemeFilterSerializer(PageQuery):
    name = Text(100, required=False)
    state = Choice(SchemeState.values, required=False)


class SchemeDecisionSerializer(common.ReasonSerializer):
    digest = Text(64, required=False, help_text="If given, it must be the scheme's.")


class SchemeSerializer(Output):
    id = serializers.UUIDField()
    name = serializers.CharField()
    version = serializers.IntegerField()
    state = serializers.CharField(help_text="proposed, rejected, approved, superseded or withdrawn")
    digest = serializers.CharField()
    proposed_by = serializers.CharField(source="proposer.username")
    proposed_at = serializers.DateTimeField()
    reviewed_by = serializers.CharField(source="reviewer.username", allow_null=True)
    approved_at = serializers.DateTimeField(allow_null=True)
    ended_at = serializers.DateTimeField(allow_null=True)

    # The rules, in the fields that proposed them.
    instrument = serializers.CharField(required=False)
    source = serializers.CharField(required=False)  # type: ignore[assignment]
    table = serializers.CharField(required=False)
    lq_percent = serializers.CharField(required=False)
    risk_limit_percent = serializers.CharField(required=False)
    prior_a = serializers.CharField(required=False)
    prior_b = serializers.CharField(required=False)
    quality_percent = serializers.CharField(required=False)
    max_stages = serializers.IntegerField(required=False)
    test_cost = serializers.CharField(required=False)
    spares = _Spares(required=False)
    max_replacements_percent = serializers.CharField(required=False, allow_null=True)
    uncapped_reasons = serializers.ListField(child=serializers.CharField(), required=False)
    test_points = serializers.ListField(child=serializers.DictField(), required=False)
    same_sign_rule = serializers.BooleanField(required=False)
    extensions = serializers.ListField(child=serializers.DictField(), required=False)

    def to_representation(self, scheme: Scheme) -> dict[str, Any]:
        return super().to_representation(scheme) | dict(scheme.content)
