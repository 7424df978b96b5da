"""`plancatalog verify`: check a dossier, an exported log or a checkpoint from files alone."""

import argparse
from collections.abc import Iterator, Sequence
from datetime import datetime
from pathlib import Path

from plancatalog.evidence import files
from plancatalog.evidence.chain import Anchor, check_log
from plancatalog.evidence.dossier import Dossier
from plancatalog.evidence.dossier_check import THE_DOSSIER, check_dossier
from plancatalog.evidence.trust import Trust, read_keys, read_receipts
from plancatalog.evidence.unsound import Unsound, require, well_formed
from plancatalog.language import Message
from plancatalog.values import terms
from plancatalog.values.descriptions import changes_in_words
from plancatalog.values.plans import SamplingPlan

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
        # Programs read the first word, so it is the same in every language.
        lines, status = ["SOUND", *map(str, _verify(options))], 0
    except Unsound as problem:
        lines, status = [f"NOT SOUND: {problem}"], 1
    for line in lines:
        # The text comes from the file, which must not be able to redraw the terminal.
        print("".join(c if c.isprintable() else ascii(c)[1:-1] for c in line))
    return status


def _verify(options: argparse.Namespace) -> Iterator[Message]:
    try:
        trust = Trust([key for argument in options.key for key in read_keys(argument)])
        receipts = [anchor for argument in options.receipt for anchor in read_receipts(argument)]
    except Unsound as problem:  # It says nothing about the file that is to be checked.
        raise ValueError(str(problem)) from problem
    checkpoints = [trust.checkpoint(Path(argument)) for argument in options.checkpoint]
    document = files.document_unless_log(options.file, log_expected=bool(checkpoints))
    if document is None:
        yield from _verify_log(options.file, checkpoints + receipts)
    elif checkpoints:
        raise ValueError(
            Message("A checkpoint applies to an exported log. Use --receipt on a dossier.")
        )
    elif document["kind"] == "checkpoint":
        if receipts:
            raise ValueError(Message("A receipt applies to an exported log or a dossier."))
        head = trust.checkpoint(options.file)
        yield Message(
            "Checkpoint: log {log} had {length:d} entries, ending in {hash}.",
            log=head.log,
            length=head.sequence,
            hash=head.hash,
        )
    else:
        require(document["kind"] == "dossier", Message("This is no dossier, log or checkpoint."))
        trust.require_signature(document, THE_DOSSIER)
        check_dossier(document)
        dossier = Dossier(document)
        with well_formed(THE_DOSSIER):
            _require_receipts(dossier, receipts)
            yield from _about_the_lot(dossier)
        if receipts:
            yield Message("Receipts that agree: {count}.", count=len(receipts))
    yield from _about_the_keys(trust)


def _about_the_keys(trust: Trust) -> Iterator[Message]:
    signers = sorted(trust.signers)
    if signers and trust.keys:
        yield Message("Signed with the trusted key {keys}.", keys=signers)
    elif signers:
        yield Message(
            "Caution: no trusted key was given, so only the key inside the file was used ({keys}). "
            "That does not show who signed it. Give the authority's key with --key.",
            keys=signers,
        )
    elif trust.keys:
        yield Message(
            "Caution: the key was not used. A log is unsigned; its checkpoints are signed."
        )


def _verify_log(path: Path, anchors: Sequence[Anchor]) -> Iterator[Message]:
    head = check_log(files.read_lines(path), anchors)
    yield Message(
        "Log {log}: an unbroken chain of {length:d} entries, ending in {hash}.",
        log=head.log,
        length=head.length,
        hash=head.hash,
    )
    if vouched := max((anchor.sequence for anchor in anchors), default=0):
        yield Message("What was kept vouches for entries 1 to {last:d}.", last=vouched)
    if vouched < head.length:
        yield Message(
            "Caution: nothing kept vouches for entries {first:d} to {last:d}. A chain alone cannot "
            "show that it was cut off or rewritten. Use --checkpoint or --receipt.",
            first=vouched + 1,
            last=head.length,
        )


def _require_receipts(dossier: Dossier, receipts: Sequence[Anchor]) -> None:
    entries = dossier.entries()
    held = {(entry["log"], entry["sequence"]): entry for entry in entries}
    for receipt in receipts:
        entry = held.get((receipt.log or entries[0]["log"], receipt.sequence))
        if entry is None:
            raise Unsound(
                Message(
                    "The dossier lacks entry {number:d}, named by {source}.",
                    number=receipt.sequence,
                    source=receipt.source,
                )
            )
        receipt.require_match(entry)


