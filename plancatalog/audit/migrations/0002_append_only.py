from django.db import migrations

from plancatalog.triggers import refuse

MESSAGE = "The audit log is append-only."


class Migration(migrations.Migration):
    dependencies = [("audit", "0001_initial")]

    operations = [
        refuse("entry_no_update", table="audit_entry", event="UPDATE", message=MESSAGE),
        refuse("entry_no_delete", table="audit_entry", event="DELETE", message=MESSAGE),
        refuse("entry_no_truncate", table="audit_entry", event="TRUNCATE", message=MESSAGE),
        # SQLite's INSERT OR REPLACE deletes without firing the trigger above.
        refuse(
            "entry_no_replace",
            table="audit_entry",
            event="INSERT",
            when="EXISTS (SELECT 1 FROM audit_entry WHERE id = NEW.id) OR EXISTS"
            " (SELECT 1 FROM audit_entry WHERE log = NEW.log AND sequence = NEW.sequence)",
            message=MESSAGE,
        ),
    ]
