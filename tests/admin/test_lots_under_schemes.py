"""The Austrian example: 80 are tested, 3 may fail, and wider limits give 3 years in place of 5."""

import pytest
from django.utils import timezone

from tests.admin.pages import open_lot
from tests.client import ok
from tests.schemes.conftest import (  # noqa: F401
    BEYOND,
    FAR_BEYOND,
    GOOD,
    measure,
    put_in_force,
    readings,
    under,
)

YEAR = timezone.localdate().year


@pytest.fixture
def drawn_under(put_in_force, under):  # noqa: F811
    return lambda **changes: under(put_in_force("austria-cold-water", **changes)).drawn()


def test_the_cap_on_replacements_names_the_reasons_that_are_exempt(drawn_under):
    exempt = drawn_under(uncapped_reasons=["inaccessible", "not_found"])
    assert (
        "Replacements allowed 5 These reasons do not count: inaccessible, not found."
        in open_lot(exempt).text
    )


def test_a_cap_with_no_exemption_names_no_reason(drawn_under):
    assert "Replacements allowed 5 Digest" in open_lot(drawn_under(uncapped_reasons=[])).text


@pytest.mark.parametrize(
    ("found", "corrected", "outcome"),
    [
        (
            [BEYOND] * 4,
            GOOD,
            "Confirming would change the outcome. "
            "The extension would be 5 years, in place of 3 years at 1.5 times the limits. "
            f"The lot would be valid until {YEAR + 5}-12-31, in place of {YEAR + 3}-12-31.",
        ),
        (
            [FAR_BEYOND] * 4,
            GOOD,
            "The lot is rejected now, and would be accepted. The extension would be 5 years. "
            f"The lot would be valid until {YEAR + 5}-12-31.",
        ),
        (
            [GOOD, *[FAR_BEYOND] * 3],
            FAR_BEYOND,
            "The lot is accepted now, and would be rejected. "
            "The lot would lose its date of validity.",
        ),
        ([BEYOND], GOOD, "Confirming would change neither the verdict nor the validity."),
    ],
)
def test_whoever_confirms_a_correction_sees_its_outcome_first(
    drawn_under, colleague, found, corrected, outcome
):
    lot = drawn_under()
    measure(lot, *found)
    ok(lot.post("corrections/", items=readings(lot.sample[:1], corrected), reason="Misread."), 201)
    before = lot.show(), lot.dossier()["entries"]

    assert outcome in open_lot(lot.by(colleague)).text
    assert (lot.show(), lot.dossier()["entries"]) == before
