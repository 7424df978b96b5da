from django.db import migrations

from plancatalog.triggers import refuse

MESSAGE = "A scheme never changes."
CONTENT = ("id", "authority_id", "name", "version", "content", "digest", "proposer_id")
CONTENT_CHANGES = " OR ".join(f'OLD."{column}" <> NEW."{column}"' for column in CONTENT)
# SQLite's INSERT OR REPLACE deletes without firing a trigger on DELETE.
REPLACES = (
    "EXISTS (SELECT 1 FROM schemes_scheme WHERE id = NEW.id OR"
    " (authority_id = NEW.authority_id AND name = NEW.name AND version = NEW.version))"
)


def guard(event: str, when: str = "TRUE") -> migrations.RunPython:
    name = f"scheme_no_{event.lower()}"
    return refuse(name, table="schemes_scheme", event=event, when=when, message=MESSAGE)


class Migration(migrations.Migration):
    dependencies = [("schemes", "0001_initial")]

    operations = [
        guard("INSERT", REPLACES),
        guard("UPDATE", CONTENT_CHANGES),
        guard("DELETE"),
        guard("TRUNCATE"),
    ]
