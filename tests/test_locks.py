"""Each service asks for its log's lock before it reads what it is about to rely on.

That such a lock does put two acts in turn is shown with real processes, in operations/.
"""

from contextlib import contextmanager

import pyotp
import pytest
from django.db import connection

from plancatalog.accounts import identities, languages, people, second_factors, tokens
from plancatalog.accounts.letterhead import set_letterhead
from plancatalog.audit import log
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.campaigns import work
from plancatalog.lots.outcomes import cancel_lot
from plancatalog.lots.registration import register_lot
from plancatalog.schemes import approval
from plancatalog.schemes.models import Scheme
from tests.campaigns.records import campaign_named, put_scheme_in_force
from tests.conftest import PASSWORD

NORTH = "authority:north"


@pytest.fixture
def locking_first(monkeypatch):
    @contextmanager
    def locking_first(name, *, unguarded=()):
        """`unguarded` are tables whose rows may be used before."""
        happened, lock = [], log.lock

        def note_lock(name, **options):
            happened.append(name)
            lock(name, **options)

        def note_statement(execute, sql, *rest):
            if "SAVEPOINT" not in sql and not any(table in sql for table in unguarded):
                happened.append(sql)
            return execute(sql, *rest)

        with monkeypatch.context() as patch, connection.execute_wrapper(note_statement):
            patch.setattr(log, "lock", note_lock)
            yield
        assert happened[0] == name

    return locking_first


def test_changes_to_people_lock_first(inspector, locking_first, settings):
    settings.OIDC_ISSUER = "https://provider.example"
    user, key, by = inspector.user, second_factors.new_key(), COMMAND_LINE
    acts = (
        lambda: people.change_user(user=user, full_name="New", by=by),
        lambda: people.set_password(user=user, password=PASSWORD, by=by),
        lambda: people.add_user(username="new", authority=user.authority, by=by),
        lambda: tokens.issue_token(user=user, by=by),
        lambda: tokens.revoke_token(token=inspector.token, by=by),
        lambda: identities.bind_identity(user=user, subject="7", by=by),
        lambda: identities.unbind_identity(user=user, by=by),
        lambda: second_factors.add_second_factor(user=user, key=key, code=pyotp.TOTP(key).now()),
        lambda: second_factors.prove_second_factor(user=user, code=codes[0]),
        lambda: second_factors.remove_second_factor(user=user, by=user),
    )
    codes = []
    for act in acts:
        if second_factors.factor_of(user):
            codes[:] = second_factors.renew_recovery_codes(user=user)
        with locking_first(NORTH):
            act()


def test_changes_to_an_authority_lock_first(sign_up, locking_first):
    administrator = sign_up("administrator", is_superuser=True).user
    given = {"authority": administrator.authority, "by": administrator}
    for act in (
        lambda: people.rename_authority(name="Northern Office", **given),
        lambda: languages.set_report_language(language="de", **given),
        lambda: set_letterhead(address="1 High Street", **given),
        lambda: approval.require_schemes(
            authority=administrator.authority, required=True, administrator=administrator
        ),
    ):
        with locking_first(NORTH):
            act()
    with locking_first("authority:east"):
        people.add_authority(code="east", name="East Office", by=COMMAND_LINE)


def test_work_on_schemes_and_lots_locks_first(author, approver, inspector, locking_first):
    put_scheme_in_force()
    scheme, user = Scheme.objects.get(), inspector.user

    with locking_first(NORTH):
        approval.propose_scheme(name="next", rules=scheme.rules, inspector=user)
    with locking_first(NORTH):
        approval.withdraw_scheme(scheme_id=scheme.pk, inspector=user, reason="Repealed.")
    with locking_first(NORTH):
        lot = register_lot(reference="A", inspector=user).lot
    with locking_first(NORTH):
        cancel_lot(lot_id=lot.pk, reason="A slip.", inspector=user)


def test_a_worker_locks_before_it_picks_a_job(author, approver, inspector, locking_first):
    put_scheme_in_force()
    campaign_id = campaign_named("Water", inspector.user, inspector.register().id, table="small")

    with locking_first(NORTH, unguarded=['FROM "campaigns_campaign"', 'UPDATE "campaigns_camp']):
        work.run_jobs(campaign_id)
