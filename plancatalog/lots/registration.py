"""Starting a lot: anew, or from what remains of an accepted one."""

import re
import unicodedata
from typing import Any
from uuid import UUID

from django.db import transaction

from plancatalog.accounts.models import User
from plancatalog.evidence.formats import digest
from plancatalog.lots import events, items, links, overlaps
from plancatalog.lots.access import get_lot, lock_authority
from plancatalog.lots.models import Lot, LotState
from plancatalog.refusals import Invalid, Refused, required_text

# Letters, digits, and the decimal mark that tells "Q3 2.5" from "Q3 25".
_SIGNIFICANT = re.compile(r"[^\W_]|(?<=\d)[.,](?=\d)")


@transaction.atomic
def register_lot(
    *,
    reference: str,
    lot_size: int | None = None,
    previous_lot: UUID | None = None,
    inspector: User,
    **description: Any,
) -> Lot:
    """With `previous_lot`, the list and the default description come from that lot."""
    authority = lock_authority(inspector)
    reference = required_text("reference", reference)
    if existing := Lot.objects.filter(authority=authority, reference=reference).first():
        raise Refused(
            "reference_taken", f"Your authority already has a lot {reference}: {existing.pk}."
        )
    previous = get_lot(previous_lot, inspector) if previous_lot else None
    inherited = previous.description_for_next_period if previous else {}
    lot = Lot(
        authority=authority,
        reference=reference,
        stated_size=lot_size,
        previous_lot=previous,
        **(inherited | description),
    )
    lot.series = series_of(lot.manufacturer, lot.model)
    if lot.first_year and lot.last_year and lot.last_year < lot.first_year:
        raise Invalid("last_year", f"The last year must be {lot.first_year} or later.")

    entry = events.LotRegistered(
        reference=reference, description=lot.description, stated_size=lot_size
    ).record(lot, inspector)
    lot.sequence, lot.registered_at = entry.sequence, entry.at
    lot.save(force_insert=True)
    if previous:
        _carry_over(previous, lot, inspector)
    return get_lot(lot.pk, inspector)


def series_of(manufacturer: str, model: str) -> str:
    """Blind to case, spaces and punctuation, so that "WZ-Q3" and "wz q3" are the same model."""
    names = (unicodedata.normalize("NFKC", name).casefold() for name in (manufacturer, model))
    return digest(["".join(_SIGNIFICANT.findall(name)).replace(",", ".") for name in names])


def _carry_over(previous: Lot, lot: Lot, inspector: User) -> None:
    previous.require_state(LotState.ACCEPTED, to="start the next period's lot")
    if not previous.is_drawn:
        raise Refused(
            "remainder_unknown",
            f"The sample of lot {previous} was not drawn here, so it is not known which items "
            "remain. Register a new lot and upload its list.",
        )
    if lot.series != previous.series:
        raise Invalid("model", f"The manufacturer and model must stay those of lot {previous}.")
    previous.require_no_pending_correction()
    items.store_items(lot, list(overlaps.remainder_of(previous)), inspector)
    links.record_link(lot, previous, links.NEXT_PERIOD, inspector)
