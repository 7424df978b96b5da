"""Plans side by side without the catalogue. Nothing here is stored, and nothing is approved."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django import forms
from django.utils.translation import gettext_lazy as _

import compute
from compute import Assessment, Criterion, InvalidArgument, Outcome, Plan, PlanCurves, Progress
from plancatalog.accounts.models import Role
from plancatalog.admin.fields import field
from plancatalog.admin.forms import CriterionForm
from plancatalog.admin.pages import Page, Values, add_refusal, laid_out, url
from plancatalog.admin.plan_comparison import good_quality, good_quality_field
from plancatalog.documents import charts
from plancatalog.documents.wording import criterion_in_words, percent
from plancatalog.language import Message, as_text
from plancatalog.runtime.time_limit import OutOfTime, deadline
from plancatalog.values import inputs
from plancatalog.values.refusals import explained
from plancatalog.values.tables import criterion_json

_MOST_GIVEN = 3
_SHARES_OF_LQ = ("0", "0.125", "0.25", "0.5", "0.75", "1", "1.5", "2")
_NO_PLAN = Message("No such plan keeps the risk within the limit for this lot.")
_TOO_SLOW = Message(
    "This takes too long for a web page. Use the command plancatalog plan, or have a table "
    "computed."
)


class CalculatorForm(CriterionForm):
    lot_size = field(inputs.LOT_SIZE)
    quality_percent = good_quality_field()
    spares = field(inputs.SPARES, required=False)
    test_cost = field(inputs.TEST_COST, required=False)
    plans = forms.CharField(
        label=_("Plans to compare"),
        max_length=1000,
        required=False,
        widget=forms.Textarea({"rows": _MOST_GIVEN}),
        help_text=_("One on each line, such as (80, 3), [51, 0] or (50, 1/4) (100, 4/5)."),
    )

    field_order = ["lot_size", "lq_percent", "quality_percent", "spares", "plans"]
    seldom_needed = ("risk_limit_percent", "prior_a", "prior_b", "test_cost")

    def clean_plans(self) -> list[Plan]:
        lines = [line for line in self.cleaned_data["plans"].splitlines() if line.strip()]
        if len(lines) > _MOST_GIVEN:
            raise forms.ValidationError(str(Message("Give up to {most} plans.", most=_MOST_GIVEN)))
        try:
            return [Plan.parse(line.strip()) for line in lines]
        except InvalidArgument as error:
            raise forms.ValidationError(str(explained(error))) from None


@dataclass(frozen=True)
class Question:
    criterion: Criterion
    lot_size: int
    spares: int
    quality_percent: Decimal
    test_cost: Decimal

    @property
    def qualities(self) -> list[Decimal]:
        """Where the curves are given as figures."""
        steps = (round(self.criterion.lq_percent * Decimal(each), 4) for each in _SHARES_OF_LQ)
        return sorted({self.quality_percent, *map(compute.limits.QUALITY_PERCENT.parse, steps)})

    def assess(self, plan: Plan, _progress: Progress) -> Assessment:
        return compute.assess(plan=plan, **vars(self))

    def smallest(self, progress: Progress) -> Assessment | None:
        least = compute.minimal_plan(
            self.criterion, lot_size=self.lot_size, spares=self.spares, progress=progress
        )
        return self.assess(least.plan, progress) if least else None

    def best(self, max_stages: int, progress: Progress) -> Assessment | None:
        return compute.best_plan(**vars(self), max_stages=max_stages, progress=progress)

    def as_query(self) -> Values:
        """What a table for this question must be given, beyond the form's defaults."""
        defaults = criterion_json(Criterion(self.criterion.lq_percent)) | {"lq_percent": None}
        given = criterion_json(self.criterion).items()
        size = self.lot_size - self.spares  # As a lookup chooses the row.
        differing = {name: as_text(Decimal(v)) for name, v in given if v != defaults[name]}
        return differing | {"first": size, "last": size}


class Candidate(NamedTuple):
    label: Message
    find: Callable[[Progress], Assessment | None]
    table_options: Values | None = None
    """How a table of such plans is computed. None for a given plan."""


class Compared(NamedTuple):
    candidate: Candidate
    assessment: Assessment
    curves: PlanCurves
    outcomes: list[Outcome]
    """At each of the question's `qualities`."""


