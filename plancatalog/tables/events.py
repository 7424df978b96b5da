from dataclasses import dataclass
from decimal import Decimal
from uuid import UUID

from plancatalog.audit import log
from plancatalog.audit.events import Event, since_format
from plancatalog.audit.models import Entry
from plancatalog.evidence.chain import CATALOG_LOG
from plancatalog.language import Message
from plancatalog.tables.failures import failure_in_words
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
    max_stages: int = since_format(2, 1)
    prescribed_by: str = since_format(2, "")

    @property
    def format(self) -> int:
        return 2 if "quality_percent" in (self.options or ()) else super().format

    def sentence(self) -> Message:
        if self.prescribed_by:
            sentence = Message(
                "{actor} proposed table {table} for LQ {lq} %, lot sizes {first} to {last}, "
                "as prescribed by {rule}.",
                rule=self.prescribed_by,
            )
        else:
            sentence = Message(
                "{actor} proposed table {table} for LQ {lq} %, lot sizes {first} to {last}."
            )
        return sentence.with_values(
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
    values: Json | None = since_format(2)  # noqa: RUF009 - it is `field`

    def sentence(self) -> Message:
        return Message(
            "{actor} could not build table {table}: {reason}",
            table=self.name,
            reason=failure_in_words(self.reason, self.values),
        )


@dataclass(frozen=True, kw_only=True)
class TableApproved(TableEvent):
    action = "table.approved"
    reason: str
    accept_violations: bool = since_format(2, False)

    def sentence(self) -> Message:
        if self.accept_violations:
            sentence = Message(
                "{actor} approved table {table}, and accepted that it breaks the limit: {reason}"
            )
        else:
            sentence = Message("{actor} approved table {table}: {reason}")
        return sentence.with_values(table=self.name, reason=self.reason)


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
