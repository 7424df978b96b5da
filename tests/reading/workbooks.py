"""Makes workbooks the way spreadsheet programs and ERP systems save them."""

import io
import struct
import zipfile
from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

import xlsxwriter
import xlwt


@dataclass(frozen=True)
class Cell:
    value: object = ""
    number_format: str = ""
    struck: bool = False
    raised: str = ""  # A superscript after the value.
    uncalculated: bool = False
    rows: int = 1  # Merged downwards.

    @property
    def shown(self):
        return str(self.value).zfill(self.number_format.count("0"))


class Hidden(list):
    """A row that is hidden."""


def _cell(value):
    return value if isinstance(value, Cell) else Cell(value)


def _filled(rows):
    for row, cells in enumerate(rows):
        for column, value in enumerate(cells):
            if value != "":
                yield row, column, _cell(value)


def _hidden(rows):
    return [row for row, cells in enumerate(rows) if isinstance(cells, Hidden)]


def _covered(rows):
    return {(r + down, c) for r, c, cell in _filled(rows) for down in range(1, cell.rows)}


def xlsx(sheets, number_format="General", hidden=()):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_formulas": False}) as workbook:
        styles = {}
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for row, column, cell in _filled(rows):
                key = (cell.number_format or number_format, cell.struck)
                if key not in styles:
                    properties = {"num_format": key[0], "font_strikeout": cell.struck}
                    styles[key] = workbook.add_format(properties)
                if cell.rows > 1:
                    sheet.merge_range(row, column, row + cell.rows - 1, column, "")
                if cell.uncalculated:
                    sheet.write_formula(row, column, "=1+1")
                elif cell.raised:
                    raised = workbook.add_format({"font_script": 1})
                    sheet.write_rich_string(row, column, cell.value, raised, cell.raised)
                else:
                    sheet.write(row, column, cell.value, styles[key])
            for row in _hidden(rows):
                sheet.set_row(row, options={"hidden": True})
            if name in hidden:
                sheet.hide()
    return file.getvalue()


def xls(sheets):
    workbook = xlwt.Workbook(style_compression=2)
    for name, rows in sheets.items():
        sheet = workbook.add_sheet(name)
        for row, column, cell in _filled(rows):
            font = f"font: struck_out {'on' if cell.struck else 'off'}"
            style = xlwt.easyxf(font, num_format_str=cell.number_format or "General")
            if cell.raised:
                raised = (cell.raised, xlwt.easyfont("escapement superscript"))
                sheet.write_rich_text(row, column, [cell.value, raised])
            elif cell.rows > 1:
                sheet.write_merge(row, row + cell.rows - 1, column, column, cell.value, style)
            else:
                value = xlwt.Formula("1+1") if cell.uncalculated else cell.value
                sheet.write(row, column, value, style)
        for row in _hidden(rows):
            sheet.row(row).hidden = True
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def ods(sheets):
    tables = ""
    for name, rows in sheets.items():
        body = "".join(
            ods_row("".join(map(ods_cell, cells)), hidden=isinstance(cells, Hidden))
            for cells in rows
        )
        tables += f"<table:table table:name={quoteattr(name)}>{body}</table:table>"
    return ods_of_tables(tables)


def ods_row(cells, repeated=1, hidden=False):
    visibility = ' table:visibility="filter"' if hidden else ""
    start = f'<table:table-row table:number-rows-repeated="{repeated}"{visibility}>'
    return f"{start}{cells}</table:table-row>"


def ods_cell(value, repeated=1):
    cell = _cell(value)
    start = f'<table:table-cell table:number-columns-repeated="{repeated}"'
    if cell.uncalculated:
        return f'{start} table:formula="of:=1+1"/>'
    if cell.value == "":
        return f"{start}/>"
    if cell.struck or cell.number_format:
        start += f' table:style-name="{"struck" if cell.struck else len(cell.number_format)}"'
    if cell.rows > 1:
        start += f' table:number-rows-spanned="{cell.rows}"'
    kind = '"string"' if isinstance(cell.value, str) else f'"float" office:value="{cell.value}"'
    raised = cell.raised and f'<text:span text:style-name="raised">{cell.raised}</text:span>'
    shown = f"<text:p>{escape(cell.shown)}{raised}</text:p>"
    return f"{start} office:value-type={kind}>{shown}</table:table-cell>"


def ods_of_tables(tables):
    namespaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in [(n, n) for n in ("office", "table", "text", "style")]
        + [("number", "datastyle")]
    )
    styles = "".join(
        f'<number:number-style style:name="N{n}"><number:number number:min-integer-digits="{n}"/>'
        f'</number:number-style><style:style style:name="{n}" style:data-style-name="N{n}"/>'
        for n in range(1, 13)
    ) + "".join(
        f'<style:style style:name="{name}"><style:text-properties style:{font}/></style:style>'
        for name, font in [
            ("struck", 'text-line-through-style="solid"'),
            ("raised", 'text-position="super 58%"'),
        ]
    )
    content = (
        f"<office:document-content {namespaces}>"
        f"<office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
        "</office:document-content>"
    )
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": content,
        }
    )


