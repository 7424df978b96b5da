"""Starting a lot: anew, or from what remains of an accepted one."""

from typing import Any, NamedTuple
from uuid import UUID

from django.db import transaction

from plancatalog.accounts.models import User
from plancatalog.language import Message
from plancatalog.lots import events, items
from plancatalog.lots.access import get_lot
from plancatalog.lots.history import rules
from plancatalog.lots.history.overlaps import meter_type_key, official_number_key
from plancatalog.lots.models import Lot
from plancatalog.lots.steps import Step, require_step
from plancatalog.schemes.access import lock_authority
from plancatalog.values.refusals import Invalid, Refused, required_text


class Registered(NamedTuple):
    lot: Lot
    warnings: list[Message]


@transaction.atomic
def register_lot(
    *,
    reference: str,
    lot_size: int | None = None,
    previous_lot: UUID | None = None,
    inspector: User,
    **description: Any,
) -> Registered:
    """With `previous_lot`, the list and the default description come from that lot."""
    authority = lock_authority(inspector)
    reference = required_text("reference", reference)
    if existing := Lot.objects.filter(authority=authority, reference=reference).first():
        raise Refused(
            "reference_taken",
            Message("Your authority already has a lot {lot}: {id}.", lot=existing, id=existing.pk),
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
    lot.meter_type = meter_type_key(lot.manufacturer, lot.model)
    lot.official_key = official_number_key(lot.official_number)
    if lot.first_year and lot.last_year and lot.last_year < lot.first_year:
        raise Invalid(
            "last_year", Message("The last year must be {year:d} or later.", year=lot.first_year)
        )

    entry = events.LotRegistered(
        reference=reference, description=lot.description, stated_size=lot_size
    ).record(lot, inspector)
    lot.sequence = lot.list_sequence = entry.sequence
    lot.registered_at = entry.at
    lot.save(force_insert=True)
    if previous:
        warnings = _carry_over(previous, lot, inspector)
    else:
        rules.flag_second_chances(lot, inspector)
        warnings = list(rules.warnings_about_list(lot))
    return Registered(get_lot(lot.pk, inspector), warnings)


def _carry_over(previous: Lot, lot: Lot, inspector: User) -> list[Message]:
    require_step(previous, Step.NEXT_PERIOD)
    if lot.meter_type != previous.meter_type:
        raise Invalid(
            "model",
            Message("The manufacturer and model must stay those of lot {lot}.", lot=previous),
        )
    stored = items.store_items(lot, rules.meters_for_next_period(previous), inspector)
    rules.record_link(lot, previous, rules.NEXT_PERIOD, inspector)
    if left_out := rules.remainder_of(previous).count() - stored.count:
        warning = Message.plural(
            "{count} meter of lot {lot} has been tested since, and is left out.",
            "{count} meters of lot {lot} have been tested since, and are left out.",
            count=left_out,
            lot=previous,
        )
        return [warning, *stored.warnings]
    return stored.warnings
