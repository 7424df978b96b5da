from django.http import HttpResponseBase
from rest_framework.viewsets import ViewSet

from api.operations import Values, operation
from api.paging import Pager, page_of
from api.serializers.audit import (
    CheckpointSerializer,
    EntryExportQuerySerializer,
    EntryQuerySerializer,
    EntrySerializer,
    KeySerializer,
    LogChoiceSerializer,
)
from api.serializers.common import EXPORT
from plancatalog.accounts.log_access import entry_filter, log_for
from plancatalog.accounts.models import User
from plancatalog.audit import queries, signing
from plancatalog.evidence.signatures import key_json, key_pem
from plancatalog.exports.audit import export_entries
from plancatalog.values.json import timestamp


class AuditViews(ViewSet):
    @operation(
        "List audit entries",
        name="list_entries",
        query=EntryQuerySerializer,
        response=page_of(EntrySerializer),
    )
    def index(self, user: User, values: Values) -> Values:
        """Oldest first. The catalogue's log, and for inspectors and auditors the authority's."""
        pager = Pager(self.request, values)
        logs = [log_for(user, values.pop("log"))] if "log" in values else user.readable_logs
        positions = {log: (pager.position or {}).get(log, 0) for log in logs}
        found = queries.page(entry_filter(**values), after=positions, size=pager.size + 1)
        shown = found[: pager.size]
        positions |= {entry.log: entry.sequence for entry in shown}
        more = len(found) > pager.size
        return pager.answer([entry.as_json() for entry in shown], positions if more else None)

    @operation(
        "Export audit entries",
        name="export_entries",
        query=EntryExportQuerySerializer,
        response=EXPORT,
    )
    def export(self, user: User, values: Values) -> HttpResponseBase:
        """Unfiltered: one whole log, by default the authority's. Filtered: what the list shows."""
        file_format, chosen = values.pop("format"), values.pop("log", None)
        logs = user.readable_logs if values and not chosen else [log_for(user, chosen)]
        return export_entries(entry_filter(**values), logs, file_format)

    @operation(
        "Get a signed checkpoint",
        name="get_checkpoint",
        query=LogChoiceSerializer,
        response=CheckpointSerializer,
    )
    def checkpoint(self, user: User, values: Values) -> Values:
        """Keep it elsewhere: it shows if the log is later cut off or rewritten."""
        return signing.checkpoint(log_for(user, values.get("log")))

    @operation("List the public signing keys", name="list_keys", response=page_of(KeySerializer))
    def keys(self, user: User, values: Values) -> Values:
        """Every key ever used. The last one signs now."""
        keys = [
            {**key_json(key), "pem": key_pem(key), "introduced_at": timestamp(entry.at)}
            for key, entry in signing.published_keys()
        ]
        return {"results": keys, "next": None}
