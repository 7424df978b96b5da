"""Recomputing everything that a dossier states. Its signature is checked elsewhere."""

import math

from compute import Criterion, consumer_risk, within_limit
from compute.draw import draw
from plancatalog.evidence.chain import check_excerpt
from plancatalog.evidence.formats import (
    Json,
    authority_log,
    criterion_from,
    items_digest,
    joined_seed,
    row_from,
)
from plancatalog.evidence.lot_history import LotHistory
from plancatalog.evidence.table_check import TableHistory, check_table_record
from plancatalog.evidence.unsound import (
    Unsound,
    require,
    require_known_format,
    require_same,
    well_formed,
)
from plancatalog.evidence.verdict import verdict_of

# Twice the engine's stated accuracy: the risk may come from another version or another machine.
_RISK_TOLERANCE = 2e-9


def check_dossier(dossier: Json) -> None:
    with well_formed("The dossier"):
        require_known_format(dossier, "The dossier")
        _check_items(dossier)
        table = TableHistory()
        if dossier["plan"] or dossier["table"]:
            table = check_table_record(dossier["table"])
            criterion = criterion_from(dossier["table"]["criterion"])
            _check_plan(dossier, criterion)
            if dossier["draw"]:
                _check_draw(dossier)
                _check_results(dossier)
            _check_verdict(dossier, criterion)
        _check_against_entries(dossier, table)


def _check_items(dossier: Json) -> None:
    items, lot = dossier["items"], dossier["lot"]
    if items or lot["items_digest"]:
        require(items_digest(items) == lot["items_digest"], "The list does not have its digest.")
        require(len(set(items)) == len(items), "The list holds an item twice.")
        require_same("lot.lot_size", lot["lot_size"], "the list has", len(items))


def _check_plan(dossier: Json, criterion: Criterion) -> None:
    plan, table, lot_size = dossier["plan"], dossier["table"], dossier["lot"]["lot_size"]
    size = lot_size - plan["spares"]
    row = next((r for r in map(row_from, table["rows"]) if r.first <= size <= r.last), None)
    if row is None:
        raise Unsound(f"The table has no row for lot size {size}.")
    sample_size, allowed = row.sample_size(size), row.plan.acceptance_number
    expected = {
        **table["criterion"],
        "table": {key: table[key] for key in ("id", "name", "version", "digest")},
        "lot_size": lot_size,
        "notation": str(row.plan),
        "sample_size": sample_size,
        "acceptance_number": allowed,
        "remaining_size": size - sample_size,
    }
    require_same("plan", {key: plan[key] for key in expected}, "the table's row gives", expected)
    worst_accepted = {"lot_size": size, "sample_size": sample_size, "nonconforming": allowed}
    require(within_limit(criterion, **worst_accepted), "The plan breaks the risk limit.")
    _require_risk("plan", plan["consumer_risk"], consumer_risk(criterion, **worst_accepted))


def _check_draw(dossier: Json) -> None:
    stated, plan = dossier["draw"], dossier["plan"]
    seed = joined_seed(stated["server_seed"], stated["witness_seed"])
    require_same("draw.seed", stated["seed"], "its two parts give", seed)
    size = plan["sample_size"]
    order = draw(dossier["items"], seed=seed, count=size + plan["spares"])
    require(len(order) == size + plan["spares"], "The list is too short for the draw.")
    require_same("draw.sample", stated["sample"], "the seed gives", order[:size])
    require_same("draw.spares", stated["spares"], "the seed gives", order[size:])


def _check_results(dossier: Json) -> None:
    sample, spares = set(dossier["draw"]["sample"]), iter(dossier["draw"]["spares"])
    for change in dossier["replacements"]:
        replaced = change["identifier"]
        require(replaced in sample, f"{replaced} was replaced, but was not in the sample.")
        spare = next(spares, None)
        require_same(f"The spare for {replaced}", change["replacement"], "the next one is", spare)
        sample ^= {replaced, spare}
    results = dossier["results"]
    for identifier, conforming in results.items():
        require(isinstance(conforming, bool), f"The result of {identifier} is not true or false.")
        require(identifier in sample, f"{identifier} has a result, but is not in the sample.")
    counts = {"tested": len(results), "nonconforming": list(results.values()).count(False)}
    stated = {key: dossier["outcome"][key] for key in counts}
    require_same("outcome", stated, "the items' results give", counts)


def _check_verdict(dossier: Json, criterion: Criterion) -> None:
    plan, outcome = dossier["plan"], dossier["outcome"]
    tested, nonconforming = outcome["tested"], outcome["nonconforming"]
    require(tested <= plan["sample_size"], "More items were tested than the plan allows.")
    due = verdict_of(
        sample_size=plan["sample_size"],
        acceptance_number=plan["acceptance_number"],
        tested=tested,
        nonconforming=nonconforming,
    )
    if due == "accepted" and not outcome["verdict"] and dossier["table"]["state"] == "withdrawn":
        return
    require_same("outcome.verdict", outcome["verdict"], "plan and results give", due)
    if due:
        risk = consumer_risk(
            criterion,
            lot_size=plan["lot_size"],
            sample_size=tested,
            nonconforming=nonconforming,
            spares=plan["spares"],
        )
        _require_risk("outcome", outcome["consumer_risk"], risk)


def _check_against_entries(dossier: Json, table: TableHistory) -> None:
    entries, lot_id = dossier["entries"], dossier["lot"]["id"]
    log = authority_log(dossier["authority"]["code"])
    check_excerpt(entries, log=log, subject="lot", subject_id=lot_id)
    history = LotHistory(entries, table)
    logged = {
        "lot": {"id": lot_id, **history.lot},
        "plan": history.plan or None,
        "draw": history.draw or None,
        "replacements": history.replacements,
        "results": history.results,
        "outcome": history.outcome,
    }
    for part, expected in logged.items():
        require_same(part, dossier[part], "the lot's entries say", expected)


def _require_risk(part: str, stated: float, computed: float) -> None:
    require(
        math.isclose(stated, computed, rel_tol=_RISK_TOLERANCE, abs_tol=1e-300),
        f"{part}.consumer_risk is {stated}, but it computes to {computed}.",
    )
