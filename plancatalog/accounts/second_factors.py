"""A second factor for signing in by password: an app's codes (RFC 6238), and recovery codes."""

import hashlib
import math
import secrets
from textwrap import wrap

import pyotp
from django.conf import settings
from django.db import transaction
from django.utils import timezone

from plancatalog.accounts import events
from plancatalog.accounts.models import SecondFactor, User
from plancatalog.accounts.people import Manager, locked, require_administrator
from plancatalog.audit import log
from plancatalog.language import Message
from plancatalog.values.refusals import Invalid, Refused

RECOVERY_CODES = 10
_RECOVERY_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"  # None that is easily taken for another.


def factor_of(user: User) -> SecondFactor | None:
    return SecondFactor.objects.filter(user=user).first()


def is_required_of(user: User) -> bool:
    required = settings.SECOND_FACTOR_FOR
    return user.has_role(*required) or (user.is_superuser and "administrator" in required)


def new_key() -> str:
    return pyotp.random_base32()


def address_for_app(key: str, user: User, host: str) -> str:
    """What the QR code holds. The host tells two installations apart in the app."""
    return pyotp.TOTP(key).provisioning_uri(f"{user.username}@{host}", issuer_name="plancatalog")


@transaction.atomic
def add_second_factor(*, user: User, key: str, code: str) -> tuple[SecondFactor, list[str]]:
    """The factor and its recovery codes. `code` shows that the user's app has the key."""
    user = locked(user)
    if factor_of(user):
        message = Message("You already have a second factor. To use another app, remove it first.")
        raise Refused("already_added", message)
    step = _step_of(code, key)
    if step is None:
        message = Message(
            "This code does not fit the key on this page. Check the key in your app and the "
            "clock of your device, and enter the code that the app shows now."
        )
        raise Invalid("code", message)
    factor = SecondFactor(user=user, key=key, last_step=step)
    codes = _save_new_recovery_codes(factor)
    _record(events.SecondFactorAdded, factor, by=user)
    return factor, codes


@transaction.atomic
def renew_recovery_codes(*, user: User, shown_fingerprint: str | None = None) -> list[str]:
    factor = _locked_factor(user, shown_fingerprint)
    codes = _save_new_recovery_codes(factor)
    _record(events.RecoveryCodesRenewed, factor, by=user)
    return codes


@transaction.atomic
def remove_second_factor(*, user: User, shown_fingerprint: str | None = None, by: Manager) -> None:
    if by != user:
        user = locked(user)
        require_administrator(by, user.authority, granting=user.roles)
    factor = _locked_factor(user, shown_fingerprint)
    _record(events.SecondFactorRemoved, factor, by=by)
    factor.delete()


def prove_second_factor(*, user: User, code: str) -> SecondFactor:
    """Uses up a code of either kind. Call it outside a transaction, so that a failure counts."""
    with transaction.atomic(durable=True):
        factor = _locked_factor(user)
        is_proved = _take_recovery_code(factor, code) or _take_app_code(factor, code)
        factor.failures = 0 if is_proved else factor.failures + 1
        factor.failed_at = None if is_proved else timezone.now()
        factor.save()
    if not is_proved:
        message = Message(
            "This code is wrong or was already used. Enter the next code that your app shows, or "
            "a recovery code."
        )
        raise Invalid("code", message)
    return factor


def _take_recovery_code(factor: SecondFactor, code: str) -> bool:
    """Never locked: it cannot be guessed, and lets the user in while someone else is guessing."""
    if _digest(code) not in factor.recovery_digests:
        return False
    factor.recovery_digests.remove(_digest(code))
    _record(events.RecoveryCodeUsed, factor, by=factor.user)
    return True


def _take_app_code(factor: SecondFactor, code: str) -> bool:
    # Counted for the user at any address: whoever gets this far has the password.
    if factor.failed_at and factor.failures >= settings.AXES_FAILURE_LIMIT:
        wait = factor.failed_at + settings.AXES_COOLOFF_TIME - timezone.now()
        if (minutes := math.ceil(wait.total_seconds() / 60)) > 0:
            message = Message.plural(
                "Too many codes were wrong. Wait {count} minute, or enter a recovery code.",
                "Too many codes were wrong. Wait {count} minutes, or enter a recovery code.",
                count=minutes,
            )
            raise Invalid("code", message, "locked")
    step = _step_of(code, factor.key)
    if step is None or step <= factor.last_step:
        return False
    factor.last_step = step
    return True


def _step_of(code: str, key: str) -> int | None:
    """The time step whose code this is. The device's clock may be one step off."""
    totp = pyotp.TOTP(key)
    now = totp.timecode(timezone.now())
    for step in (now + 1, now, now - 1):
        if secrets.compare_digest(_plain(code), totp.generate_otp(step).encode()):
            return step
    return None


def _save_new_recovery_codes(factor: SecondFactor) -> list[str]:
    codes = [
        "-".join(wrap("".join(secrets.choice(_RECOVERY_LETTERS) for _ in range(16)), 4))
        for _ in range(RECOVERY_CODES)
    ]
    factor.recovery_digests = sorted(map(_digest, codes))
    factor.save()
    return codes


def _plain(code: str) -> bytes:
    return "".join(code.replace("-", " ").lower().split()).encode()


def _digest(code: str) -> str:
    # 79 random bits are beyond guessing, so a slow password hash would add nothing.
    return hashlib.sha256(_plain(code)).hexdigest()


def _locked_factor(user: User, shown_fingerprint: str | None = None) -> SecondFactor:
    """`shown_fingerprint` is that of the factor which the caller saw. It must not have changed."""
    log.lock(user.own_log)
    factor = factor_of(user)
    if factor is None:
        raise Refused("no_second_factor", Message("{user} has no second factor.", user=user))
    if shown_fingerprint not in (None, factor.fingerprint):
        message = Message(
            "Nothing was changed: the second factor of {user} was changed after you opened this "
            "page. Open the page again.",
            user=user,
        )
        raise Refused("changed_since", message)
    return factor


def _record(kind: type[events.SecondFactorEvent], factor: SecondFactor, *, by: Manager) -> None:
    user = factor.user
    event = kind(user_id=str(user.pk), username=user.username, fingerprint=factor.fingerprint)
    log.record(event, log=user.own_log, actor=by)
