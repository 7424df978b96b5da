"""The part of a lot's report that is signed: the verdict, its cautions, and the lot."""

from collections.abc import Iterator, Sequence

from reportlab.platypus import Flowable

from plancatalog.documents import wording
from plancatalog.documents.pdf import (
    CODE,
    HEADING,
    NOTICE,
    STRONG,
    TITLE,
    facts,
    place_to_sign,
    sender,
    text,
)
from plancatalog.documents.scheme_wording import extensions_in_words
from plancatalog.evidence.dossier import Dossier
from plancatalog.language import Message, Sentences
from plancatalog.values.descriptions import changes_in_words
from plancatalog.values.json import Json
from plancatalog.values.standings import Standing, standings


def first_page(dossier: Dossier, links: Sequence[Message], address: str) -> Iterator[Flowable]:
    lot = dossier.parts["lot"]
    yield from sender(dossier.parts["authority"]["name"], address)
    yield text(Message("Sampling report for lot {lot}", lot=lot["reference"]), TITLE)
    yield text(Message("Issued {moment}.", moment=dossier.issued_at))
    yield text(Sentences(*_summary(dossier)), NOTICE)
    for caution in dossier.cautions():
        yield text(caution.labelled, STRONG)
    yield from map(text, _extensions(dossier))
    yield from map(text, links)
    yield from _lot(lot)
    yield from _corrected_descriptions(dossier)
    yield place_to_sign(Message("Place and date"), Message("Name"), Message("Signature and seal"))


def _summary(dossier: Dossier) -> Iterator[Message | Sentences]:
    if not (dossier.verdict and dossier.plan):
        yield Message("The lot is {state}, and has no verdict.", state=dossier.state)
        if dossier.counts.tested:
            yield wording.counts_sentence(dossier.counts)
        if dossier.closing_reason:
            yield Message("Reason: {reason}", reason=dossier.closing_reason)
        return
    if dossier.valid_until:
        yield Message("Verdict: accepted, valid until {day}.", day=dossier.valid_until)
    else:
        yield Message("Verdict: {verdict}.", verdict=dossier.state)
    risk = dossier.parts["outcome"]["consumer_risk"]
    yield wording.outcome_in_words(dossier.plan, dossier.stage_counts, dossier.verdict, risk)


def _extensions(dossier: Dossier) -> Iterator[Message]:
    if not (dossier.plan and dossier.counts.tested):
        return
    if dossier.draws:
        each = standings(dossier.plan, dossier.rules, dossier.results_by_stage)
    else:
        found = dossier.stage_counts
        each = [Standing(dossier.rules.longest_first[0], found, dossier.plan.decide(found))]
    yield from extensions_in_words(each, accepted=dossier.verdict == "accepted")
    if dossier.plan.decide(dossier.stage_counts).is_held_back:
        yield wording.RISK_TOO_HIGH
    if dossier.tested_on:
        yield Message("The last test was on {day}.", day=dossier.tested_on)


def _lot(lot: Json) -> Iterator[Flowable]:
    first, last = lot["first_year"] or lot["last_year"], lot["last_year"] or lot["first_year"]
    years = Message("{first:d} to {last:d}", first=first, last=last) if first != last else first
    yield text(Message("Lot"), HEADING)
    yield facts(
        [
            (Message("Reference"), lot["reference"]),
            (Message("Official number"), lot["official_number"]),
            (Message("Owner"), lot["owner"]),
            (Message("Kind of instrument"), lot["instrument"]),
            (Message("Manufacturer"), lot["manufacturer"]),
            (Message("Model"), lot["model"]),
            (Message("Made in"), years and str(years)),
            (Message("Lot size"), lot["lot_size"]),
            (
                Message("Digest of the list"),
                lot["items_digest"] and text(lot["items_digest"], CODE),
            ),
        ]
    )


def _corrected_descriptions(dossier: Dossier) -> Iterator[Flowable]:
    for entry in dossier.entries("lot.description_corrected"):
        changes = changes_in_words(entry["data"]["before"], entry["data"]["after"])
        note = Message("{when}. {changes:;}.", when=wording.who_and_when(entry), changes=changes)
        yield facts([(Message("Description corrected"), note)])
