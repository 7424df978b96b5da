from dataclasses import dataclass

from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.audit.events import Event
from plancatalog.audit.models import Entry
from plancatalog.evidence.formats import Json
from plancatalog.lots.models import Lot


@dataclass(frozen=True, kw_only=True)
class LotEvent(Event):
    reference: str

    def record(self, lot: Lot, actor: User) -> Entry:
        table_id = lot.application.table_id if hasattr(lot, "application") else None
        return log.record(self, log=lot.authority.log, actor=actor, lot=lot.pk, table=table_id)


@dataclass(frozen=True, kw_only=True)
class LotRegistered(LotEvent):
    action = "lot.registered"
    sentence = "registered lot {reference}."
    description: Json
    stated_size: int | None


@dataclass(frozen=True, kw_only=True)
class ItemsListed(LotEvent):
    action = "lot.items_listed"
    sentence = "listed {count:,} items for lot {reference}."
    count: int
    digest: str
    redraw: bool


@dataclass(frozen=True, kw_only=True)
class LotsLinked(Event):
    """Filed under neither lot, because a lot's dossier holds nothing of any other."""

    action = "lots.linked"
    sentence = "linked lot {reference} to the earlier lot {earlier_reference} ({relation})."
    relation: str
    lot_id: str
    reference: str
    earlier_lot_id: str
    earlier_reference: str


@dataclass(frozen=True, kw_only=True)
class PlanApplied(LotEvent):
    action = "lot.planned"
    sentence = (
        "applied plan {notation} from table {table[name]} v{table[version]} to lot {reference}: "
        "test {sample_size:,} of {lot_size:,}."
    )
    lq_percent: str
    risk_limit_percent: str
    prior_a: str
    prior_b: str
    lot_size: int
    spares: int
    notation: str
    sample_size: int
    acceptance_number: int
    remaining_size: int
    consumer_risk: float
    table: Json
    approval: Json
    items_digest: str
    engine_version: str
    catalog_length: int
    """Places this entry among the catalogue's without relying on any clock."""


@dataclass(frozen=True, kw_only=True)
class SampleDrawn(LotEvent):
    action = "lot.drawn"
    sentence = "drew the sample of lot {reference}."
    seed: str
    server_seed: str
    witness_seed: str
    sample: list[str]
    spares: list[str]


@dataclass(frozen=True, kw_only=True)
class ItemReplaced(LotEvent):
    action = "lot.item_replaced"
    sentence = "replaced {identifier} with {replacement} in lot {reference} ({reason}): {note}"
    identifier: str
    replacement: str
    reason: str
    note: str


@dataclass(frozen=True, kw_only=True)
class ResultsRecorded(LotEvent):
    action = "lot.results_recorded"
    sentence = (
        "recorded results for lot {reference}: {tested:,} tested so far, "
        "{nonconforming:,} nonconforming."
    )
    tested: int
    nonconforming: int
    items: dict[str, bool]
    """The results that are new with this entry. Empty for counts."""


@dataclass(frozen=True, kw_only=True)
class LotDecided(LotEvent):
    action = "lot.decided"
    sentence = (
        "decided lot {reference}: {verdict}, with {nonconforming:,} of {tested:,} nonconforming."
    )
    verdict: str
    tested: int
    nonconforming: int
    consumer_risk: float
    valid_until: str | None
    notation: str
    table: Json
    engine_version: str
    catalog_length: int


@dataclass(frozen=True, kw_only=True)
class LotClosed(LotEvent):
    action = "lot.closed"
    sentence = "closed lot {reference} as incomplete: {reason}"
    reason: str


@dataclass(frozen=True, kw_only=True)
class LotCancelled(LotClosed):
    action = "lot.cancelled"
    sentence = "cancelled lot {reference}: {reason}"


@dataclass(frozen=True, kw_only=True)
class CorrectionEvent(LotEvent):
    correction_id: str
    reason: str
    before: Json
    after: Json


@dataclass(frozen=True, kw_only=True)
class CorrectionProposed(CorrectionEvent):
    action = "lot.correction_proposed"
    sentence = "proposed a correction to lot {reference}: {reason}"


@dataclass(frozen=True, kw_only=True)
class CorrectionConfirmed(CorrectionEvent):
    action = "lot.correction_confirmed"
    sentence = "confirmed the correction to lot {reference}: {reason}"


@dataclass(frozen=True, kw_only=True)
class CorrectionDeclined(CorrectionEvent):
    action = "lot.correction_declined"
    sentence = "declined the correction to lot {reference}: {reason}"
