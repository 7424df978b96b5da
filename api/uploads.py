"""What the routes that take a file have in common."""

from dataclasses import asdict

from rest_framework.exceptions import ValidationError

from api.operations import Values
from plancatalog.documents import reading
from plancatalog.documents.reading import MAX_FILE_BYTES, Layout

MAX_UPLOAD_BYTES = MAX_FILE_BYTES + 2**16  # Room for the multipart's own lines.


def reading_options(values: Values) -> Values:
    options = {name: values[name] for name in reading.OPTIONS if name in values}
    if options and "file" not in values:
        raise ValidationError({name: ["This option applies to a file."] for name in options})
    return options


def layout_json(layout: Layout | None) -> Values | None:
    return asdict(layout) if layout else None
