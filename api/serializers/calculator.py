from typing import Any

from rest_framework import serializers

from api.fields import (
    ExactDecimal,
    Input,
    List,
    Text,
    field,
    invalid,
    one_form_of,
    whole_number,
)
from api.serializers import common
from api.serializers.common import CriterionInput, Output
from api.serializers.tables import (
    CheckSerializer,
    LossInput,
    RowInputSerializer,
    RowSerializer,
    TabulationInput,
    ranges,
)
from compute import limits
from compute.table_request import LOSS_OPTIONS
from plancatalog.language import Message
from plancatalog.values import inputs


def _plan(**options: Any) -> Text:
    return Text(200, help_text="Such as (82, 3) or (31, 0/5) (113, 4/5).", **options)


def _figure(help_text: str, **options: Any) -> serializers.FloatField:
    return serializers.FloatField(allow_null=True, help_text=help_text, **options)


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


class DesignQuestionSerializer(CriterionInput, LossInput):
    lot_size = common.lot_size()
    spares = common.item_count(default=0)
    acceptance_number = whole_number(limits.ACCEPTANCE_NUMBER, required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, ("acceptance_number",), ("quality_percent",), required=False)
        for name in LOSS_OPTIONS:
            if name in attrs and "quality_percent" not in attrs:
                raise invalid(Message("Give it with {name}.", name=name), attr="quality_percent")
        return super().validate(attrs)


class CalculatedStageSerializer(Output):
    """All but `spares` count the earlier stages too."""

    sample_size = serializers.IntegerField()
    spares = serializers.IntegerField()
    acceptance_number = serializers.IntegerField(allow_null=True)
    rejection_number = serializers.IntegerField()
    remaining_size = serializers.IntegerField()
    consumer_risk = _figure("null, like acceptance_number, if the stage cannot accept.")


class DesignSerializer(Calculated):
    """All null if there is no such plan. Sizes and the acceptance number are the first stage's."""

    notation = serializers.CharField(allow_null=True)
    sample_size = serializers.IntegerField(allow_null=True)
    acceptance_number = serializers.IntegerField(allow_null=True)
    spares = serializers.IntegerField(allow_null=True)
    remaining_size = serializers.IntegerField(allow_null=True)
    consumer_risk = _figure("That the remaining lot is bad, at the worst stage.")
    within_limit = serializers.BooleanField(allow_null=True)
    whole_lot_risk = _figure("That a lot at the limiting quality is accepted.")
    acceptance_probability = _figure("At quality_percent; null without it.")
    expected_sample_size = _figure("Likewise.")
    expected_loss = _figure("Likewise: test_cost × the items removed, plus the items rejected.")
    stages = CalculatedStageSerializer(many=True, allow_null=True)


class AssessQuestionSerializer(CriterionInput):
    plan = _plan()
    lot_size = common.lot_size()
    spares = common.item_count(required=False, help_text="Drawn with the first stage.")
    stage_spares = List(
        child=common.item_count(),
        max_length=limits.STAGES.most,
        required=False,
        help_text="In place of spares: each stage's own.",
    )
    quality_percent = field(inputs.QUALITY_PERCENT, required=False)
    test_cost = field(inputs.TEST_COST, required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, ("spares",), ("stage_spares",), required=False)
        if "stage_spares" in attrs:
            attrs["spares"] = attrs.pop("stage_spares")
        return super().validate(attrs)


class TableQuestionSerializer(TabulationInput):
    first = whole_number(limits.TABLE_LOT_SIZE)
    last = whole_number(limits.TABLE_LOT_SIZE)


class CalculatedTableSerializer(Calculated):
    rows = RowInputSerializer(many=True)
    gaps = ranges("Lot sizes that have no plan.")
    total_excess = serializers.IntegerField()
    max_excess = serializers.IntegerField()
    mean_loss = _figure("The expected loss at quality_percent, over the rows' lot sizes.")


class CheckQuestionSerializer(CriterionInput):
    rows = _rows()


class CalculatedCheckSerializer(Calculated, CheckSerializer):
    rows = RowSerializer(many=True)


class CurveQuestionSerializer(Input):
    lot_size = common.lot_size()
    sample_size = common.item_count(1, required=False)
    acceptance_number = whole_number(
        limits.ACCEPTANCE_NUMBER, required=False, help_text="Default 0."
    )
    plan = _plan(required=False)
    spares = common.item_count(required=False)
    test_cost = field(inputs.TEST_COST, required=False)
    quality_percent = field(inputs.QUALITY_PERCENT, required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, ("sample_size",), ("plan",))
        one_form_of(attrs, ("plan",), ("acceptance_number",), required=False)
        for name in "spares", "test_cost":
            one_form_of(attrs, ("sample_size",), (name,), required=False)
        return attrs


class CurvePointSerializer(Output):
    nonconforming = serializers.IntegerField()
    quality_percent = serializers.FloatField()
    acceptance_probability = serializers.FloatField()
    expected_sample_size = serializers.FloatField(required=False, help_text="If plan was given.")
    expected_loss = serializers.FloatField(required=False, help_text="If plan was given.")


class CurveSerializer(Calculated):
    points = CurvePointSerializer(many=True)
    acceptance_probability = serializers.FloatField(
        required=False, help_text="At quality_percent, if that was given."
    )
    expected_sample_size = serializers.FloatField(required=False, help_text="Likewise, for plan.")
    expected_loss = serializers.FloatField(required=False, help_text="Likewise, for plan.")


class SensitivityQuestionSerializer(CriterionInput):
    remaining_size = common.item_count(1, required=False, help_text="The m of a plan [m, Ac].")
    acceptance_number = whole_number(limits.ACCEPTANCE_NUMBER, required=False)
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


class PriorQuestionSerializer(Input):
    tested = whole_number(limits.TESTED, help_text="The size of the earlier sample.")
    nonconforming = common.item_count()
    weight = ExactDecimal(
        limits.WEIGHT, required=False, help_text="What each item counts today; by default 1."
    )


class CalculatedPriorSerializer(Calculated):
    prior_a = serializers.CharField()
    prior_b = serializers.CharField()


class LqQuestionSerializer(Input):
    initial_years = whole_number(limits.INITIAL_YEARS, help_text="The first verification period.")
    extension_years = whole_number(
        limits.EXTENSION_YEARS, help_text="The length of each extension."
    )
    inspection = whole_number(limits.INSPECTION, help_text="Which inspection this is.", default=1)
    years_of_first_use = whole_number(
        limits.YEARS_OF_FIRST_USE,
        help_text="In how many years the meters were first used.",
        default=1,
    )


class CalculatedLqSerializer(Calculated):
    lq_percent = serializers.CharField(help_text="Rounded down to four decimals.")
