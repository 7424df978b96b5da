"""The words that files use, and how loosely they are matched."""

import re
import unicodedata

_FILLER = re.compile(r"[\s._:/#()°'’\u0300-\u036f\ufeff-]")  # With the accents of letters.
HYPHENS = str.maketrans(dict.fromkeys("‐‑‒–—―−﹘﹣", "-"))


def key(text: str) -> str:
    """What the spellings of a word share: "Zähler-Nr." and "ZAEHLERNR" give "zahlernr"."""
    folded = unicodedata.normalize("NFKD", text.translate(HYPHENS)).casefold().strip()
    if not any(map(str.isalpha, folded)):
        return folded  # -1 is not 1, and 1.0 is not 10.
    return _FILLER.sub("", folded).replace("ae", "a").replace("oe", "o").replace("ue", "u")


def _keys(words: str) -> frozenset[str]:
    return frozenset(map(key, words.split(",")))


def _compounds(starts: str, ends: str) -> frozenset[str]:
    return frozenset(key(start + end) for start in starts.split(",") for end in ends.split(","))


# A bare "ID" or "Nr." is left out: it is as often a row's number as a meter's.
IDENTIFIER_HEADERS = (
    _keys(
        "identifier, serial, S/N, meter serial, device serial, Kennung, Numer licznika, "
        "Matricola, Matricola contatore, Målernummer, Målernr, Mätarnummer"
    )
    | _compounds(
        "serial, meter, meter serial, device, item, Zähler, Geräte, Serien, Serial, Fabrik, Ident",
        "number, no, ID, identifier, Nummer, Nr",
    )
    | _compounds("N°, No, numéro", "compteur, de compteur, du compteur, de série")
    | _compounds("N°, No, número", "contador, de contador, del contador")
)
# Found in the keys of headers such as "Zählernummer neu" and "Result.1".
IDENTIFIER_STEM = re.compile(
    "|".join(sorted(key for key in IDENTIFIER_HEADERS if len(key) > 5 and "item" not in key))
)
RESULT_STEM = re.compile(
    "result|outcome|verdict|pass|fail|conform|defect|reject|retest|"
    "ergebnis|befund|bewertung|bestanden|konform|defekt|mangel|nachpruf|wiederhol"
)
FAILURE_STEM = re.compile("^(?:fail|defect|reject|nonconf|defekt|mangel|fehlerhaft)")
# These are no results, but beside a pass they call it into question.
FAILURE_WORD = re.compile(
    r"\b(?:fail(?:ed|s)?|rejected|leaking|defective|undicht|defekt|durchgefallen|abgelehnt"
    r"|zurückgewiesen|nicht bestanden|n\.i\.o\.?)(?!\w)",
    re.IGNORECASE,
)
YES = _keys("yes, y, ja, j, true, wahr, 1, x")
TEST_POINT_HEADERS = _keys(
    "test point, point, test, flow, flow rate, test flow, load, load point, Q, "
    "Prüfpunkt, Messpunkt, Lastpunkt, Prüfung, Durchfluss, Prüfdurchfluss, Belastung"
)
# What all meters of a lot have in common.
DESCRIPTION_HEADERS = {
    "lot": _compounds(
        "lot, batch, Los, amtliche Los, Prüflos, Stichprobenlos, Charge",
        ", number, no, ID, name, reference, Nummer, Nr, Bezeichnung",
    ),
    "manufacturer": _compounds(
        "manufacturer, make, maker, brand, Hersteller, Fabrikat, fabricant, fabricante, marque",
        ", name, code, ID, Kennung, Nr",
    ),
    "model": _compounds(
        ", meter, device, Zähler, Geräte", "model, type, Typ, Modell, Bauart, Bauform"
    )
    | _keys("Typbezeichnung, Typenbezeichnung, model name, model no, model number, modèle, modelo"),
}
LOT_HEADERS = DESCRIPTION_HEADERS["lot"]
OFFICIAL_NUMBER_HEADERS = _compounds("official, official lot", "number, no") | _compounds(
    "amtliche, amtliche Los", "Nummer, Nr"
)
OWNER_HEADERS = _keys(
    "owner, lot owner, utility, operator, network operator, Eigentümer, Betreiber, Netzbetreiber, "
    "Messstellenbetreiber, Versorger, Verwender, propriétaire, propietario"
)
YEAR_HEADERS = _keys(
    "year, years, year of manufacture, manufacturing year, year made, year built, first year, "
    "last year, Jahr, Baujahr, Herstelljahr, Herstellungsjahr, Fertigungsjahr, année, año"
)
RESULT_HEADERS = _keys(
    "result, test result, outcome, verdict, pass/fail, passed, conforming, "
    "Ergebnis, Prüfergebnis, Resultat, Befund, Bewertung, bestanden, konform"
)
TEST_DATE_HEADERS = _keys(
    "date, test date, test day, date of test, date of the test, day of the test, date tested, "
    "tested on, tested at, Datum, Prüfdatum, Prüftag, Messdatum, geprüft am, Tag der Prüfung, "
    "Datum der Prüfung"
)

