from argparse import ArgumentParser
from typing import Any

from plancatalog.accounts import tokens
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.management.base import ServiceCommand, user_named


class Command(ServiceCommand):
    help = "Print a new bearer token for a user. It cannot be shown again."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--label", default="", help="what the token is for")
        parser.add_argument(
            "--days", type=int, default=tokens.DEFAULT_DAYS, help="default: %(default)s"
        )
        parser.add_argument("--read-only", action="store_true", help="it can change nothing")

    def handle(self, *, username: str, label: str, days: int, **options: Any) -> None:
        user = user_named(username)
        _, secret = tokens.issue_token(
            user=user, label=label, days=days, read_only=options["read_only"], by=COMMAND_LINE
        )
        self.stdout.write(secret)
