import signal
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.core.management import call_command

from plancatalog.demo import CREDENTIALS_FILE, set_up_demo
from plancatalog.management.base import ServiceCommand
from plancatalog.runtime.safety import prepare_signing_key
from plancatalog.runtime.server import require_free_port, serve

HOST = "127.0.0.1"


class Command(ServiceCommand):
    help = "Set up demo data if it is absent, then serve on 127.0.0.1."
    needs_current_database = False
    requires_system_checks = "__all__"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")

    def handle(self, *, port: int, **options: Any) -> None:
        require_free_port(HOST, port)
        with _interrupt_put_off():
            call_command("migrate", verbosity=0)
            credentials = set_up_demo()
            if problem := prepare_signing_key():
                self.stderr.write(problem)
        url = f"http://{HOST}:{port}"
        users = "\n".join(
            f"  {user['username']:<17} {user['password']:<17} {user['token']}"
            for user in credentials.values()
        )
        self.stdout.write(
            f"Demo users, also in {settings.HOME / CREDENTIALS_FILE}:\n\n"
            f"  {'USERNAME':<17} {'PASSWORD':<17} TOKEN\n{users}\n\n"
            f"Admin: {url}/admin/    API documentation: {url}/api/docs/\n\n"
            "Look a plan up:\n\n"
            f"  curl -H 'Authorization: Bearer {credentials['inspector']['token']}' "
            f"'{url}/api/v1/plan/?lq_percent=2&lot_size=160&table=published-lq2'\n\n"
            "Stop with Ctrl+C.\n"
        )
        self.stdout.flush()
        serve(host=HOST, port=port, processes=1, threads=4)


@contextmanager
def _interrupt_put_off() -> Iterator[None]:
    """A table left in mid-job would make the next start wait out its lease. Twice stops at once."""
    interrupted = False

    def note(*_: object) -> None:
        nonlocal interrupted
        interrupted = True
        signal.signal(signal.SIGINT, previous)

    previous = signal.signal(signal.SIGINT, note)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
    if interrupted:
        raise KeyboardInterrupt
