"""Django's PostgreSQL backend, with advisory locks, and made to outlive a server that hangs."""

import selectors
from types import SimpleNamespace
from typing import Any

import psycopg
from django.conf import settings
from django.db.backends.postgresql import base

# Lets the server cancel a slow statement itself, before the client gives the connection up.
_GRACE_SECONDS = 5

# One system call, where the default selector makes four. Windows has no poll.
_Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)


class BoundedConnection(psycopg.Connection[Any]):
    """psycopg would wait for ever on a frozen server whose kernel still answers keepalives."""

    def wait(self, gen: Any, *args: Any, **options: Any) -> Any:
        if settings.DATABASE_TIMEOUT_SECONDS:
            options.setdefault("timeout", settings.DATABASE_TIMEOUT_SECONDS + _GRACE_SECONDS)
        try:
            return super().wait(gen, *args, **options)
        except psycopg.OperationalError as error:
            if error.sqlstate is None:  # Not the server's word, so its answer may be under way.
                self.close()
            raise
        except psycopg.errors.IdleInTransactionSessionTimeout as error:
            # psycopg calls it an internal error. To callers, it is one more lost connection.
            raise psycopg.OperationalError(str(error)) from error


class DatabaseWrapper(base.DatabaseWrapper):
    Database: Any = SimpleNamespace(**vars(psycopg) | {"connect": BoundedConnection.connect})

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self._held_locks: set[tuple[int, bool]] = set()

    def lock_for_transaction(self, key: int, *, shared: bool) -> None:
        """Services that call each other each ask for the lock. Only the first asks the server."""
        if (key, shared) not in self._held_locks:
            function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
            with self.cursor() as cursor:
                cursor.execute(f"SELECT {function}(%s)", [key])
            self._held_locks.add((key, shared))

    # Each of these may release locks.

    def connect(self) -> None:
        self._held_locks.clear()
        super().connect()

    def commit(self) -> None:
        self._held_locks.clear()
        super().commit()

    def rollback(self) -> None:
        self._held_locks.clear()
        super().rollback()

    def savepoint_rollback(self, sid: str) -> None:
        self._held_locks.clear()
        super().savepoint_rollback(sid)

    def close_if_health_check_failed(self) -> None:
        """As Django's, without its query: an idle connection is readable only once it is over."""
        if self.connection is None or self.health_check_done:
            return
        self.health_check_done = True
        if not self.in_atomic_block and (self.connection.closed or _readable(self.connection)):
            self.close()


def _readable(connection: BoundedConnection) -> bool:
    with _Selector() as selector:
        selector.register(connection, selectors.EVENT_READ)
        return bool(selector.select(0))
