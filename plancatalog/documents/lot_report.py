"""A lot's report. It is made from the dossier, so paper and evidence cannot differ."""

import re
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from itertools import chain, count, zip_longest

from reportlab.platypus import Flowable, KeepTogether, Spacer

from plancatalog.documents import wording
from plancatalog.documents.measurement_report import measurement_pages
from plancatalog.documents.pdf import (
    ABOVE_LONG_GRID,
    CODE,
    HEADING,
    NOTICE,
    STRONG,
    TITLE,
    VERBATIM_WIDTH,
    facts,
    grid,
    numbered,
    place_to_sign,
    render,
    sender,
    text,
    verbatim,
)
from plancatalog.documents.scheme_wording import (
    extension_name,
    extensions_in_words,
    result_in_words,
    rules_in_words,
)
from plancatalog.evidence.dossier import Dossier
from plancatalog.language import Message, Sentences
from plancatalog.values import terms
from plancatalog.values.descriptions import changes_in_words
from plancatalog.values.json import Json
from plancatalog.values.plans import SamplingPlan
from plancatalog.values.results import CorrectedValues, Counts
from plancatalog.values.standings import Standing, followed, standings

_EASILY_COPIED = re.compile(r"[!-~]+( [!-~]+)*")


def lot_report(
    dossier: Dossier,
    links: Sequence[Message] = (),
    *,
    address: str = "",
    full_names: Mapping[str, str] | None = None,
) -> bytes:
    """The rest is what a dossier leaves out: other lots, the address, and names by user id."""
    dossier = _with_full_names(dossier, full_names or {})
    lot = dossier.parts["lot"]
    story = [
        *sender(dossier.parts["authority"]["name"], address),
        text(Message("Sampling report for lot {lot}", lot=lot["reference"]), TITLE),
        text(Message("Issued {moment}.", moment=dossier.issued_at)),
        text(Sentences(*_summary(dossier)), NOTICE),
        *(text(caution.labelled, STRONG) for caution in dossier.cautions()),
        *map(text, _extensions(dossier)),
        *map(text, links),
        *_lot(lot),
        *_corrected_descriptions(dossier),
        place_to_sign(Message("Place and date"), Message("Name"), Message("Signature and seal")),
        *(_scheme(dossier) if "scheme" in dossier.parts else ()),
        *(_plan(dossier, dossier.plan) if dossier.plan else ()),
        *(_selection(dossier, dossier.plan) if dossier.plan else ()),
        *_corrections(dossier),
        *_evidence(dossier),
        text(Message("Method and assumptions"), HEADING),
        *numbered(wording.ASSUMPTIONS),
        text(wording.METHOD),
        *(_measurements(dossier) if "measurements" in dossier.parts else ()),
        *(_items(dossier) if dossier.draws else ()),
    ]
    return render(
        story,
        title=Message("Lot {lot}", lot=lot["reference"]),
        footer=Message("Lot {id}: {lot}", id=lot["id"], lot=lot["reference"]),
        banner=str(Sentences(*_banner(dossier))).upper(),
    )


def _with_full_names(dossier: Dossier, full_names: Mapping[str, str]) -> Dossier:
    named = Dossier(deepcopy(dossier.parts))
    for entry in named.entries():
        if name := full_names.get(entry["actor_id"]):
            entry["actor"] = Message("{name} ({username})", name=name, username=entry["actor"])
    return named


def _banner(dossier: Dossier) -> Iterator[Message]:
    table = dossier.parts["table"]
    if not dossier.verdict:
        yield Message("No verdict: the lot is {state}.", state=dossier.state)
    if table and table["state"] == "withdrawn":
        yield Message("The table has been withdrawn.")
    if dossier.has_pending_correction:
        yield Message("Correction pending.")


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


def _scheme(dossier: Dossier) -> Iterator[Flowable]:
    scheme = dossier.parts["scheme"]
    name = Message(
        "Scheme {name}, version {version:d}", name=scheme["name"], version=scheme["version"]
    )
    yield text(name, HEADING)
    yield facts(
        [
            *rules_in_words(dossier.rules),
            (Message("Digest of the scheme"), text(scheme["digest"], CODE)),
            (Message("Proposed"), _done(dossier, "scheme.proposed")),
            (Message("Approved"), _done(dossier, "scheme.approved")),
            (Message("Superseded"), _done(dossier, "scheme.superseded")),
            (Message("Withdrawn"), _done(dossier, "scheme.withdrawn")),
        ]
    )


def _measurements(dossier: Dossier) -> Iterator[Flowable]:
    return measurement_pages(dossier.rules, list(chain(*dossier.results_by_stage)))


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


