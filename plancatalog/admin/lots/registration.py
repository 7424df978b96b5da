from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.fields import WholeNumber, field
from plancatalog.admin.lots.page import StepPage
from plancatalog.admin.pages import Done, FormPage, Label, Values, url
from plancatalog.language import Message
from plancatalog.lots import steps
from plancatalog.lots.access import get_lot
from plancatalog.lots.models import DESCRIPTION, YEARS, Lot
from plancatalog.lots.registration import (
    correct_description,
    correctable_values,
    register_lot,
    version_of,
)
from plancatalog.values import inputs


class DescriptionForm(forms.Form):
    reference = forms.CharField(
        label=_("Reference"), max_length=100, help_text=_("Unique in your authority.")
    )
    first_year = WholeNumber(*YEARS, label=_("Made from (year)"), required=False)
    last_year = WholeNumber(*YEARS, label=_("Made until (year)"), required=False)

    def __init__(self, **data: Any) -> None:
        super().__init__(**data)
        texts = [name for name in DESCRIPTION if name not in self.fields]
        self.fields |= forms.fields_for_model(Lot, texts)
        self.order_fields(["reference", *DESCRIPTION])


class LotForm(DescriptionForm):
    lot_size = field(
        inputs.LOT_SIZE, required=False, help_text=_("Leave it empty if you will upload a list.")
    )


class CorrectedDescriptionForm(DescriptionForm):
    shown_version = forms.CharField(widget=forms.HiddenInput)


class RegisterLot(FormPage):
    title: Label = _("Register a lot")
    roles = [Role.INSPECTOR]
    form_class = LotForm
    introduction = _(
        "All but the lot size can be corrected until a plan is applied. A meter is known by its "
        "number together with its manufacturer and model."
    )
    button = _("Register")

    def perform(self, values: Values) -> Done:
        lot, warnings = register_lot(inspector=self.user, **values)
        return Done(Message("Lot {lot} is registered.", lot=lot), url("lot", lot.pk), warnings)


class StartNextPeriod(RegisterLot):
    introduction = _("The new lot's list is what remains of the accepted lot.")

    def load(self) -> None:
        self.previous = get_lot(self.kwargs["id"], self.user)
        self.title = Message("The next period of lot {lot}", lot=self.previous)

    def make_form(self, **data: Any) -> forms.Form:
        form = super().make_form(initial=self.previous.description_for_next_period, **data)
        del form.fields["lot_size"]
        form.fields["manufacturer"].disabled = form.fields["model"].disabled = True
        return form

    def perform(self, values: Values) -> Done:
        return super().perform(values | {"previous_lot": self.previous.pk})


class CorrectDescription(StepPage):
    slug, label, button = "description", _("Correct the description"), _("Save")
    form_class = CorrectedDescriptionForm
    introduction = _("This is possible until a plan is applied. Both versions stay on record.")
    step = steps.Step.DESCRIBE

    def make_form(self, **data: Any) -> forms.Form:
        initial = correctable_values(self.lot) | {"shown_version": version_of(self.lot)}
        form = super().make_form(initial=initial, **data)
        if self.lot.previous_lot_id:
            form.fields["manufacturer"].disabled = form.fields["model"].disabled = True
        return form

    def perform(self, values: Values) -> Done:
        lot, warnings = correct_description(lot_id=self.lot.pk, inspector=self.user, **values)
        return self.done(Message("The description of lot {lot} is saved.", lot=lot), warnings)
