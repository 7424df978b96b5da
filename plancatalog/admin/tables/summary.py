"""A checked table in sentences: the result, and what an approver should know before deciding."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from django.db.models import Q

from plancatalog.documents.wording import percent
from plancatalog.language import Message, Sentences, shortened
from plancatalog.tables.models import PlanTable
from plancatalog.tables.review import ReviewFigures, StoredCheck, stored_check, stored_review

_NAMED = 5


def lot_sizes_in_words(first: int, last: int) -> Message:
    return Message("{first} to {last}", first=first, last=last)


@dataclass(frozen=True)
class TableSummary:
    table: PlanTable

    @cached_property
    def check(self) -> StoredCheck:
        return stored_check(self.table)

    @cached_property
    def review(self) -> ReviewFigures:
        return stored_review(self.table)

    @property
    def has_stages(self) -> bool:
        return self.check["max_stages"] > 1

    def percent(self, risk: float | None) -> Message | None:
        return None if risk is None else percent(risk, self.table.risk_limit_percent)

    def result(self) -> Sentences:
        return Sentences(*self._result())

    def whole_lot_risk(self) -> Message | None:
        if self.check["worst_whole_lot_risk"] is None:
            return None
        return Message(
            "A whole lot with {lq} % nonconforming is accepted with a chance of up to {risk}, "
            "at lot size {lot_size}.",
            lq=self.table.criterion.lq_percent,
            risk=self.percent(self.check["worst_whole_lot_risk"]),
            lot_size=self.check["worst_whole_lot_size"],
        )

    def rows_without_margin(self) -> Q:
        """Rows that hold, but not once the prior's a rises in its last decimal."""
        criterion = self.table.criterion
        margins = self.review.get("margins", ())
        firsts = [m["first"] for m in margins if Decimal(m["greatest_a"]) == criterion.prior.a]
        return Q(violations=0) & (Q(worst_risk=criterion.risk_limit) | Q(first__in=firsts))

    def warnings(self) -> Iterator[Message]:
        if not self.review:
            yield Message(
                "The charts, the margins and some warnings could not be computed. The check of "
                "every lot size is not affected. To try again, propose the table anew."
            )
        yield from self._about_the_whole_lot()
        yield from self._about_the_prior()
        if most := self.review.get("mostly_tested"):
            yield Message(
                "At {lot_sizes} of its lot sizes the table tests most of the lot: up to "
                "{sample_size} of {lot_size} items. Few are left to stay in use.",
                **most,
            )
        tight = self.table.rows.filter(self.rows_without_margin())
        if count := tight.count():
            yield Message.plural(
                "{count} row has no margin: {ranges:;}. The risk there is within the limit, but "
                "the slightest rise of the prior's a would break it.",
                "{count} rows have no margin: {ranges:;}. The risk there is within the limit, but "
                "the slightest rise of the prior's a would break it.",
                count=count,
                ranges=_ranges(tight.values_list("first", "last")[: _NAMED + 1]),
            )
        if gaps := self.check["gaps"]:
            yield Message("The table has no plan for lot sizes {ranges:;}.", ranges=_ranges(gaps))

    def _result(self) -> Iterator[Message]:
        check = self.check
        if check["violations"]:
            result = Message(
                "The table breaks the risk limit of {limit} % at {violations} of its {count} "
                "lot sizes.",
                violations=check["violations"],
            )
        else:
            result = Message.plural(
                "The risk is within {limit} % at the table's {count} lot size.",
                "The risk is within {limit} % at all {count} lot sizes.",
                count=check["lot_sizes"],
            )
        limit = self.table.criterion.risk_limit_percent
        yield result.with_values(limit=limit, count=check["lot_sizes"])
        if check["worst_risk"] is None:
            return
        if self.has_stages:
            worst = Message("The worst is {risk}, at lot size {lot_size} in stage {stage}.")
        else:
            worst = Message("The worst is {risk}, at lot size {lot_size}.")
        yield worst.with_values(
            risk=self.percent(check["worst_risk"]),
            lot_size=check["worst_lot_size"],
            stage=check["worst_stage"],
        )

    def _about_the_whole_lot(self) -> Iterator[Message]:
        criterion, risk = self.table.criterion, self.check["worst_whole_lot_risk"]
        if risk is not None and risk > criterion.risk_limit:
            yield Message(
                "The whole-lot risk is above {limit} %: of the lots of {lot_size} with {lq} % "
                "nonconforming, {risk} are accepted. The limit is on the risk for the remaining "
                "lot, but rules that follow ISO 2859-2 look at this one.",
                limit=criterion.risk_limit_percent,
                lot_size=self.check["worst_whole_lot_size"],
                lq=criterion.lq_percent,
                risk=self.percent(risk),
            )

    def _about_the_prior(self) -> Iterator[Message]:
        prior, limit = self.review.get("least_prior_risk"), self.table.criterion.risk_limit
        if not prior or prior["risk"] > 2 * limit:
            return
        if prior["risk"] <= limit:
            warning = Message(
                "The prior alone meets the limit. Before any item is tested, it puts the risk for "
                "a lot of {lot_size} at {risk}. These plans lean heavily on that assumption, so "
                "ask for the evidence behind it."
            )
        else:
            warning = Message(
                "The prior alone nearly meets the limit. Before any item is tested, it puts the "
                "risk for a lot of {lot_size} at {risk}. These plans lean heavily on that "
                "assumption, so ask for the evidence behind it."
            )
        yield warning.with_values(lot_size=prior["lot_size"], risk=self.percent(prior["risk"]))


def _ranges(ranges: Iterable[tuple[int, int]]) -> list[object]:
    named = (first if first == last else lot_sizes_in_words(first, last) for first, last in ranges)
    return shortened(named, _NAMED)
