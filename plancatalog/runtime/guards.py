"""Middleware for what surrounds a request: its proxy, its size and the browser's policy."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase

from plancatalog.documents.reading.limits import MAX_FILE_BYTES
from plancatalog.language import Message

Handler = Callable[[HttpRequest], HttpResponseBase]

_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)


@dataclass
class ProxyMiddleware:
    """Believes the forwarding headers of a trusted proxy, and nobody else's.

    Granian's own wrapper drops the scheme when no address is sent, and passes any text on as one.
    """

    get_response: Handler

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        meta = request.META
        if any(ip_address(meta["REMOTE_ADDR"]) in proxies for proxies in settings.TRUSTED_PROXIES):
            if meta.get("HTTP_X_FORWARDED_PROTO") == "https":
                meta["wsgi.url_scheme"] = "https"
            # The proxy wrote the last entry. The client may have written the others.
            client = meta.get("HTTP_X_FORWARDED_FOR", "").rpartition(",")[2].strip()
            with suppress(ValueError):
                meta["REMOTE_ADDR"] = str(ip_address(ip_address(client).packed))  # Drops a %zone.
        return self.get_response(request)


@dataclass
class ContentSecurityPolicyMiddleware:
    get_response: Handler

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        response = self.get_response(request)
        response.setdefault("Content-Security-Policy", _POLICY)
        return response


@dataclass
class BodyLimitMiddleware:
    """Django puts no limit on files, and the CSRF check would store one before any sign-in."""

    get_response: Handler

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        length = request.META.get("CONTENT_LENGTH", "")
        most = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if length.isdecimal() and int(length) > most and not request.path.startswith("/api/v1/"):
            if request.content_type == "multipart/form-data" and request.user.is_authenticated:
                most += MAX_FILE_BYTES
            if int(length) > most:
                message = Message(
                    "The request has {length} bytes. This page takes up to {most}.",
                    length=int(length),
                    most=most,
                )
                return HttpResponse(str(message), content_type="text/plain", status=413)
        return self.get_response(request)
