"""Tells from a laboratory's word whether an item conforms."""

from collections.abc import Iterable

from . import words
from .problems import BadCell, Findings, quoted, quoted_list, refusal


def meanings(
    texts: Iterable[str], conforming_value: str | None, findings: Findings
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
                f"The results are given as {quoted_list(sorted(unknown.values()))}, which can be "
                "read either way. Give the value that means conforming as `conforming_value`.",
            )
        return known
    if conforming in words.NONCONFORMING | words.NOT_TESTED:
        raise refusal(
            "invalid_conforming_value",
            f"{quoted(conforming_value or '')} cannot mean conforming. Check `conforming_value`.",
        )
    if conforming in words.OPPOSITES:
        return known | {conforming: True} | dict.fromkeys(words.OPPOSITES[conforming], False)
    others = unknown.keys() - words.NOT_TESTED - {conforming}
    # Only a file that has the caller's word and exactly one other shows what the other means.
    if conforming in unknown and len(others) == 1 and len(spellings) == 2:
        other = others.pop()
        findings.warn(f"{quoted(unknown[other])} was read as nonconforming.")
        known[other] = False
    return known | {conforming: True}


def conforms(text: str, meaning_by_key: dict[str, bool]) -> bool:
    if not text:
        raise BadCell(
            "missing_result",
            "The item has no result. Fill it in, or delete the row if the item is not yet tested.",
        )
    meaning = meaning_by_key.get(words.key(text))
    if meaning is None:
        raise BadCell(
            "unknown_result",
            f'{quoted(text)} is not a known result. Write "pass" or "fail", '
            "or give the value that means conforming as `conforming_value`.",
        )
    return meaning
