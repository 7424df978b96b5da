from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from api.fields import (
    Choice,
    Input,
    List,
    Text,
    TrueOrFalse,
    Upload,
    WholeNumber,
    field,
    invalid,
    one_form_of,
    whole_number,
)
from api.paging import PageQuery
from api.serializers import common
from api.serializers.common import (
    CriterionInput,
    DryRunOption,
    FileOptions,
    Output,
    ReasonSerializer,
)
from api.serializers.reading import LayoutSerializer, ReadingSerializer
from compute import InvalidArgument, Plan, Row, TableRequest, limits
from compute.table_request import LOSS_OPTIONS
from plancatalog.exports.tables import FORMATS
from plancatalog.language import Message
from plancatalog.tables.models import PlanRow, PlanTable, TableState
from plancatalog.tables.proposals import MAX_CITATION_LENGTH
from plancatalog.tables.review import stored_check
from plancatalog.tables.row_storage import ROW_FIGURES
from plancatalog.values import inputs
from plancatalog.values.refusals import explained
from plancatalog.values.tables import criterion_json

TABULATION = (
    "first",
    "last",
    "max_rows",
    "max_excess",
    "row_starts",
    "min_remaining",
    "acceptance_number",
    *LOSS_OPTIONS,
)


class RowInputSerializer(Input):
    first = field(inputs.FIRST)
    last = field(inputs.LAST)
    plan = Text(200, help_text="(n, Ac), [m, Ac], or stages such as (31, 0/5) (113, 4/5).")

    def validate(self, attrs: dict[str, Any]) -> Row:
        try:
            return Row(attrs["first"], attrs["last"], Plan.parse(attrs["plan"]))
        except InvalidArgument as error:
            raise invalid(explained(error), attr="plan") from None


class LossInput(Input):
    quality_percent = field(inputs.QUALITY_PERCENT, required=False)
    max_stages = WholeNumber(
        1, limits.MAX_STAGES.most, required=False, help_text="2 allows a second sample."
    )
    test_cost = field(inputs.TEST_COST, required=False)
    acceptance_percent = field(inputs.ACCEPTANCE_PERCENT, required=False)
    whole_lot_risk_percent = field(inputs.WHOLE_LOT_RISK_PERCENT, required=False)


class TabulationInput(CriterionInput, LossInput):
    first = field(inputs.FIRST, required=False)
    last = field(inputs.LAST, required=False)
    max_rows = field(inputs.MAX_ROWS, required=False)
    max_excess = field(inputs.MAX_EXCESS, required=False)
    row_starts = List(child=whole_number(limits.TABLE_LOT_SIZE), required=False)
    min_remaining = field(inputs.MIN_REMAINING, required=False)
    acceptance_number = field(inputs.ACCEPTANCE_NUMBER, required=False)


class NamedTableInput(CriterionInput):
    name = field(inputs.NAME)
    prescribed_by = Text(
        MAX_CITATION_LENGTH,
        required=False,
        help_text="The rule that lays these plans down. Such a table may be approved in spite of "
        "violations, and answers only through a scheme.",
    )


class TableFileSerializer(NamedTableInput, FileOptions):
    file = Upload(help_text="CSV, XLSX, XLS or ODS with the rows.")


