import re

import pytest
from django.contrib.sessions.models import Session
from django.test import Client

from plancatalog.accounts import people
from plancatalog.accounts.models import Authority, Token, User
from plancatalog.accounts.tokens import valid_token
from plancatalog.audit.models import Entry
from plancatalog.idempotency.models import AnsweredRequest
from plancatalog.management.record_check import RecordCheck
from tests.admin.pages import visit
from tests.conftest import PASSWORD

NEW_PASSWORD = {"password": "another long password", "again": "another long password"}


@pytest.fixture
def administrator(sign_up):
    return sign_up("administrator", is_superuser=True)


def signs_in(username, password):
    return (
        Client().post("/admin/login/", {"username": username, "password": password}).status_code
        == 302
    )


def last_action():
    return Entry.objects.order_by("pk").values_list("actor", "action").last()


def test_a_user_is_added_changed_and_deactivated_on_the_record(administrator):
    form = visit(administrator, "users/").click("Add a user")
    assert "all authorities" in form.submit(username="new", roles=["approver"]).text
    page = form.submit(username="new", roles=["auditor"], **NEW_PASSWORD)
    assert last_action() == ("administrator", "user.added")
    assert signs_in("new", NEW_PASSWORD["password"])
    listing = page.submit(roles=["auditor", "inspector"], is_active=[])
    assert listing.row("new")[1:3] == ["North Office", "inspector, auditor"]
    assert not signs_in("new", NEW_PASSWORD["password"])
    assert list(RecordCheck().problems()) == []


def test_saving_a_user_changes_only_what_was_edited(sign_up, administrator):
    other = sign_up("other", "auditor", is_superuser=True).user
    visit(administrator, f"users/{other.pk}/").submit(full_name="Renamed")
    other.refresh_from_db()
    assert (other.full_name, other.roles) == ("Renamed", ["auditor"])
    assert (other.is_active, other.is_superuser) == (True, True)


@pytest.mark.parametrize(
    "change",
    [{"is_active": False}, {"roles": []}, {"is_superuser": False}, {"username": "renamed"}],
)
def test_a_form_that_was_opened_earlier_undoes_no_change(sign_up, change):
    operator = sign_up("operator", authority=None, is_superuser=True)
    approver = sign_up("approver", "approver", is_superuser=True).user
    stale = visit(operator, f"users/{approver.pk}/")
    changed = people.user_facts(people.change_user(user=approver, **change, by=operator.user))

    refused = stale.submit(full_name="Edited")

    assert "was changed after you opened this page" in refused.text
    assert "was changed after you opened this page" in refused.submit().text
    assert people.user_facts(User.objects.get(pk=approver.pk)) == changed
    assert "is saved" in visit(operator, f"users/{approver.pk}/").submit(full_name="Edited").text


def test_a_form_that_was_opened_earlier_does_not_rename_an_authority_back(administrator):
    stale = visit(administrator, "authorities/").click("North Office")
    visit(administrator, "authorities/").click("North Office").submit(name="Northern Office")

    assert "was renamed to Northern Office" in stale.submit().text
    assert Authority.objects.get().name == "Northern Office"


def test_the_services_rules_about_people_show_on_the_form(administrator):
    form = visit(administrator, "users/add/")
    assert "already exists" in form.submit(username="administrator").text
    assert "too short" in form.submit(username="new", password="short", again="short").text
    assert "passwords differ" in form.submit(username="new", password=PASSWORD).text
    own = visit(administrator, f"users/{administrator.user.pk}/")
    assert "Ask another administrator" in own.submit(is_superuser=[]).text
    assert User.objects.get().is_superuser


def test_only_an_administrator_without_an_authority_adds_one(sign_up, administrator):
    assert visit(administrator, "authorities/add/").status == 403
    operator = sign_up("operator", authority=None, is_superuser=True)
    page = visit(operator, "authorities/").click("Add an authority").submit(code="east", name="E")
    assert page.click("E").submit(name="East Office").row("East Office")[0] == "east"
    assert last_action() == ("operator", "authority.renamed")


def test_changing_ones_password_needs_the_old_one_and_is_recorded(auditor):
    form = visit(auditor).click("Change password")
    assert "not your present password" in form.submit(old_password="wrong", **NEW_PASSWORD).text
    assert "Your password is changed" in form.submit(old_password=PASSWORD, **NEW_PASSWORD).text
    assert last_action() == ("auditor", "user.password_set")
    assert signs_in("auditor", NEW_PASSWORD["password"])


def test_a_password_set_by_an_administrator_ends_the_users_sessions(administrator, auditor):
    session = visit(auditor)
    visit(administrator, f"users/{auditor.user.pk}/").click("Set the password").submit(
        **NEW_PASSWORD
    )
    assert last_action() == ("administrator", "user.password_set")
    assert session.click("Lots").path == "/admin/login/"


def test_a_token_is_shown_once_stored_nowhere_and_can_be_revoked(auditor):
    form = visit(auditor).click("My tokens")
    issued = form.submit(label="ERP")
    [secret] = re.findall(r"pcat_[\w-]{43}", issued.text)
    assert valid_token(secret).user == auditor.user
    assert "no-store" in issued.response["Cache-Control"]
    stored = [AnsweredRequest.objects.values(), Entry.objects.values()]
    assert secret not in str([*map(list, stored), [s.get_decoded() for s in Session.objects.all()]])

    reloaded = form.submit(label="ERP")
    assert "pcat_" not in reloaded.text
    token = auditor.user.tokens.get(label="ERP")
    assert reloaded.get(f"/admin/tokens/{token.pk}/revoke/").submit().row("ERP")[-1] == "Revoked"
    assert valid_token(secret) is None


def test_only_a_read_only_token_is_logged_as_one_and_it_cannot_be_widened_unseen(auditor):
    page = visit(auditor, "tokens/").submit(label="ERP", read_only="on")
    assert page.row("ERP")[0] == "Read-only"
    ordinary, read_only = Entry.objects.filter(action="token.issued").order_by("pk")
    assert (ordinary.format, "read_only" in ordinary.data) == (1, False)
    assert (read_only.format, read_only.data["read_only"]) == (2, True)
    assert list(RecordCheck().problems()) == []
    Token.objects.update(read_only=False)
    [problem] = RecordCheck().problems()
    assert "read-only" in str(problem)


def test_a_request_with_a_token_takes_one_query(auditor, django_assert_num_queries):
    with django_assert_num_queries(1):
        assert auditor.get("me/").status_code == 200
