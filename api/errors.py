"""One shape for every error, whichever layer says no."""

from typing import Any

from django.core.exceptions import SuspiciousOperation
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, JsonResponse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.csrf import csrf_exempt
from drf_standardized_errors.formatter import ExceptionFormatter
from drf_standardized_errors.handler import ExceptionHandler
from drf_standardized_errors.types import ErrorResponse
from rest_framework import exceptions, serializers
from rest_framework.exceptions import APIException, ErrorDetail, ValidationError

from api.fields import MAX_ERRORS, invalid
from compute import InvalidArgument
from plancatalog.audit.signing import SigningKeyMissing
from plancatalog.documents.reading import UnreadableFile
from plancatalog.language import Message
from plancatalog.runtime.health import DISK_FULL, is_disk_full
from plancatalog.runtime.whole_body import IncompleteBody
from plancatalog.values.refusals import Forbidden, Invalid, NotFound, Refused, explained


class Conflict(APIException):
    status_code = 409


class LengthRequired(APIException):
    status_code = 411
    default_code = "length_required"
    default_detail = _("Send the body with a Content-Length, not in chunks.")


class TooLarge(APIException):
    status_code = 413
    default_code = "too_large"


class Unavailable(APIException):
    status_code = 503
    default_code = "unavailable"
    default_detail = _("The database is not available. Try again, with the same Idempotency-Key.")
    wait = 5


class RefusalHandler(ExceptionHandler):
    def convert_known_exceptions(self, exc: Exception) -> Exception:
        match exc:
            case Invalid():
                return ValidationError({exc.field: [str(exc)]}, exc.code)
            case InvalidArgument():
                return invalid(explained(exc), attr=exc.argument)
            case UnreadableFile():
                return file_errors(exc, "file")
            case NotFound():
                return exceptions.NotFound(str(exc), exc.code)
            case Forbidden():
                return exceptions.PermissionDenied(str(exc), exc.code)
            case Refused():
                return Conflict(str(exc), exc.code)
            case IncompleteBody():
                return exceptions.ParseError(str(exc))
            case SuspiciousOperation():
                message = Message("The request has too many fields or is too large.")
                return exceptions.ParseError(str(message))
            case SigningKeyMissing():
                return Unavailable(str(exc), "signing_key_missing")
            case OperationalError() | InterfaceError():
                return Unavailable()
            case Exception() if is_disk_full(exc):
                return Unavailable(str(DISK_FULL))
        return super().convert_known_exceptions(exc)


class BoundedFormatter(ExceptionFormatter):
    def format_error_response(self, error_response: ErrorResponse) -> dict[str, Any]:
        errors = [
            {"code": error.code, "detail": _sendable(error.detail), "attr": _sendable(error.attr)}
            for error in error_response.errors[:MAX_ERRORS]
        ]
        return {"type": error_response.type, "errors": errors}


def _sendable(text: str | None) -> str | None:
    """An error may quote input that UTF-8 cannot carry."""
    return text and text.encode(errors="backslashreplace").decode()


def file_errors(error: UnreadableFile, field: str) -> ValidationError:
    return ValidationError({field: [ErrorDetail(str(p.message), p.code) for p in error.problems]})


def error_body(error: Exception) -> dict[str, Any]:
    """The body that this error would have as a response of its own."""
    handler = RefusalHandler(error, {})  # type: ignore[typeddict-item]
    converted = handler.convert_known_exceptions(error)
    return handler.format_exception(handler.convert_unhandled_exceptions(converted))


@csrf_exempt
def no_such_route(request: HttpRequest) -> JsonResponse:
    """Also keeps Django from redirecting a POST without its slash, which would drop the body."""
    message = Message(
        "There is no such route. Routes end with a slash, and ids are UUIDs. See /api/docs/."
    )
    return JsonResponse(error_body(exceptions.NotFound(str(message))), status=404)


class ProblemSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="Stable, for programs.")
    detail = serializers.CharField(help_text="For people.")
    attr = serializers.CharField(allow_null=True, help_text="The field at fault, if there is one.")


class ErrorSerializer(serializers.Serializer[Any]):
    type = serializers.CharField(help_text="validation_error, client_error or server_error")
    errors = ProblemSerializer(many=True)  # type: ignore[assignment]
