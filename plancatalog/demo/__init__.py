"""Demo data, made through the same services as real data. Each step is skipped once it is done."""

import json
import secrets
import time
from collections.abc import Sequence

from django.conf import settings
from django.db import transaction

from compute import Criterion, Row, TableRequest
from plancatalog.accounts import people, tokens
from plancatalog.accounts.models import Authority, Role, User
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.language import Message
from plancatalog.runtime.private_files import create_once
from plancatalog.tables.approval import approve_table
from plancatalog.tables.building import build_table
from plancatalog.tables.models import UNFINISHED, PlanTable, TableState
from plancatalog.tables.proposals import propose_table
from plancatalog.tables.published import PUBLISHED_TABLES
from plancatalog.values.refusals import Refused

CREDENTIALS_FILE = "demo-credentials.json"

Credentials = dict[str, dict[str, str]]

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
    credentials = _credentials()
    for name, (criterion, rows) in PUBLISHED_TABLES.items():
        _add_table(name, criterion, rows)
    for lq in (2, 8):
        _add_table(f"computed-lq{lq}", Criterion(lq), TableRequest(50, 150_000, max_rows=20))
    for name, stages in ("least-loss-lq8", 1), ("least-loss-lq8-double", 2):
        request = TableRequest(100, 35_000, max_rows=12, quality_percent=1, max_stages=stages)
        _add_table(name, Criterion(8), request)
    waiting = TableRequest(70, 35_000, max_rows=12, acceptance_number=1)
    _add_table("computed-lq4.17", Criterion("4.17"), waiting, approve=False)
    return credentials


def _credentials() -> Credentials:
    path = settings.HOME / CREDENTIALS_FILE
    if not Authority.objects.filter(code__in=_AUTHORITIES).exists():
        if User.objects.exists():
            raise Refused(
                "not_a_demo",
                Message(
                    "This database has real users, so no demo data goes into it. Use `plancatalog "
                    "serve`, or unset DATABASE_URL and set PLANCATALOG_HOME to an empty folder."
                ),
            )
        path.unlink(missing_ok=True)  # It belongs to a database that is gone.
    with transaction.atomic():  # If the file cannot be written, the users are not kept.
        if not path.exists():
            create_once(path, json.dumps({name: _user(name) for name in _USERS}, indent=2).encode())
    credentials: Credentials = json.loads(path.read_bytes())
    return credentials


def _user(username: str) -> dict[str, str]:
    code, roles = _USERS[username]
    password = secrets.token_hex(8)
    if user := User.objects.filter(username=username).first():
        people.set_password(user=user, password=password, by=COMMAND_LINE)
    else:
        user = people.add_user(
            username=username,
            authority=_authority(code) if code else None,
            roles=roles,
            is_superuser=username == "administrator",
            password=password,
            by=COMMAND_LINE,
        )
    _, token = tokens.issue_token(user=user, label="demo", days=tokens.MAX_DAYS, by=COMMAND_LINE)
    return {"username": username, "password": password, "token": token}


def _authority(code: str) -> Authority:
    return Authority.objects.filter(code=code).first() or people.add_authority(
        code=code, name=_AUTHORITIES[code], by=COMMAND_LINE
    )


def _add_table(
    name: str, criterion: Criterion, content: TableRequest | Sequence[Row], approve: bool = True
) -> None:
    table = PlanTable.objects.filter(name=name, version=1).first() or propose_table(
        name=name, criterion=criterion, content=content, author=User.objects.get(username="author")
    )
    while table.state in UNFINISHED:  # Whether or not a worker is running.
        build_table(table.pk)
        table.refresh_from_db()
        time.sleep(0.02)
    if approve and table.state == TableState.READY:
        approver = User.objects.get(username="approver")
        approve_table(table_id=table.pk, approver=approver, reason="Demo data.")
