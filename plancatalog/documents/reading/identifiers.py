"""Identifiers are text. This gives each one spelling, and spots cells that hold something else."""

import re
import string
import unicodedata

from plancatalog.language import Message

from .character_sets import ENCODING_CHOICE
from .limits import MAX_IDENTIFIER_LENGTH
from .problems import BadCell, quoted
from .words import HYPHENS

# Besides spaces: the soft hyphen, zero-width characters and direction marks that pasting leaves.
_SPACES = re.compile(r"[^\S\x1c-\x1f]|[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_PLAIN_LINES = re.compile(r"(?:[A-Z-]{0,16}+[0-9][0-9A-Z-]{0,47}+\n)*+")
_POSSIBLE_WORD = re.compile(r"[A-Z]{4}")
_ROUNDED = re.compile(r"\d(?:[.,]\d+E\+?|E\+)\d+")
_REFORMATTED = re.compile(r"\d+[.,]0+|\d\d?\.\d\d?\.\d{4}|\d\d?/\d\d?/\d{4}|\d\d?:\d\d:\d\d")
_SEVERAL_VALUES = re.compile(r"[,;|\t\r\n]")
_WORD = re.compile(r"(?:^|\s)\(?(?:[^\W\d_]{4,}|Column\d+|Spalte\d+)[.:)]?(?:\s|$)")
USUAL_CHARACTERS = re.compile(r"[0-9A-Z/_-]+")
_DIGIT = re.compile(r"\d")
_LONG_NUMBER = re.compile(r"[A-Za-z\d/_ -]{0,24}\d{5}[A-Za-z\d/_ -]{0,24}")
_SHAPE_SIGNS = str.maketrans(
    dict.fromkeys(string.digits, "9") | dict.fromkeys(string.ascii_letters, "A")
)


def normalize_identifier(text: str) -> str:
    """The spelling under which an item is known: no spaces of any kind, and upper case.

    >>> normalize_identifier("1 ebz 01 0000 0024")
    '1EBZ0100000024'

    Raises ValueError if that is empty, too long or not printable.
    """
    identifier = _SPACES.sub("", unicodedata.normalize("NFKC", text)).upper()
    identifier = unicodedata.normalize("NFKC", identifier)
    if not identifier:
        raise BadCell("missing_identifier", Message("The identifier is empty. Fill it in."))
    if len(identifier) > MAX_IDENTIFIER_LENGTH:
        raise BadCell(
            "identifier_too_long",
            Message(
                "The identifier has {length} characters; at most {most} are allowed.",
                length=len(identifier),
                most=MAX_IDENTIFIER_LENGTH,
            ),
        )
    if not identifier.isprintable():
        culprit = next(character for character in identifier if not character.isprintable())
        raise BadCell(
            "control_character",
            Message(
                "The identifier holds the unprintable character U+{code:04X}. Remove it.",
                code=ord(culprit),
            ),
        )
    return identifier


def plain_identifiers(texts: list[str]) -> list[str] | None:
    """All texts normalized in one pass, or None if any of them needs a closer look."""
    lines = "\n".join(texts) + "\n"
    if lines.count("\n") != len(texts) or not lines.isascii():
        return None
    if _PLAIN_LINES.fullmatch(lines):
        return texts
    capitals = lines.upper()
    lines = capitals.replace(" ", "")
    if _PLAIN_LINES.fullmatch(lines) and not _POSSIBLE_WORD.search(capitals):
        return lines.split()
    return None


def identifier_from_value(text: str) -> str:
    """The identifier in a value that may once have passed through a spreadsheet."""
    identifier = normalize_identifier(text)
    if _ROUNDED.fullmatch(identifier):
        raise BadCell(
            "rounded_number",
            Message(
                "{value} is a meter number that a spreadsheet has rounded. Its last digits are "
                "lost, so export the list again from its source, with this column as text.",
                value=quoted(text),
            ),
        )
    return identifier


def identifier_from_cell(text: str, *, encoding_is_guessed: bool) -> str:
    """The identifier in a cell of a file, where footers, notes and dates turn up as well."""
    identifier = identifier_from_value(text if text.isascii() else text.translate(HYPHENS))
    if text.startswith('"'):
        raise BadCell(
            "malformed_csv",
            Message("The identifier's quotation mark is out of place or never closed. Remove it."),
        )
    if _REFORMATTED.fullmatch(identifier):
        raise BadCell(
            "not_an_identifier",
            Message(
                "The cell holds a date or a decimal number, not an identifier. Delete the row "
                "if it is no item, or else export the column as text."
            ),
        )
    # Neither message quotes the cell: it may well hold a customer's name or address.
    if _SEVERAL_VALUES.search(text):
        raise BadCell(
            "not_an_identifier",
            Message(
                "The identifier's cell holds several values. "
                "Give each its own cell, and use one separator throughout."
            ),
        )
    if is_prose(text):
        raise BadCell(
            "not_an_identifier",
            Message(
                "The identifier's cell holds words, an error such as #N/A, or no digit. "
                "Give the meter's number, or delete the row if it is no item."
            ),
        )
    if "\ufffd" in identifier or (encoding_is_guessed and not identifier.isascii()):
        raise BadCell(
            "encoding_needed",
            Message(
                "The identifier holds a letter whose encoding is uncertain. "
                "Save the file as UTF-8, or give its `encoding`, such as cp1252 or cp1250."
            ),
            ENCODING_CHOICE,
        )
    return identifier


def is_prose(text: str) -> bool:
    """Whether a cell reads like "Name" or "Page 1 of 2" rather than like a number."""
    return not _DIGIT.search(text) or _WORD.search(text) is not None


def is_long_number(text: str) -> bool:
    """Whether a cell could be a meter's number, and could not be a header or a year."""
    return _LONG_NUMBER.fullmatch(text) is not None and not is_prose(text)


def spaced_shapes(texts: list[str]) -> set[str]:
    """The shapes of texts in ASCII, with the spaces inside them."""
    return set(map(str.strip, set("\n".join(texts).translate(_SHAPE_SIGNS).split("\n"))))


def shape(text: str) -> str:
    """What the identifiers of one series share: "1 EBZ 01" gives "9AAA99"."""
    if text.isascii():
        return text.translate(_SHAPE_SIGNS).replace(" ", "")
    signs = ("9" if c.isdigit() else "A" if c.isalpha() else c for c in text.translate(HYPHENS))
    return "".join(map(str.strip, signs))
