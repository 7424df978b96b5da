"""Signing in, by password and second factor or through the provider, and staying signed in."""

from typing import Any
from urllib.parse import urlencode

from django import forms
from django.conf import settings
from django.contrib import auth, messages
from django.contrib.admin.forms import AdminAuthenticationForm
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from plancatalog.accounts import identities, second_factors
from plancatalog.accounts.models import Identity, SecondFactor
from plancatalog.admin.pages import (
    FormPage,
    Values,
    add_refusal,
    own_address_or_home,
    signed_in,
    url,
)
from plancatalog.language import Message
from plancatalog.values.refusals import Refused

# What a session has proved. One with no identity began with a password.
_IDENTITY, _SECOND_FACTOR = "identity", "second_factor"
_DESTINATION = "destination_after_provider"


def detour(request: HttpRequest) -> HttpResponse | None:
    """Where a session must go before it may have the page that it asks for.

    Asked for every page, so that a change of role, factor, identity or setting holds at once.
    """
    page = _owed_page(request)
    if page == "login":
        auth.logout(request)
    elif page is None or request.path in (url(page), url("logout")):
        return None
    return _to_page(page, then=request.get_full_path())


def _owed_page(request: HttpRequest) -> str | None:
    user = signed_in(request)
    if identity_id := request.session.get(_IDENTITY):
        bound = Identity.objects.filter(pk=identity_id, user=user, issuer=settings.OIDC_ISSUER)
        return None if bound.exists() else "login"
    if not settings.PASSWORDS_ARE_ON:
        return "login"
    if factor := second_factors.factor_of(user):
        return None if request.session.get(_SECOND_FACTOR) == str(factor.pk) else "login_code"
    return "second_factor_add" if second_factors.is_required_of(user) else None


def note_proof(request: HttpRequest, factor: SecondFactor) -> None:
    request.session.cycle_key()
    request.session[_SECOND_FACTOR] = str(factor.pk)


class PasswordForm(AdminAuthenticationForm):
    def clean(self) -> Values:
        if not settings.PASSWORDS_ARE_ON:
            raise forms.ValidationError(_("Passwords are switched off."))
        return super().clean()


def code_field(**options: Any) -> forms.CharField:
    hints = {"autocomplete": "one-time-code", "autocapitalize": "none", "spellcheck": "false"}
    return forms.CharField(
        label=_("Code"), max_length=100, widget=forms.TextInput(hints), **options
    )


class CodeForm(forms.Form):
    code = code_field(help_text=_("The six digits that your app shows, or a recovery code."))


class EnterCode(FormPage):
    title, button = _("Enter your code"), _("Continue")
    template_name = "admin/people/code.html"
    form_class = CodeForm

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if _owed_page(request) != "login_code":
            return HttpResponseRedirect(_destination(request))
        return super().get(request)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        """Not through `perform`, whose refusal would undo the count of wrong codes."""
        if _owed_page(request) != "login_code":
            return HttpResponseRedirect(_destination(request))
        form = self.make_form(data=request.POST)
        if not form.is_valid():
            return self.show(form)
        try:
            factor = second_factors.prove_second_factor(user=self.user, **form.cleaned_data)
        except Refused as refusal:
            add_refusal(form, refusal)
            return self.show(form)
        note_proof(request, factor)
        if (left := len(factor.recovery_digests)) <= 2:
            message = Message.plural(
                "You have {count} recovery code left. Make new ones under “My sign-in”.",
                "You have {count} recovery codes left. Make new ones under “My sign-in”.",
                count=left,
            )
            messages.warning(request, str(message))
        return HttpResponseRedirect(_destination(request))


@never_cache
@require_GET
def to_provider(request: HttpRequest) -> HttpResponse:
    """Reached by a link. A form would need the provider in the content security policy."""
    _require_provider()
    from plancatalog.accounts import provider

    try:
        address = provider.start(request, request.build_absolute_uri(url("login_callback")))
    except Refused as refusal:
        return _back_to_login(request, refusal, _destination(request))
    request.session[_DESTINATION] = _destination(request)
    return HttpResponseRedirect(address)


@never_cache
@require_GET
def from_provider(request: HttpRequest) -> HttpResponse:
    _require_provider()
    from plancatalog.accounts import provider

    destination = request.session.get(_DESTINATION, url("index"))
    try:
        identity = identities.admitted_identity(provider.finish(request))
    except Refused as refusal:
        return _back_to_login(request, refusal, destination)
    request.session.flush()
    auth.login(request, identity.user, "django.contrib.auth.backends.ModelBackend")
    request.session[_IDENTITY] = str(identity.pk)
    return HttpResponseRedirect(destination)


def _require_provider() -> None:
    if not settings.OIDC_ISSUER:
        raise Http404


def _back_to_login(request: HttpRequest, refusal: Refused, destination: str) -> HttpResponse:
    messages.error(request, str(refusal))
    return _to_page("login", then=destination)


def _to_page(name: str, *, then: str) -> HttpResponse:
    return HttpResponseRedirect(f"{url(name)}?{urlencode({'next': then}, safe='/')}")


def _destination(request: HttpRequest) -> str:
    """The page that the user first asked for."""
    return own_address_or_home(request.GET.get("next", ""))
