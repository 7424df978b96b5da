"""The address and the time zone on an authority's reports."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.letterhead import letterhead_of, set_letterhead, time_zones
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.people.access import managed_authority
from plancatalog.language import Message


class LetterheadForm(forms.Form):
    address = forms.CharField(
        label=_("Address"),
        max_length=500,
        required=False,
        widget=forms.Textarea({"rows": 4}),
        help_text=_("It stands below the authority's name."),
    )
    time_zone = forms.ChoiceField(
        label=_("Time zone"),
        choices=lambda: [("", _("That of the service")), *((z, z) for z in time_zones())],
        required=False,
        help_text=_("For the times on reports and on the lots' pages."),
    )
    shown_version = forms.CharField(widget=forms.HiddenInput)


class SetLetterhead(FormPage):
    form_class = LetterheadForm

    def load(self) -> None:
        self.authority = managed_authority(self.kwargs["code"], self.user)
        self.title = Message("Letterhead of {authority}", authority=self.authority)

    def make_form(self, **data: Any) -> forms.Form:
        present = letterhead_of(self.authority)
        initial = present.as_data() | {"shown_version": present.version}
        return super().make_form(initial=initial, **data)

    def perform(self, values: Values) -> Done:
        set_letterhead(authority=self.authority, by=self.user, **values)
        return Done(Message("The letterhead is saved."), url("authorities"))
