"""Answers that span lots: about one meter, and in figures."""

from django.http import HttpResponseBase
from rest_framework.viewsets import ViewSet

from api.operations import Values, operation
from api.paging import page_of
from api.serializers.common import EXPORT
from api.serializers.lots import MeterQuerySerializer, MeterSerializer
from api.serializers.statistics import (
    StatisticsExportQuerySerializer,
    StatisticsQuerySerializer,
    StatisticsSerializer,
)
from plancatalog.accounts.models import LOT_READERS, User
from plancatalog.exports.statistics import export_statistics
from plancatalog.lots import queries
from plancatalog.lots.access import visible_lots, with_details
from plancatalog.lots.history.meters import meters, numbers_meant
from plancatalog.lots.statistics import statistics


class OverviewViews(ViewSet):
    @operation(
        "A meter's status and history",
        name="find_meters",
        roles=LOT_READERS,
        query=MeterQuerySerializer,
        response=page_of(MeterSerializer),
    )
    def meters(self, user: User, values: Values) -> Values:
        """One result for each manufacturer and model that has a meter with this identifier.

        If there is none, leading zeros are disregarded.
        """
        lots = with_details(visible_lots(user))
        identifiers = numbers_meant(values["identifier"], lots)
        found = [meter for identifier in identifiers for meter in meters(lots, identifier)]
        return {"results": MeterSerializer(found, many=True).data, "next": None}

    @operation(
        "Count outcomes",
        name="get_statistics",
        roles=LOT_READERS,
        query=StatisticsQuerySerializer,
        response=page_of(StatisticsSerializer),
    )
    def statistics(self, user: User, values: Values) -> Values:
        groups = values.pop("group_by")
        lots = queries.LotFilter(**values).apply(visible_lots(user))
        return {"results": [each.as_json() for each in statistics(lots, groups)], "next": None}

    @operation(
        "Export the counted outcomes",
        name="export_statistics",
        roles=LOT_READERS,
        query=StatisticsExportQuerySerializer,
        response=EXPORT,
    )
    def export_statistics(self, user: User, values: Values) -> HttpResponseBase:
        groups, file_format = values.pop("group_by"), values.pop("format")
        lots = queries.LotFilter(**values).apply(visible_lots(user))
        return export_statistics(lots, groups, file_format)
