import io

import pytest
from django.core.management import CommandError, call_command
from django.test import Client

from plancatalog.accounts import people, tokens
from plancatalog.accounts.models import Token, User
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.audit.models import Entry
from plancatalog.values.refusals import Forbidden, Invalid, Refused
from tests.client import ok


def test_commands_lead_from_an_empty_database_to_a_working_token(db, capsys, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("a long test password\n"))
    call_command("add_authority", "north", "North Office")
    call_command("add_user", "first", "--authority=north", "--role=inspector", "--password")
    call_command("issue_token", "first")
    secret = capsys.readouterr().out.splitlines()[-1]

    me = ok(Client(headers={"Authorization": f"Bearer {secret}"}).get("/api/v1/me/"))

    assert (me["username"], me["authority"]["code"], me["roles"]) == (
        "first",
        "north",
        ["inspector"],
    )
    assert User.objects.get().check_password("a long test password")
    assert [(e.actor, e.action) for e in Entry.objects.order_by("sequence")] == [
        ("(command line)", action) for action in ("authority.added", "user.added", "token.issued")
    ]
    stored = repr([*Token.objects.values(), *Entry.objects.values()])
    assert secret not in stored


@pytest.mark.parametrize(
    ("command", "message"),
    [
        (["add_authority", "North Office", "x"], "lower-case"),
        (["add_authority", "north", "Again"], "already exists"),
        (["add_user", "inspector"], "already exists"),
        (["add_user", "(worker)"], "valid username"),
        (["add_user", "new", "--role=auditor"], "must belong to an authority"),
        (["add_user", "new", "--authority=west"], "no authority west"),
        (["issue_token", "nobody"], "no user nobody"),
        (["issue_token", "inspector", "--days=0"], "1 to 730"),
        (["issue_token", "inspector", "--days=731"], "1 to 730"),
    ],
)
def test_a_bad_command_says_why_and_stores_nothing(inspector, command, message):
    entries = Entry.objects.count()

    with pytest.raises(CommandError, match=message):
        call_command(*command)
    assert Entry.objects.count() == entries


def test_djangos_createsuperuser_is_audited_too(db):
    call_command("createsuperuser", "--no-input", "--username=root")

    assert Entry.objects.get(action="user.added").data["is_administrator"] is True


def test_djangos_changepassword_is_audited_too(inspector, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("a long new password\n" * 2))
    call_command("changepassword", "inspector")

    assert User.objects.get(username="inspector").check_password("a long new password")
    entry = Entry.objects.get(action="user.password_set")
    assert (entry.actor, entry.data["username"]) == ("(command line)", "inspector")


def test_a_token_is_issued_for_its_holder_as_they_are_now(sign_up, inspector):
    local = sign_up("local", is_superuser=True).user
    as_read_earlier = inspector.user
    people.change_user(user=inspector.user, username="renamed", roles=["approver"], by=COMMAND_LINE)

    with pytest.raises(Forbidden, match="all authorities"):
        tokens.issue_token(user=as_read_earlier, by=local)
    tokens.issue_token(user=as_read_earlier, by=COMMAND_LINE)
    entry = Entry.objects.filter(action="token.issued").latest("sequence")
    assert entry.data["username"] == "renamed"


def test_an_administrator_manages_only_their_own_authority(sign_up, inspector, outsider):
    by = sign_up("administrator", is_superuser=True).user
    people.change_user(user=inspector.user, roles=["auditor"], by=by)

    assert ok(inspector.get("me/"))["roles"] == ["auditor"]
    for attempt in (
        lambda: people.change_user(user=outsider.user, roles=[], by=by),
        lambda: people.set_password(user=outsider.user, password="a long new password", by=by),
        lambda: people.add_user(username="everywhere", is_superuser=True, by=by),
        lambda: people.add_authority(code="west", name="West", by=by),
        lambda: people.rename_authority(authority=outsider.user.authority, name="Ours", by=by),
        lambda: tokens.issue_token(user=outsider.user, by=by),
        lambda: tokens.revoke_token(token=outsider.token, by=by),
        lambda: people.change_user(user=by, is_active=False, by=by),
        lambda: people.change_user(user=inspector.user, roles=["approver"], by=inspector.user),
    ):
        with pytest.raises(Forbidden):
            attempt()


def test_one_authority_cannot_appoint_or_impersonate_those_who_decide_for_all(sign_up, approver):
    local = sign_up("local", is_superuser=True).user
    central = sign_up("central", authority=None, is_superuser=True).user

    for attempt in (
        lambda by: people.add_user(
            username="new", authority=local.authority, roles=["author"], by=by
        ),
        lambda by: people.change_user(user=local, roles=["approver"], by=by),
        lambda by: people.set_password(user=approver.user, password="a long new password", by=by),
        lambda by: tokens.issue_token(user=approver.user, by=by),
    ):
        with pytest.raises(Forbidden, match="all authorities"):
            attempt(local)
        attempt(central)
    assert not people.change_user(user=approver.user, is_active=False, by=local).is_active
    with pytest.raises(Forbidden, match="all authorities"):
        people.change_user(user=approver.user, is_active=True, by=local)


@pytest.mark.parametrize("loss", ["is_active", "is_superuser"])
def test_a_former_administrator_manages_nobody(sign_up, inspector, loss):
    administrator = sign_up("administrator", is_superuser=True).user
    former = people.change_user(user=administrator, **{loss: False}, by=COMMAND_LINE)

    with pytest.raises(Forbidden, match="needs an administrator"):
        tokens.issue_token(user=inspector.user, by=former)


def test_a_token_is_revoked_once(inspector):
    tokens.revoke_token(token=inspector.token, by=inspector.user)

    with pytest.raises(Refused, match="already revoked"):
        tokens.revoke_token(token=inspector.token, by=inspector.user)


def test_a_short_password_is_refused(inspector):
    with pytest.raises(Invalid, match="too short"):
        people.set_password(user=inspector.user, password="short", by=COMMAND_LINE)
