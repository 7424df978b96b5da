"""Text for people. No Django, so that documents and offline commands can use it too."""

from plancatalog.language.messages import (
    ENGLISH,
    Language,
    Message,
    Sentences,
    Text,
    as_text,
    current_language,
    in_zone,
    shortened,
    speaking,
)

__all__ = [
    "ENGLISH",
    "Language",
    "Message",
    "Sentences",
    "Text",
    "as_text",
    "current_language",
    "in_zone",
    "shortened",
    "speaking",
]