_LOT_SIZE = "lot size, Losgröße, Losumfang"
LOT_SIZES_HEADERS = _keys(f"{_LOT_SIZE}, lot sizes, lot size (N), Losgröße (N), Losumfang (N)")
FIRST_HEADERS = _keys("first, first lot size, from, von") | _compounds(_LOT_SIZE, "from, von, min")
LAST_HEADERS = _keys("last, last lot size, to, bis") | _compounds(_LOT_SIZE, "to, bis, max")
PLAN_HEADERS = _keys(
    "plan, sampling plan, notation, Prüfplan, Stichprobenplan, Anweisung, Stichprobenanweisung"
)
SAMPLE_HEADERS = _compounds("sample size, sample, Stichprobe, Stichprobenumfang", ",n") | {"n"}
REMAINING_HEADERS = _compounds("remaining size, remaining, Restlos", ",m") | {"m"}
ACCEPTANCE_HEADERS = _compounds(
    "acceptance number, acceptance no, accept number, Annahmezahl", ",Ac,c"
) | {"ac", "c"}
REJECTION_HEADERS = _compounds(
    "rejection number, reject number, rejection no, reject no, "
    "Rückweisezahl, Rückweisungszahl, Ablehnungszahl",
    ",Re,d",
) | _keys("Re, d, r, reject, rejection")
BOTH_NUMBERS_HEADERS = _keys("Ac/Re, c/d")
_CUMULATIVE = "cumulative, cumulated, cum, total, in all, kumuliert, kumulierter, kumulativ, gesamt"
_OWN = "additional, further, own, weitere, zusätzlich, zusätzlicher"
_SAMPLE = ",".join(SAMPLE_HEADERS)
CUMULATIVE_HEADERS = (
    _compounds(_CUMULATIVE, _SAMPLE)
    | _compounds(_SAMPLE, _CUMULATIVE)
    | _keys("cumulative, kumuliert, kumulativ")
)
OWN_SAMPLE_HEADERS = _compounds(_OWN, _SAMPLE) | _compounds(_SAMPLE, _OWN)
STAGE_HEADERS = _keys(
    "stage, Stufe, sample no, sample number, Stichprobe Nr, Nr der Stichprobe, Stichprobennummer"
)
STAGE_NAMES = [  # Of the first stage, the second, and so on.
    _compounds(ordinals, ",sample, stage, Stichprobe, Stufe")
    | _compounds("sample, stage, Stichprobe, Stufe", str(number))
    for number, ordinals in enumerate(
        [
            "1, 1st, first, erste",
            "2, 2nd, second, zweite",
            "3, 3rd, third, dritte",
            "4, 4th, fourth, vierte",
            "5, 5th, fifth, fünfte",
            "6, 6th, sixth, sechste",
            "7, 7th, seventh, siebte",
        ],
        start=1,
    )
]
CANNOT_ACCEPT = _keys("#, *, -")
NO_PLAN = _keys("no plan, none, kein Plan, keine Anweisung, -")

