from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth import password_validation, update_session_auth_hash
from django.utils.functional import lazy
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts import people
from plancatalog.accounts.models import User
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.people.access import managed_user
from plancatalog.language import Message
from plancatalog.values.refusals import Forbidden, Invalid


def _password(label: Any, autocomplete: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, max_length=1000, strip=False, widget=widget, **options)


def _password_rules() -> str:
    return " ".join(password_validation.password_validators_help_texts())


class NewPasswordForm(forms.Form):
    password = _password(
        _("New password"),
        "new-password",
        help_text=lazy(_password_rules, str)(),
    )
    again = _password(_("New password again"), "new-password")

    def clean(self) -> Values:
        if self.cleaned_data.get("password") != self.cleaned_data.get("again"):
            self.add_error("again", _("The two passwords differ."))
        return self.cleaned_data


class PresentPasswordForm(forms.Form):
    old_password = _password(_("Present password"), "current-password")


def require_present_password(user: User, values: Values) -> None:
    if not user.check_password(values["old_password"]):
        raise Invalid("old_password", Message("That is not your present password."))


class OwnPasswordForm(NewPasswordForm, PresentPasswordForm):
    field_order = ["old_password"]


class SetPassword(FormPage):
    form_class = NewPasswordForm
    introduction = _("The user is signed out everywhere. Their tokens stay valid.")

    def load(self) -> None:
        self.subject = managed_user(self.kwargs["id"], self.user)
        if self.subject == self.user:
            message = Message("Use “Change password”, which asks for the present one.")
            raise Forbidden("own_account", message)
        self.title = Message("Set the password of {user}", user=self.subject)

    def perform(self, values: Values) -> Done:
        people.set_password(user=self.subject, password=values["password"], by=self.user)
        return Done(Message("The password is set."), url("user", self.subject.pk))


class ChangeOwnPassword(FormPage):
    title = _("Change password")
    form_class = OwnPasswordForm

    def load(self) -> None:
        if not settings.PASSWORDS_ARE_ON:
            message = Message("Passwords are switched off here. Change yours at the provider.")
            raise Forbidden("passwords_off", message)

    def perform(self, values: Values) -> Done:
        require_present_password(self.user, values)
        user = people.set_password(user=self.user, password=values["password"], by=self.user)
        update_session_auth_hash(self.request, user)
        return Done(Message("Your password is changed."), url("index"))
