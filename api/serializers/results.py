"""Results, and what closes or corrects them."""

from collections import Counter
from typing import Any

from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from api.fields import Identifier, Input, Text, TrueOrFalse, Upload, WholeNumber, one_form_of
from api.serializers import common
from api.serializers.common import DryRunOption, Output, ReasonSerializer, ReceiptSerializer
from api.serializers.reading import ReadingSerializer
from api.serializers.sampling import ItemFileOptions
from compute import limits
from plancatalog.language import Message
from plancatalog.lots.models import Correction
from plancatalog.values.results import Counts, ItemResult

_COUNTS, _ITEMS = ("tested", "nonconforming"), ("items",)


class ItemResultSerializer(Input):
    identifier = Identifier()
    conforming = TrueOrFalse()


class CorrectedItemSerializer(ItemResultSerializer):
    conforming = TrueOrFalse(allow_null=True, help_text="null strikes the result out.")


class ResultsInput(Input):
    # Counts or items become one value, `results`.

    tested = common.item_count(
        required=False,
        help_text="For a lot that was not drawn here: the total of all its stages so far.",
    )
    nonconforming = common.item_count(required=False)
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
                raise ValidationError({"items": [str(message)]}, "duplicate_identifier")
            attrs["results"] = [ItemResult(**item) for item in items]
        return attrs


class ResultOptions(DryRunOption):
    valid_until = serializers.DateField(required=False, help_text="Recorded on acceptance.")


class ResultsSerializer(ResultsInput, ResultOptions):
    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, _COUNTS, _ITEMS)
        return super().validate(attrs)


class ResultFileOptions(ItemFileOptions, ResultOptions):
    result_column = Text(
        200,
        required=False,
        help_text="The results' header, or position from 1. With 2,3,4, a meter must pass in each.",
    )
    conforming_value = Text(100, required=False, help_text="Which value means conforming.")


class ResultFileSerializer(ResultFileOptions):
    file = Upload(help_text="Results for all or part of the sample.")


class OutcomeSerializer(Output):
    state = serializers.CharField()
    verdict = serializers.CharField(
        allow_null=True, help_text="accepted or rejected; null while results are outstanding."
    )
    tested = serializers.IntegerField()
    nonconforming = serializers.IntegerField()
    stage = serializers.IntegerField(help_text="The stage that these results were for.")
    next_step = serializers.CharField(allow_null=True, help_text="draw or results")
    outstanding = serializers.IntegerField(help_text="Results still needed before the next step.")
    consumer_risk = serializers.FloatField(allow_null=True, help_text="Given these results.")
    valid_until = serializers.DateField(allow_null=True)
    receipt = ReceiptSerializer(allow_null=True, help_text="null in a dry run.")
    warnings = common.warnings()
    dry_run = serializers.BooleanField()
    layout = common.LayoutSerializer(allow_null=True)
    reading = ReadingSerializer(allow_null=True)


class ClosingSerializer(ResultsInput, ReasonSerializer):
    pass


class NewCorrectionSerializer(ResultsInput, ReasonSerializer):
    items = CorrectedItemSerializer(many=True, required=False, allow_empty=False)
    valid_until = serializers.DateField(
        required=False, allow_null=True, help_text="null removes the date."
    )
    stage = WholeNumber(
        1,
        limits.STAGES.most,
        required=False,
        help_text="Whose totals the counts are, if not the last's.",
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, _COUNTS, _ITEMS, required="valid_until" not in attrs)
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
