from dataclasses import dataclass, fields
from typing import Self, TypedDict

from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.audit.events import Event, since_format
from plancatalog.audit.models import Entry
from plancatalog.language import Message
from plancatalog.lots.models import Lot
from plancatalog.values import terms
from plancatalog.values.descriptions import changes_in_words
from plancatalog.values.json import Json
from plancatalog.values.plans import SamplingPlan
from plancatalog.values.tables import TableIdentity


@dataclass(frozen=True, kw_only=True)
class LotEvent(Event):
    reference: str

    def record(self, lot: Lot, actor: User) -> Entry:
        table_id = lot.applied_plan.table_id if lot.is_planned else None
        return log.record(self, log=lot.authority.log, actor=actor, lot=lot.pk, table=table_id)


@dataclass(frozen=True, kw_only=True)
class LotRegistered(LotEvent):
    action = "lot.registered"
    description: Json
    stated_size: int | None

    def sentence(self) -> Message:
        return Message("{actor} registered lot {lot}.", lot=self.reference)


@dataclass(frozen=True, kw_only=True)
class DescriptionCorrected(LotEvent):
    """`before` and `after` hold the fields that changed. `reference` is the one until now."""

    action = "lot.description_corrected"
    first_format = 2
    before: Json
    after: Json
    replaced_elsewhere: int | None = since_format(2)
    """Only if the list now names other meters. It then counts as given with this entry."""

    def sentence(self) -> Message:
        return Message(
            "{actor} corrected the description of lot {lot}. {changes:;}.",
            lot=self.reference,
            changes=changes_in_words(self.before, self.after),
        )


@dataclass(frozen=True, kw_only=True)
class ItemsListed(LotEvent):
    action = "lot.items_listed"
    count: int
    digest: str
    redraw: bool
    replaced_elsewhere: int = since_format(2, default=0)

    def sentence(self) -> Message:
        return Message(
            "{actor} listed {count} items for lot {lot}.", count=self.count, lot=self.reference
        )


@dataclass(frozen=True, kw_only=True)
class LotsLinked(Event):
    """Filed under neither lot, because a lot's dossier holds nothing of any other."""

    action = "lots.linked"
    relation: str
    lot_id: str
    reference: str
    earlier_lot_id: str
    earlier_reference: str

    def sentence(self) -> Message:
        if self.relation == "next_period":
            sentence = Message("{actor} started lot {lot} from what remains of lot {other}.")
        else:
            sentence = Message(
                "After a step by {actor}, lot {lot} is flagged because of lot {other}."
            )
        return sentence.with_values(lot=self.reference, other=self.earlier_reference)


@dataclass(frozen=True, kw_only=True)
class LotFlagged(LotEvent):
    """Brings a flag into the lot's own entries, and so into its dossier."""

    action = "lot.flagged"
    first_format = 2
    link: int
    """The sequence number of the entry that names the other lot."""

    def sentence(self) -> Message:
        return Message(
            "After a step by {actor}, lot {lot} is flagged. Entry {link:d} names the other lot.",
            lot=self.reference,
            link=self.link,
        )


class Approval(TypedDict):
    """Who approved a table and when, with the receipt of that entry."""

    by: str
    at: str
    log: str
    sequence: int
    hash: str


@dataclass(frozen=True, kw_only=True)
class PlanApplied(LotEvent):
    action = "lot.planned"
    plan: SamplingPlan
    approval: Approval
    items_digest: str
    engine_version: str
    catalog_length: int
    """Places this entry among the catalogue's without relying on any clock."""
    seed_hashes: list[str] | None = since_format(2)  # noqa: RUF009 - it is `field`
    """Of each stage's server seed. They bind the server before it sees a witness's seed."""

    @property
    def format(self) -> int:
        return 2 if self.plan.has_stages or self.plan.scheme else super().format

    def as_data(self) -> Json:
        data = super().as_data()
        del data["plan"]
        return data | self.plan.as_json()

    @classmethod
    def from_data(cls, data: Json) -> Self:
        own = {each.name: data[each.name] for each in fields(cls) if each.name in data}
        return cls(plan=SamplingPlan.from_json(data), **own)

    def sentence(self) -> Message:
        if self.plan.has_stages:
            sentence = Message(
                "{actor} applied plan {plan} from table {table} v{version:d} to lot {lot}: "
                "first test {sample_size} of {lot_size}."
            )
        else:
            sentence = Message(
                "{actor} applied plan {plan} from table {table} v{version:d} to lot {lot}: "
                "test {sample_size} of {lot_size}."
            )
        return sentence.with_values(
            plan=self.plan.notation,
            table=self.plan.table["name"],
            version=self.plan.table["version"],
            lot=self.reference,
            sample_size=self.plan.first_stage.sample_size,
            lot_size=self.plan.lot_size,
        )


