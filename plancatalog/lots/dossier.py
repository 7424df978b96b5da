"""Everything about one lot, and nothing of any other, in one signed document."""

from django.utils import timezone

from plancatalog.audit import signing
from plancatalog.audit.models import Entry
from plancatalog.audit.snapshot import snapshot
from plancatalog.evidence.formats import FORMAT, Json, timestamp
from plancatalog.evidence.signatures import signed
from plancatalog.lots.items import identifiers_of
from plancatalog.lots.models import Lot
from plancatalog.tables.records import table_record


def signed_dossier(lot: Lot) -> Json:
    key = signing.current_key()
    return signed(dossier(lot), key)


def dossier(lot: Lot, *, with_items: bool = True) -> Json:
    """Read from the working tables and not from the log, so that each checks the other."""
    with snapshot():
        lot = Lot.objects.get(pk=lot.pk)
        plan = getattr(lot, "application", None)
        drawn = list(lot.drawn_items.all())
        entries = Entry.objects.filter(log=lot.authority.log, lot=lot.pk).order_by("sequence")
        return {
            "kind": "dossier",
            "format": FORMAT,
            "issued_at": timestamp(timezone.now()),
            "authority": {"code": lot.authority.code, "name": lot.authority.name},
            "lot": {
                "id": str(lot.pk),
                "reference": lot.reference,
                **lot.description,
                "lot_size": lot.lot_size,
                "items_digest": lot.items_digest,
                "state": lot.state,
            },
            "items": identifiers_of(lot) if with_items else None,
            "table": table_record(plan.table) if plan else None,
            "plan": plan.as_json() if plan else None,
            "draw": lot.draw.as_json() if lot.is_drawn else None,
            "replacements": lot.draw.replacements() if lot.is_drawn else [],
            "results": {i.identifier: i.conforming for i in drawn if i.conforming is not None},
            "outcome": {
                "verdict": lot.verdict,
                "tested": lot.tested,
                "nonconforming": lot.nonconforming,
                "consumer_risk": lot.consumer_risk,
                "valid_until": lot.valid_until.isoformat() if lot.valid_until else None,
                "closing_reason": lot.closing_reason,
            },
            "entries": [entry.as_json() for entry in entries],
        }
