"""Reading the logs in order, a bounded number of entries at a time."""

import heapq
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from itertools import islice
from typing import TypeVar
from uuid import UUID

from django.db.models import Model, Q, QuerySet

from plancatalog.audit.models import Entry

_BATCH = 1000

Sequenced = TypeVar("Sequenced", bound=Model)


@dataclass(frozen=True, kw_only=True)
class EntryFilter:
    lot: UUID | None = None
    table: UUID | None = None
    action: str | None = None
    actor: str | None = None
    or_actor_id: UUID | None = None
    since: datetime | None = None
    until: datetime | None = None

    def entries_of(self, log: str) -> QuerySet[Entry]:
        """The matching entries that the log holds now, oldest first."""
        whole = Entry.objects.filter(log=log)
        # Time rises with the sequence, so a period is a range of sequences that any index serves.
        by_time = whole.order_by("at", "sequence").values_list("sequence", flat=True)
        first = by_time.filter(at__gte=self.since).first() if self.since else 1
        if self.until:
            last = by_time.filter(at__lte=self.until).last()
        else:
            last = whole.order_by("sequence").values_list("sequence", flat=True).last()
        if first is None or last is None:
            return whole.none()
        equal = {
            field: value
            for field in ("lot", "table", "action")
            if (value := getattr(self, field)) is not None
        }
        if self.actor is not None:
            by_id = Q(actor_id=self.or_actor_id) if self.or_actor_id else Q()
            whole = whole.filter(Q(actor=self.actor) | by_id)
        return whole.filter(sequence__range=(first, last), **equal).order_by("sequence")


def page(entry_filter: EntryFilter, *, after: Mapping[str, int], size: int) -> list[Entry]:
    """The next entries of several logs, merged by time.

    `after` holds a position for each log. One position for all would skip entries, because
    different logs commit independently of each other.
    """
    runs = [
        entry_filter.entries_of(log).filter(sequence__gt=position)[:size]
        for log, position in after.items()
    ]
    return list(islice(heapq.merge(*runs, key=lambda entry: entry.at), size))


def stream(records: QuerySet[Sequenced]) -> Iterator[Sequenced]:
    """Records of one log by `sequence`, in constant memory and with no cursor held open."""
    position = 0
    while batch := list(records.filter(sequence__gt=position).order_by("sequence")[:_BATCH]):
        yield from batch
        position = batch[-1].serializable_value("sequence")
