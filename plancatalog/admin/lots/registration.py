from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from compute import limits
from plancatalog.accounts.models import Role
from plancatalog.admin.fields import WholeNumber, whole_number
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.language import Message
from plancatalog.lots.access import get_lot
from plancatalog.lots.models import DESCRIPTION, YEARS, Lot
from plancatalog.lots.registration import register_lot


class LotForm(forms.Form):
    reference = forms.CharField(
        label=_("Reference"), max_length=100, help_text=_("Unique in your authority.")
    )
    first_year = WholeNumber(*YEARS, label=_("Made from (year)"), required=False)
    last_year = WholeNumber(*YEARS, label=_("Made until (year)"), required=False)
    lot_size = whole_number(
        limits.LOT_SIZE,
        label=_("Lot size"),
        required=False,
        help_text=_("Leave it empty if you will upload a list."),
    )

    def __init__(self, **data: Any) -> None:
        super().__init__(**data)
        texts = [name for name in DESCRIPTION if name not in self.fields]
        self.fields |= forms.fields_for_model(Lot, texts)
        self.order_fields(["reference", *DESCRIPTION])


class RegisterLot(FormPage):
    title = _("Register a lot")
    roles = [Role.INSPECTOR]
    form_class = LotForm
    introduction = _(
        "These details cannot be changed later. A meter is known by its number together with its "
        "manufacturer and model."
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
