"""Results, and what closes or corrects them."""

from collections import Counter
from decimal import Decimal
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail

from api.fields import (
    DECIMAL_SCHEMA,
    Choice,
    Identifier,
    Input,
    Text,
    TrueOrFalse,
    Upload,
    WholeNumber,
    field,
    invalid,
    one_form_of,
)
from api.serializers import common
from api.serializers.common import DryRunOption, Output, ReasonSerializer, ReceiptSerializer
from api.serializers.reading import LayoutSerializer, ReadingSerializer
from api.serializers.sampling import ItemFileOptions
from compute import limits
from plancatalog.language import Message
from plancatalog.lots.models import Correction
from plancatalog.values import inputs
from plancatalog.values.measurements import reading_from
from plancatalog.values.results import Counts, ItemResult
from plancatalog.values.schemes import LONGEST_POINT_NAME, MOST_TEST_POINTS

_COUNTS, _ITEMS = ("tested", "nonconforming"), ("items",)


_MOST_RUNS = 20


@extend_schema_field(
    {
        "type": "object",
        "additionalProperties": {
            "oneOf": [*DECIMAL_SCHEMA["oneOf"], {"type": "array", "items": DECIMAL_SCHEMA}]
        },
    }
)
class _Errors(serializers.Field[dict[str, tuple[str, ...]], Any, Any, Any]):
    def to_internal_value(self, data: Any) -> dict[str, tuple[str, ...]]:
        if not isinstance(data, dict) or len(data) > MOST_TEST_POINTS:
            raise invalid(Message("Give an object with an error for each test point."))
        name = Text(LONGEST_POINT_NAME)
        errors = {
            name.run_validation(point): self._runs(point, given) for point, given in data.items()
        }
        if len(errors) < len(data):  # Two names that differ only by the spaces around them.
            fault = Message("Name each test point once. Several runs at one point go in a list.")
            raise invalid(fault)
        return errors

    def _runs(self, point: str, given: Any) -> tuple[str, ...]:
        runs = given if isinstance(given, list) else [given]
        readings = [self._reading(run) for run in runs[:_MOST_RUNS]]
        if not 0 < len(runs) <= _MOST_RUNS or None in readings:
            fault = Message(
                "The error at {point} must be a number such as -0.3, or a list of up to "
                "{most} runs.",
                point=point,
                most=_MOST_RUNS,
            )
            raise invalid(fault)
        return tuple(map(str, readings))

    def _reading(self, run: Any) -> str | None:
        if isinstance(run, Decimal) and abs(run.adjusted()) < 30:
            return reading_from(f"{run:f}")
        return reading_from(str(run)) if type(run) in (int, str) else None


class ItemResultSerializer(Input):
    identifier = Identifier()
    conforming = TrueOrFalse(required=False, help_text="With errors, the laboratory's own word.")
    errors_percent = _Errors(required=False, help_text="By test point; a list for several runs.")
    defect = Text(200, required=False, allow_blank=True, help_text="It makes the item fail.")

    def missing_or_misplaced(self, data: dict[str, Any]) -> dict[str, Any]:
        if (
            "conforming" in data
            or data.get("errors_percent")
            or str(data.get("defect", "")).strip()
        ):
            return {}
        fault = Message("Give conforming, errors_percent or defect.")
        return {"conforming": [ErrorDetail(str(fault), "required")]}


class CorrectedItemSerializer(ItemResultSerializer):
    conforming = TrueOrFalse(
        required=False, allow_null=True, help_text="null, and nothing else, strikes the result out."
    )


class ResultsInput(Input):
    # Counts or items become one value, `results`.

    tested = field(
        inputs.TESTED,
        required=False,
        help_text="For a lot that was not drawn here: the total of all its stages so far.",
    )
    nonconforming = field(inputs.NONCONFORMING, required=False)
    items = ItemResultSerializer(many=True, required=False, allow_empty=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, _COUNTS, _ITEMS, required=False)
        if "tested" in attrs:
            attrs["results"] = Counts(attrs.pop("tested"), attrs.pop("nonconforming"))
        elif items := attrs.pop("items", None):
            [(identifier, times)] = Counter(item["identifier"] for item in items).most_common(1)
            if times > 1:
                message = Message(
                    "{item} is given {times} times. Give one result for each item.",
                    item=identifier,
                    times=times,
                )
                raise invalid(message, "duplicate_identifier", attr="items")
            attrs["results"] = [ItemResult(**item) for item in items]
        return attrs


