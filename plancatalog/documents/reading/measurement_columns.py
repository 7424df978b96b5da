"""Chooses the columns that hold errors. A limit, a flow or a volume must never pass for one."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from plancatalog.language import Message
from plancatalog.values.measurements import reading_from

from . import words
from .header import Header, WantedColumn
from .problems import Choice, Remarks, quoted, refusal

Kind = Literal["error", "registration", "bare", "mean", "limit", "result", "other"]

_TOKEN = re.compile(r"[^\W\d_]+|\d+(?:[.,]\d+)?|[%‰]")
_ACCENTS = re.compile("[\u0300-\u036f]")
_FLOW_NAME = re.compile(r"\bq ?(?:\d+|(?:min|max|t|n|p|i|s)\b)")
_EXPONENT = re.compile(r"-?\d(?:\.\d+)?e-\d\d")
_KINDS: list[tuple[Kind, re.Pattern[str]]] = [
    ("limit", re.compile(r"limit|grenz|toleran|permissible|zulass|^(?:mpe|efg|vfg|emt|zul|soll)$")),
    ("other", re.compile(r"uncertain|unsicher|standard|streu|^(?:std|stdev|sd|ppm|‰|promille)$")),
    ("registration", re.compile(r"registr|accuracy|genauigkeit|^(?:ratio|verhaltnis)$")),
    ("mean", re.compile(r"^(?:mean|average|avg|mittel|mittelwert|mw)$")),
    ("error", re.compile(r"^(?:errors?|err|erreur|errore|deviation|dev|abw|(?:mess)?fehler)$")),
    ("error", re.compile(r"abweichung$")),
    ("result", re.compile(r"^(?:result|verdict|outcome|(?:pruf)?ergebnis|befund|bewertung)$")),
]
_RUN_WORDS = {"run", "trial", "lauf", "durchlauf", "messung", "wiederholung"}
_NEUTRAL_WORDS = _RUN_WORDS | {
    *("%", "percent", "pct", "prozent", "at", "bei", "in", "of", "rel", "relative", "relativer"),
    *("measured", "measurement", "indication", "value", "wert", "messwert", "test", "e", "f"),
}
_RANKS: list[set[Kind]] = [{"error"}, {"mean"}, {"registration"}, {"bare", "result"}]


@dataclass(frozen=True)
class Heading:
    index: int
    point: str | None  # None in a file with a row for each test point.
    kind: Kind
    run: str = ""


def number_in(text: str) -> str | None:
    """A cell's digits as they were given, with a plain decimal mark and minus sign."""
    if _EXPONENT.fullmatch(text):  # As a workbook's smallest numbers are converted.
        text = f"{Decimal(text):f}"
    plain = text.translate(words.HYPHENS).removesuffix("%").replace(",", ".")
    return reading_from(re.sub(r"^([+-])\s+", r"\1", plain))


def point_key(name: str) -> str:
    """What the spellings of a test point share: "Q 1", "q_1" and "Q₁"."""
    return "".join(_tokens(name))


