"""Which language a request is answered in, for our messages and Django's alike."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from typing import TypeVar

from django.conf import settings
from django.core.handlers.exception import response_for_exception
from django.db import Error as DatabaseError
from django.http import HttpRequest, HttpResponseBase
from django.utils import translation
from django.utils.cache import patch_vary_headers
from django.utils.translation import trans_real

from plancatalog.language import speaking
from plancatalog.language.catalog import SOURCE_CODE, language_codes, language_of
from plancatalog.runtime.guards import Handler

T = TypeVar("T")

_LONGEST_HEADER = 500


@contextmanager
def in_language(code: str) -> Iterator[None]:
    _share_with_django(code)
    with translation.override(code), speaking(language_of(code)):
        yield


def keeping_language(chunks: Iterable[T]) -> Iterator[T]:
    """For a stream, which is read after its view has returned."""
    return _each_in(translation.get_language() or SOURCE_CODE, iter(chunks))


def _each_in(code: str, chunks: Iterator[T]) -> Iterator[T]:
    while True:
        with in_language(code):
            try:
                chunk = next(chunks)
            except StopIteration:
                return
        yield chunk


@cache
def _share_with_django(code: str) -> None:
    """Django itself reads only compiled files, which a fresh clone does not have."""
    trans_real.translation(code).merge(language_of(code).catalog)


@dataclass
class LanguageMiddleware:
    """Django's own would let a cookie change REST's answers, and knows no stored choice."""

    get_response: Handler

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if request.path.startswith("/api/v1/"):
            code = _accepted(request)
        elif request.path.startswith(("/admin/", "/api/docs/")):
            try:
                stored = getattr(request.user, "language", None)
            except DatabaseError as error:  # Its page must not need the database for a language.
                with in_language(_chosen(request, None) or _accepted(request)):
                    return response_for_exception(request, error)
            code = _chosen(request, stored) or _accepted(request)
        else:
            return self.get_response(request)
        if code == SOURCE_CODE:  # Switching costs a little, and lookups are many.
            response = self.get_response(request)
        else:
            import_module(settings.ROOT_URLCONF)  # First, or the API's schema would keep `code`.
            with in_language(code):
                response = self.get_response(request)
        patch_vary_headers(response, ["Accept-Language"])
        return response


def _chosen(request: HttpRequest, stored: str | None) -> str | None:
    """The cookie holds a choice that was made before signing in."""
    choices = (stored, request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME))
    return next((code for code in choices if code in language_codes()), None)


def _accepted(request: HttpRequest) -> str:
    return _best_offer(request.META.get("HTTP_ACCEPT_LANGUAGE", "")[:_LONGEST_HEADER])


@lru_cache(maxsize=200)
def _best_offer(header: str) -> str:
    for wanted, weight in trans_real.parse_accept_lang_header(header):
        for code in (wanted, wanted.partition("-")[0]):
            if weight and code in language_codes():
                return code
    return SOURCE_CODE
