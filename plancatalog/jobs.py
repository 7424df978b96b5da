"""Getting a job to whoever runs it: a Celery worker, or a thread of this process."""

import logging
import queue
import threading
import time
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db import connection

from plancatalog.celery import app

logger = logging.getLogger(__name__)

# By default kombu retries the connection even when told not to retry the message.
_ONE_QUICK_TRY = {"max_retries": 0, "socket_connect_timeout": 1, "socket_timeout": 1}


class Dispatcher:
    """`task` takes its subject's id. `sweep` dispatches the jobs that show no sign of life."""

    def __init__(self, subject: str, task: Any, sweep: Any) -> None:
        self._subject, self._task, self._sweep = subject, task, sweep
        self._embedded: queue.SimpleQueue[UUID] | None = None

    def dispatch(self, subject_id: UUID) -> None:
        if settings.CELERY_BROKER_URL:
            self._publish(subject_id)
        elif self._embedded is not None:
            self._embedded.put(subject_id)
        else:
            self._task.run(str(subject_id))

    def start_embedded_worker(self) -> None:
        """Stand in for worker and scheduler, so that no web request waits for a job."""
        self._embedded = jobs = queue.SimpleQueue[UUID]()
        threading.Thread(target=self._work, args=[jobs], name=self._subject, daemon=False).start()

    def _publish(self, subject_id: UUID) -> None:
        try:
            with app.connection_for_write(transport_options=_ONE_QUICK_TRY) as broker:
                self._task.apply_async([str(subject_id)], connection=broker)
        except Exception as error:  # The job is committed, so nothing here may fail its request.
            logger.warning(
                "%s %s waits for the scheduler. The broker said: %s",
                self._subject,
                subject_id,
                error,
            )

    def _work(self, jobs: queue.SimpleQueue[UUID]) -> None:
        """When the process stops, it finishes the job in hand. The rest wait for their leases."""
        next_sweep = 0.0
        while threading.main_thread().is_alive():
            try:
                if time.monotonic() >= next_sweep and jobs.empty():
                    next_sweep = time.monotonic() + settings.JOB_LEASE_SECONDS / 4
                    self._sweep.run()
                self._task.run(str(jobs.get(timeout=0.25)))
            except queue.Empty:
                continue
            except Exception:
                logger.exception("The embedded worker will try again.")
            finally:
                connection.close()
