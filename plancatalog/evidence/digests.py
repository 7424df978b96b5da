"""What is hashed, and how. Changing any of this needs a new format version."""

import hashlib
from collections.abc import Iterable, Mapping
from typing import Any

import rfc8785

from compute import Criterion, Row
from plancatalog.values.tables import criterion_json, row_json


def canonical(value: Any) -> bytes:
    return rfc8785.dumps(value)


def digest(value: Any) -> str:
    return hashlib.sha256(canonical(value)).hexdigest()


def entry_hash(entry: Mapping[str, Any]) -> str:
    return digest({key: value for key, value in entry.items() if key != "hash"})


def table_digest(criterion: Criterion, rows: Iterable[Row]) -> str:
    """Covers what a table says and not what it is called, so equal tables have equal digests."""
    return digest({"criterion": criterion_json(criterion), "rows": [row_json(r) for r in rows]})


def items_digest(identifiers: Iterable[str]) -> str:
    """Equals `LC_ALL=C sort list.txt | sha256sum`, so that anyone can recompute it."""
    return hashlib.sha256(("\n".join(sorted(identifiers)) + "\n").encode()).hexdigest()


def seed_hash(server_seed: str) -> str:
    """Equals `printf %s SEED | sha256sum`."""
    return hashlib.sha256(server_seed.encode()).hexdigest()


def joined_seed(server_seed: str, witness_seed: str) -> str:
    return f"{server_seed}:{witness_seed}" if witness_seed else server_seed
