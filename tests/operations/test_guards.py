"""Lockout, rate limits, body limits, proxy headers and the browser's policy."""

from datetime import timedelta
from ipaddress import ip_network

import pytest
from axes.models import AccessAttempt
from django.contrib import admin
from django.contrib.sessions.models import Session
from django.db.models import F
from django.test import Client
from django.utils import timezone

from api.throttling import PerMinuteThrottle
from plancatalog.documents.reading import MAX_FILE_BYTES
from tests.client import ok, problem
from tests.conftest import PASSWORD

PROXY = "10.0.0.7"


def sign_in(username="inspector", password=PASSWORD, **meta):
    form = {"username": username, "password": password}
    return Client().post("/admin/login/", form, **meta).status_code


def fail_five_times(**meta):
    return [sign_in(password="a wrong password", **meta) for _ in range(5)]


@pytest.fixture
def behind_proxy(settings):
    settings.TRUSTED_PROXIES = [ip_network(PROXY)]


def test_five_wrong_passwords_lock_one_name_at_one_address_for_a_while(inspector, colleague):
    assert fail_five_times() == [200, 200, 200, 200, 429]

    assert sign_in() == sign_in(" inspector ") == 429
    assert sign_in("colleague") == sign_in(REMOTE_ADDR="192.0.2.1") == 302
    ok(inspector.get("me/"))
    assert "a wrong password" not in str(list(AccessAttempt.objects.values()))

    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=15))
    assert sign_in() == 302


def test_behind_a_proxy_the_lockout_follows_the_address_that_the_proxy_saw(inspector, behind_proxy):
    fail_five_times(REMOTE_ADDR=PROXY, HTTP_X_FORWARDED_FOR="192.0.2.1")

    assert sign_in(REMOTE_ADDR=PROXY, HTTP_X_FORWARDED_FOR="192.0.2.2, 192.0.2.1") == 429
    assert sign_in(REMOTE_ADDR="192.0.2.1", HTTP_X_FORWARDED_FOR="192.0.2.2") == 429
    assert sign_in(REMOTE_ADDR=PROXY, HTTP_X_FORWARDED_FOR="192.0.2.2") == 302


def test_a_forwarded_text_that_is_no_address_is_ignored(inspector, behind_proxy):
    sign_in(password="a wrong password", REMOTE_ADDR=PROXY, HTTP_X_FORWARDED_FOR="unknown")

    assert AccessAttempt.objects.get().ip_address == PROXY


@pytest.mark.parametrize(("sender", "secure"), [(PROXY, True), ("192.0.2.1", False)])
def test_only_the_proxy_can_vouch_for_tls(client, behind_proxy, sender, secure):
    response = client.get("/", REMOTE_ADDR=sender, HTTP_X_FORWARDED_PROTO="https")

    assert response.wsgi_request.is_secure() == secure


def test_the_lockouts_records_have_no_admin_pages():
    assert not admin.site.is_registered(AccessAttempt)


def test_signing_in_clears_expired_sessions(inspector):
    Session.objects.create(session_key="expired", expire_date=timezone.now())

    assert sign_in() == 302

    assert Session.objects.get().session_key != "expired"


@pytest.fixture
def two_a_minute(settings):
    settings.REQUESTS_PER_MINUTE = dict.fromkeys(settings.REQUESTS_PER_MINUTE, 2)
    PerMinuteThrottle.minute.ends_at = 0


def test_a_user_over_the_rate_limit_waits_and_nobody_else_does(inspector, colleague, two_a_minute):
    ok(inspector.get("me/"))
    ok(inspector.get("me/"))

    refusal = inspector.get("me/")

    assert problem(refusal, 429)["code"] == "throttled"
    assert 1 <= int(refusal["Retry-After"]) <= 60
    ok(colleague.get("me/"))
    inspector.register()
    PerMinuteThrottle.minute.ends_at -= 60
    ok(inspector.get("me/"))


def test_pages_without_sign_in_are_limited_by_address(client, two_a_minute):
    assert [client.get("/api/docs/").status_code for _ in range(3)] == [200, 200, 429]
    assert client.get("/api/docs/", REMOTE_ADDR="192.0.2.1").status_code == 200


@pytest.mark.parametrize(
    ("signed_in", "length", "refused"),
    [(False, 3 * 2**20, True), (True, MAX_FILE_BYTES, False), (True, 2 * MAX_FILE_BYTES, True)],
)
def test_only_a_signed_in_user_may_send_a_file(client, inspector, signed_in, length, refused):
    if signed_in:
        client.force_login(inspector.user)

    response = client.post("/", {"field": "value"}, CONTENT_LENGTH=str(length))

    assert response.status_code == (413 if refused else 302)


@pytest.mark.parametrize("path", ["/admin/login/", "/api/v1/me/", "/no-such-page"])
def test_pages_allow_nothing_inline_or_foreign(db, client, path):
    policy = client.get(path)["Content-Security-Policy"]

    assert policy.startswith("default-src 'self'; img-src 'self' data:;")
    assert "unsafe" not in policy
