"""Transactions that leave nothing behind: to read at one moment, and to try a change out."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connection, connections, transaction


@contextmanager
def snapshot() -> Iterator[None]:
    """Let several queries see the database at one moment, so that records and log agree."""
    if connection.in_atomic_block:
        yield
    elif connection.vendor == "postgresql":
        with transaction.atomic():
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
    else:
        with _without_write_lock(connections[DEFAULT_DB_ALIAS]), transaction.atomic():
            yield


@contextmanager
def _without_write_lock(sqlite: Any) -> Iterator[None]:
    """The settings make each transaction begin by waiting for SQLite's one write lock."""
    sqlite.ensure_connection()  # Connecting reads the mode from the settings.
    usual, sqlite.transaction_mode = sqlite.transaction_mode, "DEFERRED"
    try:
        yield
    finally:
        sqlite.transaction_mode = usual


@contextmanager
def rehearsal(only_if: bool = True) -> Iterator[None]:
    """Do the real thing, with all its checks, and then undo it. Every preview works this way."""
    with transaction.atomic() if only_if else nullcontext():
        yield
        if only_if:
            transaction.set_rollback(True)
