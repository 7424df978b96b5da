"""Everything about one lot, and nothing of any other, in one signed document."""

from dataclasses import asdict

from django.utils import timezone

from plancatalog.audit import signing
from plancatalog.audit.models import Entry
from plancatalog.audit.snapshot import snapshot
from plancatalog.evidence.dossier import Dossier
from plancatalog.evidence.signatures import signed
from plancatalog.evidence.versions import dossier_format
from plancatalog.lots.items import identifiers_of
from plancatalog.lots.models import Lot, replaced_among
from plancatalog.schemes.access import scheme_record
from plancatalog.tables.records import table_record
from plancatalog.values.json import Json, day_json, timestamp
from plancatalog.values.results import measurements_json


def signed_dossier(lot: Lot) -> Json:
    key = signing.current_key()
    return signed(dossier(lot), key)


def dossier(lot: Lot, *, with_items: bool = True) -> Json:
    """Read from the working tables and not from the log, so that each checks the other."""
    with snapshot():
        lot = Lot.objects.get(pk=lot.pk)
        drawn = list(lot.drawn_items.all())
        draws = [each.as_json([item.identifier for item in drawn]) for each in lot.draws.all()]
        entries = Entry.objects.filter(log=lot.authority.log, lot=lot.pk).order_by("sequence")
        parts: Json = {
            "kind": "dossier",
            "format": None,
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
            "table": table_record(lot.applied_plan.table) if lot.is_planned else None,
            "plan": lot.plan.as_json() if lot.is_planned else None,
            "draw": draws[0] if draws else None,
            "replacements": [item.replacement_json() for item in replaced_among(drawn)],
            "results": {i.identifier: i.conforming for i in drawn if i.conforming is not None},
            "outcome": {
                "verdict": lot.verdict,
                "tested": lot.tested,
                "nonconforming": lot.nonconforming,
                "consumer_risk": lot.consumer_risk,
                "valid_until": day_json(lot.valid_until),
                "closing_reason": lot.closing_reason,
            },
            "entries": [entry.as_json() for entry in entries],
        }
        if lot.is_planned and lot.plan.has_stages:
            parts["later_draws"] = draws[1:]
            parts["outcome"]["stages"] = list(map(asdict, lot.stage_counts))
        if lot.scheme:
            parts["scheme"] = scheme_record(lot.scheme)
            parts["outcome"]["extension_years"] = lot.granted_years
        if lot.tested_on:
            parts["outcome"]["tested_on"] = day_json(lot.tested_on)
        if measurements := measurements_json(item.result for item in drawn):
            parts["measurements"] = measurements
        # Release 1.0.0 filed nothing under a lot that it flagged after the list was given.
        if lot.redraw_of.exists() and not Dossier(parts).entries_show_a_flag:
            parts["flagged_by_link"] = True
    return parts | {"format": dossier_format(parts)}
