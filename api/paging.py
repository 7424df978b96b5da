"""Lists in pages, by a cursor on a unique key, so that no row is missed or repeated."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from django.core import signing
from django.db.models import QuerySet
from drf_spectacular.utils import inline_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.utils.urls import replace_query_param

from api.fields import Input, Text, WholeNumber, invalid
from plancatalog.language import Message

DEFAULT_PAGE_SIZE = 100


class PageQuery(Input):
    cursor = Text(1000, required=False, help_text="Follow `next` rather than setting this.")
    page_size = WholeNumber(1, 10_000, default=DEFAULT_PAGE_SIZE)


class Pager:
    """Takes `cursor` and `page_size` out of the values, which leaves the filters."""

    def __init__(self, request: Request, values: dict[str, Any], ordering: str = "") -> None:
        self._request = request
        self._signer = signing.Signer(salt=request.path + ordering)  # A cursor fits one order.
        self.size: int = values.pop("page_size")
        self.position: Any = None
        if cursor := values.pop("cursor", None):
            try:
                self.position = self._signer.unsign_object(cursor)
            except signing.BadSignature:
                raise invalid(Message("Use the address given as `next`."), attr="cursor") from None

    def page(
        self, rows: QuerySet[Any], key: str, present: Callable[[Sequence[Any]], Any]
    ) -> dict[str, Any]:
        if self.position is not None:
            rows = rows.filter(**{f"{key}__gt": self.position})
        found = list(rows.order_by(key)[: self.size + 1])
        shown = found[: self.size]
        more = len(found) > self.size
        return self.answer(present(shown), getattr(shown[-1], key) if more else None)

    def answer(self, results: Any, position: Any) -> dict[str, Any]:
        if position is None:
            return {"results": results, "next": None}
        address = self._request.build_absolute_uri()
        cursor = self._signer.sign_object(position)
        return {"results": results, "next": replace_query_param(address, "cursor", cursor)}


@cache
def page_of(item: type[serializers.BaseSerializer[Any]]) -> Any:
    return inline_serializer(
        item.__name__.removesuffix("Serializer") + "Page",
        {"results": item(many=True), "next": serializers.CharField(allow_null=True)},
    )


def as_list(item: type[serializers.BaseSerializer[Any]]) -> Callable[[Sequence[Any]], Any]:
    return lambda rows: item(rows, many=True).data
