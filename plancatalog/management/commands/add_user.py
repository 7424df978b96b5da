from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError

from plancatalog.accounts.models import Authority, Role
from plancatalog.accounts.people import add_user
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand, read_password


class Command(ServiceCommand):
    help = "Register a user. Without --password, they need a token or a bound identity."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--full-name", default="")
        parser.add_argument("--authority", metavar="CODE")
        parser.add_argument("--role", action="append", default=[], choices=Role.values)
        parser.add_argument("--administrator", action="store_true", help="may manage people")
        parser.add_argument(
            "--password", action="store_true", help="ask for one, or read it from standard input"
        )

    def handle(self, *, username: str, authority: str | None, **options: Any) -> None:
        add_user(
            username=username,
            full_name=options["full_name"],
            authority=_authority(authority) if authority else None,
            roles=options["role"],
            is_superuser=options["administrator"],
            password=read_password() if options["password"] else None,
            by=COMMAND_LINE,
        )
        self.say(Message("Added the user {username}.", username=username))


def _authority(code: str) -> Authority:
    try:
        return Authority.objects.get(code=code)
    except Authority.DoesNotExist:
        message = Message("There is no authority {code}. See `add_authority`.", code=code)
        raise CommandError(message) from None
