"""Tells a file's format by its content, and opens its sheets."""

import email
import io
import re
import zipfile
import zlib
from dataclasses import replace

from plancatalog.language import Message

from .character_sets import LIKELY_CODE_PAGES, evident_encoding
from .delimited import open_delimited
from .limits import MAX_FILE_BYTES, MIB
from .problems import UnreadableFile, refusal
from .sheets import Score, Sheet
from .workbooks import cannot_open, open_workbook

_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OTHER_FORMATS = re.compile(rb"%PDF|\x89PNG|\xff\xd8\xff|\x1f\x8b|7z\xbc\xaf|Rar!|\{\\rtf|ID;P")
_MARKUP = re.compile(rb"\s*<(?:[?!]|(?:html|head|meta|body|table|style|div|title)\b)", re.I)
_SPREADSHEETML = re.compile(rb"<(?:\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office:spread")
_DECLARED_CHARACTER_SET = re.compile(rb"""charset=["']?((?:windows|iso)[\w-]+)""", re.IGNORECASE)
_ARCHIVERS_OWN = re.compile(r"__MACOSX/.*|(?:.*/)?(?:\.DS_Store|Thumbs\.db|)")
_MAX_ARCHIVE_MEMBERS = 10_000


def open_sheets(
    content: bytes, *, sheet: str | None, encoding: str | None, score: Score
) -> tuple[list[Sheet], list[str]]:
    """The named sheet or the visible ones, and the names of all."""
    if len(content) > MAX_FILE_BYTES:
        raise refusal(
            "file_too_large",
            Message(
                "The file is larger than {most} MiB. Delete the columns that are not needed.",
                most=MAX_FILE_BYTES // MIB,
            ),
        )
    if content.startswith(_ZIP):
        content = _only_member(content)
    if content.startswith((_ZIP, _XLS)):
        return open_workbook(content, "workbook", sheet)
    if _OTHER_FORMATS.match(content):
        raise cannot_open("unsupported_format")
    if content.startswith(b"MIME-Version"):
        content = _pages_of_web_archive(content)
    # Without NULs and byte-order mark, the tags of UTF-16 read like those of any other encoding.
    start = content[: 2**13].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    if _SPREADSHEETML.search(start):
        return open_workbook(content, "spreadsheetml", sheet)
    if _MARKUP.match(start) or (start.lstrip()[:1] == b"<" and b"<table" in start.lower()):
        return [_open_page(content, start, encoding)], []
    return [open_delimited(content, encoding, score)], []


def _only_member(content: bytes) -> bytes:
    """The one file in a plain archive. A workbook, which is an archive too, is left as it is."""
    if content.count(b"PK\x01\x02") > _MAX_ARCHIVE_MEMBERS:
        return content
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        members = [m for m in archive.infolist() if not _ARCHIVERS_OWN.fullmatch(m.filename)]
        if any(member.flag_bits & 1 for member in members):
            raise cannot_open("password_protected")
        if any(m.filename.lower().endswith((".rels", "mimetype")) for m in members):
            return content
        if len(members) != 1:
            raise refusal(
                "unsupported_format",
                Message(
                    "The archive holds {count} files. Send the list as one file.",
                    count=len(members),
                ),
            )
        if members[0].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise cannot_open("unsupported_format")
        if members[0].file_size > MAX_FILE_BYTES:
            raise cannot_open("unpacked_too_large")
        return archive.open(members[0]).read(members[0].file_size + 1)
    except UnreadableFile:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError):
        raise cannot_open("unreadable_workbook") from None


def _pages_of_web_archive(content: bytes) -> bytes:
    parts = email.message_from_bytes(content).walk()
    pages = (p.get_payload(decode=True) for p in parts if p.get_content_type() == "text/html")
    tables = [page for page in pages if isinstance(page, bytes) and b"<td" in page.lower()]
    if len(tables) != 1:
        raise cannot_open("unsupported_format")
    return tables[0]


def _open_page(content: bytes, start: bytes, stated: str | None) -> Sheet:
    evident = evident_encoding(content, stated)
    if evident is None and (declared := _DECLARED_CHARACTER_SET.search(start)):
        evident = evident_encoding(content, declared[1].decode())
    encoding = evident or LIKELY_CODE_PAGES[0]
    page = content if encoding == "utf-8" else content.decode(encoding, "replace").encode()
    [sheet], _ = open_workbook(page, "html", None)
    return replace(sheet, encoding=encoding, encoding_is_guessed=evident is None)
