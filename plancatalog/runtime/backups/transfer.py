"""Moving a SQLite database to PostgreSQL, value for value, in one transaction.

Django's fixtures will not do: they cut times to milliseconds, which breaks every hash.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, connections, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model
from django.db.utils import ConnectionHandler

from plancatalog.runtime.backups.sqlite import read_only
from plancatalog.runtime.environment import SQLITE
from plancatalog.tables.models import PlanTable
from plancatalog.values.refusals import Refused

_SOURCE = "source"


def transfer_from_sqlite(path: Path) -> None:
    # Triggers refuse the rows of a checked table, so tables come last. Foreign keys can wait.
    models = sorted(apps.get_models(include_auto_created=True), key=lambda m: m is PlanTable)
    models = [model for model in models if model._meta.managed and not model._meta.proxy]
    with _opened(path), transaction.atomic():
        call_command("migrate", verbosity=0)
        if _migrations(_SOURCE) != _migrations("default"):
            raise Refused(
                "other_version",
                "This backup is from another version. Restore it to SQLite with this version, "
                "back that up, and restore the new backup to PostgreSQL.",
            )
        for model in models:
            _copy(model)
        with connection.cursor() as cursor:
            for statement in connection.ops.sequence_reset_sql(no_style(), models):
                cursor.execute(statement)


@contextmanager
def _opened(path: Path) -> Iterator[None]:
    databases = {"default": {}, _SOURCE: {"ENGINE": SQLITE, "NAME": read_only(path)}}
    connections[_SOURCE] = ConnectionHandler(databases)[_SOURCE]
    try:
        yield
    finally:
        connections[_SOURCE].close()
        del connections[_SOURCE]


def _migrations(alias: str) -> set[tuple[str, str]]:
    return set(MigrationRecorder(connections[alias]).applied_migrations())


def _copy(model: type[Model]) -> None:
    """By COPY, which is fast and, unlike saving, stamps no new times."""
    quoted = connection.ops.quote_name
    table, fields = quoted(model._meta.db_table), model._meta.local_concrete_fields
    columns = ", ".join(quoted(str(field.column)) for field in fields)
    rows = model._base_manager.using(_SOURCE).order_by().values_list(*(f.attname for f in fields))
    target = connections["default"]
    with target.cursor() as cursor, target.wrap_database_errors:
        cursor.execute(f"DELETE FROM {table}")  # `migrate` has made content types of its own.
        with cursor.copy(f"COPY {table} ({columns}) FROM STDIN") as copy:
            for row in rows.iterator():
                values = zip(fields, row, strict=True)
                copy.write_row([field.get_db_prep_save(value, target) for field, value in values])