class MeasurementColumns:
    def __init__(
        self,
        header: Header,
        points: Sequence[str],
        *,
        taken: Iterable[int],
        choice: str | int | None,
        remarks: Remarks,
    ) -> None:
        self._header, self._points = header, points
        self.point_by_key = {point_key(name): name for name in points}
        self._wanted = WantedColumn(frozenset(), "error_column", choice)
        self.defects = header.indexes(words.DEFECT_HEADERS)
        free = set(range(header.width)).difference(taken, self.defects)
        headings = [self._heading(index) for index in sorted(free)]
        self.limits = [each for each in headings if each.kind == "limit"]
        self.results = [
            each.index
            for each in headings
            if (each.kind == "result" or header.key(each.index) in words.RESULT_HEADERS)
            and not self._holds_readings(each.index)
        ]
        headings = [each for each in headings if each.index not in self.results]
        self._numeric = [h for h in headings if h.kind != "limit" and self._has_numbers(h.index)]
        self.point_column = self._point_column(headings)
        if chosen := self._wanted.chosen(header):
            self.errors = self._as_chosen(chosen)
        else:
            self.errors = self._by_header(headings)
        self._account_for_the_rest(remarks, is_chosen=bool(chosen))

    def _heading(self, index: int) -> Heading:
        point, rest = self._without_point(_tokens(self._header.text(index)))
        names_point = bool(point) or self._names_a_flow(index)
        if not point:
            rest = _FLOW_NAME.sub("", " ".join(rest)).split()
        kinds = [kind for kind, pattern in _KINDS if any(map(pattern.search, rest))]
        unknown = [
            word
            for word in rest
            if word.isalpha()
            and word not in _NEUTRAL_WORDS
            and not any(pattern.search(word) for _, pattern in _KINDS)
        ]
        kind = kinds[0] if kinds else "bare"
        # Beside words that we do not know, such as a unit, only "%" makes it an error.
        is_doubtful = unknown and not (kinds and "%" in rest) and kind not in ("limit", "result")
        if is_doubtful or (kind == "bare" and not names_point and _NEUTRAL_WORDS.isdisjoint(rest)):
            kind = "other"
        is_run = not _RUN_WORDS.isdisjoint(rest) or (kind == "error" and not unknown)
        run = " ".join(filter(str.isdecimal, rest)) if is_run else ""
        return Heading(index, point, kind, run)

    def _without_point(self, tokens: list[str]) -> tuple[str | None, list[str]]:
        """The test point with the longest name among the words, and the other words."""
        for length in range(min(len(tokens), 12), 0, -1):
            for start in range(len(tokens) - length + 1):
                if point := self.point_by_key.get("".join(tokens[start : start + length])):
                    return point, tokens[:start] + tokens[start + length :]
        return None, tokens

    def _has_numbers(self, index: int) -> bool:
        return any(map(number_in, self._header.values(index)))

    def _holds_readings(self, index: int) -> bool:
        """A result of 0 or 1 is a word."""
        return any(number_in(text) not in (None, "0", "1") for text in self._header.values(index))

    def _point_column(self, headings: list[Heading]) -> int | None:
        for heading in headings:
            named = [point_key(t) in self.point_by_key for t in self._header.values(heading.index)]
            is_headed = self._header.key(heading.index) in words.TEST_POINT_HEADERS
            if named and (any(named) if is_headed else 2 * sum(named) > len(named)):
                return heading.index
        if not any(heading.point for heading in headings):
            return min(self._header.indexes(words.TEST_POINT_HEADERS), default=None)
        return None

    def _as_chosen(self, chosen: list[int]) -> list[Heading]:
        self.results = [index for index in self.results if index not in chosen]
        found = [self._heading(index) for index in chosen]
        if self.point_column is not None:
            return [replace(each, point=None) for each in found]
        if all(each.point for each in found):
            return found
        named_otherwise = any(
            each.point not in (None, point)
            for each, point in zip(found, self._points, strict=False)
        )
        if len(found) != len(self._points) or named_otherwise:
            message = Message(
                "`error_column` must give one column for each of {points}, in this order.",
                points=self._points,
            )
            raise refusal("column_not_found", message)
        return [replace(each, point=p) for each, p in zip(found, self._points, strict=True)]

    def _by_header(self, headings: list[Heading]) -> list[Heading]:
        is_long = self.point_column is not None
        by_point: dict[str | None, list[Heading]] = defaultdict(list)
        for each in headings:
            fits = not (each.point or self._names_a_flow(each.index)) if is_long else each.point
            if fits and each.index != self.point_column:
                by_point[each.point].append(each)
        if not by_point and len(self._points) == 1 and not is_long:
            unnamed = [each for each in headings if not self._names_a_flow(each.index)]
            by_point[self._points[0]] = [replace(h, point=self._points[0]) for h in unnamed]
        return [each for candidates in by_point.values() for each in self._best(candidates)]

    def _best(self, candidates: list[Heading]) -> list[Heading]:
        """One column, or several that are headed as runs."""
        ranked = ([each for each in candidates if each.kind in kinds] for kinds in _RANKS)
        best = next(filter(None, ranked), [])
        runs = {each.run for each in best}
        if len(best) > 1 and ("" in runs or len(runs) < len(best)):
            message = Message(
                "The columns {columns} could each hold the same error. If they are runs, head them "
                'as in "Q1 run 1". Otherwise give the positions of all columns with errors as '
                '`error_column`, as in "2,4,6".',
                columns=self._header.names(each.index for each in best),
            )
            raise refusal("ambiguous_column", message, choice=self._choice(best))
        return best

    def _choice(self, among: list[Heading]) -> Choice | None:
        """One column settles it only where one is all that is needed."""
        if self.point_column is None and len(self._points) > 1:
            return None
        return Choice("error_column", self._header.candidates(each.index for each in among))

    def _names_a_flow(self, index: int) -> bool:
        return _FLOW_NAME.search(" ".join(_tokens(self._header.text(index)))) is not None

    def _account_for_the_rest(self, remarks: Remarks, *, is_chosen: bool) -> None:
        header, used = self._header, {each.index for each in self.errors} | {self.point_column}
        rest = [each for each in self._numeric if each.index not in used]
        found = {each.point for each in self.errors}
        missing = [point for point in self._points if point not in found and None not in found]
        for each in rest:
            may_be_error = each.kind in ("error", "registration", "bare")
            names_a_flow = self._names_a_flow(each.index)
            seems_error = each.kind == "error" or (may_be_error and names_a_flow)
            lacks_point = not each.point and self.point_column is None
            if seems_error and lacks_point and not is_chosen:
                message = Message(
                    "Column {column} seems to hold errors, but names none of the scheme's test "
                    "points, {points}. Mend its header, or give the positions of the columns for "
                    "these points as `error_column`.",
                    column=quoted(header.text(each.index)),
                    points=self._points,
                )
                remarks.problem("unknown_test_point", message, header.last_row)
            elif may_be_error or each.point or names_a_flow:
                column = header.names([each.index])
                remarks.warn(Message("Column {column} was not read as errors.", column=column))
        if missing and any(header.key(each.index) != "position" for each in rest):
            message = Message(
                'No column is headed as the error at {missing}. Head it so, as in "Error Q1 %", '
                "or give the positions of the columns for {points} as `error_column`.",
                missing=missing,
                points=self._points,
            )
            if self.point_column is not None:
                message = Message(
                    'No column is headed as the error. Head it "Error %", or give its position '
                    "as `error_column`."
                )
            remarks.problem("missing_test_point", message, header.last_row or 1, self._choice(rest))
        remarks.raise_problems()


def _tokens(text: str) -> list[str]:
    plain = _ACCENTS.sub("", unicodedata.normalize("NFKD", text[:200])).casefold()
    return [token.replace(",", ".") for token in _TOKEN.findall(plain)]
