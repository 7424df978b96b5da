import json
from collections.abc import Iterator

from django.db.models import QuerySet
from django.http import HttpResponseBase

from plancatalog.accounts.letterhead import full_names, letterhead_of
from plancatalog.accounts.models import User
from plancatalog.audit.queries import stream
from plancatalog.documents.lot_report import lot_report
from plancatalog.evidence.dossier import Dossier
from plancatalog.exports.responses import download, in_report_language, readable_workbook, records
from plancatalog.language import Message, in_zone
from plancatalog.lots import dossier as dossiers
from plancatalog.lots.history.rules import flag_notice
from plancatalog.lots.models import DESCRIPTION, Lot
from plancatalog.values import descriptions, terms
from plancatalog.values.json import Json, day_json, timestamp

_PLAN_COLUMNS = {
    "lq_percent": Message("Limiting quality (%)"),
    "risk_limit_percent": Message("Risk limit (%)"),
    "prior_a": Message("Prior a"),
    "prior_b": Message("Prior b"),
    "notation": Message("Plan"),
    "sample_size": Message("Sample size"),
    "acceptance_number": Message("Acceptance number"),
    "spares": Message("Spares"),
    "remaining_size": Message("Remaining size"),
    "applied_by": Message("Plan applied by"),
    "applied_at": Message("Plan applied at"),
    "table_id": Message("Id of the table"),
    "table_name": Message("Table"),
    "table_version": Message("Version of the table"),
    "table_digest": Message("Digest of the table"),
    "table_state": Message("State of the table"),
    "approved_by": Message("Table approved by"),
    "approved_at": Message("Table approved at"),
}
_LOT_COLUMNS = {
    "id": Message("Id"),
    "reference": descriptions.LABELS["reference"],
    "state": Message("State"),
    **{name: descriptions.LABELS[name] for name in DESCRIPTION},
    "lot_size": Message("Lot size"),
    "registered_at": Message("Registered at"),
    **_PLAN_COLUMNS,
    "tested": Message("Items tested"),
    "nonconforming": Message("Nonconforming"),
    "verdict": Message("Verdict"),
    "consumer_risk": Message("Risk given the results"),
    "valid_until": Message("Valid until"),
    "closed_at": Message("Closed at"),
    "closing_reason": Message("Reason for closing"),
    "previous_lot": Message("Id of the previous lot"),
    "redraw_of": Message("Flagged because of"),
    "stages_planned": Message("Stages planned"),
    "stages_reached": Message("Stages reached"),
    "scheme": Message("Scheme"),
    "prescribed_by": Message("Prescribed by"),
    "tested_on": Message("Last test"),
    "extension_years": Message("Years of extension"),
}


def dossier(lot: Lot) -> HttpResponseBase:
    content = json.dumps(dossiers.signed_dossier(lot), ensure_ascii=False, indent=1)
    return download(f"{content}\n".encode(), f"dossier {lot}", "json")


def report(lot: Lot) -> HttpResponseBase:
    evidence = Dossier(dossiers.dossier(lot, with_items=False))
    letterhead = letterhead_of(lot.authority)
    names = full_names(entry["actor_id"] for entry in evidence.entries())
    with in_zone(letterhead.zone), in_report_language(lot.authority):
        content = lot_report(
            evidence, list(_links(lot)), address=letterhead.address, full_names=names
        )
        return download(content, Message("report {lot}", lot=lot), "pdf")


def lot_list(
    lots: QuerySet[Lot], file_format: str, *, readable_for: User | None = None
) -> HttpResponseBase:
    lines = map(_lot_line, stream(lots.prefetch_related("redraw_of")))
    if readable_for and file_format == "xlsx":
        ids_last = sorted(_LOT_COLUMNS.items(), key=lambda column: column[0].endswith("id"))
        return readable_workbook(dict(ids_last), map(_in_words, lines), "lots", readable_for)
    return records(list(_LOT_COLUMNS), lines, "lots", file_format)


def _in_words(line: Json) -> Json:
    return line | {
        "state": terms.LOT_STATES[line["state"]],
        "verdict": terms.LOT_STATES.get(line["verdict"]),
        "table_state": terms.TABLE_STATES.get(line["table_state"]),
    }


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
