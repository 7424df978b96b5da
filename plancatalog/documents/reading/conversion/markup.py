"""Reads the HTML and SpreadsheetML that many systems save under the name ".xls"."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from .appearance import HIDDEN, MAX_COLUMNS, PLAIN, UNCALCULATED, Look, Refused, Style
from .xml import forget

_SPREADSHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_CLASS_RULE = re.compile(r"\.([\w-]+)[^{}]{0,200}\{([^{}]*)\}")
_NOT_SHOWN = re.compile(r"display:\s*none|visibility:\s*(?:hidden|collapse)", re.IGNORECASE)


@dataclass
class Grid:
    name: str | None
    is_hidden: bool = False
    rows: list[list[Any]] = field(default_factory=list)
    looks: list[Look] = field(default_factory=list)

    def put(self, value: Any, look: Look) -> None:
        if look.column >= MAX_COLUMNS:
            raise Refused("workbook_too_large")
        self.rows[-1] += [""] * (look.column - len(self.rows[-1])) + [value]
        if look != Look(look.row, look.column):
            self.looks.append(look)


def html_grid(page: bytes) -> Grid:
    """All tables of a page in UTF-8 as one sheet, since reports start one for each printed page."""
    tags = re.findall(rb"</table|<tr\b", page[-(2**20) :], re.IGNORECASE)
    if tags and tags[-1].lower() != b"</table":
        raise Refused("unreadable_workbook")  # It was cut off.
    grid = Grid(None)
    classes: dict[str, str] = {}
    covered_until: dict[int, int] = {}  # The row, by the column.
    for _, element in etree.iterparse(
        io.BytesIO(page), tag=("tr", "style"), html=True, encoding="utf-8", huge_tree=True
    ):
        if element.tag == "style":
            classes |= _CLASS_RULE.findall(element.text or "")
            continue
        row, column = len(grid.rows), 0
        grid.rows.append([])
        around = [element, *element.iterancestors("tbody", "table")]
        if any("hidden" in e.attrib or _NOT_SHOWN.search(_css(e, classes)) for e in around):
            grid.looks.append(Look(row, 0, mark=HIDDEN))
        row_style = _styled(element, PLAIN, classes)
        for cell in element.iterchildren("td", "th"):
            while covered_until.get(column, 0) > row:
                column += 1
            span = (_span(cell.get("rowspan")), _span(cell.get("colspan")))
            _put_text(grid, cell, Look(row, column, row_style, span=span), classes)
            if span[0] > 1:
                covered_until |= dict.fromkeys(range(column, column + span[1]), row + span[0])
            column += span[1]
        forget(element)
    if not grid.rows:
        raise Refused("unsupported_format")
    return grid


def spreadsheetml_grids(content: bytes) -> list[Grid]:
    grids: list[Grid] = []
    styles: dict[str | None, Style] = {}
    column_styles: dict[int, str | None] = {}
    last_column = 0
    tags = [_SPREADSHEET + tag for tag in ("Style", "Worksheet", "Column", "Row")]
    for event, element in etree.iterparse(
        io.BytesIO(content.lstrip()),
        events=("start", "end"),
        tag=[*tags, "{*}Visible"],
        resolve_entities=False,
    ):
        match event, etree.QName(element).localname:
            case "end", "Style":
                parent = styles.get(_get(element, "Parent"), PLAIN)
                styles[_get(element, "ID")] = _spreadsheetml_style(element, parent)
            case "start", "Worksheet":
                grids.append(Grid(_get(element, "Name")))
                column_styles, last_column = {}, 0
            case "end", "Visible":
                grids[-1].is_hidden = "Hidden" in (element.text or "")
            case "end", "Column":
                first = int(_get(element, "Index") or last_column + 1)
                last_column = first + int(_get(element, "Span") or 0)
                column_styles |= dict.fromkeys(
                    range(first - 1, last_column), _get(element, "StyleID")
                )
            case "end", "Row":
                _put_row(grids[-1], element, styles, column_styles)
                forget(element)
    if not grids:
        raise Refused("unsupported_format")
    return grids


def _put_row(
    grid: Grid,
    element: etree._Element,
    styles: dict[str | None, Style],
    column_styles: dict[int, str | None],
) -> None:
    row = max(int(_get(element, "Index") or 0) - 1, len(grid.rows))
    grid.rows += [[] for _ in range(row + 1 - len(grid.rows))]
    if _get(element, "Hidden") == "1":
        grid.looks.append(Look(row, 0, mark=HIDDEN))
    column = 0
    for cell in element.iterchildren(f"{_SPREADSHEET}Cell"):
        column = max(int(_get(cell, "Index") or 0) - 1, column)
        name = _get(cell, "StyleID") or _get(element, "StyleID") or column_styles.get(column)
        style = styles.get(name or "Default", PLAIN)
        span = (int(_get(cell, "MergeDown") or 0) + 1, int(_get(cell, "MergeAcross") or 0) + 1)
        look = Look(row, column, style if style.matters else PLAIN, span=span)
        data = cell.find(f"{_SPREADSHEET}Data")
        if data is None or not (data.text or len(data)):
            is_calculated = data is not None and _get(data, "Type") == "String"
            lacks_value = _get(cell, "Formula") and not is_calculated
            grid.put("", look._replace(mark=UNCALCULATED if lacks_value else ""))
        elif (kind := _get(data, "Type")) == "Number":
            grid.put(float(data.text or ""), look)
        elif kind == "Boolean":
            grid.put(data.text == "1", look)
        elif kind == "DateTime":
            grid.put(".".join(reversed((data.text or "")[:10].split("-"))), look)
        else:
            _put_text(grid, data, look, {})
        column += span[1]


def _spreadsheetml_style(element: etree._Element, style: Style) -> Style:
    for font in element.iterfind(f"{_SPREADSHEET}Font"):
        style = style._replace(
            struck=_get(font, "StrikeThrough") == "1",
            raised=_get(font, "VerticalAlign") == "Superscript",
        )
    for number_format in element.iterfind(f"{_SPREADSHEET}NumberFormat"):
        code = _get(number_format, "Format") or ""
        style = style._replace(number_format="0%" if code == "Percent" else code)
    return style


def _get(element: etree._Element, name: str) -> str | None:
    return element.get(_SPREADSHEET + name) or element.get(name)


def _put_text(grid: Grid, cell: etree._Element, look: Look, classes: dict[str, str]) -> None:
    runs = list(_runs(cell, look.style, classes))
    is_special = any(style.struck or style.raised for _, style in runs)
    grid.put("".join(text for text, _ in runs), look._replace(runs=runs) if is_special else look)


def _runs(
    element: etree._Element, style: Style, classes: dict[str, str]
) -> Iterator[tuple[str, Style]]:
    if not isinstance(element.tag, str) or element.tag in ("script", "style"):
        return
    if element.attrib and _NOT_SHOWN.search(_css(element, classes)) and element.tag != "td":
        return
    style = _styled(element, style, classes)
    if element.tag in ("br", "p", "div"):
        yield "\n", PLAIN
    yield element.text or "", style
    for child in element:
        yield from _runs(child, style, classes)
        yield child.tail or "", style


def _styled(element: etree._Element, style: Style, classes: dict[str, str]) -> Style:
    tag = str(element.tag).rpartition("}")[2].lower()
    css = _css(element, classes)
    if tag in ("s", "strike", "del") or "line-through" in css:
        style = style._replace(struck=True)
    if tag == "sup" or "super" in css:
        style = style._replace(raised=True)
    return style


def _css(element: etree._Element, classes: dict[str, str]) -> str:
    rules = [classes.get(name, "") for name in element.get("class", "").split()]
    return ";".join([*rules, element.get("style", "")]).lower()


def _span(attribute: str | None) -> int:
    return max(int(attribute), 1) if attribute and re.fullmatch(r"[0-9]{1,4}", attribute) else 1
