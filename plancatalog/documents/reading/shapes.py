"""Judges identifiers as a column: what fits none of its shapes must show that it is a meter."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby
from typing import Literal, NamedTuple

from .identifiers import USUAL_CHARACTERS, shape

_ENOUGH = 100  # Rows of one outline, after which further ones are not looked at.
_ALIKE = 3  # Rows that make an outline a series of its own.
_MAX_SHAPES_SHOWN = 10
_LENGTH_OF_A_METER = 6  # Shorter numbers are as often postcodes, years or counts.
_STANDARD_FORM = re.compile(r"[0-9A-F][A-Z]{3}[0-9A-F]{2}\d{8}")  # DIN 43849.
_YEAR, _MONTH, _DAY = r"(?:19[5-9]|20\d)\d", r"(?:0[1-9]|1[0-2])", r"(?:0[1-9]|[12]\d|3[01])"
_DATE = re.compile(
    rf"{_YEAR}([-/.]){_MONTH}\1{_DAY}(?:T?\d\d:.*)?|{_DAY}([-/.]){_DAY}\2{_YEAR}(?:\d\d:.*)?"
    r"|\d\d?-?(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)-?(?:\d\d){1,2}"
)
_COMPACT_DATE = re.compile(rf"{_YEAR}{_MONTH}{_DAY}|{_DAY}{_MONTH}{_YEAR}")
_PERIOD_OR_HEADING = re.compile(
    rf"{_YEAR}(?:[-/.]?Q?\d\d?)?|Q?\d\d?[-/.]{_YEAR}"
    r"|(?:LO[ST]|BATCH|CHARGE|BOX|PAGE|SEITE|STAND|DATE|DATUM|BAUJAHR|KW|DN|Q[N3]\W).*"
)


@dataclass(frozen=True)
class Shape:
    pattern: str  # 9 is a digit, A a letter, and X either.
    count: int
    example: str


class Outline(NamedTuple):
    """A shape in which letters and digits may change places, as in hexadecimal numbers."""

    pattern: str
    has_letters: bool

    @property
    def family(self) -> tuple[str, bool]:
        """The same whatever the length."""
        return "".join(sign for sign, _ in groupby(self.pattern)), self.has_letters


class Surroundings(NamedTuple):
    """What a row shows, besides its identifier, of being no item."""

    has_total_label: bool = False  # "Total"
    has_total_word: bool = False  # "North Count"
    stands_apart: bool = False  # After a blank row, or with fewer cells filled than is usual.
    has_spaces: bool = False

    @property
    def speak_of_total(self) -> bool:
        return self.has_total_label or self.has_total_word


class Oddity(NamedTuple):
    position: int
    kind: Literal["total", "maybe_total", "date", "title", "unlike"]


@dataclass
class _Series:
    count: int = 0
    examined: list[tuple[int, Surroundings]] = field(default_factory=list)
    doubtful: int = 0

    @property
    def is_established(self) -> bool:
        return self.count >= _ENOUGH and 2 * self.doubtful < len(self.examined)


class ShapeJudge:
    """Is told of each identifier as it is appended to `identifiers`."""

    def __init__(self, identifiers: list[str]) -> None:
        self._identifiers = identifiers
        self._series: dict[Outline, _Series] = {}
        self._last: Surroundings = Surroundings()

    def takes_in_bulk(self, identifiers: list[str]) -> bool:
        """Counts them, unless one needs a look at its surroundings."""
        lines = shape("\n".join(identifiers) + "\n")
        first = lines[: lines.index("\n") + 1]
        is_uniform = lines == first * len(identifiers)
        counts = {first[:-1]: len(identifiers)} if is_uniform else Counter(lines.splitlines())
        found = [self._series.get(_outline_of_shape(each)) for each in counts]
        established = [series for series in found if series and series.is_established]
        if len(established) < len(found):
            return False
        for series, count in zip(established, counts.values(), strict=True):
            series.count += count
        return True

    def takes(self, identifier: str) -> bool:
        """The same for one."""
        series = self._series.get(_outline(identifier))
        if series is None or not series.is_established:
            return False
        series.count += 1
        self._last = Surroundings()
        return True

    def add(self, identifier: str, surroundings: Surroundings) -> None:
        series = self._series.setdefault(_outline(identifier), _Series())
        series.count += 1
        series.examined.append((len(self._identifiers) - 1, surroundings))
        # Totals and counts are short, and few series of meters are.
        is_short = len(identifier) < 4
        series.doubtful += is_short or surroundings.speak_of_total or surroundings.stands_apart
        self._last = surroundings

    def oddities(self, *, first_may_be_title: bool) -> list[Oddity]:
        if not self._series:
            return []
        usual = max(self._series, key=lambda each: (self._weight(each), len(each.pattern)))
        found = {oddity.position: oddity for oddity in self._of_usual_shape(usual)}
        neighbours = self._neighbours(usual)
        for outline, series in self._series.items():
            if outline != usual:
                for oddity in self._of_other_shape(series, usual, outline in neighbours):
                    found[oddity.position] = oddity
        last = len(self._identifiers) - 1
        if last not in found and self._adds_up_all(last, but=found):
            found[last] = Oddity(last, "total" if self._last.speak_of_total else "maybe_total")
        if first_may_be_title and self._is_title(usual, 0 in found):
            found[0] = Oddity(0, "title")
        return sorted(found.values())

    def shapes(self, without: Iterable[int]) -> list[Shape]:
        """The shapes, the commonest first, as if some positions had never been added."""
        left_out = set(without)
        shapes = []
        for series in self._series.values():
            kept = [self._identifiers[at] for at, _ in series.examined if at not in left_out]
            if kept:
                places = zip(*map(shape, kept[:_ENOUGH]), strict=True)
                pattern = "".join(signs[0] if len(set(signs)) == 1 else "X" for signs in places)
                count = series.count - len(series.examined) + len(kept)
                shapes.append(Shape(pattern, count, kept[0]))
        return sorted(shapes, key=lambda each: -each.count)[:_MAX_SHAPES_SHOWN]

    def _weight(self, outline: Outline) -> int:
        series = self._series[outline]
        return series.count * len(outline.pattern) - series.doubtful

    def _neighbours(self, usual: Outline) -> set[Outline]:
        """What counting up or dropping zeros makes of a shape: each length is next to another."""
        lengths = {len(each.pattern) for each in self._series if each.family == usual.family}
        shortest = longest = len(usual.pattern)
        while shortest - 1 in lengths:
            shortest -= 1
        while longest + 1 in lengths:
            longest += 1
        return {
            each
            for each in self._series
            if each.family == usual.family and shortest <= len(each.pattern) <= longest
        }

    def _of_usual_shape(self, usual: Outline) -> Iterator[Oddity]:
        examined = self._series[usual].examined
        are_dates = all(_DATE.fullmatch(self._identifiers[at]) for at, _ in examined)
        are_like_dates = sum(
            bool(_COMPACT_DATE.fullmatch(self._identifiers[at])) for at, _ in examined
        )
        for position, surroundings in examined:
            identifier = self._identifiers[position]
            if are_dates:
                yield Oddity(position, "date")
            elif surroundings.has_total_label:
                yield Oddity(position, "total" if self._adds_up(position) else "maybe_total")
            elif surroundings.has_total_word and self._adds_up(position):
                yield Oddity(position, "total")
            elif (
                (surroundings.stands_apart or position == len(self._identifiers) - 1)
                and 2 * are_like_dates < len(examined)
                and identifier[:3] in ("201", "202", "203")
                and _COMPACT_DATE.fullmatch(identifier)
                and identifier[:2] != self._identifiers[position - 1][:2]
            ):
                yield Oddity(position, "unlike")

    def _of_other_shape(
        self, series: _Series, usual: Outline, is_neighbour: bool
    ) -> Iterator[Oddity]:
        doubtful = []
        for position, surroundings in series.examined:
            identifier = self._identifiers[position]
            is_short = not is_neighbour and _is_short(identifier, series, usual)
            adds_up = self._adds_up(position)
            if surroundings.has_total_label and not adds_up:
                yield Oddity(position, "maybe_total")
            elif surroundings.speak_of_total and (adds_up or (is_short and identifier.isdecimal())):
                yield Oddity(position, "total")
            elif adds_up:
                doubtful.append(Oddity(position, "maybe_total"))
            elif _DATE.fullmatch(identifier):
                doubtful.append(Oddity(position, "date"))
            elif (
                is_short
                or _is_out_of_place(identifier, surroundings, series)
                or (not is_neighbour and _reads_like_a_note(identifier, surroundings, series))
                or (series.count < _ALIKE and self._has_footnote_digit(position, usual))
            ):
                doubtful.append(Oddity(position, "unlike"))
        if series.count < _ALIKE or 2 * len(doubtful) >= len(series.examined):
            yield from doubtful

    def _has_footnote_digit(self, position: int, usual: Outline) -> bool:
        """Whether it is like its neighbours, but for a small digit run on at the end."""
        identifier = self._identifiers[position]
        around = self._identifiers[max(position - 1, 0) : position + 2]
        return (
            len(usual.pattern) >= _LENGTH_OF_A_METER
            and identifier[-1] in "123"
            and _outline(identifier[:-1]) == usual
            and sum(each[:4] == identifier[:4] for each in around) > 1
        )

    def _adds_up(self, position: int) -> bool:
        """Whether a number is the count or the sum of the like identifiers just above it."""
        identifiers = self._identifiers
        text = identifiers[position].replace(".", "").replace(",", "")
        if position == 0 or not text.isdecimal() or text[0] == "0":
            return False
        number, length = int(text), len(identifiers[position - 1])
        if number == position and length > len(text):
            return True
        count = total = 0
        while count < position and len(above := identifiers[position - 1 - count]) == length:
            count += 1
            total += int(above) if above.isdecimal() else number + 1
            if count > 1 and total == number:
                return True
            if total > number and (count > number or number > position or length <= len(text)):
                return False
        return count == number and length > len(text)

    def _adds_up_all(self, last: int, but: Iterable[int]) -> bool:
        text, left_out = self._identifiers[last], set(but)
        if last < 2 or not text.isdecimal() or len(text) < 5:
            return False
        rest = int(text)
        for position in range(last):
            if position not in left_out:
                if rest <= 0 or not self._identifiers[position].isdecimal():
                    return False
                rest -= int(self._identifiers[position])
        return rest == 0

    def _is_title(self, usual: Outline, is_odd: bool) -> bool:
        """Without a header, "Lot 17" or "2026" would pass for an identifier."""
        first = _outline(self._identifiers[0])
        families = [each.family for each, s in self._series.items() for _ in s.examined[:2]]
        return first != usual and (
            is_odd or (first.has_letters and families.count(first.family) < 2)
        )


def _is_short(identifier: str, series: _Series, usual: Outline) -> bool:
    """A lone cell needs more to pass for a meter than one of several that are alike."""
    least = min(usual.pattern.count("9") - 1, _LENGTH_OF_A_METER if series.count < _ALIKE else 4)
    digits = sum(map(str.isdigit, identifier))
    return sum(map(str.isalnum, identifier)) < least or 2 * digits < least


def _is_out_of_place(identifier: str, surroundings: Surroundings, series: _Series) -> bool:
    if _STANDARD_FORM.fullmatch(identifier):
        return False
    has_company = series.count > 1 and sum(map(str.isdigit, identifier)) > _LENGTH_OF_A_METER
    return (surroundings.stands_apart and not has_company) or (
        series.count < _ALIKE
        and (surroundings.has_total_word or bool(_COMPACT_DATE.fullmatch(identifier)))
    )


def _reads_like_a_note(identifier: str, surroundings: Surroundings, series: _Series) -> bool:
    return (
        bool(_PERIOD_OR_HEADING.fullmatch(identifier))
        or (surroundings.has_spaces and len(identifier) < 10)
        or (series.count < _ALIKE and not USUAL_CHARACTERS.fullmatch(identifier))
    )


@lru_cache(maxsize=256)
def _outline_of_shape(shape: str) -> Outline:
    return Outline(shape.replace("A", "9"), "A" in shape)


def _outline(identifier: str) -> Outline:
    return _outline_of_shape(shape(identifier))


def shapes_of(identifiers: Iterable[str]) -> list[Shape]:
    seen: list[str] = []
    judge = ShapeJudge(seen)
    for identifier in identifiers:
        seen.append(identifier)
        if not judge.takes(identifier):
            judge.add(identifier, Surroundings())
    return judge.shapes(without=())
