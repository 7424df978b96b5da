"""Tells which lot a row is about, in a file for many."""

from collections import defaultdict
from collections.abc import Mapping

from plancatalog.language import Message

from . import words
from .header import Header, WantedColumn
from .identifiers import normalize_identifier
from .problems import BadCell, Choice, quoted, quoted_list
from .result_files import ResultFile, Sample
from .rows import Record
from .sheets import cell_text


def wanted_lot_column(choice: str | int | None) -> WantedColumn:
    return WantedColumn(words.LOT_HEADERS, "lot_column", choice)


def lot_key(text: str) -> str:
    """Spellings of a lot's reference that differ only in case or spacing are one lot."""
    return " ".join(text.split()).casefold()


class LotMatcher:
    """By the lot column if there is one, and else by the one lot that drew the meter."""

    def __init__(self, file: ResultFile, samples: Mapping[str, Sample]) -> None:
        self._file, self._samples = file, samples
        self._by_key: dict[str, set[str]] = defaultdict(set)
        self._by_meter: dict[str, set[str]] = defaultdict(set)
        for reference, sample in samples.items():
            self._by_key[_without_zeros(lot_key(reference))].add(reference)
            for meter in (*sample.identifiers, *sample.spares):
                self._by_meter[_without_zeros(meter.translate(words.HYPHENS))].add(reference)
        self.index = self._lot_column(file.header)
        others = [index for index in range(file.header.width) if index not in file.used]
        self._choice = Choice("lot_column", file.header.candidates(others)) if others else None

    def lot_of(self, record: Record) -> str:
        """Raises BadCell."""
        if self.index is not None and (text := cell_text(record.cells, self.index)):
            self._file.rows.check_looks(record.row, record.cells, self.index)
            return self._named(text, self.index)
        meter = normalize_identifier(record.values[0])
        lots = self._by_meter.get(_without_zeros(meter.translate(words.HYPHENS)), set())
        if len(lots) > 1 and meter.startswith("0"):  # It has kept its zeros, so they count.
            lots = {lot for lot in lots if self._drew(lot, meter)} or lots
        if len(lots) == 1:
            return next(iter(lots))
        if lots:
            message = Message(
                "{identifier} was drawn in the lots {lots}. Name each row's lot in a column "
                'headed "lot", or give that column as `lot_column`.',
                identifier=quoted(meter),
                lots=quoted_list(sorted(lots)),
            )
            raise BadCell("ambiguous_lot", message, self._choice)
        message = Message(
            "The meter is in no sample of this campaign. Correct its number if it is mistyped. "
            "Delete the row only if the meter was not drawn for any of these lots."
        )
        raise BadCell("not_in_sample", message)

    def _drew(self, lot: str, meter: str) -> bool:
        return meter in self._samples[lot].identifiers or meter in self._samples[lot].spares

    def _fitting(self, text: str) -> set[str]:
        if text in self._samples:
            return {text}
        return self._by_key.get(_without_zeros(lot_key(text)), set())

    def _named(self, text: str, index: int) -> str:
        if len(lots := self._fitting(text)) == 1:
            return next(iter(lots))
        message = Message(
            "The cell in column {column} does not name exactly one drawn lot of this campaign. "
            "Write the lot's reference as the pick list has it.",
            column=self._file.header.names([index]),
        )
        raise BadCell("unknown_lot", message)

    def _lot_column(self, header: Header) -> int | None:
        """A column that names none of the lots holds the laboratory's own batches."""
        wanted = wanted_lot_column(self._file.options.lot_column)
        if chosen := wanted.chosen(header):
            return chosen[0]
        headed = header.indexes(words.LOT_HEADERS)
        naming = [index for index in headed if any(map(self._fitting, header.values(index)))]
        if len({tuple(header.values(index)) for index in naming}) > 1:
            raise wanted.refusal(
                "ambiguous_column", several_lot_columns(header, naming), header, naming
            )
        if headed and not naming:
            message = Message(
                "Column {column} names no lot of this campaign. The meters' numbers alone told "
                "their lots.",
                column=header.names(headed),
            )
            self._file.remarks.warn(message)
        return min(naming, default=None)


def several_lot_columns(header: Header, among: list[int]) -> Message:
    return Message(
        "Several columns could hold the lot: {columns}. Give the right one as `lot_column`, by its "
        "header or its position from 1.",
        columns=header.names(among),
    )


def _without_zeros(text: str) -> str:
    return text.lstrip("0") if text.isdecimal() else text
