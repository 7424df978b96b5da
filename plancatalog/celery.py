import sys

from celery import Celery, platforms, signals

# Celery puts the working folder first on the import path, where any file could shadow a library.
_import_path = sys.path.copy()
app = Celery("plancatalog", include=["plancatalog.tables.tasks", "plancatalog.campaigns.tasks"])
sys.path[:] = _import_path

app.config_from_object("django.conf:settings", namespace="CELERY")


@signals.setup_logging.connect  # type: ignore[untyped-decorator]
def _keep_our_logging(**_: object) -> None:
    """Celery replaces the log's handlers unless this signal has a receiver."""


@signals.beat_embedded_init.connect  # type: ignore[untyped-decorator]
def _stop_with_the_worker(**_: object) -> None:
    """Celery does this for its pool, but would leave the scheduler of a killed worker behind."""
    platforms.set_pdeathsig("SIGKILL")
