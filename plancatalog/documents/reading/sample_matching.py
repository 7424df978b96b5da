"""Matches a results file's identifiers to the sample, even where leading zeros were dropped."""

import contextlib
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable

from plancatalog.language import Message

from .identifiers import identifier_from_cell, normalize_identifier
from .problems import BadCell, quoted, quoted_list
from .words import HYPHENS


class SampleMatcher:
    def __init__(
        self,
        texts: Iterable[str],
        sample: Collection[str],
        lot_identifiers: Callable[[], Iterable[str]],
        *,
        encoding_is_guessed: bool,
    ) -> None:
        self._sample = frozenset(sample)
        self._encoding_is_guessed = encoding_is_guessed
        self._by_plain_hyphens = defaultdict(list)
        for identifier in self._sample:
            self._by_plain_hyphens[identifier.translate(HYPHENS)].append(identifier)
        written = set()
        for text in texts:
            with contextlib.suppress(BadCell):  # `match` reports it, with its row.
                written.add(normalize_identifier(text))
        self._meters_by_number: dict[str, list[str]] = {}
        if _may_have_lost_zeros(written, self._sample):
            self._meters_by_number = _by_number(lot_identifiers(), among=written)

    def match(self, text: str) -> str:
        """The item of the sample that a cell names. Raises BadCell."""
        identifier = normalize_identifier(text)
        meters = self._meters_by_number.get(identifier, [identifier])
        if self._sample.isdisjoint(meters):
            meters = self._by_plain_hyphens.get(identifier.translate(HYPHENS), meters)
        if self._sample.isdisjoint(meters):
            identifier_from_cell(text, encoding_is_guessed=self._encoding_is_guessed)
            raise BadCell(
                "not_in_sample",
                Message(
                    "{identifier} is not in the sample. Correct the number if it is mistyped. "
                    "Delete the row only if the meter was not drawn for this lot.",
                    identifier=quoted(identifier),
                ),
            )
        if len(meters) > 1:
            raise BadCell(
                "ambiguous_identifier",
                Message(
                    "{identifier} could be any of {meters}. Export the column as text, so that "
                    "it keeps its leading zeros and is written as in the lot's list.",
                    identifier=quoted(identifier),
                    meters=quoted_list(sorted(meters)),
                ),
            )
        return meters[0]


def _may_have_lost_zeros(written: set[str], sample: frozenset[str]) -> bool:
    shortened = _by_number((each for each in sample if each.startswith("0")), among=written)
    if not shortened.keys() <= sample:
        return True
    # "7" and "007" are both in the sample. A file that shows zeros elsewhere has kept them.
    return bool(shortened) and not any(each[0] == "0" and each.isdecimal() for each in written)


def _by_number(identifiers: Iterable[str], *, among: set[str]) -> dict[str, list[str]]:
    """The identifiers that a spreadsheet would turn into each of the numbers."""
    found = defaultdict(list)
    for identifier in identifiers:
        if identifier.isdecimal() and (number := identifier.lstrip("0") or "0") in among:
            found[number].append(identifier)
    return found
