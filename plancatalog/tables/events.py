from dataclasses import dataclass
from uuid import UUID

from plancatalog.audit import log
from plancatalog.audit.events import Event
from plancatalog.audit.models import Entry
from plancatalog.evidence.formats import CATALOG_LOG, Json

_TABLE = "table {table[name]} v{table[version]}"


@dataclass(frozen=True, kw_only=True)
class TableEvent(Event):
    table: Json

    def record(self, actor: log.Actor) -> Entry:
        return log.record(self, log=CATALOG_LOG, actor=actor, table=UUID(self.table["id"]))


@dataclass(frozen=True, kw_only=True)
class TableProposed(TableEvent):
    action = "table.proposed"
    sentence = (
        f"proposed {_TABLE} for LQ {{criterion[lq_percent]}} %, lot sizes {{first}} to {{last}}."
    )
    criterion: dict[str, str]
    first: int
    last: int
    options: Json | None


@dataclass(frozen=True, kw_only=True)
class TableStarted(TableEvent):
    action = "table.started"
    sentence = f"started work on {_TABLE} (attempt {{attempt}})."
    attempt: int


@dataclass(frozen=True, kw_only=True)
class TableChecked(TableEvent):
    action = "table.checked"
    sentence = f"checked {_TABLE}: {{violations}} of {{lot_sizes}} lot sizes break the limit."
    engine_version: str
    lot_sizes: int
    violations: int
    worst_risk: float | None


@dataclass(frozen=True, kw_only=True)
class TableFailed(TableEvent):
    action = "table.failed"
    sentence = f"could not build {_TABLE}: {{reason}}"
    reason: str


@dataclass(frozen=True, kw_only=True)
class TableApproved(TableEvent):
    action = "table.approved"
    sentence = f"approved {_TABLE}: {{reason}}"
    reason: str


@dataclass(frozen=True, kw_only=True)
class TableRejected(TableEvent):
    action = "table.rejected"
    sentence = f"rejected {_TABLE}: {{reason}}"
    reason: str


@dataclass(frozen=True, kw_only=True)
class TableSuperseded(TableEvent):
    action = "table.superseded"
    sentence = f"superseded {_TABLE} with v{{successor[version]}}."
    successor: Json
    ended_at: str


@dataclass(frozen=True, kw_only=True)
class TableWithdrawn(TableEvent):
    action = "table.withdrawn"
    sentence = f"withdrew {_TABLE}: {{reason}}"
    reason: str
