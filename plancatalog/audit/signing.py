"""The signing keys, which live in files outside the database, and the checkpoints they sign."""

from dataclasses import dataclass
from pathlib import Path

from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.db import transaction
from django.utils import timezone

from plancatalog.audit import log
from plancatalog.audit.events import Event
from plancatalog.audit.models import Entry
from plancatalog.evidence.chain import CATALOG_LOG, NO_PREVIOUS_HASH
from plancatalog.evidence.signatures import key_from_hex, key_id, key_json, key_pem, signed
from plancatalog.evidence.versions import NEWEST
from plancatalog.language import Message
from plancatalog.runtime.private_files import create_once
from plancatalog.values.json import Json, timestamp


class SigningKeyMissing(ImproperlyConfigured):
    pass


@dataclass(frozen=True, kw_only=True)
class KeyIntroduced(Event):
    action = "key.introduced"
    algorithm: str
    key_id: str
    public_key: str

    def sentence(self) -> Message:
        return Message("{actor} introduced the signing key {key}.", key=self.key_id)


def published_keys() -> list[tuple[Ed25519PublicKey, Entry]]:
    """Every key ever used, with the entry that introduced it. The last one signs.

    The first is made when it is first asked for.
    """
    entries = Entry.objects.filter(log=CATALOG_LOG, action=KeyIntroduced.action)
    if not entries.exists():
        with transaction.atomic():
            log.lock(CATALOG_LOG)
            if not entries.exists():
                rotate_key(actor=log.SERVICE)
    return [(key_from_hex(e.data["public_key"]), e) for e in entries.order_by("sequence")]


def published_pem() -> str:
    return "".join(
        f"Key {key_id(key)}, since {entry.at:%Y-%m-%d}\n{key_pem(key)}"
        for key, entry in published_keys()
    )


@transaction.atomic
def rotate_key(*, actor: log.Actor) -> Ed25519PublicKey:
    key = Ed25519PrivateKey.generate()
    pem = key.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    # The file comes first: a key that nobody published is harmless, the reverse is not.
    create_once(_path_of(key.public_key()), pem)
    log.record(KeyIntroduced(**key_json(key.public_key())), log=CATALOG_LOG, actor=actor)
    return key.public_key()


def current_key() -> Ed25519PrivateKey:
    """The key that signs. A lost one is not replaced unasked."""
    public, _ = published_keys()[-1]
    path = _path_of(public)
    key = serialization.load_pem_private_key(path.read_bytes(), None) if path.exists() else None
    if not isinstance(key, Ed25519PrivateKey) or key.public_key() != public:
        raise SigningKeyMissing(
            Message(
                "The signing key {key} is not in the service's key folder. An operator must "
                "restore it, or run `plancatalog signing_key --rotate`.",
                key=key_id(public),
            )
        )
    return key


def checkpoint(name: str) -> Json:
    key = current_key()
    last = log.head(name)
    statement = {
        "kind": "checkpoint",
        "format": NEWEST["checkpoint"],
        "log": name,
        "length": last.sequence if last else 0,
        "head": last.hash if last else NO_PREVIOUS_HASH,
        "at": timestamp(timezone.now()),
    }
    return signed(statement, key)


def _path_of(key: Ed25519PublicKey) -> Path:
    return Path(settings.SIGNING_KEY_FOLDER) / f"{key_id(key)}.pem"
