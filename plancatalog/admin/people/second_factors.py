"""A user's own second factor, and its removal by an administrator."""

from textwrap import wrap
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.http.request import split_domain_port
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts import second_factors
from plancatalog.accounts.identities import identity_of
from plancatalog.accounts.models import User
from plancatalog.admin.pages import Done, FormPage, Page, Values, url
from plancatalog.admin.people.access import managed_user
from plancatalog.admin.people.passwords import PresentPasswordForm, require_present_password
from plancatalog.admin.people.sign_in import code_field, note_proof
from plancatalog.language import Message
from plancatalog.values.refusals import Forbidden

_OFFERED_KEY = "offered_second_factor_key"


def ways_in(user: User) -> Values:
    """For the template ways_in.html."""
    return {
        "has_password": user.has_usable_password(),
        "factor": second_factors.factor_of(user),
        "factor_is_required": second_factors.is_required_of(user),
        "identity": identity_of(user),
        "issuer": settings.OIDC_ISSUER,
    }


class OwnSignIn(Page):
    title = _("My sign-in")
    template_name = "admin/people/sign_in.html"

    def get_context_data(self, **kwargs: Any) -> Values:
        return super().get_context_data(**ways_in(self.user), **kwargs)


class NewFactorForm(PresentPasswordForm):
    code = code_field(help_text=_("The six digits that your app shows."))


class ShownFactorForm(forms.Form):
    shown_fingerprint = forms.CharField(widget=forms.HiddenInput)


class OwnFactorForm(PresentPasswordForm, ShownFactorForm):
    pass


class ShowsRecoveryCodes(FormPage):
    message_level = messages.WARNING
    codes: list[str] | None = None

    def done(self) -> Done:
        """Only a repeat of the form gets to see this."""
        message = Message(
            "Your recovery codes were already made, and are shown only once. If you missed them, "
            "make new ones."
        )
        return Done(message, url("sign_in"))

    def finish(self, done: Done) -> HttpResponse:
        """The codes go straight into this one response: no session, cookie or row holds them."""
        if self.codes:
            context = self.get_context_data(title=_("Your recovery codes"), codes=self.codes)
            return TemplateResponse(self.request, "admin/people/recovery_codes.html", context)
        return super().finish(done)


class AddSecondFactor(ShowsRecoveryCodes):
    title, button = _("Set up a second factor"), _("Set up")
    template_name = "admin/people/second_factor.html"
    form_class = NewFactorForm

    @property
    def key(self) -> str:
        """The same until it is taken, so that a mistyped code needs no second scan."""
        return str(self.request.session.setdefault(_OFFERED_KEY, second_factors.new_key()))

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if second_factors.factor_of(self.user) or not self.user.has_usable_password():
            return redirect(url("sign_in"))
        return super().get(request)

    def show(self, form: forms.Form, **context: Any) -> HttpResponse:
        import segno  # Slow to load, and needed once in a user's life.

        host, _port = split_domain_port(self.request.get_host())
        qr_code = segno.make_qr(second_factors.address_for_app(self.key, self.user, host))
        return super().show(
            form,
            qr_code=qr_code.svg_inline(light="#fff", omitsize=True),
            key=" ".join(wrap(self.key, 4)),
            is_required=second_factors.is_required_of(self.user),
            **context,
        )

    def perform(self, values: Values) -> Done:
        require_present_password(self.user, values)
        factor, self.codes = second_factors.add_second_factor(
            user=self.user, key=self.key, code=values["code"]
        )
        del self.request.session[_OFFERED_KEY]
        note_proof(self.request, factor)
        return self.done()


class ChangesSecondFactor(FormPage):
    """Its form names the factor that it was opened for."""

    form_class: type[forms.Form] = OwnFactorForm

    def load(self) -> None:
        self.holder, self.overview = self.user, url("sign_in")

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if factor := second_factors.factor_of(self.holder):
            return self.show(self.make_form(initial={"shown_fingerprint": factor.fingerprint}))
        return redirect(self.overview)


class RenewRecoveryCodes(ChangesSecondFactor, ShowsRecoveryCodes):
    title = button = _("Make new recovery codes")
    introduction = _("Your present recovery codes stop working. Your app stays as it is.")

    def perform(self, values: Values) -> Done:
        require_present_password(self.user, values)
        self.codes = second_factors.renew_recovery_codes(
            user=self.user, shown_fingerprint=values["shown_fingerprint"]
        )
        return self.done()


class RemoveOwnSecondFactor(ChangesSecondFactor):
    title, button = _("Remove your second factor"), _("Remove")
    introduction = _(
        "The codes of your app and your recovery codes stop working. If a second factor is "
        "required of you, you must then set up a new one."
    )

    def perform(self, values: Values) -> Done:
        require_present_password(self.user, values)
        second_factors.remove_second_factor(
            user=self.user, shown_fingerprint=values["shown_fingerprint"], by=self.user
        )
        return Done(Message("The second factor is removed."), self.overview)


class RemoveSecondFactor(ChangesSecondFactor):
    form_class = ShownFactorForm
    button = _("Remove")
    introduction = _(
        "Make sure that it is the user who asks for this. Whoever has their password can then "
        "sign in, and set up a new second factor."
    )

    def load(self) -> None:
        self.holder = managed_user(self.kwargs["id"], self.user)
        if self.holder == self.user:
            message = Message("Use “My sign-in”, which asks for your password.")
            raise Forbidden("own_account", message)
        self.overview = url("user", self.holder.pk)
        self.title = Message("Remove the second factor of {user}", user=self.holder)

    def perform(self, values: Values) -> Done:
        second_factors.remove_second_factor(user=self.holder, by=self.user, **values)
        return Done(Message("The second factor is removed."), self.overview)
