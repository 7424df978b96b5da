"""The steps before testing: list, draw and replacements."""

from django import forms
from django.utils.translation import gettext_lazy

from plancatalog.admin.fields import Reason, Upload, identifier
from plancatalog.admin.forms import ListFileOptionsForm
from plancatalog.admin.lots.page import StepPage, UploadStepPage
from plancatalog.admin.pages import Done, Values
from plancatalog.documents.reading import MAX_FILE_BYTES, read_items
from plancatalog.language import Message
from plancatalog.lots import steps
from plancatalog.lots.drawing import draw_sample, replace_item
from plancatalog.lots.items import list_items
from plancatalog.lots.models import ReplacementReason


class ItemsForm(ListFileOptionsForm):
    file = Upload(
        MAX_FILE_BYTES, help_text=gettext_lazy("A text file or workbook, as it was exported.")
    )

    field_order = ["file"]


class ListItems(UploadStepPage):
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


class DrawForm(forms.Form):
    witness_seed = forms.CharField(
        label="Witness's seed",
        max_length=200,
        required=False,
        strip=False,
        help_text="Optional, such as dice rolled by the lot's owner. It joins the server's own.",
    )


class DrawSample(StepPage):
    slug, label, button = "draw", "Draw the sample", "Draw"
    form_class = DrawForm
    introduction = "Sample and spares are drawn at random from the items that no stage has taken."
    step = steps.Step.DRAW

    def perform(self, values: Values) -> Done:
        draw = draw_sample(lot_id=self.lot.pk, inspector=self.user, **values)
        if draw.stage > 1:
            return self.done(Message("Stage {stage} is drawn.", stage=draw.stage))
        return self.done(Message("The sample is drawn."))


class ReplacementForm(forms.Form):
    identifier = forms.CharField(label="Meter number", max_length=200)
    reason = forms.ChoiceField(
        choices=[("", "Choose"), *((r.value, r.label.capitalize()) for r in ReplacementReason)]
    )
    note = Reason()

    def clean_identifier(self) -> str:
        return identifier(self.cleaned_data["identifier"])


class ReplaceItem(StepPage):
    slug, label, button = "replace", "Replace an item", "Replace"
    form_class = ReplacementForm
    introduction = (
        "The next spare in drawn order stands in. This is possible until the stage's first result."
    )
    step = steps.Step.REPLACE

    def perform(self, values: Values) -> Done:
        item = replace_item(lot_id=self.lot.pk, inspector=self.user, **values)
        return self.done(f"Item {item} is replaced with {item.replaced_by}.")
