"""Choosing a plan: the form that asks for one, and the safe plans side by side in plain words."""

from dataclasses import dataclass, fields
from decimal import ROUND_UP, Decimal
from typing import Any, NamedTuple

from django import forms
from django.utils.translation import gettext_lazy as _

from compute import Criterion, limits
from plancatalog.admin.fields import field
from plancatalog.admin.forms import CriterionForm
from plancatalog.admin.pages import Values
from plancatalog.documents import wording
from plancatalog.language import Message, Sentences, as_text
from plancatalog.tables.lookup import Answer, Offer, in_force_at
from plancatalog.values import inputs
from plancatalog.values.plans import PlanChoice, SamplingPlan

_GOOD_LOT_SHARE_OF_LQ = 8


def good_quality_field() -> forms.Field:
    return field(
        inputs.QUALITY_PERCENT,
        required=False,
        help_text=_(
            "The nonconforming share of a good lot. It ranks the safe plans, and never makes one "
            "safe. Empty for an eighth of the limiting quality."
        ),
    )


class PlanChoiceForm(CriterionForm):
    spares = field(inputs.SPARES)
    quality_percent = good_quality_field()
    max_stages = forms.TypedChoiceField(
        label=_("Stages"),
        choices=[(limits.STAGES.most, _("Any number")), (2, _("One or two")), (1, _("One only"))],
        coerce=int,
        initial=limits.STAGES.most,
        required=False,
        empty_value=None,
    )
    acceptance_number = field(
        inputs.ACCEPTANCE_NUMBER,
        required=False,
        help_text=_("How many items of the first sample may fail. Empty for any."),
    )
    test_cost = field(inputs.TEST_COST, required=False)
    table = forms.TypedChoiceField(label=_("Table"), required=False, empty_value=None)

    seldom_needed = (
        *("risk_limit_percent", "prior_a", "prior_b"),
        *("max_stages", "acceptance_number", "test_cost", "table"),
    )

    def __init__(self, **data: Any) -> None:
        super().__init__(**data)
        tables = list(in_force_at(None).order_by("name").values_list("name", "lq_percent"))
        names = [(name, name) for name, _lq in tables]
        self.fields["table"].choices = [("", _("Any in force")), *names]  # type: ignore[attr-defined]
        if qualities := sorted({limits.LQ_PERCENT.parse(lq) for _name, lq in tables}):
            shares = [Message("{value} %", value=lq) for lq in qualities]
            hint = Message("Tables are in force for {qualities}.", qualities=shares)
        else:
            hint = Message("No table is in force yet.")
        self.fields["lq_percent"].help_text = str(hint)


def plan_choice(values: Values, lot_size: int) -> PlanChoice:
    """Always with a quality, so that a wasteful plan never merely looks like the cheapest."""
    given = {each.name: values[each.name] for each in fields(PlanChoice)}
    given = {name: value for name, value in given.items() if value is not None}
    given.setdefault("quality_percent", good_quality(values["criterion"], lot_size))
    given.setdefault("max_stages", limits.STAGES.most)
    return PlanChoice(**given)


def good_quality(criterion: Criterion, lot_size: int) -> Decimal:
    """At least one nonconforming item, since no plan ever rejects a perfect lot."""
    share = max(criterion.lq_percent / _GOOD_LOT_SHARE_OF_LQ, Decimal(100) / lot_size)
    return limits.QUALITY_PERCENT.parse(share.quantize(Decimal("0.0001"), ROUND_UP))


class ComparedPlan(NamedTuple):
    plan: SamplingPlan
    tested: Message | str
    good_lot_fails: Message
    lost: Message
    whole_lot_risk: Message
    whole_lot_risk_is_high: bool


@dataclass(frozen=True)
class Comparison:
    answer: Answer

    @property
    def recommended(self) -> list[Sentences]:
        return wording.stages_in_words(self.answer.best)

    @property
    def criterion(self) -> Message:
        return wording.criterion_in_words(self.answer.best.criterion)

    @property
    def explanation(self) -> Message:
        weighed = self.answer.offers[0].weighed
        assert weighed is not None
        return Message(
            "Each of these plans keeps the risk for the remaining meters within {limit} %. They "
            "differ in what they cost a good lot, with {quality} % nonconforming. Lost are the "
            "meters removed, and all of a lot that fails. We recommend the plan that loses fewest.",
            limit=weighed.criterion.risk_limit_percent,
            quality=weighed.quality_percent,
        )

    @property
    def rows(self) -> list[ComparedPlan]:
        return list(map(_compared, self.answer.offers))


def _compared(offer: Offer) -> ComparedPlan:
    plan, weighed = offer
    assert weighed is not None
    assert weighed.acceptance_probability is not None
    tested: Message | str = as_text(plan.first_stage.sample_size)
    if plan.has_stages:
        tested = Message(
            "{least} to {most} ({mean:,.0f} on average)",
            least=plan.first_stage.sample_size,
            most=plan.stages[-1].sample_size,
            mean=weighed.expected_sample_size,
        )
    return ComparedPlan(
        plan,
        tested,
        wording.percent(1 - weighed.acceptance_probability, "100"),
        Message("{lost:,.0f}", lost=weighed.expected_loss),
        wording.percent(weighed.whole_lot_risk, plan.criterion.risk_limit_percent),
        weighed.whole_lot_risk > plan.criterion.risk_limit,
    )