def _about_the_lot(dossier: Dossier) -> Iterator[Message]:
    yield Message(
        "Lot {lot} of {authority} was {state} when this dossier was issued, at {moment}.",
        lot=dossier.parts["lot"]["reference"],
        authority=dossier.parts["authority"]["name"],
        state=dossier.state,
        moment=dossier.issued_at,
    )
    for entry in dossier.entries("lot.description_corrected"):
        yield Message(
            "Entry {number:d} corrected its description. {changes:;}.",
            number=entry["sequence"],
            changes=changes_in_words(entry["data"]["before"], entry["data"]["after"]),
        )
    for entry in dossier.entries("lot.correction_confirmed"):
        yield Message(
            "Entry {number:d} corrected its results, and {actor} confirmed that: {reason}",
            number=entry["sequence"],
            actor=entry["actor"],
            reason=entry["data"]["reason"],
        )
    if dossier.plan:
        yield from _about_the_plan(dossier, dossier.plan)
    if dossier.verdict:
        yield Message(
            "The verdict follows from {nonconforming} nonconforming of {tested} tested. The risk "
            "given these is {risk:.6g}.",
            nonconforming=dossier.counts.nonconforming,
            tested=dossier.counts.tested,
            risk=dossier.parts["outcome"]["consumer_risk"],
        )
    if measured := dossier.parts.get("measurements"):
        yield Message.plural(
            "The result of {count} item follows from its measurements.",
            "The results of {count} items follow from their measurements.",
            count=len(measured),
        )
    if years := dossier.parts["outcome"].get("extension_years"):
        yield Message.plural(
            "The scheme grants {count} year after the test on {day}, until {end}.",
            "The scheme grants {count} years after the test on {day}, until {end}.",
            count=years,
            day=dossier.tested_on,
            end=dossier.valid_until,
        )
    for caution in dossier.cautions():
        yield caution.labelled


def _about_the_plan(dossier: Dossier, plan: SamplingPlan) -> Iterator[Message]:
    if plan.prescribed_by:
        sentence = Message(
            "Plan {plan} for LQ {lq} %, prescribed by {rule}: test {sample_size} of {lot_size}. "
            "Its risk is {risk:.6f}, against a limit of {limit} %.",
            rule=plan.prescribed_by,
            risk=plan.consumer_risk,
        )
    elif plan.has_stages:
        sentence = Message(
            "Plan {plan} for LQ {lq} %: first test {sample_size} of {lot_size}. Each stage is "
            "within the risk limit of {limit} %."
        )
    else:
        sentence = Message(
            "Plan {plan} for LQ {lq} %: test {sample_size} of {lot_size}. It is within the risk "
            "limit of {limit} %."
        )
    yield sentence.with_values(
        plan=plan.notation,
        lq=plan.criterion.lq_percent,
        sample_size=plan.first_stage.sample_size,
        lot_size=plan.lot_size,
        limit=plan.criterion.risk_limit_percent,
    )
    approval = dossier.last_entry("table.approved")
    assert approval is not None
    yield Message(
        "Table {name} v{version:d} ({state}), digest {digest}, approved by {approver} at {moment}.",
        name=plan.table["name"],
        version=plan.table["version"],
        state=terms.TABLE_STATES[dossier.parts["table"]["state"]],
        digest=plan.table["digest"],
        approver=approval["actor"],
        moment=datetime.fromisoformat(approval["at"]),
    )
    if plan.scheme and (approval := dossier.last_entry("scheme.approved")):
        yield Message(
            "Scheme {name} v{version:d}, digest {digest}, approved by {approver} at {moment}.",
            name=plan.scheme["name"],
            version=plan.scheme["version"],
            digest=plan.scheme["digest"],
            approver=approval["actor"],
            moment=datetime.fromisoformat(approval["at"]),
        )
    if not dossier.draws:
        yield Message("No sample was drawn by the service, so there is no draw to check.")
        return
    yield Message.plural(
        "The sample and the spares follow from the seed and the list.",
        "The samples and spares of {count} stages follow from their seeds and the list.",
        count=len(dossier.draws),
    )
    if dossier.seed_hashes:
        yield Message("The server committed to its seeds when the plan was applied.")
    else:
        yield Message("The server chose its seed at the draw, with no earlier commitment.")
