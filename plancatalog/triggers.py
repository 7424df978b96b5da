"""Migration operations for triggers that refuse a write. Released migrations depend on this SQL.

SQLite drops a table's triggers whenever a migration rebuilds the table. Such a migration must
remove them first and add them again afterwards; the tests fail if it does not.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.migrations.operations.base import Operation

_Step = Callable[[Any, BaseDatabaseSchemaEditor], None]


def refuse(
    name: str, *, table: str, event: str, message: str, when: str = "TRUE"
) -> migrations.RunPython:
    """Abort `event` (INSERT, UPDATE, DELETE or TRUNCATE) on `table` where `when` is true."""
    scope = "STATEMENT" if event == "TRUNCATE" else "ROW"
    postgresql = [
        f"CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN"
        f" IF {when} THEN RAISE integrity_constraint_violation USING MESSAGE = '{message}';"
        f" END IF; RETURN {'OLD' if event == 'DELETE' else 'NEW'}; END $$",
        f"CREATE TRIGGER {name} BEFORE {event} ON {table}"
        f" FOR EACH {scope} EXECUTE FUNCTION {name}()",
    ]
    sqlite = (
        f"CREATE TRIGGER {name} BEFORE {event} ON {table} WHEN {when}"
        f" BEGIN SELECT RAISE(ABORT, '{message}'); END"
    )

    def add(apps: Any, editor: BaseDatabaseSchemaEditor) -> None:
        if editor.connection.vendor == "postgresql":
            for statement in postgresql:
                editor.execute(statement, params=None)
        elif event != "TRUNCATE":  # SQLite has none.
            editor.execute(sqlite, params=None)

    def remove(apps: Any, editor: BaseDatabaseSchemaEditor) -> None:
        if editor.connection.vendor == "postgresql":
            editor.execute(f"DROP FUNCTION {name} CASCADE")
        else:
            editor.execute(f"DROP TRIGGER IF EXISTS {name}")

    return migrations.RunPython(add, remove)


def without_on_postgresql(trigger: migrations.RunPython) -> migrations.RunPython:
    """Remove what an earlier `refuse` added, on PostgreSQL only."""
    assert trigger.reverse_code
    return _only_on("postgresql", trigger.reverse_code, trigger.code)


def without_on_sqlite(
    triggers: Sequence[migrations.RunPython], *operations: Operation
) -> list[Operation]:
    """`operations` may rebuild a table. `triggers` are all that are on it or that read it."""
    removals: list[Operation] = []
    additions: list[Operation] = []
    for trigger in triggers:
        assert trigger.reverse_code
        removals.append(_only_on("sqlite", trigger.reverse_code, trigger.code))
        additions.append(_only_on("sqlite", trigger.code, trigger.reverse_code))
    return [*removals, *operations, *additions]


def refuse_statement(
    name: str, *, table: str, event: str, message: str, when: str
) -> migrations.RunPython:
    """On PostgreSQL, ask `when` once for each INSERT or DELETE. It sees the rows as `changed`."""
    statements = [
        f"CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN"
        f" IF {when} THEN RAISE integrity_constraint_violation USING MESSAGE = '{message}';"
        " END IF; RETURN NULL; END $$",
        f"CREATE TRIGGER {name} AFTER {event} ON {table}"
        f" REFERENCING {'OLD' if event == 'DELETE' else 'NEW'} TABLE AS changed"
        f" FOR EACH STATEMENT EXECUTE FUNCTION {name}()",
    ]

    def add(apps: Any, editor: BaseDatabaseSchemaEditor) -> None:
        for statement in statements:
            editor.execute(statement, params=None)

    def remove(apps: Any, editor: BaseDatabaseSchemaEditor) -> None:
        editor.execute(f"DROP FUNCTION {name} CASCADE")

    return _only_on("postgresql", add, remove)


def _only_on(vendor: str, forward: _Step, backward: _Step) -> migrations.RunPython:
    def run(step: _Step, apps: Any, editor: BaseDatabaseSchemaEditor) -> None:
        if editor.connection.vendor == vendor:
            step(apps, editor)

    return migrations.RunPython(partial(run, forward), partial(run, backward))
