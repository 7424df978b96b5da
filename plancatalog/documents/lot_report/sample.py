"""The sample in a lot's report: how it was drawn, and each item with its result."""

import re
from collections.abc import Iterator
from itertools import count

from reportlab.platypus import Flowable, Spacer

from plancatalog.documents import wording
from plancatalog.documents.pdf import (
    ABOVE_LONG_GRID,
    CODE,
    HEADING,
    VERBATIM_WIDTH,
    facts,
    grid,
    text,
    verbatim,
)
from plancatalog.evidence.dossier import Dossier
from plancatalog.language import Message
from plancatalog.values import terms
from plancatalog.values.json import Json
from plancatalog.values.plans import SamplingPlan

_EASILY_COPIED = re.compile(r"[!-~]+( [!-~]+)*")


def selection_section(dossier: Dossier, plan: SamplingPlan) -> Iterator[Flowable]:
    yield text(Message("Selection"), HEADING)
    if not dossier.draws:
        yield text(Message("No sample has been drawn by this service."))
        return
    yield text(
        Message(
            "The list was put in random order with Rivest's consistent-sampler, which gives every "
            "item the same chance. The sample comes first in that order, and the spares follow."
        )
    )
    if plan.has_stages:
        yield text(Message("Each stage is drawn when it is due, from the items not yet drawn."))
    hashes = dossier.seed_hashes
    for index, (draw, entry) in enumerate(
        zip(dossier.draws, dossier.entries("lot.drawn"), strict=True)
    ):
        label = (
            Message("Stage {stage} drawn", stage=index + 1) if plan.has_stages else Message("Drawn")
        )
        yield Spacer(0, 4)
        yield facts(
            [
                (label, wording.who_and_when(entry)),
                *_seed(draw),
                (Message("Hash fixed with the plan"), hashes and text(hashes[index], CODE)),
            ]
        )
    if dossier.parts["replacements"]:
        rows = (
            (r["identifier"], r["replacement"], terms.REPLACEMENT_REASONS[r["reason"]], r["note"])
            for r in dossier.parts["replacements"]
        )
        header = (Message("Item"), Message("Replaced with"), Message("Reason"), Message("Note"))
        yield text(Message("Replacements"), HEADING)
        yield grid(header, rows, (2, 2, 1.5, 4.5))


def _seed(draw: Json) -> Iterator[tuple[Message, Flowable]]:
    """The draw must be repeatable from paper, where spaces and look-alikes are hard to read."""
    yield Message("Seed"), verbatim(draw["seed"])
    if witness := draw["witness_seed"]:
        yield Message("The witness's part of it"), verbatim(witness)
        if len(witness) > VERBATIM_WIDTH or not _EASILY_COPIED.fullmatch(witness):
            yield Message("That part in UTF-8, as hex"), verbatim(witness.encode().hex())


def item_pages(dossier: Dossier) -> Iterator[Flowable]:
    results = dossier.parts["results"]
    replaced = {r["identifier"]: r["replacement"] for r in dossier.parts["replacements"]}
    stand_ins = {spare: item for item, spare in replaced.items()}

    def role(item: str, is_spare: bool) -> Message:
        if item in replaced:
            return Message("replaced with {spare}", spare=replaced[item])
        if item in stand_ins:
            return Message("sample, in place of {item}", item=stand_ins[item])
        return Message("unused spare") if is_spare else Message("sample")

    def result(item: str) -> str:
        words = str(terms.RESULTS[results.get(item)])
        return words.upper() if results.get(item) is False else words

    header = (Message("Position"), Message("Identifier"), Message("Role"), Message("Result"))
    positions = count(1)
    for stage, draw in enumerate(dossier.draws, start=1):
        rows = (
            (next(positions), item, role(item, part == "spares"), result(item))
            for part in ("sample", "spares")
            for item in draw[part]
        )
        if len(dossier.draws) > 1:
            heading = Message("Items drawn with stage {stage}, and their results", stage=stage)
        else:
            heading = Message("Items drawn, and their results")
        yield text(heading, ABOVE_LONG_GRID)
        yield grid(header, rows, (1.2, 3, 4, 2))
