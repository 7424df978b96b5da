from dataclasses import dataclass
from decimal import Decimal
from uuid import UUID

from plancatalog.audit import log
from plancatalog.audit.events import Event
from plancatalog.audit.models import Entry
from plancatalog.evidence.chain import CATALOG_LOG
from plancatalog.language import Message
from plancatalog.values.json import Json
from plancatalog.values.tables import TableIdentity, table_name


@dataclass(frozen=True, kw_only=True)
class TableEvent(Event):
    table: TableIdentity

    @property
    def name(self) -> str:
        return table_name(self.table)

    def record(self, actor: log.Actor) -> Entry:
        return log.record(self, log=CATALOG_LOG, actor=actor, table=UUID(self.table["id"]))


@dataclass(frozen=True, kw_only=True)
class TableProposed(TableEvent):
    action = "table.proposed"
    criterion: dict[str, str]
    first: int
    last: int
    options: Json | None

    def sentence(self) -> Message:
        return Message(
            "{actor} proposed table {table} for LQ {lq} %, lot sizes {first} to {last}.",
            table=self.name,
            lq=Decimal(self.criterion["lq_percent"]),
            first=self.first,
            last=self.last,
        )


@dataclass(frozen=True, kw_only=True)
class TableStarted(TableEvent):
    action = "table.started"
    attempt: int

    def sentence(self) -> Message:
        return Message(
            "{actor} started work on table {table} (attempt {attempt}).",
            table=self.name,
            attempt=self.attempt,
        )


@dataclass(frozen=True, kw_only=True)
class TableChecked(TableEvent):
    action = "table.checked"
    engine_version: str
    lot_sizes: int
    violations: int
    worst_risk: float | None

    def sentence(self) -> Message:
        return Message(
            "{actor} checked table {table}: the limit is broken at {violations} of {lot_sizes} "
            "lot sizes.",
            table=self.name,
            violations=self.violations,
            lot_sizes=self.lot_sizes,
        )


@dataclass(frozen=True, kw_only=True)
class TableFailed(TableEvent):
    action = "table.failed"
    reason: str

    def sentence(self) -> Message:
        return Message(
            "{actor} could not build table {table}: {reason}", table=self.name, reason=self.reason
        )


@dataclass(frozen=True, kw_only=True)
class TableApproved(TableEvent):
    action = "table.approved"
    reason: str

    def sentence(self) -> Message:
        return Message(
            "{actor} approved table {table}: {reason}", table=self.name, reason=self.reason
        )


@dataclass(frozen=True, kw_only=True)
class TableRejected(TableEvent):
    action = "table.rejected"
    reason: str

    def sentence(self) -> Message:
        return Message(
            "{actor} rejected table {table}: {reason}", table=self.name, reason=self.reason
        )


@dataclass(frozen=True, kw_only=True)
class TableSuperseded(TableEvent):
    action = "table.superseded"
    successor: TableIdentity
    ended_at: str

    def sentence(self) -> Message:
        return Message(
            "{actor} superseded table {table} with v{version:d}.",
            table=self.name,
            version=self.successor["version"],
        )


@dataclass(frozen=True, kw_only=True)
class TableWithdrawn(TableEvent):
    action = "table.withdrawn"
    reason: str

    def sentence(self) -> Message:
        return Message(
            "{actor} withdrew table {table}: {reason}", table=self.name, reason=self.reason
        )
