"""A lot's report. It is made from the dossier, so paper and evidence cannot differ."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from reportlab.platypus import Flowable

from plancatalog.documents import wording
from plancatalog.documents.pdf import (
    ABOVE_LONG_GRID,
    CODE,
    HEADING,
    NOTICE,
    TITLE,
    facts,
    grid,
    render,
    text,
)
from plancatalog.evidence.formats import Json
from plancatalog.evidence.lot_history import pending_correction

_RESULTS = {True: "conforming", False: "NONCONFORMING", None: "not tested"}


def lot_report(dossier: Json, notes: Sequence[str] = ()) -> bytes:
    """`notes` are the lot's links to other lots, which a dossier leaves out."""
    lot, table = dossier["lot"], dossier["table"]
    story = [
        text(f"Sampling report for lot {lot['reference']}", TITLE),
        text(f"{dossier['authority']['name']}. Issued {wording.moment(dossier['issued_at'])}."),
        text(_summary(dossier), NOTICE),
        *map(text, notes),
        *_lot(lot),
        *(_plan(dossier) if table else ()),
        *_selection(dossier),
        *_corrections(dossier),
        *_evidence(dossier),
        text("Method and assumptions", HEADING),
        *(text(f"{n}. {line}") for n, line in enumerate(wording.ASSUMPTIONS, start=1)),
        text(wording.METHOD),
        *(_items(dossier) if dossier["draw"] else ()),
    ]
    warnings = {
        f"No verdict: the lot is {lot['state']}": not dossier["outcome"]["verdict"],
        "The table has been withdrawn": table and table["state"] == "withdrawn",
        "Correction pending": pending_correction(dossier["entries"]),
    }
    banner = ". ".join(warning for warning, applies in warnings.items() if applies)
    footer = f"Lot {lot['id']}: {lot['reference']}"
    return render(story, title=f"Lot {lot['reference']}", footer=footer, banner=banner.upper())


def _summary(dossier: Json) -> str:
    lot, plan, outcome = dossier["lot"], dossier["plan"], dossier["outcome"]
    counts = f"Of {outcome['tested']:,} tested, {outcome['nonconforming']:,} failed"
    if not outcome["verdict"]:
        so_far = f" {counts}." if outcome["tested"] else ""
        reason = f" Reason: {outcome['closing_reason']}" if outcome["closing_reason"] else ""
        return f"The lot is {lot['state']}, and has no verdict.{so_far}{reason}"
    risk = wording.risk_sentence(
        plan["lot_size"] - plan["spares"] - outcome["tested"],
        plan["lq_percent"],
        outcome["consumer_risk"],
        plan["risk_limit_percent"],
    )
    until = f", valid until {outcome['valid_until']}" if outcome["valid_until"] else ""
    allowed = plan["acceptance_number"] or "none"
    return f"Verdict: {outcome['verdict']}{until}. {counts} (the plan allows {allowed}). {risk}"


def _lot(lot: Json) -> Iterator[Flowable]:
    years = dict.fromkeys(str(lot[key]) for key in ("first_year", "last_year") if lot[key])
    yield text("Lot", HEADING)
    yield facts(
        [
            ("Reference", lot["reference"]),
            ("Official number", lot["official_number"]),
            ("Owner", lot["owner"]),
            ("Kind of instrument", lot["instrument"]),
            ("Manufacturer", lot["manufacturer"]),
            ("Model", lot["model"]),
            ("Made in", " to ".join(years)),
            ("Lot size", f"{lot['lot_size']:,}" if lot["lot_size"] else ""),
            ("Digest of the list", lot["items_digest"] and text(lot["items_digest"], CODE)),
        ]
    )


def _plan(dossier: Json) -> Iterator[Flowable]:
    plan, table = dossier["plan"], dossier["table"]
    ends = ("table.superseded", "table.withdrawn")
    end = _last(table["entries"], *ends)
    yield text("Plan", HEADING)
    yield text(f"{plan['notation']}: {wording.plan_in_words(plan)}")
    yield facts(
        [
            ("Limiting quality", f"{plan['lq_percent']} %"),
            ("Risk limit", f"{plan['risk_limit_percent']} %"),
            ("Prior", f"a = {plan['prior_a']}, b = {plan['prior_b']}"),
            ("Table", f"{table['name']}, version {table['version']}"),
            ("Digest of the table", text(table["digest"], CODE)),
            ("Proposed", _act(_last(table["entries"], "table.proposed"))),
            ("Approved", _act(_last(table["entries"], "table.approved"))),
            (table["state"].capitalize(), _act(end)),
            ("Applied to the lot", _act(_last(dossier["entries"], "lot.planned"))),
        ]
    )


