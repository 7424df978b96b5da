"""Migration operations for triggers that refuse a write. Released migrations depend on this SQL.

SQLite drops a table's triggers whenever a migration rebuilds the table. Such a migration must
remove them first and add them again afterwards; the tests fail if it does not.
"""

from typing import Any

from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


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
    sqlite = [
        f"CREATE TRIGGER {name} BEFORE {event} ON {table} WHEN {when}"
        f" BEGIN SELECT RAISE(ABORT, '{message}'); END"
    ]

    def add(apps: Any, editor: BaseDatabaseSchemaEditor) -> None:
        if editor.connection.vendor == "postgresql":
            for statement in postgresql:
                editor.execute(statement, params=None)
        elif event != "TRUNCATE":  # SQLite has none.
            editor.execute(sqlite[0], params=None)

    def remove(apps: Any, editor: BaseDatabaseSchemaEditor) -> None:
        if editor.connection.vendor == "postgresql":
            editor.execute(f"DROP FUNCTION {name} CASCADE")
        else:
            editor.execute(f"DROP TRIGGER IF EXISTS {name}")

    return migrations.RunPython(add, remove)
