"""What the routes that take a file have in common."""

from collections.abc import Iterable
from dataclasses import asdict

from rest_framework.exceptions import ValidationError

from api.operations import Values
from plancatalog.documents import reading
from plancatalog.documents.reading import MAX_FILE_BYTES, Reading
from plancatalog.language import Message

MULTIPART_BYTES = 2**16  # Room for the form's own lines around a file.
MAX_UPLOAD_BYTES = MAX_FILE_BYTES + MULTIPART_BYTES


def reading_options(values: Values) -> Values:
    options = {name: values[name] for name in reading.OPTIONS if name in values}
    if options and "file" not in values:
        fault = str(Message("This option applies to a file."))
        raise ValidationError({name: [fault] for name in options})
    return options


def reading_json(read: Reading | None, warnings: Iterable[object] = ()) -> Values:
    """The fields `layout`, `reading` and `warnings`, with the service's warnings last."""
    texts = [str(warning) for warning in (*(read.warnings if read else ()), *warnings)]
    if read is None or read.summary is None:
        return {"layout": None, "reading": None, "warnings": texts}
    summary = asdict(read.summary)
    summary["skipped"] = [asdict(s) | {"message": str(s.message)} for s in read.summary.skipped]
    return {"layout": summary.pop("layout"), "reading": summary, "warnings": texts}
