from functools import lru_cache
from typing import Any

from drf_spectacular.types import OpenApiTypes
from rest_framework import serializers

from api.fields import Choice, Input, WholeNumber, field, whole_number
from compute import Criterion, Prior, limits
from plancatalog.documents.grids import CONTENT_TYPES
from plancatalog.values import inputs

CRITERION_FIELDS = ("lq_percent", "risk_limit_percent", "prior_a", "prior_b")


class Output(serializers.Serializer[Any]):
    pass


class CriterionInput(Input):
    # Its four fields become one value, `criterion`.

    lq_percent = field(inputs.LQ_PERCENT)
    risk_limit_percent = field(inputs.RISK_LIMIT_PERCENT)
    prior_a = field(inputs.PRIOR_A)
    prior_b = field(inputs.PRIOR_B)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        attrs["criterion"] = _criterion(*(attrs.pop(field) for field in CRITERION_FIELDS))
        return attrs


@lru_cache(maxsize=256)  # Most lookups ask for one of a few criteria.
def _criterion(lq_percent: Any, risk_limit_percent: Any, a: Any, b: Any) -> Criterion:
    return Criterion(lq_percent, risk_limit_percent, Prior(a, b))


class CriterionOutput(Output):
    lq_percent = serializers.CharField()
    risk_limit_percent = serializers.CharField()
    prior_a = serializers.CharField()
    prior_b = serializers.CharField()


def lot_size(**options: Any) -> WholeNumber:
    return whole_number(limits.LOT_SIZE, **options)


def item_count(least: int = 0, **options: Any) -> WholeNumber:
    return WholeNumber(least, limits.LOT_SIZE.most, **options)


class ReasonSerializer(Input):
    reason = field(inputs.REASON)


class DryRunOption(Input):
    dry_run = serializers.BooleanField(required=False, help_text="Show the outcome; store nothing.")


class FileOptions(DryRunOption):
    # These may come in the query string or beside the file.
    sheet = field(inputs.SHEET, required=False)
    encoding = field(inputs.ENCODING, required=False)


class Digest(serializers.CharField):
    def __init__(self) -> None:
        super().__init__(read_only=True, allow_null=True, help_text="null until there is one.")

    def to_representation(self, value: str) -> Any:
        return value or None


class ReceiptSerializer(Output):
    """Names an audit entry. Keep it: `plancatalog verify --receipt` holds evidence against it."""

    log = serializers.CharField()
    sequence = serializers.IntegerField()
    hash = serializers.CharField()


def warnings() -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField())


def export_format() -> Choice:
    return Choice(["jsonl", "csv", "xlsx"], default="jsonl")


def download(*formats: str) -> dict[tuple[int, str], Any]:
    """A generated client fails on a text that is declared as binary."""
    media_types = (CONTENT_TYPES[name].partition(";")[0] for name in formats)
    return {
        (200, media): OpenApiTypes.STR if media.startswith("text/") else OpenApiTypes.BINARY
        for media in media_types
    }


EXPORT = download("jsonl", "csv", "xlsx")
