from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError
from django.db import connection

from plancatalog.audit.models import Entry
from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand
from plancatalog.runtime.backups.folder import back_up
from plancatalog.runtime.safety import missing_signing_key


class Command(ServiceCommand):
    help = "Save the database and the signing keys in a new folder. The service may be running."
    needs_current_database = False  # A backup is due just before an upgrade's `migrate`.

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", type=Path)

    def handle(self, *, folder: Path, **options: Any) -> None:
        if Entry._meta.db_table not in connection.introspection.table_names():
            raise CommandError(
                Message("This database is empty. Check DATABASE_URL and PLANCATALOG_HOME.")
            )
        back_up(folder)
        self.say(Message("Saved in {folder}. It holds private keys: keep it safe.", folder=folder))
        if problem := missing_signing_key():
            raise CommandError(
                Message(
                    "The backup lacks a key. Check PLANCATALOG_HOME. {problem}", problem=problem
                )
            )
