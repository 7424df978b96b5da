"""The REST interface in-process, and the steps that many tests share."""

import json
from itertools import count

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client, TestCase
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from plancatalog.accounts.tokens import issue_token
from plancatalog.audit.log import COMMAND_LINE

_numbers = count(1)


def ok(response, status=200):
    assert response.status_code == status, response.content
    return response.json()


def problem(response, status):
    """The one error of a refusal."""
    [error] = ok(response, status)["errors"]
    return error


def content(response):
    assert response.status_code == 200, response.content
    return response.getvalue()


def meters(size, first=1):
    return [f"{number:08}" for number in range(first, first + size)]


class Api:
    def __init__(self, user):
        self.user = user
        self.token, secret = issue_token(user=user, by=COMMAND_LINE)
        self.client = Client(headers={"Authorization": f"Bearer {secret}"})

    def get(self, route, **query):
        return self.client.get(route if "://" in route else f"/api/v1/{route}", query or None)

    def send(self, method, route, body, content_type="application/json", headers=None):
        with TestCase.captureOnCommitCallbacks(execute=True):
            return self.client.generic(
                method, f"/api/v1/{route}", body, content_type, headers=headers
            )

    def post(self, route, headers=None, **body):
        return self.send("POST", route, json.dumps(body), headers=headers)

    def put(self, route, **body):
        return self.send("PUT", route, json.dumps(body))

    def upload(self, method, route, file, headers=None, **fields):
        body = encode_multipart(BOUNDARY, {"file": SimpleUploadedFile("upload", file), **fields})
        return self.send(method, route, body, MULTIPART_CONTENT, headers)

    def all(self, route, **query):
        page = ok(self.get(route, **query))
        results = page["results"]
        while page["next"]:
            page = ok(self.get(page["next"]))
            results += page["results"]
        return results

    def propose(self, name="water", lq_percent=2, **body):
        """The table after its job has run."""
        queued = ok(self.post("tables/", name=name, lq_percent=lq_percent, **body), 202)
        return ok(self.get(f"tables/{queued['id']}/"))

    def register(self, items=None, **description):
        description.setdefault("reference", f"lot-{next(_numbers)}")
        lot = Lot(self, ok(self.post("lots/", **description), 201)["id"])
        if items:
            ok(lot.put("items/", identifiers=items))
        return lot


class Lot:
    """One lot's routes, as one user reaches them."""

    def __init__(self, api, lot_id):
        self.api, self.id, self.route = api, lot_id, f"lots/{lot_id}/"

    def by(self, api):
        return Lot(api, self.id)

    def get(self, route="", **query):
        return self.api.get(self.route + route, **query)

    def post(self, route, **body):
        return self.api.post(self.route + route, **body)

    def put(self, route, **body):
        return self.api.put(self.route + route, **body)

    def upload(self, route, file, **fields):
        method = "PUT" if route.startswith("items/") else "POST"
        return self.api.upload(method, self.route + route, file, **fields)

    def show(self):
        return ok(self.get())

    def planned(self, lq_percent=2, **choice):
        self.plan = ok(self.post("plan/", lq_percent=lq_percent, **choice), 201)
        return self

    def drawn(self, **body):
        self.draw = ok(self.post("draw/", **body), 201)
        self.sample, self.spares = self.draw["sample"], self.draw["spares"]
        return self

    def report(self, passed=(), failed=(), **body):
        return self.post("results/", items=item_results(passed, failed), **body)

    def dossier(self):
        return json.loads(content(self.get("dossier/")))


def item_results(passed=(), failed=()):
    return [{"identifier": item, "conforming": item in passed} for item in (*passed, *failed)]
