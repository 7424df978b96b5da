"""Ed25519 signatures over the canonical JSON of a document."""

import hashlib

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from plancatalog.evidence.digests import canonical
from plancatalog.values.json import Json


def key_id(key: Ed25519PublicKey) -> str:
    return hashlib.sha256(key.public_bytes_raw()).hexdigest()[:16]


def key_json(key: Ed25519PublicKey) -> dict[str, str]:
    return {
        "algorithm": "Ed25519",
        "key_id": key_id(key),
        "public_key": key.public_bytes_raw().hex(),
    }


def key_pem(key: Ed25519PublicKey) -> str:
    return key.public_bytes(
        serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
    ).decode()


def key_from_hex(text: str) -> Ed25519PublicKey:
    return Ed25519PublicKey.from_public_bytes(bytes.fromhex(text))


def signed(document: Json, key: Ed25519PrivateKey) -> Json:
    value = key.sign(canonical(document)).hex()
    return {**document, "signature": {**key_json(key.public_key()), "value": value}}


def signer_of(document: Json) -> Ed25519PublicKey | None:
    """The key that the document names, if its signature is good under that key."""
    content = dict(document)
    signature = content.pop("signature")
    key = key_from_hex(signature["public_key"])
    try:
        key.verify(bytes.fromhex(signature["value"]), canonical(content))
    except InvalidSignature:
        return None
    return key if signature == {**key_json(key), "value": signature["value"]} else None
