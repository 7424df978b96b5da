"""Logs, probes and metrics."""

import json
import logging

import pytest
import requests
from prometheus_client.parser import text_string_to_metric_families

from plancatalog.runtime.logs import JsonFormatter
from tests.client import ok, problem
from tests.harness.processes import wait_for
from tests.operations.steps import log_lines


@pytest.fixture
def logged(caplog):
    caplog.handler.setFormatter(JsonFormatter())
    return lambda: [json.loads(line) for line in caplog.text.splitlines()]


def sample(text, name, **labels):
    [value] = [
        found.value
        for family in text_string_to_metric_families(text)
        for found in family.samples
        if (found.name, found.labels) == (name, labels)
    ]
    return value


def test_a_request_has_one_line_with_its_id_and_user_but_not_its_query(inspector, logged):
    response = inspector.get("me/", owner="Stadtwerke")

    [line] = logged()
    assert line["request_id"] == response["X-Request-ID"]
    assert (line["path"], line["status"], line["user"]) == ("/api/v1/me/", 400, "inspector")
    assert "Stadtwerke" not in str(line)


@pytest.mark.parametrize(("given", "kept"), [("from-the-proxy-1", True), ("not an id", False)])
def test_a_callers_request_id_is_kept_if_it_is_plain(client, given, kept):
    assert (client.get("/", HTTP_X_REQUEST_ID=given)["X-Request-ID"] == given) == kept


def test_logs_hold_no_token_no_url_and_no_text_of_an_error(logged):
    try:
        int("Meter 4711 of a user's file")
    except ValueError:
        logging.getLogger("any.library").exception(
            "%s and %s with %s",
            "postgresql://me:hunter2@db/plans",
            "redis://:hunter2@broker",
            "pcat_hunter2-x_y",
            extra={"body": "hunter2"},
        )

    [line] = logged()
    assert line["message"] == "[hidden] and [hidden] with [hidden]"
    assert line["error"]["type"] == "builtins.ValueError"
    assert line["error"]["stack"][0].endswith("no_text_of_an_error")
    assert "hunter2" not in str(line)
    assert "Meter" not in str(line)


def test_a_library_that_quotes_a_crash_in_its_message_logs_only_the_type(logged):
    error = KeyError("Meter 4711")

    logging.getLogger("celery.app.trace").error("Task raised unexpected: %r", error, exc_info=error)

    [line] = logged()
    assert line["message"] == "Task raised unexpected: KeyError"


def test_logging_measuring_and_limiting_cost_no_query(client, inspector, django_assert_num_queries):
    client.force_login(inspector.user)
    with django_assert_num_queries(0):
        client.get("/")
    with django_assert_num_queries(1):
        ok(inspector.get("me/"))


@pytest.mark.parametrize("probe", ["/healthz", "/readyz"])
def test_a_probe_needs_neither_tls_nor_a_known_host(db, client, settings, probe):
    settings.SECURE_SSL_REDIRECT = True

    assert ok(client.get(probe, HTTP_HOST="192.0.2.1:8000")) == {"status": "ok"}
    assert client.get("/").status_code == 301


def test_metrics_need_a_token_but_no_role(client, sign_up, published):
    assert problem(client.get("/metrics"), 401)["code"] == "not_authenticated"

    text = sign_up("scraper", authority=None).client.get("/metrics").text

    assert sample(text, "plancatalog_tables", state="approved") == 1
    assert sample(text, "plancatalog_oldest_job_age_seconds") == 0
    assert 'route="/api/v1/tables/<uuid:id>/approve/"' in text
    assert published["id"] not in text


@pytest.mark.services
def test_any_web_process_reports_the_requests_of_all(on_sqlite):
    web = on_sqlite.start_web("serve", "--processes", 2)
    token = on_sqlite.credentials["auditor"]["token"]

    def get(path):  # Each on a new connection, which either process may take.
        return requests.get(on_sqlite.url + path, headers={"Authorization": f"Bearer {token}"})

    def answered_by():
        return [line["process"] for line in log_lines(web) if line.get("path") == "/api/v1/me/"]

    wait_for(lambda: get("/api/v1/me/").ok and len(set(answered_by())) == 2, "both to answer")

    labels = {"method": "GET", "route": "/api/v1/me/", "status": "200"}
    counted = sample(get("/metrics").text, "plancatalog_request_duration_seconds_count", **labels)
    assert counted == len(answered_by())
    assert token not in web.output
