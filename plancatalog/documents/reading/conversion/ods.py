"""How the cells of an ODS sheet look."""

import re
import zipfile
from collections.abc import Iterator

from lxml import etree

from .appearance import HIDDEN, MAX_COLUMNS, PLAIN, UNCALCULATED, Look, Runs, Style
from .xml import forget

_OFFICE, _TABLE, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "style", "datastyle")
)
_ROW, _COLUMN = f"{_TABLE}table-row", f"{_TABLE}table-column"
_BLOCK_BYTES = 2**20


class OdsLooks:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._definitions: dict[str | None, etree._Element] = {}
        self._formats: dict[str | None, str] = {}
        for part in ("styles.xml", "content.xml"):
            if part in archive.namelist():
                self._read_definitions(part)
        self._styles = {name: self._style(name, PLAIN) for name in self._definitions}
        self._is_plain = not self._may_be_special()

    def __call__(self, name: str) -> Iterator[Look]:
        if self._is_plain:
            return
        row = 0
        column_styles: list[str | None] = []
        content = self._archive.open("content.xml")
        for _, element in etree.iterparse(content, tag=(_ROW, _COLUMN), resolve_entities=False):
            if next(element.iterancestors(f"{_TABLE}table")).get(f"{_TABLE}name") == name:
                if element.tag == _COLUMN:
                    default = element.get(f"{_TABLE}default-cell-style-name")
                    column_styles += [default] * min(_count(element, "columns"), MAX_COLUMNS)
                else:
                    repeats = _count(element, "rows")
                    if looks := list(self._looks(element, column_styles)):
                        for number in range(row, row + repeats):
                            yield from (look._replace(row=number) for look in looks)
                    row += repeats
            forget(element)

    def _looks(self, row: etree._Element, column_styles: list[str | None]) -> Iterator[Look]:
        column, is_filled = 0, False
        for cell in row.iterchildren("{*}table-cell", "{*}covered-table-cell"):
            repeats = _count(cell, "columns")
            if len(cell) or cell.get(f"{_TABLE}formula") or cell.get(f"{_OFFICE}value-type"):
                is_filled = True
                name = cell.get(f"{_TABLE}style-name") or row.get(
                    f"{_TABLE}default-cell-style-name"
                )
                for each in range(column, min(column + repeats, MAX_COLUMNS)):
                    default = column_styles[each] if each < len(column_styles) else None
                    look = self._look(cell, each, self._styles.get(name or default, PLAIN))
                    if look != Look(0, each):
                        yield look
            column += repeats
        if is_filled and row.get(f"{_TABLE}visibility", "visible") != "visible":
            yield Look(0, 0, mark=HIDDEN)

    def _look(self, cell: etree._Element, column: int, style: Style) -> Look:
        runs: Runs | None = None
        shown = cell.findall("{*}p")
        if cell.find("{*}p/{*}span") is not None:
            runs = [run for paragraph in shown for run in self._runs(paragraph, style)]
        elif "error" in cell.values():
            runs = [("#N/A", PLAIN)]
        # A program that calculates also writes the text that it shows.
        mark = UNCALCULATED if cell.get(f"{_TABLE}formula") and not shown else ""
        span = (_count(cell, "rows", "spanned"), _count(cell, "columns", "spanned"))
        return Look(0, column, style if style.matters else PLAIN, runs, mark, span)

    def _runs(self, element: etree._Element, style: Style) -> Iterator[tuple[str, Style]]:
        yield element.text or "", style
        for child in element:
            names = [value for key, value in child.items() if str(key).endswith("}style-name")]
            yield from self._runs(child, self._style(str(names[0]), style) if names else style)
            yield child.tail or "", style

    def _read_definitions(self, part: str) -> None:
        style, percent = f"{_STYLE}style", f"{_NUMBER}percentage-style"
        tags = (style, percent, f"{_NUMBER}number-style", _ROW)
        content = self._archive.open(part)
        for _, element in etree.iterparse(content, tag=tags, resolve_entities=False):
            name = element.get(f"{_STYLE}name")
            if element.tag == _ROW:  # The definitions stand before the data.
                return
            if element.tag == style:
                self._definitions[name] = element
            elif element.tag == percent:
                self._formats[name] = "0%"
            else:
                self._formats[name] = "".join(map(_format_part, element))

    def _style(self, name: str | None, style: Style, depth: int = 0) -> Style:
        if (definition := self._definitions.get(name)) is None or depth > 20:
            return style
        if parent := definition.get(f"{_STYLE}parent-style-name"):
            style = self._style(parent, style, depth + 1)
        if number_format := self._formats.get(definition.get(f"{_STYLE}data-style-name", "")):
            style = style._replace(number_format=number_format)
        for font in definition.iterfind(f"{_STYLE}text-properties"):
            if line := font.get(f"{_STYLE}text-line-through-style"):
                style = style._replace(struck=line != "none")
            if position := font.get(f"{_STYLE}text-position"):
                style = style._replace(raised=bool(re.match(r"super|[1-9]", position)))
        return style

    def _may_be_special(self) -> bool:
        signs = [b"visibility=", b":formula=", b"-spanned="]
        signs += [
            f"style-name={quote}{name}{quote}".encode()
            for name, style in self._styles.items()
            for quote in "\"'"
            if style.matters
        ]
        content, block = self._archive.open("content.xml"), b""
        while more := content.read(_BLOCK_BYTES):
            block = block[-1000:] + more
            if any(sign in block for sign in signs):
                return True
        return False


def _count(element: etree._Element, what: str, how: str = "repeated") -> int:
    return int(element.get(f"{_TABLE}number-{what}-{how}", 1))


def _format_part(part: etree._Element) -> str:
    """A piece of a number style, in Excel's notation."""
    if part.tag == f"{_NUMBER}text":
        return f'"{part.text or ""}"'
    if part.tag != f"{_NUMBER}number":
        return ""
    places = list("0" * min(int(part.get(f"{_NUMBER}min-integer-digits", 1)), 64) or "#")
    for text in part.iterfind(f"{_NUMBER}embedded-text"):
        position = min(int(text.get(f"{_NUMBER}position", 0)), 64)
        places = ["#"] * (position + 1 - len(places)) + places
        places[-position - 1] += f'"{text.text or ""}"'
    has_decimals = int(part.get(f"{_NUMBER}decimal-places", 0)) > 0
    is_grouped = part.get(f"{_NUMBER}grouping") == "true"
    return "".join(places) + (".0" if has_decimals or is_grouped else "")
