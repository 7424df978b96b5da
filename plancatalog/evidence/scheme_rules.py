"""The checker's own account of a scheme: its record, and what it makes of the readings."""

import math
from collections.abc import Mapping
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from plancatalog.evidence.chain import check_excerpt, faulty_entry
from plancatalog.evidence.digests import digest
from plancatalog.evidence.sampling_rules import Samples, what_is_due
from plancatalog.evidence.unsound import require, require_same
from plancatalog.language import Message
from plancatalog.values.json import Json

NO_SCHEME: Json = {
    "max_replacements_percent": None,
    "test_points": [],
    "same_sign_rule": False,
    "extensions": [],
}

# For each action: the states that it may follow, and the state that it leads to.
_STEPS: dict[str, tuple[tuple[str | None, ...], str]] = {
    "scheme.proposed": ((None,), "proposed"),
    "scheme.approved": (("proposed",), "approved"),
    "scheme.rejected": (("proposed",), "rejected"),
    "scheme.superseded": (("approved",), "superseded"),
    "scheme.withdrawn": (("approved", "superseded"), "withdrawn"),
}


def check_scheme_record(scheme: Json, log: str) -> None:
    require(
        digest(scheme["rules"]) == scheme["digest"],
        Message("The scheme's rules do not have its digest."),
    )
    check_excerpt(scheme["entries"], log=log, subject="log", subject_id=log)
    identity = {key: scheme[key] for key in ("id", "name", "version", "digest")}
    logged: Json = dict.fromkeys(("state", "reviewer_id", "approved_at", "ended_at"))
    for entry in scheme["entries"]:
        (follows, state), data = _STEPS[entry["action"]], entry["data"]
        if logged["state"] not in follows or data["scheme"] != identity:
            problem = Message("Entry {number} cannot follow the scheme's earlier ones.")
            raise faulty_entry(entry, problem)
        logged["state"] = state
        if state == "proposed":
            logged |= {"rules": data["rules"], "proposer_id": entry["actor_id"]}
        elif state in ("approved", "rejected"):
            logged["reviewer_id"] = entry["actor_id"]
            logged["approved_at"] = entry["at"] if state == "approved" else None
        else:
            logged["ended_at"] = logged["ended_at"] or data.get("ended_at", entry["at"])
    differs = Message("{field} is {stated}, but its entries say {expected}.")
    require_same("scheme", {key: scheme[key] for key in logged}, logged, differs)
    require(
        not logged["approved_at"] or logged["reviewer_id"] != logged["proposer_id"],
        Message("The scheme's proposer approved it."),
    )


def was_in_force(scheme: Json, sequence: int) -> bool:
    """At that entry of the authority's log."""
    before = [entry for entry in scheme["entries"] if entry["sequence"] < sequence]
    return bool(before) and before[-1]["action"] == "scheme.approved"


def spares_due(rules: Json, lot_size: int) -> int | None:
    if isinstance(rules["spares"], int):
        return rules["spares"]
    return next((row["spares"] for row in rules["spares"] if lot_size <= row["last"]), None)


def replacements_allowed(rules: Json, sample_size: int) -> float:
    cap = rules["max_replacements_percent"]
    return math.inf if cap is None else math.ceil(Fraction(cap) * sample_size / 100)


class Judged(NamedTuple):
    """The readings, counted against the limits of the extension that is followed."""

    years: int | None
    results: dict[str, bool]
    found: list[Json]


def judge(
    plan: Json, rules: Json, samples: Samples, words: Mapping[str, bool], measured: Json
) -> Judged:
    """`words` are the results of the items, which count for those that have no measurements."""
    if rules["test_points"]:
        for item in sorted(words.keys() - measured.keys()):
            require(
                words[item] is False, Message("{item} has passed with no measurements.", item=item)
            )
    for extension in longest_first(rules):
        factor = Fraction(extension["limit_factor"])
        results = {**words, **{i: _conforms(m, rules, factor) for i, m in measured.items()}}
        found = samples.counts(results)
        if not what_is_due(plan, found).is_hopeless:
            break
    return Judged(extension["years"], results, found)


def longest_first(rules: Json) -> list[Json]:
    ordered = sorted(rules["extensions"], key=lambda extension: -extension["years"])
    return ordered or [{"years": None, "limit_factor": "1"}]


def end_of_validity(tested_on: str, years: int | None) -> str | None:
    return f"{date.fromisoformat(tested_on).year + years}-12-31" if years else None


def _conforms(measurement: Json, rules: Json, factor: Fraction) -> bool:
    if measurement["defect"] or measurement["conforming"] is False:
        return False
    errors, limits = [], []
    for point in rules["test_points"]:
        given = measurement["errors_percent"][point["name"]]
        runs = list(map(Fraction, given if isinstance(given, list) else [given]))
        errors.append(sum(runs, Fraction()) / len(runs))
        limits.append(Fraction(point["limit_percent"]) * factor)
    pairs = list(zip(errors, limits, strict=True))
    if any(abs(error) > limit for error, limit in pairs):
        return False
    one_sign = all(error > 0 for error in errors) or all(error < 0 for error in errors)
    none_below_half = all(abs(error) >= limit / 2 for error, limit in pairs)
    return not (rules["same_sign_rule"] and one_sign and none_below_half)
