"""Reading evidence from files, however a browser, a shell or an editor saved them."""

import json
from collections import Counter
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any, TextIO

from plancatalog.evidence.formats import Json
from plancatalog.evidence.unsound import Unsound, require, well_formed

MAX_CHARACTERS = 400_000_000  # Twice a dossier of two million items of the greatest length.
_NOT_EVIDENCE = (b"%PDF", b"PK\x03\x04", "\ufefflog,sequence,".encode())


@contextmanager
def open_text(path: Path) -> Iterator[TextIO]:
    try:
        with path.open("rb") as raw:
            encoding = json.detect_encoding(raw.read(4))
        with path.open(encoding=encoding) as text:
            yield text
    except OSError as error:
        raise ValueError(f"Cannot read {path}: {error.strerror}.") from error
    except UnicodeError as error:
        raise Unsound(f"{path.name} is not text in UTF-8 or UTF-16.") from error


def read_text(path: Path) -> str:
    with open_text(path) as text:
        content = text.read(MAX_CHARACTERS + 1)
    require(len(content) <= MAX_CHARACTERS, f"{path.name} is too large to be evidence.")
    return content


def read_document(path: Path) -> Json:
    return parse_object(read_text(path), path.name)


def read_lines(path: Path) -> Generator[Json]:
    with open_text(path) as text:
        for number, line in enumerate(iter(lambda: text.readline(MAX_CHARACTERS), ""), start=1):
            if line.strip():
                yield parse_object(line, f"Line {number}")


def is_log(path: Path, *, expected: bool) -> bool:
    """A log's first line is a whole object. A document has a `kind`, or spans several lines.

    A file that is neither is taken for what is `expected`, so that its fault is named.
    """
    with open_text(path) as text:
        start = text.buffer.read(20)
    if start.startswith(_NOT_EVIDENCE):
        raise ValueError(
            f"{path.name} is a report or a spreadsheet. Give a dossier or a JSONL log."
        )
    for read in (_first_line, read_document):
        with suppress(Unsound):
            return "kind" not in read(path)
    return expected


def _first_line(path: Path) -> Json:
    with closing(read_lines(path)) as lines:
        return next(lines, {})


def parse_object(text: str, what: str) -> Json:
    with well_formed(what):
        value = json.loads(
            text,
            object_pairs_hook=_without_repeats,
            parse_float=_number,
            parse_constant=_no_constant,
        )
    if not isinstance(value, dict):
        raise Unsound(f"{what} is not a JSON object.")
    return value


def _without_repeats(pairs: list[tuple[str, Any]]) -> Json:
    """A reader could be shown the first value while the hash covers the second."""
    if len(result := dict(pairs)) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise ValueError(f"it holds the field {key!r} twice.")
    return result


def _number(text: str) -> float:
    """25.0 and 25 are one number in canonical JSON, so they must be read alike."""
    number = float(text)
    return int(number) if number.is_integer() and abs(number) < 2**53 else number


def _no_constant(name: str) -> None:
    raise ValueError(f"{name} is not JSON.")
