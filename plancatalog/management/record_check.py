"""Holding the live database against its logs, with the checks that outsiders run on files."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from uuid import UUID

from django.db.models import Q

from plancatalog.accounts import events
from plancatalog.accounts.models import Authority, Identity, SecondFactor, Token, User
from plancatalog.accounts.people import user_facts
from plancatalog.audit.events import event_of
from plancatalog.audit.models import Entry
from plancatalog.audit.queries import stream
from plancatalog.audit.snapshot import snapshot
from plancatalog.campaigns.check import check_campaigns
from plancatalog.evidence.chain import Anchor, check_log
from plancatalog.evidence.digests import seed_hash
from plancatalog.evidence.dossier import Dossier
from plancatalog.evidence.dossier_check import check_dossier
from plancatalog.evidence.lot_replay import LotReplay
from plancatalog.evidence.scheme_rules import check_scheme_record
from plancatalog.evidence.table_check import check_table_record
from plancatalog.evidence.unsound import Unsound, require, require_same, well_formed
from plancatalog.language import Message
from plancatalog.lots.dossier import dossier
from plancatalog.lots.events import LotsLinked
from plancatalog.lots.history import overlaps, rules
from plancatalog.lots.models import CorrectionState, Lot, LotState
from plancatalog.lots.queries import search_text_of
from plancatalog.schemes.access import scheme_record
from plancatalog.schemes.models import Scheme
from plancatalog.tables.models import PlanTable
from plancatalog.tables.records import table_record
from plancatalog.values.json import Json, timestamp

_LOG_DIFFERS = Message("{field} is {stated}, but the log says {expected}.")


class RecordCheck:
    def __init__(self, checkpoints: Sequence[Anchor] = ()) -> None:
        self.checked: Counter[str] = Counter()
        self._checkpoints = checkpoints

    def problems(self) -> Iterator[Message]:
        """The first thing wrong with each log, table and lot."""
        logs = set(Entry.objects.values_list("log", flat=True).distinct())
        logs |= {anchor.log for anchor in self._checkpoints if anchor.log and anchor.sequence}
        for name in sorted(logs):
            heading = Message("Log {log}: {problem}", log=name)
            yield from _problem_in(heading, partial(self._check_log, name))
            self.checked["logs"] += 1
        for table in PlanTable.objects.only("name", "version"):
            heading = Message("Table {table}: {problem}", table=table)
            yield from _problem_in(heading, partial(_check_table, table.pk))
            self.checked["tables"] += 1
        for scheme in Scheme.objects.only("name", "version"):
            heading = Message("Scheme {scheme}: {problem}", scheme=scheme)
            yield from _problem_in(heading, partial(_check_scheme, scheme.pk))
        for lot in Lot.objects.only("reference"):
            heading = Message("Lot {lot} ({id}): {problem}", lot=lot, id=lot.pk)
            yield from _problem_in(heading, partial(_check_lot, lot.pk))
            self.checked["lots"] += 1
        yield from _problem_in(Message("Deleted records: {problem}"), _check_none_deleted)
        yield from _problem_in(Message("Links between lots: {problem}"), _check_links)
        yield from _problem_in(Message("Campaigns: {problem}"), check_campaigns)
        yield from _problem_in(Message("Authorities: {problem}"), _check_authorities)
        yield from _problem_in(Message("Accounts: {problem}"), _check_accounts)
        yield from _problem_in(Message("Sign-in: {problem}"), _check_sign_in)

    def _check_log(self, name: str) -> None:
        entries = (entry.as_json() for entry in stream(Entry.objects.filter(log=name)))
        anchors = [anchor for anchor in self._checkpoints if anchor.log == name]
        self.checked["entries"] += check_log(entries, anchors).length


def unflagged_second_chances() -> Iterator[Message]:
    """Accepted lots that today's rules would have flagged. Release 1.0.0 missed some kinds."""
    for lot in Lot.objects.filter(state=LotState.ACCEPTED).order_by("authority", "sequence"):
        for other in overlaps.lots_alike(lot):
            if rules.gives_second_chance(other, to=lot) and not lot.redraw_of.contains(other):
                yield Message(
                    "Caution: lot {lot} ({id}) is accepted and not flagged, although lot {other} "
                    "had a sample of the same meters and no acceptance.",
                    lot=lot,
                    id=lot.pk,
                    other=other,
                )


