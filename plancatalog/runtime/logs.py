"""One JSON object a line. Only named fields get in, so a library's extras cannot leak."""

import json
import logging
import os
import re
import traceback
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import Any

from django.db import InterfaceError, OperationalError

request_id: ContextVar[str | None] = ContextVar("request_id", default=None)

_SECRETS = re.compile(r"pcat_[\w-]+|\b(?:postgres(?:ql)?|redis(?:s|\+socket)?)://[^\s\"\\]+")


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line: dict[str, Any] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "process": record.process,
            "request_id": request_id.get(),
            "message": record.getMessage(),
            **getattr(record, "fields", {}),
        }
        if record.exc_info and (error := record.exc_info[1]):
            line["error"] = _described(error)
            # Celery, for one, also quotes the error in its message.
            line["message"] = line["message"].replace(repr(error), type(error).__name__)
        return _SECRETS.sub("[hidden]", json.dumps(line))


def _described(error: BaseException) -> dict[str, Any]:
    """Its type and place, but not its text, which may quote a user's file or a row."""
    kind = f"{type(error).__module__}.{type(error).__qualname__}"
    if isinstance(error, OperationalError | InterfaceError):
        return {"type": kind, "reason": str(error).partition("\n")[0]}
    stack = [
        f"{frame.f_globals.get('__name__')}:{line} in {frame.f_code.co_name}"
        for frame, line in traceback.walk_tb(error.__traceback__)
    ]
    if isinstance(error, OSError) and error.errno:
        return {"type": kind, "reason": os.strerror(error.errno), "stack": stack}
    return {"type": kind, "stack": stack}
