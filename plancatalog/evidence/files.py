"""Reading evidence from files, however a browser, a shell or an editor saved them."""

import json
from collections import Counter
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any, TextIO

from plancatalog.evidence.unsound import Unsound, require, well_formed
from plancatalog.language import Message
from plancatalog.values.json import Json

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
        raise ValueError(
            Message("Cannot read {path}: {reason}.", path=path, reason=error.strerror)
        ) from error
    except UnicodeError as error:
        raise Unsound(Message("{name} is not text in UTF-8 or UTF-16.", name=path.name)) from error


def read_text(path: Path) -> str:
    with open_text(path) as text:
        content = text.read(MAX_CHARACTERS + 1)
    require(
        len(content) <= MAX_CHARACTERS,
        Message("{name} is too large to be evidence.", name=path.name),
    )
    return content


def read_document(path: Path) -> Json:
    return parse_object(read_text(path), path.name)


def read_lines(path: Path) -> Generator[Json]:
    with open_text(path) as text:
        for number, line in enumerate(iter(lambda: text.readline(MAX_CHARACTERS), ""), start=1):
            if line.strip():
                yield parse_object(line, Message("Line {number:d}", number=number))


def document_unless_log(path: Path, *, log_expected: bool) -> Json | None:
    """A log's first line is a whole object. A document has a `kind`, or spans several lines.

    A file that is neither is taken for what is expected, so that its fault is named.
    """
    with open_text(path) as text:
        start = text.buffer.read(20)
    if start.startswith(_NOT_EVIDENCE):
        raise ValueError(
            Message(
                "{name} is a report or a spreadsheet. Give a dossier or a JSONL log.",
                name=path.name,
            )
        )
    with suppress(Unsound), closing(read_lines(path)) as lines:
        first = next(lines, {})
        if "kind" not in first:
            return None
        if next(lines, None) is None:
            return first
    try:
        document = read_document(path)
    except Unsound:
        if log_expected:
            return None
        raise
    return document if "kind" in document else None


def parse_object(text: str, name: Message | str) -> Json:
    with well_formed(name):
        value = json.loads(
            text,
            object_pairs_hook=_without_repeats,
            parse_float=_number,
            parse_constant=_no_constant,
        )
    if not isinstance(value, dict):
        raise Unsound(Message("{name} is not a JSON object.", name=name))
    return value


def _without_repeats(pairs: list[tuple[str, Any]]) -> Json:
    """A reader could be shown the first value while the hash covers the second."""
    if len(result := dict(pairs)) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise ValueError(Message("It holds the field {field} twice.", field=repr(key)))
    return result


def _number(text: str) -> float:
    """25.0 and 25 are one number in canonical JSON, so they must be read alike."""
    number = float(text)
    return int(number) if number.is_integer() and abs(number) < 2**53 else number


def _no_constant(name: str) -> None:
    raise ValueError(Message("{name} is not JSON.", name=name))
