"""What a table says on paper, whatever the format. It must be usable with no software."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from compute import Criterion, Row, Stage
from plancatalog.documents import wording
from plancatalog.language import Message, Sentences, Text, as_text
from plancatalog.values.json import Json
from plancatalog.values.plans import SamplingPlan
from plancatalog.values.tables import TableIdentity
from plancatalog.values.terms import TABLE_STATES

HOW_TO_READ = Message("How to read the plans")
EXAMPLES = Message("Worked examples")
SPARES = Message("How spares count")
METHOD = Message("Method and assumptions")
DIGEST = Message("Digest")

_EXAMPLE_SPARES = 10
_DECISIONS = {
    "table.proposed": Message("Proposed"),
    "table.approved": Message("Approved"),
    "table.rejected": Message("Rejected"),
    "table.superseded": Message("Superseded"),
    "table.withdrawn": Message("Withdrawn"),
}


class Column(NamedTuple):
    heading: Message
    width: float
    """Relative to the others."""


@dataclass(frozen=True, kw_only=True)
class PrintedTable:
    identity: TableIdentity
    state: str
    criterion: Criterion
    prescribed_by: str
    rows: Sequence[Row]
    violations: int
    worst_risk: float | None
    worst_whole_lot_risk: float | None
    stage_risks: Mapping[int, Sequence[float | None]]
    """For a prescribed table: each stage's worst risk, by its row's first lot size."""
    entries: Sequence[Json]
    issued_at: datetime

    @property
    def name(self) -> Message:
        name, version = self.identity["name"], self.identity["version"]
        return Message("{name}, version {version:d}", name=name, version=version)

    @property
    def title(self) -> Message:
        return Message("Sampling plans: {table}", table=self.name)

    @property
    def is_in_force(self) -> bool:
        return self.state == "approved"

    @cached_property
    def has_stages(self) -> bool:
        return any(len(row.plan.stages) > 1 for row in self.rows)

    @property
    def banner(self) -> str:
        """What no reader of any page may miss. Empty for an ordinary table in force."""
        notes = []
        if self.state == "ready":
            notes.append(Message("Not in force: not approved"))
        elif not self.is_in_force:
            notes.append(Message("Not in force: {state}", state=TABLE_STATES[self.state]))
        if self.prescribed_by:
            notes.append(Message("Prescribed table"))
        if self.violations:
            notes.append(Message("Breaks the risk limit"))
        return ", ".join(map(str, notes)).upper()

    @property
    def status(self) -> str:
        if not self.is_in_force:
            return self.banner
        in_force = str(Message("In force on {moment}", moment=self.issued_at))
        return f"{in_force}, {self.banner}" if self.banner else in_force

    @property
    def promise(self) -> Text:
        if not self.prescribed_by:
            return self._risk_in_words()
        origin = Message(
            "These plans are prescribed by {rule}, and apply only through a scheme.",
            rule=self.prescribed_by,
        )
        return Sentences(origin, self._risk_in_words())

    @property
    def method(self) -> Message:
        if not self.prescribed_by:
            return wording.METHOD
        return Message(
            "The risks are worked out by the method of H. Bernburg and K. Klauenberg, “Plans for "
            "acceptance sampling by attributes when observations are destructive”, arXiv "
            "2508.05131. The plans are those of the cited rule, whose own text prevails."
        )

    def facts(self) -> Iterator[tuple[Message, Message | str]]:
        yield Message("Table"), self.name
        yield Message("Status"), self.status
        if self.prescribed_by:
            yield Message("Prescribed by"), self.prescribed_by
        yield Message("Criterion"), wording.criterion_in_words(self.criterion)
        if self.worst_risk is not None:
            yield Message("Worst risk"), self._percent(self.worst_risk)
        if self.worst_whole_lot_risk is not None:
            whole_lot = Message(
                "Up to {risk} of the lots with {lq} % nonconforming are accepted.",
                lq=self.criterion.lq_percent,
                risk=self._percent(self.worst_whole_lot_risk),
            )
            yield Message("Whole-lot risk"), whole_lot
        for entry in self.entries:
            if label := _DECISIONS.get(entry["action"]):
                # On one line, so that a reason cannot pass for rows of the table.
                yield label, " ".join(str(wording.who_and_when(entry)).split())
        yield Message("Issued"), as_text(self.issued_at)
        yield DIGEST, self.identity["digest"]

    def instructions(self) -> Iterator[Message]:
        yield Message(
            "Find the row that holds the lot size. A lot size in no row has no plan in this table."
        )
        yield Message("(n, Ac), in round brackets, fixes the sample: test exactly n items.")
        yield Message("[m, Ac], in square brackets, fixes what remains: test all but m items.")
        yield Message("Accept the remaining lot if at most Ac of the tested items fail.")
        if self.has_stages:
            yield Message(
                "A plan in stages has a line for each stage, with Ac/Re. Reject as soon as Re "
                "items have failed. If the failures lie between Ac and Re, draw the next stage "
                "from the items that are left. A stage with # for Ac cannot accept."
            )
            yield Message("The items and failures of a stage include those of the earlier stages.")
        yield Message(
            "Never round a sample up. Testing more leaves a smaller lot, whose risk can be higher."
        )

    def columns(self) -> list[Column]:
        columns = [
            Column(Message("Lot size from"), 2.2),
            Column(Message("Lot size to"), 2),
            Column(Message("Plan"), 2.4),
        ]
        if self.has_stages:
            columns += [
                Column(Message("Stage"), 1.2),
                Column(Message("Items in all"), 2.4),
                Column(Message("Accept up to"), 2.1),
                Column(Message("Reject from"), 2),
            ]
        else:
            columns += [
                Column(Message("Items to test"), 2.4),
                Column(Message("Failures allowed"), 3),
            ]
        if self.prescribed_by:
            columns.append(Column(Message("Worst risk"), 1.9))
        return columns

    def cells(self) -> Iterator[list[object]]:
        """A line for each stage. Each has its lot sizes, since a page may end between two."""
        for row in self.rows:
            stages = row.plan.stages
            for index, stage in enumerate(stages):
                line: list[object] = [row.first, row.last]
                line.append(str(stage if len(stages) > 1 else row.plan))
                allowed = "–" if stage.acceptance_number is None else stage.acceptance_number
                if self.has_stages:
                    line += [index + 1, _items(stage), allowed, stage.rejection_number]
                else:
                    line += [_items(stage), allowed]
                if self.prescribed_by:
                    risk = self.stage_risks[row.first][index]
                    line.append("–" if risk is None else self._percent(risk))
                yield line

    def examples(self) -> list[Text]:
        """One for each kind of plan that the table uses."""
        return [self._example(row, spares=0) for row in self._example_rows]

    def about_spares(self) -> Text:
        if self.prescribed_by:
            return Message(
                "Find the row by the whole lot size, spares included. Each stage has its own "
                "spares, and they leave the lot whether they are used or not. The risks on this "
                "page are for a lot without spares. Each lot's report states its own."
            )
        rule = [
            Message(
                "Spares leave the lot whether they are used or not. So take their number off the "
                "lot size first, and use the table with what is left."
            )
        ]
        if self.has_stages:
            rule.append(Message("They are drawn with the first stage, and serve every stage."))
        examples = (self._example(row, _EXAMPLE_SPARES) for row in self._example_rows[:1])
        return Sentences(*rule, *examples)

    def _risk_in_words(self) -> Message:
        if not self.violations:
            sentence = Message(
                "When a lot is accepted under these plans, the risk that {lq} % or more of its "
                "remaining items are nonconforming is at most {limit} %."
            )
        elif self.prescribed_by:
            sentence = Message.plural(
                "They break the risk limit of {limit} % at {count} lot size.",
                "They break the risk limit of {limit} % at {count} lot sizes.",
                count=self.violations,
            )
        else:
            sentence = Message.plural(
                "Do not use this table. It breaks the risk limit at {count} lot size.",
                "Do not use this table. It breaks the risk limit at {count} lot sizes.",
                count=self.violations,
            )
        return sentence.with_values(
            lq=self.criterion.lq_percent, limit=self.criterion.risk_limit_percent
        )

    def _percent(self, risk: float) -> Message:
        return wording.percent(risk, self.criterion.risk_limit_percent)

    @cached_property
    def _example_rows(self) -> list[Row]:
        by_kind: dict[tuple[bool, str], list[Row]] = {}
        for row in self.rows:
            if row.usable_lot_sizes:
                by_kind.setdefault((len(row.plan.stages) > 1, row.plan.fixes), []).append(row)
        return [rows[len(rows) // 2] for _, rows in sorted(by_kind.items())]

    def _example(self, row: Row, spares: int) -> Text:
        size = row.usable_lot_sizes[0]
        plan = SamplingPlan.for_lot(
            row.plan,
            criterion=self.criterion,
            table=self.identity,
            lot_size=size + spares,
            spares=spares,
        )
        if spares:
            lot = Message(
                "A lot of {lot_size} with {spares} spares counts as {size}, "
                "and has the plan {plan}."
            )
        else:
            lot = Message("A lot of {lot_size} has the plan {plan}.")
        values = {"lot_size": size + spares, "spares": spares, "size": size, "plan": row.plan}
        return Sentences(lot.with_values(**values), wording.plan_in_words(plan))


def _items(stage: Stage) -> Message | int:
    return stage.size if stage.fixes == "sample" else Message("all but {count}", count=stage.size)
