"""The languages on offer. Each is one gettext catalogue, compiled in memory when first needed."""

import io
from functools import cache
from gettext import GNUTranslations
from pathlib import Path

from plancatalog.language.messages import ENGLISH, Language

FOLDER = Path(__file__).parent / "catalogs"
SOURCE_CODE = "en"

# A catalogue states these like any other text. The key is the entry's context.
CONVENTIONS = {
    "name of the language": "English",
    "decimal mark": ENGLISH.decimal_mark,
    "group mark": ENGLISH.group_mark,
    "date format": ENGLISH.date_format,
    "CSV separator": ENGLISH.csv_separator,
}


@cache
def catalog_files() -> dict[str, Path]:
    """By the language's code as browsers send it: `de_CH.po` is for `de-ch`."""
    return {path.stem.lower().replace("_", "-"): path for path in sorted(FOLDER.glob("*.po"))}


def language_codes() -> list[str]:
    return [SOURCE_CODE, *catalog_files()]


def language_names() -> dict[str, str]:
    """Each as its own speakers call it."""
    return {code: language_name(code) for code in language_codes()}


def language_name(code: str) -> str:
    """A language whose catalogue was removed may still stand in a log."""
    if code not in language_codes():
        return code
    return language_of(code).catalog.pgettext("name of the language", "English")


@cache
def language_of(code: str) -> Language:
    if code == SOURCE_CODE:
        return ENGLISH
    catalog = _compiled(catalog_files()[code])
    stated = {context: catalog.pgettext(context, text) for context, text in CONVENTIONS.items()}
    return Language(
        catalog,
        decimal_mark=stated["decimal mark"],
        group_mark=stated["group mark"],
        date_format=stated["date format"],
        csv_separator=stated["CSV separator"],
    )


def _compiled(path: Path) -> GNUTranslations:
    """Leaves out fuzzy and empty entries, whose text then stays English."""
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    compiled = io.BytesIO()
    with path.open("rb") as file:
        write_mo(compiled, read_po(file, abort_invalid=True))
    compiled.seek(0)
    return GNUTranslations(compiled)
