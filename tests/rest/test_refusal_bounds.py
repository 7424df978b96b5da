"""However bad a body is, refusing it takes a bounded amount of work and words."""

import json

import pytest
from rest_framework import serializers

from api.fields import Input, InputList, List, WholeNumber
from tests.client import ok, problem

TABLE = {"lq_percent": 2, "first": 50, "last": 500}


def attrs(response):
    return [error["attr"] for error in ok(response, 400)["errors"]]


def test_the_first_hundred_errors_are_listed(inspector):
    listed = attrs(inspector.register(lot_size=160).post("results/", items=[{}] * 1000))

    assert listed == [f"items.{n}.{f}" for n in range(50) for f in ("identifier", "conforming")]


def test_entries_after_the_hundredth_error_are_not_looked_at(inspector, monkeypatch):
    seen, parse = [], WholeNumber.to_internal_value
    monkeypatch.setattr(
        WholeNumber, "to_internal_value", lambda self, data: seen.append(data) or parse(self, data)
    )

    listed = attrs(inspector.post("calculator/table/", **TABLE, row_starts=[0] * 1000))

    assert listed == [f"row_starts.{n}" for n in range(100)]
    assert seen.count(0) == 100


def test_a_lists_length_is_checked_before_its_entries(inspector):
    error = problem(inspector.post("calculator/check/", lq_percent=2, rows=[{}] * 1001), 400)

    assert (error["attr"], error["code"]) == ("rows", "max_length")


def test_every_list_that_the_api_takes_stops_early(inspector):
    ok(inspector.get("me/"))  # Loads the routes, and with them every serializer.

    def family(schema):
        return {schema}.union(*map(family, schema.__subclasses__()))

    lists = {
        (schema.__name__, name): field
        for schema in family(Input)
        for name, field in schema._declared_fields.items()
        if isinstance(field, serializers.ListField | serializers.ListSerializer)
    }

    assert ("BatchSerializer", "lots") in lists
    assert [key for key, field in lists.items() if not isinstance(field, List | InputList)] == []


def test_after_a_hundred_errors_a_batch_gives_one_for_each_bad_lot(inspector, published):
    lots = [{"lq": 2}] * 40 + [{}, {"lq_percent": 2, "lot_size": 160}]

    *refused, plan = ok(inspector.post("plan/batch/", lots=lots))["results"]

    assert [len(result["errors"]) for result in refused] == [3] * 34 + [1] * 7
    assert [result["errors"][0]["code"] for result in refused] == ["unknown"] * 40 + ["required"]
    assert plan["sample_size"] == 109


def test_after_a_hundred_errors_a_lot_is_read_only_to_its_first_bad_value(inspector, monkeypatch):
    seen, parse = [], WholeNumber.to_internal_value
    monkeypatch.setattr(
        WholeNumber, "to_internal_value", lambda self, data: seen.append(data) or parse(self, data)
    )

    answer = ok(inspector.post("plan/batch/", lots=[{"lq_percent": "x", "lot_size": "y"}] * 60))

    errors = [result["errors"] for result in answer["results"]]
    assert errors[50:] == [errors[0][:1]] * 10
    assert seen.count("y") == 50


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(("levels", "code"), [(20, "invalid"), (21, "parse_error")])
def test_json_has_up_to_twenty_levels(inspector, encoding, levels, code):
    body = '{"reference": ' + "[" * (levels - 1) + "]" * (levels - 1) + "}"

    assert problem(inspector.send("POST", "lots/", body.encode(encoding)), 400)["code"] == code


def test_brackets_inside_a_text_are_no_levels(inspector):
    texts = {"reference": "A\\", "owner": '"' + "[{" * 30, "model": "[" * 30 + '\\"'}

    lot = ok(inspector.send("POST", "lots/", json.dumps(texts)), 201)

    assert texts.items() <= lot.items()


@pytest.mark.parametrize(("entry", "count"), [("{}", 200_000), ("0", 2_500_001)])
def test_more_values_than_any_route_takes_are_not_parsed(inspector, entry, count):
    body = '{"identifiers": [' + ",".join([entry] * count) + "]}"

    response = inspector.send("PUT", f"{inspector.register().route}items/", body)

    assert "holds too much" in problem(response, 400)["detail"]
