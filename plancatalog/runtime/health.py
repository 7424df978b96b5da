"""Saying whether the service can answer: to supervisors by probes, and to people by a page."""

import sys
from dataclasses import dataclass

from django.db import Error, InterfaceError, OperationalError, connection
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.views import defaults

from plancatalog.runtime.guards import Handler

_RETRY = {"Retry-After": "5"}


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


def server_error(request: HttpRequest) -> HttpResponse:
    if not isinstance(sys.exception(), OperationalError | InterfaceError):
        return defaults.server_error(request)
    return HttpResponse(
        "The database is not available. Try again in a moment. If you were saving something, "
        "first look whether it was saved.",
        content_type="text/plain",
        status=503,
        headers=_RETRY,
    )
