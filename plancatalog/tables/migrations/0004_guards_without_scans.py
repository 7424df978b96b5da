"""PostgreSQL keeps the plan of a trigger's query. One made for a small table scans a large one."""

from importlib import import_module

from django.db import migrations

from plancatalog.triggers import refuse_statement, without_on_postgresql

released = import_module("plancatalog.tables.migrations.0002_frozen_once_checked")
table_insert, _, _, _, row_insert, _, row_delete, _ = released.Migration.operations

# ARRAY makes it read the changed rows once, whatever the planner expects of them.
TOUCHES_CHECKED = released.checked("id = ANY (ARRAY (SELECT DISTINCT table_id FROM changed))")


class Migration(migrations.Migration):
    dependencies = [("tables", "0003_review")]

    operations = [
        # Only SQLite has INSERT OR REPLACE, which this one guards against.
        without_on_postgresql(table_insert),
        without_on_postgresql(row_insert),
        without_on_postgresql(row_delete),
        *(
            refuse_statement(
                f"planrow_no_{event.lower()}",
                table="tables_planrow",
                event=event,
                when=TOUCHES_CHECKED,
                message=released.MESSAGE,
            )
            for event in ("INSERT", "DELETE")
        ),
    ]
