import logging

from django.conf import settings
from django.core.management.base import CommandError
from django.db import connections

from plancatalog.celery import app
from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand


class CeleryCommand(ServiceCommand):
    def run_celery(self, *arguments: str) -> None:
        if not settings.CELERY_BROKER_URL:
            raise CommandError(
                Message(
                    "Set CELERY_BROKER_URL. Without it the web service builds tables itself, and "
                    "this command is not needed."
                )
            )
        connections.close_all()  # A connection must not be shared with the forked processes.
        logging.captureWarnings(True)  # Celery does this too, but after its first warnings.
        app.start(["--quiet", *arguments])
