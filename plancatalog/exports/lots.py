import json
from collections.abc import Iterator

from django.db.models import QuerySet
from django.http import HttpResponseBase

from plancatalog.audit.queries import stream
from plancatalog.documents.lot_report import lot_report
from plancatalog.evidence.dossier import Dossier
from plancatalog.exports.responses import download, records
from plancatalog.language import Message
from plancatalog.lots import dossier as dossiers
from plancatalog.lots.drawing import draw_of, items_to_pick
from plancatalog.lots.history.rules import flag_notice
from plancatalog.lots.models import DESCRIPTION, Lot
from plancatalog.values.json import Json, day_json, timestamp

_PLAN_COLUMNS = (
    *("lq_percent", "risk_limit_percent", "prior_a", "prior_b", "notation", "sample_size"),
    *("acceptance_number", "spares", "remaining_size", "applied_by", "applied_at"),
    *("table_id", "table_name", "table_version", "table_digest", "table_state"),
    *("approved_by", "approved_at"),
)
_LOT_COLUMNS = (
    *("id", "reference", "state", *DESCRIPTION, "lot_size", "registered_at", *_PLAN_COLUMNS),
    *("tested", "nonconforming", "verdict", "consumer_risk", "valid_until", "closed_at"),
    *("closing_reason", "previous_lot", "redraw_of", "stages_planned", "stages_reached"),
    *("scheme", "prescribed_by", "tested_on", "extension_years"),
)
_RESULT_WORDS = {True: "conforming", False: "nonconforming", None: ""}


def dossier(lot: Lot) -> HttpResponseBase:
    content = json.dumps(dossiers.signed_dossier(lot), ensure_ascii=False, indent=1)
    return download(f"{content}\n".encode(), f"dossier {lot}", "json")


def report(lot: Lot) -> HttpResponseBase:
    content = lot_report(Dossier(dossiers.dossier(lot, with_items=False)), list(_links(lot)))
    return download(content, f"report {lot}", "pdf")


def pick_list(lot: Lot, file_format: str, stage: int | None = None) -> HttpResponseBase:
    stage = draw_of(lot, stage).stage
    lines = [
        {
            "position": item.position,
            "identifier": item.identifier,
            "role": item.role,
            "result": _RESULT_WORDS[item.conforming],
        }
        for item in items_to_pick(lot, stage)
    ]
    name = f"pick list {lot} stage {stage}" if lot.plan.has_stages else f"pick list {lot}"
    return records(list(lines[0]), lines, name, file_format)


def lot_list(lots: QuerySet[Lot], file_format: str) -> HttpResponseBase:
    return records(
        _LOT_COLUMNS,
        map(_lot_line, stream(lots.prefetch_related("redraw_of"))),
        "lots",
        file_format,
    )


def _lot_line(lot: Lot) -> Json:
    plan = lot.applied_plan.with_provenance() if lot.is_planned else {"table": {}}
    plan |= {f"table_{key}": value for key, value in plan["table"].items()}
    special = {
        "id": str(lot.pk),
        "registered_at": timestamp(lot.registered_at),
        "valid_until": day_json(lot.valid_until),
        "closing_reason": str(lot.why_closed),
        "closed_at": timestamp(lot.closing_entry.at) if lot.closing_entry else None,
        "previous_lot": str(lot.previous_lot_id) if lot.previous_lot_id else None,
        "redraw_of": " ".join(str(earlier.pk) for earlier in lot.redraw_of.all()),
        "stages_planned": len(lot.plan.stages) if lot.is_planned else None,
        "scheme": str(lot.scheme or ""),
        "prescribed_by": plan.get("prescribed_by", ""),
        "tested_on": day_json(lot.tested_on),
        "extension_years": lot.granted_years,
        "stages_reached": len(lot.stage_figures),
        **{column: plan.get(column) for column in _PLAN_COLUMNS},
    }
    return {c: special[c] if c in special else getattr(lot, c) for c in _LOT_COLUMNS}


def _links(lot: Lot) -> Iterator[Message]:
    if lot.previous_lot:
        yield Message(
            "This lot was started from the remaining items of lot {lot}.", lot=lot.previous_lot
        )
    for earlier in lot.redraw_of.order_by("sequence"):
        yield flag_notice(lot, earlier)
