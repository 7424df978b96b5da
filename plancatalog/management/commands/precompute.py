import time
from argparse import ArgumentParser
from functools import partial
from itertools import product
from typing import Any
from uuid import UUID

from django.conf import settings
from django.core.management.base import CommandError
from tqdm import tqdm

from compute import Criterion, Prior, TableRequest, limits
from plancatalog.accounts.models import Role
from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand, user_named
from plancatalog.tables.models import UNFINISHED, PlanTable, TableState
from plancatalog.tables.proposals import GERMAN_LQS, ISO_PREFERRED_LQS, propose_if_absent


class Command(ServiceCommand):
    help = "Propose a table for each LQ, prior, acceptance number and quality, unless it exists."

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
        add(
            "--quality-percent",
            nargs="+",
            default=[],
            help="add the tables of least loss for lots of this quality, at each LQ above it",
        )
        add("--max-stages", nargs="+", help="of the tables of least loss; default: 1 2")
        add("--test-cost", help="of the tables of least loss; default: 1")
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
        new, old = len(table_ids), len(grid) - len(table_ids)
        self.say(Message("Proposed {new}; {old} exist already.", new=new, old=old))
        if settings.CELERY_BROKER_URL and not options["no_wait"]:
            _wait_for(table_ids)
        if failed := PlanTable.objects.filter(pk__in=table_ids, state=TableState.FAILED):
            lines = (Message("{table} failed: {reason}", table=t, reason=t.failure) for t in failed)
            raise CommandError("\n".join(map(str, lines)))


def _grid(options: dict[str, Any]) -> list[tuple[Criterion, TableRequest]]:
    """Built whole before anything is proposed, so that one bad value stores nothing."""
    criteria = [
        Criterion(lq, options["risk_limit_percent"], _prior(prior))
        for lq, prior in product(options["lq_percent"], options["prior"])
    ]
    if not options["quality_percent"] and (options["max_stages"] or options["test_cost"]):
        raise CommandError(Message("--max-stages and --test-cost need --quality-percent."))
    request = partial(TableRequest, options["first"], options["last"], options["max_rows"])
    fewest_tested = [request(acceptance_number=number) for number in options["acceptance_number"]]
    grid = list(product(criteria, fewest_tested))
    for quality in map(limits.QUALITY_PERCENT.parse, options["quality_percent"]):
        # A lot at the LQ or worse is not one that a plan should spare.
        above = [criterion for criterion in criteria if criterion.lq_percent > quality]
        if not above:
            raise CommandError(Message("No LQ is above the quality {quality} %.", quality=quality))
        least_loss = [
            request(quality_percent=quality, max_stages=stages, test_cost=options["test_cost"] or 1)
            for stages in options["max_stages"] or (1, 2)
        ]
        grid += product(above, least_loss)
    return list(dict.fromkeys(grid))


def _prior(text: str) -> Prior:
    if text.count(",") != 1:
        raise CommandError(
            Message("Give a prior as A,B, such as 0.85,1, not {given}.", given=repr(text))
        )
    return Prior(*text.split(","))


def _wait_for(table_ids: list[UUID]) -> None:
    unfinished = PlanTable.objects.filter(pk__in=table_ids, state__in=UNFINISHED)
    with tqdm(desc=str(Message("Waiting for workers")), total=len(table_ids), unit="table") as bar:
        while bar.n < len(table_ids):
            time.sleep(0.2)
            bar.update(len(table_ids) - unfinished.count() - bar.n)
