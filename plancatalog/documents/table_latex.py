"""A table as a whole LaTeX document, for a gazette or a paper. It needs only LaTeX's base."""

from collections.abc import Iterable, Iterator

from plancatalog.documents import wording
from plancatalog.documents.printed_table import COLUMNS, HOW_TO_READ, SPARES, PrintedTable

_ESCAPES = {character: f"\\{character}" for character in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "[": "{[}",  # After \item or \\, a bare bracket would open an option.
}
_LATIN = set(map(chr, range(0xC0, 0x17F))) - set("ĦħĸĿŀŉŦŧ")
_TYPESETTABLE = set(map(chr, range(0x20, 0x7F))) | _LATIN | set("§°–—“”„‘’…")


def table_latex(table: PrintedTable) -> bytes:
    return "".join(f"{line}\n" for line in _lines(table)).encode()


def _lines(table: PrintedTable) -> Iterator[str]:
    yield r"\documentclass[a4paper]{article}"
    yield r"\usepackage[T1]{fontenc}"
    yield r"\usepackage{longtable}"
    yield r"\pagestyle{myheadings}"
    yield rf"\markright{{\upshape\small\bfseries {_escaped(table.status)}}}"
    yield r"\begin{document}"
    yield r"\raggedright"
    yield rf"\section*{{Sampling plans: {_escaped(table.name)}}}"
    yield _escaped(table.promise)
    yield r"\begin{description}"
    for label, value in table.facts():
        shown = rf"{{\footnotesize\ttfamily {value}}}" if label == "Digest" else _escaped(value)
        yield rf"\item[{label}] {shown}"
    yield r"\end{description}"
    yield from _numbered("How to read the plans", HOW_TO_READ)
    yield r"\begin{longtable}{rrlrr}"
    yield rf"{_row(COLUMNS)} \hline \endhead"
    yield from map(_row, table.cells())
    yield r"\end{longtable}"
    yield r"\subsection*{Worked examples}"
    yield from (rf"{_escaped(example)} \par" for example in table.examples())
    yield r"\subsection*{How spares count}"
    yield _escaped(f"{SPARES} {table.spares_example()}")
    yield from _numbered("Method and assumptions", list(map(str, wording.ASSUMPTIONS)))
    yield _escaped(str(wording.METHOD))
    yield r"\end{document}"


def _numbered(heading: str, sentences: Iterable[str]) -> Iterator[str]:
    yield rf"\subsection*{{{heading}}}"
    yield r"\begin{enumerate}"
    yield from (rf"\item {_escaped(sentence)}" for sentence in sentences)
    yield r"\end{enumerate}"


def _row(cells: Iterable[str]) -> str:
    return " & ".join(map(_escaped, cells)) + r" \\"


def _escaped(text: str) -> str:
    """A character that pdfLaTeX would stop at is spelt out, as in our PDFs."""
    return "".join(
        _ESCAPES.get(c, c) if c in _TYPESETTABLE else f"{{[}}U+{ord(c):04X}]" for c in text
    )
