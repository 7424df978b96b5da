"""A lot's report. It is made from the dossier, so paper and evidence cannot differ."""

from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from itertools import chain

from plancatalog.documents import wording
from plancatalog.documents.pdf import HEADING, numbered, render, text
from plancatalog.evidence.dossier import Dossier
from plancatalog.language import Message, Sentences

from .first_page import first_page
from .measurements import measurement_pages
from .record import correction_sections, evidence_section
from .rules import plan_section, scheme_section
from .sample import item_pages, selection_section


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
    story = list(first_page(dossier, links, address))
    if "scheme" in dossier.parts:
        story += scheme_section(dossier)
    if dossier.plan:
        story += plan_section(dossier, dossier.plan)
        story += selection_section(dossier, dossier.plan)
    story += correction_sections(dossier)
    story += evidence_section(dossier)
    story.append(text(Message("Method and assumptions"), HEADING))
    story += numbered(wording.ASSUMPTIONS)
    story.append(text(wording.METHOD))
    if "measurements" in dossier.parts:
        story += measurement_pages(dossier.rules, list(chain(*dossier.results_by_stage)))
    story += item_pages(dossier)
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
