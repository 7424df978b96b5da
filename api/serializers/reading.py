"""How an uploaded file was read."""

from rest_framework import serializers

from api.serializers.common import Output
from plancatalog.documents.reading import SKIP_REASONS


class LayoutSerializer(Output):
    """How a file was read. Rows and columns count from 1."""

    format = serializers.CharField()
    encoding = serializers.CharField(allow_null=True)
    separator = serializers.CharField(allow_null=True)
    sheet = serializers.CharField(allow_null=True)
    header_row = serializers.IntegerField(allow_null=True)
    columns = serializers.DictField(child=serializers.IntegerField())


class UsedColumnSerializer(Output):
    role = serializers.CharField()
    position = serializers.IntegerField()
    header = serializers.CharField(allow_null=True)


class ShapeSerializer(Output):
    pattern = serializers.CharField(help_text="9 is a digit, A a letter, and X either.")
    count = serializers.IntegerField()
    example = serializers.CharField()


class SkippedRowsSerializer(Output):
    reason = serializers.CharField(help_text=f"One of {', '.join(SKIP_REASONS)}.")
    message = serializers.CharField()
    count = serializers.IntegerField()
    first_rows = serializers.ListField(child=serializers.IntegerField(), help_text="Up to ten.")


class ReadingSerializer(Output):
    """What was taken from a file, and what was not. Rows and columns count from 1."""

    header_rows = serializers.ListField(child=serializers.IntegerField())
    columns = UsedColumnSerializer(many=True)
    count = serializers.IntegerField(help_text="Items, or the rows of a table.")
    nonconforming = serializers.IntegerField(allow_null=True, help_text="Only for results.")
    shapes = ShapeSerializer(many=True, help_text="The ten commonest among the identifiers.")
    first = serializers.ListField(child=serializers.CharField(), help_text="Up to five.")
    last = serializers.ListField(child=serializers.CharField(), help_text="Up to five.")
    skipped = SkippedRowsSerializer(many=True)
