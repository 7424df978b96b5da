"""Demo data, made through the same services as real data. Each step is skipped once it is done."""

import json
import secrets
import time
from collections.abc import Sequence

from django.conf import settings
from django.db import transaction

from compute import Criterion, Row, TableRequest
from plancatalog.accounts import people, tokens
from plancatalog.accounts.events import UserAdded
from plancatalog.accounts.models import Authority, Role, Token, User
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.audit.models import Entry
from plancatalog.demo import lots
from plancatalog.demo.calendar import days_ago
from plancatalog.demo.campaigns import add_campaign
from plancatalog.language import Message
from plancatalog.runtime.private_files import create_once
from plancatalog.schemes.approval import approve_scheme
from plancatalog.schemes.examples import propose_example
from plancatalog.schemes.models import Scheme, SchemeState
from plancatalog.tables.approval import approve_table
from plancatalog.tables.building import build_table
from plancatalog.tables.models import UNFINISHED, PlanTable, TableState
from plancatalog.tables.proposals import propose_table
from plancatalog.tables.published import PUBLISHED_TABLES
from plancatalog.values.refusals import Refused

CREDENTIALS_FILE = "demo-credentials.json"

Credentials = dict[str, dict[str, str]]

_REASON = "Demo data."
_AUTHORITIES = {"demo": "Demo Metrology Office", "demo-other": "Other Demo Office"}
_USERS: dict[str, tuple[str | None, list[Role]]] = {
    "author": ("demo", [Role.AUTHOR]),
    "approver": ("demo", [Role.APPROVER]),
    "inspector": ("demo", [Role.INSPECTOR]),
    "second_inspector": ("demo", [Role.INSPECTOR]),
    "auditor": ("demo", [Role.AUDITOR]),
    "administrator": (None, []),
    "other_inspector": ("demo-other", [Role.INSPECTOR]),
}


def set_up_demo() -> Credentials:
    _require_no_real_users()
    # Tokens come last. A demo that has any may have been worked in, and is left as it is.
    if not Token.objects.exists():
        with days_ago(lots.FIRST_DAYS_AGO):
            users = {name: _user(name) for name in _USERS}
            _add_tables()
            _add_schemes(users)
        lots.add_lots(users["inspector"], users["second_inspector"])
        with transaction.atomic():  # Half a campaign would count as added.
            add_campaign(users["inspector"], lots.PRESCRIBED_SCHEME)
        _add_what_waits_for_review(users)
    return _credentials()


def _require_no_real_users() -> None:
    """A real database may have an authority `demo` too, but its first user is not this one."""
    first = Entry.objects.filter(action=UserAdded.action).order_by("pk").first()
    if first is None:
        (settings.HOME / CREDENTIALS_FILE).unlink(missing_ok=True)  # Its database is gone.
    elif (first.log, first.data["username"]) != (Authority(code="demo").log, "author"):
        raise Refused(
            "not_a_demo",
            Message(
                "This database has real users, so no demo data goes into it. Use `plancatalog "
                "serve`, or unset DATABASE_URL and set PLANCATALOG_HOME to an empty folder."
            ),
        )


def _add_tables() -> None:
    for name, (criterion, rows) in PUBLISHED_TABLES.items():
        _approve(_table(name, criterion, rows))
    for lq in (2, 8):
        _approve(_table(f"computed-lq{lq}", Criterion(lq), TableRequest(50, 150_000, max_rows=20)))
    for name, stages in ("least-loss-lq8", 1), ("least-loss-lq8-double", 2):
        request = TableRequest(100, 35_000, max_rows=12, quality_percent=1, max_stages=stages)
        _approve(_table(name, Criterion(8), request))


def _add_schemes(users: dict[str, User]) -> None:
    """The example of least loss names no table, so it takes its plans from the demo's own."""
    for name in lots.PRESCRIBED_SCHEME, lots.LEAST_LOSS_SCHEME:
        scheme = _example(name, users)
        if scheme.rules.table:
            _approve(_checked(PlanTable.objects.get(name=scheme.rules.table, version=1)))
        if scheme.state == SchemeState.PROPOSED:
            approve_scheme(scheme_id=scheme.pk, inspector=users["second_inspector"], reason=_REASON)


def _add_what_waits_for_review(users: dict[str, User]) -> None:
    request = TableRequest(70, 35_000, max_rows=12, acceptance_number=1)
    _table("computed-lq4.17", Criterion("4.17"), request)
    _checked(PlanTable.objects.get(name=_example("spain-water", users).rules.table, version=1))


def _example(name: str, users: dict[str, User]) -> Scheme:
    inspector = users["inspector"]
    scheme = Scheme.objects.filter(authority=inspector.authority, name=name).first()
    return scheme or propose_example(name, author=users["author"], inspector=inspector)[1]


def _credentials() -> Credentials:
    path = settings.HOME / CREDENTIALS_FILE
    with transaction.atomic():  # If the file cannot be written, its secrets are not kept.
        if not path.exists():
            issued = {name: _secrets_for(_user(name)) for name in _USERS}
            create_once(path, json.dumps(issued, indent=2).encode())
    credentials: Credentials = json.loads(path.read_bytes())
    return credentials


def _secrets_for(user: User) -> dict[str, str]:
    password = secrets.token_hex(8)
    people.set_password(user=user, password=password, by=COMMAND_LINE)
    _, token = tokens.issue_token(user=user, label="demo", days=tokens.MAX_DAYS, by=COMMAND_LINE)
    return {"username": user.username, "password": password, "token": token}


def _user(username: str) -> User:
    code, roles = _USERS[username]
    return User.objects.filter(username=username).first() or people.add_user(
        username=username,
        authority=_authority(code) if code else None,
        roles=roles,
        is_superuser=username == "administrator",
        by=COMMAND_LINE,
    )


def _authority(code: str) -> Authority:
    return Authority.objects.filter(code=code).first() or people.add_authority(
        code=code, name=_AUTHORITIES[code], by=COMMAND_LINE
    )


def _table(name: str, criterion: Criterion, content: TableRequest | Sequence[Row]) -> PlanTable:
    table = PlanTable.objects.filter(name=name, version=1).first() or propose_table(
        name=name, criterion=criterion, content=content, author=_user("author")
    )
    return _checked(table)


def _checked(table: PlanTable) -> PlanTable:
    while table.state in UNFINISHED:  # Whether or not a worker is running.
        build_table(table.pk)
        table.refresh_from_db()
        time.sleep(0.02)
    return table


def _approve(table: PlanTable) -> None:
    if table.state == TableState.READY:
        approve_table(
            table_id=table.pk, approver=_user("approver"), reason=_REASON, accept_violations=True
        )
