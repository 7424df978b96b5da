"""Moving a SQLite database to PostgreSQL, value for value, in one transaction.

Django's fixtures will not do: they cut times to milliseconds, which breaks every hash.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management.color import no_style
from django.db import connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model
from django.db.utils import ConnectionHandler

from plancatalog.language import Message
from plancatalog.runtime.backups.sqlite import read_only
from plancatalog.runtime.environment import SQLITE
from plancatalog.values.refusals import Refused

_SOURCE = "source"


def transfer_from_sqlite(path: Path) -> None:
    """Into the schema that the backup has. If that is older, `migrate` upgrades it afterwards."""
    with _opened(path), transaction.atomic():
        models = _create_schema(set(MigrationRecorder(connections[_SOURCE]).applied_migrations()))
        with connection.cursor() as cursor:
            # A migration that adds a foreign key makes it immediate until the transaction ends.
            cursor.execute("SET CONSTRAINTS ALL DEFERRED")
            for model in models:
                _copy(model)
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


def _create_schema(applied: set[tuple[str, str]]) -> list[type[Model]]:
    executor = MigrationExecutor(connections["default"])
    if not applied <= executor.loader.graph.nodes.keys():
        raise Refused(
            "other_version",
            Message("This backup is from a later version. Restore it with that version."),
        )
    last_of_each_app = dict(sorted(applied))
    state = executor.migrate(list(last_of_each_app.items()))
    models = state.apps.get_models(include_auto_created=True)
    stored = [model for model in models if model._meta.managed and not model._meta.proxy]
    # Triggers refuse the rows of a checked table, so tables come last. Foreign keys can wait.
    return sorted(stored, key=lambda model: model._meta.label == "tables.PlanTable")


def _copy(model: type[Model]) -> None:
    """By COPY, which is fast and, unlike saving, stamps no new times."""
    quoted = connection.ops.quote_name
    table, fields = quoted(model._meta.db_table), model._meta.local_concrete_fields
    columns = ", ".join(quoted(str(field.column)) for field in fields)
    rows = model._base_manager.using(_SOURCE).order_by().values_list(*(f.attname for f in fields))
    target = connections["default"]
    with (
        target.cursor() as cursor,
        target.wrap_database_errors,
        cursor.copy(f"COPY {table} ({columns}) FROM STDIN") as copy,
    ):
        for row in rows.iterator():
            values = zip(fields, row, strict=True)
            copy.write_row([field.get_db_prep_save(value, target) for field, value in values])
