from argparse import ArgumentParser
from typing import Any

from plancatalog.audit import signing
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.management.base import ServiceCommand


class Command(ServiceCommand):
    help = "Print the public signing keys as PEM, the current one last, for `verify --key`."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--rotate", action="store_true", help="first switch to a new key")

    def handle(self, *, rotate: bool, **options: Any) -> None:
        if rotate:
            signing.rotate_key(actor=COMMAND_LINE)
        self.stdout.write(signing.published_pem())
