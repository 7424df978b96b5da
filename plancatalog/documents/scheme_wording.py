"""A scheme's rules, and what they make of a lot's readings, in plain words."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from plancatalog.documents.wording import criterion_in_words
from plancatalog.language import Message, Sentences
from plancatalog.values import terms
from plancatalog.values.results import Counts, ItemResult
from plancatalog.values.schemes import Extension, SchemeRules
from plancatalog.values.standings import Standing, followed


def rules_in_words(rules: SchemeRules) -> Iterator[tuple[Message, object]]:
    """Labels with their values."""
    yield Message("Kind of instrument"), rules.instrument
    yield Message("Source"), rules.source
    yield Message("Plans"), _plans(rules)
    yield Message("Spares"), _spares(rules)
    yield Message("Replacements"), _replacements(rules)
    yield Message("Limits of error"), _limits(rules)
    yield Message("Validity"), _validity(rules)


def _plans(rules: SchemeRules) -> Message:
    if rules.criterion is None:
        return Message("From the version in force of table {table}.", table=rules.table)
    if rules.quality_percent is None:
        sentence = Message(
            "The smallest sample among the tables in force for {criterion}. Most stages: {stages}."
        )
    else:
        sentence = Message(
            "The least loss at {quality} % nonconforming and a test cost of {cost}, among the "
            "tables in force for {criterion}. Most stages: {stages}.",
            quality=rules.quality_percent,
            cost=rules.test_cost,
        )
    return sentence.with_values(
        criterion=criterion_in_words(rules.criterion), stages=rules.max_stages
    )


def _spares(rules: SchemeRules) -> Message:
    if isinstance(rules.spares, int):
        return Message("{spares} for every lot.", spares=rules.spares)
    rows = [Message("{spares} up to {last}", spares=n, last=last) for last, n in rules.spares]
    return Message("By lot size: {rows:;}.", rows=rows)


def _replacements(rules: SchemeRules) -> Message:
    if rules.max_replacements_percent is None:
        return Message("As long as there are spares.")
    if rules.uncapped_reasons:
        sentence = Message(
            "At most {cap} % of a stage's sample, rounded up. These reasons do not count: "
            "{reasons}.",
            reasons=[terms.REPLACEMENT_REASONS[reason] for reason in rules.uncapped_reasons],
        )
    else:
        sentence = Message("At most {cap} % of a stage's sample, rounded up.")
    return sentence.with_values(cap=rules.max_replacements_percent)


def _limits(rules: SchemeRules) -> Message | Sentences:
    if not rules.test_points:
        return Message("None. The laboratory says whether each meter conforms.")
    points = [
        Message("±{limit} % at {point}", limit=limit, point=name)
        for name, limit in rules.test_points
    ]
    limits = Message("{limits:;}. An error at its limit passes.", limits=points)
    if not rules.same_sign_rule:
        return limits
    same_sign = Message(
        "A meter also fails if all its errors have one sign, and none is below half its limit."
    )
    return Sentences(limits, same_sign)


def _validity(rules: SchemeRules) -> Message:
    if not rules.extensions:
        return Message("The scheme sets no date.")
    return Message(
        "The longest of these that the sample allows: {extensions:;}. It ends on 31 December, "
        "counted from the year of the last test.",
        extensions=list(map(extension_name, rules.longest_first)),
    )


def extension_name(extension: Extension) -> Message:
    if extension.limit_factor == 1:
        return Message.plural("{count} year", "{count} years", count=extension.years or 0)
    return Message.plural(
        "{count} year at {factor} times the limits",
        "{count} years at {factor} times the limits",
        count=extension.years or 0,
        factor=extension.limit_factor,
    )


def extensions_in_words(standings: Sequence[Standing], *, accepted: bool) -> Iterator[Message]:
    """Why the longer extensions were not granted, and where the one that is followed stands."""
    last = followed(standings)
    for standing in standings[: standings.index(last) + 1]:
        if standing.extension.years is None:
            return
        found = standing.found
        if standing.decision.is_held_back:
            sentence = Message(
                "The extension by {extension} is not granted: with {failed} of {tested} "
                "nonconforming, the risk is above the limit."
            )
        elif standing.decision.verdict == "rejected":
            # A later stage, tested for a shorter extension, may allow that many.
            found = found[: standing.decision.stage]
            sentence = Message(
                "The extension by {extension} is not granted: {failed} of {tested} are "
                "nonconforming at its limits, which is more than the plan allows."
            )
        elif accepted:
            sentence = Message(
                "The extension by {extension} is granted: {failed} of {tested} are nonconforming "
                "at its limits, and the plan accepts."
            )
        else:
            sentence = Message(
                "For the extension by {extension}, {failed} of {tested} are nonconforming so far."
            )
        total = Counts.total(found)
        yield sentence.with_values(
            extension=extension_name(standing.extension),
            failed=total.nonconforming,
            tested=total.tested,
        )


def readings_at(result: ItemResult, point: str) -> Message:
    return Message("{runs:;}", runs=[Decimal(run) for run in result.errors_percent.get(point, ())])


def remark_on(result: ItemResult) -> Message | str:
    if result.defect:
        return result.defect
    return Message("failed by the laboratory") if result.conforming is False else ""


def result_in_words(result: ItemResult) -> Message:
    """As the laboratory gave it."""
    if not result.is_measured:
        return terms.RESULTS[result.conforming]
    parts = [
        Message("{point}: {runs} %", point=point, runs=readings_at(result, point))
        for point in result.errors_percent
    ]
    if result.defect:
        parts.append(Message("defect: {defect}", defect=result.defect))
    if result.conforming is False:
        parts.append(Message("failed by the laboratory"))
    return Message("{parts}", parts=parts)
