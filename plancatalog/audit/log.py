"""Appending to a log. A log's lock also guards everything that the log speaks of."""

import hashlib
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol, cast
from uuid import UUID

from django.db import connection
from django.utils import timezone

from plancatalog.audit.events import Event
from plancatalog.audit.models import Entry
from plancatalog.evidence.chain import CATALOG_LOG, NO_PREVIOUS_HASH
from plancatalog.evidence.digests import canonical, entry_hash

if TYPE_CHECKING:
    from plancatalog.runtime.postgresql.base import DatabaseWrapper


class Actor(Protocol):
    @property
    def pk(self) -> UUID | None: ...
    @property
    def username(self) -> str: ...


@dataclass(frozen=True)
class Program:
    """An actor that is no user. No username can hold brackets."""

    username: str
    pk: None = None


SERVICE = Program("(service)")
WORKER = Program("(worker)")
COMMAND_LINE = Program("(command line)")

CATALOG_HEAD_SQL = (
    f"SELECT hash FROM audit_entry WHERE log = '{CATALOG_LOG}' ORDER BY sequence DESC LIMIT 1"
)
"""For use within another query. While it stays the same, so do the tables in force."""


def lock(log: str, *, shared: bool = False) -> None:
    """Hold the log's lock until the transaction ends. Take an authority's before the catalogue's.

    A shared lock keeps the log, and so its subjects, from changing while they are relied on.
    """
    if not connection.in_atomic_block:
        raise RuntimeError("A change and its audit entry belong in one transaction.")
    if connection.vendor == "postgresql":  # On SQLite, every transaction has the one write lock.
        key = int.from_bytes(hashlib.sha256(log.encode()).digest()[:8], signed=True)
        cast("DatabaseWrapper", connection).lock_for_transaction(key, shared=shared)


def head(log: str) -> Entry | None:
    """Written out, because every entry needs it and compiling it costs more than running it."""
    last = "SELECT * FROM audit_entry WHERE log = %s ORDER BY sequence DESC LIMIT 1"
    return next(iter(Entry.objects.raw(last, [log])), None)


def length(log: str) -> int:
    last = head(log)
    return last.sequence if last else 0


def record(
    event: Event, *, log: str, actor: Actor, lot: UUID | None = None, table: UUID | None = None
) -> Entry:
    lock(log)
    previous = head(log)
    now = timezone.now()
    entry = Entry(
        format=event.format,
        log=log,
        sequence=previous.sequence + 1 if previous else 1,
        # Time never runs backwards in a log, even if a server's clock does.
        at=max(now, previous.at) if previous else now,
        actor=actor.username,
        actor_id=actor.pk,
        action=event.action,
        lot=lot,
        table=table,
        canonical_data=canonical(event.as_data()).decode(),
        previous_hash=previous.hash if previous else NO_PREVIOUS_HASH,
    )
    entry.hash = entry_hash(entry.as_json())
    entry.save(force_insert=True)
    return entry
