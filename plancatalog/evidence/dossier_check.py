"""Recomputing everything that a dossier states. Its signature is checked elsewhere."""

import math

from compute import Criterion, consumer_risk, within_limit
from compute.draw import draw
from plancatalog.evidence.chain import authority_log, check_excerpt
from plancatalog.evidence.digests import items_digest, joined_seed
from plancatalog.evidence.lot_replay import LotReplay, due_verdict
from plancatalog.evidence.table_check import TableHistory, check_table_record
from plancatalog.evidence.unsound import Unsound, require, require_same, well_formed
from plancatalog.evidence.versions import dossier_format, require_readable
from plancatalog.language import Message
from plancatalog.values.json import Json
from plancatalog.values.tables import criterion_from, row_from

THE_DOSSIER = Message("The dossier")

# Twice the engine's stated accuracy: the risk may come from another version or another machine.
_RISK_TOLERANCE = 2e-9


def check_dossier(dossier: Json) -> None:
    with well_formed(THE_DOSSIER):
        require_readable("dossier", dossier, THE_DOSSIER)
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
        # An older checker would pass over what it does not know.
        require(
            dossier["format"] >= dossier_format(dossier),
            Message("The dossier holds more than its format allows."),
        )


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


def _check_plan(dossier: Json, criterion: Criterion) -> None:
    plan, table, lot_size = dossier["plan"], dossier["table"], dossier["lot"]["lot_size"]
    size = lot_size - plan["spares"]
    row = next((r for r in map(row_from, table["rows"]) if r.first <= size <= r.last), None)
    if row is None:
        raise Unsound(Message("The table has no row for lot size {size}.", size=size))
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
    differs = Message("{field} is {stated}, but the table's row gives {expected}.")
    require_same("plan", {key: plan[key] for key in expected}, expected, differs)
    worst_accepted = {"lot_size": size, "sample_size": sample_size, "nonconforming": allowed}
    require(within_limit(criterion, **worst_accepted), Message("The plan breaks the risk limit."))
    _require_risk("plan", plan["consumer_risk"], consumer_risk(criterion, **worst_accepted))


def _check_draw(dossier: Json) -> None:
    stated, plan = dossier["draw"], dossier["plan"]
    seed = joined_seed(stated["server_seed"], stated["witness_seed"])
    differs = Message("{field} is {stated}, but its two parts give {expected}.")
    require_same("draw.seed", stated["seed"], seed, differs)
    size = plan["sample_size"]
    order = draw(dossier["items"], seed=seed, count=size + plan["spares"])
    require(len(order) == size + plan["spares"], Message("The list is too short for the draw."))
    differs = Message("{field} is {stated}, but the seed gives {expected}.")
    require_same("draw.sample", stated["sample"], order[:size], differs)
    require_same("draw.spares", stated["spares"], order[size:], differs)


def _check_results(dossier: Json) -> None:
    sample, spares = set(dossier["draw"]["sample"]), iter(dossier["draw"]["spares"])
    for index, change in enumerate(dossier["replacements"]):
        replaced, spare = change["identifier"], next(spares, None)
        require(
            replaced in sample,
            Message("{item} was replaced, but was not in the sample.", item=replaced),
        )
        differs = Message("The spare in {field} is {stated}, but the next one is {expected}.")
        require_same(f"replacements[{index}]", change["replacement"], spare, differs)
        sample ^= {replaced, spare}
    results = dossier["results"]
    for item, conforming in results.items():
        require(
            isinstance(conforming, bool),
            Message("The result of {item} is not true or false.", item=item),
        )
        require(
            item in sample, Message("{item} has a result, but is not in the sample.", item=item)
        )
    counts = {"tested": len(results), "nonconforming": list(results.values()).count(False)}
    differs = Message("{field} is {stated}, but the items' results give {expected}.")
    require_same("outcome", {key: dossier["outcome"][key] for key in counts}, counts, differs)


def _check_verdict(dossier: Json, criterion: Criterion) -> None:
    plan, outcome = dossier["plan"], dossier["outcome"]
    tested, nonconforming = outcome["tested"], outcome["nonconforming"]
    require(tested <= plan["sample_size"], Message("More items were tested than the plan allows."))
    due = due_verdict(plan, tested=tested, nonconforming=nonconforming)
    if due == "accepted" and not outcome["verdict"] and dossier["table"]["state"] == "withdrawn":
        return
    differs = Message("{field} is {stated}, but plan and results give {expected}.")
    require_same("outcome.verdict", outcome["verdict"], due, differs)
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
    replay = LotReplay(entries, table)
    logged = {
        "lot": {"id": lot_id, **replay.lot},
        "plan": replay.plan or None,
        "draw": replay.draw or None,
        "replacements": replay.replacements,
        "results": replay.results,
        "outcome": replay.outcome,
    }
    differs = Message("{field} is {stated}, but the lot's entries say {expected}.")
    for part, expected in logged.items():
        require_same(part, dossier[part], expected, differs)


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
