"""Where two versions of a table give different plans."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from compute import Plan
from plancatalog.tables.models import PlanTable


class Change(NamedTuple):
    """A plan is None where a version has none."""

    first: int
    last: int
    before: str | None
    after: str | None

    @property
    def extra_items(self) -> tuple[int, int] | None:
        """The least and the most that the new plan tests beyond the old one."""
        if not (self.before and self.after):
            return None
        before, after = Plan.parse(self.before), Plan.parse(self.after)
        if self.first <= max(before.size, after.size):
            return None  # One of them cannot be carried out.
        ends = [after.sample_size(n) - before.sample_size(n) for n in (self.first, self.last)]
        return min(ends), max(ends)


def changes_between(old: PlanTable, new: PlanTable) -> list[Change]:
    """By lot size, so rows that were only split or joined are no change."""
    olds, news = _plan_from(old), _plan_from(new)
    edges = sorted(olds.keys() | news.keys())
    changes: list[Change] = []
    for (first, stop), before, after in zip(
        pairwise(edges), _at(edges, olds), _at(edges, news), strict=False
    ):
        if before != after:
            continues = changes and changes[-1][1:] == (first - 1, before, after)
            changes.append(
                Change(changes.pop().first if continues else first, stop - 1, before, after)
            )
    return changes


def _plan_from(table: PlanTable) -> dict[int, str | None]:
    """The plan that starts at each lot size where a row starts or has just ended."""
    plans: dict[int, str | None] = {}
    for first, last, plan in table.rows.values_list("first", "last", "plan"):
        plans[first], plans[last + 1] = plan, None
    return plans


def _at(edges: Iterable[int], plans: dict[int, str | None]) -> Iterator[str | None]:
    plan = None
    for edge in edges:
        plan = plans.get(edge, plan)
        yield plan