def _problem_in(heading: Message, check: Callable[[], None]) -> Iterator[Message]:
    try:
        with well_formed(Message("The record")):
            check()
    except Unsound as problem:
        yield heading.with_values(problem=problem)


def _check_table(table_id: UUID) -> None:
    with snapshot():
        record = table_record(PlanTable.objects.get(pk=table_id))
    check_table_record(record)


def _check_scheme(scheme_id: UUID) -> None:
    with snapshot():
        scheme = Scheme.objects.get(pk=scheme_id)
        check_scheme_record(scheme_record(scheme), scheme.authority.log)


def _check_lot(lot_id: UUID) -> None:
    with snapshot():
        lot = Lot.objects.get(pk=lot_id)
        evidence = Dossier(dossier(lot))
        replay = check_dossier(evidence.parts)
        _check_corrections(lot, evidence)
        _check_derived(lot, evidence, replay)


def _check_corrections(lot: Lot, evidence: Dossier) -> None:
    stored = {
        str(each.pk): [each.state, each.before, each.after, str(each.proposer_id)]
        for each in lot.corrections.all()
    }
    logged: Json = {}
    for entry in evidence.correction_entries:
        data, step = entry["data"], entry["action"].removeprefix("lot.correction_")
        if step == "proposed":
            proposal = [data["before"], data["after"], entry["actor_id"]]
            logged[data["correction_id"]] = [CorrectionState.PENDING, *proposal]
        else:
            logged[data["correction_id"]][0] = step
    require_same("corrections", stored, logged, _LOG_DIFFERS)


def _check_derived(lot: Lot, evidence: Dossier, replay: LotReplay) -> None:
    """What the lot keeps beyond its dossier, so that questions about it are quick."""
    listing = evidence.listing or evidence.last_entry("lot.registered") or {}
    stored = {
        "meter_type": lot.meter_type,
        "official_key": lot.official_key,
        "search_text": lot.search_text,
        "list_sequence": lot.list_sequence,
        "stages": [lot.drawn_stages, lot.tested_stages, lot.stage_figures],
        "seeds": list(map(seed_hash, lot.applied_plan.server_seeds)) if lot.is_planned else [],
        "extension_years": lot.extension_years,
        "overlaps": {str(each.other_id): each.is_certain for each in lot.overlaps.all()},
        "cautions": [str(caution.message) for caution in lot.cautions()],
    }
    derived = {
        "meter_type": overlaps.meter_type_key(lot.manufacturer, lot.model),
        "official_key": overlaps.official_number_key(lot.official_number),
        "search_text": search_text_of(lot),
        "list_sequence": listing["sequence"],
        "stages": [len(replay.draws), replay.last_tested_stage, replay.stage_figures],
        "seeds": evidence.seed_hashes,
        "extension_years": replay.extension_years if lot.testing_started else lot.extension_years,
        "overlaps": {str(pk): is_certain for pk, is_certain in overlaps.find_overlaps(lot).items()},
        "cautions": [str(caution.message) for caution in evidence.cautions()],
    }
    differs = Message("{field} is {stated}, but the lists and the log give {expected}.")
    require_same("lot", stored, derived, differs)


