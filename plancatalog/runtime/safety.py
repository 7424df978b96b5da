"""What `serve` checks before it listens."""

from collections.abc import Iterator
from ipaddress import ip_address

from django.conf import settings
from django.core.checks.security.base import check_secret_key
from django.db import connection

from plancatalog.audit import signing
from plancatalog.audit.models import Entry
from plancatalog.evidence.chain import CATALOG_LOG
from plancatalog.language import Message


def unsafe_settings(host: str) -> Iterator[Message]:
    """Reasons not to start."""
    if not settings.TRUSTED_PROXIES and not ip_address(host).is_loopback:
        yield Message(
            "On {host}, passwords and tokens would cross the network unencrypted. Put a TLS "
            "proxy in front, and give its address in PLANCATALOG_TRUSTED_PROXIES.",
            host=host,
        )
    if any(network.prefixlen == 0 for network in settings.TRUSTED_PROXIES):
        yield Message(
            "PLANCATALOG_TRUSTED_PROXIES trusts everyone. List only the proxy's addresses."
        )
    if "*" in settings.ALLOWED_HOSTS:
        yield Message(
            "PLANCATALOG_ALLOWED_HOSTS holds *. List the names under which users reach this."
        )
    if check_secret_key(None):
        yield Message(
            "PLANCATALOG_SECRET_KEY is weak. Give it 50 random characters or more, or unset it "
            "to have one made."
        )


def doubts() -> Iterator[Message | str]:
    """What an operator must hear of, though lookups and lots can go on."""
    if problem := prepare_signing_key():
        yield problem
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT name FROM pg_settings"
                " WHERE name IN ('fsync', 'synchronous_commit') AND setting = 'off'"
            )
            for (name,) in cursor.fetchall():
                yield Message(
                    "PostgreSQL has {name} off, so a crash can lose acknowledged records.",
                    name=name,
                )


def prepare_signing_key() -> str | None:
    """Makes the first key now, so that no download has to write. Returns what is wrong, if any."""
    try:
        signing.current_key()
    except signing.SigningKeyMissing as missing:
        return str(missing)
    except OSError as error:
        message = Message(
            "The signing key cannot be kept in PLANCATALOG_HOME: {reason}.", reason=error.strerror
        )
        return str(message)
    return None


def missing_signing_key() -> str | None:
    """Makes no key if there has never been one."""
    if Entry.objects.filter(log=CATALOG_LOG, action=signing.KeyIntroduced.action).exists():
        try:
            signing.current_key()
        except signing.SigningKeyMissing as missing:
            return str(missing)
    return None
