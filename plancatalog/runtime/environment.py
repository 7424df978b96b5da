"""Reading the environment. An error names its variable, and never quotes a URL's password."""

import os
import warnings
from collections.abc import Sequence
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

import environ
from django.core.exceptions import ImproperlyConfigured

from plancatalog.language import Message

SQLITE = "django.db.backends.sqlite3"
POSTGRESQL = "django.db.backends.postgresql"
_LARGEST_NUMBER = 1_000_000


def text(name: str, default: str = "") -> str:
    # Not django-environ's `str`, which takes a secret that starts with $ for a variable's name.
    return os.environ.get(name, "").strip() or default


def words(name: str, default: str = "") -> list[str]:
    return text(name, default).replace(",", " ").split()


def whole_number(name: str, default: int, *, least: int = 1) -> int:
    value = text(name, str(default))
    if not (value.isdecimal() and least <= int(value) <= _LARGEST_NUMBER):
        raise ImproperlyConfigured(
            Message(
                "{name} must be a whole number from {least} to {most}, not {value}.",
                name=name,
                least=least,
                most=_LARGEST_NUMBER,
                value=repr(value),
            )
        )
    return int(value)


def choice(name: str, default: str, allowed: Sequence[str]) -> str:
    value = text(name, default).upper()
    if value not in allowed:
        raise ImproperlyConfigured(
            Message(
                "{name} must be one of {allowed}, not {value}.",
                name=name,
                allowed=list(allowed),
                value=repr(value),
            )
        )
    return value


def choices(name: str, allowed: Sequence[str]) -> list[str]:
    values = [word.lower() for word in words(name)]
    for value in values:
        if value not in allowed:
            raise ImproperlyConfigured(
                f"{name} must list some of {', '.join(allowed)}, not {value!r}."
            )
    return values


def folder(name: str, default: str) -> Path:
    path = Path(text(name, default)).expanduser().resolve()
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            Message(
                "{name} must be a folder that this user can write to. {path}: {strerror}.",
                name=name,
                path=path,
                strerror=error.strerror,
            )
        ) from None
    return path


def time_zone(name: str) -> str:
    value = text(name, "UTC")
    try:
        ZoneInfo(value)
    except (KeyError, OSError, ValueError):
        raise ImproperlyConfigured(
            Message(
                "{name} must be a time zone such as Europe/Berlin, not {value}.",
                name=name,
                value=repr(value),
            )
        ) from None
    return value


def networks(name: str) -> list[IPv4Network | IPv6Network]:
    try:
        return [ip_network(word) for word in words(name)]
    except ValueError as error:
        raise ImproperlyConfigured(
            Message(
                "{name} must list addresses or networks such as 10.0.0.0/24: {error}.",
                name=name,
                error=error,
            )
        ) from None


def broker_url(name: str) -> str:
    url = text(name)
    try:
        parts = urlsplit(url)
        valid = parts.scheme in ("redis", "rediss", "redis+socket") and parts.port != 0
    except ValueError:
        valid = False
    if url and not valid:
        raise ImproperlyConfigured(
            Message("{name} must look like redis://:PASSWORD@HOST:6379/0.", name=name)
        )
    return url


def issuer_url(name: str) -> str:
    """Without TLS only on loopback: the client's secret and the provider's keys travel there."""
    url = text(name)
    try:
        parts = urlsplit(url)
        is_local = parts.scheme == "http" and parts.hostname in ("127.0.0.1", "::1", "localhost")
        has_extras = parts.username or parts.query or parts.fragment or parts.port == 0
        valid = (parts.scheme == "https" or is_local) and parts.hostname and not has_extras
    except ValueError:
        valid = False
    if url and not valid:
        raise ImproperlyConfigured(f"{name} must look like https://id.example.org/realms/office.")
    return url


def database(name: str, default_file: Path) -> dict[str, Any]:
    """Only these two databases have the locks and triggers that the logs rely on."""
    if not (url := text(name)):
        return {"ENGINE": SQLITE, "NAME": default_file}
    try:
        with warnings.catch_warnings(action="error"):  # Its warnings quote the password.
            config: dict[str, Any] = environ.Env.db_url_config(url)
    except (ValueError, Warning):
        config = {}
    if config.get("ENGINE") not in (SQLITE, POSTGRESQL) or config["NAME"] in ("", ":memory:"):
        raise ImproperlyConfigured(
            Message(
                "{name} must look like postgresql://USER:PASSWORD@HOST:5432/NAME, with special "
                "characters percent-encoded, or sqlite:////PATH/TO/FILE.",
                name=name,
            )
        )
    return config
