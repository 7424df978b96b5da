from argparse import ArgumentParser
from typing import Any

from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand, user_named
from plancatalog.schemes import examples


class Command(ServiceCommand):
    help = "Propose an example scheme and its table. Check both against your law before approving."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", choices=examples.NAMES)
        parser.add_argument("--author", required=True, help="who proposes the table")
        parser.add_argument("--inspector", required=True, help="who proposes the scheme")

    def handle(self, *, name: str, author: str, inspector: str, **options: Any) -> None:
        table, scheme = examples.propose_example(
            name, author=user_named(author), inspector=user_named(inspector)
        )
        done = Message(
            "Scheme {scheme} is proposed. Once table {table} is approved, a second inspector can "
            "approve the scheme.",
            scheme=scheme,
            table=table,
        )
        self.say(done)
