from uuid import UUID

from django.http import HttpResponseBase
from rest_framework.viewsets import ViewSet

from api.fields import Choice, Input
from api.operations import Values, operation
from api.serializers.common import download
from plancatalog.accounts.models import User
from plancatalog.exports.tables import FORMATS, export_table


class TableExportQuerySerializer(Input):
    format = Choice(FORMATS, default="pdf")


class TableExportViews(ViewSet):
    @operation(
        "Download a table",
        name="export_table",
        query=TableExportQuerySerializer,
        response=download(*FORMATS),
    )
    def export(self, user: User, values: Values, id: UUID) -> HttpResponseBase:
        """A table that is not in force says so on each page. CSV and XLSX can be proposed again."""
        return export_table(id, values["format"])
