"""A lock is asked for once in a transaction, and again whenever a rollback may have released it."""

import pytest

from tests.operations.steps import ROOT

pytestmark = pytest.mark.services

SCRIPT = """
from django.db import connection, transaction
from plancatalog.audit import log
from plancatalog.audit.snapshot import rehearsal

def show_locks():
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT mode FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()"
        )
        print(*sorted(mode for [mode] in cursor.fetchall()), sep="+")

for ending in (transaction.atomic, rehearsal, transaction.atomic):
    with ending():
        log.lock("a")
        show_locks()
with transaction.atomic():
    with rehearsal():
        log.lock("a")
    log.lock("a")
    show_locks()
with transaction.atomic():
    log.lock("a", shared=True)
    log.lock("a")
    show_locks()
with transaction.atomic():
    log.lock("a")
    connection.close()
with transaction.atomic():
    log.lock("a")
    show_locks()
"""


def test_a_lock_is_held_whatever_became_of_the_one_before(on_postgresql):
    shown = on_postgresql.run("shell", "--no-imports", "-c", SCRIPT, cwd=ROOT).stdout.split()

    assert shown == [*["ExclusiveLock"] * 4, "ExclusiveLock+ShareLock", "ExclusiveLock"]
