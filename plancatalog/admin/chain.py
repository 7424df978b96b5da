"""A check of a log's newest entries that is quick enough to run for each page."""

from dataclasses import dataclass

from plancatalog.audit.models import Entry
from plancatalog.evidence.chain import check_excerpt
from plancatalog.evidence.unsound import Unsound, require, well_formed
from plancatalog.language import Message

CHECKED_ENTRIES = 200


@dataclass(frozen=True)
class ChainState:
    head: Entry
    checked_from: int
    problem: str


def chain_state(log: str) -> ChainState | None:
    newest = list(Entry.objects.filter(log=log).order_by("-sequence")[:CHECKED_ENTRIES])[::-1]
    if not newest:
        return None
    head = newest[-1]
    first = max(1, head.sequence - CHECKED_ENTRIES + 1)
    try:
        missing = set(range(first, head.sequence)) - {entry.sequence for entry in newest}
        require(
            not missing, Message("Entry {number:d} is missing.", number=min(missing, default=0))
        )
        with well_formed(Message("An entry")):
            check_excerpt([e.as_json() for e in newest], log=log, subject="log", subject_id=log)
    except Unsound as problem:
        return ChainState(head, first, str(problem))
    return ChainState(head, first, "")
