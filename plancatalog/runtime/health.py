"""Saying whether the service can answer: to supervisors by probes, and to people by a page."""

import errno
import sys
from dataclasses import dataclass

from django.db import Error, InterfaceError, OperationalError, connection
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.views import defaults

from plancatalog.language import Message
from plancatalog.runtime.guards import Handler

_RETRY = {"Retry-After": "5"}

DISK_FULL = Message(
    "A disk of the service is full, and nothing was stored. Tell its operator, and try again later."
)
_DATABASE_AWAY = Message(
    "The database is not available. Try again in a moment. If you were saving something, "
    "first look whether it was saved."
)


@dataclass
class ProbeMiddleware:
    """Answers before the checks of host and scheme, since a probe comes by address, without TLS."""

    get_response: Handler

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if request.path not in ("/healthz", "/readyz") or request.method not in ("GET", "HEAD"):
            return self.get_response(request)
        if request.path == "/readyz" and not _database_answers():
            return JsonResponse({"status": "unavailable"}, status=503, headers=_RETRY)
        return JsonResponse({"status": "ok"})


def _database_answers() -> bool:
    """The broker is left out, because lookups and lots work without it."""
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM audit_entry LIMIT 1")
    except Error:
        return False
    return True


def is_disk_full(error: BaseException | None) -> bool:
    """Also when a library has wrapped the system's error in one of its own."""
    while error:
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
            return True
        error = error.__cause__ or error.__context__
    return False


def server_error(request: HttpRequest) -> HttpResponse:
    if isinstance(sys.exception(), OperationalError | InterfaceError):
        message = _DATABASE_AWAY
    elif is_disk_full(sys.exception()):
        message = DISK_FULL
    else:
        return defaults.server_error(request)
    return HttpResponse(str(message), content_type="text/plain", status=503, headers=_RETRY)
