"""How many requests took how long, in all processes of one `serve`.

Each process counts in memory, and copies its counts to a file for the others to read. The
Prometheus client's own files are mapped into memory, which kills the process when the disk is full.
"""

import logging
import os
import struct
import tempfile
import threading
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from copy import deepcopy
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO, NamedTuple
from uuid import uuid4

logger = logging.getLogger(__name__)

BUCKET_SECONDS = (0.005, 0.025, 0.1, 0.5, 2.5, 10.0, 60.0, float("inf"))

_FOLDER_VARIABLE = "PLANCATALOG_METRICS_FOLDER"
# Of one size, so that a request rewrites only the record of its own labels.
_RECORD = struct.Struct(f"8s173s3sd{len(BUCKET_SECONDS)}Q")


class Labels(NamedTuple):
    method: str
    route: str
    status: str


@dataclass
class Durations:
    seconds: float = 0
    counts: list[int] = field(default_factory=lambda: [0] * len(BUCKET_SECONDS))


class RequestCounts:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._offsets: dict[Labels, int] = {}
        self._durations: dict[Labels, Durations] = {}
        self._file: BinaryIO | None = None

    def add(self, labels: Labels, seconds: float) -> None:
        with self._lock:
            durations = self._durations.setdefault(labels, Durations())
            durations.seconds += seconds
            durations.counts[bisect_left(BUCKET_SECONDS, seconds)] += 1
            with suppress(OSError):  # The next request with these labels makes up for it.
                self._share(labels, durations)

    def of_all_processes(self) -> dict[Labels, Durations]:
        with self._lock:
            own_file = self._file and Path(self._file.name)
            totals = deepcopy(self._durations)
        if not (folder := os.environ.get(_FOLDER_VARIABLE)):
            return totals
        for path in Path(folder).glob("*"):
            if path == own_file:
                continue
            for labels, durations in _parsed(path.read_bytes()):
                total = totals.setdefault(labels, Durations())
                total.seconds += durations.seconds
                total.counts = [a + b for a, b in zip(total.counts, durations.counts, strict=True)]
        return totals

    def _share(self, labels: Labels, durations: Durations) -> None:
        if not (folder := os.environ.get(_FOLDER_VARIABLE)):
            return
        if self._file is None:
            self._file = (Path(folder) / uuid4().hex).open("wb", buffering=0)
        self._file.seek(self._offsets.setdefault(labels, len(self._offsets) * _RECORD.size))
        record = _RECORD.pack(*map(str.encode, labels), durations.seconds, *durations.counts)
        self._file.write(record)


def _parsed(content: bytes) -> Iterator[tuple[Labels, Durations]]:
    """A full disk can leave a record short or blank."""
    whole_records = content[: len(content) - len(content) % _RECORD.size]
    for method, route, status, seconds, *counts in _RECORD.iter_unpack(whole_records):
        labels = Labels(*(text.rstrip(b"\0").decode() for text in (method, route, status)))
        if all(labels):
            yield labels, Durations(seconds, counts)


@contextmanager
def shared_between_processes() -> Iterator[None]:
    """Any process that is started inside can report for all."""
    with ExitStack() as stack:
        try:
            folder = tempfile.TemporaryDirectory(
                prefix="plancatalog-metrics-", ignore_cleanup_errors=True
            )
            os.environ[_FOLDER_VARIABLE] = stack.enter_context(folder)
        except OSError:
            logger.warning("The temporary folder is full. Each process reports only its requests.")
        yield
