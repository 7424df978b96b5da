"""Storing many rows past the ORM, which takes several times as long to prepare them."""

import json
from collections.abc import Mapping, Sequence
from typing import Any
from uuid import UUID

from django.db import connection
from django.db.models import Model


def bulk_insert(model: type[Model], rows: Sequence[Mapping[str, Any]]) -> None:
    """Each row gives the same columns, in the same order. The others get their defaults."""
    if not rows:
        return
    defaults = {
        field.attname: field.get_default()
        for field in model._meta.concrete_fields
        if field.attname not in rows[0] and not field.primary_key
    }
    columns = [*rows[0], *defaults]
    target = f"{model._meta.db_table} ({', '.join(map(connection.ops.quote_name, columns))})"
    lines = ((*map(_plain, row.values()), *defaults.values()) for row in rows)
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for line in lines:
                    copy.write_row(line)
        else:
            placeholders = ", ".join("%s" for _ in columns)
            cursor.executemany(f"INSERT INTO {target} VALUES ({placeholders})", list(lines))


def _plain(value: Any) -> Any:
    if isinstance(value, UUID):
        return value.hex
    return json.dumps(value) if isinstance(value, tuple | dict) else value
