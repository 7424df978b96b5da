"""A lot's list, its draw, and replacements."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from api.fields import Choice, Identifier, Input, Upload, WholeNumber, field, invalid
from api.serializers import common
from api.serializers.common import DryRunOption, FileOptions, Output, ReceiptSerializer
from api.serializers.reading import LayoutSerializer, ReadingSerializer
from compute import limits
from plancatalog.language import Message
from plancatalog.lots.models import ReplacementReason
from plancatalog.values import inputs


class ItemFileOptions(FileOptions):
    column = field(inputs.COLUMN, required=False)


class ListFileOptions(ItemFileOptions):
    hidden_rows = Choice(
        ["read", "skip"], required=False, help_text="For rows that are hidden or filtered out."
    )
    odd_rows = Choice(
        ["read", "skip"], required=False, help_text="For identifiers that are unlike the others."
    )


@extend_schema_field({"type": "array", "items": {"type": "string"}})
class _Texts(serializers.Field[list[str], Any, Any, Any]):
    """A plain list, since a field object for each of two million lines would take a minute."""

    def to_internal_value(self, data: Any) -> list[str]:
        if not isinstance(data, list) or not all(isinstance(value, str) for value in data):
            raise invalid(Message("Give a list of texts. As numbers, leading zeros would be lost."))
        return data


class ItemListSerializer(DryRunOption):
    identifiers = _Texts()


class ItemFileSerializer(ListFileOptions):
    file = Upload(help_text="A text file or workbook, or a ZIP archive that holds one.")


class ListingSerializer(Output):
    count = serializers.IntegerField()
    digest = serializers.CharField()
    warnings = common.warnings()
    dry_run = serializers.BooleanField()
    layout = LayoutSerializer(allow_null=True)
    reading = ReadingSerializer(allow_null=True)
    preview = serializers.ListField(child=serializers.CharField(), help_text="The first ten read.")


class ItemSerializer(Output):
    identifier = serializers.CharField()
    role = serializers.CharField(
        allow_null=True, help_text="sample, spare, replaced or remaining; null without a draw."
    )
    stage = serializers.IntegerField(allow_null=True)
    conforming = serializers.BooleanField(allow_null=True)
    measurement = serializers.DictField(required=False, help_text="As the laboratory gave it.")


class DrawInputSerializer(Input):
    witness_seed = field(
        inputs.WITNESS_SEED, required=False, allow_blank=True, trim_whitespace=False
    )


class ReplacementInputSerializer(Input):
    identifier = Identifier()
    reason = Choice(ReplacementReason.values)
    note = field(inputs.REASON)


class ReplacementSerializer(Output):
    identifier = serializers.CharField()
    replacement = serializers.CharField(help_text="The next spare in drawn order.")
    reason = serializers.CharField()
    note = serializers.CharField()


class DrawSerializer(Output):
    stage = serializers.IntegerField()
    seed = serializers.CharField()
    server_seed = serializers.CharField()
    witness_seed = serializers.CharField()
    sample = serializers.ListField(child=serializers.CharField(), help_text="As first drawn.")
    spares = serializers.ListField(child=serializers.CharField())
    replacements = ReplacementSerializer(many=True)
    receipt = ReceiptSerializer()


class StageQuerySerializer(Input):
    stage = WholeNumber(
        1, limits.STAGES.most, required=False, help_text="By default the last drawn."
    )


class PickListQuerySerializer(StageQuerySerializer):
    format = Choice(["csv", "xlsx", "pdf"], default="csv")
