from datetime import timedelta
from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from plancatalog.accounts import languages
from plancatalog.accounts.models import User
from plancatalog.admin.pages import Done, FormPage, Values, own_address_or_home, url
from plancatalog.admin.people.access import managed_authority
from plancatalog.language import Message
from plancatalog.language.catalog import language_codes, language_name, language_names


@require_POST
def choose_language(request: HttpRequest) -> HttpResponse:
    """Needs no sign-in, so that the login page can be switched too."""
    language = request.POST.get("language", "")
    if language not in language_codes():
        raise BadRequest("There is no such language.")
    if isinstance(request.user, User):
        languages.choose_language(user=request.user, language=language)
    response = HttpResponseRedirect(own_address_or_home(request.POST.get("next", "")))
    response.set_cookie(
        settings.LANGUAGE_COOKIE_NAME,
        language,
        max_age=timedelta(days=365),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


class ReportLanguageForm(forms.Form):
    language = forms.ChoiceField(
        label=_("Language of reports"),
        choices=lambda: [("", _("That of each reader")), *language_names().items()],
        required=False,
    )
    shown_language = forms.CharField(widget=forms.HiddenInput, required=False)


class SetReportLanguage(FormPage):
    form_class = ReportLanguageForm
    introduction = _(
        "With a fixed language, this authority's reports read the same whoever downloads them, "
        "in the admin or over REST."
    )

    def load(self) -> None:
        self.authority = managed_authority(self.kwargs["code"], self.user)
        self.title = Message("Language of reports at {authority}", authority=self.authority)

    def make_form(self, **data: Any) -> forms.Form:
        present = languages.report_language(self.authority)
        return super().make_form(initial={"language": present, "shown_language": present}, **data)

    def perform(self, values: Values) -> Done:
        languages.set_report_language(authority=self.authority, by=self.user, **values)
        if code := values["language"]:
            message = Message("Reports are now in {language}.", language=language_name(code))
        else:
            message = Message("Reports are now in the language of each reader.")
        return Done(message, url("authorities"))
