"""Refusing a request whose sender broke off or stalled.

Such a body just ends early, and Django takes the part of a form that arrived for the whole.
A count of 12 would be read as 1, and a rehearsal without its `dry_run` as real.
"""

from collections.abc import Iterable
from typing import IO
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.core.exceptions import SuspiciousOperation

from plancatalog.language import Message


class IncompleteBody(SuspiciousOperation):
    pass


class _WholeBody:
    def __init__(self, stream: IO[bytes], length: int) -> None:
        self._stream, self._missing = stream, length

    def read(self, size: int) -> bytes:
        parts = []
        size = min(size, self._missing)
        while size > 0:
            parts.append(self._counted(self._stream.read(size)))
            size -= len(parts[-1])
        return b"".join(parts)

    def readline(self, size: int) -> bytes:
        return self._counted(self._stream.readline(size))

    def _counted(self, data: bytes) -> bytes:
        if self._missing and not data:
            raise IncompleteBody(Message("The body ended before its Content-Length."))
        self._missing -= len(data)
        return data


def requiring_whole_bodies(application: WSGIApplication) -> WSGIApplication:
    def guarded(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if (length := environ.get("CONTENT_LENGTH", "")).isdecimal():
            environ["wsgi.input"] = _WholeBody(environ["wsgi.input"], int(length))
        return application(environ, start_response)

    return guarded
