"""Probes for a supervisor or a load balancer. They need no sign-in and reveal nothing."""

from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe


@require_safe
def liveness(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"status": "ok"})


@require_safe
def readiness(request: HttpRequest) -> JsonResponse:
    """The broker is left out, because lookups and lots work without it."""
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM audit_entry LIMIT 1")
    except Error:
        return JsonResponse({"status": "unavailable"}, status=503, headers={"Retry-After": "5"})
    return JsonResponse({"status": "ok"})
