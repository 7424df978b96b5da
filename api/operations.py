"""What every route does before its own work: roles, limits, strict input and safe retries."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial, wraps
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpResponseBase
from django.utils.datastructures import MultiValueDict
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework.exceptions import UnsupportedMediaType, ValidationError
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import ViewSet

from api.authentication import token_of
from api.errors import ErrorSerializer, LengthRequired, TooLarge
from api.fields import Input, invalid
from plancatalog.accounts.models import User
from plancatalog.documents.reading import MAX_SHORT_FILE_BYTES
from plancatalog.idempotency.once import once
from plancatalog.language import Language, Message, current_language
from plancatalog.language.catalog import SOURCE_CODE
from plancatalog.runtime.languages import in_language
from plancatalog.values.refusals import Forbidden

Values = dict[str, Any]
Handler = Callable[..., Any]

_FORM = "multipart/form-data"
_FOR_PROGRAMS = ("csv", "jsonl")  # These downloads are the same in every language.
_IDEMPOTENCY_KEY = OpenApiParameter(
    "Idempotency-Key",
    {"type": "string", "minLength": 1, "maxLength": 255},
    OpenApiParameter.HEADER,
    description="A repeat with the same key and content gets the first answer and changes nothing.",
)


def operation(
    summary: str,
    *,
    roles: Sequence[str] = (),
    query: type[Input] | None = None,
    body: type[Input] | None = None,
    upload: type[Input] | None = None,
    response: Any,
    status: int = 200,
    changes: bool = True,
    max_body_bytes: int = MAX_SHORT_FILE_BYTES,
    example: Values | None = None,
    name: str,
) -> Callable[[Handler], Handler]:
    """Turns `handler(self, user, values, **ids)` into a view. Any of `roles` admits a user.

    `body` is the request as JSON, and `upload` the same as a multipart form with a file. The
    handler returns the answer's JSON, or a response of its own for a download.
    """

    def decorate(handler: Handler) -> Handler:
        @wraps(handler)
        def view(self: ViewSet, request: Request, **ids: Any) -> HttpResponseBase:
            user = request.user
            assert isinstance(user, User)
            if changes and request.method not in SAFE_METHODS and token_of(request).read_only:
                message = Message("This token is read-only. Use one that may make changes.")
                raise Forbidden("read_only_token", message)
            if roles:
                user.require_role(*roles)
            sent = _single_values(request.query_params)
            values = _validated(query, sent)
            if body:
                data = _body_of(request, max_body_bytes)
                is_form = request.content_type.lower().startswith(_FORM)
                values |= _validated(upload if upload and is_form else body, data)
                if in_both := sent.keys() & data.keys():
                    raise _repeated(min(in_both))
                sent |= data
            run: Callable[[], Any] = partial(handler, self, user, values, **ids)
            if values.get("format") in _FOR_PROGRAMS:
                run = in_language(SOURCE_CODE)(run)
            key = request.headers.get("Idempotency-Key") if body and changes else None
            if key is None or values.get("dry_run"):
                answer = run()
                if isinstance(answer, HttpResponseBase):
                    return answer
                return Response(answer, 200 if values.get("dry_run") else status)
            answer, replayed = once(
                run, user=user, key=_valid_key(key), fingerprint=_fingerprint(request, sent)
            )
            return Response(answer, status, headers={"Idempotent-Replayed": str(replayed).lower()})

        parameters: list[Any] = [query] if query else []
        if body and changes:
            parameters.append(_IDEMPOTENCY_KEY)
        successes = response if isinstance(response, dict) else {status: response}
        who = f"Role: {' or '.join(roles)}." if roles else "Any signed-in user."
        return extend_schema(
            operation_id=name,
            summary=summary,
            description=f"{handler.__doc__ or ''} {who}".strip(),
            parameters=parameters,
            request={"application/json": body, _FORM: upload} if upload else body,
            responses={**successes, "4XX": ErrorSerializer, 503: ErrorSerializer},
            examples=[OpenApiExample("Example", example, request_only=True)] if example else None,
        )(view)

    return decorate


def _validated(schema: type[Input] | None, data: Mapping[str, Any]) -> Values:
    """With no schema, any field is refused as unknown."""
    if schema is None and not data:
        return {}
    return dict(validator(schema or Input).run_validation(data))


def validator(schema: type[Input]) -> Input:
    """One for all requests: validating keeps no state, and making it costs more than a lookup."""
    return _validator(schema, current_language())


@cache
def _validator(schema: type[Input], language: Language) -> Input:
    """A field keeps some of its messages in the language in which they were first needed."""
    return schema()


def _single_values(data: MultiValueDict[str, Any]) -> Values:
    for key, given in data.lists():
        if len(given) > 1:
            raise _repeated(key)
    return data.dict()


def _repeated(field: str) -> ValidationError:
    name = field[:100]
    return invalid(Message("'{name}' is given more than once.", name=name), "repeated", attr=name)


def _body_of(request: Request, most: int) -> Mapping[str, Any]:
    length = request.META.get("CONTENT_LENGTH")
    if not length and "Transfer-Encoding" in request.headers:
        raise LengthRequired  # WSGI would read it as empty, and optional fields would be lost.
    if length and length.isdecimal() and int(length) > most:
        message = Message(
            "The body has {length} bytes. This route takes up to {most}.",
            length=int(length),
            most=most,
        )
        raise TooLarge(str(message))
    try:
        data = request.data
    except UnsupportedMediaType:
        types = [parser.media_type for parser in request.parsers or ()]
        message = Message(
            "Send the body with one of these as its Content-Type: {types}.", types=types
        )
        raise UnsupportedMediaType("", str(message)) from None
    if isinstance(data, MultiValueDict):
        # A form sends its empty fields too.
        return {key: value for key, value in _single_values(data).items() if value != ""}
    return dict(data)


def _valid_key(key: str) -> str:
    if not (0 < len(key) <= 255 and key.isascii() and key.isprintable()):
        raise invalid(Message("Use 1 to 255 printable ASCII characters."), attr="Idempotency-Key")
    return key


def _fingerprint(request: Request, sent: Values) -> str:
    """Of the values sent, in whatever order. It is stored for good, so it must never change."""

    def plain(value: Any) -> str:
        if not isinstance(value, UploadedFile):
            return str(value)
        checksum = hashlib.sha256()
        for chunk in value.chunks():
            checksum.update(chunk)
        return checksum.hexdigest()

    meaning = json.dumps([request.method, request.path, sent], sort_keys=True, default=plain)
    return hashlib.sha256(meaning.encode()).hexdigest()
