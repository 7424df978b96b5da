"""Rate limits that stop a runaway client, at no cost to the others.

Each web process counts by itself in memory, so the limits need neither Redis nor a query. DRF's
own throttles copy a list of every recent request, which is slow at limits as high as these.
"""

import threading
import time
from collections import Counter
from typing import TYPE_CHECKING

from django.conf import settings
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

if TYPE_CHECKING:  # DRF's views import this module while they load.
    from rest_framework.views import APIView


class _Minute:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._counts: Counter[object] = Counter()
        self.ends_at = 0.0

    def count(self, caller: object) -> int:
        with self._lock:
            if (now := time.monotonic()) >= self.ends_at:
                self._counts.clear()
                self.ends_at = now + 60
            self._counts[caller] += 1
            return self._counts[caller]


class PerMinuteThrottle(BaseThrottle):
    minute = _Minute()

    def allow_request(self, request: Request, view: "APIView") -> bool:
        if request.user.is_authenticated:
            kind, caller = "read" if request.method in SAFE_METHODS else "write", request.user.pk
        else:
            kind, caller = "anonymous", request.META["REMOTE_ADDR"]
        return self.minute.count((kind, caller)) <= settings.REQUESTS_PER_MINUTE[kind]

    def wait(self) -> float:
        return max(1, self.minute.ends_at - time.monotonic())
