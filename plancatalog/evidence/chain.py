"""Checking entries: a whole log as a stream, or the excerpt that a dossier holds."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from plancatalog.evidence.formats import NO_PREVIOUS_HASH, Json, entry_hash
from plancatalog.evidence.unsound import Unsound, require, require_known_format, well_formed


@dataclass(frozen=True)
class Anchor:
    """Something kept outside the server that says which hash an entry had."""

    source: str
    log: str | None
    sequence: int
    hash: str

    def require_match(self, entry: Json) -> None:
        require(
            entry["hash"] == self.hash,
            f"Entry {self.sequence} does not have the hash that {self.source} holds. "
            "The log was rewritten at or before that entry.",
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
        with well_formed(f"Entry {position}"):
            require(
                entry["sequence"] == position,
                f"Entry {position} is missing or out of place: entry {entry['sequence']} stands "
                "there. Only a whole, unfiltered log can be checked.",
            )
            _check_entry(entry, previous)
            if previous is None:
                _require_same_log(anchors, entry["log"])
            while waiting and waiting[-1].sequence == position:
                waiting.pop().require_match(entry)
        previous = entry
    if previous is None:
        raise Unsound("The log holds no entries.")
    if waiting:
        raise Unsound(
            f"The log ends at entry {previous['sequence']}, but {waiting[0].source} shows that it "
            f"reached entry {waiting[0].sequence}. Its end was cut off, or the export is older."
        )
    return Head(previous["log"], previous["sequence"], previous["hash"])


def check_excerpt(entries: Sequence[Json], *, log: str, subject: str, subject_id: str) -> None:
    """The entries about one lot or table. Others, which are not shown, lie between them."""
    require(entries, f"There are no entries about the {subject}.")
    previous = None
    for entry in entries:
        _check_entry(entry, previous)
        require(
            entry["log"] == log and entry[subject] == subject_id,
            f"Entry {entry['sequence']} is not about this {subject}.",
        )
        previous = entry


def _check_entry(entry: Json, previous: Json | None) -> None:
    name = f"Entry {entry['sequence']}"
    require_known_format(entry, name)
    require(entry_hash(entry) == entry["hash"], f"{name} was changed: it does not have its hash.")
    if entry["sequence"] == 1:
        require(entry["previous_hash"] == NO_PREVIOUS_HASH, f"{name} does not start a chain.")
    if previous is None:
        return
    require(entry["log"] == previous["log"], f"{name} belongs to another log.")
    require(
        entry["sequence"] > previous["sequence"] and entry["at"] >= previous["at"],
        f"{name} is out of order.",
    )
    if entry["sequence"] == previous["sequence"] + 1:
        require(
            entry["previous_hash"] == previous["hash"],
            f"{name} does not follow from entry {previous['sequence']}: one of them was replaced.",
        )


def _require_same_log(anchors: Sequence[Anchor], log: str) -> None:
    for anchor in anchors:
        require(anchor.log in (None, log), f"This is log {log}, but {anchor.source} is not for it.")
