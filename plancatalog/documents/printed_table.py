"""What a table says on paper, whatever the format. It must be usable with no software."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import cast

from compute import Criterion, Row
from plancatalog.documents import wording
from plancatalog.evidence.formats import Json, criterion_from, row_from
from plancatalog.values.plans import SamplingPlan
from plancatalog.values.tables import TableIdentity

COLUMNS = ("Lot size from", "Lot size to", "Plan", "Items to test", "Failures allowed")

HOW_TO_READ = (
    "Find the row that holds the lot size. A lot size in no row has no plan in this table.",
    "(n, Ac), in round brackets, fixes the sample: test exactly n items.",
    "[m, Ac], in square brackets, fixes what remains: test all but m items.",
    "Accept the remaining lot if at most Ac of the tested items fail.",
    "Never round a sample up. Testing more leaves a smaller lot, whose risk can be higher.",
)
SPARES = (
    "Spares leave the lot whether they are used or not. So take their number off the lot size "
    "first, and use the table with what is left."
)

_EXAMPLE_SPARES = 10
_STATES = {"ready": "not approved"}
_ACTS = ("proposed", "approved", "rejected", "superseded", "withdrawn")


@dataclass(frozen=True)
class PrintedTable:
    record: Json
    """The table as a dossier holds it."""
    issued_at: str

    @cached_property
    def criterion(self) -> Criterion:
        return criterion_from(self.record["criterion"])

    @cached_property
    def rows(self) -> list[Row]:
        return [row_from(row) for row in self.record["rows"]]

    @property
    def name(self) -> str:
        return f"{self.record['name']}, version {self.record['version']}"

    @property
    def banner(self) -> str:
        """Empty for a table in force."""
        state: str = self.record["state"]
        if state == "approved":
            return ""
        broken = ", BREAKS THE RISK LIMIT" if self.record["violations"] else ""
        return f"NOT IN FORCE: {_STATES.get(state, state).upper()}{broken}"

    @property
    def status(self) -> str:
        return self.banner or f"In force on {wording.moment(self.issued_at)}"

    @property
    def promise(self) -> str:
        lq, limit = self.criterion.lq_percent, self.criterion.risk_limit_percent
        if violations := self.record["violations"]:
            return f"Do not use this table. It breaks the risk limit at {violations:,} lot sizes."
        return (
            f"When a lot is accepted under these plans, the risk that {lq} % or more of its "
            f"remaining items are nonconforming is at most {limit} %."
        )

    def facts(self) -> Iterator[tuple[str, str]]:
        yield "Table", self.name
        yield "Status", self.status
        yield "Criterion", str(self.criterion)
        for entry in self.record["entries"]:
            if (act := entry["action"].removeprefix("table.")) in _ACTS:
                reason = " ".join(entry["data"].get("reason", "").split())
                by = f"by {entry['actor']}, {wording.moment(entry['at'])}"
                yield act.capitalize(), f"{by}: {reason}" if reason else by
        yield "Issued", wording.moment(self.issued_at)
        yield "Digest", self.record["digest"]

    def cells(self) -> Iterator[tuple[str, ...]]:
        for row in self.rows:
            plan = row.plan
            tested = f"{plan.size:,}" if plan.fixes == "sample" else f"all but {plan.size:,}"
            yield f"{row.first:,}", f"{row.last:,}", str(plan), tested, str(plan.acceptance_number)

    def examples(self) -> Iterator[str]:
        """One for each notation that the table uses."""
        for row in self._example_rows:
            yield self._example(row, spares=0)

    def spares_example(self) -> str:
        return "".join(self._example(row, _EXAMPLE_SPARES) for row in self._example_rows[:1])

    @cached_property
    def _example_rows(self) -> list[Row]:
        by_notation = (
            [row for row in self.rows if row.plan.fixes == fixes and row.usable_lot_sizes]
            for fixes in ("remaining", "sample")
        )
        return [rows[len(rows) // 2] for rows in by_notation if rows]

    def _example(self, row: Row, spares: int) -> str:
        size = row.usable_lot_sizes[0]
        plan = SamplingPlan.for_lot(
            row.plan,
            criterion=self.criterion,
            table=cast(TableIdentity, self.record),
            lot_size=size + spares,
            spares=spares,
        )
        counted = f" with {spares} spares counts as {size:,}, and" if spares else ""
        return (
            f"A lot of {size + spares:,}{counted} has the plan {row.plan}. "
            f"{wording.plan_in_words(plan)}"
        )
