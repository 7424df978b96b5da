"""Which approved plan applies to a lot. Nothing is approximated, and no plan is computed here."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple
from uuid import UUID

from django.db import connection
from django.db.models import Q, QuerySet

from compute import Assessment, Criterion, Plan, Row, assess
from plancatalog.audit.log import CATALOG_HEAD_SQL
from plancatalog.documents.wording import criterion_in_words
from plancatalog.language import Message, Sentences, shortened
from plancatalog.tables.models import PlanTable, TableState
from plancatalog.tables.row_storage import row_covering, rows_of
from plancatalog.values.json import Json
from plancatalog.values.plans import PlanChoice, SamplingPlan
from plancatalog.values.refusals import Invalid, NotFound
from plancatalog.values.tables import TableIdentity, criterion_from, criterion_json

_MAX_LISTED = 12
_FIGURES = ("acceptance_probability", "expected_sample_size", "expected_loss", "whole_lot_risk")

# Written out because compiling this query costs several times as much as running it.
_IN_FORCE = f"""
    SELECT id, name, version, digest, ({CATALOG_HEAD_SQL}) FROM tables_plantable
    WHERE lq_percent = %s AND risk_limit_percent = %s AND prior_a = %s AND prior_b = %s
        AND state = 'approved' AND prescribed_by = ''
    ORDER BY approved_at DESC, sequence DESC
