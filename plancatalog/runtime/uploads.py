import io
from typing import Any

from django.core.files.uploadhandler import MemoryFileUploadHandler


class InMemoryUploads(MemoryFileUploadHandler):
    """Django's handler, for files of any size."""

    def handle_raw_input(self, *args: Any, **kwargs: Any) -> None:
        self.activated = True

    def file_complete(self, file_size: int) -> Any:
        # A BytesIO that is made from bytes hands them out again without a copy.
        assert isinstance(self.file, io.BytesIO)
        self.file = io.BytesIO(self.file.getvalue())
        return super().file_complete(file_size)
