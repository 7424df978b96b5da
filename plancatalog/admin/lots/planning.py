"""A plan is never changed, so it is shown first, and applied only if it is still the same."""

from dataclasses import replace
from typing import Any

from django import forms
from django.http import HttpResponse
from django.utils.translation import gettext_lazy as _

from plancatalog.admin.lots.page import StepPage
from plancatalog.admin.pages import Done, ShowFormAgain, Values
from plancatalog.admin.plan_comparison import Comparison, PlanChoiceForm, plan_choice
from plancatalog.admin.statistics import offer_history
from plancatalog.audit.snapshot import rehearsal
from plancatalog.documents import wording
from plancatalog.evidence.digests import digest
from plancatalog.language import Message
from plancatalog.lots import steps
from plancatalog.lots.models import Lot
from plancatalog.lots.planning import apply_plan
from plancatalog.schemes.access import schemes_are_required, schemes_in_force
from plancatalog.tables.lookup import Answer
from plancatalog.values.cautions import above_the_limit
from plancatalog.values.plans import PlanChoice


class ApplyPlan(StepPage):
    slug, label, button = "plan", _("Apply a plan"), _("Show the plans")
    form_class: type[forms.Form] = PlanChoiceForm
    introduction = _("The plan is shown before it is applied. After that, plan and list are fixed.")
    step = steps.Step.PLAN
    offered: Values = {}

    @classmethod
    def applies_to(cls, lot: Lot) -> bool:
        return super().applies_to(lot) and not schemes_are_required(lot.authority)

    def make_form(self, **data: Any) -> forms.Form:
        form = super().make_form(**data)
        if quality := form.fields.get("quality_percent"):
            offer_history(quality, self.lot)
        return form

    def perform(self, values: Values) -> Done:
        choice = plan_choice(values, self.lot.lot_size or 2)
        answer, token = self.rehearse(choice)
        by_table = {offer.plan.table["id"]: offer.plan for offer in answer.offers}
        plan = by_table.get(self.request.POST.get("chosen", ""), answer.best)
        if self.request.POST.get("shown") == token:
            chosen = replace(choice, table=plan.table["name"])
            applied, _entry = apply_plan(lot_id=self.lot.pk, choice=chosen, inspector=self.user)
            if applied.best == plan:
                return self.done(Message("Plan {plan} is applied.", plan=plan.notation))
        self.offered = {
            "shown": token,
            "comparison": Comparison(answer),
            "chosen": plan.table["id"],
        }
        raise self.shown_first()

    def rehearse(self, choice: PlanChoice | str) -> tuple[Answer, str]:
        """What applying would give, and a token that stands for that and for the list."""
        with rehearsal():
            answer, entry = apply_plan(lot_id=self.lot.pk, choice=choice, inspector=self.user)
        plans = [offer.plan.as_json() for offer in answer.offers]
        return answer, digest([plans, entry.data["items_digest"]])

    def shown_first(self, *notes: object) -> ShowFormAgain:
        self.button = _("Apply this plan")
        last = [Message("No plan is applied yet.")]
        if not self.lot.items_digest:
            last.append(Message("The lot has no list, so its sample cannot be drawn here."))
        return ShowFormAgain(*notes, *last)

    def show(self, form: forms.Form, **context: Any) -> HttpResponse:
        return super().show(form, **self.offered, **context)


class SchemeChoiceForm(forms.Form):
    scheme = forms.ChoiceField(label=_("Scheme"))


class ApplyScheme(ApplyPlan):
    slug, label, button = "scheme", _("Plan under a scheme"), _("Show the plan")
    form_class = SchemeChoiceForm
    introduction = _(
        "Plan, spares, limits and validity follow from the scheme. The plan is shown before it is "
        "applied. After that, plan and list are fixed."
    )

    @classmethod
    def applies_to(cls, lot: Lot) -> bool:
        return steps.allows(lot, cls.step) and schemes_in_force(lot.authority).exists()

    def make_form(self, **data: Any) -> forms.Form:
        form = super().make_form(**data)
        schemes = schemes_in_force(self.lot.authority)
        form.fields["scheme"].choices = [(each.name, each) for each in schemes]  # type: ignore[attr-defined]
        return form

    def perform(self, values: Values) -> Done:
        answer, token = self.rehearse(values["scheme"])
        plan = answer.best
        if self.request.POST.get("shown") == token:
            applied, _entry = apply_plan(
                lot_id=self.lot.pk, choice=values["scheme"], inspector=self.user
            )
            if applied.best == plan:
                return self.done(Message("Plan {plan} is applied.", plan=plan.notation))
        self.offered = {"shown": token}
        notes: list[object] = [Message("Plan {plan}", plan=plan.notation)]
        notes += wording.stages_in_words(plan)
        if not plan.is_within_limit:
            notes.append(above_the_limit(plan))
        raise self.shown_first(*notes)
