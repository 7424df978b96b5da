"""Proposing a whole grid of tables. Each still needs its approval."""

from collections.abc import Iterator

from django.db import transaction

from compute import Criterion, Prior, TableRequest
from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.evidence.formats import CATALOG_LOG, criterion_json
from plancatalog.tables.models import PlanTable, TableState
from plancatalog.tables.proposals import options_of, propose_table

ISO_PREFERRED_LQS = ("0.5", "0.8", "1.25", "2", "3.15", "5", "8", "12.5", "20", "31.5")
GERMAN_LQS = ("1.69", "2", "2.31", "2.7", "3.15", "3.64", "4.17")


@transaction.atomic
def propose_if_absent(
    criterion: Criterion, request: TableRequest, author: User
) -> PlanTable | None:
    """A table that failed is tried again. One that was rejected or withdrawn is not."""
    log.lock(CATALOG_LOG)
    same_range = PlanTable.objects.filter(
        **criterion_json(criterion), first=request.first, last=request.last
    ).exclude(state=TableState.FAILED)
    if options_of(request) in same_range.values_list("options", flat=True):
        return None
    name = "-".join(_name_parts(criterion, request))
    return propose_table(name=name, criterion=criterion, content=request, author=author)


def _name_parts(criterion: Criterion, request: TableRequest) -> Iterator[str]:
    yield f"grid-lq{criterion.lq_percent}"
    if criterion.risk_limit_percent != Criterion(criterion.lq_percent).risk_limit_percent:
        yield f"limit{criterion.risk_limit_percent}"
    if criterion.prior != Prior():
        yield f"a{criterion.prior.a}-b{criterion.prior.b}"
    yield f"ac{request.acceptance_number}"
