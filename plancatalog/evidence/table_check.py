"""Holding a table's record against its own digest and its entries."""

from dataclasses import dataclass

from plancatalog.evidence.chain import CATALOG_LOG, check_excerpt, faulty_entry
from plancatalog.evidence.digests import table_digest
from plancatalog.evidence.unsound import require, require_same
from plancatalog.language import Message
from plancatalog.values.json import Json
from plancatalog.values.tables import criterion_from, row_from

# For each action: the states that it may follow, and the state that it leads to.
_STEPS: dict[str, tuple[tuple[str | None, ...], str]] = {
    "table.proposed": ((None,), "queued"),
    "table.started": (("queued", "computing"), "computing"),
    "table.failed": (("queued", "computing"), "failed"),
    "table.checked": (("computing",), "ready"),
    "table.approved": (("ready",), "approved"),
    "table.rejected": (("ready",), "rejected"),
    "table.superseded": (("approved",), "superseded"),
    "table.withdrawn": (("approved", "superseded"), "withdrawn"),
}


@dataclass(frozen=True)
class TableHistory:
    approval: Json | None = None
    end: Json | None = None
    withdrawal: Json | None = None

    def in_force(self, catalog_length: int) -> bool:
        return _reached(self.approval, catalog_length) and not _reached(self.end, catalog_length)

    def withdrawn(self, catalog_length: int) -> bool:
        return _reached(self.withdrawal, catalog_length)


def check_table_record(table: Json) -> TableHistory:
    rows = [row_from(row) for row in table["rows"]]
    if table["digest"]:
        digest = table_digest(criterion_from(table["criterion"]), rows)
        require(
            digest == table["digest"],
            Message("The table's rows and criterion do not have its digest."),
        )
    entries = table["entries"]
    check_excerpt(entries, log=CATALOG_LOG, subject="table", subject_id=table["id"])

    logged: Json = dict.fromkeys(("state", "violations", "reviewer_id", "approved_at", "ended_at"))
    logged["engine_version"] = ""
    max_stages = 1
    for entry in entries:
        follows, state = _STEPS[entry["action"]]
        if logged["state"] not in follows:
            problem = Message(
                "Entry {number} ({action}) cannot follow the earlier ones.", action=entry["action"]
            )
            raise faulty_entry(entry, problem)
        data = entry["data"]
        if logged.get("digest"):
            differs = Message(
                "In entry {number}, {field} is {stated}, but the table was checked with "
                "{expected}.",
                number=str(entry["sequence"]),
            )
            require_same("digest", data["table"]["digest"], logged["digest"], differs)
        logged |= data["table"] | {"state": state}
        if state == "queued":
            logged |= {"criterion": data["criterion"], "author_id": entry["actor_id"]}
            max_stages = data.get("max_stages", 1)
            if "prescribed_by" in data:
                logged["prescribed_by"] = data["prescribed_by"]
        elif state == "ready":
            logged |= {key: data[key] for key in ("violations", "engine_version")}
        elif state in ("approved", "rejected"):
            logged["reviewer_id"] = entry["actor_id"]
            logged["approved_at"] = entry["at"] if state == "approved" else None
        elif state in ("superseded", "withdrawn"):
            logged["ended_at"] = logged["ended_at"] or data.get("ended_at", entry["at"])
    differs = Message("{field} is {stated}, but its entries say {expected}.")
    citations = table.get("prescribed_by"), logged.get("prescribed_by")
    require_same("table.prescribed_by", *citations, differs)
    require_same("table", {key: table[key] for key in logged}, logged, differs)
    require(
        all(len(row.plan.stages) <= max_stages for row in rows),
        Message("The table has a plan with more stages than were proposed."),
    )

    by_action = {entry["action"]: entry for entry in entries}
    if approval := by_action.get("table.approved"):
        _check_violations_accepted(table, approval)
        require(
            logged["reviewer_id"] != logged["author_id"], Message("The table's author approved it.")
        )
    withdrawal = by_action.get("table.withdrawn")
    return TableHistory(approval, by_action.get("table.superseded") or withdrawal, withdrawal)


def _check_violations_accepted(table: Json, approval: Json) -> None:
    breaks_limit = table["violations"] != 0
    require(
        table.get("prescribed_by") or not breaks_limit,
        Message("The table was approved although it breaks the limit."),
    )
    accepted = approval["data"].get("accept_violations", False)
    if breaks_limit:
        require(
            accepted is True,
            Message("The prescribed table breaks the limit, and its approval did not accept that."),
        )
    else:
        require(accepted is False, Message("The approval accepts violations, but there are none."))


def _reached(entry: Json | None, catalog_length: int) -> bool:
    return entry is not None and entry["sequence"] <= catalog_length
