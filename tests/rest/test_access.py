"""Who may use each route. A route that is missing from the table fails the test."""

import json
import re
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.test import Client
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from django.utils import timezone

from api import urls as api_urls
from plancatalog import urls as site_urls
from plancatalog.accounts.models import Token
from plancatalog.accounts.people import change_user
from plancatalog.accounts.tokens import revoke_token
from plancatalog.audit import signing
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.audit.models import Entry
from plancatalog.lots.registration import register_lot
from plancatalog.tables.approval import withdraw_table
from plancatalog.tables.proposals import propose_table
from plancatalog.tables.published import PUBLISHED_TABLES
from plancatalog.values.refusals import Forbidden
from tests.campaigns.records import campaign_named
from tests.client import item_results, meters, ok, problem

ROLES = {"author", "approver", "inspector", "auditor"}
ANYONE = ROLES | {"administrator"}
READERS = {"inspector", "auditor"}
INSPECTOR = {"inspector"}
REASON = {"reason": "Because."}

# For a lot's routes, a body that passes validation: the other authority must get a 404 for it.
ACCESS = {
    "GET me/": ANYONE,
    "GET plan/": ANYONE,
    "POST plan/batch/": ANYONE,
    "GET tables/": ANYONE,
    "POST tables/": {"author"},
    "GET tables/{id}/": ANYONE,
    "GET tables/{id}/rows/": ANYONE,
    "GET tables/{id}/export/": ANYONE,
    "POST tables/{id}/approve/": {"approver"},
    "POST tables/{id}/reject/": {"approver"},
    "POST tables/{id}/withdraw/": {"approver"},
    "GET schemes/": ANYONE,
    "POST schemes/": INSPECTOR,
    "GET schemes/{id}/": ANYONE,
    "POST schemes/{id}/approve/": (INSPECTOR, REASON),
    "POST schemes/{id}/reject/": (INSPECTOR, REASON),
    "POST schemes/{id}/withdraw/": (INSPECTOR, REASON),
    "GET lots/": READERS,
    "POST lots/": INSPECTOR,
    "GET lots/export/": READERS,
    "GET lots/{id}/": READERS,
    "PATCH lots/{id}/": (INSPECTOR, {"owner": "Another"}),
    "GET lots/{id}/items/": READERS,
    "PUT lots/{id}/items/": (INSPECTOR, {"identifiers": meters(2)}),
    "POST lots/{id}/plan/": (INSPECTOR, {"lq_percent": 20}),
    "GET lots/{id}/draw/": READERS,
    "POST lots/{id}/draw/": INSPECTOR,
    "GET lots/{id}/pick-list/": READERS,
    "POST lots/{id}/replacements/": (
        INSPECTOR,
        {"identifier": "1", "reason": "damaged", "note": "Frost."},
    ),
    "POST lots/{id}/results/": (INSPECTOR, {"tested": 1, "nonconforming": 0}),
    "GET lots/{id}/corrections/": READERS,
    "POST lots/{id}/corrections/": (INSPECTOR, {**REASON, "valid_until": "2199-01-01"}),
    "POST lots/{id}/corrections/{correction_id}/confirm/": INSPECTOR,
    "POST lots/{id}/corrections/{correction_id}/decline/": (INSPECTOR, REASON),
    "POST lots/{id}/close/": (INSPECTOR, REASON),
    "POST lots/{id}/cancel/": (INSPECTOR, REASON),
    "GET lots/{id}/dossier/": READERS,
    "GET lots/{id}/report/": READERS,
    "GET campaigns/": READERS,
    "POST campaigns/": INSPECTOR,
    "GET campaigns/{id}/": READERS,
    "POST campaigns/{id}/lots/": INSPECTOR,
    "POST campaigns/{id}/plan/": INSPECTOR,
    "POST campaigns/{id}/draw/": INSPECTOR,
    "GET campaigns/{id}/pick-list/": READERS,
    "POST campaigns/{id}/results/": INSPECTOR,
    "GET campaigns/{id}/documents/": READERS,
    "GET meters/": READERS,
    "GET statistics/": READERS,
    "GET statistics/export/": READERS,
    "GET audit/": ANYONE,
    "GET audit/export/": READERS,
    "GET audit/checkpoint/": READERS,
    "GET audit/keys/": ANYONE,
    **{
        f"POST calculator/{question}/": ANYONE
        for question in (
            "risk",
            "design",
            "assess",
            "table",
            "check",
            "curve",
            "sensitivity",
            "prior",
            "lq",
        )
    },
}


