"""Every way in, in Chromium, with a real service and a real provider."""

import re
from urllib.parse import parse_qs, urlsplit

import pyotp
import pytest
from playwright.sync_api import expect

from tests.conftest import PASSWORD
from tests.harness.deployment import Deployment
from tests.harness.provider import Provider

pytestmark = [pytest.mark.browser, pytest.mark.xdist_group("sign-in")]

PEOPLE = f"""
from django.core.management import call_command
from plancatalog.accounts import identities, people
from plancatalog.audit.log import COMMAND_LINE as by

call_command("migrate")
people.add_user(username="operator", is_superuser=True, password={PASSWORD!r}, by=by)
people.add_user(username="newcomer", roles=["approver"], by=by)
for name in ("present", "departed"):
    user = people.add_user(username=name, roles=["approver"], by=by)
    identities.bind_identity(user=user, subject=f"id-of-{{name}}", by=by)
people.change_user(user=user, is_active=False, by=by)
"""


@pytest.fixture(scope="module")
def provider(tmp_path_factory):
    with Provider(tmp_path_factory.mktemp("provider")) as provider:
        yield provider


@pytest.fixture(scope="module")
def service(provider, tmp_path_factory):
    home = tmp_path_factory.mktemp("service")
    with Deployment(home, PLANCATALOG_SECOND_FACTOR_FOR="approver,administrator") as service:
        for name, value in provider.register(service.url).items():
            service.environment[f"PLANCATALOG_{name}"] = value
        service.run("shell", "--no-imports", "-c", PEOPLE)
        service.start_web()
        yield service


@pytest.fixture
def new_page(service, chromium):
    """A browser with no session and a phone's width. No page may break the security policy."""
    violations = []

    def watch(message):
        if "Content Security Policy" in message.text:
            violations.append(message.text)

    def new_page(address="/admin/"):
        context = chromium.new_context(base_url=service.url, viewport={"width": 390, "height": 800})
        # The provider's page asks for a style sheet from the internet.
        context.route(re.compile(r"^https://"), lambda route: route.abort())
        page = context.new_page()
        page.on("console", watch)
        page.goto(address)
        return page

    yield new_page
    assert violations == []


def follow(page, link):
    page.get_by_role("link", name=link, exact=True).press("Enter")


def send(page, fields):
    for label, value in fields.items():
        page.get_by_label(re.compile(f"^{label}:?$")).fill(value)
    page.keyboard.press("Enter")


def shows(page, text):
    expect(page.get_by_text(text).first).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def through_provider(page, subject):
    follow(page, "Sign in through your organisation")
    page.get_by_placeholder("sub").fill(subject)
    with page.expect_request(re.compile("/admin/login/callback/")) as callback:
        page.keyboard.press("Enter")
    return callback.value.url


def is_signed_in(page):
    return page.request.get("/admin/", max_redirects=0).status == 200


def test_an_administrator_sets_up_a_second_factor_and_binds_a_newcomer(new_page, service):
    newcomer = new_page("/admin/tokens/")
    through_provider(newcomer, "248289761001")
    shows(newcomer, "bind the subject “248289761001”")

    operator, password = new_page(), {"Username": "operator", "Password": PASSWORD}
    send(operator, password)
    shows(operator, "You need a second factor")
    app = pyotp.TOTP(operator.locator(".secret").inner_text().replace(" ", ""))
    send(operator, {"Present password": PASSWORD, "Code": app.now()})
    shows(operator, "Print or copy these codes")
    recovery_code = operator.locator(".secret").first.inner_text()

    operator = new_page("/admin/users/")
    send(operator, password)
    shows(operator, "The six digits")
    assert not is_signed_in(operator)
    send(operator, {"Code": recovery_code})
    follow(operator, "newcomer")
    follow(operator, "Bind an identity")
    send(operator, {"Subject": "248289761001"})
    shows(operator, "The identity is bound.")

    through_provider(newcomer, "248289761001")
    expect(newcomer.get_by_role("heading", name="Tokens of newcomer")).to_be_visible()
    assert "SOUND" in service.run("check_records").stdout


def test_a_deactivated_user_stays_out(new_page):
    page = new_page()
    through_provider(page, "id-of-departed")
    shows(page, "The user departed is deactivated.")
    assert not is_signed_in(page)


def test_a_code_signs_in_once(new_page, service):
    page = new_page()
    callback = through_provider(page, "id-of-present")
    page.get_by_role("button", name="Log out").click()
    page.wait_for_url(re.compile("/admin/log(in|out)/"))

    page.goto(callback)
    shows(page, "was already used")
    follow(page, "Sign in through your organisation")
    page.wait_for_url(re.compile("/oauth2/authorize"))
    [state], [code] = query(page.url)["state"], query(callback)["code"]
    page.goto(f"/admin/login/callback/?code={code}&state={state}")  # With a state that is valid.
    shows(page, "was already used")

    assert not is_signed_in(page)
    log = service.processes[0].output
    assert "mismatching_state" in log
    assert "invalid_grant" in log
    assert code not in log


def test_a_provider_that_is_another_issuer_signs_nobody_in(new_page, service, provider):
    # The same provider answers at this address, but its name has no slash.
    variables = service.environment | {"PLANCATALOG_OIDC_ISSUER": f"{provider.issuer}/"}
    with Deployment(service.home, **variables) as mistaken:
        process = mistaken.start_web()
        page = new_page(f"{mistaken.url}/admin/")
        follow(page, "Sign in through your organisation")
        shows(page, "could not be verified")
        assert "The provider calls itself" in process.output


def query(address):
    return parse_qs(urlsplit(address).query)
