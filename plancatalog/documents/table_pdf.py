"""A table as a PDF."""

from plancatalog.documents import pdf, printed_table, wording
from plancatalog.documents.pdf import text
from plancatalog.documents.printed_table import PrintedTable
from plancatalog.language import Message

# ReportLab lays out all that is left of a grid again for each page.
_ROWS_A_GRID = 1000


def table_pdf(table: PrintedTable) -> bytes:
    cells = list(table.cells())
    headings, widths = zip(*table.columns(), strict=True)
    story = [
        text(table.title, pdf.TITLE),
        text(table.promise, pdf.STRONG),
        pdf.facts(
            (label, text(value, pdf.CODE) if label == printed_table.DIGEST else value)
            for label, value in table.facts()
        ),
        text(printed_table.HOW_TO_READ, pdf.HEADING),
        *pdf.numbered(table.instructions()),
        text(Message("Plans"), pdf.ABOVE_LONG_GRID),
        *(
            pdf.grid(headings, cells[start : start + _ROWS_A_GRID], widths)
            for start in range(0, len(cells), _ROWS_A_GRID)
        ),
        text(printed_table.EXAMPLES, pdf.HEADING),
        *map(text, table.examples()),
        text(printed_table.SPARES, pdf.HEADING),
        text(table.about_spares()),
        text(printed_table.METHOD, pdf.HEADING),
        *pdf.numbered(wording.ASSUMPTIONS, pdf.SMALL),
        text(table.method, pdf.SMALL),
    ]
    footer = Message(
        "Digest {digest}…  {table}", digest=table.identity["digest"][:16], table=table.name
    )
    return pdf.render(story, title=table.name, footer=footer, banner=table.banner)
