from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import call_command
from django.db import connection

from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand
from plancatalog.runtime.backups.folder import restore
from plancatalog.runtime.safety import missing_signing_key


class Command(ServiceCommand):
    help = "Fill an empty database from a backup and check it. SQLite's may go to PostgreSQL."
    needs_current_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", type=Path)

    def handle(self, *, folder: Path, **options: Any) -> None:
        restore(folder)
        call_command("migrate", verbosity=0)
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("ANALYZE")  # A backup has none of the planner's statistics.
        self.say(Message("Restored. Checking the records."))
        if problem := missing_signing_key():
            self.stderr.write(problem)
        call_command("check_records", stdout=self.stdout)
