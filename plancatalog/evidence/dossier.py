"""A sound dossier of any format, read as values: for the report, and for what `verify` says."""

from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property

from plancatalog.evidence.sampling_rules import draws_in, samples_in
from plancatalog.language import Message
from plancatalog.values import terms
from plancatalog.values.cautions import Caution, Circumstances
from plancatalog.values.json import Json, day_from
from plancatalog.values.plans import SamplingPlan, Verdict
from plancatalog.values.results import Counts, ItemResult
from plancatalog.values.schemes import NO_SCHEME, SchemeRules


@dataclass(frozen=True)
class Dossier:
    parts: Json

    @property
    def issued_at(self) -> datetime:
        return datetime.fromisoformat(self.parts["issued_at"])

    @cached_property
    def plan(self) -> SamplingPlan | None:
        return SamplingPlan.from_json(self.parts["plan"]) if self.parts["plan"] else None

    @cached_property
    def rules(self) -> SchemeRules:
        scheme = self.parts.get("scheme")
        return SchemeRules.from_json(scheme["rules"]) if scheme else NO_SCHEME

    @property
    def results_by_stage(self) -> list[list[ItemResult]]:
        """As the laboratory gave them, in drawn order."""
        samples, measured = samples_in(self.parts), self.parts.get("measurements", {})
        by_stage: list[list[ItemResult]] = [[] for _ in self.draws]
        for item, stage in samples.stage_of.items():
            if item in measured:
                by_stage[stage - 1].append(ItemResult.from_measurement(item, measured[item]))
            elif item in self.parts["results"]:
                by_stage[stage - 1].append(ItemResult(item, self.parts["results"][item]))
        return by_stage

    @property
    def tested_on(self) -> date | None:
        return day_from(self.parts["outcome"].get("tested_on"))

    @property
    def state(self) -> Message:
        return terms.LOT_STATES[self.parts["lot"]["state"]]

    @property
    def counts(self) -> Counts:
        return Counts(self.parts["outcome"]["tested"], self.parts["outcome"]["nonconforming"])

    @property
    def stage_counts(self) -> list[Counts]:
        """Each stage's own, as far as the lot has come."""
        if "stages" in self.parts["outcome"]:
            return [Counts(**counts) for counts in self.parts["outcome"]["stages"]]
        return [self.counts]

    @property
    def draws(self) -> list[Json]:
        return draws_in(self.parts)

    @property
    def seed_hashes(self) -> list[str]:
        planned = self.last_entry("lot.planned")
        return planned["data"].get("seed_hashes", []) if planned else []

    @property
    def verdict(self) -> Verdict | None:
        verdict: Verdict | None = self.parts["outcome"]["verdict"]
        return verdict

    @property
    def valid_until(self) -> date | None:
        return day_from(self.parts["outcome"]["valid_until"])

    @property
    def ending(self) -> Json | None:
        """The entry that gave the lot its present outcome."""
        if self.parts["lot"]["state"] in ("registered", "planned", "drawn"):
            return None
        return self.last_entry("lot.decided", "lot.closed", "lot.cancelled")

    @property
    def closing_reason(self) -> Message | str:
        data = self.ending["data"] if self.ending else {}
        return terms.CLOSING_CAUSES[data["cause"]] if "cause" in data else data.get("reason", "")

    @property
    def correction_entries(self) -> list[Json]:
        """Each proposal, followed by its settlement. Only the last can still lack one."""
        return [e for e in self.parts["entries"] if e["action"].startswith("lot.correction_")]

    @property
    def has_pending_correction(self) -> bool:
        entries = self.correction_entries
        return bool(entries) and entries[-1]["action"] == "lot.correction_proposed"

    @property
    def entries_show_a_flag(self) -> bool:
        return any(
            entry["action"] == "lot.flagged" or entry["data"].get("redraw")
            for entry in self.parts["entries"]
        )

    @property
    def listing(self) -> Json | None:
        """The entry that gave the lot its meters: its list, or another type for that list."""
        entries = reversed(self.entries("lot.items_listed", "lot.description_corrected"))
        return next(
            (e for e in entries if e["data"].keys() & {"digest", "replaced_elsewhere"}), None
        )

    def cautions(self) -> list[Caution]:
        listing = self.listing
        risk = self.parts["outcome"]["consumer_risk"]
        circumstances = Circumstances(
            plan=self.plan,
            is_listed=listing is not None,
            is_drawn=bool(self.parts["draw"]),
            is_decided=self.verdict is not None,
            accepted_at_risk=risk if self.verdict == "accepted" else None,
            tested=self.counts.tested,
            is_flagged=self.entries_show_a_flag or "flagged_by_link" in self.parts,
            has_pending_correction=self.has_pending_correction,
            replacements=samples_in(self.parts).replacement_counts or [0] * len(self.stage_counts),
            replaced_elsewhere=listing["data"].get("replaced_elsewhere", 0) if listing else 0,
            instrument=self.parts["lot"]["instrument"],
            rules=self.rules,
            scheme_is_withdrawn=bool(self.entries("scheme.withdrawn")),
        )
        return list(circumstances.cautions())

    def last_entry(self, *actions: str) -> Json | None:
        return next(reversed(self.entries(*actions)), None)

    def entries(self, *actions: str) -> list[Json]:
        """Among those of the lot, its table and its scheme. With no `actions`, all of them."""
        subjects = (self.parts, self.parts["table"], self.parts.get("scheme"))
        entries = (entry for subject in subjects if subject for entry in subject["entries"])
        return [entry for entry in entries if not actions or entry["action"] in actions]
