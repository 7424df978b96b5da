"""The logs' hash chains, checked whole as a stream, or in the excerpt that a dossier holds."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from plancatalog.evidence.digests import entry_hash
from plancatalog.evidence.unsound import Unsound, require, well_formed
from plancatalog.evidence.versions import require_readable
from plancatalog.language import Message
from plancatalog.values.json import Json

CATALOG_LOG = "catalog"
NO_PREVIOUS_HASH = "0" * 64

_OFF_SUBJECT = {
    "lot": Message("Entry {number} is not about this lot."),
    "table": Message("Entry {number} is not about this table."),
    "log": Message("Entry {number} belongs to another log."),
}


def authority_log(code: str) -> str:
    return f"authority:{code}"


@dataclass(frozen=True)
class Anchor:
    """A checkpoint or receipt, kept outside the server, that says which hash an entry had."""

    source: str
    """The file's name, or the receipt as it was typed."""
    log: str | None
    sequence: int
    hash: str

    def require_match(self, entry: Json) -> None:
        require(
            entry["hash"] == self.hash,
            Message(
                "Entry {number:d} does not have the hash that {source} holds. The log was "
                "rewritten at or before that entry.",
                number=self.sequence,
                source=self.source,
            ),
        )


@dataclass(frozen=True)
class Head:
    log: str
    length: int
    hash: str


def check_log(entries: Iterable[Json], anchors: Sequence[Anchor] = ()) -> Head:
    waiting = sorted((a for a in anchors if a.sequence), key=lambda anchor: -anchor.sequence)
    previous: Json | None = None
    for position, entry in enumerate(entries, start=1):
        with well_formed(Message("Entry {number:d}", number=position)):
            if entry["sequence"] != position:
                raise Unsound(
                    Message(
                        "Entry {number:d} is missing or out of place: entry {found} stands there. "
                        "Only a whole, unfiltered log can be checked.",
                        number=position,
                        found=str(entry["sequence"]),
                    )
                )
            _check_entry(entry, previous)
            if previous is None:
                _require_same_log(anchors, entry["log"])
            while waiting and waiting[-1].sequence == position:
                waiting.pop().require_match(entry)
        previous = entry
    if previous is None:
        raise Unsound(Message("The log holds no entries."))
    if waiting:
        raise Unsound(
            Message(
                "The log ends at entry {last:d}, but {source} shows that it reached entry "
                "{reached:d}. Its end was cut off, or the export is older.",
                last=previous["sequence"],
                source=waiting[0].source,
                reached=waiting[0].sequence,
            )
        )
    return Head(previous["log"], previous["sequence"], previous["hash"])


def check_excerpt(entries: Sequence[Json], *, log: str, subject: str, subject_id: str) -> None:
    """The entries whose field `subject` is `subject_id`. Others, not shown, lie between them."""
    require(entries, Message("The entries are missing."))
    previous = None
    for entry in entries:
        _check_entry(entry, previous)
        if entry["log"] != log or entry[subject] != subject_id:
            raise faulty_entry(entry, _OFF_SUBJECT[subject])
        previous = entry


def faulty_entry(entry: Json, problem: Message) -> Unsound:
    """`problem` gets the entry's `number`."""
    return Unsound(problem.with_values(number=str(entry["sequence"])))


def _check_entry(entry: Json, previous: Json | None) -> None:
    require_readable("entry", entry, Message("Entry {number}", number=str(entry["sequence"])))
    if problem := _fault_of(entry, previous):
        raise faulty_entry(entry, problem)


def _fault_of(entry: Json, previous: Json | None) -> Message | None:
    if entry_hash(entry) != entry["hash"]:
        return Message("Entry {number} was changed: it does not have its hash.")
    if entry["sequence"] == 1 and entry["previous_hash"] != NO_PREVIOUS_HASH:
        return Message("Entry {number} does not start a chain.")
    if previous is None:
        return None
    if entry["log"] != previous["log"]:
        return _OFF_SUBJECT["log"]
    if entry["sequence"] <= previous["sequence"] or entry["at"] < previous["at"]:
        return Message("Entry {number} is out of order.")
    if entry["sequence"] == previous["sequence"] + 1 and entry["previous_hash"] != previous["hash"]:
        return Message(
            "Entry {number} does not follow from entry {previous}: one of them was replaced.",
            previous=str(previous["sequence"]),
        )
    return None


def _require_same_log(anchors: Sequence[Anchor], log: str) -> None:
    for anchor in anchors:
        require(
            anchor.log in (None, log),
            Message(
                "This is log {log}, but {source} is not for it.", log=log, source=anchor.source
            ),
        )
