"""The legal acts on a scheme. One inspector proposes it, and another approves it.

A decision takes an optional `digest`, which ties it to the content that the person saw.
"""

from uuid import UUID

from django.db import transaction
from django.db.models import Max

from plancatalog.accounts.models import Authority, User
from plancatalog.audit import log
from plancatalog.audit.models import Entry
from plancatalog.evidence.digests import digest as digest_of
from plancatalog.language import Message
from plancatalog.schemes import events
from plancatalog.schemes.access import get_scheme, lock_authority, schemes_are_required
from plancatalog.schemes.lookup import tables_for
from plancatalog.schemes.models import Scheme, SchemeState
from plancatalog.tables.models import PlanTable
from plancatalog.values import terms
from plancatalog.values.json import timestamp
from plancatalog.values.refusals import Forbidden, Invalid, Refused, required_text
from plancatalog.values.schemes import SchemeRules
from plancatalog.values.tables import NAME_PATTERN


@transaction.atomic
def propose_scheme(*, name: str, rules: SchemeRules, inspector: User) -> Scheme:
    """A name in use makes a new version."""
    authority = lock_authority(inspector)
    if not NAME_PATTERN.fullmatch(name):
        raise Invalid(
            "name",
            Message(
                "A scheme's name has up to 100 letters, digits, spaces and . , % ( ) = + - _, and "
                "starts with a letter or a digit."
            ),
        )
    rules.require_consistent()
    if rules.table and not PlanTable.objects.filter(name=rules.table).exists():
        raise Invalid(
            "table", Message("The catalogue has no table {name}.", name=rules.table), "no_table"
        )
    versions = Scheme.objects.filter(authority=authority, name=name)
    content = rules.as_json()
    scheme = Scheme(
        authority=authority,
        name=name,
        version=versions.aggregate(last=Max("version", default=0))["last"] + 1,
        content=content,
        digest=digest_of(content),
        proposer=inspector,
    )
    entry = _record(events.SchemeProposed(scheme=scheme.identity, rules=content), scheme, inspector)
    scheme.sequence, scheme.proposed_at = entry.sequence, entry.at
    scheme.save(force_insert=True)
    return scheme


@transaction.atomic
def approve_scheme(
    *, scheme_id: UUID, inspector: User, reason: str, digest: str | None = None
) -> Scheme:
    scheme = _locked(scheme_id, inspector, digest, SchemeState.PROPOSED)
    if inspector.pk == scheme.proposer_id:
        raise Forbidden("own_scheme", Message("A scheme must be approved by a second inspector."))
    if not tables_for(scheme.rules).exists():
        raise Refused(
            "no_table",
            Message(
                "No table is in force that scheme {scheme} could take its plans from. Have one "
                "approved first.",
                scheme=scheme,
            ),
        )
    approval = events.SchemeApproved(scheme=scheme.identity, reason=required_text("reason", reason))
    entry = _record(approval, scheme, inspector)
    versions = Scheme.objects.filter(authority=scheme.authority, name=scheme.name)
    if in_force := versions.filter(state=SchemeState.APPROVED).first():
        superseded = events.SchemeSuperseded(
            scheme=in_force.identity, successor=scheme.identity, ended_at=timestamp(entry.at)
        )
        _record(superseded, scheme, inspector)
        in_force.state, in_force.ended_at = SchemeState.SUPERSEDED, entry.at
        in_force.save(update_fields=["state", "ended_at"])
    scheme.state, scheme.reviewer, scheme.approved_at = SchemeState.APPROVED, inspector, entry.at
    scheme.save(update_fields=["state", "reviewer", "approved_at"])
    return scheme


@transaction.atomic
def reject_scheme(
    *, scheme_id: UUID, inspector: User, reason: str, digest: str | None = None
) -> Scheme:
    scheme = _locked(scheme_id, inspector, digest, SchemeState.PROPOSED)
    event = events.SchemeRejected(scheme=scheme.identity, reason=required_text("reason", reason))
    _record(event, scheme, inspector)
    scheme.state, scheme.reviewer = SchemeState.REJECTED, inspector
    scheme.save(update_fields=["state", "reviewer"])
    return scheme


@transaction.atomic
def withdraw_scheme(
    *, scheme_id: UUID, inspector: User, reason: str, digest: str | None = None
) -> Scheme:
    """No further lot is planned under it. Those that were keep it, with a caution."""
    scheme = _locked(scheme_id, inspector, digest, SchemeState.APPROVED, SchemeState.SUPERSEDED)
    event = events.SchemeWithdrawn(scheme=scheme.identity, reason=required_text("reason", reason))
    entry = _record(event, scheme, inspector)
    scheme.state, scheme.ended_at = SchemeState.WITHDRAWN, scheme.ended_at or entry.at
    scheme.save(update_fields=["state", "ended_at"])
    return scheme


@transaction.atomic
def require_schemes(*, authority: Authority, required: bool, administrator: User) -> None:
    if not (administrator.is_superuser and administrator.authority_id in (None, authority.pk)):
        raise Forbidden("missing_role", Message("Only the authority's administrator may do this."))
    log.lock(authority.log)
    if required != schemes_are_required(authority):
        log.record(
            events.SchemesRequired(required=required), log=authority.log, actor=administrator
        )


def _locked(scheme_id: UUID, inspector: User, digest: str | None, *states: SchemeState) -> Scheme:
    lock_authority(inspector)
    scheme = get_scheme(scheme_id, inspector)
    if digest is not None and digest != scheme.digest:
        raise Refused(
            "digest_mismatch", Message("That is not the digest of scheme {scheme}.", scheme=scheme)
        )
    if scheme.state not in states:
        raise Refused(
            "wrong_state",
            Message(
                "Scheme {scheme} is {state}. Only a proposed scheme can be approved or rejected, "
                "and only one that was approved can be withdrawn.",
                scheme=scheme,
                state=terms.SCHEME_STATES[scheme.state],
            ),
        )
    return scheme


def _record(event: events.SchemeEvent, scheme: Scheme, inspector: User) -> Entry:
    return log.record(event, log=scheme.authority.log, actor=inspector)
