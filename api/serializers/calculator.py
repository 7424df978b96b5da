from typing import Any

from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from api.fields import ExactDecimal, Input, List, one_form_of
from api.serializers import common
from api.serializers.common import CriterionInput, Output
from api.serializers.tables import (
    CheckSerializer,
    RowInputSerializer,
    RowSerializer,
    TabulationInput,
    ranges,
)
from compute import limits


def _quality() -> ExactDecimal:
    return ExactDecimal(limits.QUALITY_PERCENT, "lot's true quality in percent", required=False)


def _rows(**options: Any) -> serializers.ListField:
    most = limits.MAX_ROWS.most
    return List(child=RowInputSerializer(), max_length=most, **options)


class Calculated(Output):
    approved = serializers.BooleanField(help_text="Always false: nobody has approved this.")
    engine_version = serializers.CharField()


class RiskQuestionSerializer(CriterionInput):
    lot_size = common.lot_size()
    sample_size = common.item_count(1)
    nonconforming = common.item_count(default=0)
    spares = common.item_count(default=0)


class RiskSerializer(Calculated):
    consumer_risk = serializers.FloatField(help_text="That the remaining lot is bad.")
    within_limit = serializers.BooleanField()
    remaining_size = serializers.IntegerField()
    whole_lot_risk = serializers.FloatField(
        allow_null=True,
        help_text="ISO 2859-2's consumer's risk with Ac = nonconforming, if that is a plan.",
    )


class DesignQuestionSerializer(CriterionInput):
    lot_size = common.lot_size()
    spares = common.item_count(default=0)
    acceptance_number = common.acceptance_number(required=False)
    quality_percent = _quality()
    acceptance_percent = ExactDecimal(
        limits.ACCEPTANCE_PERCENT, "wanted acceptance at that quality (default 95)", required=False
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, ("acceptance_number",), ("quality_percent",), required=False)
        if "acceptance_percent" in attrs and "quality_percent" not in attrs:
            raise ValidationError({"quality_percent": ["Give it with acceptance_percent."]})
        return super().validate(attrs)


class DesignSerializer(Calculated):
    """All null if there is no such plan."""

    notation = serializers.CharField(allow_null=True)
    sample_size = serializers.IntegerField(allow_null=True)
    acceptance_number = serializers.IntegerField(allow_null=True)
    remaining_size = serializers.IntegerField(allow_null=True)
    consumer_risk = serializers.FloatField(allow_null=True)


class TableQuestionSerializer(TabulationInput):
    first = common.table_lot_size()
    last = common.table_lot_size()


class CalculatedTableSerializer(Calculated):
    rows = RowInputSerializer(many=True)
    gaps = ranges("Lot sizes that have no plan.")
    total_excess = serializers.IntegerField()
    max_excess = serializers.IntegerField()


class CheckQuestionSerializer(CriterionInput):
    rows = _rows()


class CalculatedCheckSerializer(Calculated, CheckSerializer):
    rows = RowSerializer(many=True)


class CurveQuestionSerializer(Input):
    lot_size = common.lot_size()
    sample_size = common.item_count(1)
    acceptance_number = common.acceptance_number(default=0)
    quality_percent = _quality()


class CurvePointSerializer(Output):
    nonconforming = serializers.IntegerField()
    quality_percent = serializers.FloatField()
    acceptance_probability = serializers.FloatField()


class CurveSerializer(Calculated):
    points = CurvePointSerializer(many=True)
    acceptance_probability = serializers.FloatField(
        required=False, help_text="At quality_percent, if that was given."
    )


class SensitivityQuestionSerializer(CriterionInput):
    remaining_size = common.item_count(1, required=False, help_text="The m of a plan [m, Ac].")
    acceptance_number = common.acceptance_number(required=False)
    rows = _rows(required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, ("remaining_size",), ("rows",))
        one_form_of(attrs, ("rows",), ("acceptance_number",), required=False)
        return super().validate(attrs)


class RowMarginSerializer(Output):
    first = serializers.IntegerField()
    last = serializers.IntegerField()
    plan = serializers.CharField()
    greatest_a = serializers.CharField(allow_null=True, help_text="null if the row fails already.")
    least_b = serializers.CharField(allow_null=True)


class SensitivitySerializer(Calculated):
    least_lot_size = serializers.IntegerField(required=False, allow_null=True)
    rows = RowMarginSerializer(many=True, required=False)
