from rest_framework import serializers

from api.fields import Text, invalid
from api.serializers import common
from api.serializers.common import Output
from api.serializers.lots import LotFilterInput
from plancatalog.language import Message
from plancatalog.lots.statistics import CONFIDENCE_PERCENT, DEFAULT_GROUPINGS, GROUPINGS

_INTERVAL = f"end of its two-sided {CONFIDENCE_PERCENT} % Clopper–Pearson interval."


def _share(help_text: str) -> serializers.FloatField:
    return serializers.FloatField(allow_null=True, help_text=help_text)


class StatisticsQuerySerializer(LotFilterInput):
    group_by = Text(
        100,
        default=",".join(DEFAULT_GROUPINGS),
        help_text=f"Some of {', '.join(GROUPINGS)}, with commas.",
    )

    def validate_group_by(self, text: str) -> list[str]:
        groups = [group.strip() for group in text.split(",")]
        if not set(groups) <= set(GROUPINGS):
            raise invalid(Message("Use some of {names}, with commas.", names=GROUPINGS))
        return groups


class StatisticsExportQuerySerializer(StatisticsQuerySerializer):
    format = common.export_format()


class StatisticsSerializer(Output):
    year = serializers.IntegerField(required=False)
    instrument = serializers.CharField(required=False)
    manufacturer = serializers.CharField(required=False)
    model = serializers.CharField(required=False)
    owner = serializers.CharField(required=False)
    lots_accepted = serializers.IntegerField()
    lots_rejected = serializers.IntegerField()
    lots_incomplete = serializers.IntegerField()
    items_tested = serializers.IntegerField()
    items_nonconforming = serializers.IntegerField()
    lots_beyond_first_stage = serializers.IntegerField()
    lots_stopped_early = serializers.IntegerField(
        help_text="Their tests ended within a stage, so they weigh less in failure_rate."
    )
    lots_at_wider_limits = serializers.IntegerField(
        help_text="Counted against a shorter extension's limits, which lowers failure_rate."
    )
    rejection_rate = _share("Of the accepted and rejected lots; null if there is none.")
    rejection_rate_low = _share(f"The lower {_INTERVAL}")
    rejection_rate_high = _share(f"The upper {_INTERVAL}")
    failure_rate = _share("items_nonconforming / items_tested; null if none was tested.")
    failure_rate_low = _share(f"The lower {_INTERVAL}")
    failure_rate_high = _share(f"The upper {_INTERVAL}")
