"""The steps before testing: list, plan, draw and replacements."""

from typing import Any

from django import forms
from django.http import HttpResponse
from django.utils.translation import gettext_lazy

from plancatalog.admin.fields import Reason, Upload, identifier
from plancatalog.admin.forms import ListFileOptionsForm, PlanChoiceForm
from plancatalog.admin.lots.page import Step, UploadStep
from plancatalog.admin.pages import Done, NotYet, Values
from plancatalog.documents.reading import MAX_FILE_BYTES, read_items
from plancatalog.documents.wording import plan_in_words
from plancatalog.evidence.digests import digest
from plancatalog.language import Message
from plancatalog.lots import steps
from plancatalog.lots.drawing import draw_sample, replace_item
from plancatalog.lots.items import list_items
from plancatalog.lots.models import ReplacementReason
from plancatalog.lots.planning import apply_plan
from plancatalog.values.plans import PlanChoice
from plancatalog.values.tables import table_name


class ItemsForm(ListFileOptionsForm):
    file = Upload(
        MAX_FILE_BYTES, help_text=gettext_lazy("A text file or workbook, as it was exported.")
    )

    field_order = ["file"]


class ListItems(UploadStep):
    slug, label, button = "items", "Upload the list", "Upload"
    form_class = ItemsForm
    introduction = "Only the meter numbers are kept. A new list replaces the last one."
    step = steps.Step.LIST

    def perform(self, values: Values) -> Done:
        read = self.read_file(read_items, values)
        stored = list_items(lot_id=self.lot.pk, identifiers=read.identifiers, inspector=self.user)
        return self.done(
            Message(
                "The list has {count} items, starting with {first}.",
                count=stored.count,
                first=read.identifiers[:3],
            ),
            [*read.warnings, *stored.warnings],
        )


class ApplyPlan(Step):
    """A plan is never changed, so it is shown first, and applied only if it is still the same."""

    slug, label, button = "plan", "Apply a plan", "Show the plan"
    form_class = PlanChoiceForm
    introduction = "The plan is shown before it is applied. After that, plan and list are fixed."
    shown = ""
    step = steps.Step.PLAN

    def perform(self, values: Values) -> Done:
        answer, entry = apply_plan(
            lot_id=self.lot.pk, choice=PlanChoice(**values), inspector=self.user
        )
        items_digest = entry.data["items_digest"]
        offered = digest([answer.best.as_json(), items_digest])
        if self.request.POST.get("shown") == offered:
            return self.done(Message("Plan {plan} is applied.", plan=answer.best.notation))
        self.shown, self.button = offered, "Apply this plan"
        notes = [
            Message(
                "This is plan {plan} of {table}. It is not applied yet. After a change, the new "
                "plan is shown first.",
                plan=answer.best.notation,
                table=table_name(answer.best.table),
            )
        ]
        for other in answer.alternatives:
            notes.append(
                Message(
                    "Also in force: {plan} of {table}, which tests {sample_size}.",
                    plan=other.notation,
                    table=other.table["name"],
                    sample_size=other.first_stage.sample_size,
                )
            )
        if not items_digest:
            notes.append(Message("The lot has no list, so its sample cannot be drawn here."))
        raise NotYet(plan_in_words(answer.best), *notes)

    def show(self, form: forms.Form, **context: Any) -> HttpResponse:
        return super().show(form, shown=self.shown, **context)


class DrawForm(forms.Form):
    witness_seed = forms.CharField(
        label="Witness's seed",
        max_length=200,
        required=False,
        strip=False,
        help_text="Optional, such as dice rolled by the lot's owner. It joins the server's own.",
    )


class DrawSample(Step):
    slug, label, button = "draw", "Draw the sample", "Draw"
    form_class = DrawForm
    introduction = "Sample and spares are drawn at random from the list, once."
    step = steps.Step.DRAW

    def perform(self, values: Values) -> Done:
        draw_sample(lot_id=self.lot.pk, inspector=self.user, **values)
        return self.done("The sample is drawn.")


class ReplacementForm(forms.Form):
    identifier = forms.CharField(label="Meter number", max_length=200)
    reason = forms.ChoiceField(
        choices=[("", "Choose"), *((r.value, r.label.capitalize()) for r in ReplacementReason)]
    )
    note = Reason()

    def clean_identifier(self) -> str:
        return identifier(self.cleaned_data["identifier"])


class ReplaceItem(Step):
    slug, label, button = "replace", "Replace an item", "Replace"
    form_class = ReplacementForm
    introduction = (
        "The next spare in drawn order stands in. This is possible until the first result."
    )
    step = steps.Step.REPLACE

    def perform(self, values: Values) -> Done:
        item = replace_item(lot_id=self.lot.pk, inspector=self.user, **values)
        return self.done(f"Item {item} is replaced with {item.replaced_by}.")
