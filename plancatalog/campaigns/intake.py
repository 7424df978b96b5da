"""Which lots a campaign is to take in, and what can be said of each before anything is stored."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from uuid import UUID

from django.db.models import Q

from plancatalog.accounts.models import User
from plancatalog.campaigns.models import Campaign
from plancatalog.campaigns.notes import Note, notes_of
from plancatalog.campaigns.work import other_scheme_refusal
from plancatalog.documents.reading import MAX_LOTS, ListedLot
from plancatalog.language import Message, Text, shortened
from plancatalog.lots.access import visible_lots
from plancatalog.lots.models import DECIDED, OPEN, Lot, LotState
from plancatalog.schemes.lookup import SchemeCatalog
from plancatalog.schemes.models import Scheme
from plancatalog.values.json import Json
from plancatalog.values.refusals import Invalid, Refused

_LONGEST_REFERENCE = 100


@dataclass
class Newcomer:
    """A lot as it would join. `step` and `values` make its job."""

    reference: str
    step: str
    values: Json
    description: Json
    lot_size: int | None
    errors: list[Note] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    forecast: list[Text | str] = field(default_factory=list)  # Only for the preview.

    @property
    def all_warnings(self) -> list[Text | str]:
        return [*self.warnings, *self.forecast]


@dataclass(frozen=True)
class Intake:
    newcomers: list[Newcomer]
    warnings: list[Message]


def intake_of(
    scheme: Scheme,
    inspector: User,
    *,
    listed: Sequence[ListedLot] = (),
    lots: Collection[UUID] = (),
    expiring_in: int | None = None,
) -> Intake:
    """From an export, from existing lots, and from the next periods of those that expire."""
    newcomers = [_listed(each, scheme) for each in listed]
    newcomers += _existing(lots, scheme, inspector)
    warnings: list[Message] = []
    if expiring_in:
        newcomers += _next_periods(expiring_in, scheme, inspector, warnings)
    seen = set()
    for each in newcomers:
        if each.reference in seen:
            message = Message("Lot {lot} is given twice. Give it once.", lot=each.reference)
            raise Invalid("lots", message, "duplicate_lot")
        seen.add(each.reference)
    return Intake(newcomers, warnings)


def lots_by_reference(references: Sequence[str], user: User) -> list[UUID]:
    lots = visible_lots(user).filter(reference__in=references[:MAX_LOTS])
    ids = dict(lots.values_list("reference", "pk"))
    if unknown := [reference for reference in references if reference not in ids]:
        message = Message("These lots were not found: {lots}.", lots=shortened(unknown))
        raise Invalid("references", message, "not_found")
    return list(ids.values())


def foresee(intake: Intake, scheme: Scheme, campaign: Campaign | None) -> None:
    """For a preview. Whether other lots hold the same meters shows only when a list is stored."""
    references = [each.reference for each in intake.newcomers if each.step != "join"]
    taken = Lot.objects.filter(authority=scheme.authority_id, reference__in=references)
    own = taken.filter(campaigns=campaign) if campaign else taken.none()
    is_own = dict.fromkeys(taken.values_list("reference", flat=True), False)
    is_own |= dict.fromkeys(own.values_list("reference", flat=True), True)
    catalog = SchemeCatalog(scheme)
    obstacles = {size: _obstacle(catalog, size) for size in {n.lot_size for n in intake.newcomers}}
    for each in intake.newcomers:
        if is_own.get(each.reference):
            each.forecast.append(
                Message("The lot is in this campaign already, and stays as it is.")
            )
        elif each.reference in is_own:
            message = Message("Your authority already has a lot {lot}.", lot=each.reference)
            each.errors.append(Note("reference_taken", message))
        elif obstacle := obstacles[each.lot_size]:
            each.forecast.append(obstacle)


def _obstacle(catalog: SchemeCatalog, lot_size: int | None) -> Text | str | None:
    try:
        if lot_size and lot_size > 1:
            catalog.find_plan(lot_size)
    except Refused as refusal:
        return refusal.message
    return None


def _listed(lot: ListedLot, scheme: Scheme) -> Newcomer:
    description = lot.description | {"instrument": scheme.rules.instrument}
    # Identifiers hold no white space, and one text is far quicker to store than a list.
    values = {"description": description, "identifiers": " ".join(lot.identifiers)}
    size, errors = len(lot.identifiers), notes_of(lot.problems)
    if size < 2:
        message = Message("A lot needs at least 2 items: one to test, one to remain.")
        errors.append(Note("too_few_items", message))
    return Newcomer(lot.reference, "register", values, description, size, errors, lot.warnings)


def _existing(ids: Collection[UUID], scheme: Scheme, inspector: User) -> Iterator[Newcomer]:
    lots = list(visible_lots(inspector).filter(pk__in=ids).order_by("sequence"))
    if unknown := set(ids) - {lot.pk for lot in lots}:
        message = Message("Your authority has no lots with the ids {ids}.", ids=shortened(unknown))
        raise Invalid("lots", message, "not_found")
    for lot in lots:
        refusal = other_scheme_refusal(lot, scheme.name)
        errors = [Note(refusal.code, refusal.message)] if refusal else []
        values = {"lot": str(lot.pk)}
        yield Newcomer(lot.reference, "join", values, lot.description, lot.lot_size, errors)


def _next_periods(
    year: int, scheme: Scheme, inspector: User, warnings: list[Message]
) -> Iterator[Newcomer]:
    expiring = visible_lots(inspector).filter(
        ~Q(next_lots__state__in=(*OPEN, *DECIDED)),
        state=LotState.ACCEPTED,
        valid_until__range=(date(year, 1, 1), date(year, 12, 31)),
    )
    others, suffix = [], f"/{year}"
    for lot in expiring.order_by("sequence"):
        if not _is_of_kind(lot, scheme):
            others.append(lot.reference)
            continue
        stem = lot.reference
        if lot.previous_lot_id and stem[-5:-4] == "/" and stem[-4:].isdecimal():
            stem = stem[:-5]
        yield Newcomer(
            stem[: _LONGEST_REFERENCE - len(suffix)] + suffix,
            "next_period",
            {"previous_lot": str(lot.pk)},
            lot.description_for_next_period,
            lot.plan.lot_size - lot.plan.removed_by(lot.stage),
        )
    if others:
        warnings.append(
            Message(
                "These lots expire in {year:d} too, but had another scheme or kind of instrument, "
                "and are left out: {lots}.",
                year=year,
                lots=shortened(others),
            )
        )


def _is_of_kind(lot: Lot, scheme: Scheme) -> bool:
    if lot.scheme:
        return lot.scheme.name == scheme.name
    kinds = {lot.instrument.casefold(), scheme.rules.instrument.casefold()}
    return len(kinds - {""}) < 2
