from argparse import ArgumentParser
from typing import Any

from plancatalog.accounts.identities import bind_identity, unbind_identity
from plancatalog.accounts.people import set_password
from plancatalog.accounts.second_factors import remove_second_factor
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand, read_password, user_named


class Command(ServiceCommand):
    help = "Change how a user signs in. It also works when no administrator can."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        change = parser.add_mutually_exclusive_group(required=True)
        change.add_argument("--bind", metavar="SUBJECT", help="bind an identity at the provider")
        change.add_argument("--unbind", action="store_true", help="unbind the user's identity")
        change.add_argument(
            "--password", action="store_true", help="ask for one, or read it from standard input"
        )
        change.add_argument(
            "--remove-second-factor", action="store_true", help="with its recovery codes"
        )

    def handle(self, *, username: str, bind: str | None, **options: Any) -> None:
        user = user_named(username)
        if bind is not None:
            bind_identity(user=user, subject=bind, by=COMMAND_LINE)
            done = Message("The identity is bound.")
        elif options["unbind"]:
            unbind_identity(user=user, by=COMMAND_LINE)
            done = Message("The identity is unbound.")
        elif options["password"]:
            set_password(user=user, password=read_password(), by=COMMAND_LINE)
            done = Message("The password is set.")
        else:
            remove_second_factor(user=user, by=COMMAND_LINE)
            done = Message("The second factor is removed.")
        self.say(done)