def _selection(dossier: Json) -> Iterator[Flowable]:
    if not dossier["plan"]:
        return
    yield text("Selection", HEADING)
    if not (draw := dossier["draw"]):
        yield text("No sample has been drawn by this service.")
        return
    yield text(
        "The list was put in random order with Rivest's consistent-sampler, which gives every "
        "item the same chance. The sample comes first in that order, and the spares follow."
    )
    yield facts(
        [
            ("Drawn", _act(_last(dossier["entries"], "lot.drawn"))),
            ("Seed", text(draw["seed"], CODE)),
            ("The witness's part of it", draw["witness_seed"]),
        ]
    )
    if dossier["replacements"]:
        rows = (
            (r["identifier"], r["replacement"], r["reason"].replace("_", " "), r["note"])
            for r in dossier["replacements"]
        )
        yield text("Replacements", HEADING)
        yield grid(("Item", "Replaced with", "Reason", "Note"), rows, (2, 2, 1.5, 4.5))


def _corrections(dossier: Json) -> Iterator[Flowable]:
    entries = [e for e in dossier["entries"] if e["action"].startswith("lot.correction_")]
    # Each is settled before the next can be proposed.
    for proposal, settlement in zip_longest(entries[::2], entries[1::2]):
        state = settlement["action"].rpartition("_")[2] if settlement else "pending"
        yield text(f"Correction, {state}", HEADING)
        yield facts(
            [
                ("From", _values(proposal["data"]["before"])),
                ("To", _values(proposal["data"]["after"])),
                ("Proposed", _act(proposal)),
                (state.capitalize(), _act(settlement)),
            ]
        )


def _values(values: Json) -> str:
    parts = [f"{item} {_RESULTS[result]}" for item, result in values.get("items", {}).items()]
    parts += [f"{values[key]} {key}" for key in ("tested", "nonconforming") if key in values]
    if "valid_until" in values:
        parts.append(f"valid until {values['valid_until'] or 'no stated date'}")
    return ", ".join(parts)


def _evidence(dossier: Json) -> Iterator[Flowable]:
    entries = dossier["entries"]
    ended = dossier["outcome"]["verdict"] or dossier["outcome"]["closing_reason"]
    ending = _last(entries, "lot.decided", "lot.closed", "lot.cancelled") if ended else None
    receipts = {
        "Registration": entries[0],
        "Plan": _last(entries, "lot.planned"),
        "Draw": _last(entries, "lot.drawn"),
        "Outcome": ending,
    }
    yield text("Evidence", HEADING)
    yield text(
        f"Each receipt gives the number and hash of an entry in the log {entries[0]['log']}. "
        "“plancatalog verify FILE --receipt NUMBER:HASH” holds a dossier or an exported log to it."
    )
    yield facts(
        [
            (
                "Outcome recorded",
                f"by {ending['actor']}, {wording.moment(ending['at'])}" if ending else "",
            ),
            *(
                (f"{label} receipt", text(f"{entry['sequence']}:{entry['hash']}", CODE))
                for label, entry in receipts.items()
                if entry
            ),
        ]
    )


def _items(dossier: Json) -> Iterator[Flowable]:
    draw, results = dossier["draw"], dossier["results"]
    replaced = {r["identifier"]: r["replacement"] for r in dossier["replacements"]}
    stand_ins = {spare: item for item, spare in replaced.items()}

    def role(position: int, item: str) -> str:
        if item in replaced:
            return f"replaced with {replaced[item]}"
        if item in stand_ins:
            return f"sample, in place of {stand_ins[item]}"
        return "sample" if position <= len(draw["sample"]) else "unused spare"

    rows = (
        (str(position), item, role(position, item), _RESULTS[results.get(item)])
        for position, item in enumerate(draw["sample"] + draw["spares"], start=1)
    )
    yield text("Items drawn, and their results", ABOVE_LONG_GRID)
    yield grid(("Position", "Identifier", "Role", "Result"), rows, (1.2, 3, 4, 2))


def _last(entries: Sequence[Json], *actions: str) -> Json | None:
    return next((entry for entry in reversed(entries) if entry["action"] in actions), None)


def _act(entry: Json | None) -> str:
    if entry is None:
        return ""
    reason = entry["data"].get("reason")
    return f"by {entry['actor']}, {wording.moment(entry['at'])}" + (f": {reason}" if reason else "")
