"""SQLite's own backup, which sees one moment while others go on writing."""

import sqlite3
from contextlib import closing
from pathlib import Path

from django.db import connection

from plancatalog.language import Message
from plancatalog.values.refusals import Refused


def read_only(path: Path) -> str:
    return f"{path.resolve().as_uri()}?mode=ro"


def dump(path: Path) -> None:
    connection.ensure_connection()
    with closing(sqlite3.connect(path)) as copy, connection.wrap_database_errors:
        connection.connection.backup(copy)
        copy.execute("PRAGMA journal_mode=DELETE")  # One file, which reading leaves untouched.
        (finding,) = copy.execute("PRAGMA quick_check(1)").fetchone()
    if finding != "ok":
        raise Refused(
            "damaged",
            Message(
                "The database file is damaged, so no backup was made. Keep the earlier backups. "
                "SQLite says: {finding}",
                finding=finding,
            ),
        )


def load(path: Path) -> None:
    connection.ensure_connection()
    with closing(sqlite3.connect(read_only(path), uri=True)) as copy:
        copy.backup(connection.connection)
