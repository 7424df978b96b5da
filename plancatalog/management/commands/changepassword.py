from argparse import ArgumentParser
from getpass import getuser
from typing import Any

from plancatalog.accounts.people import set_password
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand, read_password, user_named


class Command(ServiceCommand):
    """Takes the place of Django's command, which would leave no audit entry."""

    help = "Set a user's password, like `sign_in USERNAME --password`."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username", nargs="?", help="default: your name on this system")
        parser.add_argument("--database", choices=["default"], default="default")

    def handle(self, *, username: str | None, **options: Any) -> None:
        user = user_named(username or getuser())
        set_password(user=user, password=read_password(), by=COMMAND_LINE)
        self.say(Message("The password of {user} is set.", user=user))
