"""Example schemes and their tables. Each file is the body of the request that proposes it."""

import json
from pathlib import Path

from django.db import transaction

from compute import Row, TableRequest
from plancatalog.accounts.models import User
from plancatalog.schemes.approval import propose_scheme
from plancatalog.schemes.models import Scheme
from plancatalog.tables.models import PlanTable, TableState
from plancatalog.tables.proposals import propose_table
from plancatalog.values.json import Json
from plancatalog.values.schemes import SchemeRules
from plancatalog.values.tables import criterion_from, row_from

FOLDER = Path(__file__).parent
NAMES = sorted(path.stem for path in FOLDER.glob("*.json"))

_DEFAULT_CRITERION = {"risk_limit_percent": 10, "prior_a": 1, "prior_b": 1}
_TABLE_FOR_A_CRITERION = "least-loss-lq8"
_TABLE_OPTIONS = ("first", "last", "quality_percent", "max_stages", "max_rows")
_USABLE = (TableState.QUEUED, TableState.COMPUTING, TableState.READY, TableState.APPROVED)


def example_rules(name: str) -> SchemeRules:
    return SchemeRules.from_json(_read(name))


@transaction.atomic
def propose_example(name: str, *, author: User, inspector: User) -> tuple[PlanTable, Scheme]:
    """Its table too, unless the catalogue has it. Both still need their approval."""
    rules = example_rules(name)
    body = _read(f"tables/{rules.table or _TABLE_FOR_A_CRITERION}")
    table = PlanTable.objects.filter(name=body["name"], state__in=_USABLE).last()
    if table is None:
        if "rows" in body:
            content: TableRequest | list[Row] = list(map(row_from, body["rows"]))
        else:
            content = TableRequest(**{option: body[option] for option in _TABLE_OPTIONS})
        table = propose_table(
            name=body["name"],
            criterion=criterion_from(body),
            content=content,
            prescribed_by=body.get("prescribed_by", ""),
            author=author,
        )
    return table, propose_scheme(name=name, rules=rules, inspector=inspector)


def _read(name: str) -> Json:
    body: Json = json.loads((FOLDER / f"{name}.json").read_bytes())
    return _DEFAULT_CRITERION | body
