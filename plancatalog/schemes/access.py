"""The only ways to a scheme. To anyone outside its authority, it does not exist."""

from uuid import UUID

from django.db.models import QuerySet

from plancatalog.accounts.models import Authority, Role, User
from plancatalog.audit import log
from plancatalog.audit.models import Entry
from plancatalog.language import Message
from plancatalog.schemes import events
from plancatalog.schemes.models import Scheme, SchemeState
from plancatalog.values.json import Json, timestamp
from plancatalog.values.refusals import Forbidden, NotFound


def visible_schemes(user: User) -> QuerySet[Scheme]:
    """Every member may read them, as every user may read the tables."""
    if user.authority_id is None:
        return Scheme.objects.none()
    own = Scheme.objects.filter(authority=user.authority_id)
    return own.select_related("authority", "proposer", "reviewer")


def lock_authority(inspector: User) -> Authority:
    """Its log's lock guards its schemes and its lots."""
    inspector.require_role(Role.INSPECTOR)
    if inspector.authority is None:
        raise Forbidden("missing_role", Message("Only members of an authority can do this."))
    log.lock(inspector.authority.log)
    return inspector.authority


def get_scheme(scheme_id: UUID, user: User) -> Scheme:
    try:
        return visible_schemes(user).get(pk=scheme_id)
    except Scheme.DoesNotExist:
        raise NotFound("not_found", Message("Your authority has no scheme with this id.")) from None


def schemes_in_force(authority: Authority) -> QuerySet[Scheme]:
    return Scheme.objects.filter(authority=authority, state=SchemeState.APPROVED).order_by("name")


def schemes_are_required(authority: Authority) -> bool:
    """The log is the record of it: the last word on the matter stands."""
    entries = Entry.objects.filter(log=authority.log, action=events.SchemesRequired.action)
    last = entries.order_by("sequence").last()
    return bool(last and last.data["required"])


def entries_about(scheme: Scheme) -> list[Entry]:
    since = Entry.objects.filter(log=scheme.authority.log, sequence__gte=scheme.sequence)
    entries = since.filter(action__in=events.ACTIONS).order_by("sequence")
    return [entry for entry in entries if entry.data["scheme"]["id"] == str(scheme.pk)]


def scheme_record(scheme: Scheme) -> Json:
    """The scheme as evidence: its content, its state, and its entries."""
    return {
        **scheme.identity,
        "state": scheme.state,
        "rules": scheme.content,
        "proposer_id": str(scheme.proposer_id),
        "reviewer_id": str(scheme.reviewer_id) if scheme.reviewer_id else None,
        "approved_at": timestamp(scheme.approved_at) if scheme.approved_at else None,
        "ended_at": timestamp(scheme.ended_at) if scheme.ended_at else None,
        "entries": [entry.as_json() for entry in entries_about(scheme)],
    }
