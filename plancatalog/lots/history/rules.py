"""What the meters' history allows a lot, asked at each of its steps.

No meter is in two open lots, or in any lot after it was tested or rejected. And no lot gets a
second chance unseen: it is flagged if its meters had a sample in another lot that was not accepted.
Links between lots are logged, and never taken back.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import QuerySet

from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.audit.models import Entry
from plancatalog.language import Message, shortened
from plancatalog.lots import events
from plancatalog.lots.history.overlaps import lots_alike, lots_with_same_meters
from plancatalog.lots.models import OPEN, DrawnItem, ItemRole, Lot, LotState
from plancatalog.values import terms
from plancatalog.values.refusals import Refused

NEXT_PERIOD, REDRAW = "next_period", "redraw"

_SHOWN = 5
_ENDINGS = (events.LotDecided.action, events.LotClosed.action, events.LotCancelled.action)


def require_free_meters(lot: Lot) -> None:
    """Asked while the list can still be changed: when it is given, and when a plan freezes it."""
    own = _identifiers(lot.items.all())
    if lot.previous_lot and (strangers := _some_of(own.difference(remainder_of(lot.previous_lot)))):
        raise Refused(
            "not_in_remainder",
            Message(
                "These meters did not remain in lot {previous}, so they cannot be in the lot that "
                "follows it: {meters}.",
                previous=lot.previous_lot,
                meters=strangers,
            ),
        )
    for other in lots_with_same_meters(lot):
        shared = _identifiers(other.items.all()).intersection(own)
        if other.state in OPEN:
            raise Refused(
                "item_in_open_lot",
                Message(
                    "The open lot {other} already holds {meters}. An item can be in only one "
                    "open lot.",
                    other=other,
                    meters=_some_of(shared),
                ),
            )
        if other.state == LotState.REJECTED:
            raise Refused(
                "item_rejected",
                Message(
                    "The rejected lot {other} held {meters}. Its items may not be sampled again.",
                    other=other,
                    meters=_some_of(shared),
                ),
            )
        if tested := _listed_among(lot, other.drawn_items.filter(conforming__isnull=False)):
            raise Refused(
                "item_tested",
                Message(
                    "Lot {other} already tested {meters}. Take them off the list.",
                    other=other,
                    meters=shortened(tested),
                ),
            )


def require_settled_past(lot: Lot) -> None:
    """A new list would stand in the way of a correction that two people have yet to settle."""
    for other in lots_with_same_meters(lot):
        if other.has_pending_correction:
            raise Refused(
                "correction_pending",
                Message(
                    "Lot {other} held some of these meters, and has a correction that must first "
                    "be confirmed or declined.",
                    other=other,
                ),
            )


def remainder_of(lot: Lot) -> QuerySet[Any, str]:
    drawn = lot.drawn_items.values("identifier")
    return _identifiers(lot.items.exclude(identifier__in=drawn))


def meters_for_next_period(previous: Lot) -> list[str]:
    """What remained of an accepted lot, less the meters that a given-up lot has tested since."""
    later = _later_lots(previous)
    if accepted := [other for other in later if other.state == LotState.ACCEPTED]:
        raise Refused(
            "item_tested",
            Message(
                "Lot {successor} has sampled the meters of lot {previous} since, and was accepted. "
                "Start the next period from lot {successor}.",
                successor=accepted[-1],
                previous=previous,
            ),
        )
    tested = DrawnItem.objects.filter(lot__in=later, conforming__isnull=False)
    return list(remainder_of(previous).exclude(identifier__in=tested.values("identifier")))


def replaced_elsewhere(lot: Lot) -> list[str]:
    """The lot's meters that an earlier lot drew but could not test."""
    replaced = DrawnItem.objects.filter(lot__in=lots_with_same_meters(lot), role=ItemRole.REPLACED)
    return _listed_among(lot, replaced)


def warnings_about_list(lot: Lot, replaced: Sequence[str] = ()) -> Iterator[Message]:
    flagged_by = list(lot.redraw_of.order_by("sequence"))
    for other in flagged_by:
        yield flag_notice(lot, other)
    for other in lots_alike(lot):
        if other.state in OPEN and other not in flagged_by:
            yield Message(
                "The open lot {other} has the same official number, or lists the same meter "
                "numbers in another spelling or under another model. If these are the same "
                "meters, cancel one of the two lots.",
                other=other,
            )
    if replaced:
        yield Message(
            "An earlier lot replaced these meters, because they could not be tested: {meters}. "
            "Take them off the list unless they are fit for service.",
            meters=shortened(replaced),
        )


