import pickle
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal
from gettext import NullTranslations

import pytest

from plancatalog.language import Language, Message, speaking


class GermanCatalog(NullTranslations):
    def gettext(self, message):
        return {"{count} meters until {day}.": "Bis {day}: {count} Zähler."}.get(message, message)


GERMAN = Language(GermanCatalog(), decimal_mark=",", group_mark=".", date_format="%d.%m.%Y")


@pytest.mark.parametrize(
    ("template", "value", "english", "german"),
    [
        ("{value}", 1679, "1,679", "1.679"),
        ("{value:d}", 2026, "2026", "2026"),
        ("{value}", Decimal("1234.50"), "1,234.50", "1.234,50"),
        ("{value}", Decimal("1E+6"), "1,000,000", "1.000.000"),
        ("{value:.3f}", 0.09899, "0.099", "0,099"),
        ("{value}", "1,2.3", "1,2.3", "1,2.3"),
        ("{value}", ["A", 1000], "A, 1,000", "A, 1.000"),
        ("{value}", date(2031, 12, 31), "2031-12-31", "31.12.2031"),
        (
            "{value}",
            datetime(2026, 1, 1, 0, 30, tzinfo=timezone(timedelta(hours=1))),
            "2025-12-31 23:30 UTC",
            "31.12.2025 23:30 UTC",
        ),
    ],
)
def test_values_are_written_as_the_reader_writes_them(template, value, english, german):
    message = Message(template, value=value)
    with speaking(GERMAN):
        assert str(message) == german
    assert str(message) == english


def test_a_translation_may_put_the_values_in_another_order():
    message = Message("{count} meters until {day}.", count=1679, day=date(2031, 12, 31))
    with speaking(GERMAN):
        assert str(message) == "Bis 31.12.2031: 1.679 Zähler."


@pytest.mark.parametrize(("count", "text"), [(1, "1 remains."), (2, "2 remain.")])
def test_the_count_chooses_the_sentence(count, text):
    message = Message.plural("{count} remains.", "{count} remain.", count=count)
    assert str(pickle.loads(pickle.dumps(message))) == text


def test_braces_in_a_value_are_only_text():
    assert str(Message("Lot {lot} is open.", lot="{lot}")) == "Lot {lot} is open."
