"""Getting a table's job to whoever runs it: a Celery worker, or a thread of this process."""

import logging
import queue
import threading
from uuid import UUID

from django.conf import settings
from django.db import connection
from kombu.exceptions import OperationalError as BrokerUnavailable

from plancatalog.celery import app
from plancatalog.tables import building

logger = logging.getLogger(__name__)

_embedded_jobs: queue.SimpleQueue[UUID] | None = None


@app.task  # type: ignore[untyped-decorator]
def build_table(table_id: str) -> None:
    building.build_table(UUID(table_id))


@app.task  # type: ignore[untyped-decorator]
def requeue_stalled_tables() -> None:
    for table_id in building.stalled_tables():
        dispatch(table_id)


def dispatch(table_id: UUID) -> None:
    if settings.CELERY_BROKER_URL:
        try:
            build_table.delay(str(table_id))
        except BrokerUnavailable:
            logger.warning("The broker is away. Table %s waits for the scheduler.", table_id)
    elif _embedded_jobs is not None:
        _embedded_jobs.put(table_id)
    else:
        building.build_table(table_id)


def start_embedded_worker() -> None:
    """Stand in for worker and scheduler, so that no web request waits for a table."""
    global _embedded_jobs
    _embedded_jobs = queue.SimpleQueue()
    threading.Thread(target=_work, args=[_embedded_jobs], name="tables", daemon=True).start()


def _work(jobs: queue.SimpleQueue[UUID]) -> None:
    while True:
        try:
            try:
                building.build_table(jobs.get(timeout=settings.JOB_LEASE_SECONDS / 4))
            except queue.Empty:
                requeue_stalled_tables()
        except Exception:
            logger.exception("The embedded worker will try again.")
        finally:
            connection.close()