def html(sheets):
    [rows] = sheets.values()
    covered = _covered(rows)
    page = "<html><head><style>.gone {text-decoration: line-through}</style></head><table>"
    for row, cells in enumerate(rows):
        page += '<tr style="display:none">' if isinstance(cells, Hidden) else "<tr>"
        for column, cell in enumerate(map(_cell, cells)):
            if (row, column) not in covered:
                page += f'<td rowspan={cell.rows} class="{"gone" if cell.struck else ""}">'
                page += f"{escape(cell.shown)}<sup>{cell.raised}</sup>"
    return f"{page}</table></html>".encode()


def spreadsheetml(sheets):
    styles, body = {}, ""
    for name, rows in sheets.items():
        body += f"<Worksheet ss:Name={quoteattr(name)}><Table>"
        for row, cells in enumerate(rows, 1):
            body += f'<Row ss:Index="{row}" ss:Hidden="{int(isinstance(cells, Hidden))}">'
            for _, column, cell in _filled([cells]):
                style = styles.setdefault((cell.number_format, cell.struck), len(styles))
                body += f'<Cell ss:Index="{column + 1}" ss:StyleID="s{style}"'
                if cell.uncalculated:
                    body += ' ss:Formula="=1+1"/>'
                    continue
                kind = "String" if isinstance(cell.value, str) else "Number"
                raised = cell.raised and f"<Sup>{cell.raised}</Sup>"
                body += f' ss:MergeDown="{cell.rows - 1}"><Data ss:Type="{kind}">'
                body += f"{escape(str(cell.value))}{raised}</Data></Cell>"
            body += "</Row>"
        body += "</Table></Worksheet>"
    definitions = "".join(
        f'<Style ss:ID="s{number}"><Font ss:StrikeThrough="{int(struck)}"/>'
        f"<NumberFormat ss:Format={quoteattr(number_format)}/></Style>"
        for (number_format, struck), number in styles.items()
    )
    namespace = '"urn:schemas-microsoft-com:office:spreadsheet"'
    return (
        f'<?xml version="1.0"?><Workbook xmlns={namespace} xmlns:ss={namespace}>'
        f"<Styles>{definitions}</Styles>{body}</Workbook>"
    ).encode()


def _record(kind, data=b""):
    def varying(number):
        return (
            bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varying(number >> 7)
        )

    return varying(kind) + varying(len(data)) + data


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(sheets):
    """Written from the specification MS-XLSB. The fonts are plain, struck out and raised."""
    styles, strings, members, bundles = {("", False): 0}, [], {}, b""
    for number, (name, rows) in enumerate(sheets.items(), 1):
        bundles += _record(156, struct.pack("<II", 0, number) + _wide(f"r{number}") + _wide(name))
        size = struct.pack("<4I", 0, len(rows) - 1, 0, max(1, *map(len, rows)) - 1)
        sheet, merges = _record(129) + _record(148, size) + _record(145), b""
        for row, cells in enumerate(rows):
            flags = 0x10 if isinstance(cells, Hidden) else 0
            sheet += _record(0, struct.pack("<IIHBBBI", row, 0, 300, 0, flags, 0, 0))
            for _, column, cell in _filled([cells]):
                style = styles.setdefault((cell.number_format, cell.struck), len(styles))
                place = struct.pack("<II", column, style)
                if isinstance(cell.value, str):
                    sheet += _record(7, place + struct.pack("<I", len(strings)))
                    runs = struct.pack("<IHH", 1, len(cell.value), 2) if cell.raised else b""
                    strings.append(bytes([bool(runs)]) + _wide(cell.value + cell.raised) + runs)
                else:
                    sheet += _record(5, place + struct.pack("<d", cell.value))
                if cell.rows > 1:
                    area = struct.pack("<4I", row, row + cell.rows - 1, column, column)
                    merges += _record(176, area)
        members[f"xl/worksheets/sheet{number}.bin"] = sheet + _record(146) + merges + _record(130)
    count = struct.pack("<I", len(styles))
    members["xl/styles.bin"] = b"".join(
        [
            _record(615, count),
            *(_record(44, struct.pack("<H", 164 + n) + _wide(f)) for (f, _), n in styles.items()),
            *(_record(43, struct.pack("<4H", 220, s, 400, r)) for s, r in [(0, 0), (8, 0), (0, 1)]),
            _record(617, count),
            *(_record(47, struct.pack("<3H10x", 0, 164 + n, s)) for (_, s), n in styles.items()),
        ]
    )
    members["xl/sharedStrings.bin"] = _record(159, struct.pack("<II", *[len(strings)] * 2))
    members["xl/sharedStrings.bin"] += b"".join(_record(19, each) for each in strings)
    members["xl/workbook.bin"] = _record(131) + _record(143) + bundles + _record(144) + _record(132)
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    for path, links in {
        "_rels/.rels": [("r0", "officeDocument", "xl/workbook.bin")],
        "xl/_rels/workbook.bin.rels": [
            (f"r{n}", "worksheet", f"worksheets/sheet{n}.bin") for n in range(1, len(sheets) + 1)
        ],
    }.items():
        xml = "".join(
            f'<Relationship Id="{i}" Type="{kinds}/{k}" Target="{t}"/>' for i, k, t in links
        )
        members[path] = f"<Relationships>{xml}</Relationships>"
    return zipped(members)


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def unzipped(content):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return {name: archive.read(name) for name in archive.namelist()}
