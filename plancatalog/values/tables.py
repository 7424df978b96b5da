"""A table's identity, criterion and rows as JSON. Digests cover these forms, so they stay."""

import re
from collections.abc import Mapping
from typing import Any, TypedDict

from compute import Criterion, Plan, Prior, Row
from plancatalog.values.json import Json

NAME_PATTERN = re.compile(r"\w[\w .,%()=+–-]{0,99}(?<! )")
"""What a table or a scheme may be called."""


class TableIdentity(TypedDict):
    """How answers and audit entries name a table."""

    id: str
    name: str
    version: int
    digest: str


def table_name(table: TableIdentity) -> str:
    return f"{table['name']} v{table['version']}"


def criterion_json(criterion: Criterion) -> dict[str, str]:
    return {
        "lq_percent": str(criterion.lq_percent),
        "risk_limit_percent": str(criterion.risk_limit_percent),
        "prior_a": str(criterion.prior.a),
        "prior_b": str(criterion.prior.b),
    }


def criterion_from(values: Mapping[str, Any]) -> Criterion:
    return Criterion(
        lq_percent=values["lq_percent"],
        risk_limit_percent=values["risk_limit_percent"],
        prior=Prior(a=values["prior_a"], b=values["prior_b"]),
    )


def row_json(row: Row) -> Json:
    return {"first": row.first, "last": row.last, "plan": str(row.plan)}


def row_from(values: Mapping[str, Any]) -> Row:
    return Row(values["first"], values["last"], Plan.parse(values["plan"]))
