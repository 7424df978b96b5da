"""How a file was read, for a person to check before anything is stored."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from .header import Header
from .problems import Remarks, Skipped, printable
from .shapes import Shape

_ENDS_SHOWN = 5


@dataclass(frozen=True)
class Layout:
    """Where the data was found. Rows and columns count from 1."""

    format: str
    encoding: str | None
    separator: str | None
    sheet: str | None
    header_row: int | None
    columns: dict[str, int]


@dataclass(frozen=True)
class UsedColumn:
    role: str
    position: int
    header: str | None


@dataclass(frozen=True)
class Summary:
    """It holds nothing from the columns that were not used."""

    layout: Layout
    header_rows: list[int]
    columns: list[UsedColumn]
    count: int
    shapes: list[Shape]
    first: list[str]
    last: list[str]
    skipped: list[Skipped]
    nonconforming: int | None = None


def summarize(
    header: Header,
    columns: Iterable[tuple[str, int]],
    entries: Sequence[str],
    remarks: Remarks,
    *,
    shapes: Iterable[Shape] = (),
    nonconforming: int | None = None,
) -> Summary:
    """`columns` are the roles with their indexes, and `entries` what was read, in order."""
    sheet = header.sheet
    used = [UsedColumn(role, i + 1, printable(header.text(i)) or None) for role, i in columns]
    positions: dict[str, int] = {}
    for column in used:
        positions.setdefault(column.role, column.position)
    has_columns = len(header.cells or header.first_data[0]) > 1
    return Summary(
        layout=Layout(
            format=sheet.format,
            encoding=sheet.encoding,
            separator=sheet.separator if has_columns else None,
            sheet=sheet.name,
            header_row=header.rows[0] if header.rows else None,
            columns=positions,
        ),
        header_rows=list(header.rows),
        columns=used,
        count=len(entries),
        shapes=list(shapes),
        first=list(entries[:_ENDS_SHOWN]),
        last=list(entries[-_ENDS_SHOWN:]),
        skipped=remarks.skipped,
        nonconforming=nonconforming,
    )
