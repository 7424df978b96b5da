"""Opens CSV and TXT files."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice

from .character_sets import WESTERN_WINDOWS, evident_encoding
from .limits import MIB
from .problems import refusal
from .sheets import HEAD_ROWS, Cells, Sheet

# In order of preference: a comma is the likeliest to be part of a value.
_SEPARATORS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=([^\w\s"]|\t)', re.IGNORECASE)
_BATCH_ROWS = 250
_MAX_BATCH_CHARACTERS = 4 * MIB
_BLOCK_CHARACTERS = 2**16


def open_delimited(content: bytes, encoding: str | None, score: Callable[[Cells], int]) -> Sheet:
    """The file as one sheet, split by the separator that best brings out a header."""
    evident = evident_encoding(content, encoding)
    encoding = evident or WESTERN_WINDOWS
    separator = _separator(_decoded(content, encoding).read(_BLOCK_CHARACTERS), score)
    return Sheet(
        format="csv",
        batches=partial(_batches, content, encoding, separator),
        encoding=encoding,
        encoding_is_guessed=evident is None,
        separator=separator,
    )


def _decoded(content: bytes, encoding: str) -> io.TextIOWrapper:
    # A broken letter does no harm in an address. In a cell that we use, U+FFFD is refused.
    return io.TextIOWrapper(io.BytesIO(content), encoding, errors="replace")


def _separator(start: str, score: Callable[[Cells], int]) -> str:
    if declared := _SEPARATOR_LINE.match(start):
        return declared[1]

    def fit(separator: str) -> tuple[int, int]:
        reader = csv.reader(io.StringIO(start), delimiter=separator, skipinitialspace=True)
        rows = list(islice(reader, HEAD_ROWS))
        header = max(rows, key=score, default=[])
        if best := score(header):
            return best, len(header)
        return 0, sum(len(cells) > 1 for cells in rows)

    return max(_SEPARATORS, key=fit)


def _batches(content: bytes, encoding: str, separator: str) -> Iterator[list[Cells]]:
    text = _decoded(content, encoding)
    rows_read = batch_characters = 0

    def blocks() -> Iterator[io.StringIO]:
        # Counted here, before `csv` can turn one endless row into gigabytes of cells.
        nonlocal batch_characters
        while block := text.read(_BLOCK_CHARACTERS) + text.readline(_MAX_BATCH_CHARACTERS):
            batch_characters += len(block)
            if batch_characters > _MAX_BATCH_CHARACTERS:
                raise refusal(
                    "rows_too_long",
                    "The rows are too long. Delete the columns that are not needed.",
                )
            yield io.StringIO(block)

    lines = chain.from_iterable(blocks())
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    while True:
        batch: list[Cells] = []
        try:
            batch.extend(islice(reader, _BATCH_ROWS))
        except csv.Error:
            raise refusal(
                "malformed_csv",
                "A quotation mark is out of place or never closed, or a cell is far too long. "
                "Mend the row, or save the file as XLSX.",
                rows_read + len(batch) + 1,
            ) from None
        if not batch:
            return
        rows_read += len(batch)
        batch_characters = 0
        yield batch
