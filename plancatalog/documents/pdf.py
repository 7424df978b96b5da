"""The building blocks of our PDF documents. They take messages and values, never markup."""

import io
import threading
from collections.abc import Iterable, Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib import colors
from reportlab.lib.enums import TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    Flowable,
    HRFlowable,
    LongTable,
    Paragraph,
    Preformatted,
    SimpleDocTemplate,
    Table,
)

from plancatalog.language import Message, as_text

_REGULAR, _BOLD, _MONO = "DejaVuSans", "DejaVuSans-Bold", "DejaVuSansMono"
_MARGIN = 18 * mm
WIDTH = A4[0] - 2 * _MARGIN - 12  # A frame pads each side by 6 points.
VERBATIM_WIDTH = 64  # Characters: a hash or a server's seed fills one line.

BODY = ParagraphStyle("body", fontName=_REGULAR, fontSize=9, leading=12.5, spaceAfter=4)
STRONG = ParagraphStyle("strong", BODY, fontName=_BOLD)
_CLOSE, _CLOSE_STRONG = BODY.clone("close", spaceAfter=0), STRONG.clone("close", spaceAfter=0)
CODE = ParagraphStyle("code", BODY, fontName=_MONO, fontSize=8)
SMALL = ParagraphStyle("small", BODY, fontSize=7.5, leading=9.5, spaceAfter=0)
_SMALL_STRONG = ParagraphStyle("small_strong", SMALL, fontName=_BOLD)
_SMALL_STRONG_RIGHT = _SMALL_STRONG.clone("small_strong_right", alignment=TA_RIGHT)
TITLE = ParagraphStyle("title", STRONG, fontSize=16, leading=20, spaceAfter=8)
HEADING = ParagraphStyle(
    "heading", STRONG, fontSize=11, leading=14, spaceBefore=10, keepWithNext=True
)
# Kept with its grid, the heading would move a long one whole to the next page.
ABOVE_LONG_GRID = HEADING.clone("above_long_grid", keepWithNext=False)
NOTICE = ParagraphStyle(
    "notice", STRONG, borderWidth=1, borderColor=colors.black, borderPadding=6, fontSize=10
)
NOTICE.leading, NOTICE.spaceBefore, NOTICE.spaceAfter = 14, 10, 14

_RULE = colors.HexColor("#b0b0b0")
# A registered font keeps the state of the subset that is being embedded.
_rendering = threading.Lock()


def text(content: object, style: ParagraphStyle = BODY) -> Paragraph:
    return Paragraph(escape(_drawable(content)).replace(" %", "&nbsp;%"), style)


def numbered(sentences: Iterable[object], style: ParagraphStyle = BODY) -> list[Paragraph]:
    return [text(f"{number}. {line}", style) for number, line in enumerate(sentences, start=1)]


def verbatim(content: str) -> Preformatted:
    """Keeps every space, which a paragraph would not."""
    shown = _drawable(content)
    starts = range(0, len(shown), VERBATIM_WIDTH)
    return Preformatted("\n".join(shown[at : at + VERBATIM_WIDTH] for at in starts), CODE)


def facts(pairs: Iterable[tuple[object, object]]) -> Table:
    """Labelled values. Those that are empty are left out."""
    given = [(label, value) for label, value in pairs if value]
    rows = [
        [text(label, STRONG), value if isinstance(value, Flowable) else text(value)]
        for label, value in given
    ]
    left = max(WIDTH * 0.27, 6 + _longest_word((label for label, _ in given), STRONG))
    style = [
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LEFTPADDING", (0, 0), (-1, -1), 0),
        ("TOPPADDING", (0, 0), (-1, -1), 1),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 1),
    ]
    return Table(rows, [left, WIDTH - left], style=style, splitInRow=1)


def sender(name: str, address: str) -> list[Flowable]:
    lines = [text(line, _CLOSE) for line in address.splitlines()]
    rule = HRFlowable(width="100%", thickness=0.5, color=_RULE, spaceBefore=5, spaceAfter=10)
    return [text(name, _CLOSE_STRONG), *lines, rule]


def place_to_sign(*captions: object) -> Table:
    """Room to write, above a line for each caption."""
    cells = [cell for caption in captions for cell in (text(caption, SMALL), "")][:-1]
    gap = 6 * mm
    width = (WIDTH + gap) / len(captions) - gap
    lines = [("LINEABOVE", (at, 1), (at, 1), 0.5, colors.black) for at in range(0, len(cells), 2)]
    return Table(
        [[""] * len(cells), cells],
        ([width, gap] * len(captions))[:-1],
        [18 * mm, None],
        style=[*lines, ("LEFTPADDING", (0, 0), (-1, -1), 0), ("NOSPLIT", (0, 0), (-1, -1))],
    )


