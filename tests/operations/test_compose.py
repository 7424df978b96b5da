import json
import re
import secrets
from functools import partial
from importlib.resources import files
from types import SimpleNamespace

import jsonschema
import pytest
import requests
import yaml
from redis import AuthenticationError, Redis

from tests.client import ok
from tests.harness.deployment import HttpClient
from tests.harness.processes import free_port, listens
from tests.operations.compose import FILE, SERVICES, Compose
from tests.operations.database import Database
from tests.operations.steps import ROOT, assert_ready_once, log_lines, propose

HOST = "plans.example.org"
FROM_PROXY = {"Host": HOST, "X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.1"}


def test_the_compose_file_follows_the_compose_specification():
    schema = files("check_jsonschema.builtin_schemas.vendor") / "compose-spec.json"

    jsonschema.validate(yaml.safe_load(FILE.read_text()), json.loads(schema.read_text()))


def test_no_password_has_a_default_and_only_the_web_port_is_open_to_this_machine():
    assert set(re.findall(r"\$\{\w+_PASSWORD(..)", FILE.read_text())) == {":?"}
    ports = {name: service["ports"] for name, service in SERVICES.items() if "ports" in service}
    assert ports == {"web": ["127.0.0.1:8000:8000"]}


def test_the_image_runs_the_web_command_and_not_as_root():
    dockerfile = (ROOT / "Dockerfile").read_text()

    assert json.loads(re.findall("^CMD (.*)", dockerfile, re.M)[-1]) == SERVICES["web"]["command"]
    assert int(re.findall("^USER (.*)", dockerfile, re.M)[-1]) > 0


@pytest.fixture
def compose(postgresql, tmp_path):
    database = SERVICES["postgres"]["environment"]["POSTGRES_DB"]
    Database(postgresql.url()).run(f"CREATE DATABASE {database}")
    dotenv = {
        "POSTGRES_PASSWORD": secrets.token_hex(),
        "REDIS_PASSWORD": secrets.token_hex(),
        "PLANCATALOG_ALLOWED_HOSTS": HOST,
        "PLANCATALOG_TRUSTED_PROXIES": "127.0.0.1",
    }
    replacements = {
        "postgres:5432": f"127.0.0.1:{postgresql.port}",
        "redis:6379": f"127.0.0.1:{free_port()}",
        "0.0.0.0": "127.0.0.1",
        "8000": str(free_port()),
        "/var/lib/plancatalog": str(tmp_path / "home"),
    }
    with Compose(tmp_path, dotenv, replacements) as compose:
        yield compose


@pytest.mark.services
def test_the_compose_file_leads_from_an_empty_database_to_a_ready_table(compose):
    def plancatalog(*arguments, **options):
        result = compose.execute("web", "plancatalog", *arguments, **options)
        assert result.returncode == 0, result.stderr
        return result.stdout.strip()

    redis_port = int(compose.replacements["redis:6379"].partition(":")[2])
    assert not compose.is_healthy("redis")
    redis = compose.up("redis", "--bind", "127.0.0.1", "--port", str(redis_port))
    redis.wait_until(lambda: listens(redis_port) and compose.is_healthy("redis"), "it was healthy")
    assert compose.is_healthy("postgres")
    assert compose.up("migrate").popen.wait(90) == 0
    ours = {service: compose.up(service) for service in ("web", "worker", "scheduler")}
    for service, process in ours.items():
        process.wait_until(partial(compose.is_healthy, service), f"{service} was healthy")

    password = secrets.token_hex()
    plancatalog("check", "--deploy", "--fail-level", "WARNING")
    plancatalog("add_authority", "north", "North Office")
    roles = ["--role", "author", "--role", "auditor", "--administrator"]
    plancatalog("add_user", "first", "--authority", "north", *roles, "--password", input=password)
    token = plancatalog("issue_token", "first")

    url = f"http://127.0.0.1:{compose.replacements['8000']}"
    client = HttpClient(url, token)
    plain = client.get("me/", headers={"Host": HOST}, allow_redirects=False)
    assert plain.headers["Location"] == f"https://{HOST}/api/v1/me/"
    client.headers.update(FROM_PROXY)
    assert ok(client.get("me/"))["username"] == "first"
    service = SimpleNamespace(client=lambda user: client)
    assert_ready_once(service, propose(service))
    assert_signs_in_over_tls(url, password)
    with pytest.raises(AuthenticationError):
        Redis("127.0.0.1", redis_port, retry=None).ping()
    assert list((compose.folder / "appendonlydir").glob("*.aof"))

    assert "192.0.2.1" in {line.get("client") for line in log_lines(ours["web"])}
    assert log_lines(ours["worker"])
    assert log_lines(ours["scheduler"])
    for process in ours.values():
        assert process.stop() == 0
        for secret in (password, token, *(v for k, v in compose.dotenv.items() if "PASS" in k)):
            assert secret not in process.output


def assert_signs_in_over_tls(url, password):
    page = requests.get(f"{url}/admin/login/", headers=FROM_PROXY)
    csrf = page.cookies["csrftoken"]
    answer = requests.post(
        f"{url}/admin/login/",
        {"username": "first", "password": password, "csrfmiddlewaretoken": csrf},
        headers=FROM_PROXY | {"Origin": f"https://{HOST}", "Cookie": f"csrftoken={csrf}"},
        allow_redirects=False,
    )
    assert answer.status_code == 302
    assert {c.name: c.secure for c in answer.cookies} == {"csrftoken": True, "sessionid": True}
    assert "max-age=31536000" in answer.headers["Strict-Transport-Security"]
