"""The schema as plain pages: a list of the operations, and one page for each.

Swagger UI does not meet WCAG 2.1 AA, and needs inline styles.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from django.http import HttpResponse
from django.shortcuts import render
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer
from rest_framework.request import Request
from rest_framework.views import APIView

from plancatalog.language import Message
from plancatalog.language.catalog import SOURCE_CODE
from plancatalog.runtime.languages import in_language

Node = dict[str, Any]

_CONSTRAINTS = (
    *("enum", "default", "minimum", "maximum", "minLength", "maxLength"),
    *("minItems", "maxItems", "pattern"),
)


class Field(NamedTuple):
    name: str
    is_required: bool
    type: str
    objects: list[str]
    """The named objects that its type mentions."""
    description: str
    constraints: list[tuple[str, str]]


@dataclass(frozen=True)
class Operation:
    method: str
    path: str
    spec: Node

    @property
    def parameters(self) -> list[Field]:
        return [
            _field(f"{each['name']} ({each['in']})", each["schema"] | each, "required" in each)
            for each in self.spec.get("parameters", ())
        ]

    @property
    def bodies(self) -> list[Field]:
        body = self.spec.get("requestBody", {})
        return [
            _field(media_type, content["schema"], "required" in body)
            for media_type, content in body.get("content", {}).items()
        ]

    @property
    def answers(self) -> list[Field]:
        return [
            _field(f"{status} {media_type}", content.get("schema", {}) | answer)
            for status, answer in self.spec["responses"].items()
            for media_type, content in answer.get("content", {"": {}}).items()
        ]

    @property
    def example(self) -> str:
        content = self.spec.get("requestBody", {}).get("content", {}).get("application/json", {})
        examples = [each["value"] for each in content.get("examples", {}).values()]
        return json.dumps(examples[0], indent=2, ensure_ascii=False) if examples else ""

    @property
    def objects(self) -> list[tuple[str, str, list[Field]]]:
        """Each object that it takes or gives, however deeply nested, with its fields."""
        known = _schema()["components"]["schemas"]
        names = _objects_in(self.spec)
        for name in names:  # It grows as it is read.
            names += [each for each in _objects_in(known[name]) if each not in names]
        return [
            (name, known[name].get("description", ""), _fields(name, known[name])) for name in names
        ]


class DocumentationView(APIView):
    authentication_classes = ()
    permission_classes = ()
    schema = None

    def get(self, request: Request) -> HttpResponse:
        operations = _operations()
        context: Node = {"site_header": "plancatalog", "site_title": "plancatalog"}
        if operation := operations.get(request.query_params.get("operation", "")):
            context |= {"title": f"{operation.method} {operation.path}", "operation": operation}
            return render(request._request, "api/operation.html", context)
        context |= {
            "title": Message("The REST interface"),
            "info": _schema()["info"],
            "operations": sorted(operations.values(), key=lambda each: each.spec["tags"]),
        }
        return render(request._request, "api/operations.html", context)


@cache
def _schema() -> Node:
    with in_language(SOURCE_CODE):
        generated = SchemaGenerator().get_schema(public=True)  # type: ignore[no-untyped-call]
        schema: Node = json.loads(OpenApiJsonRenderer().render(generated))
    return schema


def _operations() -> dict[str, Operation]:
    return {
        spec["operationId"]: Operation(method.upper(), path, spec)
        for path, methods in _schema()["paths"].items()
        for method, spec in methods.items()
    }


def _fields(name: str, node: Node) -> list[Field]:
    if "properties" not in node:
        return [_field(name, node | {"description": ""})]
    required = node.get("required", ())
    return [_field(key, value, key in required) for key, value in node["properties"].items()]


def _field(name: str, node: Node, is_required: bool = False) -> Field:
    constraints = [
        (key, json.dumps(limited[key], ensure_ascii=False))
        for limited in (node, node.get("items", {}))
        for key in _CONSTRAINTS
        if key in limited
    ]
    shape = {key: value for key, value in node.items() if key != "content"}
    description = node.get("description", "")
    return Field(name, is_required, _type(node), _objects_in(shape), description, constraints)


def _type(node: Node) -> str:
    """Such as `array<Row> | null`."""
    if "$ref" in node:
        name: str = node["$ref"].rpartition("/")[2]
    elif choices := node.get("oneOf"):
        name = " | ".join(map(_type, choices))
    elif parts := node.get("allOf"):
        name = " & ".join(map(_type, parts))
    elif inner := node.get("items") or node.get("additionalProperties"):
        name = f"{node['type']}<{_type(inner)}>"
    elif "format" in node:
        name = f"{node['type']} ({node['format']})"
    else:
        name = node.get("type", "")
    return f"{name} | null" if name and node.get("nullable") else name


def _objects_in(node: Node) -> list[str]:
    def references(value: object) -> Iterator[str]:
        if isinstance(value, dict):
            if "$ref" in value:
                yield value["$ref"].rpartition("/")[2]
            yield from references(list(value.values()))
        elif isinstance(value, list):
            for each in value:
                yield from references(each)

    return list(dict.fromkeys(references(node)))
