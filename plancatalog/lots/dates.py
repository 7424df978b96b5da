"""The day of a lot's test and the end of its validity: which may be given, and which is assumed."""

from datetime import date

from django.utils import timezone

from plancatalog.language import Message
from plancatalog.lots.models import Lot
from plancatalog.values.refusals import Invalid


def require_past(tested_on: date | None) -> None:
    if tested_on and tested_on > timezone.localdate():
        raise Invalid("tested_on", Message("{day} is in the future.", day=tested_on))


def require_usable_validity(lot: Lot, valid_until: date | None) -> None:
    if lot.scheme:
        raise Invalid(
            "valid_until",
            Message(
                "Under scheme {scheme}, validity follows from the day of the test. Give that day "
                "in place of this date.",
                scheme=lot.scheme,
            ),
        )
    if valid_until and valid_until < timezone.localdate():
        raise Invalid(
            "valid_until",
            Message("{day} is in the past. Give today or a later date.", day=valid_until),
        )


def require_usable_test_day(lot: Lot, tested_on: date) -> None:
    require_past(tested_on)
    ends = lot.rules.longest_first[-1].valid_until(tested_on)
    if ends and ends < timezone.localdate():
        raise Invalid(
            "tested_on",
            Message(
                "After a test on {day}, validity would have ended on {end}. Check the year.",
                day=tested_on,
                end=ends,
            ),
        )


def enter_test_day(lot: Lot, tested_on: date | None) -> tuple[date | None, list[Message]]:
    """Gives the day of these results. The lot keeps the latest of all."""
    if tested_on:
        require_usable_test_day(lot, tested_on)
    elif lot.scheme:
        tested_on = _assumed_test_day(lot)
    else:
        return None, []
    lot.tested_on, warnings = max(tested_on, lot.tested_on or tested_on), []
    if lot.scheme and lot.tested_on.year > tested_on.year:
        warnings.append(
            Message(
                "Results that were recorded before are dated {day}, so validity counts from "
                "that year. If that day is wrong, propose a correction.",
                day=lot.tested_on,
            )
        )
    if (draw := lot.draws.last()) and tested_on < (drawn := timezone.localdate(draw.entry.at)):
        warnings.append(
            Message(
                "The test on {day} is dated before the sample was drawn, on {drawn}. Check the "
                "date.",
                day=tested_on,
                drawn=drawn,
            )
        )
    return tested_on, warnings


def _assumed_test_day(lot: Lot) -> date:
    """Today, unless the test may have been in an earlier year, which would end validity sooner."""
    start = lot.draws.last() or lot.applied_plan
    today, began = timezone.localdate(), timezone.localdate(start.entry.at)
    if began.year < today.year and lot.rules.extensions:
        raise Invalid(
            "tested_on",
            Message(
                "Give the day of the test. The tests of lot {lot} could begin on {day}, and "
                "validity counts from the year in which they ended.",
                lot=lot,
                day=began,
            ),
            "required",
        )
    return today