CONFORMING = _keys(
    "pass, passed, ok, good, conforming, conform, conforms, compliant, "
    "bestanden, i.O., in Ordnung, gut, konform, conforme"
)
NONCONFORMING = _keys(
    "fail, failed, not passed, nok, not ok, bad, nonconforming, not conforming, nonconform, "
    "noncompliant, defective, nicht bestanden, durchgefallen, n.i.O., nicht i.O., "
    "nicht in Ordnung, nicht ok, schlecht, nicht konform, fehlerhaft, non conforme, no conforme"
)
RESULT_WORDS = CONFORMING | NONCONFORMING
# Why a meter could not be measured, or fails whatever it measures.
DEFECTS = _keys(
    "blocked, stuck, stopped, stalled, seized, jammed, stationary, not running, not registering, "
    "no registration, no display, leaking, leak, broken, damaged, defect, defective, unreadable, "
    "steht, steht still, Stillstand, stehengeblieben, blockiert, klemmt, läuft nicht, "
    "zählt nicht, kein Anlauf, keine Anzeige, undicht, defekt, beschädigt, unlesbar, "
    "bloqué, bloqueado, parado, bloccato, fermo"
)
FAILURES = NONCONFORMING | DEFECTS
DEFECT_HEADERS = _keys("defect, defects, defective, fault, Defekt, Mangel, Mängel, défaut, defecto")
NO_DEFECT = CONFORMING | _keys(
    "-, 0, no, n, none, false, no defect, no defects, no fault, nein, falsch, kein, keine, keiner, "
    "kein Defekt, kein Mangel, keine Mängel, ohne, ohne Befund, ohne Mängel, o.B."
)
RUN_HEADERS = _keys("run, run no, repetition, trial, Lauf, Durchlauf, Messung, Wiederholung")
NOT_TESTED = _keys(
    "?, n/a, not tested, untested, pending, open, missing, not found, "
    "nicht geprüft, ungeprüft, offen, ausstehend, fehlt, entfällt, k.A."
)
# These answer a question that only the laboratory knows: "passed?" or "failed?".
OPPOSITES = {
    "1": {"0"},
    "0": {"1"},
    "yes": {"no"},
    "no": {"yes"},
    "ja": {"nein"},
    "nein": {"ja"},
    "y": {"n"},
    "j": {"n"},
    "n": {"y", "j"},
    "true": {"false"},
    "false": {"true"},
    "wahr": {"falsch"},
    "falsch": {"wahr"},
    "+": {"-"},
    "-": {"+"},
}

# Searches cells that each follow a line break, so that one pass can screen many.
TOTAL_LABEL = re.compile(
    r"""\n[ *]*+
    (?: (?:grand\ |sub)?total | sum | count | (?:gesamt|zwischen|end)?summe
      | (?:ins)?gesamt | (?:gesamt)?anzahl | (?:gesamt)?ergebnis )
    (?: [ :]++ (?: \d[\d.,]*+ | meters | items | rows | zähler | geräte | stück | gesamt ) )*+
    [ :]*+$""",
    re.IGNORECASE | re.MULTILINE | re.VERBOSE,
)
# As in "North Count", but also in "Total Oil", so it is never enough to skip a row.
TOTAL_WORD = re.compile(
    r"\b(?:(?:sub)?totals?|totale|totaal|sum|count|\w*summe|(?:ins)?gesamt|\w*anzahl|\w*ergebnis"
    r"|razem|suma|somme)\b",
    re.IGNORECASE,
)


def mentions_failure(text: str) -> bool:
    has_defect_word = not DEFECTS.isdisjoint(map(key, re.findall(r"\w+", text)))
    return has_defect_word or key(text) in FAILURES or FAILURE_WORD.search(text) is not None