def _check_links() -> None:
    with snapshot():
        links = map(event_of, Entry.objects.filter(action=LotsLinked.action))
        logged = {
            (link.relation, link.lot_id, link.earlier_lot_id)
            for link in links
            if isinstance(link, LotsLinked)
        }
        stored = {
            (relation, str(lot), str(other))
            for relation, field in (
                (rules.NEXT_PERIOD, "previous_lot"),
                (rules.REDRAW, "redraw_of"),
            )
            for lot, other in Lot.objects.values_list("pk", field)
            if other
        }
    if differing := logged ^ stored:
        relation, lot_id, other_id = min(differing)
        raise Unsound(
            Message(
                "Log and database differ on the link ({relation}) {lot} → {other}.",
                relation=relation,
                lot=lot_id,
                other=other_id,
            )
        )


def _check_authorities() -> None:
    actions = (events.AuthorityAdded.action, events.AuthorityRenamed.action)
    with snapshot():
        entries = Entry.objects.filter(action__in=actions).order_by("log", "sequence")
        logged = {entry.data["code"]: entry.data["name"] for entry in entries}
        stored = dict(Authority.objects.values_list("code", "name"))
    require_same("authorities", stored, logged, _LOG_DIFFERS)


def _check_none_deleted() -> None:
    for subject, stored in (("lot", Lot.objects), ("table", PlanTable.objects)):
        orphans = Entry.objects.exclude(**{subject: None}).exclude(
            **{f"{subject}__in": stored.values("pk")}
        )
        orphan = orphans.order_by("log", "sequence").first()
        require(
            orphan is None,
            Message(
                "Entry {entry} is about a lot or table that is no longer stored.", entry=orphan
            ),
        )


def _check_accounts() -> None:
    _check_users()
    _check_tokens()


def _check_users() -> None:
    actions = (events.UserAdded.action, events.UserChanged.action)
    with snapshot():
        entries = Entry.objects.filter(action__in=actions).order_by("log", "sequence")
        logged = {entry.data["user_id"]: entry.data | {"log": entry.log} for entry in entries}
        stored = {
            str(user.pk): user_facts(user) | {"log": user.own_log}
            for user in User.objects.select_related("authority")
        }
    require_same("users", stored, logged, _LOG_DIFFERS)


def _check_tokens() -> None:
    logged: Json = {}
    actions = (events.TokenIssued.action, events.TokenRevoked.action)
    with snapshot():
        for entry in Entry.objects.filter(action__in=actions).order_by("log", "sequence"):
            data = entry.data
            if entry.action == events.TokenIssued.action:
                logged[data["token_id"]] = [
                    data["user_id"],
                    data["expires_at"],
                    "not revoked",
                    "read-only" if data.get("read_only") else "may change",
                ]
            else:
                logged[data["token_id"]][2] = "revoked"
        stored = {
            str(token.pk): [
                str(token.user_id),
                timestamp(token.expires_at),
                "revoked" if token.revoked_at else "not revoked",
                "read-only" if token.read_only else "may change",
            ]
            for token in Token.objects.all()
        }
    require_same("tokens", stored, logged, _LOG_DIFFERS)


def _check_sign_in() -> None:
    identities: Json = {}
    factors: Json = {}
    about_sign_in = Q(action__startswith="identity.") | Q(action__startswith="second_factor.")
    with snapshot():
        for event in map(event_of, Entry.objects.filter(about_sign_in).order_by("log", "sequence")):
            match event:
                case events.IdentityBound():
                    identities[event.user_id] = [event.issuer, event.subject]
                case events.IdentityUnbound():
                    del identities[event.user_id]
                case events.SecondFactorRemoved():
                    del factors[event.user_id]
                case events.SecondFactorEvent():
                    factors[event.user_id] = event.fingerprint
        stored_identities = {
            str(each.user_id): [each.issuer, each.subject] for each in Identity.objects.all()
        }
        stored_factors = {
            str(each.user_id): each.fingerprint for each in SecondFactor.objects.all()
        }
    require_same("identities", stored_identities, identities, _LOG_DIFFERS)
    require_same("second_factors", stored_factors, factors, _LOG_DIFFERS)
