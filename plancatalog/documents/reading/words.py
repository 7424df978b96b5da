"""The English and German words that files use, and how loosely they are matched."""

import re
import unicodedata

_FILLER = re.compile(r"[\s._:/#()\u0308\ufeff-]")  # U+0308 is the two dots of an umlaut.


def key(text: str) -> str:
    """What the spellings of a word share: "Zähler-Nr." and "ZAEHLERNR" give "zahlernr"."""
    folded = unicodedata.normalize("NFKD", text).casefold().strip()
    if not any(map(str.isalpha, folded)):
        return folded  # -1 is not 1, and 1.0 is not 10.
    return _FILLER.sub("", folded).replace("ae", "a").replace("oe", "o").replace("ue", "u")


def _keys(words: str) -> frozenset[str]:
    return frozenset(map(key, words.split(",")))


def _compounds(starts: str, ends: str) -> frozenset[str]:
    return frozenset(key(start + end) for start in starts.split(",") for end in ends.split(","))


# A bare "ID" or "Nr." is left out: it is as often a row's number as a meter's.
IDENTIFIER_HEADERS = _keys("identifier, serial, S/N, Kennung") | _compounds(
    "serial, meter, meter serial, device, item, Zähler, Geräte, Serien, Serial, Fabrik, Ident",
    "number, no, ID, identifier, Nummer, Nr",
)
RESULT_HEADERS = _keys(
    "result, test result, outcome, verdict, pass/fail, passed, conforming, "
    "Ergebnis, Prüfergebnis, Resultat, Befund, Bewertung, bestanden, konform"
)

_LOT_SIZE = "lot size, Losgröße, Losumfang"
LOT_SIZES_HEADERS = _keys(f"{_LOT_SIZE}, lot sizes, lot size (N), Losgröße (N), Losumfang (N)")
FIRST_HEADERS = _keys("first, first lot size, from, von") | _compounds(_LOT_SIZE, "from, von, min")
LAST_HEADERS = _keys("last, last lot size, to, bis") | _compounds(_LOT_SIZE, "to, bis, max")
PLAN_HEADERS = _keys("plan, sampling plan, notation, Prüfplan, Stichprobenplan")
SAMPLE_HEADERS = _compounds("sample size, sample, Stichprobe, Stichprobenumfang", ",n") | {"n"}
REMAINING_HEADERS = _compounds("remaining size, remaining, Restlos", ",m") | {"m"}
ACCEPTANCE_HEADERS = _compounds("acceptance number, Annahmezahl", ",Ac,c") | {"ac", "c"}
NO_PLAN = _keys("no plan, none, kein Plan, -, –, —")

CONFORMING = _keys(
    "pass, passed, ok, good, conforming, conform, conforms, compliant, "
    "bestanden, i.O., in Ordnung, gut, konform"
)
NONCONFORMING = _keys(
    "fail, failed, not passed, nok, not ok, bad, nonconforming, not conforming, nonconform, "
    "noncompliant, defective, nicht bestanden, durchgefallen, n.i.O., nicht i.O., "
    "nicht in Ordnung, nicht ok, schlecht, nicht konform, fehlerhaft"
)
NOT_TESTED = _keys(
    "?, n/a, not tested, untested, pending, open, missing, not found, "
    "nicht geprüft, ungeprüft, offen, ausstehend, fehlt, entfällt, k.A."
)
# These answer a question that only the laboratory knows: "passed?" or "failed?".
_PAIRS = ["1 0", "yes no", "y n", "ja nein", "j n", "true false", "wahr falsch", "+ -"]
OPPOSITES = {
    word: frozenset(pair[1 - side] for pair in map(str.split, _PAIRS) if pair[side] == word)
    for side, word in (entry for pair in _PAIRS for entry in enumerate(pair.split()))
}

# Searches cells that each follow a line break, so that one pass can screen many.
TOTAL_LABEL = re.compile(
    r"""\n[ *]*+
    (?: (?:grand\ |sub)?total | sum | count | (?:gesamt|zwischen|end)?summe
      | (?:ins)?gesamt | (?:gesamt)?anzahl | gesamtergebnis )
    (?: [ :]++ (?: \d[\d.,]*+ | meters | items | rows | zähler | geräte | stück | gesamt ) )*+
    [ :]*+$""",
    re.IGNORECASE | re.MULTILINE | re.VERBOSE,
)
