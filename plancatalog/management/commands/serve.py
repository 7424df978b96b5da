from argparse import ArgumentParser
from typing import Any

from plancatalog.management.base import ServiceCommand
from plancatalog.server import require_free_port, serve


class Command(ServiceCommand):
    help = "Run the web service."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
        parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
        parser.add_argument("--processes", type=int, default=2, help="default: %(default)s")
        parser.add_argument(
            "--threads",
            type=int,
            default=4,
            help="in each process; each holds a database connection (default: %(default)s)",
        )

    def handle(self, *, host: str, port: int, processes: int, threads: int, **options: Any) -> None:
        require_free_port(host, port)
        serve(host=host, port=port, processes=processes, threads=threads)
