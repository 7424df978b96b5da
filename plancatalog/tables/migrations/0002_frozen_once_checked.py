from django.db import migrations

from plancatalog.triggers import refuse

MESSAGE = "A checked table never changes."
CONTENT = (
    *("id", "name", "version", "author_id", "first", "last"),
    *("lq_percent", "risk_limit_percent", "prior_a", "prior_b"),
    *("digest", "engine_version", "violations"),
)
CONTENT_CHANGES = " OR ".join(f'OLD."{c}" <> NEW."{c}" OR NEW."{c}" IS NULL' for c in CONTENT)


def checked(condition: str) -> str:
    return f"EXISTS (SELECT 1 FROM tables_plantable WHERE digest <> '' AND ({condition}))"


def guard(table: str, event: str, when: str = "TRUE") -> migrations.RunPython:
    name = f"{table}_no_{event.lower()}"
    return refuse(name, table=f"tables_{table}", event=event, when=when, message=MESSAGE)


class Migration(migrations.Migration):
    dependencies = [("tables", "0001_initial")]

    operations = [
        # SQLite's INSERT OR REPLACE deletes without firing a trigger on DELETE.
        guard(
            "plantable",
            "INSERT",
            checked("id = NEW.id OR sequence = NEW.sequence")
            + " OR "
            + checked("name = NEW.name AND version = NEW.version"),
        ),
        guard("plantable", "UPDATE", f"OLD.digest <> '' AND ({CONTENT_CHANGES})"),
        guard("plantable", "DELETE", "OLD.digest <> ''"),
        guard("plantable", "TRUNCATE"),
        guard(
            "planrow",
            "INSERT",
            checked(
                "id IN (NEW.table_id, (SELECT table_id FROM tables_planrow WHERE id = NEW.id))"
            ),
        ),
        guard("planrow", "UPDATE", checked("id IN (OLD.table_id, NEW.table_id)")),
        guard("planrow", "DELETE", checked("id = OLD.table_id")),
        guard("planrow", "TRUNCATE"),
    ]
