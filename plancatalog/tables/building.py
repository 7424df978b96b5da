"""The worker's job: compute a table's rows if need be, and check every lot size they cover.

The database is the queue of record, and a message only a hint. So the job may be delivered twice,
or die at any point, and the table is still stored once and whole.
"""

import logging
import time
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime, timedelta
from uuid import UUID

from django.conf import settings
from django.db import InterfaceError, OperationalError, connection, transaction
from django.utils import timezone

from compute import ENGINE_VERSION, Curves, InvalidArgument, Row, TableCheck, tabulate
from compute.check import check_with_curves
from plancatalog.audit import log
from plancatalog.evidence.digests import table_digest
from plancatalog.tables import events
from plancatalog.tables.failures import Failure, failure_of
from plancatalog.tables.models import UNFINISHED, PlanTable, Review, TableState
from plancatalog.tables.review import ReviewFigures, StoredCheck, review_of, summary_of
from plancatalog.tables.row_storage import checked_row_json, insert_rows

logger = logging.getLogger(__name__)

MAX_ATTEMPTS = 3

_FILLED_BY_THE_CHECK = (
    "state",
    "progress",
    "check_result",
    "violations",
    "digest",
    "engine_version",
)


def build_table(table_id: UUID) -> None:
    table = _claim(table_id)
    if table is None:
        return
    try:
        rows = table.plan_rows() if table.options is None else _computed_rows(table)
        check, curves = check_with_curves(
            table.criterion, rows, progress=_heartbeat(table, 0.45, 0.7)
        )
        _store(table, check, _review(table, check, curves))
    except InvalidArgument as error:
        _fail(table_id, failure_of(error))
    except (OperationalError, InterfaceError):
        raise  # The database is away. The lease runs out, and the job is sent again.
    except Exception as error:
        logger.exception("Table %s could not be built.", table_id)
        _fail(table_id, failure_of(error))


def stalled_tables() -> list[UUID]:
    """Tables whose message was lost or whose worker died."""
    stalled = PlanTable.objects.filter(state__in=UNFINISHED, heartbeat_at__lt=_lease_start())
    table_ids = list(stalled.order_by("sequence").values_list("pk", flat=True))
    if table_ids:
        stalled.filter(pk__in=table_ids, state=TableState.QUEUED).update(
            heartbeat_at=timezone.now()
        )
    return table_ids


def _lease_start() -> datetime:
    return timezone.now() - timedelta(seconds=settings.JOB_LEASE_SECONDS)


def _unfinished(table_id: UUID) -> PlanTable | None:
    """Locks this one table. The catalogue's lock comes later, with the audit entry."""
    unfinished = PlanTable.objects.filter(pk=table_id, state__in=UNFINISHED)
    return unfinished.select_for_update(no_key=True).first()


@transaction.atomic
def _claim(table_id: UUID) -> PlanTable | None:
    table = _unfinished(table_id)
    if table is None:
        return None
    if table.state == TableState.COMPUTING and table.heartbeat_at >= _lease_start():
        return None  # Another worker has it.
    if table.attempts >= MAX_ATTEMPTS:
        _fail(table_id, Failure("worker_stopped", {"attempts": MAX_ATTEMPTS}))
        return None
    table.attempts += 1
    table.state, table.progress, table.heartbeat_at = TableState.COMPUTING, 0, timezone.now()
    table.save(update_fields=["attempts", "state", "progress", "heartbeat_at"])
    events.TableStarted(table=table.identity, attempt=table.attempts).record(log.WORKER)
    return table


def _computed_rows(table: PlanTable) -> Sequence[Row]:
    return tabulate(
        table.criterion,
        first=table.first,
        last=table.last,
        progress=_heartbeat(table, 0, 0.45),
        **table.options or {},
    ).rows


def _review(table: PlanTable, check: TableCheck, curves: Curves) -> ReviewFigures | None:
    """The check alone decides whether a table is sound, so it stands even if this fails."""
    try:
        return review_of(check, curves, _heartbeat(table, 0.7, 1))
    except (OperationalError, InterfaceError):
        raise
    except Exception:
        logger.exception("Table %s has no charts.", table.pk)
        return None


def _heartbeat(table: PlanTable, start: float, end: float) -> Callable[[float], None]:
    """A progress callback that renews the lease, at most twice a second."""
    due = 0.0

    def report(fraction: float) -> None:
        nonlocal due
        if time.monotonic() >= due:
            PlanTable.objects.filter(pk=table.pk, state=TableState.COMPUTING).update(
                progress=start + fraction * (end - start), heartbeat_at=timezone.now()
            )
            due = time.monotonic() + 0.5

    return report


def _store(table: PlanTable, check: TableCheck, review: ReviewFigures | None) -> None:
    """All that grows with the rows is done before the entry takes the catalogue's lock."""
    rows = [result.row for result in check.rows]
    checked_rows = [checked_row_json(result) for result in check.rows]
    table.check_result = StoredCheck(**summary_of(check), gaps=list(_gaps(table, rows)))
    table.state, table.progress, table.violations = TableState.READY, 1, check.violations
    table.digest, table.engine_version = table_digest(table.criterion, rows), ENGINE_VERSION
    with transaction.atomic():
        if _unfinished(table.pk) is None:
            return
        table.rows.all().delete()  # Supplied rows come back with their figures.
        insert_rows(table.pk, checked_rows)
        if connection.vendor == "postgresql":
            connection.check_constraints()  # Or the commit would check each row's foreign key.
        table.save(update_fields=_FILLED_BY_THE_CHECK)
        if review:
            Review.objects.create(table=table, data=review)
        events.TableChecked(
            table=table.identity,
            engine_version=ENGINE_VERSION,
            lot_sizes=check.lot_sizes,
            violations=check.violations,
            worst_risk=check.worst_risk,
        ).record(log.WORKER)


def _gaps(table: PlanTable, rows: Sequence[Row]) -> Iterator[tuple[int, int]]:
    starts = [table.first, *(row.last + 1 for row in rows)]
    ends = [*(row.first - 1 for row in rows), table.last]
    return ((first, last) for first, last in zip(starts, ends, strict=True) if first <= last)


@transaction.atomic
def _fail(table_id: UUID, failure: Failure) -> None:
    if table := _unfinished(table_id):
        table.state = TableState.FAILED
        table.failure_reason, table.failure_values = failure
        table.save(update_fields=["state", "failure_reason", "failure_values"])
        event = events.TableFailed(table=table.identity, reason=failure.code, values=failure.values)
        event.record(log.WORKER)
