"""Opens CSV and TXT files."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice
from operator import itemgetter

from plancatalog.language import Message

from .character_sets import LIKELY_CODE_PAGES, evident_encoding
from .limits import MIB
from .problems import refusal
from .sheets import HEAD_ROWS, Cells, Score, Sheet

# In order of preference: a comma is the likeliest to be part of a value.
_SEPARATORS = "\t;,|│"
_SEPARATOR_LINE = re.compile(r'"?sep=([^\w\s"]|\t)', re.IGNORECASE)
_BATCH_LINES = 250
_MAX_BATCH_CHARACTERS = 4 * MIB
_BLOCK_CHARACTERS = 2**16


def open_delimited(content: bytes, encoding: str | None, score: Score) -> Sheet:
    """The file as one sheet, in the code page and separator that best bring out a header."""
    evident = evident_encoding(content, encoding)
    content = _without_end_marks(content, evident or "")
    encoding_by_start: dict[str, str] = {}  # Code pages that give the same text are tried once.
    for each in [evident] if evident else LIKELY_CODE_PAGES:
        encoding_by_start.setdefault(_decoded(content, each).read(_BLOCK_CHARACTERS), each)
    readings = [(each, *_best_separator(start, score)) for start, each in encoding_by_start.items()]
    encoding, separator, _ = max(readings, key=itemgetter(2))
    return Sheet(
        format="csv",
        batches=lambda: iter(_Rows(_decoded(content, encoding), separator)),
        encoding=encoding,
        encoding_is_guessed=evident is None,
        separator=separator,
    )


def _without_end_marks(content: bytes, encoding: str) -> bytes:
    """DOS ends a file with Ctrl-Z, and some transfers fill its last block with NULs."""
    unit = {"utf-16": 2, "utf-32": 4}.get(encoding[:6], 1)
    if b"\x1a" not in content[-4 * unit :] and b"\0" * (2 * unit - 1) not in content[-4 * unit :]:
        return content
    end = len(content.rstrip(b"\0\x1a\r\n"))
    return content[: end + -end % unit]


def _decoded(content: bytes, encoding: str) -> io.TextIOWrapper:
    # A broken letter does no harm in an address. In a cell that we use, U+FFFD is refused.
    return io.TextIOWrapper(io.BytesIO(content), encoding, errors="replace")


def _best_separator(start: str, score: Score) -> tuple[str, int]:
    """With the score of the header that it brings out."""
    declared = _SEPARATOR_LINE.match(start)
    # A tab stands for a file of one column, so it is tried even if there is none.
    separators = [declared[1]] if declared else [s for s in _SEPARATORS if s in f"\t{start}"]
    fits = {separator: _fit(start, separator, score) for separator in separators}
    best = max(fits, key=fits.__getitem__)
    return best, fits[best][0]


def _fit(start: str, separator: str, score: Score) -> tuple[int, int]:
    """The best header's score and width. Without a header, 0 and how many rows are split."""
    rows = next(iter(_Rows(io.StringIO(start), separator)), [])[:HEAD_ROWS]
    best, width = max(((score(cells), len(cells)) for cells in rows), default=(0, 0))
    return (best, width) if best else (0, sum(len(cells) > 1 for cells in rows))


class _Rows:
    """Batches of rows. A quotation mark that encloses no whole cell is taken as a letter."""

    def __init__(self, text: io.TextIOBase, separator: str) -> None:
        self._text, self._separator = text, separator
        self._reader = partial(csv.reader, delimiter=separator, skipinitialspace=True, strict=True)
        self._lines = chain.from_iterable(self._blocks())
        self._read_ahead: deque[str] = deque()
        self._batch_characters = 0

    def __iter__(self) -> Iterator[list[Cells]]:
        while True:
            lines = [*self._read_ahead, *islice(self._lines, _BATCH_LINES)]
            if not lines:
                return
            self._read_ahead.clear()
            try:
                batch = list(self._reader(lines))
            except csv.Error:
                self._read_ahead.extend(lines)
                batch = [self._next_row() for _ in lines if self._read_ahead]
            self._batch_characters = 0
            yield batch

    def _blocks(self) -> Iterator[Iterable[str]]:
        # Counted here, before `csv` can turn one endless row into gigabytes of cells.
        text = self._text
        while block := text.read(_BLOCK_CHARACTERS) + text.readline(_MAX_BATCH_CHARACTERS):
            self._batch_characters += len(block)
            if self._batch_characters > _MAX_BATCH_CHARACTERS:
                raise refusal(
                    "rows_too_long",
                    Message("The rows are too long. Delete the columns that are not needed."),
                )
            yield io.StringIO(block)

    def _next_row(self) -> Cells:
        taken: list[str] = []

        def lines() -> Iterator[str]:
            while line := self._read_ahead.popleft() if self._read_ahead else next(self._lines, ""):
                taken.append(line)
                yield line

        try:
            return next(self._reader(lines()))
        except csv.Error:
            self._read_ahead.extendleft(reversed(taken[1:]))
            return self._split(taken[0].removesuffix("\n"))

    def _split(self, line: str) -> Cells:
        separator = re.escape(self._separator)
        cell = rf' *+(?:"((?:[^"]|"")*+)" *+|([^{separator}]*+)){separator}'
        found = re.findall(cell, line + self._separator)
        return [enclosed.replace('""', '"') or bare for enclosed, bare in found]
