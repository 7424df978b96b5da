"""What a checker brings along: trusted keys, and the checkpoints and receipts that were kept."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from cryptography.hazmat.primitives.serialization import load_pem_public_key

from plancatalog.evidence.chain import Anchor
from plancatalog.evidence.files import parse_object, read_document, read_text
from plancatalog.evidence.signatures import key_from_hex, key_id, signer_of
from plancatalog.evidence.unsound import Unsound, require, well_formed
from plancatalog.evidence.versions import require_readable
from plancatalog.language import Message
from plancatalog.values.json import Json

_HEX_KEY = re.compile(r"[0-9a-fA-F]{64}")
_PEM_KEY = re.compile(r"-----BEGIN PUBLIC KEY-----.*?-----END PUBLIC KEY-----", re.DOTALL)
_PRINTED_RECEIPT = re.compile(r"([0-9]{1,18}):([0-9a-f]{64})")


@dataclass
class Trust:
    keys: list[Ed25519PublicKey]
    """If there are none, a document is taken on the key that it carries."""
    signers: set[str] = field(default_factory=set)

    def require_signature(self, document: Json, name: Message) -> None:
        with well_formed(name):
            signer = signer_of(document)
        if signer is None:
            raise Unsound(Message("{name} was changed after it was signed.", name=name))
        require(
            not self.keys or signer in self.keys,
            Message(
                "{name} is signed with key {key}, which is not a trusted key.",
                name=name,
                key=key_id(signer),
            ),
        )
        self.signers.add(key_id(signer))

    def checkpoint(self, path: Path) -> Anchor:
        document = read_document(path)
        with well_formed(path.name):
            require(
                document["kind"] == "checkpoint",
                Message("{name} is not a checkpoint.", name=path.name),
            )
            require_readable("checkpoint", document, path.name)
            self.require_signature(document, Message("The checkpoint {name}", name=path.name))
            return _anchor(path.name, document["log"], document["length"], document["head"])


def read_keys(argument: str) -> list[Ed25519PublicKey]:
    """From 64 hex digits, or a file with those, with PEM keys or with what `audit/keys/` gave."""
    text = argument if _HEX_KEY.fullmatch(argument) else read_text(Path(argument)).strip()
    with well_formed(Message("The key {name}", name=argument)):
        if _HEX_KEY.fullmatch(text):
            return [key_from_hex(text)]
        if text.startswith("{"):
            published = parse_object(text, argument)["results"]
            keys: list[object] = [key_from_hex(key["public_key"]) for key in published]
        else:
            try:
                keys = [load_pem_public_key(pem.encode()) for pem in _PEM_KEY.findall(text)]
            except UnsupportedAlgorithm:
                keys = []
    # An empty answer must not pass for "no key was given".
    if usable := [key for key in keys if isinstance(key, Ed25519PublicKey)]:
        return usable
    raise ValueError(Message("{name} holds no Ed25519 public key.", name=argument))


def read_receipts(argument: str) -> list[Anchor]:
    """From SEQUENCE:HASH as printed on a report, a saved answer, or a dossier's entries."""
    if printed := _PRINTED_RECEIPT.fullmatch(argument):
        return [_anchor(argument, None, int(printed[1]), printed[2])]
    path = Path(argument)
    document = read_document(path)
    with well_formed(path.name):
        receipts = document.get("entries") or [document.get("receipt", document)]
        return [_anchor(path.name, r["log"], r["sequence"], r["hash"]) for r in receipts]


def _anchor(source: str, log: str | None, sequence: object, entry_hash: str) -> Anchor:
    if not isinstance(sequence, int) or sequence < 0:
        raise Unsound(Message("{name} names no entry.", name=source))
    return Anchor(source, log, sequence, entry_hash)
