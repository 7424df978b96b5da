from argparse import ArgumentParser
from collections import Counter
from typing import Any

from babel import Locale, UnknownLocaleError
from django.core.management.base import CommandError

from plancatalog.language import Message
from plancatalog.language.catalog import FOLDER, SOURCE_CODE
from plancatalog.management import translations
from plancatalog.management.base import ServiceCommand


class Command(ServiceCommand):
    help = "Update each language's catalogue from the source, and count what is left to translate."
    needs_current_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--add", metavar="CODE", help="start a catalogue, such as fr or de_CH")

    def handle(self, *, add: str | None, **options: Any) -> None:
        paths = set(FOLDER.glob("*.po"))
        if add:
            paths.add(FOLDER / f"{_locale(add)}.po")
        source = translations.source_catalog()
        for path in sorted(paths):
            translations.update(path, source)
            kinds = Counter(
                kind for kind, _ in translations.faults(translations.read(path), source)
            )
            counts = ", ".join(f"{count} {kind}" for kind, count in kinds.items())
            self.stdout.write(f"{path}: {counts or 'complete'}")


def _locale(code: str) -> Locale:
    try:
        locale = Locale.parse(code.replace("-", "_"))
    except (UnknownLocaleError, ValueError):
        raise CommandError(
            Message("{code} is no language's code. Give one such as fr or de_CH.", code=code)
        ) from None
    if str(locale) == SOURCE_CODE:
        raise CommandError(Message("The source is in English, so that needs no catalogue."))
    return locale
