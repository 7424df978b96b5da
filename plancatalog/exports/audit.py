import heapq
from collections.abc import Sequence

from django.http import HttpResponseBase

from plancatalog.audit.events import describe
from plancatalog.audit.models import Entry
from plancatalog.audit.queries import EntryFilter, stream
from plancatalog.exports.responses import records
from plancatalog.values.json import Json

_COLUMNS = (
    "log",
    "sequence",
    "at",
    "actor",
    "action",
    "description",
    "lot",
    "table",
    "data",
    "hash",
)


def export_entries(wanted: EntryFilter, logs: Sequence[str], file_format: str) -> HttpResponseBase:
    streams = [stream(wanted.entries_of(log)) for log in logs]
    entries = heapq.merge(*streams, key=lambda entry: entry.at)
    lines = map(Entry.as_json if file_format == "jsonl" else _readable, entries)
    name = f"log {logs[0]}" if wanted == EntryFilter() and len(logs) == 1 else "audit entries"
    return records(_COLUMNS, lines, name, file_format)


def _readable(entry: Entry) -> Json:
    return entry.as_json() | {"description": str(describe(entry)), "data": entry.canonical_data}
