import sys
from argparse import ArgumentTypeError
from getpass import getpass
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from plancatalog.accounts.models import User
from plancatalog.audit.signing import SigningKeyMissing
from plancatalog.language import Message
from plancatalog.values.refusals import Refused


class ServiceCommand(BaseCommand):
    """A command that needs a current database, and reports a refusal in one line."""

    needs_current_database = True
    requires_system_checks: Any = []  # They load every page, which only a server needs.
    suppressed_base_arguments = {
        "--force-color",
        "--no-color",
        "--pythonpath",
        "--settings",
        "--skip-checks",
        "--traceback",
        "--verbosity",
        "--version",
    }

    def create_parser(self, prog_name: str, subcommand: str, **options: Any) -> CommandParser:
        return super().create_parser(prog_name, subcommand, allow_abbrev=False, **options)

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            if self.needs_current_database:
                _require_migrated()
            return super().execute(*args, **options)
        except (Refused, SigningKeyMissing, OSError, ValueError) as refusal:
            raise CommandError(str(refusal)) from refusal

    def say(self, message: Message) -> None:
        self.stdout.write(str(message))


def positive_integer(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(Message("Give a whole number from 1, not {text}.", text=repr(text)))
    return int(text)


def user_named(username: str) -> User:
    try:
        return User.objects.get(username=username)
    except User.DoesNotExist:
        raise CommandError(
            Message("There is no user {username}. See `plancatalog add_user`.", username=username)
        ) from None


def read_password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    password = getpass()
    if getpass(str(Message("Again: "))) != password:
        raise CommandError(Message("The two passwords differ."))
    return password


def _require_migrated() -> None:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise CommandError(
            Message(
                "The database {name} is new or out of date. Run `plancatalog migrate` first, or "
                "name another with PLANCATALOG_HOME or DATABASE_URL.",
                name=connection.settings_dict["NAME"],
            )
        )
