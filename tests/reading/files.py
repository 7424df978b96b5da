"""Makes files the way spreadsheet programs save them."""

import io
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

import pytest
import xlsxwriter
import xlwt

from plancatalog.documents.reading import UnreadableFile

INPUTS = Path(__file__).parents[1] / "data" / "inputs"
THE_SIX = ["00041207", "00041208", "00041215", "00041230", "00041231", "00041299"]


def saved(name):
    return (INPUTS / name).read_bytes()


def text(*lines, encoding="utf-8"):
    return "".join(f"{line}\n" for line in lines).encode(encoding)


def refused(read, *args, **options):
    with pytest.raises(UnreadableFile) as caught:
        read(*args, **options)
    return caught.value


def found(error):
    return [(problem.code, problem.row) for problem in error.problems]


def _filled(rows):
    for row, cells in enumerate(rows):
        for column, value in enumerate(cells):
            if value != "":
                yield row, column, value


def xlsx(sheets, number_format="General", hidden=()):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_formulas": False}) as workbook:
        style = workbook.add_format({"num_format": number_format})
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for cell in _filled(rows):
                sheet.write(*cell, style)
            if name in hidden:
                sheet.hide()
    return file.getvalue()


def xls(sheets, number_format="General"):
    workbook = xlwt.Workbook()
    style = xlwt.easyxf(num_format_str=number_format)
    for name, rows in sheets.items():
        sheet = workbook.add_sheet(name)
        for cell in _filled(rows):
            sheet.write(*cell, style)
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def ods(sheets, number_format="0"):
    tables = ""
    for name, rows in sheets.items():
        body = "".join(ods_row("".join(map(ods_cell, cells))) for cells in rows)
        tables += f"<table:table table:name={quoteattr(name)}>{body}</table:table>"
    return ods_of_tables(tables, digits=len(number_format))


def ods_row(cells, repeated=1):
    return f'<table:table-row table:number-rows-repeated="{repeated}">{cells}</table:table-row>'


def ods_cell(value, repeated=1):
    start = f'<table:table-cell table:number-columns-repeated="{repeated}"'
    if value == "":
        return f"{start}/>"
    kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
    shown = f"<text:p>{escape(str(value))}</text:p>"
    return f"{start} office:value-type={kind}>{shown}</table:table-cell>"


def ods_of_tables(tables, digits=1):
    namespaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in [
            ("office",) * 2,
            ("table",) * 2,
            ("text",) * 2,
            ("number", "datastyle"),
        ]
    )
    content = (
        f"<office:document-content {namespaces}><office:automatic-styles><number:number-style>"
        f'<number:number number:min-integer-digits="{digits}"/>'
        "</number:number-style></office:automatic-styles>"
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


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def unzipped(content):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return {name: archive.read(name) for name in archive.namelist()}
