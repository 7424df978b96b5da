"""The steps before testing: list, draw and replacements."""

from django import forms
from django.utils.translation import gettext_lazy as _

from plancatalog.admin.fields import Reason, Upload, identifier
from plancatalog.admin.forms import DrawForm, ListFileOptionsForm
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
        MAX_FILE_BYTES, label=_("File"), help_text=_("A text file or workbook, as it was exported.")
    )

    field_order = ["file"]


class ListItems(UploadStepPage):
    slug, label, button = "items", _("Upload the list"), _("Upload")
    form_class = ItemsForm
    introduction = _("Only the meter numbers are kept. A new list replaces the last one.")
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


class DrawSample(StepPage):
    slug, label, button = "draw", _("Draw the sample"), _("Draw")
    form_class = DrawForm
    introduction = _(
        "Sample and spares are drawn at random from the items that no stage has taken."
    )
    step = steps.Step.DRAW

    def perform(self, values: Values) -> Done:
        draw = draw_sample(lot_id=self.lot.pk, inspector=self.user, **values)
        if draw.stage > 1:
            return self.done(Message("Stage {stage} is drawn.", stage=draw.stage))
        return self.done(Message("The sample is drawn."))


class ReplacementForm(forms.Form):
    identifier = forms.CharField(label=_("Meter number"), max_length=200)
    reason = forms.ChoiceField(
        label=_("Reason"), choices=[("", _("Choose")), *ReplacementReason.choices]
    )
    note = Reason(label=_("Note"))

    def clean_identifier(self) -> str:
        return identifier(self.cleaned_data["identifier"])


class ReplaceItem(StepPage):
    slug, label, button = "replace", _("Replace an item"), _("Replace")
    form_class = ReplacementForm
    introduction = _(
        "The next spare in drawn order stands in. This is possible until the stage's first result."
    )
    step = steps.Step.REPLACE

    def perform(self, values: Values) -> Done:
        item = replace_item(lot_id=self.lot.pk, inspector=self.user, **values)
        return self.done(
            Message("Item {item} is replaced with {spare}.", item=item, spare=item.replaced_by)
        )
