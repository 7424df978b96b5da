"""A test's own hand on PostgreSQL, with which it halts the product at a known point."""

from contextlib import contextmanager

import psycopg

from tests.harness.processes import wait_for

_SESSIONS = (
    "SELECT pid FROM pg_stat_activity"
    " WHERE datname = current_database() AND application_name = 'plancatalog'"
)


class Database:
    def __init__(self, url):
        self.url = url

    def run(self, statement):
        with psycopg.connect(self.url, autocommit=True) as connection:
            cursor = connection.execute(statement)
            return [row[0] for row in cursor] if cursor.description else None

    @contextmanager
    def halting_writes_to(self, table):
        with psycopg.connect(self.url) as connection:
            connection.execute(f"LOCK TABLE {table} IN EXCLUSIVE MODE")
            yield

    def sessions(self, condition="TRUE"):
        return self.run(f"{_SESSIONS} AND {condition}")

    def wait_for_halted(self, count=1):
        wait_for(
            lambda: len(self.sessions("wait_event_type = 'Lock'")) >= count,
            f"{count} transactions to wait for a lock",
        )
