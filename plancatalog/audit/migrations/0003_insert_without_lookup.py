"""The guard against INSERT OR REPLACE, which only SQLite has, could scan all entries for each."""

from importlib import import_module

from django.db import migrations

from plancatalog.triggers import without_on_postgresql

released = import_module("plancatalog.audit.migrations.0002_append_only")
*_, no_replace = released.Migration.operations


class Migration(migrations.Migration):
    dependencies = [("audit", "0002_append_only")]

    operations = [without_on_postgresql(no_replace)]
