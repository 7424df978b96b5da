"""What is hashed, and how. Changing any of this needs a new format version."""

import hashlib
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from typing import Any

import rfc8785

from compute import Criterion, InvalidArgument, Plan, Prior, Row

FORMAT = 1
CATALOG_LOG = "catalog"
NO_PREVIOUS_HASH = "0" * 64

Json = dict[str, Any]


def authority_log(code: str) -> str:
    return f"authority:{code}"


def canonical(value: Any) -> bytes:
    return rfc8785.dumps(value)


def digest(value: Any) -> str:
    return hashlib.sha256(canonical(value)).hexdigest()


def timestamp(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat(timespec="microseconds").replace("+00:00", "Z")


def entry_hash(entry: Mapping[str, Any]) -> str:
    return digest({key: value for key, value in entry.items() if key != "hash"})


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
    return Row(values["first"], values["last"], single_plan(Plan.parse(values["plan"])))


def single_plan(plan: Plan) -> Plan:
    """Lots and their evidence know one stage, and would take a longer plan for its last."""
    if len(plan.stages) > 1:
        raise InvalidArgument(
            "rows",
            "{plan} is a plan in stages. The catalogue takes only plans of one stage.",
            plan=str(plan),
        )
    return plan


def table_digest(criterion: Criterion, rows: Iterable[Row]) -> str:
    """Covers what a table says and not what it is called, so equal tables have equal digests."""
    return digest({"criterion": criterion_json(criterion), "rows": [row_json(r) for r in rows]})


def items_digest(identifiers: Iterable[str]) -> str:
    """Equals `LC_ALL=C sort list.txt | sha256sum`, so that anyone can recompute it."""
    return hashlib.sha256(("\n".join(sorted(identifiers)) + "\n").encode()).hexdigest()


def joined_seed(server_seed: str, witness_seed: str) -> str:
    return f"{server_seed}:{witness_seed}" if witness_seed else server_seed