class ResultOptions(DryRunOption):
    valid_until = serializers.DateField(required=False, help_text="Recorded on acceptance.")
    tested_on = serializers.DateField(
        required=False,
        help_text="Under a scheme, today by default, until the year of the draw ends.",
    )


class ResultsSerializer(ResultsInput, ResultOptions):
    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, _COUNTS, _ITEMS)
        return super().validate(attrs)


class ResultColumnOptions(ItemFileOptions):
    result_column = field(inputs.RESULT_COLUMN, required=False)
    conforming_value = field(inputs.CONFORMING_VALUE, required=False)
    error_column = field(inputs.ERROR_COLUMN, required=False)
    values = Choice(["error", "registration"], required=False, help_text=str(inputs.VALUES))


class ResultFileOptions(ResultColumnOptions, ResultOptions):
    pass


class ResultFileSerializer(ResultFileOptions):
    file = Upload(help_text="Results for all or part of the sample.")


class OutcomeSerializer(Output):
    state = serializers.CharField()
    verdict = serializers.CharField(
        allow_null=True, help_text="accepted or rejected; null while results are outstanding."
    )
    tested = serializers.IntegerField()
    nonconforming = serializers.IntegerField()
    stage = serializers.IntegerField(
        help_text="The stage that gave the verdict, or else the last one reached."
    )
    next_step = serializers.CharField(allow_null=True, help_text="draw or results")
    outstanding = serializers.IntegerField(help_text="Results still needed before the next step.")
    consumer_risk = serializers.FloatField(allow_null=True, help_text="Given these results.")
    valid_until = serializers.DateField(allow_null=True)
    extension_years = serializers.IntegerField(allow_null=True, help_text="That a scheme grants.")
    receipt = ReceiptSerializer(allow_null=True, help_text="null in a dry run.")
    warnings = common.warnings()
    dry_run = serializers.BooleanField()
    layout = LayoutSerializer(allow_null=True)
    reading = ReadingSerializer(allow_null=True)


class ClosingSerializer(ResultsInput, ReasonSerializer):
    tested_on = serializers.DateField(required=False, help_text="Of these last results.")


class NewCorrectionSerializer(ResultsInput, ReasonSerializer):
    items = CorrectedItemSerializer(many=True, required=False, allow_empty=False)
    valid_until = serializers.DateField(
        required=False, allow_null=True, help_text="null removes the date."
    )
    tested_on = serializers.DateField(required=False)
    stage = WholeNumber(
        1,
        limits.STAGES.most,
        required=False,
        help_text="Whose totals the counts are, if not the last's.",
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(
            attrs, _COUNTS, _ITEMS, required=attrs.keys().isdisjoint({"valid_until", "tested_on"})
        )
        return super().validate(attrs)


class ConfirmationSerializer(Input):
    pass


class CorrectionSerializer(serializers.ModelSerializer[Correction]):
    proposed_by = serializers.CharField(source="proposed_entry.actor")
    proposed_at = serializers.DateTimeField(source="proposed_entry.at")
    settled_by = serializers.CharField(source="settled_entry.actor", allow_null=True)
    settled_at = serializers.DateTimeField(source="settled_entry.at", allow_null=True)
    lot_state = serializers.CharField(source="lot.state")
    receipt = ReceiptSerializer(source="settled_entry.receipt", allow_null=True)
    lot_receipt = ReceiptSerializer(
        source="lot.closing_entry.receipt", allow_null=True, help_text="Of its present outcome."
    )

    class Meta:
        model = Correction
        fields = (
            *("id", "state", "reason", "before", "after", "proposed_by", "proposed_at"),
            *("settled_by", "settled_at", "receipt", "lot_state", "lot_receipt"),
        )
        read_only_fields = fields
