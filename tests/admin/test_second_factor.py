import base64
import hmac
import re
from datetime import timedelta

import pytest
from django.contrib import admin
from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.test import Client
from django.utils import timezone

from plancatalog.accounts import second_factors
from plancatalog.accounts.models import SecondFactor
from plancatalog.accounts.people import change_user
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.audit.models import Entry
from plancatalog.idempotency.models import AnsweredRequest
from plancatalog.management.record_check import RecordCheck
from tests.admin.pages import Page, visit
from tests.client import ok
from tests.conftest import PASSWORD

CODE_PAGE, SET_UP_PAGE = "/admin/login/code/", "/admin/sign-in/second-factor/"
KEY = base64.b32encode(b"12345678901234567890").decode()  # RFC 6238, appendix B.


class App:
    """An authenticator by RFC 6238, which shares no code with the service's, and their clock."""

    def __init__(self):
        self.key, self.now = KEY, timezone.now()

    def code(self, steps=0):
        step = int(self.now.timestamp()) // 30 + steps
        mac = hmac.digest(base64.b32decode(self.key), step.to_bytes(8), "sha1")
        return f"{int.from_bytes(mac[mac[-1] % 16 :][:4]) % 2**31 % 10**6:06}"

    def read_key(self, page):
        self.key = re.search(r"Key ((?:[A-Z2-7]{4} ?){8})", page.text)[1].replace(" ", "")

    def set_up(self, page):
        self.read_key(page)
        return page.submit(old_password=PASSWORD, code=self.code())


@pytest.fixture
def app(monkeypatch):
    app = App()
    monkeypatch.setattr(timezone, "now", lambda: app.now)
    return app


@pytest.fixture
def codes(approver, app):
    """The approver's recovery codes. They set their app up a while ago."""
    _, codes = second_factors.add_second_factor(user=approver.user, key=KEY, code=app.code())
    app.now += timedelta(minutes=5)
    return codes


def sign_in(username="approver", then="/admin/"):
    client, fields = Client(), {"username": username, "password": PASSWORD, "next": then}
    return Page(client, client.post("/admin/login/", fields, follow=True))


def recovery_codes(page):
    return re.findall(r"\b\w{4}-\w{4}-\w{4}-\w{4}\b", page.text)


def logged():
    entries = Entry.objects.filter(action__startswith="second_factor.", format=2).order_by("pk")
    return [(entry.actor, entry.action.removeprefix("second_factor.")) for entry in entries]


def test_the_code_of_the_standards_example_is_taken(approver, app):
    app.now = app.now.fromtimestamp(1111111109, app.now.tzinfo)
    assert app.code() == "081804"
    second_factors.add_second_factor(user=approver.user, key=KEY, code="081 804")


def test_setting_up_needs_password_and_code_and_shows_recovery_codes_once(approver, app):
    form = sign_in().click("My sign-in").click("Set up a second factor")
    app.read_key(form)
    assert "not your present password" in form.submit(old_password="x", code=app.code()).text
    assert "does not fit" in form.submit(old_password=PASSWORD, code=app.code(5)).text
    assert logged() == []

    shown = app.set_up(form)

    codes = recovery_codes(shown)
    assert len(set(codes)) == 10
    assert shown.click("Continue").path == "/admin/"
    assert recovery_codes(app.set_up(form)) == []
    sessions = [session.get_decoded() for session in Session.objects.all()]
    elsewhere = str([*AnsweredRequest.objects.values(), *Entry.objects.values(), sessions])
    assert app.key not in elsewhere
    stored = (elsewhere + str(SecondFactor.objects.values().get())).replace("-", "")
    assert not any(code.replace("-", "") in stored for code in codes)
    assert logged() == [("approver", "added")]
    assert "wrong or was already used" in sign_in().submit(code=app.code()).text


@pytest.mark.parametrize("owed", [CODE_PAGE, SET_UP_PAGE])
def test_a_password_alone_opens_no_page_and_sends_no_form(approver, request, settings, owed):
    settings.SECOND_FACTOR_FOR = ["approver"]
    if owed == CODE_PAGE:
        request.getfixturevalue("codes")
    client = sign_in().client
    for route in admin.site.get_urls():
        address = "/admin/" + re.sub("<.*?>", str(approver.user.pk), str(route.pattern))
        if address != owed and route.name not in (
            "login",
            "login_provider",
            "login_callback",
            "logout",
            "language",
        ):
            assert client.get(address).url.startswith(owed), address
            assert client.post(address).url.startswith(owed), address
    client.post("/admin/logout/")
    assert client.get(owed).url.startswith("/admin/login/?")


def test_a_code_leads_to_the_page_that_was_asked_for_and_works_once(codes, app):
    page = sign_in(then="/admin/tables/")
    before = page.client.session.session_key
    assert page.submit(code=app.code()).path == "/admin/tables/"
    assert page.client.session.session_key != before
    assert sign_in().submit(code=app.code()).path == CODE_PAGE
    assert sign_in().submit(code=app.code(-1)).path == CODE_PAGE


def test_the_code_page_leads_to_no_other_site(codes, app):
    page = sign_in().get(f"{CODE_PAGE}?next=//example.org/")
    assert page.client.post(page.action, {"code": app.code()}).url == "/admin/"


@pytest.mark.parametrize(("steps", "is_taken"), [(-2, False), (-1, True), (1, True), (2, False)])
def test_a_clock_may_be_one_step_off(codes, app, steps, is_taken):
    assert (sign_in().submit(code=app.code(steps)).path == "/admin/") == is_taken