def _plan(dossier: Dossier, plan: SamplingPlan) -> Iterator[Flowable]:
    criterion, table = plan.criterion, plan.table
    yield text(Message("Plan {plan}", plan=plan.notation), HEADING)
    yield from map(text, wording.stages_in_words(plan))
    if plan.has_stages:
        yield text(wording.whole_lot_sentence(plan))
        yield KeepTogether([_stages(plan, dossier.stage_counts)])
        yield Spacer(0, 8)
        if len(dossier.rules.extensions) > 1 and dossier.draws:
            each = standings(plan, dossier.rules, dossier.results_by_stage)
            name = extension_name(followed(each).extension)
            yield text(
                Message("The failures are those for the extension by {extension}.", extension=name)
            )
    yield facts(
        [
            (Message("Limiting quality"), Message("{value} %", value=criterion.lq_percent)),
            (Message("Risk limit"), Message("{value} %", value=criterion.risk_limit_percent)),
            (
                Message("Prior"),
                Message("a = {a}, b = {b}", a=criterion.prior.a, b=criterion.prior.b),
            ),
            (
                Message("Table"),
                Message(
                    "{name}, version {version:d}", name=table["name"], version=table["version"]
                ),
            ),
            (Message("Prescribed by"), plan.prescribed_by),
            (Message("Digest of the table"), text(table["digest"], CODE)),
            (Message("Proposed"), _done(dossier, "table.proposed")),
            (Message("Approved"), _done(dossier, "table.approved")),
            (Message("Superseded"), _done(dossier, "table.superseded")),
            (Message("Withdrawn"), _done(dossier, "table.withdrawn")),
            (Message("Applied to the lot"), _done(dossier, "lot.planned")),
        ]
    )


def _stages(plan: SamplingPlan, found: Sequence[Counts]) -> Flowable:
    header = (
        Message("Stage"),
        Message("Sample in all"),
        Message("Accept up to"),
        Message("Reject from"),
        Message("Tested in all"),
        Message("Failed in all"),
    )
    rows = []
    for number, stage in enumerate(plan.stages, start=1):
        allowed = "–" if stage.acceptance_number is None else stage.acceptance_number
        so_far = Counts.total(found[:number])
        results = (so_far.tested, so_far.nonconforming) if number <= len(found) else ("–", "–")
        rows.append((number, stage.sample_size, allowed, stage.rejection_number, *results))
    return grid(header, rows, (1, 2, 2, 2, 2, 2), numbers=range(1, 6))


def _selection(dossier: Dossier, plan: SamplingPlan) -> Iterator[Flowable]:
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


def _corrections(dossier: Dossier) -> Iterator[Flowable]:
    entries = dossier.correction_entries
    for proposal, settlement in zip_longest(entries[::2], entries[1::2]):
        lines = [
            (Message("Before"), list(_values(proposal["data"]["before"]))),
            (Message("After"), list(_values(proposal["data"]["after"]))),
            (Message("Proposed"), wording.who_and_when(proposal)),
        ]
        if settlement is None:
            heading = Message("Correction, pending")
        elif settlement["action"] == "lot.correction_confirmed":
            heading = Message("Correction, confirmed")
            lines.append((Message("Confirmed"), wording.who_and_when(settlement)))
        else:
            heading = Message("Correction, declined")
            lines.append((Message("Declined"), wording.who_and_when(settlement)))
        yield text(heading, HEADING)
        yield facts(lines)


def _values(side: Json) -> Iterator[Message]:
    values = CorrectedValues.from_json(side)
    if isinstance(values.results, Counts):
        if values.stage:
            yield Message("at the end of stage {stage}", stage=values.stage)
        yield Message("{tested} tested, {nonconforming} nonconforming", **vars(values.results))
    else:
        for each in values.results or ():
            result = result_in_words(each)
            yield Message("{item}: {result}", item=each.identifier, result=result)
    if values.valid_until is None:
        yield Message("no date of validity")
    elif values.valid_until != "unchanged":
        yield Message("valid until {day}", day=values.valid_until)
    if values.tested_on not in (None, "unchanged"):
        yield Message("tested on {day}", day=values.tested_on)


def _evidence(dossier: Dossier) -> Iterator[Flowable]:
    first, draws = dossier.parts["entries"][0], dossier.entries("lot.drawn")
    receipts = [
        (Message("Registration receipt"), first),
        (Message("Plan receipt"), dossier.last_entry("lot.planned")),
        *(
            (
                Message("Draw receipt, stage {stage}", stage=stage)
                if len(draws) > 1
                else Message("Draw receipt"),
                entry,
            )
            for stage, entry in enumerate(draws, start=1)
        ),
        (Message("Outcome receipt"), dossier.ending),
    ]
    yield text(Message("Evidence"), HEADING)
    yield text(
        Message(
            "Each receipt gives the number and hash of an entry in the log {log}. “plancatalog "
            "verify FILE --receipt NUMBER:HASH” holds a dossier or an exported log to it.",
            log=first["log"],
        )
    )
    # Its reason stands in the summary.
    ended = dossier.ending and wording.who_and_when(dossier.ending | {"data": {}})
    yield facts(
        [
            (Message("Outcome recorded"), ended),
            *(
                (label, text(f"{entry['sequence']}:{entry['hash']}", CODE))
                for label, entry in receipts
                if entry
            ),
        ]
    )


def _items(dossier: Dossier) -> Iterator[Flowable]:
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


def _done(dossier: Dossier, action: str) -> Message | None:
    entry = dossier.last_entry(action)
    return wording.who_and_when(entry) if entry else None
