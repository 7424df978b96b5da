from plancatalog.documents import wording
from plancatalog.documents.pdf import (
    ABOVE_LONG_GRID,
    CODE,
    HEADING,
    SMALL,
    STRONG,
    TITLE,
    facts,
    grid,
    render,
    text,
)
from plancatalog.documents.printed_table import COLUMNS, HOW_TO_READ, SPARES, PrintedTable

# ReportLab lays out all that is left of a grid again for each page.
_ROWS_A_GRID = 1000


def table_pdf(table: PrintedTable) -> bytes:
    cells = list(table.cells())
    story = [
        text(f"Sampling plans: {table.name}", TITLE),
        text(table.promise, STRONG),
        facts(
            (label, text(value, CODE) if label == "Digest" else value)
            for label, value in table.facts()
        ),
        text("How to read the plans", HEADING),
        *(text(f"{n}. {line}") for n, line in enumerate(HOW_TO_READ, start=1)),
        text("Plans", ABOVE_LONG_GRID),
        *(
            grid(COLUMNS, cells[start : start + _ROWS_A_GRID], (2, 2, 2, 2.2, 3))
            for start in range(0, len(cells), _ROWS_A_GRID)
        ),
        text("Worked examples", HEADING),
        *map(text, table.examples()),
        text("How spares count", HEADING),
        text(f"{SPARES} {table.spares_example()}"),
        text("Method and assumptions", HEADING),
        *(text(f"{n}. {line}", SMALL) for n, line in enumerate(wording.ASSUMPTIONS, start=1)),
        text(wording.METHOD, SMALL),
    ]
    footer = f"Digest {table.record['digest'][:16]}…  {table.name}"
    return render(story, title=table.name, footer=footer, banner=table.banner)