@dataclass(frozen=True, kw_only=True)
class SampleDrawn(LotEvent):
    action = "lot.drawn"
    seed: str
    server_seed: str
    witness_seed: str
    sample: list[str]
    spares: list[str]
    stage: int = since_format(2, default=1)

    def sentence(self) -> Message:
        if self.stage > 1:
            return Message(
                "{actor} drew stage {stage} of lot {lot}.", stage=self.stage, lot=self.reference
            )
        return Message("{actor} drew the sample of lot {lot}.", lot=self.reference)


@dataclass(frozen=True, kw_only=True)
class ItemReplaced(LotEvent):
    action = "lot.item_replaced"
    identifier: str
    replacement: str
    reason: str
    note: str

    def sentence(self) -> Message:
        return Message(
            "{actor} replaced {item} with {spare} in lot {lot} ({reason}): {note}",
            item=self.identifier,
            spare=self.replacement,
            lot=self.reference,
            reason=terms.REPLACEMENT_REASONS[self.reason],
            note=self.note,
        )


@dataclass(frozen=True, kw_only=True)
class ResultsRecorded(LotEvent):
    action = "lot.results_recorded"
    tested: int
    nonconforming: int
    items: dict[str, bool | None]
    """The results that are new with this entry. Empty for counts."""
    stage: int = since_format(2, default=1)
    """The stage that counts belong to. Items belong to the stage that drew them."""
    measurements: Json | None = since_format(2)  # noqa: RUF009
    tested_on: str | None = since_format(2)

    def sentence(self) -> Message:
        return Message(
            "{actor} recorded results for lot {lot}: {tested} tested so far, {nonconforming} "
            "nonconforming.",
            lot=self.reference,
            tested=self.tested,
            nonconforming=self.nonconforming,
        )


@dataclass(frozen=True, kw_only=True)
class LotDecided(LotEvent):
    action = "lot.decided"
    verdict: str
    tested: int
    nonconforming: int
    consumer_risk: float
    valid_until: str | None
    notation: str
    table: TableIdentity
    engine_version: str
    catalog_length: int
    stage: int = since_format(2, default=1)
    extension_years: int | None = since_format(2)

    def sentence(self) -> Message:
        return Message(
            "{actor} decided lot {lot}: {verdict}, with {nonconforming} of {tested} nonconforming.",
            lot=self.reference,
            verdict=terms.LOT_STATES[self.verdict],
            tested=self.tested,
            nonconforming=self.nonconforming,
        )


@dataclass(frozen=True, kw_only=True)
class LotClosed(LotEvent):
    action = "lot.closed"
    reason: str
    cause: str = since_format(2, default="")
    """A code in place of the reason, if the service closed the lot by itself."""

    def sentence(self) -> Message:
        return Message(
            "{actor} closed lot {lot} as incomplete: {reason}",
            lot=self.reference,
            reason=terms.CLOSING_CAUSES[self.cause] if self.cause else self.reason,
        )


@dataclass(frozen=True, kw_only=True)
class LotCancelled(LotEvent):
    action = "lot.cancelled"
    reason: str

    def sentence(self) -> Message:
        return Message(
            "{actor} cancelled lot {lot}: {reason}", lot=self.reference, reason=self.reason
        )


@dataclass(frozen=True, kw_only=True)
class CorrectionEvent(LotEvent):
    correction_id: str
    reason: str
    before: Json
    after: Json

    @property
    def format(self) -> int:
        parts = self.before.keys() | self.after.keys()
        return 2 if parts & {"stage", "measurements", "tested_on"} else 1


@dataclass(frozen=True, kw_only=True)
class CorrectionProposed(CorrectionEvent):
    action = "lot.correction_proposed"

    def sentence(self) -> Message:
        return Message(
            "{actor} proposed a correction to lot {lot}: {reason}",
            lot=self.reference,
            reason=self.reason,
        )


@dataclass(frozen=True, kw_only=True)
class CorrectionConfirmed(CorrectionEvent):
    action = "lot.correction_confirmed"

    def sentence(self) -> Message:
        return Message(
            "{actor} confirmed the correction to lot {lot}: {reason}",
            lot=self.reference,
            reason=self.reason,
        )


@dataclass(frozen=True, kw_only=True)
class CorrectionDeclined(CorrectionEvent):
    action = "lot.correction_declined"

    def sentence(self) -> Message:
        return Message(
            "{actor} declined the correction to lot {lot}: {reason}",
            lot=self.reference,
            reason=self.reason,
        )
