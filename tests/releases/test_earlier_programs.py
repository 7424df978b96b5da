"""Whatever a release offered to programs is still offered."""

import json
from copy import deepcopy
from functools import cache

import pytest
import yaml

from tests.releases.interface import ROOT, interface
from tests.releases.record import each_release

POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def offered_by(release):
    return json.loads((release / "interface.json").read_text())


@cache
def schema_in(folder):
    return yaml.load((folder / "openapi.yaml").read_text(), yaml.CSafeLoader)


@each_release
def test_every_name_in_compute_takes_what_it_took(release):
    now = interface()["compute"]

    for name, before in offered_by(release)["compute"].items():
        assert name in now
        if before is not None:
            by_position = [each for each in before if each["kind"] in POSITIONAL]
            assert now[name][: len(by_position)] == by_position, name
            assert all(each in now[name] for each in before), name
            added = [each for each in now[name] if each not in before]
            assert all("default" in each or "VAR_" in each["kind"] for each in added), name


@each_release
def test_every_command_takes_the_flags_that_it_took(release):
    now = interface()["commands"]

    for command, before in offered_by(release)["commands"].items():
        for flag, was in before.items():
            assert now[command][flag]["takes"] == was["takes"], (command, flag)
            if choices := now[command][flag]["choices"]:
                assert set(was["choices"]) <= set(choices), (command, flag)
        required = {flag for flag, argument in now[command].items() if argument["required"]}
        assert required <= {flag for flag, was in before.items() if was["required"]}, command


@each_release
def test_every_setting_is_still_documented(release):
    assert set(offered_by(release)["settings"]) <= set(interface()["settings"])


@each_release
def test_every_route_takes_and_gives_what_it_did(release):
    assert list(Comparison(schema_in(release), schema_in(ROOT / "docs")).breaks()) == []


@each_release
@pytest.mark.parametrize(
    "damage",
    [
        lambda now: now["paths"].pop("/api/v1/meters/"),
        lambda now: now["paths"]["/api/v1/plan/"]["get"]["parameters"].pop(0),
        lambda now: now["components"]["schemas"]["Plan"]["properties"].pop("sample_size"),
        lambda now: now["components"]["schemas"]["Plan"]["required"].remove("spares"),
        lambda now: now["components"]["schemas"]["NewLotRequest"]["required"].append("owner"),
        lambda now: now["components"]["schemas"]["ReplacementReason"]["enum"].pop(),
        lambda now: now["components"]["schemas"]["NewLotRequest"]["properties"]["owner"].update(
            maxLength=5
        ),
    ],
)
def test_a_broken_route_would_be_noticed(release, damage):
    now = deepcopy(schema_in(release))
    damage(now)

    assert list(Comparison(schema_in(release), now).breaks())


class Comparison:
    """Two OpenAPI documents. A request may allow more than it did, and an answer may hold more."""

    def __init__(self, before, now):
        self.before, self.now = before, now

    def breaks(self):
        for path, methods in self.before["paths"].items():
            for method, old in methods.items():
                new = self.now["paths"].get(path, {}).get(method)
                if new is None or new["operationId"] != old["operationId"]:
                    yield f"{method} {path} is gone"
                else:
                    yield from self._operation(f"{method} {path}", old, new)

    def _operation(self, where, old, new):
        yield from self._schema(where, _parameters(old), _parameters(new), is_request=True)
        bodies = [(True, old.get("requestBody", {}), new.get("requestBody", {}))]
        for status, answer in old["responses"].items():
            bodies.append((False, answer, new["responses"].get(status, {})))
        for is_request, old_body, new_body in bodies:
            for media, content in old_body.get("content", {}).items():
                present = new_body.get("content", {}).get(media, {}).get("schema")
                yield from self._schema(f"{where} {media}", content["schema"], present, is_request)

    def _schema(self, where, old, new, is_request):
        if new is None:
            yield f"{where} is gone"
            return
        old, new = _resolved(old, self.before), _resolved(new, self.now)
        if _forms(old) != [old] or _forms(new) != [new]:
            for form in _forms(old):
                tries = [list(self._schema(where, form, n, is_request)) for n in _forms(new)]
                yield from min(tries, key=len)
            return
        if old.get("type") != new.get("type"):
            yield f"{where} has another type"
        if not set(old.get("enum", ())) <= set(new.get("enum", old.get("enum", ()))):
            yield f"{where} has lost a value"
        was_required, is_required = (set(each.get("required", ())) for each in (old, new))
        if is_required - was_required if is_request else was_required - is_required:
            yield f"{where} has other required fields"
        if is_request and _is_narrower(old, new):
            yield f"{where} takes less"
        for name, field in old.get("properties", {}).items():
            present = new.get("properties", {}).get(name)
            yield from self._schema(f"{where}.{name}", field, present, is_request)
        if "items" in old:
            yield from self._schema(f"{where}[]", old["items"], new.get("items"), is_request)


def _parameters(operation):
    parameters = operation.get("parameters", [])
    return {
        "properties": {each["name"]: each["schema"] for each in parameters},
        "required": [each["name"] for each in parameters if each.get("required")],
    }


def _resolved(schema, document):
    if "$ref" in schema:
        return document["components"]["schemas"][schema["$ref"].rpartition("/")[2]]
    if "allOf" in schema:
        [only] = schema["allOf"]
        return schema | _resolved(only, document)
    return schema


def _forms(schema):
    return schema.get("oneOf") or schema.get("anyOf") or [schema]


def _is_narrower(old, new):
    raised = any(new.get(k, 0) > old.get(k, 0) for k in ("minimum", "minLength", "minItems"))
    ceilings = {"maximum", "maxLength", "maxItems"} & old.keys() & new.keys()
    lowered = any(new[k] < old[k] for k in ceilings)
    return raised or lowered or (old.get("nullable") and not new.get("nullable"))
