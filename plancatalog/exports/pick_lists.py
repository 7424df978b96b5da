"""The columns in which a laboratory fills in a pick list, and in which it is read back."""

from collections.abc import Sequence

from plancatalog.language import current_language
from plancatalog.values.results import ItemResult

_RESULT_WORDS = {True: "conforming", False: "nonconforming", None: ""}


def result_headers(points: Sequence[str]) -> list[str]:
    return [*points, "defect", "result"] if points else ["result"]


def result_cells(result: ItemResult, points: Sequence[str]) -> list[str]:
    """As the laboratory gave them, so that sending the list again contradicts nothing."""
    runs = ("; ".join(result.errors_percent.get(point, ())) for point in points)
    # A German spreadsheet would take "1.5" for the first of May.
    errors = [text.replace(".", current_language().decimal_mark) for text in runs]
    word = _RESULT_WORDS[result.conforming]
    return [*errors, result.defect, word] if points else [word]
