"""Tells how a text file is encoded."""

import codecs
import re

from plancatalog.language import Message

from .limits import MIB
from .problems import Choice, quoted, refusal

# UTF-32 comes first, because one of its marks starts with one of UTF-16's.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# Python also has codecs such as "zlib" and "punycode", in which no one saves a list.
_CHARACTER_SETS = re.compile(r"utf-8.*|utf-16-[lb]e|ascii|cp\d+|iso8859-\d+|mac-\w+")
# In order of likelihood: Windows, DOS and the classic Mac.
LIKELY_CODE_PAGES = ("cp1252", "cp850", "cp1250", "cp852", "mac-roman", "cp865")
ENCODING_CHOICE = Choice("encoding", [(name, name) for name in ("utf-8", *LIKELY_CODE_PAGES)])


def evident_encoding(content: bytes, stated: str | None) -> str | None:
    """The encoding that the file marks, the caller states or the bytes show; else None."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if content.startswith(mark):
            return encoding
    if re.match(rb"(?:[^\0]\0){4}", content):
        return "utf-16-le"
    if re.match(rb"(?:\0[^\0]){4}", content):
        return "utf-16-be"
    if stated:
        return _character_set(stated)
    return "utf-8" if _is_utf8(content) else None


def _character_set(stated: str) -> str:
    try:
        name = codecs.lookup(stated).name
    except (LookupError, ValueError):
        name = ""
    if not _CHARACTER_SETS.fullmatch(name):
        raise refusal(
            "unknown_encoding",
            Message(
                "The encoding {encoding} cannot be used for this file. "
                "Give one such as utf-8, cp1252 or cp1250, or leave it out.",
                encoding=quoted(stated),
            ),
            choice=ENCODING_CHOICE,
        )
    return name


def _is_utf8(content: bytes) -> bool:
    # In pieces, because the decoded text can take four times the file's size.
    pieces = (content[start : start + MIB] for start in range(0, len(content), MIB))
    try:
        for _ in codecs.iterdecode(pieces, "utf-8"):
            pass
    except UnicodeDecodeError:
        return False
    return True
