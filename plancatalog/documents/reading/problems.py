"""What is wrong or doubtful in a file, in words for the person who sent it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

_MAX_LISTED_PROBLEMS = 100
_MAX_COUNTED_PROBLEMS = 10_000
_MAX_QUOTED_LENGTH = 70
_MAX_QUOTED_TEXTS = 20


@dataclass(frozen=True)
class Problem:
    code: str
    message: str
    row: int | None = None


class UnreadableFile(ValueError):
    """A file is refused as a whole, for all of its `problems`."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__(problems)
        self.problems = list(problems)

    def __str__(self) -> str:
        return "\n".join(problem.message for problem in self.problems)


class BadCell(ValueError):
    """One value cannot be read. The caller knows its row."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class Findings:
    """Gathers the problems and warnings of one file, however many rows have them."""

    def __init__(self, row_word: str = "Row") -> None:
        self.row_word = row_word
        self._problems: list[Problem] = []
        self._problem_count = 0
        self._warning_counts: Counter[str] = Counter()
        self._first_warned_row: dict[str, int | None] = {}

    def problem(self, code: str, message: str, row: int) -> None:
        self._problem_count += 1
        if self._problem_count <= _MAX_LISTED_PROBLEMS:
            self._problems.append(Problem(code, f"{self.row_word} {row}: {message}", row))
        elif self._problem_count == _MAX_COUNTED_PROBLEMS:
            self.raise_problems()  # Reading on would only delay the answer.

    def warn(self, message: str, row: int | None = None) -> None:
        self._warning_counts[message] += 1
        self._first_warned_row.setdefault(message, row)

    @property
    def warnings(self) -> list[str]:
        """Each kind of warning once, with the first row it concerns."""
        warnings = []
        for message, row in self._first_warned_row.items():
            others = self._warning_counts[message] - 1
            more = f" and {others:,} more" if others else ""
            warnings.append(message if row is None else f"{self.row_word} {row}{more}: {message}")
        return warnings

    def raise_problems(self) -> None:
        problems = sorted(self._problems, key=lambda problem: problem.row or 0)
        if unlisted := self._problem_count - len(problems):
            at_least = "At least " if self._problem_count == _MAX_COUNTED_PROBLEMS else ""
            message = f"{at_least}{unlisted:,} more problems are not listed. Mend these first."
            problems.append(Problem("more_problems", message))
        if problems:
            raise UnreadableFile(problems)


def refusal(code: str, message: str, row: int | None = None) -> UnreadableFile:
    """The error for a problem that makes reading on pointless."""
    return UnreadableFile([Problem(code, f"Row {row}: {message}" if row else message, row)])


def quoted(text: str) -> str:
    """A user's text, short and safe to print or store."""
    shown = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text[:_MAX_QUOTED_LENGTH])
    return f'"{shown}…"' if len(text) > _MAX_QUOTED_LENGTH else f'"{shown}"'


def quoted_list(texts: Iterable[str]) -> str:
    present = [text.strip() for text in texts if text.strip()]
    more = ", …" if len(present) > _MAX_QUOTED_TEXTS else ""
    return ", ".join(map(quoted, present[:_MAX_QUOTED_TEXTS])) + more
