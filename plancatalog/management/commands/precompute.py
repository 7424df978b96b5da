import time
from argparse import ArgumentParser
from itertools import product
from typing import Any
from uuid import UUID

from django.conf import settings
from django.core.management.base import CommandError
from tqdm import tqdm

from compute import Criterion, Prior, TableRequest
from plancatalog.accounts.models import Role
from plancatalog.management.base import ServiceCommand, user_named
from plancatalog.tables.models import UNFINISHED, PlanTable, TableState
from plancatalog.tables.precompute import GERMAN_LQS, ISO_PREFERRED_LQS, propose_if_absent


class Command(ServiceCommand):
    help = "Propose a table for each LQ, prior and acceptance number, skipping those that exist."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("--author", required=True, metavar="USERNAME", help="who proposes the tables")
        add(
            "--lq-percent",
            nargs="+",
            default=[*ISO_PREFERRED_LQS, *GERMAN_LQS],
            help="default: ISO's preferred values from 0.5 to 31.5, and Germany's",
        )
        add("--prior", nargs="+", default=["1,1"], metavar="A,B", help="default: 1,1")
        add("--acceptance-number", nargs="+", default=[0, 1, 2, 3], help="default: 0 1 2 3")
        add("--risk-limit-percent", default="10", help="default: %(default)s")
        add("--first", default=50, help="default: %(default)s")
        add("--last", default=150_000, help="default: %(default)s")
        add("--max-rows", default=20, help="default: %(default)s")
        add("--no-wait", action="store_true", help="return once the tables are queued")

    def handle(self, **options: Any) -> None:
        author, grid = user_named(options["author"]), _grid(options)
        author.require_role(Role.AUTHOR)
        # Without a broker, each table is built as it is proposed.
        proposing = tqdm(grid, unit="table", disable=bool(settings.CELERY_BROKER_URL))
        proposed = [
            propose_if_absent(criterion, request, author) for criterion, request in proposing
        ]
        table_ids = [table.pk for table in proposed if table]
        self.stdout.write(f"Proposed {len(table_ids)}; {len(grid) - len(table_ids)} exist already.")
        if settings.CELERY_BROKER_URL and not options["no_wait"]:
            _wait_for(table_ids)
        if failed := PlanTable.objects.filter(pk__in=table_ids, state=TableState.FAILED):
            raise CommandError("\n".join(f"{table} failed: {table.failure}" for table in failed))


def _grid(options: dict[str, Any]) -> list[tuple[Criterion, TableRequest]]:
    """Built whole before anything is proposed, so that one bad value stores nothing."""
    criteria = [
        Criterion(lq, options["risk_limit_percent"], _prior(prior))
        for lq, prior in product(options["lq_percent"], options["prior"])
    ]
    requests = [
        TableRequest(options["first"], options["last"], options["max_rows"], acceptance_number=ac)
        for ac in options["acceptance_number"]
    ]
    return list(dict.fromkeys(product(criteria, requests)))


def _prior(text: str) -> Prior:
    if text.count(",") != 1:
        raise CommandError(f"Give a prior as A,B, such as 0.85,1, not {text!r}.")
    return Prior(*text.split(","))


def _wait_for(table_ids: list[UUID]) -> None:
    unfinished = PlanTable.objects.filter(pk__in=table_ids, state__in=UNFINISHED)
    with tqdm(desc="Waiting for workers", total=len(table_ids), unit="table") as bar:
        while bar.n < len(table_ids):
            time.sleep(0.2)
            bar.update(len(table_ids) - unfinished.count() - bar.n)
