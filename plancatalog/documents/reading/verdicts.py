"""Tells from a laboratory's word whether an item conforms."""

from collections.abc import Iterable

from plancatalog.language import Message

from . import words
from .problems import BadCell, Choice, Remarks, quoted, quoted_list, refusal

NO_RESULT = Message(
    "The item has no result. Fill it in, or delete all rows of this item until its test is "
    "finished."
)


def mention_of_failure(column: str) -> Message:
    return Message(
        "The meter passed, but column {column} mentions a failure. Check it.", column=column
    )


def meanings(
    texts: Iterable[str], conforming_value: str | None, remarks: Remarks
) -> dict[str, bool]:
    """Whether each word means conforming, by its key, for a file with these results."""
    known = dict.fromkeys(words.CONFORMING, True) | dict.fromkeys(words.NONCONFORMING, False)
    spellings = {words.key(text): text for text in dict.fromkeys(texts) if text}
    unknown = {key: text for key, text in spellings.items() if key not in known}
    conforming = words.key(conforming_value or "")
    if not conforming:
        if unknown and len(unknown) == len(spellings) and unknown.keys() <= words.OPPOSITES.keys():
            raise refusal(
                "ambiguous_result",
                Message(
                    "The results are given as {values}, which can be read either way. "
                    "Give the value that means conforming as `conforming_value`.",
                    values=quoted_list(sorted(unknown.values())),
                ),
                choice=conforming_choice(unknown.values()),
            )
        return known
    if conforming in words.NONCONFORMING | words.NOT_TESTED:
        raise refusal(
            "invalid_conforming_value",
            Message(
                "{value} cannot mean conforming. Check `conforming_value`.",
                value=quoted(conforming_value or ""),
            ),
        )
    if conforming in words.OPPOSITES:
        return known | {conforming: True} | dict.fromkeys(words.OPPOSITES[conforming], False)
    others = unknown.keys() - words.NOT_TESTED - {conforming}
    # Only a file that has the caller's word and exactly one other shows what the other means.
    if conforming in unknown and len(others) == 1 and len(spellings) == 2:
        other = others.pop()
        remarks.warn(Message("{value} was read as nonconforming.", value=quoted(unknown[other])))
        known[other] = False
    return known | {conforming: True}


def conforming_choice(texts: Iterable[str]) -> Choice | None:
    """What could mean conforming, if the results are no more than two unknown words."""
    spellings = {words.key(text): text for text in texts if text}
    if len(spellings) > 2 or not spellings.keys().isdisjoint(words.RESULT_WORDS | words.NOT_TESTED):
        return None
    if len(spellings) == 1:  # The only word may be the one for a failure.
        [key] = spellings
        spellings |= {other: other for other in sorted(words.OPPOSITES.get(key, ()))[:1]}
    return Choice(
        "conforming_value",
        [
            (text, Message("{value} means conforming", value=quoted(text)))
            for text in sorted(spellings.values())
        ],
    )


def conforms(text: str, meaning_by_key: dict[str, bool], choice: Choice | None) -> bool:
    meaning = meaning_by_key.get(words.key(text))
    if meaning is None:
        raise BadCell(
            "unknown_result",
            Message(
                '{value} is not a known result. Write "pass" or "fail", '
                "or give the value that means conforming as `conforming_value`.",
                value=quoted(text),
            ),
            choice,
        )
    return meaning
