"""What describes a lot, and can be corrected until it is planned."""

from plancatalog.language import Message
from plancatalog.values.json import Json

LABELS = {
    "reference": Message("Reference"),
    "official_number": Message("Official number"),
    "owner": Message("Owner"),
    "instrument": Message("Kind of instrument"),
    "manufacturer": Message("Manufacturer"),
    "model": Message("Model"),
    "first_year": Message("Made from"),
    "last_year": Message("Made until"),
}


def changes_in_words(before: Json, after: Json) -> list[Message]:
    return [
        Message(
            "{field}: {before} → {after}",
            field=label,
            before=_quoted(before[name]),
            after=_quoted(after[name]),
        )
        for name, label in LABELS.items()
        if name in after
    ]


def _quoted(value: str | int | None) -> Message:
    return Message("“{text}”", text=str(value)) if value else Message("empty")
