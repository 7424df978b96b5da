"""Starting a lot, anew or from what remains of an accepted one, and correcting its description."""

from typing import Any, NamedTuple
from uuid import UUID

from django.db import transaction

from plancatalog.accounts.models import Authority, User
from plancatalog.evidence.digests import digest
from plancatalog.language import Message
from plancatalog.lots import events, items
from plancatalog.lots.access import get_lot, locked_lot
from plancatalog.lots.history import rules
from plancatalog.lots.history.overlaps import meter_type_key, official_number_key, store_overlaps
from plancatalog.lots.models import Lot
from plancatalog.lots.queries import search_text_of
from plancatalog.lots.steps import Step, require_step
from plancatalog.schemes.access import lock_authority
from plancatalog.values.json import Json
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
    reference = _free_reference(reference, authority)
    previous = get_lot(previous_lot, inspector) if previous_lot else None
    inherited = previous.description_for_next_period if previous else {}
    lot = Lot(
        authority=authority,
        reference=reference,
        stated_size=lot_size,
        previous_lot=previous,
        **(inherited | description),
    )
    _require_years_in_order(lot)
    _derive_keys(lot)

    entry = events.LotRegistered(
        reference=reference, description=lot.description, stated_size=lot_size
    ).record(lot, inspector)
    lot.sequence = lot.list_sequence = entry.sequence
    lot.registered_at = entry.at
    lot.save(force_insert=True)
    warnings = []
    if previous:
        warnings = _carry_over(previous, lot, inspector)
    elif lot.official_key:  # Without a list, nothing else ties it to other lots.
        rules.flag_second_chances(lot, inspector)
        warnings = list(rules.warnings_about_list(lot))
    return Registered(lot, warnings)


@transaction.atomic
def correct_description(
    *, lot_id: UUID, shown_version: str | None = None, inspector: User, **wanted: Any
) -> Registered:
    """`wanted` are the reference and parts of the description. What is not given stays.

    `shown_version` is `version_of` the lot that the caller saw. It must still be the present one.
    """
    lot = locked_lot(lot_id, inspector, for_step=Step.DESCRIBE)
    if shown_version not in (None, version_of(lot)):
        raise Refused(
            "changed_since",
            Message(
                "Nothing was saved: the description of lot {lot} was changed after you opened "
                "this page. Open the page again to see how.",
                lot=lot,
            ),
        )
    present, meter_type = correctable_values(lot), lot.meter_type
    if wanted.get("reference", lot.reference) != lot.reference:
        wanted["reference"] = _free_reference(wanted["reference"], lot.authority)
    after = {name: value for name, value in wanted.items() if value != present[name]}
    if not after:
        return Registered(lot, [])
    for name, value in after.items():
        setattr(lot, name, value)
    _require_years_in_order(lot)
    _derive_keys(lot)
    if lot.previous_lot:
        _require_same_type(lot, lot.previous_lot)

    # Under another type the same numbers are other meters, so the list is taken as a new one.
    replaced = _admit_list_again(lot) if lot.item_count and lot.meter_type != meter_type else None
    entry = events.DescriptionCorrected(
        reference=present["reference"],
        before={name: present[name] for name in after},
        after=after,
        replaced_elsewhere=None if replaced is None else len(replaced),
    ).record(lot, inspector)
    if replaced is not None:
        lot.list_sequence, lot.replaced_elsewhere = entry.sequence, len(replaced)
    lot.save()
    rules.flag_second_chances(lot, inspector)
    return Registered(lot, list(rules.warnings_about_list(lot, replaced or ())))


def correctable_values(lot: Lot) -> Json:
    return {"reference": lot.reference, **lot.description}


def version_of(lot: Lot) -> str:
    return digest(correctable_values(lot))


def _admit_list_again(lot: Lot) -> list[str]:
    """Gives those of its meters that an earlier lot replaced."""
    store_overlaps(lot)
    rules.require_free_meters(lot)
    rules.require_settled_past(lot)
    return rules.replaced_elsewhere(lot)


def _free_reference(reference: str, authority: Authority) -> str:
    reference = required_text("reference", reference)
    if taken_by := authority.lot_set.filter(reference=reference).values_list("pk", flat=True):
        raise Refused(
            "reference_taken",
            Message("Your authority already has a lot {lot}: {id}.", lot=reference, id=taken_by[0]),
        )
    return reference


def _derive_keys(lot: Lot) -> None:
    lot.meter_type = meter_type_key(lot.manufacturer, lot.model)
    lot.official_key = official_number_key(lot.official_number)
    lot.search_text = search_text_of(lot)


def _require_years_in_order(lot: Lot) -> None:
    if lot.first_year and lot.last_year and lot.last_year < lot.first_year:
        raise Invalid(
            "last_year", Message("The last year must be {year:d} or later.", year=lot.first_year)
        )


def _require_same_type(lot: Lot, previous: Lot) -> None:
    if lot.meter_type != previous.meter_type:
        raise Invalid(
            "model",
            Message("The manufacturer and model must stay those of lot {lot}.", lot=previous),
        )


def _carry_over(previous: Lot, lot: Lot, inspector: User) -> list[Message]:
    require_step(previous, Step.NEXT_PERIOD)
    _require_same_type(lot, previous)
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
