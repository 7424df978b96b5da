from typing import Any

from rest_framework import serializers

from api.fields import Choice, Id, Input, List, Text, Upload, field
from api.serializers import common
from api.serializers.common import DryRunOption, Output
from api.serializers.reading import LayoutSerializer, ReadingSerializer
from api.serializers.results import ResultColumnOptions
from api.serializers.sampling import ListFileOptions
from plancatalog.campaigns.models import Campaign
from plancatalog.documents.reading import MAX_LOTS
from plancatalog.values import inputs


class ExportOptions(ListFileOptions):
    lot_column = field(inputs.LOT_COLUMN, required=False)
    owner_column = field(inputs.OWNER_COLUMN, required=False)
    manufacturer_column = field(inputs.MANUFACTURER_COLUMN, required=False)
    model_column = field(inputs.MODEL_COLUMN, required=False)
    year_column = field(inputs.YEAR_COLUMN, required=False)


class CampaignLotsSerializer(DryRunOption):
    lots = List(child=Id(), required=False, max_length=MAX_LOTS, help_text="Existing lots.")
    expiring_in = field(inputs.EXPIRING_IN, required=False)


class CampaignExportSerializer(ExportOptions):
    file = Upload(required=False, help_text="A list of meters with a column for their lot.")
    expiring_in = field(inputs.EXPIRING_IN, required=False)


class CampaignNames(Input):
    name = field(inputs.CAMPAIGN_NAME)
    scheme = Text(100, help_text="The name of a scheme in force.")


class NewCampaignSerializer(CampaignNames, CampaignLotsSerializer):
    pass


class NewCampaignFileSerializer(CampaignNames, CampaignExportSerializer):
    pass


class CampaignPlanSerializer(Input):
    pass


class CampaignResultOptions(ResultColumnOptions):
    lot_column = field(inputs.LOT_COLUMN, required=False)
    tested_on = serializers.DateField(
        required=False, help_text="Today by default, until the year of a lot's draw ends."
    )


class CampaignResultsSerializer(CampaignResultOptions):
    file = Upload(help_text="Results for any of the campaign's lots.")


class CampaignPickListQuerySerializer(Input):
    format = Choice(["csv", "xlsx"], default="csv")


class CampaignDocumentsQuerySerializer(Input):
    format = Choice(["zip"], default="zip")


class CampaignSummarySerializer(serializers.ModelSerializer[Campaign]):
    class Meta:
        model = Campaign
        fields = ("id", "name", "scheme", "started_at")
        read_only_fields = fields


class LotErrorSerializer(Output):
    code = serializers.CharField()
    detail = serializers.CharField(source="message")


class CampaignLotSerializer(Output):
    id = serializers.UUIDField(source="lot.pk", allow_null=True, help_text="null until registered.")
    reference = serializers.CharField()
    state = serializers.CharField(help_text="The lot's, or queued or refused while it has no id.")
    next_step = serializers.CharField(allow_null=True, help_text="items, plan, draw or results")
    errors: Any = LotErrorSerializer(many=True, help_text="Why its last step was refused.")
    warnings = common.warnings()


class CampaignSerializer(Output):
    id = serializers.UUIDField()
    name = serializers.CharField()
    scheme = serializers.CharField()
    started_at = serializers.DateTimeField()
    working = serializers.BooleanField(help_text="Whether any step is still queued.")
    progress = serializers.FloatField(help_text="From 0 to 1, of the steps that were last queued.")
    lots = CampaignLotSerializer(many=True)


class NewcomerSerializer(Output):
    reference = serializers.CharField()
    lot_size = serializers.IntegerField(allow_null=True)
    description = serializers.DictField()
    errors: Any = LotErrorSerializer(many=True)
    warnings = serializers.ListField(child=serializers.CharField(), source="all_warnings")


class CampaignOrderSerializer(Output):
    id = serializers.UUIDField(allow_null=True, help_text="The campaign's, once there is one.")
    queued = serializers.IntegerField(help_text="For how many lots the step was queued.")


class CampaignFileOrder(CampaignOrderSerializer):
    dry_run = serializers.BooleanField()
    warnings = common.warnings()
    layout = LayoutSerializer(allow_null=True)
    reading = ReadingSerializer(allow_null=True)


class CampaignIntakeSerializer(CampaignFileOrder):
    lots = NewcomerSerializer(many=True)


class LotResultsSerializer(Output):
    reference = serializers.CharField(source="read.reference")
    tested = serializers.IntegerField(source="read.tested", help_text="In this file.")
    nonconforming = serializers.IntegerField(
        source="read.nonconforming", help_text="In this file, by the strictest limits."
    )
    outcome = serializers.CharField(
        allow_null=True, help_text="In a dry run: what would become of the lot, in words."
    )
    errors: Any = LotErrorSerializer(many=True)
    warnings = common.warnings()


class CampaignReadResultsSerializer(CampaignFileOrder):
    lots = LotResultsSerializer(many=True)