"""

# Each criterion's tables in force, with the catalogue's head at which they were read.
_last_read: dict[Criterion, tuple[str, list[TableIdentity]]] = {}


@dataclass(frozen=True, kw_only=True)
class PlanQuery(PlanChoice):
    lot_size: int
    as_of: datetime | None = None


class TableInForce(NamedTuple):
    identity: TableIdentity
    rows: tuple[Row, ...]


class Offer(NamedTuple):
    plan: SamplingPlan
    weighed: Assessment | None
    """Its figures at the quality that was asked for, if one was."""

    def as_json(self) -> Json:
        figures = {name: getattr(self.weighed, name) for name in _FIGURES} if self.weighed else {}
        return self.plan.offer_json() | figures

    @property
    def rank(self) -> tuple[float, int, int, int]:
        """The least loss wins, then the smallest sample, then the highest acceptance number."""
        loss = self.weighed.expected_loss if self.weighed else None
        first, last = self.plan.first_stage, self.plan.stages[-1]
        return loss or 0, first.sample_size, last.sample_size, -last.rejection_number


@dataclass(frozen=True)
class Answer:
    offers: list[Offer]
    """The best comes first."""

    @property
    def best(self) -> SamplingPlan:
        return self.offers[0].plan

    def as_json(self) -> Json:
        best, *others = map(Offer.as_json, self.offers)
        return {**self.best.request_json(), **best, "alternatives": others}


class Catalog:
    """Answers lookups, reading the tables in force once for each criterion. Keep it briefly.

    `head` is the hash that the catalogue's log ends in, if the caller has just read it.
    """

    def __init__(self, head: str | None = None) -> None:
        self._head = head
        self._tables: dict[tuple[Criterion, datetime | None], list[TableInForce]] = {}
        self._criteria: dict[datetime | None, list[tuple[str, Criterion]]] = {}

    def find_plan(self, query: PlanQuery) -> Answer:
        size = query.lot_size - query.spares
        if size < 2:
            raise Invalid(
                "spares",
                Message(
                    "A lot of {lot_size} allows 0 to {most} spares, not {spares}.",
                    lot_size=query.lot_size,
                    most=query.lot_size - 2,
                    spares=query.spares,
                ),
            )
        tables = [
            table
            for table in self._in_force(query.criterion, query.as_of)
            if query.table in (None, table.identity["name"])
        ]
        offers = [
            _offer(query, table, row.plan)
            for table in tables
            if (row := row_covering(table.rows, size)) and _suits(query, row.plan)
        ]
        if not offers:
            raise _not_covered(query, tables) if tables else self._no_table(query)
        # Stable, so of equal plans the latest approval stays first.
        return Answer(sorted(offers, key=lambda offer: offer.rank))

    def _in_force(self, criterion: Criterion, as_of: datetime | None) -> list[TableInForce]:
        if (criterion, as_of) not in self._tables:
            identities = _then(criterion, as_of) if as_of else _now(criterion, self._head)
            rows = rows_of(criterion, {table["id"]: table["digest"] for table in identities})
            self._tables[criterion, as_of] = [TableInForce(t, rows[t["id"]]) for t in identities]
        return self._tables[criterion, as_of]

    def _no_table(self, query: PlanQuery) -> NotFound:
        if query.as_of not in self._criteria:
            fields = criterion_json(query.criterion)
            tables = in_force_at(query.as_of).order_by(*fields).values("name", *fields)
            self._criteria[query.as_of] = [(t["name"], criterion_from(t)) for t in tables]
        catalog = self._criteria[query.as_of]
        return NotFound("no_table", Sentences(_lacking(query), _on_offer(query.criterion, catalog)))


def in_force_at(moment: datetime | None) -> QuerySet[PlanTable]:
    """The tables that answer lookups. A prescribed one answers only through a scheme."""
    ordinary = PlanTable.objects.filter(prescribed_by="")
    if moment is None:
        return ordinary.filter(state=TableState.APPROVED)
    return ordinary.filter(
        Q(ended_at__isnull=True) | Q(ended_at__gt=moment), approved_at__lte=moment
    )


def _then(criterion: Criterion, as_of: datetime) -> list[TableIdentity]:
    tables = in_force_at(as_of).filter(**criterion_json(criterion))
    latest_first = tables.order_by("-approved_at", "-sequence")
    return [
        _identity(*each) for each in latest_first.values_list("id", "name", "version", "digest")
    ]


def _now(criterion: Criterion, head: str | None) -> list[TableIdentity]:
    read_at, identities = _last_read.get(criterion, ("", []))
    if read_at == head:
        return identities
    with connection.cursor() as cursor:
        cursor.execute(_IN_FORCE, list(criterion_json(criterion).values()))
        found = cursor.fetchall()
    identities = [_identity(*each[:-1]) for each in found]
    if found:
        _last_read[criterion] = found[0][-1], identities
    return identities


def _identity(pk: UUID | str, name: str, version: int, digest: str) -> TableIdentity:
    return TableIdentity(id=str(UUID(str(pk))), name=name, version=version, digest=digest)


def _suits(query: PlanQuery, plan: Plan) -> bool:
    stages = plan.stages
    wanted = query.acceptance_number
    return len(stages) <= query.max_stages and wanted in (None, stages[0].acceptance_number)


def _offer(query: PlanQuery, table: TableInForce, plan: Plan) -> Offer:
    if query.quality_percent is None:
        laid_out = SamplingPlan.for_lot(
            plan,
            criterion=query.criterion,
            table=table.identity,
            lot_size=query.lot_size,
            spares=query.spares,
        )
        return Offer(laid_out, None)
    weighed = assess(
        query.criterion,
        plan,
        lot_size=query.lot_size,
        spares=query.spares,
        quality_percent=query.quality_percent,
        test_cost=query.test_cost,
    )
    return Offer(SamplingPlan.of(weighed, table.identity), weighed)


def _lacking(query: PlanQuery) -> Message:
    if query.table and query.as_of:
        sentence = Message(
            'No approved table named "{name}" was in force at {moment} for {criterion}.'
        )
    elif query.table:
        sentence = Message('No approved table named "{name}" is in force for {criterion}.')
    elif query.as_of:
        sentence = Message("No approved table was in force at {moment} for {criterion}.")
    else:
        sentence = Message("No approved table is in force for {criterion}.")
    criterion = criterion_in_words(query.criterion)
    return sentence.with_values(name=query.table, moment=query.as_of, criterion=criterion)


def _on_offer(wanted: Criterion, catalog: Sequence[tuple[str, Criterion]]) -> Message:
    if names := [name for name, criterion in catalog if criterion == wanted]:
        return Message(
            "For this criterion there is {tables}.", tables=shortened(names, _MAX_LISTED)
        )
    if not catalog:
        return Message("The catalogue has no approved table at all that answers lookups.")
    criteria = list(dict.fromkeys(criterion for _, criterion in catalog))
    criteria.sort(key=lambda other: abs(other.lq_percent - wanted.lq_percent))
    nearest = shortened(map(criterion_in_words, criteria), _MAX_LISTED)
    return Message("The catalogue has {criteria:;}.", criteria=nearest)


def _not_covered(query: PlanQuery, tables: list[TableInForce]) -> NotFound:
    if query.acceptance_number is None:
        lacking = Message("No approved table has a plan for lot size {size} at {criterion}.")
    else:
        lacking = Message(
            "No approved table has a plan for lot size {size} with acceptance number {number} at "
            "{criterion}.",
            number=query.acceptance_number,
        )
    size = Message("{size:d}", size=query.lot_size - query.spares)
    if query.spares:
        size = Message.plural(
            "{size:d} ({lot_size:d} less {count} spare)",
            "{size:d} ({lot_size:d} less {count} spares)",
            count=query.spares,
            size=query.lot_size - query.spares,
            lot_size=query.lot_size,
        )
    lacking = lacking.with_values(size=size, criterion=criterion_in_words(query.criterion))
    coverage = (_coverage(table, query.max_stages) for table in tables[:_MAX_LISTED])
    return NotFound("not_covered", Sentences(lacking, *coverage))


def _coverage(table: TableInForce, max_stages: int) -> Sentences:
    name, has_longer_plans = table.identity["name"], False
    spans: list[tuple[int, int, int | str]] = []
    for row in table.rows:
        stages = row.plan.stages
        number = "#" if stages[0].acceptance_number is None else stages[0].acceptance_number
        if len(stages) > max_stages:
            has_longer_plans = True
        elif spans and spans[-1][1:] == (row.first - 1, number):
            spans[-1] = (spans[-1][0], row.last, number)
        else:
            spans.append((row.first, row.last, number))
    ranges = (
        Message("{first:d} to {last:d} (Ac {number})", first=first, last=last, number=number)
        for first, last, number in spans
    )
    sentences = []
    if spans:
        listed = shortened(ranges, _MAX_LISTED)
        sentences.append(Message("Table {table} covers {ranges}.", table=name, ranges=listed))
    if has_longer_plans:
        sentences.append(
            Message("Table {table} has plans of more stages than max_stages allows.", table=name)
        )
    return Sentences(*sentences)
