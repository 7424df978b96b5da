"""Writing a table's rows past the ORM, which takes several seconds for a hundred thousand."""

from collections.abc import Sequence
from uuid import UUID

from django.db import connection

from plancatalog.evidence.formats import Json
from plancatalog.tables.models import PlanRow


def insert_rows(table_id: UUID, rows: Sequence[Json]) -> None:
    """Each row holds the same fields of `PlanRow`, as plain numbers and texts."""
    if not rows:
        return
    columns = ["table_id", *rows[0]]
    target = f"{PlanRow._meta.db_table} ({', '.join(map(connection.ops.quote_name, columns))})"
    lines = [(table_id.hex, *row.values()) for row in rows]
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for line in lines:
                    copy.write_row(line)
        else:
            placeholders = ", ".join("%s" for _ in columns)
            cursor.executemany(f"INSERT INTO {target} VALUES ({placeholders})", lines)
