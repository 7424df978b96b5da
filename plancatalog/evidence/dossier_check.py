"""Recomputing everything that a dossier states. Its signature is checked elsewhere."""

import math

from compute import Criterion, Row, consumer_risk, within_limit
from compute.draw import draw
from plancatalog.evidence import scheme_rules
from plancatalog.evidence.chain import authority_log, check_excerpt
from plancatalog.evidence.digests import items_digest, joined_seed
from plancatalog.evidence.lot_replay import LotReplay
from plancatalog.evidence.sampling_rules import (
    draws_in,
    risk_of,
    samples_in,
    stages_of,
    totals,
    what_is_due,
)
from plancatalog.evidence.table_check import TableHistory, check_table_record
from plancatalog.evidence.unsound import Unsound, require, require_same, well_formed
from plancatalog.evidence.versions import dossier_format, require_readable
from plancatalog.language import Message
from plancatalog.values.json import Json
from plancatalog.values.tables import criterion_from, row_from

THE_DOSSIER = Message("The dossier")

# Twice the engine's stated accuracy: the risk may come from another version or another machine.
_RISK_TOLERANCE = 2e-9


def check_dossier(dossier: Json) -> LotReplay:
    with well_formed(THE_DOSSIER):
        require_readable("dossier", dossier, THE_DOSSIER)
        _check_items(dossier)
        table = TableHistory()
        if dossier["plan"] or dossier["table"]:
            table = check_table_record(dossier["table"])
            criterion = criterion_from(dossier["table"]["criterion"])
            _check_scheme(dossier)
            _check_plan(dossier, criterion)
            _check_draws(dossier)
            _check_verdict(dossier)
        else:
            require("scheme" not in dossier, Message("The lot has a scheme, but no plan."))
        replay = _check_against_entries(dossier, table)
        # An older checker would pass over what it does not know.
        require(
            dossier["format"] >= dossier_format(dossier),
            Message("The dossier holds more than its format allows."),
        )
    return replay


def _check_items(dossier: Json) -> None:
    items, lot = dossier["items"], dossier["lot"]
    if items or lot["items_digest"]:
        require(
            items_digest(items) == lot["items_digest"],
            Message("The list does not have its digest."),
        )
        require(len(set(items)) == len(items), Message("The list holds an item twice."))
        differs = Message("{field} is {stated}, but the list has {expected}.")
        require_same("lot.lot_size", lot["lot_size"], len(items), differs)


def _check_scheme(dossier: Json) -> None:
    plan, table, scheme = dossier["plan"], dossier["table"], dossier.get("scheme")
    if not (scheme or "scheme" in plan):
        require(
            "prescribed_by" not in table and "prescribed_by" not in plan,
            Message("A prescribed table was applied without a scheme."),
        )
        return
    scheme, rules = dossier["scheme"], dossier["scheme"]["rules"]
    scheme_rules.check_scheme_record(scheme, authority_log(dossier["authority"]["code"]))
    due = {
        "scheme": {key: scheme[key] for key in ("id", "name", "version", "digest")},
        "prescribed_by": table.get("prescribed_by", ""),
        "spares": scheme_rules.spares_due(rules, plan["lot_size"]),
    }
    differs = Message("{field} is {stated}, but the scheme gives {expected}.")
    if "table" in rules:
        require_same("table.name", table["name"], rules["table"], differs)
    else:
        due |= {key: rules[key] for key in table["criterion"]} | {"prescribed_by": ""}
        require(
            len(stages_of(plan)) <= rules["max_stages"] and "prescribed_by" not in table,
            Message("The plan is not of a kind that the scheme allows."),
        )
    require_same("plan", {key: plan[key] for key in due}, due, differs)


def _check_plan(dossier: Json, criterion: Criterion) -> None:
    plan, table, lot_size = dossier["plan"], dossier["table"], dossier["lot"]["lot_size"]
    is_prescribed = "prescribed_by" in table
    size = lot_size if is_prescribed else lot_size - plan["spares"]
    row = next((r for r in map(row_from, table["rows"]) if r.first <= size <= r.last), None)
    if row is None:
        raise Unsound(Message("The table has no row for lot size {size}.", size=size))
    stages = _stages_from(
        row, criterion, lot_size=lot_size, spares=plan["spares"], is_prescribed=is_prescribed
    )
    expected = {
        **table["criterion"],
        "table": {key: table[key] for key in ("id", "name", "version", "digest")},
        "lot_size": lot_size,
        "notation": str(row.plan),
        **{key: stages[0][key] for key in ("sample_size", "acceptance_number", "remaining_size")},
    }
    differs = Message("{field} is {stated}, but the table's row gives {expected}.")
    require_same("plan", {key: plan[key] for key in expected}, expected, differs)
    require_same("len(plan.stages)", len(stages_of(plan)), len(stages), differs)
    _require_risk("plan", plan["consumer_risk"], max(s["consumer_risk"] or 0 for s in stages))
    for index, stated in enumerate(plan.get("stages", ())):
        part, risk = f"plan.stages[{index}]", stages[index]["consumer_risk"]
        if risk is not None:
            _require_risk(part, stated["consumer_risk"], risk)
            stated = stated | {"consumer_risk": risk}
        require_same(part, stated, stages[index], differs)