class CalculatorPage(Page):
    template_name = "admin/calculator.html"
    title = _("Calculator")

    def get_context_data(self, **kwargs: Any) -> Values:
        form = CalculatorForm(data=self.request.GET if "lot_size" in self.request.GET else None)
        answer: Values = {}
        if form.is_valid():
            try:
                answer = self._answer(form.cleaned_data)
            except InvalidArgument as refusal:
                add_refusal(form, refusal)
        return super().get_context_data(form=form, fieldsets=laid_out(form), **answer)

    def _answer(self, values: Values) -> Values:
        criterion, lot_size = values["criterion"], values["lot_size"]
        quality = values["quality_percent"]
        question = Question(
            criterion,
            lot_size,
            values["spares"] or 0,
            good_quality(criterion, lot_size) if quality is None else quality,
            values["test_cost"] or Decimal(1),
        )
        compared, missing = _compare(question, values["plans"])
        return {
            "asked": Message(
                "A lot of {lot_size} with {quality} % nonconforming, under {criterion}.",
                lot_size=lot_size,
                quality=question.quality_percent,
                criterion=criterion_in_words(criterion),
            ),
            "rows": [_row(question, each) for each in compared],
            "missing": missing,
            "curves": list(_curves(question, compared)) if compared else [],
            "may_propose": self.user.has_role(Role.AUTHOR),
        }


def _candidates(question: Question, given: list[Plan]) -> Iterator[Candidate]:
    """The quickest come first, since all share one time limit."""
    for number, plan in enumerate(given, start=1):
        yield Candidate(Message("Your plan {n}", n=number), partial(question.assess, plan))
    yield Candidate(Message("Smallest sample"), question.smallest, {})
    least_loss = {"quality_percent": as_text(question.quality_percent)}
    if question.test_cost != 1:
        least_loss["test_cost"] = as_text(question.test_cost)
    for stages, label in (1, Message("Best single plan")), (2, Message("Best double plan")):
        yield Candidate(label, partial(question.best, stages), least_loss | {"max_stages": stages})


def _compare(
    question: Question, given: list[Plan]
) -> tuple[list[Compared], list[tuple[Message, Message]]]:
    """The plans that were found in time, and for each of the others, why not."""
    compute.limits.WholeRange("spares", 0, question.lot_size - 2).parse(question.spares)
    lot: Values = {
        "lot_size": question.lot_size,
        "spares": question.spares,
        "test_cost": question.test_cost,
    }
    progress = deadline()
    compared: list[Compared] = []
    missing: list[tuple[Message, Message]] = []
    for candidate in _candidates(question, given):
        try:
            progress(0)
            if not (found := candidate.find(progress)):
                missing.append((candidate.label, _NO_PLAN))
                continue
            outcomes = []
            for quality in question.qualities:
                progress(0)
                outcomes.append(compute.weigh(found.plan, quality_percent=quality, **lot))
            curves = compute.plan_curves(found.plan, **lot)
            compared.append(Compared(candidate, found, curves, outcomes))
        except OutOfTime:
            missing.append((candidate.label, _TOO_SLOW))
        except InvalidArgument as error:
            missing.append((candidate.label, explained(error)))
    return compared, missing


def _row(question: Question, compared: Compared) -> Values:
    plan, criterion = compared.assessment, question.criterion
    outcome = compared.outcomes[question.qualities.index(question.quality_percent)]
    query, options = question.as_query(), compared.candidate.table_options
    row = {
        "label": compared.candidate.label,
        "plan": plan,
        "risk": percent(plan.consumer_risk, criterion.risk_limit_percent),
        "whole_lot_risk": percent(plan.whole_lot_risk, criterion.risk_limit_percent),
        "whole_lot_risk_is_high": plan.whole_lot_risk > criterion.risk_limit,
        "fails": percent(1 - outcome.acceptance_probability, "100"),
        "tested": _mean(outcome.expected_sample_size),
        "lost": _mean(outcome.expected_loss),
        "propose": f"{url('table_from_plan')}?{urlencode(query | {'plan': plan.notation})}",
    }
    if options is not None:
        row["compute"] = f"{url('table_compute')}?{urlencode(query | options)}"
    return row


def _curves(question: Question, compared: list[Compared]) -> Iterator[Values]:
    """Each chart, with its figures."""
    for title, figure, draw, in_words in (
        (
            Message("Probability of acceptance"),
            "acceptance_probability",
            charts.acceptance_chart,
            _chance,
        ),
        (Message("Meters lost on average"), "expected_loss", charts.loss_chart, _mean),
    ):
        lines = [_line(each, figure, up_to=question.qualities[-1]) for each in compared]
        rows = [
            (
                Message("{value} %", value=quality),
                [in_words(getattr(each.outcomes[index], figure)) for each in compared],
            )
            for index, quality in enumerate(question.qualities)
        ]
        yield {"chart": charts.picture(title, draw(lines, question.criterion)), "rows": rows}


def _line(compared: Compared, figure: str, up_to: Decimal) -> charts.Line:
    """A small sample's long tail would squeeze the part in which the plans differ."""
    qualities = compared.curves.quality_percent
    shown = slice(bisect_left(qualities, float(up_to)) + 1)
    shares = [quality / 100 for quality in qualities[shown]]
    return charts.Line(compared.candidate.label, shares, getattr(compared.curves, figure)[shown])


def _chance(probability: float) -> Message:
    return Message("{value} %", value=Decimal(f"{probability * 100:.1f}"))


def _mean(items: float) -> str:
    return as_text(Decimal(f"{items:.1f}"))
