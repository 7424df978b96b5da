"""Proposing a table, or a new version of one."""

import re
from collections.abc import Sequence
from dataclasses import asdict
from decimal import Decimal
from functools import partial

from django.db import transaction
from django.db.models import Max

from compute import Criterion, Row, TableRequest, validate_rows
from compute.table_request import LOSS_OPTIONS
from plancatalog.accounts.models import Role, User
from plancatalog.audit import log
from plancatalog.evidence.formats import CATALOG_LOG, Json, criterion_json, row_json, single_plan
from plancatalog.language import Message
from plancatalog.refusals import Invalid
from plancatalog.tables import events, tasks
from plancatalog.tables.models import PlanTable
from plancatalog.tables.row_storage import insert_rows

_NAME = re.compile(r"\w[\w .,%()=+–-]{0,99}(?<! )")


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
    if not _NAME.fullmatch(name):
        raise Invalid(
            "name",
            "A table's name has up to 100 letters, digits, spaces and . , % ( ) = + - _, "
            "and starts with a letter or a digit.",
        )
    citation = " ".join(prescribed_by.split())
    table = PlanTable(name=name, author=author, prescribed_by=citation, **criterion_json(criterion))
    if isinstance(content, TableRequest):
        if content.max_stages > 1:
            raise Invalid("max_stages", Message("The catalogue takes only plans of one stage."))
        table.first, table.last, table.options = content.first, content.last, options_of(content)
    else:
        rows = validate_rows(content)
        for row in rows:
            single_plan(row.plan)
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
        prescribed_by=table.prescribed_by,
    ).record(author)
    table.sequence, table.proposed_at, table.heartbeat_at = entry.sequence, entry.at, entry.at
    table.save(force_insert=True)
    transaction.on_commit(partial(tasks.dispatch, table.pk))
    return table


def options_of(request: TableRequest) -> Json:
    """Without a quality, the options of the least loss mean nothing, and are not recorded."""
    left_out = ("first", "last", *(LOSS_OPTIONS if request.quality_percent is None else ()))
    return {
        option: _as_json(value)
        for option, value in asdict(request).items()
        if option not in left_out
    }


def _as_json(value: object) -> object:
    if isinstance(value, tuple):
        return list(value)
    return str(value) if isinstance(value, Decimal) else value
