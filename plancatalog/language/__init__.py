"""Text for people. No Django, so that documents and offline commands can use it too."""

from plancatalog.language.messages import ENGLISH, Language, Message, speaking

__all__ = ["ENGLISH", "Language", "Message", "speaking"]
