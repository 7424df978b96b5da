"""Each kind of evidence has its own format numbers, and every one that was released is read.

A later format only adds to the one before. Evidence is written in the lowest format that holds it,
so an older checker reads all that it can understand, and refuses the rest by its number.
"""

from typing import Literal

from plancatalog.evidence.unsound import Unsound, brief
from plancatalog.language import Message
from plancatalog.values.json import Json

Kind = Literal["entry", "checkpoint", "dossier"]

NEWEST: dict[Kind, int] = {"entry": 2, "checkpoint": 1, "dossier": 2}

_PARTS_OF_DOSSIER_2 = ("flagged_by_link", "later_draws", "scheme", "measurements")


def require_readable(kind: Kind, document: Json, name: Message | str) -> None:
    stated = document["format"]
    if type(stated) is not int or not 1 <= stated <= NEWEST[kind]:
        raise Unsound(
            Message(
                "{name} has format {stated}, but this program reads formats up to {newest}. "
                "A later release of plancatalog may read it.",
                name=name,
                stated=brief(stated),
                newest=NEWEST[kind],
            )
        )


def dossier_format(dossier: Json) -> int:
    """The lowest format that holds this dossier."""
    entries = dossier["entries"] + (dossier["table"]["entries"] if dossier["table"] else [])
    has_later_entry = any(entry["format"] > 1 for entry in entries)
    has_later_part = any(part in dossier for part in _PARTS_OF_DOSSIER_2)
    return 2 if has_later_entry or has_later_part else 1
