"""Replaying a lot's entries: each must follow the rules, and together they give its state."""

from collections import Counter
from collections.abc import Sequence
from datetime import date, datetime, timedelta

from plancatalog.evidence import scheme_rules
from plancatalog.evidence.chain import faulty_entry
from plancatalog.evidence.digests import seed_hash
from plancatalog.evidence.sampling_rules import Due, Samples, stages_of, totals, what_is_due
from plancatalog.evidence.table_check import TableHistory
from plancatalog.evidence.unsound import require_same
from plancatalog.language import Message
from plancatalog.values import descriptions
from plancatalog.values.json import Json

_TESTING = ("planned", "drawn")
_WITH_RESULTS = (*_TESTING, "accepted", "rejected", "incomplete")
_NO_VERDICT = {"verdict": None, "consumer_risk": None, "valid_until": None}
_DAYS = ("valid_until", "tested_on")
_APPROVAL_FACTS = ("at", "log", "sequence", "hash")
_PLAN_EXTRAS = ("approval", "items_digest", "engine_version", "catalog_length", "seed_hashes")


class LotReplay:
    """The parts of a dossier, as its entries alone tell them."""

    def __init__(self, entries: Sequence[Json], table: TableHistory, scheme: Json | None) -> None:
        self.lot: Json = {"state": None}
        self.plan: Json = {}
        self.draws: list[Json] = []
        self.replacements: list[Json] = []
        self.results: dict[str, bool] = {}
        self.outcome: Json = {**_NO_VERDICT, "tested": 0, "nonconforming": 0, "closing_reason": ""}
        self.measurements: Json = {}
        self.extension_years: int | None = None
        self._table, self._scheme = table, scheme
        self._rules = scheme["rules"] if scheme else scheme_rules.NO_SCHEME
        self._seed_hashes: list[str] = []
        self._samples = Samples()
        self._capped: Counter[int] = Counter()
        self._found: list[Json] = []
        self.last_tested_stage = 0
        self._proposals: dict[str, Json] = {}
        self._state_before_correction = None
        self._corrected_validity: str | None = None
        for entry in entries:
            self._replay(entry)

    @property
    def stage_figures(self) -> list[Json]:
        replaced = self._samples.replacement_counts or [0] * len(self._found)
        return [c | {"replaced": n} for c, n in zip(self._found, replaced, strict=True)]

    def _replay(self, entry: Json) -> None:
        self._entry = entry
        steps = {
            "lot.registered": (self._registered, (None,)),
            "lot.description_corrected": (self._description_corrected, ("registered",)),
            "lot.items_listed": (self._items_listed, ("registered",)),
            "lot.flagged": (self._flagged, ("registered", *_WITH_RESULTS)),
            "lot.planned": (self._planned, ("registered",)),
            "lot.drawn": (self._drawn, _TESTING),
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

    def _description_corrected(self, data: Json) -> None:
        self._require(
            self._entry["format"] > 1 and data["after"].keys() <= descriptions.LABELS.keys(),
            Message("Entry {number} holds more than its format allows."),
        )
        self._require_before(data, {name: self.lot[name] for name in data["after"]})
        self.lot |= data["after"]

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
        self._seed_hashes = data.get("seed_hashes", [])
        # Only release 1.0.0, which knew one stage, applied plans to a list without a commitment.
        if data["items_digest"] and self._entry["format"] > 1:
            self._require(
                len(self._seed_hashes) == len(stages_of(self.plan)),
                Message("Entry {number} does not commit to a seed for each stage."),
            )
        self._require(
            self._entry["format"] > 1 or not ({"stages", "scheme", "seed_hashes"} & data.keys()),
            Message("Entry {number} holds more than its format allows."),
        )
        if self._scheme:
            self._require(
                scheme_rules.was_in_force(self._scheme, self._entry["sequence"]),
                Message("Entry {number} records a scheme that was not in force."),
            )
            self.outcome["extension_years"] = None
        self.lot["state"] = "planned"
        self._set_found([])

    def _drawn(self, data: Json) -> None:
        stage = data.pop("stage", 1)
        self._require(
            self.draws or not self.last_tested_stage,
            Message("Entry {number} records a draw after results."),
        )
        self._require(
            stage == len(self.draws) + 1 and self._due() == Due(stage),
            Message("Entry {number} draws a stage that was not due."),
        )
        self._require(
            not self._seed_hashes or seed_hash(data["server_seed"]) == self._seed_hashes[stage - 1],
            Message("Entry {number} uses another seed than the plan's entry committed to."),
        )
        self.draws.append(data)
        self._samples.add_draw(data)
        self.lot["state"] = "drawn"
        self._enter_items({}, {})

    def _item_replaced(self, data: Json) -> None:
        self._require(
            self._samples.replace(data) > self.last_tested_stage,
            Message("Entry {number} records a replacement after results."),
        )
        self.replacements.append(data)
        if data["reason"] not in self._rules.get("uncapped_reasons", ()):
            self._capped[len(self.draws)] += 1
        self._require(
            self._capped[len(self.draws)]
            <= scheme_rules.replacements_allowed(self._rules, len(self.draws[-1]["sample"])),
            Message("Entry {number} records more replacements than the scheme allows."),
        )

    def _results_recorded(self, data: Json) -> None:
        self._require(
            not self.results.keys() & data["items"],
            Message("Entry {number} records a second result for an item."),
        )
        self._require(
            self._due().verdict != "rejected",
            Message("Entry {number} records results after a rejection was due."),
        )
        self._require(
            self.draws or all(data[key] >= count for key, count in totals(self._found).items()),
            Message("Entry {number} records lower counts without a correction."),
        )
        if "tested_on" in data or self._scheme:
            self._require_past(data["tested_on"])
            self.outcome["tested_on"] = max(data["tested_on"], self.outcome.get("tested_on", ""))
        if self.draws:
            measured = data.get("measurements", {})
            self._enter_items(data["items"], measured)
            self._require_same(
                "items",
                data["items"],
                {item: self.results[item] for item in [*data["items"], *measured]},
                Message(
                    "In entry {number}, {field} is {stated}, but the readings give {expected}."
                ),
            )
        else:
            self._require(
                not (self._scheme and self.lot["items_digest"]),
                Message("Entry {number} records counts, but the scheme asks for a draw."),
            )
            stage = data.get("stage", 1)
            self._require(
                stage == self._due().stage,
                Message("Entry {number} records counts for a stage that was not due."),
            )
            self._enter_counts(stage, data, others=self._found[: stage - 1] + self._found[stage:])
        self._require_same(
            "data",
            {key: data[key] for key in ("tested", "nonconforming")},
            totals(self._found),
            Message(
                "In entry {number}, {field} is {stated}, but the results add up to {expected}."
            ),
        )

    def _decided(self, data: Json) -> None:
        stage, verdict, _ = self._due()
        due: Json = {"stage": stage, "verdict": verdict, **totals(self._found)}
        due |= {key: self.plan[key] for key in ("notation", "table")}
        if self._scheme:
            years = self.extension_years if verdict == "accepted" else None
            until = scheme_rules.end_of_validity(self.outcome["tested_on"], years)
            due |= {"extension_years": years, "valid_until": until}
            self.outcome["extension_years"] = years
        elif self._state_before_correction:
            due["valid_until"] = self._corrected_validity if verdict == "accepted" else None
        self._require(
            verdict, Message("Entry {number} records a verdict before the results allow one.")
        )
        data.setdefault("stage", 1)
        self._require_same(
            "data",
            {key: data.get(key) for key in due},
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
            not self.last_tested_stage,
            Message("Entry {number} records a cancellation after results."),
        )
        self.outcome["closing_reason"], self.lot["state"] = data["reason"], "cancelled"

    def _correction_proposed(self, data: Json) -> None:
        self._require_before(data, self._values_so_far(data))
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
        # Results can be recorded between a proposal and its confirmation.
        self._require_before(data, self._values_so_far(data))
        after = data["after"]
        if "tested_on" in after:
            self._require_past(after["tested_on"])
            self.outcome["tested_on"] = after["tested_on"]
        if self.draws:
            self._enter_items(after.get("items", {}), after.get("measurements", {}))
        elif "tested" in after:
            stage = after.get("stage", 1)
            self._require(
                1 <= stage <= len(self._found),
                Message("Entry {number} corrects a stage that has no counts."),
            )
            self._enter_counts(stage, after, others=self._found[: stage - 1])
        self._state_before_correction = self.lot["state"]
        self._corrected_validity = after.get("valid_until", self.outcome["valid_until"])
        if self.outcome["verdict"]:  # If a verdict still follows, the next entry gives it.
            self.outcome |= _NO_VERDICT | ({"extension_years": None} if self._scheme else {})
            self.lot["state"] = "drawn" if self.draws else "planned"

    def _values_so_far(self, correction: Json) -> Json:
        """What the entries have recorded for all that either side of a correction names."""
        before, after = correction["before"], correction["after"]
        named = before | after
        values: Json = {day: self.outcome.get(day) for day in _DAYS if day in named}
        if "tested" in named:
            values |= totals(self._found[: after.get("stage", 1)])
        if "stage" in after:
            values["stage"] = after["stage"]
        for side in before, after:
            for item in [*side.get("items", ()), *side.get("measurements", ())]:
                if item in self.measurements:
                    values.setdefault("measurements", {})[item] = self.measurements[item]
                else:
                    values.setdefault("items", {})[item] = self.results.get(item)
        return values

    def _enter_items(self, results: Json, measurements: Json) -> None:
        kept = {item: each for item, each in self.measurements.items() if item not in results}
        self.measurements = kept | measurements
        words = {item: word for item, word in (self.results | results).items() if word is not None}
        judged = scheme_rules.judge(self.plan, self._rules, self._samples, words, self.measurements)
        self.extension_years, self.results = judged.years, judged.results
        self._set_found(judged.found)

    def _enter_counts(self, stage: int, counts: Json, *, others: list[Json]) -> None:
        """`counts` include those of the `others` among the stages."""
        own = {key: counts[key] - rest for key, rest in totals(others).items()}
        self.extension_years = scheme_rules.longest_first(self._rules)[0]["years"]
        self._set_found([*self._found[: stage - 1], own, *self._found[stage:]])

    def _set_found(self, found: list[Json]) -> None:
        self._found = found
        self.outcome |= totals(found)
        if "stages" in self.plan:
            self.outcome["stages"] = found
        tested = [number for number, counts in enumerate(found, start=1) if counts["tested"]]
        self.last_tested_stage = max([self.last_tested_stage, *tested])

    def _require_before(self, data: Json, recorded: Json) -> None:
        self._require_same(
            "before",
            data["before"],
            recorded,
            Message("In entry {number}, {field} is {stated}, but earlier entries give {expected}."),
        )

    def _require_past(self, tested_on: str) -> None:
        """The entry's time is in UTC, and the authority's calendar may be a day ahead of that."""
        latest = datetime.fromisoformat(self._entry["at"]).date() + timedelta(days=1)
        self._require(
            date.fromisoformat(tested_on) <= latest,
            Message("Entry {number} records a test that was still to come."),
        )

    def _due(self) -> Due:
        return what_is_due(self.plan, self._found)

    def _require(self, condition: object, problem: Message) -> None:
        if not condition:
            raise faulty_entry(self._entry, problem)

    def _require_same(self, field: str, stated: Json, expected: Json, problem: Message) -> None:
        number = str(self._entry["sequence"])
        require_same(field, stated, expected, problem.with_values(number=number))
