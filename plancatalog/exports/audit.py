import heapq
from collections.abc import Sequence

from django.http import HttpResponseBase

from plancatalog.accounts.models import User
from plancatalog.audit.events import describe
from plancatalog.audit.models import Entry
from plancatalog.audit.queries import EntryFilter, stream
from plancatalog.exports.responses import readable_workbook, records
from plancatalog.language import Message
from plancatalog.values.json import Json

_COLUMNS = {
    "log": Message("Log"),
    "sequence": Message("Entry"),
    "at": Message("Time"),
    "actor": Message("User"),
    "action": Message("Action"),
    "description": Message("What happened"),
    "lot": Message("Id of the lot"),
    "table": Message("Id of the table"),
    "data": Message("Data"),
    "hash": Message("Hash"),
}


def export_entries(
    wanted: EntryFilter, logs: Sequence[str], file_format: str, *, readable_for: User | None = None
) -> HttpResponseBase:
    streams = [stream(wanted.entries_of(log)) for log in logs]
    entries = heapq.merge(*streams, key=lambda entry: entry.at)
    lines = map(Entry.as_json if file_format == "jsonl" else _readable, entries)
    name = f"log {logs[0]}" if wanted == EntryFilter() and len(logs) == 1 else "audit entries"
    if readable_for and file_format == "xlsx":
        return readable_workbook(_COLUMNS, lines, name, readable_for)
    return records(list(_COLUMNS), lines, name, file_format)


def _readable(entry: Entry) -> Json:
    return entry.as_json() | {"description": str(describe(entry)), "data": entry.canonical_data}
