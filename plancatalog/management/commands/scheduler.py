from typing import Any

from plancatalog.management.celery_command import CeleryCommand


class Command(CeleryCommand):
    help = "Queue stalled jobs again. Running more than one is harmless."

    def handle(self, **options: Any) -> None:
        self.run_celery("beat")
