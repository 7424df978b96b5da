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
    if table["digest"]:
        digest = table_digest(criterion_from(table["criterion"]), map(row_from, table["rows"]))
        require(
            digest == table["digest"],
            Message("The table's rows and criterion do not have its digest."),
        )
    entries = table["entries"]
    check_excerpt(entries, log=CATALOG_LOG, subject="table", subject_id=table["id"])

    logged: Json = dict.fromkeys(("state", "violations", "reviewer_id", "approved_at", "ended_at"))
    logged["engine_version"] = ""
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
        elif state == "ready":
            logged |= {key: data[key] for key in ("violations", "engine_version")}
        elif state in ("approved", "rejected"):
            logged["reviewer_id"] = entry["actor_id"]
            logged["approved_at"] = entry["at"] if state == "approved" else None
        elif state in ("superseded", "withdrawn"):
            logged["ended_at"] = logged["ended_at"] or data.get("ended_at", entry["at"])
    differs = Message("{field} is {stated}, but its entries say {expected}.")
    require_same("table", {key: table[key] for key in logged}, logged, differs)

    by_action = {entry["action"]: entry for entry in entries}
    if approval := by_action.get("table.approved"):
        require(
            logged["violations"] == 0,
            Message("The table was approved although it breaks the limit."),
        )
        require(
            logged["reviewer_id"] != logged["author_id"], Message("The table's author approved it.")
        )
    withdrawal = by_action.get("table.withdrawn")
    return TableHistory(approval, by_action.get("table.superseded") or withdrawal, withdrawal)


def _reached(entry: Json | None, catalog_length: int) -> bool:
    return entry is not None and entry["sequence"] <= catalog_length
