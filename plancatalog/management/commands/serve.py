import logging
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError

from plancatalog.management.base import ServiceCommand, positive_integer
from plancatalog.runtime import safety
from plancatalog.runtime.server import listening_address, require_free_port, serve

logger = logging.getLogger(__name__)


class Command(ServiceCommand):
    help = "Run the web service."
    requires_system_checks = "__all__"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
        parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
        parser.add_argument(
            "--processes", type=positive_integer, default=2, help="default: %(default)s"
        )
        parser.add_argument(
            "--threads",
            type=positive_integer,
            default=4,
            help="in each process, besides those for lookups, probes, the calculator and large "
            "uploads (default: %(default)s)",
        )

    def handle(self, *, host: str, port: int, processes: int, threads: int, **options: Any) -> None:
        host = listening_address(host)
        if reasons := list(safety.unsafe_settings(host)):
            raise CommandError("\n".join(map(str, reasons)))
        require_free_port(host, port)
        for doubt in safety.doubts():
            logger.warning(doubt)
        serve(host=host, port=port, processes=processes, threads=threads)
