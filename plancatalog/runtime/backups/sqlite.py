"""SQLite's own backup, which sees one moment while others go on writing."""

import sqlite3
from contextlib import closing
from pathlib import Path

from django.db import connection


def read_only(path: Path) -> str:
    return f"{path.resolve().as_uri()}?mode=ro"


def dump(path: Path) -> None:
    connection.ensure_connection()
    with closing(sqlite3.connect(path)) as copy, connection.wrap_database_errors:
        connection.connection.backup(copy)
        copy.execute("PRAGMA journal_mode=DELETE")  # One file, which reading leaves untouched.


def load(path: Path) -> None:
    connection.ensure_connection()
    with closing(sqlite3.connect(read_only(path), uri=True)) as copy:
        copy.backup(connection.connection)
