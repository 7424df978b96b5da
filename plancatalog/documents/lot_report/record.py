"""What the log holds of a lot, for its report: the corrections and the receipts."""

from collections.abc import Iterator
from itertools import zip_longest

from reportlab.platypus import Flowable

from plancatalog.documents import wording
from plancatalog.documents.pdf import CODE, HEADING, facts, text
from plancatalog.documents.scheme_wording import result_in_words
from plancatalog.evidence.dossier import Dossier
from plancatalog.language import Message
from plancatalog.values.json import Json
from plancatalog.values.results import CorrectedValues, Counts


def correction_sections(dossier: Dossier) -> Iterator[Flowable]:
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


def evidence_section(dossier: Dossier) -> Iterator[Flowable]:
    first, draws = dossier.parts["entries"][0], dossier.entries("lot.drawn")
    receipts: list[tuple[Message, Json | None]] = [
        (Message("Registration receipt"), first),
        (Message("Plan receipt"), dossier.last_entry("lot.planned")),
    ]
    if len(draws) == 1:
        receipts.append((Message("Draw receipt"), draws[0]))
    else:
        for stage, draw in enumerate(draws, start=1):
            receipts.append((Message("Draw receipt, stage {stage}", stage=stage), draw))
    receipts.append((Message("Outcome receipt"), dossier.ending))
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
