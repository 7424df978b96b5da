"""Bad or unsafe settings are refused by name, and no refusal gives a secret away."""

import re
from ipaddress import ip_network
from pathlib import Path

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command

from plancatalog.audit import signing
from plancatalog.runtime import environment, safety
from tests.harness.servers import RedisWithTLS
from tests.operations.database import Database
from tests.operations.steps import ROOT

PROXY = [ip_network("10.0.0.7")]


def database(name):
    return environment.database(name, Path("unused"))


@pytest.mark.parametrize(
    ("read", "value"),
    [
        (database, "mysql://me:hunter2@db/plans"),
        (database, "postgresql://me:hunter2@db:port/plans"),
        (database, "postgresql://me:hunter2@db/"),
        (database, "me:hunter2@db"),
        (database, "sqlite://:memory:"),
        (environment.broker_url, "amqp://me:hunter2@broker/"),
        (environment.broker_url, "redis://:hunter2/more@broker/0"),
        (environment.time_zone, "Europe/Braunschweig"),
        (environment.networks, "proxy.example.org"),
        (lambda name: environment.whole_number(name, 1), "0"),
        (lambda name: environment.whole_number(name, 1), "1.5"),
        (lambda name: environment.choice(name, "INFO", ["INFO"]), "loud"),
        (lambda name: environment.folder(name, ""), __file__),
    ],
)
def test_a_bad_value_is_refused_by_its_variables_name(monkeypatch, read, value):
    monkeypatch.setenv("SOME_SETTING", value)

    with pytest.raises(ImproperlyConfigured, match=r"^SOME_SETTING must") as refusal:
        read("SOME_SETTING")

    assert "hunter2" not in str(refusal.value)


def test_a_bad_value_ends_a_command_with_one_line(deploy):
    result = deploy(PLANCATALOG_JOB_LEASE_SECONDS="soon").run("serve", check=False)

    [line] = result.stderr.splitlines()
    assert result.returncode == 1
    assert line.startswith("plancatalog: PLANCATALOG_JOB_LEASE_SECONDS must be a whole number")


def test_a_secret_may_start_with_a_dollar_sign(monkeypatch):
    monkeypatch.setenv("SOME_SETTING", "$HOME")

    assert environment.text("SOME_SETTING") == "$HOME"


@pytest.mark.parametrize(("host", "proxies"), [("127.0.0.1", []), ("::1", []), ("0.0.0.0", PROXY)])
def test_loopback_is_safe_and_so_is_any_address_behind_a_proxy(settings, host, proxies):
    settings.TRUSTED_PROXIES = proxies

    assert list(safety.unsafe_settings(host)) == []


def test_a_public_address_is_unsafe_without_a_proxy():
    [reason] = safety.unsafe_settings("0.0.0.0")

    assert "PLANCATALOG_TRUSTED_PROXIES" in str(reason)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("SECRET_KEY", "change-me"),
        ("ALLOWED_HOSTS", ["*"]),
        ("TRUSTED_PROXIES", [ip_network("0.0.0.0/0")]),
    ],
)
def test_serve_refuses_an_unsafe_setting(db, settings, name, value):
    setattr(settings, name, value)

    with pytest.raises(CommandError, match=f"PLANCATALOG_{name}"):
        call_command("serve", port=0)


def test_a_home_folder_without_the_signing_key_is_reported(db, settings, tmp_path):
    assert safety.missing_signing_key() is None
    signing.current_key()
    assert safety.missing_signing_key() is None

    settings.SIGNING_KEY_FOLDER = tmp_path

    assert any("signing key" in doubt for doubt in safety.doubts())


def test_the_manual_lists_exactly_the_variables_that_are_read():
    read = re.findall(r'env\.\w+\(\s*"(\w+)"', (ROOT / "plancatalog/settings.py").read_text())
    listed = re.findall(r"^\| `([A-Z_]+)` \|", (ROOT / "docs/operations.md").read_text(), re.M)

    assert sorted(listed) == sorted(read)


@pytest.mark.services
def test_a_brokers_certificate_and_name_are_checked(deploy):
    def connect(url):
        script = "from plancatalog.celery import app; app.connection_for_write().channel()"
        return deploy(CELERY_BROKER_URL=url).run("shell", "--no-imports", "-c", script, check=False)

    with RedisWithTLS() as redis:
        trusting = f"{redis.url()}?ssl_ca_certs={redis.certificate}"

        assert connect(trusting).returncode == 0
        assert "certificate verify failed" in connect(redis.url()).stderr
        assert "Hostname mismatch" in connect(trusting.replace("127.0.0.1", "localhost")).stderr


@pytest.mark.services
@pytest.mark.parametrize("migrated", [False, True])
def test_a_user_who_does_not_own_the_database_is_told_so(deploy, postgresql, request, migrated):
    template = request.getfixturevalue("seeded_postgresql")[0] if migrated else "template1"
    url, guest = postgresql.new_database(template), f"guest_{migrated}".lower()
    Database(url).run(f"CREATE ROLE {guest} LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC")

    result = deploy(DATABASE_URL=url.replace("plancatalog@", f"{guest}@")).run(
        "migrate", check=False
    )

    [line] = result.stderr.splitlines()
    assert result.returncode == 1
    assert "Name the user who owns the database" in line
