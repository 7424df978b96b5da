"""One pick list, and one archive of documents, for all lots of a campaign."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator

from django.db.models import QuerySet
from django.http import HttpResponseBase

from plancatalog.campaigns.models import Campaign
from plancatalog.documents.grids import Cells, csv_chunks
from plancatalog.exports import lots as lot_exports
from plancatalog.exports.pick_lists import pick_list_workbook, result_cells, result_headers
from plancatalog.exports.responses import download
from plancatalog.lots.drawing import items_to_pick
from plancatalog.lots.models import Lot
from plancatalog.lots.steps import Step, next_step

_HEADERS = ("lot", "owner", "manufacturer", "model", "stage", "position", "identifier", "role")


def pick_list(campaign: Campaign, lots: QuerySet[Lot], file_format: str) -> HttpResponseBase:
    """The present stage of each lot that waits for results."""
    waiting = [lot for lot in lots if lot.is_drawn and next_step(lot) == Step.RESULTS]
    points = list(dict.fromkeys(point.name for lot in waiting for point in lot.rules.test_points))

    def rows() -> Iterator[Cells]:
        for lot in waiting:
            about_lot = [lot.reference, lot.owner, lot.manufacturer, lot.model, lot.stage]
            for item in items_to_pick(lot, lot.stage):
                about_item = [item.position, item.identifier, item.role]
                yield [*about_lot, *about_item, *result_cells(item.result, points)]  # type: ignore[list-item]

    header = [*_HEADERS, *result_headers(points)]
    if file_format == "csv":
        content = csv_chunks(header, rows())
    else:
        content = pick_list_workbook(header, rows(), campaign.name)
    return download(content, f"pick list {campaign}", file_format)


def documents(campaign: Campaign, lots: QuerySet[Lot]) -> HttpResponseBase:
    return download(_zipped(_files(list(lots))), f"documents {campaign}", "zip")


def _files(lots: list[Lot]) -> Iterator[tuple[str, bytes]]:
    taken: set[str] = set()
    for lot in lots:
        stem = "-".join(re.findall(r"\w+", lot.reference))[:60] or "lot"
        if stem.casefold() in taken:  # "A/1" and "a-1" are two lots, but one name to Windows.
            stem = f"{stem}.{lot.sequence}"
        taken.add(stem.casefold())
        yield f"dossiers/dossier-{stem}.json", b"".join(lot_exports.dossier(lot))
        yield f"reports/report-{stem}.pdf", b"".join(lot_exports.report(lot))


class _Outlet(io.RawIOBase):
    """Cannot seek, so that zipfile writes each file once and it can be sent at once."""

    def __init__(self) -> None:
        self._chunks: list[bytes] = []

    def write(self, chunk: bytes) -> int:  # type: ignore[override]
        self._chunks.append(bytes(chunk))
        return len(chunk)

    def drained(self) -> bytes:
        chunks, self._chunks = self._chunks, []
        return b"".join(chunks)


def _zipped(files: Iterable[tuple[str, bytes]]) -> Iterator[bytes]:
    outlet = _Outlet()
    with zipfile.ZipFile(outlet, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files:
            archive.writestr(name, content)
            yield outlet.drained()
    yield outlet.drained()