@pytest.fixture
def requests(lot):
    """For each route: its name, who may use it, and a function that sends it."""
    ok(lot.report(failed=lot.sample[:1]), 201)
    correction = ok(lot.post("corrections/", **REASON, items=item_results(lot.sample[:1])), 201)

    scheme = ok(lot.api.post("schemes/", name="L-1", table="lenient"), 201)
    ids = {"lots": lot.id, "tables": lot.plan["table"]["id"], "schemes": scheme["id"]}
    ids["campaigns"] = campaign_named("L-1", lot.api.user, lot.id)

    def requests():
        for name, rule in ACCESS.items():
            allowed, body = rule if isinstance(rule, tuple) else (rule, {})
            method, route = name.split()
            subject = ids.get(route.split("/")[0])
            address = "/api/v1/" + route.format(id=subject, correction_id=correction["id"])
            content = json.dumps(body), "application/json"
            if name == "POST campaigns/{id}/results/":  # It takes nothing but a file.
                file = SimpleUploadedFile("results.csv", b"identifier,result")
                content = encode_multipart(BOUNDARY, {"file": file}), MULTIPART_CONTENT
            yield name, allowed, (method, address, *content)

    return requests


def test_the_table_has_every_route():
    routes = {
        f"{method.upper()} " + re.sub(r"<uuid:(\w+)>", r"{\1}", str(route.pattern))
        for route in api_urls.v1[:-1]  # The last one is the 404.
        for method in route.callback.actions.keys() - {"head"}
    }

    assert routes == set(ACCESS)


@pytest.mark.parametrize("role", sorted(ANYONE))
def test_each_role_gets_in_where_the_table_says(requests, sign_up, role):
    api = sign_up("visitor", *({role} & ROLES), is_superuser=role == "administrator")

    for name, allowed, request in requests():
        status = api.client.generic(*request).status_code

        assert status in ((200, 201, 202, 400, 409) if role in allowed else (403,)), name


def test_a_read_only_token_reads_and_calculates_and_changes_nothing(requests, sign_up, capsys):
    full = sign_up("visitor", *ROLES)
    call_command("issue_token", "visitor", "--read-only")
    client = Client(headers={"Authorization": f"Bearer {capsys.readouterr().out.strip()}"})
    signing.current_key()  # The first dossier would introduce it, in an entry of its own.
    entries = Entry.objects.count()

    for name, _, request in requests():
        response = client.generic(*request)

        if re.match("GET |POST plan/batch/|POST calculator/", name):
            assert response.status_code == full.client.generic(*request).status_code != 403, name
        else:
            assert problem(response, 403)["code"] == "read_only_token", name
    assert Entry.objects.count() == entries
    question = {"lots": [{"lq_percent": 20, "lot_size": 19}]}
    ok(client.post("/api/v1/plan/batch/", question, "application/json"))
    assert ok(client.get("/api/v1/me/"))["token_is_read_only"]
    assert not ok(full.get("me/"))["token_is_read_only"]


def test_the_services_check_roles_whoever_calls_them(auditor, published):
    criterion, rows = PUBLISHED_TABLES["published-lq2"]
    user = auditor.user

    with pytest.raises(Forbidden, match="role inspector"):
        register_lot(reference="A", inspector=user)
    with pytest.raises(Forbidden, match="role author"):
        propose_table(name="water", criterion=criterion, content=rows, author=user)
    with pytest.raises(Forbidden, match="role approver"):
        withdraw_table(table_id=published["id"], approver=user, reason="Repealed.")


def test_to_another_authority_no_lot_exists_whatever_its_roles(requests, sign_up, lot):
    api = sign_up("visitor", *ROLES, authority="south", is_superuser=True)
    entries = Entry.objects.filter(log="authority:north").count()

    for name, _, request in requests():
        response = api.client.generic(*request)

        assert (response.status_code == 404) == bool(
            re.search("(lots|schemes|campaigns)/{id}", name)
        ), name
        assert b"L-1" not in response.getvalue(), name
    assert Entry.objects.filter(log="authority:north").count() == entries


@pytest.mark.parametrize(
    "fault", ["none", "made up", "expired", "revoked", "deactivated", "cookie"]
)
def test_nothing_is_reached_without_a_valid_token(requests, sign_up, fault):
    api = sign_up("visitor", *ROLES)
    client = {
        "none": Client(),
        "cookie": Client(),
        "made up": Client(headers={"Authorization": f"Bearer {api.token.digest}"}),
    }.get(fault, api.client)
    if fault == "expired":
        Token.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    elif fault == "revoked":
        revoke_token(token=api.token, by=COMMAND_LINE)
    elif fault == "deactivated":
        change_user(user=api.user, is_active=False, by=COMMAND_LINE)
    elif fault == "cookie":
        client.force_login(api.user)

    for name, _, request in requests():
        assert client.generic(*request).status_code == 401, name


def test_metrics_need_a_token_of_any_role(client, sign_up):
    assert client.get("/metrics").status_code == 401
    assert sign_up("monitor").client.get("/metrics").status_code == 200


def test_there_is_nothing_else_to_reach():
    """The admin's pages have a table of their own."""
    others = [str(route.pattern) for route in (*site_urls.urlpatterns, *api_urls.urlpatterns)]

    assert set(others) == {"", "admin/", "api/", "metrics", "v1/", "schema/", "docs/"}


@pytest.mark.parametrize("address", ["/healthz", "/readyz", "/api/schema/", "/api/docs/"])
def test_health_checks_and_the_documentation_are_open(db, client, address):
    assert client.get(address).status_code == 200
