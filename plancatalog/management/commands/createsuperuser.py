import os
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError

from plancatalog.accounts.people import add_user
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand, read_password


class Command(ServiceCommand):
    """Takes the place of Django's command, which would leave no audit entry."""

    help = "Register an administrator with no authority, like `add_user --administrator`."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--username", default=os.environ.get("DJANGO_SUPERUSER_USERNAME"))
        parser.add_argument(
            "--noinput",
            "--no-input",
            action="store_false",
            dest="interactive",
            help="ask nothing, and take any password from DJANGO_SUPERUSER_PASSWORD",
        )
        parser.add_argument("--database", choices=["default"], default="default")

    def handle(self, *, username: str | None, interactive: bool, **options: Any) -> None:
        if interactive:
            username = username or input(Message("Username: "))
        if not username:
            raise CommandError(Message("Give the administrator's name with --username."))
        password = read_password() if interactive else os.environ.get("DJANGO_SUPERUSER_PASSWORD")
        add_user(username=username, password=password, is_superuser=True, by=COMMAND_LINE)
        self.say(Message("Added the user {username}.", username=username))
