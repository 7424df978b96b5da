"""How a workbook's columns come out on paper."""

import io
import zipfile
from xml.etree import ElementTree

from plancatalog.documents.grids import xlsx_chunks
from tests.client import content, meters

ACROSS_A4 = 135  # Characters of the standard font, on a page that lies on its side.


def layout(file):
    """Each column's width in characters, and how many pages they are spread over."""
    markup = zipfile.ZipFile(io.BytesIO(file)).read("xl/worksheets/sheet1.xml")
    sheet = ElementTree.fromstring(markup)
    widths = [
        float(span.get("width"))
        for span in sheet.iterfind("{*}cols/{*}col")
        for _ in range(int(span.get("min")), int(span.get("max")) + 1)
    ]
    return widths, int(sheet.find("{*}pageSetup").get("fitToWidth", 1))


def test_a_column_is_as_wide_as_its_longest_cell_even_if_that_comes_last():
    rows = [[1, "A"]] * 1000 + [[2, "9" * 64]]
    (narrow, wide), _pages = layout(b"".join(xlsx_chunks(["n", "meter"], rows)))
    assert narrow < 12
    assert wide > 64


def test_the_list_of_lots_is_not_shrunk_below_reading_size(inspector):
    inspector.register(meters(19))
    widths, pages = layout(content(inspector.get("lots/export/", format="xlsx")))
    assert ACROSS_A4 * pages / sum(widths) >= 0.6


def test_a_pick_list_stays_on_one_pages_width_however_long_its_names(inspector, published_lq20):
    about = dict.fromkeys(("reference", "owner", "manufacturer", "model"), "W" * 60)
    lot = inspector.register(meters(19), **about).planned(20).drawn()
    _widths, pages = layout(content(lot.get("pick-list/", format="xlsx")))
    assert pages == 1
