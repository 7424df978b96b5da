"""Links from a lot to earlier ones. They are logged, and never taken back."""

from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.lots.events import LotsLinked
from plancatalog.lots.models import Lot

NEXT_PERIOD = "next_period"
REDRAW = "redraw"


def record_link(lot: Lot, earlier: Lot, relation: str, inspector: User) -> None:
    event = LotsLinked(
        relation=relation,
        lot_id=str(lot.pk),
        reference=lot.reference,
        earlier_lot_id=str(earlier.pk),
        earlier_reference=earlier.reference,
    )
    log.record(event, log=lot.authority.log, actor=inspector)


def flag_as_redraw(lot: Lot, earlier: Lot, inspector: User) -> None:
    if not lot.redraw_of.contains(earlier):
        lot.redraw_of.add(earlier)
        record_link(lot, earlier, REDRAW, inspector)


def redraw_notice(earlier: Lot) -> str:
    return (
        f"This lot is flagged: it shares items with lot {earlier}, which had a sample of its own "
        f"and is {earlier.state}."
    )