class ProposalSerializer(NamedTableInput, TabulationInput, DryRunOption):
    rows = RowInputSerializer(many=True, required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        one_form_of(attrs, ("first", "last"), ("rows",))
        options = {name: attrs.pop(name) for name in TABULATION if name in attrs}
        if "first" in options:
            attrs["request"] = TableRequest(**options)
        elif options:
            message = str(Message("This option applies to computed tables, not to supplied rows."))
            raise ValidationError({name: [message] for name in options})
        return super().validate(attrs)


class ProposalPreviewSerializer(Output):
    rows = RowInputSerializer(many=True)
    layout = LayoutSerializer(allow_null=True)
    reading = ReadingSerializer(allow_null=True)
    warnings = common.warnings()


class DecisionSerializer(ReasonSerializer):
    digest = Text(64, required=False, help_text="If given, the table must have this digest.")


class ApprovalSerializer(DecisionSerializer):
    accept_violations = TrueOrFalse(
        required=False, help_text="Must be true for a prescribed table that breaks the limit."
    )


class TableFilterSerializer(PageQuery):
    name = Text(100, required=False)
    state = Choice(TableState.values, required=False)
    lq_percent = field(inputs.LQ_PERCENT, required=False)
    risk_limit_percent = field(inputs.RISK_LIMIT_PERCENT, required=False)
    prior_a = field(inputs.PRIOR_A, required=False)
    prior_b = field(inputs.PRIOR_B, required=False)


class TableExportQuerySerializer(Input):
    format = Choice(FORMATS, default="pdf")


def ranges(help_text: str) -> serializers.ListField:
    pair = serializers.ListField(child=serializers.IntegerField(), min_length=2, max_length=2)
    return serializers.ListField(child=pair, help_text=help_text)


class CheckSerializer(Output):
    lot_sizes = serializers.IntegerField(help_text="How many the rows cover.")
    acceptance_numbers = serializers.ListField(
        child=serializers.IntegerField(), help_text="Those of each plan's last stage."
    )
    max_stages = serializers.IntegerField()
    violations = serializers.IntegerField(help_text="How many of them break the limit.")
    violation_ranges = ranges("The first 200 ranges of lot sizes that break the limit.")
    worst_risk = serializers.FloatField(allow_null=True)
    worst_lot_size = serializers.IntegerField(allow_null=True)
    worst_stage = serializers.IntegerField(allow_null=True, help_text="That of worst_risk, from 1.")
    worst_whole_lot_risk = serializers.FloatField(
        allow_null=True, help_text="Above the limit, it is no violation."
    )
    worst_whole_lot_size = serializers.IntegerField(allow_null=True)
    max_excess = serializers.IntegerField(allow_null=True)
    total_excess = serializers.IntegerField(allow_null=True)


class TableCheckSerializer(CheckSerializer):
    gaps = ranges("Lot sizes from `first` to `last` that have no plan.")

    def get_attribute(self, instance: PlanTable) -> Any:
        return stored_check(instance) if instance.digest else None


@extend_schema_field(str)
class _CriterionPart(serializers.Field[Any, Any, str, Any]):
    def __init__(self) -> None:
        super().__init__(source="criterion", read_only=True)

    def to_representation(self, value: Any) -> str:
        return criterion_json(value)[str(self.field_name)]


class TableSerializer(serializers.ModelSerializer[PlanTable]):
    lq_percent = _CriterionPart()
    risk_limit_percent = _CriterionPart()
    prior_a = _CriterionPart()
    prior_b = _CriterionPart()
    digest = common.Digest()
    proposed_by = serializers.CharField(source="author.username")
    reviewed_by = serializers.CharField(source="reviewer.username", allow_null=True)
    check = TableCheckSerializer(allow_null=True)
    failure = serializers.CharField(read_only=True, help_text="Why the job failed, or empty.")

    class Meta:
        model = PlanTable
        fields = (
            *("id", "name", "version", "state", "digest", "prescribed_by"),
            *("lq_percent", "risk_limit_percent", "prior_a", "prior_b", "first", "last", "options"),
            *("proposed_by", "proposed_at", "progress", "failure", "engine_version", "check"),
            *("reviewed_by", "review_reason", "approved_at", "ended_at", "withdrawal_reason"),
        )
        read_only_fields = fields


class ProposedTableSerializer(TableSerializer):
    warnings = common.warnings()

    class Meta(TableSerializer.Meta):
        fields = (*TableSerializer.Meta.fields, "warnings")  # type: ignore[assignment]


class RowSerializer(serializers.ModelSerializer[PlanRow]):
    stage_risks = serializers.ListField(
        child=serializers.FloatField(allow_null=True),
        allow_null=True,
        read_only=True,
        help_text="The worst risk of each stage; null for one that cannot accept.",
    )

    class Meta:
        model = PlanRow
        fields = ("first", "last", "plan", *ROW_FIGURES)
        read_only_fields = fields
