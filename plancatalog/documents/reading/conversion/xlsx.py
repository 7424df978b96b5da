"""How the cells of an XLSX sheet look.

Parsing every cell a second time would take longer than reading the values. So the XML is searched
in blocks, and only a block with a sign of something special is parsed.
"""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache

from lxml import etree

from .appearance import HIDDEN, MAYBE_STALE, PERCENT_FORMATS, PLAIN, UNCALCULATED, Look, Runs, Style
from .package import Package
from .xml import Block, blocks, parsed

_ROWS_ALWAYS_SEEN = 1000
_MAX_SIGNS = 20  # With more, searching is no faster than parsing.
_OFF = ("0", "false")
_ON = ("1", "true")


class XlsxLooks:
    def __init__(self, package: Package, skimmed: dict[str, list[int]] | None) -> None:
        """If `skimmed` is given, it receives each sheet's columns that were not followed."""
        self._package, self._skimmed = package, skimmed
        workbook = parsed(package.open(package.workbook).read())
        self._paths = {
            sheet.get("name"): package.parts[str(value)][1]
            for sheet in workbook.iterfind("{*}sheets/{*}sheet")
            for key, value in sheet.items()
            if str(key).endswith("}id") and value in package.parts
        }
        # Libraries cannot calculate. They store 0, and ask the spreadsheet program to do it.
        settings = workbook.find("{*}calcPr")
        self._awaits_calculation = (
            settings is None
            or settings.get("fullCalcOnLoad") in _ON
            or settings.get("calcMode") == "manual"
        )
        self._styles = _styles(package.open(package.path_of("styles")).read())
        self._rich_texts = _rich_texts(package)

    def __call__(self, name: str) -> Iterator[Look]:
        row = -1
        busy: Counter[str] = Counter()  # How many cells are special, by the column's letters.
        skimmed_cells = None
        for block in blocks(self._package.open(self._paths[name]), b"row"):
            if self._skimmed is not None and row >= _ROWS_ALWAYS_SEEN and name not in self._skimmed:
                letters = [each for each, count in busy.items() if each and 4 * count > row]
                self._skimmed[name] = list(map(_column_of_letters, letters))
                pattern = (
                    rb'<c r="(?:%b)\d+"[^>]*+(?:(?<=/)>|>.*?</c>)' % "|".join(letters).encode()
                )
                skimmed_cells = re.compile(pattern, re.DOTALL) if letters else None
            if skimmed_cells:
                block.xml = skimmed_cells.sub(b"", block.xml)
            if not self._may_be_special(block):
                row = block.last_row_number(row)
                continue
            tree = block.parsed()
            special: dict[etree._Element | None, list[etree._Element]] = {}
            for cell in self._special_cells(tree):
                special.setdefault(cell.getparent(), []).append(cell)
                busy[cell.get("r", "").rstrip("0123456789")] += 1
            for element in tree:
                row = int(element.get("r") or row + 2) - 1
                if element.get("hidden") in _ON or element.get("ht") == "0":
                    yield Look(row, 0, mark=HIDDEN)
                for cell in special.get(element, ()):
                    yield self._look(row, cell)

    def _may_be_special(self, block: Block) -> bool:
        xml, prefix = block.xml, block.prefix
        styles = "|".join(self._styles).encode()
        formula = b"<" + prefix + b"f"
        signs = [rb"""hidden=["'][1t]""", rb"""ht=["']0["']""", rb"""t=["']e["']"""]
        if styles:
            signs.append(rb"""s=["'](?:%b)["']""" % styles)
        if self._rich_texts:
            signs.append(rb"v>(?:%b)<" % "|".join(self._rich_texts).encode())
        if formula in xml:
            if self._awaits_calculation:
                return True
            signs.append(formula + rb"\b(?:[^>]*/>|[^>]*>[^<]*+<[^>]*>)\s*+(?!<[\w:]*v>[^<])")
        return bool(
            len(self._rich_texts) > _MAX_SIGNS
            or "0" in self._styles
            or b"strike" in xml
            or b"superscript" in xml
            or any(re.search(sign, xml) for sign in signs)
        )

    def _special_cells(self, tree: etree._Element) -> list[etree._Element]:
        tests = ["@t='e'", "x:f", "x:is/x:r", *(f"@s='{style}'" for style in self._styles)]
        tests += [f"x:v='{number}'" for number in self._rich_texts]
        if "0" in self._styles or len(tests) > _MAX_SIGNS:
            return list(tree.iter("{*}c"))
        namespace = etree.QName(tree).namespace or ""
        cells: list[etree._Element] = tree.xpath(
            f"*/*[{' or '.join(tests)}]", namespaces={"x": namespace}
        )
        return cells

    def _look(self, row: int, cell: etree._Element) -> Look:
        style, kind = self._styles.get(cell.get("s", "0"), PLAIN), cell.get("t")
        parts = {part.tag.rpartition("}")[2]: part for part in cell if isinstance(part.tag, str)}
        value = (parts["v"].text or "") if "v" in parts else None
        runs, mark = None, ""
        if kind == "e":
            runs = [(value or "#N/A", PLAIN)]
        elif kind == "s" and value in self._rich_texts:
            runs = _runs(self._rich_texts[value], style)
        elif "is" in parts:
            runs = _runs(parts["is"], style) or None
        elif "f" in parts:
            if self._awaits_calculation:
                mark = UNCALCULATED if value in (None, "", "0", "0.0") else MAYBE_STALE
            elif value is None or (value == "" and kind != "str"):
                mark = UNCALCULATED
        return Look(row, _column(cell), style, runs, mark)


