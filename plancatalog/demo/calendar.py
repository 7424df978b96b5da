"""The demo's past. No service takes a date for its entry, so the set-up turns the clock back."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from unittest import mock

from django.utils import timezone

from plancatalog.accounts.models import Authority
from plancatalog.audit import log
from plancatalog.evidence.chain import CATALOG_LOG


@contextmanager
def days_ago(days: int) -> Iterator[None]:
    """For the whole process, so only before it serves. Never back before an existing entry."""
    real_now = timezone.now
    logs = [CATALOG_LOG, *(authority.log for authority in Authority.objects.all())]
    since_entries = [real_now() - head.at for head in map(log.head, logs) if head]
    shift = min([timedelta(days=days), *since_entries])

    def then() -> datetime:
        return real_now() - shift

    with mock.patch.object(timezone, "now", then):
        yield
