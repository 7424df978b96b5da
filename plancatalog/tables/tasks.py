"""Getting a table's job to whoever runs it: a Celery worker, or a thread of this process."""

import logging
import queue
import threading
import time
from uuid import UUID

from django.conf import settings
from django.db import connection

from plancatalog.celery import app
from plancatalog.tables import building

logger = logging.getLogger(__name__)

# By default kombu retries the connection even when told not to retry the message.
_ONE_QUICK_TRY = {"max_retries": 0, "socket_connect_timeout": 1, "socket_timeout": 1}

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
        _publish(table_id)
    elif _embedded_jobs is not None:
        _embedded_jobs.put(table_id)
    else:
        building.build_table(table_id)


def _publish(table_id: UUID) -> None:
    try:
        with app.connection_for_write(transport_options=_ONE_QUICK_TRY) as broker:
            build_table.apply_async([str(table_id)], connection=broker)
    except Exception as error:  # The table is committed, so nothing here may fail its request.
        logger.warning("Table %s waits for the scheduler. The broker said: %s", table_id, error)


def start_embedded_worker() -> None:
    """Stand in for worker and scheduler, so that no web request waits for a table."""
    global _embedded_jobs
    _embedded_jobs = queue.SimpleQueue()
    threading.Thread(target=_work, args=[_embedded_jobs], name="tables", daemon=False).start()


def _work(jobs: queue.SimpleQueue[UUID]) -> None:
    """When the process stops, it finishes the job in hand and leaves the rest to their leases."""
    next_sweep = 0.0
    while threading.main_thread().is_alive():
        try:
            if time.monotonic() >= next_sweep and jobs.empty():
                next_sweep = time.monotonic() + settings.JOB_LEASE_SECONDS / 4
                requeue_stalled_tables()
            building.build_table(jobs.get(timeout=0.25))
        except queue.Empty:
            continue
        except Exception:
            logger.exception("The embedded worker will try again.")
        finally:
            connection.close()
