from argparse import ArgumentParser
from typing import Any

from plancatalog.management.base import positive_integer
from plancatalog.management.celery_command import CeleryCommand


class Command(CeleryCommand):
    help = "Run a Celery worker that builds and checks tables, and takes campaigns' steps."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--processes", type=positive_integer, default=2, help="default: %(default)s"
        )
        parser.add_argument(
            "--no-scheduler",
            action="store_true",
            help="leave stalled jobs to a separate `plancatalog scheduler`",
        )

    def handle(self, *, processes: int, no_scheduler: bool, **options: Any) -> None:
        self.run_celery(
            "worker",
            f"--concurrency={processes}",
            "--without-gossip",
            "--without-mingle",
            *([] if no_scheduler else ["--beat"]),
        )
