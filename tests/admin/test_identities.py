"""Signing in through a real provider. tests/browser/test_sign_in.py does so in Chromium."""

import io
import subprocess
import sys
from urllib.parse import parse_qs, urlsplit

import pytest
from authlib.integrations.django_client import DjangoOAuth2App
from django.core.management import CommandError, call_command
from django.test import Client
from joserfc import jwk, jwt
from joserfc.util import json_b64decode, json_b64encode

from plancatalog.accounts.identities import bind_identity, unbind_identity
from plancatalog.accounts.models import Identity, User
from plancatalog.accounts.people import change_user
from plancatalog.audit.events import describe
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.audit.models import Entry
from plancatalog.management.record_check import RecordCheck
from tests.admin.pages import Page, visit
from tests.client import ok
from tests.conftest import PASSWORD
from tests.harness.deployment import Deployment
from tests.harness.processes import free_port
from tests.harness.provider import Provider

LOGIN = "/admin/login/"


@pytest.fixture(scope="module")
def running_provider(tmp_path_factory):
    with Provider(tmp_path_factory.mktemp("provider")) as provider:
        yield provider


@pytest.fixture
def provider(running_provider, settings, db):
    for name, value in running_provider.register("http://testserver").items():
        setattr(settings, name, value)
    return running_provider


@pytest.fixture
def bound(provider, approver):
    return bind_identity(user=approver.user, subject="s-1", by=COMMAND_LINE)


@pytest.fixture
def operator(sign_up):
    return sign_up("operator", authority=None, is_superuser=True)


def sign_in(provider, subject="s-1", then="/admin/", more=""):
    client = Client()
    address = client.get(f"{LOGIN}provider/", {"next": then}).url
    return Page(client, client.get(provider.callback_for(subject, address) + more, follow=True))


def takes_password(username="approver", password=PASSWORD):
    client = Client()
    client.post(LOGIN, {"username": username, "password": password})
    return "_auth_user_id" in client.session


def test_without_settings_there_is_no_provider_and_its_library_is_not_loaded(db, client, tmp_path):
    assert "organisation" not in client.get(LOGIN).text
    assert client.get(f"{LOGIN}provider/").status_code == 404
    assert client.get(f"{LOGIN}callback/").status_code == 404
    code = "import django, sys; django.setup(); import plancatalog.urls; print(*sys.modules)"
    with Deployment(tmp_path, DJANGO_SETTINGS_MODULE="plancatalog.settings") as service:
        loaded = subprocess.check_output([sys.executable, "-c", code], env=service.environment)
    assert not {b"authlib", b"joserfc", b"segno"} & set(loaded.split())


def test_the_request_asks_only_who_it_is_with_state_nonce_and_pkce(provider, client):
    query = parse_qs(urlsplit(client.get(f"{LOGIN}provider/").url).query)
    assert query.keys() >= {"state", "nonce", "code_challenge"}
    assert (query["scope"], query["code_challenge_method"]) == (["openid"], ["S256"])
    assert "form-action 'self';" in client.get(LOGIN)["Content-Security-Policy"]


def test_an_identity_signs_in_while_it_is_bound(provider, approver, operator):
    assert "bind the subject “s-1”" in sign_in(provider).text
    page = visit(operator, f"users/{approver.user.pk}/").click("Bind an identity")
    page = page.submit(subject="s-1")
    session = sign_in(provider, then="/admin/tokens/")
    assert "Tokens of approver" in session.text
    assert list(RecordCheck().problems()) == []

    page.click("Unbind the identity").submit()

    assert session.click("Tables").path == sign_in(provider).path == LOGIN
    entries = Entry.objects.filter(format=2).order_by("pk")
    assert [entry.action for entry in entries] == ["identity.bound", "identity.unbound"]
    assert (
        str(describe(entries[0]))
        == f"operator bound the identity s-1 at {provider.issuer} to approver."
    )
    assert list(RecordCheck().problems()) == []


@pytest.mark.parametrize("subject", ["approver", "S-1"])
def test_a_like_name_or_subject_signs_nobody_in_and_makes_no_user(provider, bound, subject):
    assert "bound to no user" in sign_in(provider, subject).text
    assert User.objects.count() == 1


def test_the_same_subject_at_another_issuer_is_another_person(provider, bound):
    session = sign_in(provider)
    Identity.objects.update(issuer="https://former.example.org")
    assert "bound to no user" in sign_in(provider).text
    assert session.click("Tables").path == LOGIN


def test_an_answer_counts_only_in_the_browser_that_asked(provider, bound, client):
    callback = provider.callback_for("s-1", client.get(f"{LOGIN}provider/").url)
    assert "could not be verified" in Client().get(callback, follow=True).text
    assert client.get(callback).url == "/admin/"