def _stages_from(
    row: Row, criterion: Criterion, *, lot_size: int, spares: int, is_prescribed: bool
) -> list[Json]:
    stages: list[Json] = []
    size = lot_size
    for stage in row.plan.stages:
        own_spares = spares if is_prescribed or not stages else 0
        size -= own_spares
        sample_size, allowed, risk = stage.sample_size(size), stage.acceptance_number, None
        if allowed is not None:
            worst = {"lot_size": size, "sample_size": sample_size, "nonconforming": allowed}
            require(
                is_prescribed or within_limit(criterion, **worst),
                Message("The plan breaks the risk limit."),
            )
            risk = consumer_risk(criterion, **worst)
        stages.append(
            {
                "sample_size": sample_size,
                "spares": own_spares,
                "acceptance_number": allowed,
                "rejection_number": stage.rejection_number,
                "remaining_size": size - sample_size,
                "consumer_risk": risk,
            }
        )
    return stages


def _check_draws(dossier: Json) -> None:
    stages, tested_before = stages_of(dossier["plan"]), 0
    taken: set[str] = set()
    for index, stated in enumerate(draws_in(dossier)):
        part = f"later_draws[{index - 1}]" if index else "draw"
        seed = joined_seed(stated["server_seed"], stated["witness_seed"])
        differs = Message("{field} is {stated}, but its two parts give {expected}.")
        require_same(f"{part}.seed", stated["seed"], seed, differs)
        size, spares = stages[index]["sample_size"] - tested_before, stages[index]["spares"]
        left = (item for item in dossier["items"] if item not in taken)
        order = draw(left, seed=seed, count=size + spares)
        require(len(order) == size + spares, Message("The list is too short for the draw."))
        differs = Message("{field} is {stated}, but the seed gives {expected}.")
        require_same(f"{part}.sample", stated["sample"], order[:size], differs)
        require_same(f"{part}.spares", stated["spares"], order[size:], differs)
        taken.update(order)
        tested_before += size


def _check_verdict(dossier: Json) -> None:
    plan, outcome = dossier["plan"], dossier["outcome"]
    stated = {key: outcome[key] for key in ("tested", "nonconforming")}
    found = outcome.get("stages", [stated])
    if dossier["draw"]:
        rules = dossier["scheme"]["rules"] if "scheme" in dossier else scheme_rules.NO_SCHEME
        measured = dossier.get("measurements", {})
        judged = scheme_rules.judge(plan, rules, samples_in(dossier), dossier["results"], measured)
        differs = Message("{field} is {stated}, but the readings give {expected}.")
        require_same("results", dossier["results"], judged.results, differs)
        found = judged.found
    differs = Message("{field} is {stated}, but the results give {expected}.")
    require_same("outcome", stated, totals(found), differs)
    for number, counts in enumerate(found, start=1):
        require(
            totals(found[:number])["tested"] <= stages_of(plan)[number - 1]["sample_size"],
            Message("More items were tested than the plan allows."),
        )
        require(
            0 <= counts["nonconforming"] <= counts["tested"],
            Message("The counts of stage {stage} are impossible.", stage=number),
        )
    due = what_is_due(plan, found).verdict
    if due == "accepted" and not outcome["verdict"] and dossier["table"]["state"] == "withdrawn":
        return
    differs = Message("{field} is {stated}, but plan and results give {expected}.")
    require_same("outcome.verdict", outcome["verdict"], due, differs)
    if due:
        _require_risk("outcome", outcome["consumer_risk"], risk_of(plan, found, due))


def _check_against_entries(dossier: Json, table: TableHistory) -> LotReplay:
    entries, lot_id = dossier["entries"], dossier["lot"]["id"]
    log = authority_log(dossier["authority"]["code"])
    check_excerpt(entries, log=log, subject="lot", subject_id=lot_id)
    replay = LotReplay(entries, table, dossier.get("scheme"))
    logged = {
        "lot": {"id": lot_id, **replay.lot},
        "plan": replay.plan or None,
        "draw": replay.draws[0] if replay.draws else None,
        "replacements": replay.replacements,
        "results": replay.results,
        "outcome": replay.outcome,
    }
    if replay.measurements or "measurements" in dossier:
        logged["measurements"] = replay.measurements or None
    if "stages" in replay.plan or "later_draws" in dossier:
        logged["later_draws"] = replay.draws[1:]
    differs = Message("{field} is {stated}, but the lot's entries say {expected}.")
    for part, expected in logged.items():
        require_same(part, dossier[part], expected, differs)
    return replay


def _require_risk(part: str, stated: float, computed: float) -> None:
    require(
        math.isclose(stated, computed, rel_tol=_RISK_TOLERANCE, abs_tol=1e-300),
        Message(
            "{part}.consumer_risk is {stated}, but it computes to {computed}.",
            part=part,
            stated=stated,
            computed=computed,
        ),
    )
