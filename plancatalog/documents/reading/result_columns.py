"""Chooses the column of results. Any other that could be one must agree with it."""

import re
from collections.abc import Iterable, Sequence

from plancatalog.language import Message

from . import words
from .header import Header, WantedColumn
from .problems import BadCell, Choice, Remarks, UnreadableFile, refusal
from .rows import DataRows, Record
from .sheets import Cells, cell_marks, cell_text
from .verdicts import mention_of_failure

_NUMBERING = re.compile(r"q?\d+$")


def wanted_result_column(choice: str | int | None) -> WantedColumn:
    return WantedColumn(words.RESULT_HEADERS, "result_column", choice)


def result_indexes(header: Header, wanted: WantedColumn, identifier_index: int) -> list[int]:
    """One column, or several that the caller has named."""
    found = wanted.chosen(header) or header.indexes(words.RESULT_HEADERS)[:1]
    others = [index for index in header.filled_columns if index != identifier_index]
    # Under an unknown header, a second column of "OK" may be about anything.
    if not found and not header.rows and len(others) == 1:
        found = others
    if identifier_index in found:
        message = Message("Identifier and result need a column each.")
        raise wanted.refusal("ambiguous_column", message, header, others)
    if not found:
        message = Message(
            "No column has a header that is known to mean the result. The columns are {columns}. "
            "Give the right one as `result_column`, by its header or its position from 1. If each "
            'test has its own, give all their positions, as in "2,3,4".',
            columns=header.names(header.filled_columns),
        )
        likely = [i for i in others if not words.RESULT_WORDS.isdisjoint(_keys(header.values(i)))]
        raise refusal("column_not_found", message, choice=_choice(header, likely or others, likely))
    return found


class OtherResults:
    """The columns that are not in use, but hold what could be results."""

    def __init__(
        self,
        header: Header,
        used: Sequence[int],  # The identifier's column, then the results'.
        records: Sequence[Record],
        meaning_by_key: dict[str, bool],
    ) -> None:
        self._header, self._used, self._meanings = header, used, meaning_by_key
        self._headed: list[int] = []  # As results.
        self._unheaded: list[int] = []
        self._two_valued: list[int] = []  # Such as yes and no, under "Defective".
        for index in range(max((len(record.cells) for record in records), default=0)):
            if index in used:
                continue
            keys = _keys({cell_text(record.cells, index) for record in records}) - {""}
            has_words = not keys.isdisjoint(words.RESULT_WORDS)
            are_meanings = keys <= meaning_by_key.keys() | words.NOT_TESTED
            if words.RESULT_STEM.search(header.key(index)):
                if has_words or are_meanings or header.key(index) in words.RESULT_HEADERS:
                    self._headed.append(index)
                elif keys <= words.OPPOSITES.keys() | words.YES or (
                    len(keys) == 2 and all(map(str.isalpha, keys))
                ):
                    self._two_valued.append(index)
            elif has_words or (are_meanings and len(keys) > 1):
                self._unheaded.append(index)

    def has_result(self, cells: Cells) -> bool:
        return any(self._meaning(cells, i) is not None for i in self._headed + self._unheaded)

    def check(
        self, read: Sequence[tuple[Record, bool]], rows: DataRows, remarks: Remarks, *, chosen: bool
    ) -> None:
        """Refuses a file that contradicts itself, or warns if the caller has chosen the column."""
        conflicts: list[tuple[int, int]] = []
        for record, conforms in read:
            for index in self._headed + self._unheaded:
                if not chosen and cell_marks(record.cells, index):
                    try:
                        rows.check_looks(record.row, record.cells, index)
                    except BadCell as bad:
                        remarks.bad_cell(bad, record.row)
            contradicting = self._contradicting(record.cells, conforms)
            if conforms and not contradicting:
                contradicting = self._speaking_of_failure(record, remarks)
            conflicts += [(record.row, index) for index in contradicting]
        for index in self._two_valued:
            # Whichever way it is meant, it must part the meters as the results do.
            pairs: set[tuple[str, bool]] = set()
            for record, conforms in read:
                pairs.add((words.key(cell_text(record.cells, index)), conforms))
                if not len(pairs) == len(dict(pairs)) == len({result for _, result in pairs}):
                    conflicts.append((record.row, index))
                    break
        if conflicts and not chosen:
            raise self._ambiguity(*min(conflicts))
        for row, index in conflicts:
            message = Message(
                "Column {column} gives another result, but was not read.",
                column=self._header.names([index]),
            )
            remarks.warn(message, row)

    def _contradicting(self, cells: Cells, conforms: bool) -> list[int]:
        said = {index: self._meaning(cells, index) for index in self._headed + self._unheaded}
        if conforms:
            return [i for i, meaning in said.items() if meaning is False or self._lacks(cells, i)]
        # One failed test explains a failure, and a sound seal does not speak against it.
        if False in said.values():
            return []
        return [index for index in self._headed if said[index]]

    def _speaking_of_failure(self, record: Record, remarks: Remarks) -> list[int]:
        """The columns that say no more than that. A remark that mentions one brings a warning."""
        found = []
        for index in range(len(record.cells)):
            text = "" if index in self._used else cell_text(record.cells, index)
            says_yes = index in self._two_valued and words.key(text) in words.YES
            if words.FAILURE_WORD.fullmatch(text) or (
                says_yes and words.FAILURE_STEM.search(self._header.key(index))
            ):
                found.append(index)
            elif words.FAILURE_WORD.search(text):
                remarks.warn(mention_of_failure(self._header.names([index])), record.row)
        return found

    def _lacks(self, cells: Cells, index: int) -> bool:
        """Whether one of "Result 1", "Result 2" and so on does not say that the meter passed."""
        is_numbered = _NUMBERING.sub("", self._header.key(index)) in words.RESULT_HEADERS
        is_used = bool(self._header.values(index))
        return is_numbered and is_used and index in self._headed and not self._meaning(cells, index)

    def _meaning(self, cells: Cells, index: int) -> bool | None:
        return self._meanings.get(words.key(cell_text(cells, index)))

    def _ambiguity(self, row: int, index: int) -> UnreadableFile:
        worded = sorted({*self._used[1:], *self._headed, *self._unheaded})
        worded = [each for each in worded if self._header.values(each)] or worded
        among = sorted({*worded, index})
        message = Message(
            "The columns {columns} give different results. If a meter must pass in each, give "
            '`result_column` as "{positions}". Give a single column only if it holds the final '
            "verdict.",
            columns=self._header.names(sorted([self._used[1], index])),
            positions=_positions(among),
        )
        return refusal("ambiguous_column", message, row, _choice(self._header, among, among))


def _choice(header: Header, among: list[int], together: list[int]) -> Choice:
    candidates = header.candidates(among)
    if len(together) > 1:
        label = Message(
            "A meter must pass in each of the columns {columns}", columns=header.names(together)
        )
        candidates.insert(0, (_positions(together), label))
    return Choice("result_column", candidates)


def _positions(indexes: list[int]) -> str:
    return ",".join(str(index + 1) for index in indexes)


def _keys(texts: Iterable[str]) -> set[str]:
    return {words.key(text) for text in texts}
