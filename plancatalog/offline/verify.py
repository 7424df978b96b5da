"""`plancatalog verify`: check a dossier, an exported log or a checkpoint from files alone."""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path

from plancatalog.evidence import files
from plancatalog.evidence.chain import Anchor, check_log
from plancatalog.evidence.dossier_check import check_dossier
from plancatalog.evidence.formats import Json
from plancatalog.evidence.lot_history import pending_correction
from plancatalog.evidence.trust import Trust, read_keys, read_receipts
from plancatalog.evidence.unsound import Unsound, require, well_formed

HELP = "Check a lot's dossier, an exported log or a checkpoint. Exits with 0 only if it is sound."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    repeatable = {
        "--key": "a trusted public key: a PEM file, a saved audit/keys/ answer, or 64 hex digits",
        "--checkpoint": "a kept checkpoint that the log must agree with",
        "--receipt": "SEQUENCE:HASH from a report, a saved answer with a receipt, or a dossier",
    }
    for flag, meaning in repeatable.items():
        parser.add_argument(flag, action="append", default=[], help=f"{meaning} (repeatable)")


def run(options: argparse.Namespace) -> int:
    try:
        lines, status = ["SOUND", *_findings(options)], 0
    except Unsound as problem:
        lines, status = [f"NOT SOUND: {problem}"], 1
    for line in lines:
        # The text comes from the file, which must not be able to redraw the terminal.
        print("".join(c if c.isprintable() else ascii(c)[1:-1] for c in line))
    return status


def _findings(options: argparse.Namespace) -> Iterator[str]:
    try:
        trust = Trust([key for argument in options.key for key in read_keys(argument)])
        receipts = [anchor for argument in options.receipt for anchor in read_receipts(argument)]
    except Unsound as problem:  # It says nothing about the file that is to be checked.
        raise ValueError(str(problem)) from problem
    checkpoints = [trust.checkpoint(Path(argument)) for argument in options.checkpoint]
    if files.is_log(options.file, expected=bool(checkpoints)):
        yield from _log_findings(options.file, checkpoints + receipts)
    else:
        if checkpoints:
            raise ValueError("A checkpoint applies to an exported log. Use --receipt on a dossier.")
        document = files.read_document(options.file)
        if document.get("kind") == "checkpoint":
            if receipts:
                raise ValueError("A receipt applies to an exported log or a dossier.")
            head = trust.checkpoint(options.file)
            yield f"Checkpoint: log {head.log} had {head.sequence} entries, ending in {head.hash}."
        else:
            require(document.get("kind") == "dossier", "This is no dossier, log or checkpoint.")
            trust.require_signature(document, "The dossier")
            check_dossier(document)
            with well_formed("The dossier"):
                yield from _dossier_findings(document, receipts)

    signers = ", ".join(sorted(trust.signers))
    if signers and trust.keys:
        yield f"Signed with the trusted key {signers}."
    elif signers:
        yield (
            f"Caution: no trusted key was given, so only the key inside the file was used "
            f"({signers}). That does not show who signed it. Give the authority's key with --key."
        )
    elif trust.keys:
        yield "Caution: the key was not used. A log is unsigned; its checkpoints are signed."


def _log_findings(path: Path, anchors: Sequence[Anchor]) -> Iterator[str]:
    head = check_log(files.read_lines(path), anchors)
    yield f"Log {head.log}: an unbroken chain of {head.length} entries, ending in {head.hash}."
    if vouched := max((anchor.sequence for anchor in anchors), default=0):
        yield f"What was kept vouches for entries 1 to {vouched}."
    if vouched < head.length:
        yield (
            f"Caution: nothing kept vouches for entries {vouched + 1} to {head.length}. A chain "
            "alone cannot show that it was cut off or rewritten. Use --checkpoint or --receipt."
        )


def _dossier_findings(dossier: Json, receipts: Sequence[Anchor]) -> Iterator[str]:
    lot, table, plan, outcome = (dossier[part] for part in ("lot", "table", "plan", "outcome"))
    entries = dossier["entries"] + (table["entries"] if table else [])
    held = {(entry["log"], entry["sequence"]): entry for entry in entries}
    for receipt in receipts:
        entry = held.get((receipt.log or entries[0]["log"], receipt.sequence))
        if entry is None:
            raise Unsound(f"The dossier lacks entry {receipt.sequence}, named by {receipt.source}.")
        receipt.require_match(entry)

    yield (
        f"Lot {lot['reference']} of {dossier['authority']['name']} was {lot['state']} "
        f"when this dossier was issued, at {dossier['issued_at']}."
    )
    if plan:
        approval = next(e for e in table["entries"] if e["action"] == "table.approved")
        yield (
            f"Plan {plan['notation']} for LQ {plan['lq_percent']} %: test {plan['sample_size']} of "
            f"{plan['lot_size']}. It is within the risk limit of {plan['risk_limit_percent']} %."
        )
        yield (
            f"Table {table['name']} v{table['version']} ({table['state']}), digest "
            f"{table['digest']}, approved by {approval['actor']} at {approval['at']}."
        )
        yield (
            "The sample and the spares follow from the seed and the list."
            if dossier["draw"]
            else "No sample was drawn by the service, so there is no draw to check."
        )
    if outcome["verdict"]:
        yield (
            f"The verdict follows from {outcome['nonconforming']} nonconforming of "
            f"{outcome['tested']} tested. The risk given these is {outcome['consumer_risk']:.6g}."
        )
    if any(entry["data"].get("redraw") for entry in dossier["entries"]):
        yield "Caution: the lot is flagged. Its items were sampled before, with no acceptance."
    if pending_correction(dossier["entries"]):
        yield "Caution: a correction to the lot was neither confirmed nor declined yet."
    if receipts:
        yield f"Receipts that agree: {len(receipts)}."