@pytest.mark.parametrize("more", ["&iss=https://example.org", "&error=access_denied", "&state=x"])
def test_an_answer_with_another_issuer_or_state_or_an_error_is_refused(provider, bound, more):
    assert "could not be verified" in sign_in(provider, more=more).text


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        (None, None),
        ({"iss": "https://example.org"}, "'iss'"),
        ({"aud": "another client"}, "'aud'"),
        ({"nonce": "of another sign-in"}, "'nonce'"),
        ({"exp": 1_000_000_000}, "expired"),
        ({"sub": "s-1\0"}, "usable subject"),
        ("another key", "bad_signature"),
        ("no signature", "unsupported_algorithm"),
        ("no ID token", "no ID token"),
    ],
    ids=str,
)
def test_only_a_sound_id_token_signs_in(provider, bound, monkeypatch, caplog, fault, reason):
    """The provider cannot be made to err, so its token is altered and signed anew on the way."""
    key, other_key = (jwk.ECKey.generate_key(parameters={"kid": "k"}) for _ in range(2))
    fetch = DjangoOAuth2App.fetch_access_token

    def altered(client, **request):
        token = fetch(client, **request)
        claims = json_b64decode(token.pop("id_token").split(".")[1].encode())
        claims |= fault if isinstance(fault, dict) else {}
        client.server_metadata["jwks"] = {"keys": [key.as_dict(private=False)]}
        if fault == "no ID token":
            return token | {"userinfo": claims}
        if fault == "no signature":
            parts = json_b64encode({"alg": "none", "kid": "k"}), json_b64encode(claims), b""
            return token | {"id_token": b".".join(parts).decode()}
        signer = other_key if fault == "another key" else key
        return token | {"id_token": jwt.encode({"alg": "ES256", "kid": "k"}, claims, signer)}

    monkeypatch.setattr(DjangoOAuth2App, "fetch_access_token", altered)
    page = sign_in(provider)
    assert page.path == (LOGIN if fault else "/admin/")
    if fault:
        [failure] = [each for each in caplog.records if each.name.endswith("accounts.provider")]
        assert reason in failure.fields["reason"]


def test_signing_in_leads_to_no_other_site(provider, bound):
    assert sign_in(provider, then="//example.org/").response.redirect_chain == [("/admin/", 302)]


def test_while_the_provider_is_away_passwords_work(bound, settings, client):
    settings.OIDC_ISSUER = f"http://127.0.0.1:{free_port()}"
    assert "does not answer" in client.get(f"{LOGIN}provider/", follow=True).text
    assert takes_password()


def test_the_second_factor_of_an_identity_is_the_providers_business(provider, bound, settings):
    settings.SECOND_FACTOR_FOR = ["approver"]
    assert sign_in(provider).path == "/admin/"


def test_passwords_can_be_switched_off_and_on_again(
    provider, bound, approver, settings, monkeypatch
):
    session = visit(approver)
    settings.PASSWORDS_ARE_ON = False

    assert not takes_password()
    login = session.click("Tables")
    assert login.path == LOGIN
    assert "password" not in [values.get("type") for _, values in login.tags]
    assert "switched off" in sign_in(provider).get("/admin/password/").text
    ok(approver.get("me/"))

    settings.PASSWORDS_ARE_ON = True
    monkeypatch.setattr("sys.stdin", io.StringIO("the way back in\n"))
    call_command("sign_in", "approver", "--password")
    assert takes_password(password="the way back in")


def test_an_administrator_cannot_unbind_their_only_way_in(provider, operator, settings):
    call_command("sign_in", "operator", "--bind", "s-1")
    settings.PASSWORDS_ARE_ON = False
    form = sign_in(provider).get(f"/admin/users/{operator.user.pk}/unbind/")
    assert "Ask another administrator" in form.submit().text
    call_command("sign_in", "operator", "--unbind")
    assert not Identity.objects.exists()


def test_only_who_may_appoint_an_approver_binds_them(provider, approver, sign_up):
    form = visit(sign_up("local", is_superuser=True), f"users/{approver.user.pk}/bind/")
    assert "all authorities" in form.submit(subject="mine").text


def test_an_identity_has_one_user_and_a_user_one_identity(bound, outsider, operator, settings):
    form = visit(operator, f"users/{outsider.user.pk}/bind/")
    assert "bound to another user" in form.submit(subject="s-1").text
    for username, subject, refusal in (
        ("approver", "s-2", "Unbind it first"),
        ("outsider", "", "1 to 255"),
        ("outsider", "x" * 256, "1 to 255"),
    ):
        with pytest.raises(CommandError, match=refusal):
            call_command("sign_in", username, "--bind", subject)
    settings.OIDC_ISSUER = ""
    assert "No identity provider" in form.submit(subject="s-2").text
    assert Identity.objects.get() == bound


def test_a_form_that_was_opened_earlier_leaves_a_new_identity_alone(bound, operator):
    stale = visit(operator, f"users/{bound.user_id}/unbind/")
    unbind_identity(user=bound.user, by=COMMAND_LINE)
    bind_identity(user=bound.user, subject="s-2", by=COMMAND_LINE)
    assert "after you opened this page" in stale.submit().submit().text
    assert Identity.objects.get().subject == "s-2"


def test_an_identity_that_was_changed_behind_the_log_is_found(bound):
    Identity.objects.update(subject="mine")
    [problem] = RecordCheck().problems()
    assert "identities" in str(problem)


@pytest.mark.parametrize(
    ("variables", "complaint"),
    [
        ({"PASSWORDS": "off"}, "nobody could sign in"),
        ({"PASSWORDS": "no"}, "PLANCATALOG_PASSWORDS must be one of"),
        ({"OIDC_ISSUER": "http://id.example.org"}, "must look like https://"),
        ({"OIDC_ISSUER": "https://id.example.org"}, "or none of them"),
        ({"SECOND_FACTOR_FOR": "approvers"}, "not 'approvers'"),
    ],
)
def test_settings_that_cannot_work_are_refused(tmp_path, variables, complaint):
    with Deployment(tmp_path, **{f"PLANCATALOG_{k}": v for k, v in variables.items()}) as service:
        assert complaint in service.run("check", check=False).stderr


def test_a_deactivated_user_is_told_so_and_not_signed_in(provider, bound):
    change_user(user=bound.user, is_active=False, by=COMMAND_LINE)

    page = sign_in(provider)

    assert (page.path, "is deactivated" in page.text) == (LOGIN, True)