def _styles(xml: bytes) -> dict[str, Style]:
    """The styles that change what a cell says, by their number."""
    if not xml:
        return {}
    tree = parsed(xml)
    fonts = dict(enumerate(map(_font, tree.iterfind("{*}fonts/{*}font"))))
    formats: dict[str | None, str] = {str(key): code for key, code in PERCENT_FORMATS.items()}
    formats |= {
        each.get("numFmtId"): each.get("formatCode", "")
        for each in tree.iterfind("{*}numFmts/{*}numFmt")
    }
    styles = (
        fonts.get(int(each.get("fontId", 0)), PLAIN)._replace(
            number_format=formats.get(each.get("numFmtId"), "")
        )
        for each in tree.iterfind("{*}cellXfs/{*}xf")
    )
    return {str(number): style for number, style in enumerate(styles) if style.matters}


def _font(font: etree._Element) -> Style:
    strike, position = font.find("{*}strike"), font.find("{*}vertAlign")
    return Style(
        struck=strike is not None and strike.get("val") not in _OFF,
        raised=position is not None and position.get("val") == "superscript",
    )


def _rich_texts(package: Package) -> dict[str, etree._Element]:
    """The shared strings of which a part is struck out or raised, by their number."""
    found, count = {}, 0
    for block in blocks(package.open(package.path_of("sharedStrings")), b"si"):
        if b"strike" in block.xml or b"superscript" in block.xml:
            for number, text in enumerate(block.parsed().iterfind("{*}si"), count):
                if any(style != PLAIN for _, style in _runs(text, PLAIN)):
                    found[str(number)] = parsed(etree.tostring(text))  # Lets the block go.
        count += block.count(b"si")
    return found


def _runs(text: etree._Element, cell_style: Style) -> Runs:
    return [
        (
            run.findtext("{*}t", ""),
            cell_style if (font := run.find("{*}rPr")) is None else _font(font),
        )
        for run in text.iterfind("{*}r")
    ]


def _column(cell: etree._Element) -> int:
    if reference := cell.get("r"):
        return _column_of_letters(reference.rstrip("0123456789"))
    before = cell.getprevious()
    return 0 if before is None else _column(before) + 1


@cache
def _column_of_letters(letters: str) -> int:
    number = 0
    for letter in letters.upper()[:3]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
