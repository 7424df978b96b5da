"""What is wrong, doubtful or skipped in a file, in words for the person who sent it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from plancatalog.language import Message

_MAX_LISTED_PROBLEMS = 100
_MAX_COUNTED_PROBLEMS = 10_000
_MAX_LISTED_ROWS = 10
_MAX_QUOTED_LENGTH = 70
_MAX_QUOTED_TEXTS = 20


@dataclass(frozen=True)
class Choice:
    """An option that would settle a problem, and the values that it could take."""

    option: str
    candidates: Sequence[tuple[str, Message | str]]  # Each value with its label.


@dataclass(frozen=True)
class Problem:
    code: str
    message: Message
    row: int | None = None
    choice: Choice | None = None


class UnreadableFile(ValueError):
    """A file is refused as a whole, for all of its `problems`."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__(problems)
        self.problems = list(problems)

    def __str__(self) -> str:
        return "\n".join(str(problem.message) for problem in self.problems)


class BadCell(ValueError):
    """One value cannot be read. The caller knows its row."""

    def __init__(self, code: str, message: Message, choice: Choice | None = None) -> None:
        super().__init__(message)
        self.code, self.message, self.choice = code, message, choice


@dataclass
class RowTally:
    count: int = 0
    first_rows: list[int] = field(default_factory=list)

    def add(self, row: int) -> None:
        self.count += 1
        if len(self.first_rows) < _MAX_LISTED_ROWS:
            self.first_rows.append(row)


_SKIPS = {
    "above_header": Message("Skipped, as it stands above the header."),
    "blank": Message("Skipped as empty."),
    "ruling": Message("Skipped as a ruled line."),
    "repeated_header": Message("Skipped, as it repeats the header or a title."),
    "merged": Message("Skipped, as its identifier is merged with the one above."),
    "total": Message("Skipped as a total row."),
    "hidden": Message("Skipped, as it is hidden or filtered out."),
    "struck_out": Message("Skipped, as its identifier is struck out."),
    "odd": Message("Skipped, as it is unlike the other identifiers."),
    "not_in_sample": Message("Skipped, as the item is not in the sample and has no result."),
    "no_result": Message("Skipped, as its result is not yet filled in."),
    "no_plan": Message("Skipped, as it gives no plan."),
}
_SKIPS_WITH_A_WARNING = {"total", "hidden", "struck_out", "odd", "not_in_sample", "no_plan"}
SKIP_REASONS = tuple(_SKIPS)


@dataclass(frozen=True)
class Skipped:
    reason: str
    count: int
    first_rows: list[int]

    @property
    def message(self) -> Message:
        return _about_rows(self.first_rows[0], self.count, _SKIPS[self.reason])


class Remarks:
    """Gathers the problems, warnings and skipped rows of one file, however many rows have them."""

    def __init__(self) -> None:
        self._problems: list[Problem] = []
        self._problem_count = 0
        self._warnings: dict[Message, RowTally] = {}
        self._skipped: dict[str, RowTally] = {}

    def problem(self, code: str, message: Message, row: int, choice: Choice | None = None) -> None:
        self._problem_count += 1
        if self._problem_count <= _MAX_LISTED_PROBLEMS:
            self._problems.append(Problem(code, self._placed(row, 1, message), row, choice))
        elif self._problem_count == _MAX_COUNTED_PROBLEMS:
            self.raise_problems()  # Reading on would only delay the answer.

    def bad_cell(self, bad: BadCell, row: int) -> None:
        self.problem(bad.code, bad.message, row, bad.choice)

    def warn(self, message: Message, row: int | None = None) -> None:
        tally = self._warnings.get(message) or self._warnings.setdefault(message, RowTally())
        if row is not None:
            tally.add(row)

    def skip(self, reason: str, row: int, *, is_expected: bool = False) -> None:
        self._skipped.setdefault(reason, RowTally()).add(row)
        if reason in _SKIPS_WITH_A_WARNING and not is_expected:
            self.warn(_SKIPS[reason], row)

    def take_skipped(self, part: "Remarks") -> None:
        """Counts in the rows that were skipped in one lot's part of the file."""
        for reason, tally in part._skipped.items():
            own = self._skipped.setdefault(reason, RowTally())
            own.count += tally.count
            own.first_rows = sorted(own.first_rows + tally.first_rows)[:_MAX_LISTED_ROWS]

    @property
    def warnings(self) -> list[Message]:
        """Each kind of warning once, with the first row it concerns."""
        return [
            self._placed(min(rows.first_rows), rows.count, message) if rows.count else message
            for message, rows in self._warnings.items()
        ]

    @property
    def skipped(self) -> list[Skipped]:
        return [Skipped(why, t.count, sorted(t.first_rows)) for why, t in self._skipped.items()]

    def raise_problems(self) -> None:
        problems = sorted(self._problems, key=lambda problem: problem.row or 0)
        unlisted = self._problem_count - len(problems)
        if self._problem_count == _MAX_COUNTED_PROBLEMS:
            message = Message(
                "At least {count} more problems are not listed. Mend these first.", count=unlisted
            )
            problems.append(Problem("more_problems", message))
        elif unlisted:
            message = Message.plural(
                "{count} more problem is not listed. Mend these first.",
                "{count} more problems are not listed. Mend these first.",
                count=unlisted,
            )
            problems.append(Problem("more_problems", message))
        if problems:
            raise UnreadableFile(problems)

    def _placed(self, row: int, count: int, message: Message) -> Message:
        return _about_rows(row, count, message)


class RemarksOnValues(Remarks):
    """For a list that came as values, which has positions in place of rows."""

    def _placed(self, row: int, count: int, message: Message) -> Message:
        if count == 1:
            return Message("Item {position:d}: {remark}", position=row, remark=message)
        return Message(
            "Item {position:d} and {others} more: {remark}",
            position=row,
            others=count - 1,
            remark=message,
        )


def _about_rows(row: int, count: int, remark: Message) -> Message:
    if count == 1:
        return Message("Row {row:d}: {remark}", row=row, remark=remark)
    return Message(
        "Row {row:d} and {others} more: {remark}", row=row, others=count - 1, remark=remark
    )


def refusal(
    code: str, message: Message, row: int | None = None, choice: Choice | None = None
) -> UnreadableFile:
    """The error for a problem that makes reading on pointless."""
    placed = _about_rows(row, 1, message) if row else message
    return UnreadableFile([Problem(code, placed, row, choice)])


def printable(text: str) -> str:
    """A user's text, short and safe to print or store."""
    shown = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text[:_MAX_QUOTED_LENGTH])
    return f"{shown}…" if len(text) > _MAX_QUOTED_LENGTH else shown


def quoted(text: str) -> str:
    return f'"{printable(text)}"'


def quoted_list(texts: Iterable[str]) -> str:
    present = [text.strip() for text in texts if text.strip()]
    more = ", …" if len(present) > _MAX_QUOTED_TEXTS else ""
    return ", ".join(map(quoted, present[:_MAX_QUOTED_TEXTS])) + more
