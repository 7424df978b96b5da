"""Where a lot's verdict is weaker than it looks. Page, REST, report and `verify` all ask here."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from plancatalog.language import Message
from plancatalog.values.plans import SamplingPlan
from plancatalog.values.schemes import SchemeRules

_ROUNDING = 1e-8


@dataclass(frozen=True)
class Caution:
    code: str
    message: Message

    @property
    def labelled(self) -> Message:
        return Message("Caution: {sentence}", sentence=self.message)


@dataclass(frozen=True, kw_only=True)
class Circumstances:
    """How a lot was sampled, as far as it bears on trust in the verdict."""

    plan: SamplingPlan | None
    is_listed: bool
    is_drawn: bool
    is_decided: bool
    accepted_at_risk: float | None
    tested: int
    is_flagged: bool
    has_pending_correction: bool
    replacements: Sequence[int]
    """How many items each stage that was reached has replaced."""
    replaced_elsewhere: int
    instrument: str
    rules: SchemeRules
    scheme_is_withdrawn: bool

    def cautions(self) -> Iterator[Caution]:
        if self.is_flagged:
            yield Caution(
                "flagged",
                Message(
                    "Its items had a sample in another lot too, with no acceptance, so the lot is "
                    "flagged."
                ),
            )
        if self.replaced_elsewhere:
            yield Caution(
                "replaced_elsewhere",
                Message.plural(
                    "{count} listed item was replaced in an earlier lot's sample, because it "
                    "could not be tested.",
                    "{count} listed items were replaced in an earlier lot's sample, because they "
                    "could not be tested.",
                    count=self.replaced_elsewhere,
                ),
            )
        if self.has_pending_correction:
            yield Caution(
                "correction_pending",
                Message("A correction to the lot is neither confirmed nor declined yet."),
            )
        if self.is_listed and self.is_decided and not self.is_drawn:
            yield Caution(
                "not_drawn",
                Message(
                    "The lot has a list, but was decided by counts with no draw. Nothing shows "
                    "that the sample was random, or which items were tested."
                ),
            )
        if self.plan:
            yield from self._about_the_last_stage(self.plan)
            yield from self._about_spares(self.plan)
            yield from self._about_the_scheme(self.plan)

    def _about_the_last_stage(self, plan: SamplingPlan) -> Iterator[Caution]:
        """A correction or a shorter extension can accept by a stage before the last drawn."""
        if self.accepted_at_risk is None:
            return
        if untested := plan.stages[len(self.replacements) - 1].sample_size - self.tested:
            yield Caution(
                "stage_unfinished",
                Message.plural(
                    "An earlier stage accepts the lot, and {count} item of a later one has no "
                    "result. If it was tested, the stated risk leaves that out.",
                    "An earlier stage accepts the lot, and {count} items of a later one have no "
                    "result. If any were tested, the stated risk leaves that out.",
                    count=untested,
                ),
            )

    def _about_the_scheme(self, plan: SamplingPlan) -> Iterator[Caution]:
        if not plan.is_within_limit:
            yield Caution("above_limit", above_the_limit(plan))
        # Only a stage that proved needless takes the risk beyond the plan's own.
        promised = max(plan.consumer_risk, plan.criterion.risk_limit)
        if self.accepted_at_risk and self.accepted_at_risk > promised * (1 + _ROUNDING):
            yield Caution(
                "outcome_above_limit",
                Message(
                    "The prescribed plan accepts the lot at an earlier stage. But given all that "
                    "was tested, the risk is {risk:.6f}, which is above the limit of {limit} %.",
                    risk=self.accepted_at_risk,
                    limit=plan.criterion.risk_limit_percent,
                ),
            )
        if self.scheme_is_withdrawn:
            yield Caution("scheme_withdrawn", Message("The lot's scheme has been withdrawn."))
        if self.rules.test_points and self.is_decided and not self.is_drawn:
            yield Caution(
                "not_measured",
                Message(
                    "The scheme has limits of error, but the lot was decided by counts. Nothing "
                    "shows which limits the items were held to."
                ),
            )
        kinds = {kind.casefold() for kind in (self.instrument, self.rules.instrument) if kind}
        if len(kinds) > 1:
            yield Caution(
                "other_instrument",
                Message(
                    'The lot\'s kind of instrument is "{own}", but its scheme is for "{other}".',
                    own=self.instrument,
                    other=self.rules.instrument,
                ),
            )

    def _about_spares(self, plan: SamplingPlan) -> Iterator[Caution]:
        for number, replaced in enumerate(self.replacements, start=1):
            if 5 * replaced > plan.own_sample_size(number):
                yield Caution(
                    "many_replacements",
                    Message(
                        "More than a fifth of the sample was replaced: {replaced} of {size}. If "
                        "faulty items are replaced more often, the risk is higher than stated.",
                        replaced=replaced,
                        size=plan.own_sample_size(number),
                    ),
                )
        reached = plan.stages[: len(self.replacements) or 1]
        spares, sample_size = sum(stage.spares for stage in reached), reached[-1].sample_size
        if spares > sample_size:
            yield Caution(
                "many_spares",
                Message(
                    "There are more spares than items to test: {spares} against {sample_size}. "
                    "Spares leave the lot untested, and an acceptance does not cover them.",
                    spares=spares,
                    sample_size=sample_size,
                ),
            )


def above_the_limit(plan: SamplingPlan) -> Message:
    if nearest := plan.nearest_safe_plan():
        sentence = Message(
            "The prescribed plan has a risk of {risk:.6f}, which is above the limit of {limit} %. "
            "The nearest plan that would hold is {nearest}.",
            nearest=nearest,
        )
    else:
        sentence = Message(
            "The prescribed plan has a risk of {risk:.6f}, which is above the limit of {limit} %. "
            "No plan near it, with the same acceptance numbers, would hold."
        )
    return sentence.with_values(risk=plan.consumer_risk, limit=plan.criterion.risk_limit_percent)
