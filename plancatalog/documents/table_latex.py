"""A table as a whole LaTeX document, for a gazette or a paper. It needs only LaTeX's base."""

from collections.abc import Iterable, Iterator

from plancatalog.documents import printed_table, wording
from plancatalog.documents.printed_table import PrintedTable
from plancatalog.language import Message, as_text

_ESCAPES = {character: f"\\{character}" for character in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "[": "{[}",  # After \item or \\, a bare bracket would open an option.
}
_LATIN = set(map(chr, range(0xC0, 0x17F))) - set("ĦħĸĿŀŉŦŧ")
_TYPESETTABLE = set(map(chr, range(0x20, 0x7F))) | _LATIN | set("§°–—“”„‘’…")
_HEADINGS_IN_ONE_LINE = 60  # Characters.


def table_latex(table: PrintedTable) -> bytes:
    return "".join(f"{line}\n" for line in _lines(table)).encode()


def _lines(table: PrintedTable) -> Iterator[str]:
    yield r"\documentclass[a4paper]{article}"
    yield r"\usepackage[T1]{fontenc}"
    yield r"\usepackage{longtable}"
    yield r"\setlength{\textwidth}{160mm}\setlength{\oddsidemargin}{0mm}"
    yield r"\setlength{\headheight}{24pt}"  # A status with warnings takes two lines.
    yield r"\pagestyle{myheadings}"
    status = rf"\raggedright\upshape\small\bfseries {_escaped(table.status)}"
    yield rf"\markright{{\protect\parbox[b]{{150mm}}{{\protect{status}}}}}"
    yield r"\begin{document}"
    yield r"\raggedright"
    yield rf"\section*{{{_escaped(table.title)}}}"
    yield _escaped(table.promise)
    yield r"\begin{description}"
    for label, value in table.facts():
        is_digest = label == printed_table.DIGEST
        shown = rf"{{\footnotesize\ttfamily {value}}}" if is_digest else _escaped(value)
        yield rf"\item[{_escaped(label)}] {shown}"
    yield r"\end{description}"
    yield from _numbered(printed_table.HOW_TO_READ, table.instructions())
    headings = [column.heading for column in table.columns()]
    if table.has_stages:  # Or the columns would be wider than the text.
        yield r"\begingroup\footnotesize\setlength{\tabcolsep}{3pt}"
    yield rf"\begin{{longtable}}{{rrl{'r' * (len(headings) - 3)}}}"
    yield rf"{_heading_row(headings)} \hline \endhead"
    yield from map(_row, table.cells())
    yield r"\end{longtable}"
    if table.has_stages:
        yield r"\endgroup"
    yield _heading(printed_table.EXAMPLES)
    yield from (rf"{_escaped(example)} \par" for example in table.examples())
    yield _heading(printed_table.SPARES)
    yield _escaped(table.about_spares())
    yield from _numbered(printed_table.METHOD, wording.ASSUMPTIONS)
    yield _escaped(table.method)
    yield r"\end{document}"


def _heading(heading: Message) -> str:
    return rf"\subsection*{{{_escaped(heading)}}}"


def _numbered(heading: Message, sentences: Iterable[Message]) -> Iterator[str]:
    yield _heading(heading)
    yield r"\begin{enumerate}"
    yield from (rf"\item {_escaped(sentence)}" for sentence in sentences)
    yield r"\end{enumerate}"


def _heading_row(headings: list[Message]) -> str:
    """Each takes two lines, if together they are too long for one."""
    texts = list(map(_escaped, headings))
    if sum(map(len, texts)) > _HEADINGS_IN_ONE_LINE:
        halves = (r" \\ ".join(text.rsplit(" ", 1)) for text in texts)
        texts = [rf"\shortstack{{{each}}}" for each in halves]
    return " & ".join(texts) + r" \\"


def _row(cells: Iterable[object]) -> str:
    return " & ".join(map(_escaped, cells)) + r" \\"


def _escaped(value: object) -> str:
    """A character that pdfLaTeX would stop at is spelt out, as in our PDFs."""
    return "".join(
        _ESCAPES.get(c, c) if c in _TYPESETTABLE else f"{{[}}U+{ord(c):04X}]"
        for c in as_text(value)
    )
