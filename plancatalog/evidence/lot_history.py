"""Replaying a lot's entries: each must follow the rules, and together they give its state."""

from collections.abc import Sequence

from plancatalog.evidence.formats import Json
from plancatalog.evidence.table_check import TableHistory
from plancatalog.evidence.unsound import Unsound, require, require_same
from plancatalog.evidence.verdict import Verdict, verdict_of

_TESTING = ("planned", "drawn")
_WITH_RESULTS = (*_TESTING, "accepted", "rejected", "incomplete")
_NO_VERDICT = {"verdict": None, "consumer_risk": None, "valid_until": None}
_APPROVAL_FACTS = ("at", "log", "sequence", "hash")
_PLAN_EXTRAS = ("approval", "items_digest", "engine_version", "catalog_length")


class LotHistory:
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
        self._entry, self._name = entry, f"Entry {entry['sequence']}"
        steps = {
            "lot.registered": (self._registered, (None,)),
            "lot.items_listed": (self._items_listed, ("registered",)),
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
            raise Unsound(f"{self._name} ({entry['action']}) cannot follow the lot's earlier ones.")
        data = dict(entry["data"])
        reference = data.pop("reference")
        require(self.lot.setdefault("reference", reference) == reference, self._but("another lot"))
        step(data)
        if step != self._corrected:
            self._state_before_correction = None

    def _registered(self, data: Json) -> None:
        self.lot |= data["description"]
        self.lot |= {"lot_size": data["stated_size"], "items_digest": "", "state": "registered"}

    def _items_listed(self, data: Json) -> None:
        self.lot |= {"lot_size": data["count"], "items_digest": data["digest"]}

    def _planned(self, data: Json) -> None:
        approval = self._table.approval
        require(
            approval
            and approval["hash"] == data["approval"]["hash"]
            and self._table.in_force(data["catalog_length"]),
            self._but("a table that was not in force"),
        )
        assert approval is not None
        stated = {"by": approval["actor"]} | {key: approval[key] for key in _APPROVAL_FACTS}
        require_same(f"{self._name}: approval", data["approval"], "the table's entry has", stated)
        require(data["items_digest"] == self.lot["items_digest"], self._but("another list"))
        self.plan = {key: value for key, value in data.items() if key not in _PLAN_EXTRAS}
        self.lot["state"] = "planned"

    def _drawn(self, data: Json) -> None:
        require(not self._testing_started, self._but("a draw after results"))
        self.draw, self.lot["state"] = data, "drawn"

    def _item_replaced(self, data: Json) -> None:
        require(not self._testing_started, self._but("a replacement after results"))
        self.replacements.append(data)

    def _results_recorded(self, data: Json) -> None:
        require(not self.results.keys() & data["items"], self._but("a second result for an item"))
        require(self._due_verdict() != "rejected", self._but("results after a rejection was due"))
        require(
            all(data[key] >= count for key, count in self._counts().items()),
            self._but("lower counts without a correction"),
        )
        self._testing_started = True
        self._enter(data)
        counts = {key: data[key] for key in ("tested", "nonconforming")}
        require_same(self._name, counts, "the results add up to", self._counts())

    def _decided(self, data: Json) -> None:
        due: Json = {"verdict": self._due_verdict(), **self._counts()}
        due |= {key: self.plan[key] for key in ("notation", "table")}
        stated = {key: data[key] for key in due}
        require(due["verdict"], self._but("a verdict before the results allow one"))
        require_same(self._name, stated, "plan and results give", due)
        if data["verdict"] == "accepted" and self._state_before_correction != "accepted":
            withdrawn = self._table.withdrawn(data["catalog_length"])
            require(not withdrawn, self._but("an acceptance under a withdrawn table"))
        self.outcome |= {key: data[key] for key in _NO_VERDICT} | {"closing_reason": ""}
        self.lot["state"] = data["verdict"]

    def _closed(self, data: Json) -> None:
        self.outcome["closing_reason"], self.lot["state"] = data["reason"], "incomplete"

    def _cancelled(self, data: Json) -> None:
        require(not self._testing_started, self._but("a cancellation after results"))
        self.outcome["closing_reason"], self.lot["state"] = data["reason"], "cancelled"

    def _correction_proposed(self, data: Json) -> None:
        self._proposals[data["correction_id"]] = self._entry

    def _correction_declined(self, data: Json) -> None:
        proposal = self._proposals.pop(data["correction_id"], None)
        require(proposal, self._but("a correction that nobody proposed"))

    def _corrected(self, data: Json) -> None:
        proposal = self._proposals.pop(data["correction_id"], None)
        require(
            proposal
            and proposal["data"] == self._entry["data"]
            and proposal["actor_id"] != self._entry["actor_id"],
            self._but("a correction that no second person proposed"),
        )
        self._enter(data["after"])
        self._state_before_correction = self.lot["state"]
        if self.outcome["verdict"]:  # If a verdict still follows, the next entry gives it.
            self.outcome |= _NO_VERDICT
            self.lot["state"] = "drawn" if self.draw else "planned"

    def _enter(self, findings: Json) -> None:
        if self.draw:
            merged = self.results | findings.get("items", {})
            self.results = {item: result for item, result in merged.items() if result is not None}
            failures = list(self.results.values()).count(False)
            self.outcome |= {"tested": len(self.results), "nonconforming": failures}
        elif "tested" in findings:
            self.outcome |= {key: findings[key] for key in ("tested", "nonconforming")}

    def _counts(self) -> dict[str, int]:
        return {key: self.outcome[key] for key in ("tested", "nonconforming")}

    def _due_verdict(self) -> Verdict | None:
        return verdict_of(
            sample_size=self.plan["sample_size"],
            acceptance_number=self.plan["acceptance_number"],
            **self._counts(),
        )

    def _but(self, what: str) -> str:
        return f"{self._name} records {what}."


def pending_correction(entries: Sequence[Json]) -> Json | None:
    """The proposal that nobody has confirmed or declined yet. A lot has one at most."""
    about_corrections = [e for e in entries if e["action"].startswith("lot.correction_")]
    last = about_corrections[-1] if about_corrections else None
    return last if last and last["action"] == "lot.correction_proposed" else None
