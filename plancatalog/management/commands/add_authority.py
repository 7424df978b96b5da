from argparse import ArgumentParser
from typing import Any

from plancatalog.accounts.people import add_authority
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand


class Command(ServiceCommand):
    help = "Register an authority."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("code", help="short and permanent, such as north-office")
        parser.add_argument("name", help="as printed on reports")

    def handle(self, *, code: str, name: str, **options: Any) -> None:
        add_authority(code=code, name=name, by=COMMAND_LINE)
        self.say(Message("Added the authority {code}.", code=code))
