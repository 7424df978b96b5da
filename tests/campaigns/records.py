"""Records made through the services, in a test's database or in a deployment's shell."""

from uuid import UUID

from compute import Criterion
from plancatalog.accounts.models import User
from plancatalog.accounts.people import add_user
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.campaigns import orders, work
from plancatalog.campaigns.intake import intake_of
from plancatalog.schemes.approval import approve_scheme, propose_scheme
from plancatalog.tables.approval import approve_table
from plancatalog.tables.building import build_table
from plancatalog.tables.proposals import propose_table
from plancatalog.values.schemes import SchemeRules
from plancatalog.values.tables import row_from
from tests.campaigns.made_up import ROWS, RULES, SCHEME


def put_scheme_in_force(rows=ROWS, name=SCHEME, **changes):
    """With a table of its own. It needs the users author, approver and inspector."""
    author, approver, inspector = (
        User.objects.get(username=role) for role in ("author", "approver", "inspector")
    )
    content = list(map(row_from, rows))
    table = propose_table(
        name=name, criterion=Criterion(8), content=content, prescribed_by="Made up", author=author
    )
    build_table(table.pk)
    approve_table(table_id=table.pk, approver=approver, reason="Law.", accept_violations=True)
    _approved_scheme(name, RULES | {"table": name} | changes, inspector)


def campaign_named(name, inspector, lot_id, table="lenient"):
    """The id of a campaign that has refused the lot, for its other plan."""
    scheme = _approved_scheme("for-campaigns", {"table": table}, inspector)
    intake = intake_of(scheme, inspector, lots=[UUID(lot_id)])
    campaign = orders.start_campaign(name=name, scheme=scheme, intake=intake, inspector=inspector)
    work.run_jobs(campaign.pk)
    return campaign.pk


def _approved_scheme(name, rules, inspector):
    second = add_user(
        username=f"{name}-reviewer",
        authority=inspector.authority,
        roles=["inspector"],
        password=None,
        by=COMMAND_LINE,
    )
    scheme = propose_scheme(name=name, rules=SchemeRules.from_json(rules), inspector=inspector)
    return approve_scheme(scheme_id=scheme.pk, inspector=second, reason="Compared.")