def test_after_five_wrong_codes_there_is_one_try_in_a_quarter_of_an_hour(codes, app):
    for wrong in ("1", "١٢٣٤٥٦", "-", "x" * 100, app.code(9)):
        assert "is wrong" in sign_in().submit(code=wrong).text
    assert "Wait 15 minutes" in sign_in().submit(code=app.code()).text
    app.now += timedelta(minutes=15)
    assert "is wrong" in sign_in().submit(code="1").text
    assert "Wait 15 minutes" in sign_in().submit(code=app.code()).text
    assert sign_in().submit(code=codes[0]).path == "/admin/"
    assert sign_in().submit(code=app.code()).path == "/admin/"


def test_a_recovery_code_works_once_and_new_ones_end_the_old(codes):
    home = sign_in().submit(code=codes[0].upper().replace("-", " "))
    assert "9 recovery codes are left" in home.click("My sign-in").text
    assert sign_in().submit(code=codes[0]).path == CODE_PAGE
    form = home.click("My sign-in").click("Make new recovery codes")
    assert "not your present password" in form.submit(old_password="x").text

    new = recovery_codes(form.submit(old_password=PASSWORD))

    assert sign_in().submit(code=codes[1]).path == CODE_PAGE
    assert sign_in().submit(code=new[0]).path == "/admin/"
    assert [action for _, action in logged()] == [
        "added",
        "code_used",
        "codes_renewed",
        "code_used",
    ]
    assert list(RecordCheck().problems()) == []


def test_the_last_recovery_codes_come_with_a_warning(codes):
    warned = ["Make new ones" in sign_in().submit(code=code).text for code in codes]
    assert warned == [False] * 7 + [True] * 3


def test_it_is_required_of_the_named_roles_at_once_and_tokens_go_on(
    sign_up, inspector, settings, app
):
    settings.SECOND_FACTOR_FOR = ["approver", "administrator"]
    sign_up("administrator", is_superuser=True)
    assert sign_in("administrator").path == SET_UP_PAGE
    session = sign_in("inspector")
    assert session.path == "/admin/"

    change_user(user=inspector.user, roles=["approver"], by=COMMAND_LINE)

    ok(inspector.get("me/"))
    assert session.click("Tables").path == SET_UP_PAGE
    assert app.set_up(session.click("Tables")).click("Tables").path == "/admin/tables/"
    form = session.click("My sign-in").click("Remove the second factor")
    assert "not your present password" in form.submit(old_password="x").text
    assert form.submit(old_password=PASSWORD).path == SET_UP_PAGE


def test_setting_up_asks_the_users_other_sessions_for_a_code(approver, app):
    other = sign_in()
    app.set_up(sign_in().get(SET_UP_PAGE))
    assert other.click("Tables").path == CODE_PAGE


def test_only_who_may_appoint_an_approver_removes_their_factor(sign_up, approver, codes):
    def remove(administrator):
        page = visit(administrator, f"users/{approver.user.pk}/")
        return page.click("Remove the second factor").submit()

    assert "all authorities" in remove(sign_up("local", is_superuser=True)).text
    assert sign_in().path == CODE_PAGE
    operator = sign_up("operator", authority=None, is_superuser=True)
    assert "is removed" in remove(operator).text
    assert sign_in().path == "/admin/"
    assert logged()[-1] == ("operator", "removed")
    assert visit(operator, f"users/{operator.user.pk}/second-factor/remove/").status == 403
    assert list(RecordCheck().problems()) == []


def test_forms_that_were_opened_earlier_leave_a_new_factor_alone(sign_up, approver, codes, app):
    operator = sign_up("operator", authority=None, is_superuser=True)
    own = sign_in().submit(code=app.code()).click("My sign-in")
    stale = [
        own.click("Make new recovery codes"),
        own.click("Remove the second factor"),
        visit(operator, f"users/{approver.user.pk}/second-factor/remove/"),
    ]
    call_command("sign_in", "approver", "--remove-second-factor")
    second_tab = own.get(SET_UP_PAGE)
    app.set_up(own.get(SET_UP_PAGE))
    fingerprint = SecondFactor.objects.get().fingerprint

    for form in stale:
        refused = form.submit(old_password=PASSWORD)
        assert "after you opened this page" in refused.text
        assert "after you opened this page" in refused.submit(old_password=PASSWORD).text
    assert "already have a second factor" in app.set_up(second_tab).text
    assert SecondFactor.objects.get().fingerprint == fingerprint


@pytest.mark.parametrize("change", [{"key": "A" * 32}, {"recovery_digests": ["0" * 64]}, None])
def test_a_factor_that_was_changed_behind_the_log_is_found(codes, change):
    factors = SecondFactor.objects.all()
    factors.update(**change) if change else factors.delete()
    [problem] = RecordCheck().problems()
    assert "second_factors" in str(problem)


def test_a_right_code_forgives_the_wrong_ones_before_it(codes, app):
    for _ in range(2):
        page = sign_in()
        for _ in range(4):
            page = page.submit(code="1")
        assert page.submit(code=app.code()).path == "/admin/"
        app.now += timedelta(minutes=1)


def test_a_session_that_proved_a_lost_factor_must_prove_the_new_one(approver, codes, app):
    stolen = sign_in().submit(code=app.code())

    second_factors.remove_second_factor(user=approver.user, by=COMMAND_LINE)
    second_factors.add_second_factor(user=approver.user, key=KEY, code=app.code())

    assert stolen.click("Tables").path == CODE_PAGE