def grid(
    header: Sequence[object],
    rows: Iterable[Sequence[object]],
    shares: Sequence[float],
    *,
    numbers: Iterable[int] = (),
    room_to_write: float = 0,
) -> Table:
    """A table whose header repeats on each page. `shares` are the columns' relative widths.

    `numbers` are the indexes of the columns that are set flush right.
    """
    rows = list(rows)
    widths = _column_widths(header, rows, shares)
    numbers = set(numbers)
    titles = [
        _cell(title, width, _SMALL_STRONG_RIGHT if column in numbers else _SMALL_STRONG)
        for column, (title, width) in enumerate(zip(header, widths, strict=True))
    ]
    cells = [[_cell(cell, width) for cell, width in zip(row, widths, strict=True)] for row in rows]
    style: list[tuple[Any, ...]] = [
        ("FONT", (0, 0), (-1, -1), _REGULAR, SMALL.fontSize, SMALL.leading),
        ("FONT", (0, 0), (-1, 0), _BOLD, SMALL.fontSize, SMALL.leading),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LINEBELOW", (0, 0), (-1, -1), 0.25, _RULE),
        ("LINEBELOW", (0, 0), (-1, 0), 0.75, colors.black),
        ("TOPPADDING", (0, 0), (-1, -1), 1.5),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 1.5),
    ]
    style += [("ALIGN", (column, 0), (column, -1), "RIGHT") for column in numbers]
    if room_to_write:
        style += [
            ("TOPPADDING", (0, 1), (-1, -1), room_to_write),
            ("BOTTOMPADDING", (0, 1), (-1, -1), room_to_write),
            ("LINEBEFORE", (1, 1), (-1, -1), 0.25, _RULE),
        ]
    return LongTable([titles, *cells], widths, style=style, repeatRows=1, splitInRow=1)


def render(story: list[Flowable], *, title: object, footer: object, banner: str = "") -> bytes:
    """`footer` and `banner` stand on every page, which is numbered out of the total."""
    output = io.BytesIO()
    document = SimpleDocTemplate(
        output,
        pagesize=A4,
        title=as_text(title),
        author="plancatalog",
        leftMargin=_MARGIN,
        rightMargin=_MARGIN,
        topMargin=_MARGIN,
        bottomMargin=_MARGIN,
        initialFontName=_REGULAR,
    )

    # A long banner is set smaller before any of it is cut.
    size = next((n for n in (10, 9, 8) if _shortened(banner, _BOLD, n, WIDTH) == banner), 7)

    def decorate(canvas: Canvas, _: Any) -> None:
        canvas.setFont(_REGULAR, 7)
        canvas.drawString(_MARGIN + 6, 11 * mm, _shortened(footer, _REGULAR, 7, WIDTH - 70))
        canvas.doForm(f"page_number_{canvas.getPageNumber()}")
        canvas.setFont(_BOLD, size)
        canvas.drawCentredString(A4[0] / 2, A4[1] - 13 * mm, _shortened(banner, _BOLD, size, WIDTH))

    with _rendering:
        document.build(story, decorate, decorate, canvasmaker=_CountingCanvas)
    return output.getvalue()


class _CountingCanvas(Canvas):  # type: ignore[misc]
    """Each page refers to its number, which is drawn once the count of pages is known."""

    def save(self) -> None:
        pages = self.getPageNumber() - 1
        for page in range(1, pages + 1):
            self.beginForm(f"page_number_{page}")
            self.setFont(_REGULAR, 7)
            number = Message("Page {page} of {pages}", page=page, pages=pages)
            self.drawRightString(A4[0] - _MARGIN - 6, 11 * mm, str(number))
            self.endForm()
        super().save()


def _column_widths(
    header: Sequence[object], rows: Iterable[Sequence[object]], shares: Sequence[float]
) -> list[float]:
    """A column that is too narrow for its longest word takes room from those that have some."""
    planned = [WIDTH * share / sum(shares) for share in shares]
    needed = [
        12 + max(_longest_word([title], _SMALL_STRONG), _longest_word(cells, SMALL))
        for title, *cells in zip(header, *rows, strict=True)
    ]
    surplus = [width - least for width, least in zip(planned, needed, strict=True)]
    lacking, spare = -sum(min(each, 0) for each in surplus), sum(max(each, 0) for each in surplus)
    if not 0 < lacking <= spare:
        return planned
    kept = 1 - lacking / spare
    return [least + max(each, 0) * kept for least, each in zip(needed, surplus, strict=True)]


def _longest_word(cells: Iterable[object], style: ParagraphStyle) -> float:
    words = {word for cell in cells for word in _drawable(cell).split()}
    widths = (pdfmetrics.stringWidth(word, style.fontName, style.fontSize) for word in words)
    return float(max(widths, default=0)) + 0.1  # Rounding must not split the word after all.


def _cell(content: object, width: float, style: ParagraphStyle = SMALL) -> str | Paragraph:
    """Plain strings are laid out many times faster, so only long text becomes a paragraph."""
    shown = _drawable(content)
    fits = pdfmetrics.stringWidth(shown, style.fontName, style.fontSize) <= width - 12
    return shown if fits else text(content, style)


def _shortened(content: object, font: str, size: float, width: float) -> str:
    shown = _drawable(content)
    while pdfmetrics.stringWidth(shown, font, size) > width:
        shown = shown[:-2] + "…"
    return shown


def _drawable(content: object) -> str:
    """A character that the font lacks is spelt out, since a blank box would lose it."""
    glyphs = _glyphs()
    return "".join(
        " " if c in "\r\n\t" else c if ord(c) in glyphs else f"[U+{ord(c):04X}]"
        for c in as_text(content)
    )


@cache
def _glyphs() -> frozenset[int]:
    """Registers the fonts. PDF's own lack Polish letters; Matplotlib ships DejaVu."""
    package = find_spec("matplotlib")
    assert package is not None
    folder = Path(str(package.origin)).parent / "mpl-data" / "fonts" / "ttf"
    fonts = [TTFont(name, folder / f"{name}.ttf") for name in (_REGULAR, _BOLD, _MONO)]
    for font in fonts:
        pdfmetrics.registerFont(font)
    return frozenset.intersection(*(frozenset(font.face.charToGlyph) for font in fonts))
