import json
from collections.abc import Callable
from typing import Any

from django.db import transaction
from rest_framework.utils.encoders import JSONEncoder

from plancatalog.accounts.models import User
from plancatalog.idempotency.models import AnsweredRequest
from plancatalog.language import Message
from plancatalog.values.refusals import Refused


@transaction.atomic
def once(change: Callable[[], Any], *, user: User, key: str, fingerprint: str) -> tuple[Any, bool]:
    """The answer to `change`, and whether it is a replay.

    The key commits or rolls back with the change, so a refused request leaves its key unused.
    A rival with the same key waits at the unique index, and then finds the answer.
    """
    request, is_first = AnsweredRequest.objects.get_or_create(
        user=user, key=key, defaults={"fingerprint": fingerprint}
    )
    if is_first:
        request.answer = json.dumps(change(), cls=JSONEncoder)
        request.save(update_fields=["answer"])
    elif request.fingerprint != fingerprint:
        raise Refused(
            "idempotency_key_reused",
            Message("This Idempotency-Key was used for a different request. Use a new key."),
        )
    return json.loads(request.answer), not is_first
