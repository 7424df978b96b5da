"""Finds where a file's rows of items start, with a header or without."""

from collections.abc import Sequence
from functools import partial

from .columns import Column, header_score
from .formats import open_sheet
from .identifiers import is_prose, shape
from .listing import Listing
from .problems import Findings, refusal
from .sheets import Sheet, cell_text, is_blank


def open_item_listing(
    content: bytes, columns: Sequence[Column], *, sheet: str | None, encoding: str | None
) -> Listing:
    """The rows of a file with one item in each. The first of `columns` holds the identifier."""
    findings = Findings()
    score = partial(header_score, columns)
    opened = open_sheet(content, sheet=sheet, encoding=encoding, score=score, findings=findings)
    header = max(opened.head, key=score)
    header_row: int | None
    if score(header):
        indexes = [column.index_in(header) for column in columns]
        header_row = opened.head.index(header) + 1
    else:
        indexes = _indexes_without_header(opened, columns)
        header_row = _unknown_header_row(opened, indexes[0])
        if header_row:
            findings.warn("Taken as the header, though its words are not known.", header_row)
    if len(set(indexes)) < len(indexes):
        raise refusal("ambiguous_column", "Identifier and result need a column each.")
    if header_row:
        _check_lines_above(opened, header_row, indexes[0], findings)
    roles = {column.role: index for column, index in zip(columns, indexes, strict=True)}
    return Listing(opened, header_row, roles, findings)


def _indexes_without_header(sheet: Sheet, columns: Sequence[Column]) -> list[int]:
    filled = sorted({i for cells in sheet.head for i, cell in enumerate(cells) if cell.strip()})
    if len(filled) == len(columns) and all(column.choice is None for column in columns):
        first_row = next(cells for cells in sheet.head if not is_blank(cells))
        # Under an unknown header, a second column of "OK" may be about anything.
        if len(columns) == 1 or not is_prose(cell_text(first_row, filled[0])):
            return filled
    return [column.index_among(filled[-1] + 1) for column in columns]


def _unknown_header_row(sheet: Sheet, index: int) -> int | None:
    """The last filled row above the first identifier."""
    header_row = None
    for row, cells in enumerate(sheet.head, 1):
        text = cell_text(cells, index)
        if not is_prose(text):
            return header_row
        if text:
            header_row = row
    raise refusal(
        "column_not_found",
        f'No identifiers were found in column {index + 1}. Head their column "identifier".',
    )


def _check_lines_above(sheet: Sheet, header_row: int, index: int, findings: Findings) -> None:
    """Lines above the header are ignored, so none of them may be an item."""
    texts = [cell_text(cells, index) for cells in sheet.head]
    shapes = {shape(text) for text in texts[header_row:] if not is_prose(text)}
    for row, text in enumerate(texts[: header_row - 1], 1):
        if shape(text) not in shapes:
            continue
        # Beside a label it is likelier the lot's number or size.
        if any(cell.strip() and is_prose(cell) for cell in sheet.head[row - 1][:index]):
            findings.warn("Skipped, as it stands above the header.", row)
        else:
            findings.problem(
                "item_above_header",
                f"The row looks like an item, but stands above the header in row {header_row}. "
                "Move the header to the top, or delete the row.",
                row,
            )
