"""Giving each request an id, a line in the log and a place in the metrics."""

import logging
import re
import secrets
import time
from dataclasses import dataclass

from django.http import HttpRequest, HttpResponseBase
from django.utils.functional import empty

from plancatalog.runtime import metrics
from plancatalog.runtime.guards import Handler
from plancatalog.runtime.logs import request_id

logger = logging.getLogger("plancatalog.requests")

_USABLE_ID = re.compile(r"[\w-]{8,64}", re.ASCII)


@dataclass
class AccessLogMiddleware:
    get_response: Handler

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        given = request.META.get("HTTP_X_REQUEST_ID", "")
        identifier = given if _USABLE_ID.fullmatch(given) else secrets.token_hex(16)
        request_id.set(identifier)  # Never reset: a streamed response logs after this returns.
        start = time.perf_counter()
        response = self.get_response(request)
        seconds = time.perf_counter() - start
        response["X-Request-ID"] = identifier
        metrics.count_request(request, response.status_code, seconds)
        fields = {
            "method": request.method,
            "path": request.path[:200],  # Not the query, which may name meters and owners.
            "status": response.status_code,
            "milliseconds": round(seconds * 1000, 1),
            "client": request.META.get("REMOTE_ADDR"),
            "user": _username(request),
        }
        logger.info("request", extra={"fields": fields})
        return response


def _username(request: HttpRequest) -> str | None:
    """Only if the view has already looked the user up: the log must not cost a query."""
    user = getattr(request, "user", None)
    if getattr(user, "_wrapped", None) is empty:
        return None
    return getattr(user, "username", None) or None
