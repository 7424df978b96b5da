"""Reads a laboratory's results for the items of a sample."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from itertools import islice

from . import words
from .columns import Column, identifier_column
from .identifiers import normalize_identifier
from .item_listing import open_item_listing
from .listing import Layout
from .problems import BadCell, refusal
from .sample_matching import SampleMatcher
from .verdicts import conforms, meanings

_MAX_ROWS_BEYOND_SAMPLE = 100_000


@dataclass(frozen=True)
class ResultList:
    results: dict[str, bool]  # Whether each item conforms, by its identifier in the sample.
    warnings: list[str]
    layout: Layout


def read_results(
    content: bytes,
    *,
    sample: Collection[str],
    lot_identifiers: Callable[[], Iterable[str]],
    column: str | int | None = None,
    result_column: str | int | None = None,
    conforming_value: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> ResultList:
    """The results in a file, for all or part of the sample. Raises UnreadableFile.

    `lot_identifiers` is called only if the file seems to have lost leading zeros.
    """
    columns = [
        identifier_column(column),
        Column("result", words.RESULT_HEADERS, "result_column", result_column),
    ]
    listing = open_item_listing(content, columns, sheet=sheet, encoding=encoding)
    findings = listing.findings
    most_rows = len(sample) + _MAX_ROWS_BEYOND_SAMPLE
    records = list(islice(listing, most_rows + 1))
    if len(records) > most_rows:
        raise refusal("too_many_rows", "The file has far more rows than the sample has items.")
    meaning_by_key = meanings((result for _, (_, result) in records), conforming_value, findings)
    matcher = SampleMatcher(
        (text for _, (text, _) in records),
        sample,
        lot_identifiers,
        encoding_is_guessed=listing.sheet.encoding_is_guessed,
    )

    results: dict[str, bool] = {}
    first_rows: dict[str, int] = {}
    for row, (text, result) in records:
        try:
            identifier = matcher.match(text)
            if (first_row := first_rows.setdefault(identifier, row)) != row:
                raise BadCell(
                    "duplicate_identifier",
                    f'"{identifier}" is the same meter as in row {first_row}. Keep one result.',
                )
            results[identifier] = conforms(result, meaning_by_key)
        except BadCell as bad:
            if bad.code == "not_in_sample" and not result:  # A pick list's unused spares.
                findings.warn("Skipped, as the item is not in the sample and has no result.", row)
            else:
                findings.problem(bad.code, str(bad), row)
            continue
        if identifier != normalize_identifier(text):
            findings.warn("Leading zeros were missing, and were restored from the lot.", row)
    findings.raise_problems()
    if not results:
        raise refusal("no_rows", "The file holds no results.")
    return ResultList(results, findings.warnings, listing.layout)
