"""Finds the texts for people in the source, and holds a catalogue against them."""

import ast
import io
import re
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from typing import NamedTuple

from babel.messages import Catalog
from babel.messages import Message as Entry
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

from plancatalog.language.catalog import CONVENTIONS

_ROOT = Path(__file__).parents[2]
_PACKAGES = ("plancatalog", "api", "compute")
# Commands speak English, because scripts read what they print.
_ONLY_ENGLISH = (
    "plancatalog/cli.py",
    "plancatalog/demo/",
    "plancatalog/management/",
    "plancatalog/offline/",
    "plancatalog/runtime/backups/",
    "plancatalog/runtime/environment.py",
    "plancatalog/runtime/safety.py",
    "plancatalog/runtime/server.py",
)
_BRACES, _PERCENT = "python-brace-format", "python-format"
# What the leading arguments of each call that marks a text are.
_MARKS = {
    "Message": (_BRACES, "text"),
    "Message.plural": (_BRACES, "text", "plural"),
    "InvalidArgument": (_BRACES, None, "text"),
    "_": (_PERCENT, "text"),
    "gettext": (_PERCENT, "text"),
    "gettext_lazy": (_PERCENT, "text"),
    "ngettext": (_PERCENT, "text", "plural"),
    "ngettext_lazy": (_PERCENT, "text", "plural"),
    "pgettext": (_PERCENT, "context", "text"),
    "pgettext_lazy": (_PERCENT, "context", "text"),
    "npgettext": (_PERCENT, "context", "text", "plural"),
    "npgettext_lazy": (_PERCENT, "context", "text", "plural"),
}
_LITERAL = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
_CALL_IN_TEMPLATE = re.compile(rf"\b(?:n?p?gettext|_)\({_LITERAL}(?:, {_LITERAL})*")
_PERCENT_FIELD = re.compile(r"%(?:\(\w+\)[sd]|%)")
_TAG = re.compile(r"<[^>]*>")


class Marked(NamedTuple):
    path: str
    line: int
    style: str
    text: str | None
    """None if it is not a literal, so that no catalogue can hold it."""
    plural: str | None = None
    context: str | None = None


def marked_texts() -> Iterator[Marked]:
    for package in _PACKAGES:
        for file in sorted((_ROOT / package).rglob("*")):
            path = file.relative_to(_ROOT).as_posix()
            if file.suffix == ".py" and "/migrations/" not in path:
                yield from marked_in_python(file.read_text("utf-8"), path)
            elif file.suffix == ".html":
                yield from marked_in_template(file.read_text("utf-8"), path)


def marked_in_python(source: str, path: str) -> Iterator[Marked]:
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        if not (mark := _MARKS.get(ast.unparse(call.func))):
            continue
        style, *roles = mark
        given = {role: node for role, node in zip(roles, call.args, strict=False) if role}
        texts = {
            role: node.value
            for role, node in given.items()
            if isinstance(node, ast.Constant) and isinstance(node.value, str)
        }
        is_literal = len(texts) == len([role for role in roles if role])
        yield Marked(path, call.lineno, str(style), **(texts if is_literal else {"text": None}))


def marked_in_template(source: str, path: str) -> Iterator[Marked]:
    for call in _CALL_IN_TEMPLATE.findall(templatize(source)):
        yield from marked_in_python(f"{call})", path)


def source_catalog() -> Catalog:
    catalog = Catalog()
    for context, text in CONVENTIONS.items():
        catalog.add(text, context=context).flags = set()
    for marked in marked_texts():
        if marked.text and not marked.path.startswith(_ONLY_ENGLISH):
            key = (marked.text, marked.plural) if marked.plural else marked.text
            entry = catalog.add(key, locations=[(marked.path, 0)], context=marked.context)
            # Babel would take the "% o" of "{lq} % or more" for a placeholder.
            has_fields = any(_fields(text, marked.style) for text in _forms(entry.id))
            entry.flags = {marked.style} if has_fields else set()
    return catalog


def read(path: Path) -> Catalog:
    with path.open("rb") as file:
        return read_po(file, abort_invalid=True)


def update(path: Path, source: Catalog) -> None:
    """A text that was reworded keeps its old translation, marked as fuzzy and so not in use."""
    if path.exists():
        catalog = read(path)
    else:
        catalog = Catalog(path.stem, header_comment="", project="plancatalog", fuzzy=False)
    catalog.update(source, update_creation_date=False)
    for entry in catalog:
        if entry.id and (wanted := source.get(entry.id, entry.context)):
            entry.flags = wanted.flags | (entry.flags & {"fuzzy"})
    content = io.BytesIO()
    write_po(content, catalog, width=100, ignore_obsolete=True, include_lineno=False)
    path.write_bytes(content.getvalue().rstrip() + b"\n")


def faults(catalog: Catalog, source: Catalog) -> Iterator[tuple[str, str]]:
    """The kind of each fault, and the English text that has it."""
    for wanted in filter(lambda entry: entry.id, source):
        entry = catalog.get(wanted.id, wanted.context)
        text = _forms(wanted.id)[0]
        if entry is None or _forms(entry.id) != _forms(wanted.id) or not all(_forms(entry.string)):
            yield "missing", text
        elif entry.fuzzy:
            yield "fuzzy", text
        elif wanted.context not in CONVENTIONS and not _has_its_placeholders(entry, wanted):
            yield "wrong placeholder", text
    for entry in catalog:
        if entry.id and source.get(entry.id, entry.context) is None:
            yield "stale", _forms(entry.id)[0]


def _has_its_placeholders(entry: Entry, wanted: Entry) -> bool:
    """A form may leave out only what one of the English forms leaves out, such as the count."""
    style = _PERCENT if _PERCENT in wanted.flags else _BRACES
    english = [_parts_to_keep(text, style) for text in _forms(wanted.id)]
    try:
        found = [_parts_to_keep(text, style) for text in _forms(entry.string)]
    except ValueError:
        return False
    in_each, in_any = set.intersection(*english), set.union(*english)
    return all(in_each <= parts for parts in found) and set.union(*found) == in_any


def _parts_to_keep(text: str, style: str) -> set[str]:
    if style == _PERCENT and "%" in _PERCENT_FIELD.sub("", text):
        raise ValueError("A percent sign must be doubled.")
    return _fields(text, style) | _fields(text, _PERCENT) | set(_TAG.findall(text))


def _fields(text: str, style: str) -> set[str]:
    if style == _PERCENT:
        return set(_PERCENT_FIELD.findall(text))
    parts = Formatter().parse(text)
    return {f"{name}:{spec}" for _, name, spec, _ in parts if name is not None}


def _forms(text: str | tuple[str, ...] | list[str] | None) -> list[str]:
    return [text or ""] if text is None or isinstance(text, str) else list(text)
