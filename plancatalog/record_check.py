"""Holding the live database against its logs, with the checks that outsiders run on files."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from uuid import UUID

from plancatalog.accounts import events
from plancatalog.accounts.models import Authority, Token, User
from plancatalog.accounts.people import user_facts
from plancatalog.audit.models import Entry
from plancatalog.audit.queries import stream
from plancatalog.audit.snapshot import snapshot
from plancatalog.evidence.chain import Anchor, check_log
from plancatalog.evidence.dossier_check import check_dossier
from plancatalog.evidence.formats import Json, timestamp
from plancatalog.evidence.table_check import check_table_record
from plancatalog.evidence.unsound import Unsound, require, require_same, well_formed
from plancatalog.lots.dossier import dossier
from plancatalog.lots.events import LotsLinked
from plancatalog.lots.links import NEXT_PERIOD, REDRAW
from plancatalog.lots.models import CorrectionState, Lot
from plancatalog.lots.registration import series_of
from plancatalog.tables.models import PlanTable
from plancatalog.tables.records import table_record


class RecordCheck:
    def __init__(self, checkpoints: Sequence[Anchor] = ()) -> None:
        self.checked: Counter[str] = Counter()
        self._checkpoints = checkpoints

    def problems(self) -> Iterator[str]:
        """The first thing wrong with each log, table and lot."""
        logs = set(Entry.objects.values_list("log", flat=True).distinct())
        logs |= {anchor.log for anchor in self._checkpoints if anchor.log and anchor.sequence}
        for name in sorted(logs):
            yield from self._try("logs", f"Log {name}", partial(self._check_log, name))
        for pk, name, version in PlanTable.objects.values_list("pk", "name", "version"):
            yield from self._try("tables", f"Table {name} v{version}", partial(_check_table, pk))
        for lot in Lot.objects.only("reference"):
            yield from self._try("lots", f"Lot {lot} ({lot.pk})", partial(_check_lot, lot))
        yield from self._try(None, "Deleted records", _check_none_deleted)
        yield from self._try(None, "Links between lots", _check_links)
        yield from self._try(None, "Authorities", _check_authorities)
        yield from self._try(None, "Accounts", _check_accounts)

    def _try(self, kind: str | None, name: str, check: Callable[[], None]) -> Iterator[str]:
        try:
            with well_formed("The record"):
                check()
        except Unsound as problem:
            yield f"{name}: {problem}"
        if kind:
            self.checked[kind] += 1

    def _check_log(self, name: str) -> None:
        entries = (entry.as_json() for entry in stream(Entry.objects.filter(log=name)))
        anchors = [anchor for anchor in self._checkpoints if anchor.log == name]
        self.checked["entries"] += check_log(entries, anchors).length


def _check_table(table_id: UUID) -> None:
    with snapshot():
        record = table_record(PlanTable.objects.get(pk=table_id))
    check_table_record(record)


def _check_lot(lot: Lot) -> None:
    with snapshot():
        lot = Lot.objects.get(pk=lot.pk)
        evidence = dossier(lot)
        stored = {
            str(each.pk): [each.state, each.before, each.after, str(each.proposer_id)]
            for each in lot.corrections.all()
        }
    check_dossier(evidence)
    require(lot.series == series_of(lot.manufacturer, lot.model), "Its series was changed.")
    logged: Json = {}
    for entry in evidence["entries"]:
        kind, _, step = entry["action"].partition("_")
        data = entry["data"]
        if kind == "lot.correction" and step == "proposed":
            proposal = [data["before"], data["after"], entry["actor_id"]]
            logged[data["correction_id"]] = [CorrectionState.PENDING, *proposal]
        elif kind == "lot.correction":
            logged[data["correction_id"]][0] = step
    require_same("corrections", stored, "the log says", logged)


def _check_links() -> None:
    with snapshot():
        entries = Entry.objects.filter(action=LotsLinked.action)
        logged = {(e.data["relation"], e.data["lot_id"], e.data["earlier_lot_id"]) for e in entries}
        stored = {
            (relation, str(lot), str(earlier))
            for relation, field in ((NEXT_PERIOD, "previous_lot"), (REDRAW, "redraw_of"))
            for lot, earlier in Lot.objects.values_list("pk", field)
            if earlier
        }
    for relation, lot_id, earlier_id in sorted(logged ^ stored):
        raise Unsound(f"Log and database differ on the link ({relation}) {lot_id} → {earlier_id}.")


def _check_authorities() -> None:
    actions = (events.AuthorityAdded.action, events.AuthorityRenamed.action)
    with snapshot():
        entries = Entry.objects.filter(action__in=actions).order_by("log", "sequence")
        logged = {entry.data["code"]: entry.data["name"] for entry in entries}
        stored = dict(Authority.objects.values_list("code", "name"))
    require_same("authorities", stored, "the log says", logged)


def _check_none_deleted() -> None:
    for subject, stored in (("lot", Lot.objects), ("table", PlanTable.objects)):
        orphans = Entry.objects.exclude(**{subject: None}).exclude(
            **{f"{subject}__in": stored.values("pk")}
        )
        orphan = orphans.order_by("log", "sequence").first()
        require(orphan is None, f"Entry {orphan} is about a {subject} that is no longer stored.")


def _check_accounts() -> None:
    users: Json = {}
    tokens: Json = {}
    about_users = (events.UserAdded.action, events.UserChanged.action)
    actions = (*about_users, events.TokenIssued.action, events.TokenRevoked.action)
    with snapshot():
        for entry in Entry.objects.filter(action__in=actions).order_by("log", "sequence"):
            data = entry.data
            if entry.action in about_users:
                users[data["user_id"]] = data | {"log": entry.log}
            elif entry.action == events.TokenIssued.action:
                tokens[data["token_id"]] = [data["user_id"], data["expires_at"], "not revoked"]
            else:
                tokens[data["token_id"]][2] = "revoked"
        stored_users = {
            str(user.pk): user_facts(user) | {"log": user.own_log}
            for user in User.objects.select_related("authority")
        }
        stored_tokens = {
            str(token.pk): [
                str(token.user_id),
                timestamp(token.expires_at),
                "revoked" if token.revoked_at else "not revoked",
            ]
            for token in Token.objects.all()
        }
    require_same("users", stored_users, "the log says", users)
    require_same("tokens", stored_tokens, "the log says", tokens)
