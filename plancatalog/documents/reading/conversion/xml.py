"""Parses XML that may be too long to hold as a tree."""

import re
from collections.abc import Iterator
from typing import IO

from lxml import etree

_BLOCK_BYTES = 2**18
_PARSER = etree.XMLParser(resolve_entities=False, huge_tree=True)


def parsed(xml: bytes) -> etree._Element:
    return etree.fromstring(xml, _PARSER)


def forget(row: etree._Element) -> None:
    """Frees a row that has been read."""
    row.clear()
    while (before := row.getprevious()) is not None and (parent := row.getparent()) is not None:
        parent.remove(before)


class Block:
    """Whole elements from the middle of a document."""

    def __init__(self, xml: bytes, root: bytes, prefix: bytes) -> None:
        self.xml, self._root, self.prefix = xml, root, prefix

    def parsed(self) -> etree._Element:
        name = re.split(rb"[\s>]", self._root[1:])[0]
        return parsed(b"%b%b</%b>" % (self._root, self.xml, name))

    def count(self, tag: bytes) -> int:
        return len(re.findall(rb"<%b%b[\s/>]" % (self.prefix, tag), self.xml))

    def last_row_number(self, before: int) -> int:
        last = self.xml[self.xml.rfind(b"<%brow" % self.prefix) :]
        if number := re.match(rb"""[^>]*\sr=["'](\d+)""", last):
            return int(number[1]) - 1
        return before + self.count(b"row")


def blocks(file: IO[bytes], tag: bytes) -> Iterator[Block]:
    """A document's run of elements with one tag, some hundred kilobytes at a time."""
    xml = file.read(_BLOCK_BYTES)
    if b"\0" in xml[:4]:  # UTF-16.
        xml = etree.tostring(parsed(xml + file.read()))
    while not (first := re.search(rb"<(\w+:|)%b[\s/>]" % tag, xml)):
        if not (more := file.read(len(xml) + 1)):
            return
        xml += more
    root = re.findall(rb"<\w[^>]*>", xml[: first.start()])[0]
    prefix, xml = first[1], xml[first.start() :]
    closing = b"</%b%b>" % (prefix, tag)
    while xml:
        more = file.read(_BLOCK_BYTES)
        whole, found, rest = xml.rpartition(closing)
        if found:
            yield Block(whole + found, root, prefix)
        xml = more and rest + more
