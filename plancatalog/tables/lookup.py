"""Which approved plan applies to a lot. Nothing is approximated, and no plan is computed here."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple
from uuid import UUID

from django.db import connection
from django.db.models import Q, QuerySet

from compute import Criterion, Row
from plancatalog.documents.wording import criterion_in_words
from plancatalog.language import Message, Sentences, shortened
from plancatalog.refusals import Invalid, NotFound
from plancatalog.tables.models import PlanTable, TableState
from plancatalog.tables.row_cache import row_covering, rows_of
from plancatalog.values.json import Json
from plancatalog.values.plans import PlanChoice, SamplingPlan
from plancatalog.values.tables import TableIdentity, criterion_from, criterion_json

_MAX_LISTED = 12

# Written out because compiling this query costs several times as much as running it.
_IN_FORCE = """
    SELECT id, name, version, digest FROM tables_plantable
    WHERE lq_percent = %s AND risk_limit_percent = %s AND prior_a = %s AND prior_b = %s
        AND state = 'approved' AND prescribed_by = ''
    ORDER BY approved_at DESC, sequence DESC
"""


@dataclass(frozen=True, kw_only=True)
class PlanQuery(PlanChoice):
    lot_size: int
    as_of: datetime | None = None


class TableInForce(NamedTuple):
    identity: TableIdentity
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Answer:
    best: SamplingPlan
    alternatives: list[SamplingPlan]

    def as_json(self) -> Json:
        others = [plan.offer_json() for plan in self.alternatives]
        return {**self.best.as_json(), "alternatives": others}


class Catalog:
    """Answers lookups, reading the tables in force once for each criterion. Keep it briefly."""

    def __init__(self) -> None:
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
            SamplingPlan.for_lot(
                row.plan,
                criterion=query.criterion,
                table=table.identity,
                lot_size=query.lot_size,
                spares=query.spares,
            )
            for table in tables
            if (row := row_covering(table.rows, size))
            and query.acceptance_number in (None, row.plan.acceptance_number)
        ]
        if not offers:
            raise _not_covered(query, tables) if tables else self._no_table(query)
        # Stable, so of equal plans the latest approval stays first.
        offers.sort(key=_smallest_first)
        return Answer(offers[0], offers[1:])

    def _in_force(self, criterion: Criterion, as_of: datetime | None) -> list[TableInForce]:
        if (criterion, as_of) not in self._tables:
            identities = [
                TableIdentity(id=str(UUID(str(pk))), name=name, version=version, digest=digest)
                for pk, name, version, digest in _latest_first(criterion, as_of)
            ]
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


def _latest_first(criterion: Criterion, as_of: datetime | None) -> Iterable[tuple[Any, ...]]:
    if as_of:
        tables = in_force_at(as_of).filter(**criterion_json(criterion))
        ordered = tables.order_by("-approved_at", "-sequence")
        return ordered.values_list("id", "name", "version", "digest")
    with connection.cursor() as cursor:
        cursor.execute(_IN_FORCE, list(criterion_json(criterion).values()))
        return list(cursor.fetchall())


def _smallest_first(plan: SamplingPlan) -> tuple[int, int]:
    return plan.first_stage.sample_size, -plan.first_stage.acceptance_number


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
        return Message("The catalogue has no approved table at all.")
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
    return NotFound("not_covered", Sentences(lacking, *map(_coverage, tables[:_MAX_LISTED])))


def _coverage(table: TableInForce) -> Message:
    spans: list[list[int]] = []
    for row in table.rows:
        if spans and spans[-1][1:] == [row.first - 1, row.plan.acceptance_number]:
            spans[-1][1] = row.last
        else:
            spans.append([row.first, row.last, row.plan.acceptance_number])
    ranges = (
        Message("{first:d} to {last:d} (Ac {number})", first=first, last=last, number=number)
        for first, last, number in spans
    )
    return Message(
        "Table {table} covers {ranges}.",
        table=table.identity["name"],
        ranges=shortened(ranges, _MAX_LISTED),
    )
