"""Proposing a table or a new version of one, alone or as part of a grid."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from decimal import Decimal
from functools import partial

from django.db import transaction
from django.db.models import Max

from compute import Criterion, Prior, Row, TableRequest, validate_rows
from compute.table_request import LOSS_OPTIONS
from plancatalog.accounts.models import Role, User
from plancatalog.audit import log
from plancatalog.evidence.chain import CATALOG_LOG
from plancatalog.language import Message
from plancatalog.tables import events, tasks
from plancatalog.tables.models import PlanTable, TableState
from plancatalog.tables.row_storage import insert_rows
from plancatalog.values.json import Json
from plancatalog.values.refusals import Invalid
from plancatalog.values.tables import NAME_PATTERN, criterion_json, row_json

ISO_PREFERRED_LQS = ("0.5", "0.8", "1.25", "2", "3.15", "5", "8", "12.5", "20", "31.5")
GERMAN_LQS = ("1.69", "2", "2.31", "2.7", "3.15", "3.64", "4.17")
MAX_CITATION_LENGTH = 500


@transaction.atomic
def propose_table(
    *,
    name: str,
    criterion: Criterion,
    content: TableRequest | Sequence[Row],
    author: User,
    prescribed_by: str = "",
) -> PlanTable:
    """Queue a table whose rows a worker computes from a request, or checks as supplied."""
    author.require_role(Role.AUTHOR)
    if not NAME_PATTERN.fullmatch(name):
        raise Invalid(
            "name",
            Message(
                "A table's name has up to 100 letters, digits, spaces and . , % ( ) = + - _, "
                "and starts with a letter or a digit."
            ),
        )
    citation = " ".join(prescribed_by.split())
    table = PlanTable(name=name, author=author, prescribed_by=citation, **criterion_json(criterion))
    if isinstance(content, TableRequest):
        table.first, table.last, table.options = content.first, content.last, _options_of(content)
        max_stages = content.max_stages
    else:
        rows = validate_rows(content)
        max_stages = max(len(row.plan.stages) for row in rows)
        table.first, table.last = rows[0].first, rows[-1].last
        # Before the lock, which all authorities share. Foreign keys wait for the commit.
        insert_rows(table.pk, [row_json(row) for row in rows])

    log.lock(CATALOG_LOG)
    latest = PlanTable.objects.filter(name=name).aggregate(version=Max("version", default=0))
    table.version = latest["version"] + 1
    entry = events.TableProposed(
        table=table.identity,
        criterion=criterion_json(criterion),
        first=table.first,
        last=table.last,
        options=table.options,
        max_stages=max_stages,
        prescribed_by=table.prescribed_by,
    ).record(author)
    table.sequence, table.proposed_at, table.heartbeat_at = entry.sequence, entry.at, entry.at
    table.save(force_insert=True)
    transaction.on_commit(partial(tasks.dispatch, table.pk))
    return table


@transaction.atomic
def propose_if_absent(
    criterion: Criterion, request: TableRequest, author: User
) -> PlanTable | None:
    """A table that failed is tried again. One that was rejected or withdrawn is not."""
    log.lock(CATALOG_LOG)
    same_range = PlanTable.objects.filter(
        **criterion_json(criterion), first=request.first, last=request.last, prescribed_by=""
    ).exclude(state=TableState.FAILED)
    if _options_of(request) in same_range.values_list("options", flat=True):
        return None
    name = "-".join(_grid_name_parts(criterion, request))
    return propose_table(name=name, criterion=criterion, content=request, author=author)


def _grid_name_parts(criterion: Criterion, request: TableRequest) -> Iterator[str]:
    yield f"grid-lq{criterion.lq_percent}"
    if criterion.risk_limit_percent != Criterion(criterion.lq_percent).risk_limit_percent:
        yield f"limit{criterion.risk_limit_percent}"
    if criterion.prior != Prior():
        yield f"a{criterion.prior.a}-b{criterion.prior.b}"
    if request.quality_percent is None:
        yield f"ac{request.acceptance_number}"
    else:
        yield f"q{request.quality_percent}-stages{request.max_stages}"
    if request.test_cost != 1:
        yield f"cost{request.test_cost}"


def _options_of(request: TableRequest) -> Json:
    """Those for the least loss are stored only where they apply, so other entries keep format 1."""
    left_out = ("first", "last", *(LOSS_OPTIONS if request.quality_percent is None else ()))
    return {
        option: _as_json(value)
        for option, value in asdict(request).items()
        if option not in left_out
    }


def _as_json(value: object) -> object:
    if isinstance(value, Decimal):
        return str(value)
    return list(value) if isinstance(value, tuple) else value
