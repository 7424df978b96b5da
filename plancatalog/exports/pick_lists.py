"""A lot's pick list, and the columns in which a laboratory fills in any pick list."""

from collections.abc import Iterable, Iterator, Sequence

from django.http import HttpResponseBase

from plancatalog.accounts.letterhead import letterhead_of
from plancatalog.documents.grids import Cells, csv_chunks, xlsx_chunks
from plancatalog.documents.pick_list import Pick, pick_list_pdf
from plancatalog.documents.reading import words
from plancatalog.exports.responses import download
from plancatalog.language import Message, current_language
from plancatalog.lots.drawing import draw_of, items_to_pick
from plancatalog.lots.models import Lot
from plancatalog.values.descriptions import LABELS
from plancatalog.values.results import ItemResult

_RESULT_WORDS = {
    True: (Message("conforming"), words.CONFORMING),
    False: (Message("nonconforming"), words.NONCONFORMING),
}


def pick_list(lot: Lot, file_format: str, stage: int | None = None) -> HttpResponseBase:
    stage = draw_of(lot, stage).stage
    picks = [Pick(item.position, item.role, item.result) for item in items_to_pick(lot, stage)]
    if lot.plan.has_stages:
        name = Message("pick list {lot} stage {stage}", lot=lot, stage=stage)
        title = Message("Pick list for lot {lot}, stage {stage}", lot=lot, stage=stage)
    else:
        name = Message("pick list {lot}", lot=lot)
        title = Message("Pick list for lot {lot}", lot=lot)
    if file_format == "pdf":
        return download(_on_paper(lot, picks, title), name, file_format)
    points = [point.name for point in lot.rules.test_points]
    header = ["position", "identifier", "role", *result_headers(points)]
    rows: list[Cells] = [
        [pick.position, pick.result.identifier, pick.role, *result_cells(pick.result, points)]
        for pick in picks
    ]
    if file_format == "csv":  # Programs fill in its last column, so nothing may follow that.
        return download(csv_chunks(header, rows), name, file_format)
    about = {
        "lot": lot.reference,
        "owner": lot.owner,
        "manufacturer": lot.manufacturer,
        "model": lot.model,
    }
    rows = [[*row, *about.values()] for row in rows]
    header += about
    return download(pick_list_workbook(header, rows, str(title)), name, file_format)


def pick_list_workbook(header: Sequence[str], rows: Iterable[Cells], title: str) -> Iterator[bytes]:
    choices = {header.index("result"): [_result_word(True), _result_word(False)]}
    return xlsx_chunks(header, rows, page_header=title, one_page_wide=True, choices=choices)


def _on_paper(lot: Lot, picks: list[Pick], title: Message) -> bytes:
    named = ("official_number", "owner", "instrument", "manufacturer", "model")
    return pick_list_pdf(
        picks,
        title=title,
        about_lot=[(LABELS[name], getattr(lot, name)) for name in named],
        rules=lot.rules,
        authority=lot.authority.name,
        address=letterhead_of(lot.authority).address,
    )


def _result_word(conforming: bool) -> str:
    """The reader's own, provided that it is understood when the list comes back."""
    word, understood = _RESULT_WORDS[conforming]
    return str(word) if words.key(str(word)) in understood else word.template


def result_headers(points: Sequence[str]) -> list[str]:
    return [*points, "defect", "result"] if points else ["result"]


def result_cells(result: ItemResult, points: Sequence[str]) -> list[str]:
    """As the laboratory gave them, so that sending the list again contradicts nothing."""
    runs = ("; ".join(result.errors_percent.get(point, ())) for point in points)
    # A German spreadsheet would take "1.5" for the first of May.
    errors = [text.replace(".", current_language().decimal_mark) for text in runs]
    word = "" if result.conforming is None else _result_word(result.conforming)
    return [*errors, result.defect, word] if points else [word]