def flag_notice(lot: Lot, other: Lot) -> Message:
    if lot.official_key and lot.official_key == other.official_key:
        notice = Message(
            "This lot is flagged: it has the official number of lot {other}, which had a sample "
            "of its own and is {state}."
        )
    elif lot.overlaps.filter(other=other).exists():
        notice = Message(
            "This lot is flagged: it shares items with lot {other}, which had a sample of its own "
            "and is {state}."
        )
    else:
        notice = Message(
            "This lot is flagged: until its list or description was changed, it matched lot "
            "{other}, which had a sample of its own and is {state}."
        )
    return notice.with_values(other=other, state=terms.LOT_STATES[other.state])


def flag_second_chances(lot: Lot, inspector: User) -> None:
    """Asked after each step that gives a lot its meters, a sample or an outcome."""
    for other in lots_alike(lot):
        if gives_second_chance(other, to=lot):
            _flag(lot, because_of=other, inspector=inspector)
        if gives_second_chance(lot, to=other):
            _flag(other, because_of=lot, inspector=inspector)


def gives_second_chance(other: Lot, *, to: Lot) -> bool:
    """Whether the lot `to` is another try at the meters that `other` has sampled."""
    if to.state == LotState.CANCELLED or not _sampled_without_acceptance(other):
        return False
    if other.state in OPEN and to.state != LotState.ACCEPTED:
        return False  # Only an acceptance gains from a sample whose results are held back.
    return to.state in OPEN or _first_ending(to) > other.list_sequence


def _sampled_without_acceptance(lot: Lot) -> bool:
    if lot.state in (LotState.REJECTED, LotState.INCOMPLETE):
        return True
    return lot.state != LotState.ACCEPTED and (lot.is_drawn or lot.testing_started)


def _first_ending(lot: Lot) -> int:
    """Not its present closing entry, which any correction moves to a later place in the log."""
    entries = Entry.objects.filter(log=lot.authority.log, lot=lot.pk, action__in=_ENDINGS)
    return min(entries.values_list("sequence", flat=True))


def require_correctable(lot: Lot) -> bool:
    """Asked once a correction has changed a closed lot's outcome, or which meters it tested.

    Gives whether later lots hold its meters, in which case it must not open again.
    """
    later = [other for other in _later_lots(lot) if other.state != LotState.CANCELLED]
    for other in later:
        if other.state in OPEN:
            raise Refused(
                "item_in_open_lot",
                Message(
                    "This changes what lot {lot} found, but its items are now in the open lot "
                    "{other}. Cancel or close that lot first.",
                    lot=lot,
                    other=other,
                ),
            )
        if lot.state == LotState.ACCEPTED:
            raise Refused(
                "sampled_since",
                Message(
                    "Lot {lot} cannot become accepted: lot {other} has sampled its items since.",
                    lot=lot,
                    other=other,
                ),
            )
    return bool(later)


def _later_lots(lot: Lot) -> list[Lot]:
    return [each for each in lots_with_same_meters(lot) if each.list_sequence > lot.list_sequence]


def record_link(lot: Lot, other: Lot, relation: str, inspector: User) -> Entry:
    event = events.LotsLinked(
        relation=relation,
        lot_id=str(lot.pk),
        reference=lot.reference,
        earlier_lot_id=str(other.pk),
        earlier_reference=other.reference,
    )
    return log.record(event, log=lot.authority.log, actor=inspector)


def _flag(lot: Lot, *, because_of: Lot, inspector: User) -> None:
    if not lot.redraw_of.contains(because_of):
        lot.redraw_of.add(because_of)
        link = record_link(lot, because_of, REDRAW, inspector)
        events.LotFlagged(reference=lot.reference, link=link.sequence).record(lot, inspector)


def _listed_among(lot: Lot, drawn: QuerySet[DrawnItem]) -> list[str]:
    listed = lot.items.filter(identifier__in=drawn.values("identifier"))
    return sorted(_identifiers(listed))


def _identifiers(items: QuerySet[Any]) -> QuerySet[Any, str]:
    return items.order_by().values_list("identifier", flat=True)


def _some_of(identifiers: QuerySet[Any, str]) -> list[object]:
    return shortened(identifiers.order_by("identifier")[: _SHOWN + 1], _SHOWN)
