"""Which approved plan applies to a lot. Nothing is approximated, and no plan is computed here."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple
from uuid import UUID

from django.db import connection
from django.db.models import Q, QuerySet

from compute import Criterion, Row, consumer_risk
from plancatalog.evidence.formats import Json, criterion_from, criterion_json, timestamp
from plancatalog.refusals import Invalid, NotFound
from plancatalog.tables.models import PlanTable, TableState
from plancatalog.tables.row_cache import row_covering, rows_of

_MAX_LISTED = 12

# Written out because compiling this query costs several times as much as running it.
_IN_FORCE = """
    SELECT id, name, version, digest FROM tables_plantable
    WHERE lq_percent = %s AND risk_limit_percent = %s AND prior_a = %s AND prior_b = %s
        AND state = 'approved'
    ORDER BY approved_at DESC, sequence DESC
"""


@dataclass(frozen=True, kw_only=True)
class PlanQuery:
    criterion: Criterion
    lot_size: int
    spares: int = 0
    acceptance_number: int | None = None
    table: str | None = None
    as_of: datetime | None = None


class TableInForce(NamedTuple):
    identity: Json
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Offer:
    """One table's plan for one lot."""

    table: Json
    row: Row
    sample_size: int
    remaining_size: int
    consumer_risk: float

    def as_json(self) -> Json:
        return {
            "notation": str(self.row.plan),
            "sample_size": self.sample_size,
            "acceptance_number": self.row.plan.acceptance_number,
            "remaining_size": self.remaining_size,
            "consumer_risk": self.consumer_risk,
            "table": self.table,
        }


@dataclass(frozen=True)
class Answer:
    query: PlanQuery
    best: Offer
    alternatives: list[Offer]

    def as_json(self) -> Json:
        return {
            **criterion_json(self.query.criterion),
            "lot_size": self.query.lot_size,
            "spares": self.query.spares,
            **self.best.as_json(),
            "alternatives": [offer.as_json() for offer in self.alternatives],
        }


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
                f"A lot of {query.lot_size:,} allows 0 to {query.lot_size - 2:,} spares, "
                f"not {query.spares:,}.",
            )
        tables = [
            table
            for table in self._in_force(query.criterion, query.as_of)
            if query.table in (None, table.identity["name"])
        ]
        offers = [
            _offer(query, table, row)
            for table in tables
            if (row := row_covering(table.rows, size))
            and query.acceptance_number in (None, row.plan.acceptance_number)
        ]
        if not offers:
            raise _not_covered(query, tables) if tables else self._no_table(query)
        # Stable, so of equal plans the latest approval stays first.
        offers.sort(key=lambda offer: (offer.sample_size, -offer.row.plan.acceptance_number))
        return Answer(query, offers[0], offers[1:])

    def _in_force(self, criterion: Criterion, as_of: datetime | None) -> list[TableInForce]:
        if (criterion, as_of) not in self._tables:
            identities = [
                {"id": str(UUID(str(pk))), "name": name, "version": version, "digest": digest}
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
        named = f' named "{query.table}"' if query.table else ""
        tense = f"was in force at {timestamp(query.as_of)}" if query.as_of else "is in force"
        message = f"No approved table{named} {tense} for {query.criterion}. "
        if others := [name for name, criterion in catalog if criterion == query.criterion]:
            message += f"For this criterion there is {_listed(others)}."
        elif catalog:
            criteria = list(dict.fromkeys(criterion for _, criterion in catalog))
            criteria.sort(key=lambda other: abs(other.lq_percent - query.criterion.lq_percent))
            message += f"The catalogue has {_listed(criteria, separator='; ')}."
        else:
            message += "The catalogue has no approved table at all."
        return NotFound("no_table", message)


def in_force_at(moment: datetime | None) -> QuerySet[PlanTable]:
    if moment is None:
        return PlanTable.objects.filter(state=TableState.APPROVED)
    return PlanTable.objects.filter(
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


def _offer(query: PlanQuery, table: TableInForce, row: Row) -> Offer:
    size = query.lot_size - query.spares
    sample_size = row.sample_size(size)
    risk = consumer_risk(
        query.criterion,
        lot_size=size,
        sample_size=sample_size,
        nonconforming=row.plan.acceptance_number,
    )
    return Offer(table.identity, row, sample_size, size - sample_size, risk)


def _not_covered(query: PlanQuery, tables: list[TableInForce]) -> NotFound:
    size = f"lot size {query.lot_size - query.spares}"
    if query.spares:
        size += f" ({query.lot_size} less {query.spares} spares)"
    if query.acceptance_number is not None:
        size += f" with acceptance number {query.acceptance_number}"
    coverage = [f"{t.identity['name']} covers {_coverage(t.rows)}" for t in tables[:_MAX_LISTED]]
    return NotFound(
        "not_covered",
        f"No approved table has a plan for {size} at {query.criterion}. {'; '.join(coverage)}.",
    )


def _coverage(rows: Iterable[Row]) -> str:
    spans: list[list[int]] = []
    for row in rows:
        if spans and spans[-1][1:] == [row.first - 1, row.plan.acceptance_number]:
            spans[-1][1] = row.last
        else:
            spans.append([row.first, row.last, row.plan.acceptance_number])
    return _listed([f"{first} to {last} (Ac {ac})" for first, last, ac in spans])


def _listed(things: Sequence[object], separator: str = ", ") -> str:
    more = len(things) - _MAX_LISTED
    return separator.join(map(str, things[:_MAX_LISTED])) + (f" and {more} more" * (more > 0))
