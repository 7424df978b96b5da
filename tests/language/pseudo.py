"""A language in which no marked text has an English letter, so that unmarked text stands out."""

import re
from contextlib import contextmanager

from babel.messages import Catalog
from babel.messages.pofile import write_po
from django.utils.translation import trans_real

from plancatalog.language import catalog
from plancatalog.management.translations import source_catalog
from plancatalog.runtime import languages

CODE = "la"  # Django has no catalogue and no formats for it.
LETTER = "ø"

_CONVENTIONS = {
    "name of the language": LETTER,
    "decimal mark": "‚",
    "group mark": "’",
    "date format": "%d|%m|%Y",
    "CSV separator": ";",
}
_KEPT = re.compile(r"(\{[^}]*\}|%\(\w+\)[sdr]|%[sd%]|<[^>]*>|&\w+;)")


def pseudo(text):
    if text.startswith("Y-m-d"):  # A format for Django's `date` filter.
        return text.replace("Y-m-d", "d|m|Y")
    parts = _KEPT.split(text)
    parts[::2] = (re.sub("[A-Za-z0-9]", LETTER, part) for part in parts[::2])
    return "".join(parts)


@contextmanager
def offered(folder, monkeypatch):
    """Adds it as any language is added: as one file."""
    translated = Catalog(CODE, fuzzy=False)
    for context, text in (*_texts_of_libraries(), *((e.context, e.id) for e in source_catalog())):
        forms = pseudo(text) if isinstance(text, str) else tuple(map(pseudo, text))
        if text:
            translated.delete(text, context)
            translated.add(text, _CONVENTIONS.get(context, forms), context=context)
    with (folder / f"{CODE}.po").open("wb") as file:
        write_po(file, translated, width=0)
    with monkeypatch.context() as patch:
        patch.setattr(catalog, "FOLDER", folder)
        _forget_languages()
        yield
    _forget_languages()


def _texts_of_libraries():
    """Those that Django and the other libraries have in German. Any other would stay English."""
    for key, _ in trans_real.DjangoTranslation("de")._catalog.items():
        context, _, text = (key if isinstance(key, str) else key[0]).rpartition("\x04")
        yield context or None, text if isinstance(key, str) else (text, text)


def _forget_languages():
    catalog.catalog_files.cache_clear()
    languages._best_offer.cache_clear()
