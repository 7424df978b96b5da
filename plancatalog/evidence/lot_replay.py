"""Replaying a lot's entries: each must follow the rules, and together they give its state.

It shares no rule with the services on purpose, so that a fault in either shows.
"""

from collections.abc import Sequence

from plancatalog.evidence.chain import faulty_entry
from plancatalog.evidence.table_check import TableHistory
from plancatalog.evidence.unsound import require_same
from plancatalog.language import Message
from plancatalog.values.json import Json

_TESTING = ("planned", "drawn")
_WITH_RESULTS = (*_TESTING, "accepted", "rejected", "incomplete")
_NO_VERDICT = {"verdict": None, "consumer_risk": None, "valid_until": None}
_APPROVAL_FACTS = ("at", "log", "sequence", "hash")
_PLAN_EXTRAS = ("approval", "items_digest", "engine_version", "catalog_length")


def due_verdict(plan: Json, *, tested: int, nonconforming: int) -> str | None:
    if nonconforming > plan["acceptance_number"]:
        return "rejected"
    return "accepted" if tested == plan["sample_size"] else None


class LotReplay:
    """The parts of a dossier, as its entries alone tell them."""

    def __init__(self, entries: Sequence[Json], table: TableHistory) -> None:
        self.lot: Json = {"state": None}
        self.plan: Json = {}
        self.draw: Json = {}
        self.replacements: list[Json] = []
        self.results: dict[str, bool] = {}
        self.outcome: Json = {**_NO_VERDICT, "tested": 0, "nonconforming": 0, "closing_reason": ""}
        self._table = table
        self._testing_started = False
        self._proposals: dict[str, Json] = {}
        self._state_before_correction = None
        for entry in entries:
            self._replay(entry)

    def _replay(self, entry: Json) -> None:
        self._entry = entry
        steps = {
            "lot.registered": (self._registered, (None,)),
            "lot.items_listed": (self._items_listed, ("registered",)),
            "lot.flagged": (self._flagged, ("registered", *_WITH_RESULTS)),
            "lot.planned": (self._planned, ("registered",)),
            "lot.drawn": (self._drawn, ("planned",)),
            "lot.item_replaced": (self._item_replaced, ("drawn",)),
            "lot.results_recorded": (self._results_recorded, _TESTING),
            "lot.decided": (self._decided, (*_TESTING, "incomplete")),
            "lot.closed": (self._closed, _TESTING),
            "lot.cancelled": (self._cancelled, ("registered", *_TESTING)),
            "lot.correction_proposed": (self._correction_proposed, _WITH_RESULTS),
            "lot.correction_confirmed": (self._corrected, _WITH_RESULTS),
            "lot.correction_declined": (self._correction_declined, _WITH_RESULTS),
        }
        step, states = steps.get(entry["action"], (None, ()))
        if step is None or self.lot["state"] not in states:
            problem = Message(
                "Entry {number} ({action}) cannot follow the lot's earlier ones.",
                action=entry["action"],
            )
            raise faulty_entry(entry, problem)
        data = dict(entry["data"])
        reference = data.pop("reference")
        self._require(
            self.lot.setdefault("reference", reference) == reference,
            Message("Entry {number} records another lot."),
        )
        step(data)
        if step != self._corrected:
            self._state_before_correction = None

    def _registered(self, data: Json) -> None:
        self.lot |= data["description"]
        self.lot |= {"lot_size": data["stated_size"], "items_digest": "", "state": "registered"}

    def _items_listed(self, data: Json) -> None:
        self.lot |= {"lot_size": data["count"], "items_digest": data["digest"]}

    def _flagged(self, data: Json) -> None:
        """A flag changes nothing else."""

    def _planned(self, data: Json) -> None:
        approval = self._table.approval
        self._require(
            approval
            and approval["hash"] == data["approval"]["hash"]
            and self._table.in_force(data["catalog_length"]),
            Message("Entry {number} records a table that was not in force."),
        )
        assert approval is not None
        self._require_same(
            "approval",
            data["approval"],
            {"by": approval["actor"]} | {key: approval[key] for key in _APPROVAL_FACTS},
            Message(
                "In entry {number}, {field} is {stated}, but the table's entry has {expected}."
            ),
        )
        self._require(
            data["items_digest"] == self.lot["items_digest"],
            Message("Entry {number} records another list."),
        )
        self.plan = {key: value for key, value in data.items() if key not in _PLAN_EXTRAS}
        self.lot["state"] = "planned"

    def _drawn(self, data: Json) -> None:
        self._require(
            not self._testing_started, Message("Entry {number} records a draw after results.")
        )
        self.draw, self.lot["state"] = data, "drawn"

    def _item_replaced(self, data: Json) -> None:
        self._require(
            not self._testing_started,
            Message("Entry {number} records a replacement after results."),
        )
        self.replacements.append(data)

    def _results_recorded(self, data: Json) -> None:
        self._require(
            not self.results.keys() & data["items"],
            Message("Entry {number} records a second result for an item."),
        )
        self._require(
            self._due_verdict() != "rejected",
            Message("Entry {number} records results after a rejection was due."),
        )
        self._require(
            all(data[key] >= count for key, count in self._counts().items()),
            Message("Entry {number} records lower counts without a correction."),
        )
        self._testing_started = True
        self._enter(data)
        self._require_same(
            "data",
            {key: data[key] for key in ("tested", "nonconforming")},
            self._counts(),
            Message(
                "In entry {number}, {field} is {stated}, but the results add up to {expected}."
            ),
        )

    def _decided(self, data: Json) -> None:
        due: Json = {"verdict": self._due_verdict(), **self._counts()}
        due |= {key: self.plan[key] for key in ("notation", "table")}
        self._require(
            due["verdict"],
            Message("Entry {number} records a verdict before the results allow one."),
        )
        self._require_same(
            "data",
            {key: data[key] for key in due},
            due,
            Message(
                "In entry {number}, {field} is {stated}, but plan and results give {expected}."
            ),
        )
        if data["verdict"] == "accepted" and self._state_before_correction != "accepted":
            self._require(
                not self._table.withdrawn(data["catalog_length"]),
                Message("Entry {number} records an acceptance under a withdrawn table."),
            )
        self.outcome |= {key: data[key] for key in _NO_VERDICT} | {"closing_reason": ""}
        self.lot["state"] = data["verdict"]

    def _closed(self, data: Json) -> None:
        self.outcome["closing_reason"], self.lot["state"] = data["reason"], "incomplete"

    def _cancelled(self, data: Json) -> None:
        self._require(
            not self._testing_started,
            Message("Entry {number} records a cancellation after results."),
        )
        self.outcome["closing_reason"], self.lot["state"] = data["reason"], "cancelled"

    def _correction_proposed(self, data: Json) -> None:
        self._proposals[data["correction_id"]] = self._entry

    def _correction_declined(self, data: Json) -> None:
        self._require(
            self._proposals.pop(data["correction_id"], None),
            Message("Entry {number} records a correction that nobody proposed."),
        )

    def _corrected(self, data: Json) -> None:
        proposal = self._proposals.pop(data["correction_id"], None)
        self._require(
            proposal
            and proposal["data"] == self._entry["data"]
            and proposal["actor_id"] != self._entry["actor_id"],
            Message("Entry {number} records a correction that no second person proposed."),
        )
        self._enter(data["after"])
        self._state_before_correction = self.lot["state"]
        if self.outcome["verdict"]:  # If a verdict still follows, the next entry gives it.
            self.outcome |= _NO_VERDICT
            self.lot["state"] = "drawn" if self.draw else "planned"

    def _enter(self, results: Json) -> None:
        if self.draw:
            merged = self.results | results.get("items", {})
            self.results = {item: result for item, result in merged.items() if result is not None}
            failures = list(self.results.values()).count(False)
            self.outcome |= {"tested": len(self.results), "nonconforming": failures}
        elif "tested" in results:
            self.outcome |= {key: results[key] for key in ("tested", "nonconforming")}

    def _counts(self) -> dict[str, int]:
        return {key: self.outcome[key] for key in ("tested", "nonconforming")}

    def _due_verdict(self) -> str | None:
        return due_verdict(self.plan, **self._counts())

    def _require(self, condition: object, problem: Message) -> None:
        if not condition:
            raise faulty_entry(self._entry, problem)

    def _require_same(self, field: str, stated: Json, expected: Json, problem: Message) -> None:
        number = str(self._entry["sequence"])
        require_same(field, stated, expected, problem.with_values(number=number))
