"""Run inside a deployment: the least data that the tests of real processes need."""

import json

from django.conf import settings
from django.core.management import call_command

from plancatalog.accounts.people import add_authority, add_user
from plancatalog.accounts.tokens import issue_token
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.tables.approval import approve_table
from plancatalog.tables.proposals import propose_table
from plancatalog.tables.published import PUBLISHED_TABLES

PASSWORD = "a long test password"


def seed():
    call_command("migrate", verbosity=0)
    authority = add_authority(code="north", name="Eichamt Nörd", by=COMMAND_LINE)
    users = {
        role: add_user(
            username=role,
            authority=authority,
            roles=[role],
            password=PASSWORD if role == "inspector" else None,
            by=COMMAND_LINE,
        )
        for role in ("author", "approver", "inspector", "auditor")
    }
    criterion, rows = PUBLISHED_TABLES["published-lq2"]
    table = propose_table(name="water", criterion=criterion, content=rows, author=users["author"])
    approve_table(table_id=table.pk, approver=users["approver"], reason="Reviewed.")
    tokens = {n: {"token": issue_token(user=u, by=COMMAND_LINE)[1]} for n, u in users.items()}
    (settings.HOME / "demo-credentials.json").write_text(json.dumps(tokens))
