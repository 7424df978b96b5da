"""The plan that a scheme gives a lot. It is the only way to a prescribed table."""

from dataclasses import replace
from datetime import datetime

from django.db.models import Q, QuerySet

from compute import InvalidArgument, assess, limits
from plancatalog.accounts.models import User
from plancatalog.evidence.digests import digest
from plancatalog.language import Message, Sentences, shortened
from plancatalog.schemes.access import visible_schemes
from plancatalog.schemes.models import Scheme, SchemeState
from plancatalog.tables.lookup import Answer, Catalog, Offer, PlanQuery
from plancatalog.tables.models import PlanTable
from plancatalog.tables.row_storage import row_covering, rows_of
from plancatalog.values.plans import SamplingPlan
from plancatalog.values.refusals import NotFound, Refused
from plancatalog.values.schemes import SchemeRules
from plancatalog.values.tables import criterion_json


def scheme_in_force(name: str, user: User, as_of: datetime | None = None) -> Scheme:
    in_force = visible_schemes(user).select_related(None).filter(_in_force(as_of))
    if scheme := in_force.filter(name=name).first():
        if digest(scheme.content) != scheme.digest:
            raise Refused(
                "scheme_altered",
                Message("The rules of scheme {scheme} no longer match its digest.", scheme=scheme),
            )
        return scheme
    sentences = [Message('Your authority has no approved scheme named "{name}".', name=name)]
    if names := shortened(in_force.order_by("name").values_list("name", flat=True)[:13], 12):
        sentences.append(Message("It has {names}.", names=names))
    raise NotFound("no_scheme", Sentences(*sentences))


def tables_for(rules: SchemeRules, as_of: datetime | None = None) -> QuerySet[PlanTable]:
    tables = PlanTable.objects.filter(_in_force(as_of))
    if rules.criterion:
        return tables.filter(prescribed_by="", **criterion_json(rules.criterion))
    return tables.filter(name=rules.table)


def _in_force(as_of: datetime | None) -> Q:
    if as_of is None:
        return Q(state=SchemeState.APPROVED)
    return (Q(ended_at__isnull=True) | Q(ended_at__gt=as_of)) & Q(approved_at__lte=as_of)


class SchemeCatalog:
    """Answers lookups under one scheme, reading its table once. Keep it briefly."""

    def __init__(self, scheme: Scheme, as_of: datetime | None = None) -> None:
        self.scheme, self._as_of, self._catalog = scheme, as_of, Catalog()
        self._table = tables_for(scheme.rules, as_of).defer("check_result").first()

    def find_plan(self, lot_size: int) -> Answer:
        """With no alternatives, since there is nothing to choose."""
        rules, table = self.scheme.rules, self._table
        if table is None:
            raise NotFound(
                "no_table",
                Message("No table is in force for scheme {scheme}.", scheme=self.scheme),
            )
        spares = rules.spares_for(lot_size)
        if lot_size - spares < 2:
            raise NotFound(
                "not_covered",
                Message(
                    "A lot of {size} is too small for the {spares} spares of scheme {scheme}.",
                    size=lot_size,
                    spares=spares,
                    scheme=self.scheme,
                ),
            )
        if table.prescribed_by:
            offer = Offer(_prescribed_plan(table, lot_size, spares), None)
        else:
            query = PlanQuery(
                criterion=table.criterion,
                table=rules.table,
                lot_size=lot_size,
                spares=spares,
                max_stages=limits.STAGES.most if rules.table else rules.max_stages,
                quality_percent=rules.quality_percent,
                test_cost=rules.test_cost,
                as_of=self._as_of,
            )
            offer = self._catalog.find_plan(query).offers[0]
        return Answer([offer._replace(plan=replace(offer.plan, scheme=self.scheme.identity))])


def _prescribed_plan(table: PlanTable, lot_size: int, spares: int) -> SamplingPlan:
    """The row is chosen by the whole lot, as the law does, and each stage has its own spares."""
    rows = rows_of(table.criterion, {str(table.pk): table.digest})[str(table.pk)]
    row = row_covering(rows, lot_size)
    if row is None:
        raise NotFound(
            "not_covered",
            Message(
                "Table {table} has no plan for lot size {size}. It starts at {first} and ends at "
                "{last}.",
                table=table,
                size=lot_size,
                first=rows[0].first,
                last=rows[-1].last,
            ),
        )
    each_stage = [spares] * len(row.plan.stages)
    try:
        assessed = assess(table.criterion, row.plan, lot_size=lot_size, spares=each_stage)
    except InvalidArgument:
        raise NotFound(
            "not_covered",
            Message(
                "A lot of {size} is too small for the plan {plan} with {spares} spares.",
                size=lot_size,
                plan=row.plan,
                spares=spares,
            ),
        ) from None
    return replace(SamplingPlan.of(assessed, table.identity), prescribed_by=table.prescribed_by)
